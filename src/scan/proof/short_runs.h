/* Obligations that no loop invariant can prove, since they fail where each loop is left before its
 * first round is over. */
#ifndef BOHNE_SCAN_PROOF_SHORT_RUNS_H
#define BOHNE_SCAN_PROOF_SHORT_RUNS_H

#include "ir/commands/graph.h"

/* Of the claims that start at a loop. Unless it `goes_on`, the first that is found. */
ClaimList fail_in_short_runs(Work *work, const Graph *graph, bool goes_on);

#endif
