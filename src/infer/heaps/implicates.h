/* The short clauses that a Boolean heap implies. A clause is given as the cube that it excludes. */
#ifndef BOHNE_INFER_HEAPS_IMPLICATES_H
#define BOHNE_INFER_HEAPS_IMPLICATES_H

#include "infer/heaps/boolean_heap.h"

/* Every prime implicate with at most `bound` literals, shortest first. */
CubeList prime_implicates(Arena *arena, BooleanHeap heap, size_t predicates, size_t bound);

/* Some of them that say as much as all of them. */
CubeList heap_clauses(Arena *arena, BooleanHeap heap, size_t predicates, size_t bound);

/* The heap that the clauses describe. */
BooleanHeap heap_of_clauses(CubeList clauses);

/* The least heap above `heap` that clauses of at most `bound` literals describe. */
BooleanHeap heap_widen(BooleanHeap heap, size_t predicates, size_t bound);

/* Adds prime implicates of any length until the clauses describe the heap, or are `limit` many. */
void complete_clauses(Arena *arena, BooleanHeap heap, size_t predicates, size_t limit,
                      CubeList *clauses);

#endif
