/* The witnesses of a method, kept in balance between its loops. */
#ifndef BOHNE_CONCRETE_HARVEST_H
#define BOHNE_CONCRETE_HARVEST_H

#include "concrete/run.h"

typedef struct Harvest Harvest;

Harvest *harvest_new(Arena *arena, const Graph *graph);

/* Copies the run's witnesses at those loops that do not have plenty or, with `only_scarce`, at
 * those that far fewer runs have reached than another. Whether there were any. */
bool harvest_add(Harvest *harvest, const Heap *start, const Run *run, WitnessList witnesses,
                 bool only_scarce);

/* Whether far fewer runs, or none, have reached one loop than another. */
bool harvest_is_uneven(const Harvest *harvest);

/* How many runs have given the witnesses that are not taken yet. */
size_t harvest_runs(const Harvest *harvest);
WitnessList harvest_take(Harvest *harvest);

/* A start state that led to a loop with far fewer witnesses than another; or NULL. */
const Heap *harvest_scarce_start(Harvest *harvest);

#endif
