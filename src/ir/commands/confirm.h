/* Loops keep, and frames take for granted, what the effects say is not written. So the finished
 * graph is held against them: a command that writes more is an internal error. */
#ifndef BOHNE_IR_COMMANDS_CONFIRM_H
#define BOHNE_IR_COMMANDS_CONFIRM_H

#include "ir/commands/builder.h"

void confirm_effects(const Builder *builder);

#endif
