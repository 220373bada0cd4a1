#ifndef BOHNE_IR_COMMANDS_STATEMENT_H
#define BOHNE_IR_COMMANDS_STATEMENT_H

#include "ir/commands/builder.h"

/* Takes the live paths through a statement, which may be NULL. */
void execute(Builder *builder, const Statement *statement);

/* A formula of the body being executed, as a state term. */
Term in_activation(const Builder *builder, Term formula);

#endif
