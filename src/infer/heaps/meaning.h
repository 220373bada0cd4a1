/* The meaning function, gamma: from cubes and Boolean heaps to formulas. */
#ifndef BOHNE_INFER_HEAPS_MEANING_H
#define BOHNE_INFER_HEAPS_MEANING_H

#include "infer/heaps/analysis.h"

/* A formula in `v`, said of one object. */
Term said_of(Analysis *analysis, Term formula, Term object);
TermList all_said_of(Analysis *analysis, TermList formulas, Term object);

/* A formula in `v`, said of all objects. */
Term said_of_all(Analysis *analysis, Term formula);

/* That an object is not in the cube: the disjunction of the opposite literals. */
Term clause_meaning(Analysis *analysis, TermList predicates, Cube excluded);

/* That an object is in the heap, as clauses of at most `bound` literals. Longer ones are lost. */
TermList heap_clause_meanings(Analysis *analysis, TermList predicates, BooleanHeap heap,
                              size_t bound);

/* That an object is in the heap, exactly: a formula that has the shape of the BDD. */
Term heap_meaning(Analysis *analysis, TermList predicates, BooleanHeap heap);

/* That all objects are in one of the heaps. */
Term heap_set_meaning(Analysis *analysis, TermList predicates, HeapSet heaps);

#endif
