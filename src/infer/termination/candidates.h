/* The terms that a cycle's measure may be made of, the likeliest first. */
#ifndef BOHNE_INFER_TERMINATION_CANDIDATES_H
#define BOHNE_INFER_TERMINATION_CANDIDATES_H

#include "ir/commands/cycle.h"

/* `invariants` are by location, or NULL. */
TermList measure_candidates(Work *work, const Graph *graph, const Cycle *cycle,
                            const TermList *invariants);

#endif
