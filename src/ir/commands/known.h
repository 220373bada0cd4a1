/* What is known at a loop head with no invariant: what held on the way in, restated so that the
 * loop cannot make it false. */
#ifndef BOHNE_IR_COMMANDS_KNOWN_H
#define BOHNE_IR_COMMANDS_KNOWN_H

#include "ir/commands/builder.h"

/* Sets `known`. A value that is gone gets a new version, which the ways in are made to assign. */
void find_known(Builder *builder, Location *head, CommandList ways_in, const Effects *effects);

#endif
