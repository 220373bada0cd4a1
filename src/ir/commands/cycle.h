/* What a measure must do for a cycle to end. */
#ifndef BOHNE_IR_COMMANDS_CYCLE_H
#define BOHNE_IR_COMMANDS_CYCLE_H

#include "ir/commands/graph.h"

typedef struct {
    TermList measure;
    bool *falls; /* by step; on the others it need only not rise. NULL if there is no measure. */
} Ranking;

/* Whether the term has a value at each place of the cycle, and cannot fall for ever. */
bool can_measure(Arena *arena, const Graph *graph, const Cycle *cycle, Term part);

/* Whether each round trip from the head has one of the steps that are marked. */
bool cuts_cycle(Arena *arena, const Cycle *cycle, const bool *is_marked);

/* Whether the cycle ends if the claims of all its steps are proved. */
bool ranking_suffices(Arena *arena, const Graph *graph, const Cycle *cycle, const Ranking *ranking);

/* In the state of the step's source, and under its guard. */
Term step_claim(Work *work, const CycleStep *step, TermList parts, bool falls);

#endif
