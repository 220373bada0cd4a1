/* What a proof found, apart from names and places, and how that reads in a result. */
#ifndef BOHNE_VERIFY_FINDINGS_H
#define BOHNE_VERIFY_FINDINGS_H

#include "verify/conditions.h"
#include "verify/result.h"

typedef struct {
    TermList *invariants; /* by location */
    const char **provers; /* by obligation of the graph: who proved it, or NULL */
    bool *is_dead;        /* by narrowing: whether it makes the code after it unreachable */
    bool never_returns;
    TermList *measures; /* by location: of the cycle that has its head there */
} Findings;

/* With nothing proved. */
Findings findings_new(Arena *arena, const Graph *graph);

/* The proof must be complete, or have gone on past its open obligations. */
Findings findings_of(Arena *arena, const Graph *graph, const Proof *proof);

/* What a proof would rest on. Whether a callee's contract is among the "assumptions" depends on the
 * rest of the run: see report/reliance.h. */
void describe_assumptions(const Graph *graph, const Options *options, json_t *result);

/* Adds the obligations, invariants and warnings to the result. */
void describe_findings(Work *work, const Graph *graph, const Findings *findings, json_t *result);

/* The obligations, of which `violated` has failed and the others are unknown. */
void describe_violation(const Graph *graph, const Obligation *violated, ClaimList others,
                        json_t *result);

#endif
