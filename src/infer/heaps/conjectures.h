/* Closed formulas that may well hold at a loop head. Propagation proves those that it can, and the
 * others become state predicates. */
#ifndef BOHNE_INFER_HEAPS_CONJECTURES_H
#define BOHNE_INFER_HEAPS_CONJECTURES_H

#include "infer/heaps/analysis.h"

/* Sets the `conjectures` of each loop head: the conjuncts of the contract, and that a variable
 * points to a root. Sets its `guesses` too: the bounds and memberships in its pool, and the
 * candidates of its unknown. None is refuted by a reachable state. */
void make_conjectures(Analysis *analysis);

#endif
