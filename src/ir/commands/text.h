/* What a proof knows of a string constant, and of the result of `+`. */
#ifndef BOHNE_IR_COMMANDS_TEXT_H
#define BOHNE_IR_COMMANDS_TEXT_H

#include "ir/commands/builder.h"

/* `string` is the value of an OPAQUE expression, and `parts` are those of its operands. Nothing is
 * said of characters that the method never looks at. */
void describe_text(Builder *builder, const Expression *expression, Term string, TermList parts);

#endif
