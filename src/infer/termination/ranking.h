/* Suggests the measures by which a method's loops and recursion end. */
#ifndef BOHNE_INFER_TERMINATION_RANKING_H
#define BOHNE_INFER_TERMINATION_RANKING_H

#include "ir/commands/cycle.h"
#include "prove/prove.h"

typedef struct {
    const Ranking *rankings;    /* by cycle */
    const TermList *invariants; /* by location: those that were given, and what the measures need */
} Termination;

/* The invariants have been proved. */
Termination infer_termination(Work *work, const Graph *graph, const TermList *invariants);

#endif
