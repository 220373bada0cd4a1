/* Why a method is unknown, and what would help. */
#ifndef BOHNE_VERIFY_EXPLANATION_H
#define BOHNE_VERIFY_EXPLANATION_H

#include "concrete/generate/search.h"
#include "verify/conditions.h"

typedef struct {
    const Proof *proof;        /* it has an open obligation */
    const char *inference_end; /* what stopped inference, or NULL */
    bool ran_out_of_time;
} Failure;

/* Sets the result's verdict and reason, and "induction_failure" if a state shows one. */
void explain_unknown(Work *work, const Graph *graph, Explorer *explorer, Failure failure,
                     json_t *result);

#endif
