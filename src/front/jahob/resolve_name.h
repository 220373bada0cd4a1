/* The step of type inference that finds out what a name stands for. */
#ifndef BOHNE_FRONT_JAHOB_RESOLVE_NAME_H
#define BOHNE_FRONT_JAHOB_RESOLVE_NAME_H

#include "front/jahob/typing.h"

/* Afterwards the phrase has a sort, or else it has become another phrase that still needs one. */
void resolve_name(Typing *typing, FormulaNode *name, Reading reading);

/* Likewise for the name after `..`; `object` is the Java type before it, or NULL. */
void resolve_selected(Typing *typing, FormulaNode *name, const JavaType *object);

/* Turns the application of a predeclared name into that operation, or into `theinv N`. */
void resolve_application(Typing *typing, FormulaNode *application);

#endif
