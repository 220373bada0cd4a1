/* The search for a run that fails. It alone says "violated". */
#ifndef BOHNE_CONCRETE_GENERATE_SEARCH_H
#define BOHNE_CONCRETE_GENERATE_SEARCH_H

#include "concrete/generate/reachable_state.h"

#include <jansson.h>

typedef enum {
    SEARCH_QUICK, /* a few milliseconds and no prover; its runs are the first states */
    SEARCH_DEEP,  /* after a failed proof: larger heaps, and numbers that a prover suggests */
} SearchDepth;

/* Whether some run has failed, in this search or before it. */
bool explorer_search(Explorer *explorer, SearchDepth depth);

typedef struct {
    void *context;
    bool (*counts)(void *context, const Obligation *obligation);
} ObligationFilter;

/* From now on, a run fails only if some obligation that it leaves false counts. */
void explorer_set_filter(Explorer *explorer, const ObligationFilter *filter);

/* What the failing run, of which there must be one, leaves false. It lasts as the explorer does. */
ClaimList explorer_false_claims(Explorer *explorer);

typedef struct {
    const Obligation *obligation; /* the graph's own, if it has one of that kind at that place */
    json_t *json;                 /* the report's "counterexample"; the caller owns it */
    ClaimList others;             /* further clauses that the same run leaves false at its exit */
} Counterexample;

/* Shrinks and explains the failure, of which there must be one, and writes its reproducer if the
 * options ask for that. */
Counterexample explorer_counterexample(Explorer *explorer);

/* Whether a state has been seen to meet the precondition and the invariants, which settles that
 * the method is not vacuous. Looks for one briefly if there has been no search. */
bool explorer_has_start_state(Explorer *explorer);

/* A state at the head of `loop` that meets its written and `inferred` invariants, and from which
 * the run breaks `obligation`, or if that is NULL one of the written invariants. No run need reach
 * it, so it is no violation. The JSON is that of a counterexample whose entry is that state; both
 * members are NULL if none was found. */
Counterexample explorer_induction_failure(Explorer *explorer, const Location *loop,
                                          TermList inferred, const Obligation *obligation);

/* Whether a run has been seen to return normally. */
bool explorer_has_returned(const Explorer *explorer);

#endif
