/* A method's guarded commands as text, for `--print-commands`. */
#ifndef BOHNE_IR_COMMANDS_GRAPH_TEXT_H
#define BOHNE_IR_COMMANDS_GRAPH_TEXT_H

#include "ir/commands/graph.h"

/* "the entry", "the loop on line 12" or "the return point". */
const char *location_description(Arena *arena, const Location *location);

/* Each location with what is known and owed there, its checks, and the commands that leave it. */
const char *graph_text(Work *work, const Graph *graph);

#endif
