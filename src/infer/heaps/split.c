#include "infer/heaps/split.h"

/* Keeps the values of the state predicates under which every singleton has a cube. */
static BooleanHeap with_all_singletons(const Site *site, BooleanHeap heap)
{
    for (size_t i = 0; i < site->predicates.count; i++) {
        if (site->singletons & predicate_bit(i)) {
            BooleanHeap own = heap_meet(heap, heap_of_literal(i, true));
            heap = heap_meet(heap, heap_project(own, site->state_predicates));
        }
    }
    return heap;
}

static void split_on_state(Analysis *analysis, BooleanHeap heap, size_t predicate, HeapSet *pieces)
{
    heap_set_add(analysis->arena, pieces, heap_meet(heap, heap_of_literal(predicate, true)));
    heap_set_add(analysis->arena, pieces, heap_meet(heap, heap_of_literal(predicate, false)));
}

static void split_on_singleton(Analysis *analysis, const Site *site, BooleanHeap heap,
                               size_t predicate, HeapSet *pieces)
{
    BooleanHeap others = heap_meet(heap, heap_of_literal(predicate, false));
    BooleanHeap own = heap_minus(heap, others);
    while (own != HEAP_EMPTY) {
        BooleanHeap alike =
            pieces->count < HEAP_LIMIT ? heap_of_cube(heap_pick(own, site->key)) : own;
        BooleanHeap piece = heap_join(others, heap_meet(own, alike));
        heap_set_add(analysis->arena, pieces, with_all_singletons(site, piece));
        own = heap_minus(own, alike);
    }
}

static HeapSet split_on(Analysis *analysis, const Site *site, HeapSet heaps, size_t predicate)
{
    HeapSet pieces = {0};
    for (size_t i = 0; i < heaps.count; i++)
        if (site->singletons & predicate_bit(predicate))
            split_on_singleton(analysis, site, heaps.items[i], predicate, &pieces);
        else
            split_on_state(analysis, heaps.items[i], predicate, &pieces);
    return pieces;
}

HeapSet split(Analysis *analysis, const Site *site, HeapSet heaps)
{
    analysis->work->statistics.splits++;
    HeapSet pieces = {0};
    for (size_t i = 0; i < heaps.count; i++)
        heap_set_add(analysis->arena, &pieces, with_all_singletons(site, heaps.items[i]));
    PredicateSet splitting = (site->state_predicates & site->key) | site->singletons;
    for (size_t i = 0; i < site->predicates.count && pieces.count < HEAP_LIMIT; i++)
        if (splitting & predicate_bit(i))
            pieces = split_on(analysis, site, pieces, i);
    return pieces;
}
