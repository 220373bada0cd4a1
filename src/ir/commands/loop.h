/* Locations: the entry, the loop heads and the return point. */
#ifndef BOHNE_IR_COMMANDS_LOOP_H
#define BOHNE_IR_COMMANDS_LOOP_H

#include "ir/commands/builder.h"

/* A location that the live paths are about to reach, with its variables, what has changed and its
 * background. The loop there, if any, writes `written`. */
Site *site_new(Builder *builder, LocationKind kind, SymbolList written);

/* Ends the live paths with commands. */
CommandList arrive(Builder *builder, Site *site);

void execute_loop(Builder *builder, const Statement *loop);
void track(Builder *builder, Symbol *symbol);

#endif
