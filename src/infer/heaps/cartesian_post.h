/* The context-sensitive Cartesian post. */
#ifndef BOHNE_INFER_HEAPS_CARTESIAN_POST_H
#define BOHNE_INFER_HEAPS_CARTESIAN_POST_H

#include "infer/heaps/analysis.h"

/* One heap of the target for each of `heaps`, which must imply `context`. The edge keeps its
 * abstract transition relation for as long as the context stays the same. */
HeapSet cartesian_post(Analysis *analysis, Edge *edge, TermList context, HeapSet heaps);

#endif
