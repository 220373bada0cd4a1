/* The effects of a method of the library that is known by its signature alone. Without reflection
 * it writes no field of the program, but it may call the methods that override the library's. */
#ifndef BOHNE_IR_EFFECTS_UNSEEN_H
#define BOHNE_IR_EFFECTS_UNSEEN_H

#include "ir/effects/effects.h"
#include "program/library.h"

/* A call that is never executed, of a method that calls each of those overriders. */
Expression *call_of_callbacks(Specifications *specifications);

/* The program's classes of which it can make an instance that no constructor has seen. */
ClassList cloned_classes(Specifications *specifications, const Method *method);

/* Whether a call of the library may change the array or collection that is this operand, and others
 * may have that. */
bool may_change_operand(const Expression *call, size_t index);

/* Whether the field says what an object answers to `equals`, `compareTo` and their like. That may
 * change whenever the library runs. */
bool field_is_key(const Library *library, const Field *field);

/* Once it is initialised. System.setOut and its kin change final fields. */
bool field_may_change(const Field *field);

/* What it may write by itself. */
void effects_add_unseen(const Specifications *specifications, Effects *effects,
                        const Method *method);

#endif
