/* `new` picks an unallocated object. That nothing holds it follows from the background. */
#ifndef BOHNE_IR_COMMANDS_ALLOCATION_H
#define BOHNE_IR_COMMANDS_ALLOCATION_H

#include "ir/commands/builder.h"

/* The object of a NEW, with default values; its constructor has not run. */
Term allocate_object(Builder *builder, const Expression *creation);

/* Takes back the object of a NEW on the paths of the throws from number `first_jump` on. */
void free_abandoned(Builder *builder, const Expression *creation, Term object, size_t first_jump);

/* A NEW_ARRAY or ARRAY_OF whose operands have these values. */
Term allocate_array(Builder *builder, const Expression *creation, TermList values);

#endif
