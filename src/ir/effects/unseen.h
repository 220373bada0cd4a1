/* The effects of a method of the library that is known by its signature alone. Without reflection
 * it writes no field of the program, but it may call the methods that override the library's. */
#ifndef BOHNE_IR_EFFECTS_UNSEEN_H
#define BOHNE_IR_EFFECTS_UNSEEN_H

#include "ir/effects/effects.h"

/* A call that is never executed, of a method that calls each of those overriders. */
Expression *call_of_callbacks(Specifications *specifications);

/* What it may write by itself. */
void effects_add_unseen(const Specifications *specifications, Effects *effects,
                        const Method *method);

#endif
