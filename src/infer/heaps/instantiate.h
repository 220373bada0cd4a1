/* Quantifier instantiation: what a Boolean heap says of the objects that variables point to. */
#ifndef BOHNE_INFER_HEAPS_INSTANTIATE_H
#define BOHNE_INFER_HEAPS_INSTANTIATE_H

#include "infer/heaps/analysis.h"

/* For each singleton predicate v = x, the clauses of at most `bound` literals that hold of its
 * cubes, said of x. With a bound of one, these are the least cube above them, as in the paper. */
TermList instantiate(Analysis *analysis, const Site *site, BooleanHeap heap, size_t bound);

/* The heap as hypotheses of a query: instantiated, unless that is switched off. */
TermList heap_hypotheses(Analysis *analysis, const Site *site, BooleanHeap heap);

/* That the arbitrary object is in the heap. */
TermList object_hypotheses(Analysis *analysis, const Site *site, BooleanHeap heap);

#endif
