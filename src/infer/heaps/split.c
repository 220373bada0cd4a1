#include "infer/heaps/split.h"

/* Splitting only adds precision, so it may stop when the heaps get too many. */
enum { HEAP_LIMIT = 128 };

/* Keeps the values of the state predicates under which every singleton has a cube. */
static Heap with_all_singletons(const Site *site, Heap heap)
{
    for (size_t index = 0; index < site->predicates.count; index++) {
        if (site->singletons & predicate_bit(index)) {
            Heap own = heap_meet(heap, heap_of_literal(index, true));
            heap = heap_meet(heap, heap_project(own, site->state_predicates));
        }
    }
    return heap;
}

static void split_on_state(Analysis *analysis, Heap heap, size_t predicate, HeapSet *pieces)
{
    heap_set_add(analysis->arena, pieces, heap_meet(heap, heap_of_literal(predicate, true)));
    heap_set_add(analysis->arena, pieces, heap_meet(heap, heap_of_literal(predicate, false)));
}

static void split_on_singleton(Analysis *analysis, const Site *site, Heap heap, size_t predicate,
                               HeapSet *pieces)
{
    Heap others = heap_meet(heap, heap_of_literal(predicate, false));
    Heap own = heap_minus(heap, others);
    while (own != HEAP_EMPTY) {
        Heap alike = pieces->count < HEAP_LIMIT ? heap_of_cube(heap_pick(own, site->key)) : own;
        Heap piece = heap_join(others, heap_meet(own, alike));
        heap_set_add(analysis->arena, pieces, with_all_singletons(site, piece));
        own = heap_minus(own, alike);
    }
}

static HeapSet split_on(Analysis *analysis, const Site *site, HeapSet heaps, size_t predicate)
{
    HeapSet pieces = {0};
    for (size_t index = 0; index < heaps.count; index++) {
        if (site->singletons & predicate_bit(predicate)) {
            split_on_singleton(analysis, site, heaps.items[index], predicate, &pieces);
        } else {
            split_on_state(analysis, heaps.items[index], predicate, &pieces);
        }
    }
    return pieces;
}

HeapSet split(Analysis *analysis, const Site *site, HeapSet heaps)
{
    analysis->work->statistics.splits++;
    HeapSet pieces = {0};
    for (size_t index = 0; index < heaps.count; index++) {
        heap_set_add(analysis->arena, &pieces, with_all_singletons(site, heaps.items[index]));
    }
    PredicateSet splitting = (site->state_predicates & site->key) | site->singletons;
    for (size_t index = 0; index < site->predicates.count && pieces.count < HEAP_LIMIT; index++) {
        if (splitting & predicate_bit(index)) {
            pieces = split_on(analysis, site, pieces, index);
        }
    }
    return pieces;
}
