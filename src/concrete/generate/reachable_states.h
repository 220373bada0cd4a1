/* The witnesses of a method, kept in balance between its loops. */
#ifndef BOHNE_CONCRETE_GENERATE_REACHABLE_STATES_H
#define BOHNE_CONCRETE_GENERATE_REACHABLE_STATES_H

#include "concrete/run/run.h"

typedef struct ReachableStates ReachableStates;

ReachableStates *reachable_states_new(Arena *arena, const Graph *graph);

/* Copies the run's witnesses at those loops that do not have plenty or, with `only_scarce`, at
 * those that far fewer runs have reached than another. Whether there were any. */
bool reachable_states_add(ReachableStates *reached, const Heap *start, const Run *run,
                          WitnessList witnesses, bool only_scarce);

/* Whether far fewer runs, or none, have reached one loop than another. */
bool reachable_states_is_uneven(const ReachableStates *reached);

/* How many runs have given the witnesses that are not taken yet. */
size_t reachable_states_runs(const ReachableStates *reached);
WitnessList reachable_states_take(ReachableStates *reached);

/* A start state that led to a loop with far fewer witnesses than another; or NULL. */
const Heap *reachable_states_scarce_start(ReachableStates *reached);

#endif
