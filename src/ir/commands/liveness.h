#ifndef BOHNE_IR_COMMANDS_LIVENESS_H
#define BOHNE_IR_COMMANDS_LIVENESS_H

#include "ir/commands/graph.h"

/* Sets `live` at every location. `inputs` has the commands' inputs as its keys. */
void find_live_symbols(Arena *arena, Graph *graph, const Table *inputs);

#endif
