#ifndef BOHNE_IR_COMMANDS_CALL_H
#define BOHNE_IR_COMMANDS_CALL_H

#include "ir/commands/builder.h"

/* A CALL or NEW whose operands have these values, inlined or by contract. NULL if it is void. */
Term execute_call(Builder *builder, const Expression *call, TermList values);

#endif
