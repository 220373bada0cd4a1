/* A run can go on for ever without repeating a state: `while (i != n) i++` with `i` past `n`.
 *
 * If two rounds in a row take the same path and add the same amounts to the numbers of the state,
 * and the path computes with those numbers only linearly, then each further round along it adds the
 * same again. They all take that path if no comparison on it is moving towards its other outcome.
 */
#ifndef BOHNE_CONCRETE_RUN_DRIFT_H
#define BOHNE_CONCRETE_RUN_DRIFT_H

#include "concrete/run/machine.h"

/* For the starts of three rounds in a row, with mathematical integers. */
bool drifts_for_ever(const Machine *machine, const StateKey *first, const StateKey *second,
                     const StateKey *third);

#endif
