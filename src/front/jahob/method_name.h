/* The names of Java methods in formulas. A method is a function of its receiver, if it has one, and
 * then of its parameters. */
#ifndef BOHNE_FRONT_JAHOB_METHOD_NAME_H
#define BOHNE_FRONT_JAHOB_METHOD_NAME_H

#include "front/jahob/typing.h"

/* By a plain or a qualified name; NULL if there is none. Several of one name are an error. */
Method *method_named(Typing *typing, const FormulaNode *name);

/* The instance method after `..`; `object` is the Java type before it, or NULL. */
Method *method_selected(Typing *typing, const FormulaNode *name, const JavaType *object);

/* Gives the name its type. */
void take_method(Typing *typing, FormulaNode *name, Method *method);

/* Makes `f (a, b)` of a method with two parameters `f a b`. */
void spread_arguments(Typing *typing, FormulaNode *application, const Method *method);

#endif
