/* The guided post: a prover's models show what is missing at the target. */
#ifndef BOHNE_INFER_HEAPS_GUIDED_POST_H
#define BOHNE_INFER_HEAPS_GUIDED_POST_H

#include "infer/heaps/analysis.h"

/* Heaps that cover the successors of `heaps` and all that has reached the target. Needs models. */
HeapSet guided_post(Analysis *analysis, const Edge *edge, HeapSet heaps);

#endif
