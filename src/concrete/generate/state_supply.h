/* The states of a method, kept in balance between its loops. */
#ifndef BOHNE_CONCRETE_GENERATE_STATE_SUPPLY_H
#define BOHNE_CONCRETE_GENERATE_STATE_SUPPLY_H

#include "concrete/run/run.h"

typedef struct StateSupply StateSupply;

StateSupply *supply_new(Arena *arena, const Graph *graph, uint64_t seed);

/* Copies the run's states at those loops that do not have plenty or, with `only_scarce`, at
 * those that far fewer runs have reached than another. Whether there were any. */
bool supply_add(StateSupply *supply, const Heap *start, const Run *run, ReachableStateList states,
                bool only_scarce);

/* Whether far fewer runs, or none, have reached one loop than another. */
bool supply_is_uneven(const StateSupply *supply);

bool supply_has_reached(const StateSupply *supply, const Location *loop);

/* How many runs have given the states that are not taken yet. */
size_t supply_runs(const StateSupply *supply);
ReachableStateList supply_take(StateSupply *supply);

/* Frees the states, all of which must have been taken. */
void supply_release(StateSupply *supply);

/* A start state that led to a loop with far fewer states than another; or NULL. */
const Heap *supply_scarce_start(StateSupply *supply);

#endif
