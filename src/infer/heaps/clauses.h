/* Boolean heaps as clauses that people can read. */
#ifndef BOHNE_INFER_HEAPS_CLAUSES_H
#define BOHNE_INFER_HEAPS_CLAUSES_H

#include "infer/heaps/analysis.h"

/* Closed implications that the heap implies, and that say nearly all that it says. The simplest
 * come first. */
TermList readable_clauses(Analysis *analysis, const Site *site, BooleanHeap heap);

#endif
