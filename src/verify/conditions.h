/* The verification conditions of a method, and their proof. This alone says "verified".
 *
 * By induction over a run: at each location its facts and its inferred invariant hold, because
 * each command into it was shown to establish them from those of its source, and nothing inferred
 * is assumed at the entry. Under them, each check and each goal is proved, and each
 * cycle is shown to end by its measure. */
#ifndef BOHNE_VERIFY_CONDITIONS_H
#define BOHNE_VERIFY_CONDITIONS_H

#include "ir/commands/cycle.h"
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
    const Ranking *rankings; /* as in the attempt */
    bool lacks_only_measures;
} Proof;

typedef struct {
    const TermList *invariants; /* by location, or NULL. They are not trusted. */
    Effort effort;
    bool goes_on;            /* past the first open obligation, to name them all */
    const Ranking *rankings; /* by cycle, or NULL. They are not trusted either. */
} Attempt;

/* `provers` must have been opened for a final check. */
Proof prove_method(Work *work, Provers *provers, const Graph *graph, Attempt attempt);

/* What may be assumed at a location, given the inferred invariants. */
TermList hypotheses_at(Arena *arena, const Location *location, const TermList *invariants);

/* A new list with the conjuncts of both. */
TermList hypotheses_with(Arena *arena, TermList hypotheses, TermList more);

#endif
