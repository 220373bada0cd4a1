/* Proofs that say nothing, because what they assume cannot be. */
#ifndef BOHNE_VERIFY_VACUITY_H
#define BOHNE_VERIFY_VACUITY_H

#include "verify/findings.h"

/* If no state meets what is assumed on entry, a reason that names the conjuncts that clash. */
const char *find_vacuity(Work *work, Provers *provers, const Graph *graph, ClaimList entry);

/* Marks one narrowing for each place that runs reach and none gets past. */
void find_dead_code(Work *work, Provers *provers, const Graph *graph, Findings *findings);

/* If one of those places is a `new`, which no real run stops at, a reason that names it. */
const char *find_lack_of_objects(Arena *arena, const Graph *graph, const Findings *findings);

/* Whether no run can return normally, though no assumption is to blame for that. */
bool never_returns(Work *work, Provers *provers, const Graph *graph, const Findings *findings);

#endif
