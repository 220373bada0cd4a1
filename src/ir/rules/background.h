/* What holds in every state of every Java program: typing and allocation. */
#ifndef BOHNE_IR_RULES_BACKGROUND_H
#define BOHNE_IR_RULES_BACKGROUND_H

#include "ir/commands/proof_slice.h"
#include "program/arithmetic.h"

/* That `value` is one that a variable of this type can hold. */
Term value_typing(const ProofSlice *slice, Term value, const JavaType *type);

/* That `object` is an instance of `class` and of no subclass. */
Term exact_typing(const ProofSlice *slice, Term object, const Class *class);

/* Whether every value of one type is one of the other. */
bool type_widens(const Program *program, const JavaType *from, const JavaType *to);

/* Of the slice and the variables. */
TermList state_background(const ProofSlice *slice, VariableList variables);

/* That each class has an unallocated object left. */
TermList room_to_allocate(const ProofSlice *slice);

#endif
