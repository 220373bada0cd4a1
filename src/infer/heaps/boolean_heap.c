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
    if (bdd_init(INITIAL_NODES, INITIAL_NODES / CACHE_RATIO) < 0) {
        fatal("BuDDy could not start");
    }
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

Heap heap_of_literal(size_t predicate, bool value)
{
    return value ? bdd_ithvar(unprimed(predicate)) : bdd_nithvar(unprimed(predicate));
}

Heap heap_of_cube(Cube cube)
{
    Heap heap = HEAP_FULL;
    for (size_t index = PREDICATE_LIMIT; index-- > 0;) {
        if (cube.occurring & predicate_bit(index)) {
            heap = heap_meet(heap_of_literal(index, cube.positive & predicate_bit(index)), heap);
        }
    }
    return heap;
}

static Heap combine(Heap left, Heap right, int operation)
{
    return heaps_are_exhausted() ? HEAP_EMPTY : bdd_addref(bdd_apply(left, right, operation));
}

Heap heap_meet(Heap left, Heap right)
{
    return combine(left, right, bddop_and);
}

Heap heap_join(Heap left, Heap right)
{
    return combine(left, right, bddop_or);
}

Heap heap_minus(Heap left, Heap right)
{
    return combine(left, right, bddop_diff);
}

bool heap_within(Heap heap, Heap larger)
{
    return bdd_imp(heap, larger) == HEAP_FULL;
}

bool heap_meets(Heap heap, Cube cube)
{
    return bdd_and(heap, heap_of_cube(cube)) != HEAP_EMPTY;
}

static Heap variables_of(PredicateSet predicates)
{
    return heap_of_cube((Cube){predicates, predicates});
}

Heap heap_given(Heap heap, Cube cube)
{
    return heap_project(heap_meet(heap, heap_of_cube(cube)), ~cube.occurring);
}

Heap heap_project(Heap heap, PredicateSet kept)
{
    Heap forgotten = variables_of(first_predicates(PREDICATE_LIMIT) & ~kept);
    return heaps_are_exhausted() ? HEAP_EMPTY : bdd_addref(bdd_exist(heap, forgotten));
}

size_t heap_branches(Heap heap, Heap *if_true, Heap *if_false)
{
    *if_true = bdd_high(heap);
    *if_false = bdd_low(heap);
    return (size_t)bdd_var(heap) / 2;
}

Cube heap_pick(Heap heap, PredicateSet predicates)
{
    REQUIRE(heap != HEAP_EMPTY);
    Cube cube = {predicates, 0};
    while (heap != HEAP_FULL) {
        Heap if_true;
        Heap if_false;
        size_t predicate = heap_branches(heap, &if_true, &if_false);
        if (if_false == HEAP_EMPTY) {
            cube.positive |= predicate_bit(predicate) & predicates;
        }
        heap = if_false == HEAP_EMPTY ? if_true : if_false;
    }
    return cube;
}

Cube heap_hull(Heap heap, PredicateSet predicates)
{
    Cube hull = heap_pick(heap, predicates);
    for (size_t index = 0; index < PREDICATE_LIMIT; index++) {
        PredicateSet bit = predicate_bit(index);
        if ((hull.occurring & bit) &&
            !heap_within(heap, heap_of_literal(index, hull.positive & bit))) {
            hull = cube_without(hull, bit);
        }
    }
    return hull;
}

double heap_weight(Heap heap)
{
    return bdd_satcount(heap);
}

Heap relation_of_predicate(size_t predicate, Heap may_hold, Heap may_fail)
{
    return bdd_addref(bdd_ite(bdd_ithvar(primed(predicate)), may_hold, may_fail));
}

Heap relational_product(Heap heap, Heap relation)
{
    Heap variables = variables_of(first_predicates(PREDICATE_LIMIT));
    if (heaps_are_exhausted()) {
        return HEAP_EMPTY;
    }
    Heap image = bdd_addref(bdd_appex(heap, relation, bddop_and, variables));
    bddPair *renaming = bdd_newpair();
    for (size_t index = 0; index < PREDICATE_LIMIT; index++) {
        bdd_setpair(renaming, primed(index), unprimed(index));
    }
    Heap renamed = bdd_addref(bdd_replace(image, renaming));
    bdd_freepair(renaming);
    bdd_delref(image);
    return renamed;
}

void heap_set_add(Arena *arena, HeapSet *heaps, Heap heap)
{
    if (heap == HEAP_EMPTY) {
        return;
    }
    for (size_t index = 0; index < heaps->count; index++) {
        if (heap_within(heap, heaps->items[index])) {
            return;
        }
    }
    size_t kept = 0;
    for (size_t index = 0; index < heaps->count; index++) {
        if (!heap_within(heaps->items[index], heap)) {
            heaps->items[kept++] = heaps->items[index];
        }
    }
    heaps->count = kept;
    PUSH(arena, heaps, heap);
}

HeapSet heap_set_of(Arena *arena, Heap heap)
{
    HeapSet heaps = {0};
    heap_set_add(arena, &heaps, heap);
    return heaps;
}

HeapSet heap_set_union(Arena *arena, HeapSet left, HeapSet right)
{
    HeapSet both = {0};
    for (size_t index = 0; index < left.count; index++) {
        PUSH(arena, &both, left.items[index]);
    }
    for (size_t index = 0; index < right.count; index++) {
        heap_set_add(arena, &both, right.items[index]);
    }
    return both;
}

Heap heap_set_join(HeapSet heaps)
{
    Heap join = HEAP_EMPTY;
    for (size_t index = 0; index < heaps.count; index++) {
        join = heap_join(join, heaps.items[index]);
    }
    return join;
}
