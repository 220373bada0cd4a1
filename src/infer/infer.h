/* Suggests invariants. Nothing here is trusted: the condition generator checks the result. */
#ifndef BOHNE_INFER_INFER_H
#define BOHNE_INFER_INFER_H

#include "concrete/generate/reachable_state.h"
#include "prove/prove.h"

typedef struct {
    /* For each location, by its index, the conjuncts to add to what is written there. Those of
     * the return point are lemmas: proved on each arrival, then used for its goals. */
    TermList *invariants;
    bool is_sufficient; /* inference itself proved every obligation from them */
    const char *reason; /* if not, what stopped it */
} Inference;

Inference infer_invariants(Work *work, Provers *provers, const Graph *graph, Explorer *explorer);

typedef struct {
    const TermList *candidates; /* for each location, formulas to start from; or NULL */
    bool is_brief; /* a hard obligation is given up after some steps, and the others are proved */
} InferenceRequest;

Inference infer_as_requested(Work *work, Provers *provers, const Graph *graph, Explorer *explorer,
                             InferenceRequest request);

#endif
