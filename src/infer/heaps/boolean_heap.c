#include "infer/heaps/boolean_heap.h"

#include "base/fatal.h"

#include <bdd.h>

enum { INITIAL_NODES = 20000, CACHE_RATIO = 8, NODE_GROWTH = 500000, NODE_LIMIT = 2000000 };

static void report_error(int code)
{
    fatal("BuDDy: %s", bdd_errstring(code));
}

void heaps_open(void)
{
    if (bdd_init(INITIAL_NODES, INITIAL_NODES / CACHE_RATIO) < 0)
        fatal("BuDDy could not start");
    /* bdd_init installs hooks that print on standard output and exit with code 1. */
    bdd_error_hook(report_error);
    bdd_gbc_hook(NULL);
    bdd_setcacheratio(CACHE_RATIO);
    bdd_setmaxincrease(NODE_GROWTH);
    bdd_setvarnum(2 * PREDICATE_LIMIT);
}

void heaps_close(void)
{
    bdd_done();
}

bool heaps_are_exhausted(void)
{
    return bdd_getallocnum() > NODE_LIMIT;
}

static int unprimed(size_t predicate)
{
    return (int)(2 * predicate);
}

static int primed(size_t predicate)
{
    return unprimed(predicate) + 1;
}

BooleanHeap heap_of_literal(size_t predicate, bool value)
{
    return value ? bdd_ithvar(unprimed(predicate)) : bdd_nithvar(unprimed(predicate));
}

BooleanHeap heap_of_cube(Cube cube)
{
    BooleanHeap heap = HEAP_FULL;
    for (size_t i = PREDICATE_LIMIT; i-- > 0;)
        if (cube.occurring & predicate_bit(i))
            heap = heap_meet(heap_of_literal(i, cube.positive & predicate_bit(i)), heap);
    return heap;
}

static BooleanHeap combine(BooleanHeap left, BooleanHeap right, int operation)
{
    return heaps_are_exhausted() ? HEAP_EMPTY : bdd_addref(bdd_apply(left, right, operation));
}

BooleanHeap heap_meet(BooleanHeap left, BooleanHeap right)
{
    return combine(left, right, bddop_and);
}

BooleanHeap heap_join(BooleanHeap left, BooleanHeap right)
{
    return combine(left, right, bddop_or);
}

BooleanHeap heap_minus(BooleanHeap left, BooleanHeap right)
{
    return combine(left, right, bddop_diff);
}

bool heap_within(BooleanHeap heap, BooleanHeap larger)
{
    return bdd_imp(heap, larger) == HEAP_FULL;
}

bool heap_meets(BooleanHeap heap, Cube cube)
{
    return bdd_and(heap, heap_of_cube(cube)) != HEAP_EMPTY;
}

static BooleanHeap variables_of(PredicateSet predicates)
{
    return heap_of_cube((Cube){predicates, predicates});
}

BooleanHeap heap_given(BooleanHeap heap, Cube cube)
{
    return heap_project(heap_meet(heap, heap_of_cube(cube)), ~cube.occurring);
}

BooleanHeap heap_project(BooleanHeap heap, PredicateSet kept)
{
    BooleanHeap forgotten = variables_of(first_predicates(PREDICATE_LIMIT) & ~kept);
    return heaps_are_exhausted() ? HEAP_EMPTY : bdd_addref(bdd_exist(heap, forgotten));
}

size_t heap_branches(BooleanHeap heap, BooleanHeap *if_true, BooleanHeap *if_false)
{
    *if_true = bdd_high(heap);
    *if_false = bdd_low(heap);
    return (size_t)bdd_var(heap) / 2;
}

Cube heap_pick(BooleanHeap heap, PredicateSet predicates)
{
    REQUIRE(heap != HEAP_EMPTY);
    Cube cube = {predicates, 0};
    while (heap != HEAP_FULL) {
        BooleanHeap if_true;
        BooleanHeap if_false;
        size_t predicate = heap_branches(heap, &if_true, &if_false);
        if (if_false == HEAP_EMPTY)
            cube.positive |= predicate_bit(predicate) & predicates;
        heap = if_false == HEAP_EMPTY ? if_true : if_false;
    }
    return cube;
}

Cube heap_hull(BooleanHeap heap, PredicateSet predicates)
{
    Cube hull = heap_pick(heap, predicates);
    for (size_t i = 0; i < PREDICATE_LIMIT; i++) {
        PredicateSet bit = predicate_bit(i);
        if ((hull.occurring & bit) && !heap_within(heap, heap_of_literal(i, hull.positive & bit)))
            hull = cube_without(hull, bit);
    }
    return hull;
}

BooleanHeap relation_of_predicate(size_t predicate, BooleanHeap may_hold, BooleanHeap may_fail)
{
    return bdd_addref(bdd_ite(bdd_ithvar(primed(predicate)), may_hold, may_fail));
}

BooleanHeap relational_product(BooleanHeap heap, BooleanHeap relation)
{
    BooleanHeap variables = variables_of(first_predicates(PREDICATE_LIMIT));
    if (heaps_are_exhausted())
        return HEAP_EMPTY;
    BooleanHeap image = bdd_addref(bdd_appex(heap, relation, bddop_and, variables));
    bddPair *renaming = bdd_newpair();
    for (size_t i = 0; i < PREDICATE_LIMIT; i++)
        bdd_setpair(renaming, primed(i), unprimed(i));
    BooleanHeap renamed = bdd_addref(bdd_replace(image, renaming));
    bdd_freepair(renaming);
    bdd_delref(image);
    return renamed;
}

void heap_set_add(Arena *arena, HeapSet *heaps, BooleanHeap heap)
{
    if (heap == HEAP_EMPTY)
        return;
    for (size_t i = 0; i < heaps->count; i++)
        if (heap_within(heap, heaps->items[i]))
            return;
    size_t kept = 0;
    for (size_t i = 0; i < heaps->count; i++)
        if (!heap_within(heaps->items[i], heap))
            heaps->items[kept++] = heaps->items[i];
    heaps->count = kept;
    PUSH(arena, heaps, heap);
}

HeapSet heap_set_of(Arena *arena, BooleanHeap heap)
{
    HeapSet heaps = {0};
    heap_set_add(arena, &heaps, heap);
    return heaps;
}

HeapSet heap_set_union(Arena *arena, HeapSet left, HeapSet right)
{
    HeapSet both = {0};
    for (size_t i = 0; i < left.count; i++)
        PUSH(arena, &both, left.items[i]);
    for (size_t i = 0; i < right.count; i++)
        heap_set_add(arena, &both, right.items[i]);
    return both;
}

BooleanHeap heap_set_join(HeapSet heaps)
{
    BooleanHeap join = HEAP_EMPTY;
    for (size_t i = 0; i < heaps.count; i++)
        join = heap_join(join, heaps.items[i]);
    return join;
}
