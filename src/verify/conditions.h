/* The verification conditions of a method, and their proof. This alone says "verified".
 *
 * By induction over a run: at each location its facts and its inferred invariant hold, because
 * each command into it was shown to establish them from those of its source, and nothing inferred
 * is assumed at the entry. Under them, each check and each goal is proved. */
#ifndef BOHNE_VERIFY_CONDITIONS_H
#define BOHNE_VERIFY_CONDITIONS_H

#include "ir/commands/graph.h"
#include "prove/prove.h"

typedef struct {
    const Obligation *obligation; /* NULL for a conjunct of an inferred invariant */
    const Location *source;
    const Location *target; /* NULL for a check on the way */
    Query query;
    const char *prover; /* NULL if it is open */
    const char *reason; /* why it is open, if a prover gave up */
} Condition;

typedef struct {
    bool is_complete;
    TermList *invariants; /* by location: the suggested conjuncts that were not dropped */
    VECTOR(Condition) conditions;
} Proof;

typedef struct {
    const TermList *invariants; /* by location, or NULL. They are not trusted. */
    Effort effort;
    bool goes_on; /* past the first open obligation, to name them all */
} Attempt;

/* `provers` must have been opened for a final check. */
Proof prove_method(Work *work, Provers *provers, const Graph *graph, Attempt attempt);

/* What may be assumed at a location, given the inferred invariants. */
TermList hypotheses_at(Arena *arena, const Location *location, const TermList *invariants);

/* A new list with the conjuncts of both. */
TermList hypotheses_with(Arena *arena, TermList hypotheses, TermList more);

#endif
