/* A query as facts that contradict each other exactly if it is valid. They are closed, in the
 * first-order form of logic/unfold.h, and cut into as many as conjunctions allow. */
#ifndef BOHNE_PROVE_REFUTATION_H
#define BOHNE_PROVE_REFUTATION_H

#include "prove/prove.h"

typedef struct {
    TermList hypotheses;
    TermList denial; /* of the goal */
} Refutation;

Refutation refutation_of(Logic *logic, Arena *arena, const Query *query);

/* Cuts the facts up again, and removes each symbol that an equation makes another name for
 * something. The result is satisfiable exactly if the facts are. */
Refutation refutation_simplify(Logic *logic, Arena *arena, Refutation refutation);

/* The denial, then the hypotheses. */
TermList refutation_facts(Arena *arena, Refutation refutation);

#endif
