/* What a proof knows of floating-point operations. Comparisons and negation are exact; of the rest
 * it knows signs and when the result is no NaN. */
#ifndef BOHNE_IR_COMMANDS_FLOATING_H
#define BOHNE_IR_COMMANDS_FLOATING_H

#include "ir/commands/builder.h"

Term apply_floating(Builder *builder, const Expression *expression, TermList values);

#endif
