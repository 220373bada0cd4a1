/* Keeps those of many guessed loop lemmas that are inductive together. Unlike the learner it never
 * builds on a guess, so a false one costs no more than the model that refutes it. Nothing here is
 * trusted. */
#ifndef BOHNE_SCAN_PROOF_SIEVE_H
#define BOHNE_SCAN_PROOF_SIEVE_H

#include "ir/commands/graph.h"

/* The lists are by location. */
typedef struct {
    TermList *inductive;
    TermList *needed; /* those that the graph's obligations follow from; NULL if they do not */
} Sifted;

Sifted sift_lemmas(Work *work, const Graph *graph, const TermList *guesses);

#endif
