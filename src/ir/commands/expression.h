/* Expressions, in Java's order of evaluation and with its run-time checks. */
#ifndef BOHNE_IR_COMMANDS_EXPRESSION_H
#define BOHNE_IR_COMMANDS_EXPRESSION_H

#include "ir/commands/builder.h"

/* A state term for the value, good until something else is assigned; NULL if it is void. */
Term value_of(Builder *builder, const Expression *expression);

/* The values of all operands, which are all still good at the end. */
TermList evaluate_operands(Builder *builder, const Expression *expression);

/* Leaves the paths on which `condition` is true, and returns the others. */
PathList branch(Builder *builder, const Expression *condition);

/* A temporary with any value of the type. */
Term any_value(Builder *builder, const JavaType *type, const char *name);

#endif
