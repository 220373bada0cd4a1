/* AbstractPost: one step of the fixpoint. */
#ifndef BOHNE_INFER_HEAPS_ABSTRACT_POST_H
#define BOHNE_INFER_HEAPS_ABSTRACT_POST_H

#include "infer/heaps/analysis.h"

/* The successors of `heaps` along the edge, given what is known to be reachable at its source. */
HeapSet abstract_post(Analysis *analysis, Edge *edge, HeapSet context, HeapSet heaps);

#endif
