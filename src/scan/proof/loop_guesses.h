/* Lemmas that tie a loop to the class invariant, for inference to start from: the invariant itself,
 * and the same with what is left of the loop's rounds, or of the list that it walks. */
#ifndef BOHNE_SCAN_PROOF_LOOP_GUESSES_H
#define BOHNE_SCAN_PROOF_LOOP_GUESSES_H

#include "ir/commands/graph.h"
#include "scan/proof/candidate.h"

/* By location, what the method assumes on entry or owes at its end, and a loop may have changed. */
TermList *guess_kept(Arena *arena, const Graph *graph);

void guess_progress(Arena *arena, const Candidates *candidates, const Graph *graph,
                    TermList *lemmas);

#endif
