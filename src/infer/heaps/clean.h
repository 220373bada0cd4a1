/* Clean: drops the heaps and cubes that no state has. */
#ifndef BOHNE_INFER_HEAPS_CLEAN_H
#define BOHNE_INFER_HEAPS_CLEAN_H

#include "infer/heaps/region.h"

/* The result implies `heaps`, and follows from them and the conjuncts of `formula`. `known` has
 * the cubes that are not worth asking about, and learns more of them. */
HeapSet clean(Analysis *analysis, const Site *site, TermList formula, HeapSet heaps, Region *known);

#endif
