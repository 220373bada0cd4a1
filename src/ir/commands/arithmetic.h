/* Java's operators on integers, in the mode of the running code. */
#ifndef BOHNE_IR_COMMANDS_ARITHMETIC_H
#define BOHNE_IR_COMMANDS_ARITHMETIC_H

#include "ir/commands/builder.h"
#include "program/arithmetic.h"

/* The `operation` of a BINARY or COMPOUND expression, with its checks. */
Term apply_operator(Builder *builder, const Expression *expression, Term left, Term right);

#endif
