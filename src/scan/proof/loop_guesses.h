/* Lemmas that tie a loop to the class invariant, for inference to start from: the invariant itself,
 * and the same with what is left of the loop's rounds, or of the list that it walks. */
#ifndef BOHNE_SCAN_PROOF_LOOP_GUESSES_H
#define BOHNE_SCAN_PROOF_LOOP_GUESSES_H

#include "ir/commands/graph.h"
#include "scan/proof/candidate.h"

/* Adds to each loop the clauses of the invariant that are goals and that it can change. */
void guess_invariant_kept(Arena *arena, const Graph *graph, TermList *lemmas);

void guess_progress(Arena *arena, const Candidates *candidates, const Graph *graph,
                    TermList *lemmas);

#endif
