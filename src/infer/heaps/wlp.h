/* The abstract weakest liberal precondition, wlp#, of each predicate and of its negation. */
#ifndef BOHNE_INFER_HEAPS_WLP_H
#define BOHNE_INFER_HEAPS_WLP_H

#include "infer/heaps/region.h"

/* For each predicate of the edge's target and each truth value, the cubes of the source that may
 * lead to that value: the complement of wlp# of the opposite literal. */
typedef struct {
    Region to_value[2];
} Outcomes;

/* One for each predicate of the target, with what the reachable states show. */
Outcomes *outcomes_new(Analysis *analysis, const Edge *edge);

/* Computes each `possible` for the cubes of `domain`, in states that satisfy `context`. Neither
 * may be stronger than it was for these outcomes before, since failed proofs are not repeated. */
void abstract_wlp(Analysis *analysis, const Edge *edge, TermList context, BooleanHeap domain,
                  Outcomes *outcomes);

#endif
