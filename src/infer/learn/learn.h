/* The backward strategy, a learner of the family of ICE and PDR. It assumes the cheapest clause
 * that excludes a counterexample to induction and holds in all reachable states, and shows in their
 * turn those that a proof comes to rest on. */
#ifndef BOHNE_INFER_LEARN_LEARN_H
#define BOHNE_INFER_LEARN_LEARN_H

#include "infer/problem.h"

/* Goes on from the lemmas that are there, and needs a prover that gives models. Returns NULL if
 * every obligation is proved, and else why not. An obligation that starts at a closed unknown is
 * left to the final check. If it `is_brief`, it gives up the obligations that exhaust its patience
 * where it would otherwise come back to them. */
const char *learn(Problem *problem, bool is_brief);

/* Adds the candidates that mutated states call for. It proves none, and so needs no prover. */
void suggest_lemmas(Problem *problem);

#endif
