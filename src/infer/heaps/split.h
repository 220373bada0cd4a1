/* Split: more heaps, each more definite, with the same meaning together. */
#ifndef BOHNE_INFER_HEAPS_SPLIT_H
#define BOHNE_INFER_HEAPS_SPLIT_H

#include "infer/heaps/analysis.h"

/* In each resulting heap, the state predicates of the site's key have one value, and the cubes of
 * each singleton agree on the key. With every predicate in the key, a singleton has one complete
 * cube, as in the paper. A heap that has no cube for some singleton is dropped. */
HeapSet split(Analysis *analysis, const Site *site, HeapSet heaps);

#endif
