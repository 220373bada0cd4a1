/* Boolean heaps as BDDs. A heap is a set of cubes over the predicates of one location, and stands
 * for the states in which every object satisfies one of its cubes. Predicate i is BDD variable 2i;
 * variable 2i + 1 is its primed copy, for transition relations.
 *
 * BuDDy has one node table for the process. Every heap lives from heaps_open to heaps_close. */
#ifndef BOHNE_INFER_HEAPS_BOOLEAN_HEAP_H
#define BOHNE_INFER_HEAPS_BOOLEAN_HEAP_H

#include "base/vector.h"

#include <stdbool.h>
#include <stdint.h>

/* Far more than a fixpoint can afford; the least promising predicates are left out. */
enum { PREDICATE_LIMIT = 48 };

/* A set of predicates, one bit for each. */
typedef uint64_t PredicateSet;

/* A partial map from predicates to truth values. `positive` is within `occurring`. */
typedef struct {
    PredicateSet occurring;
    PredicateSet positive;
} Cube;

typedef VECTOR(Cube) CubeList;

typedef int BooleanHeap;
enum { HEAP_EMPTY = 0, HEAP_FULL = 1 };

/* The disjunction of its heaps. */
typedef VECTOR(BooleanHeap) HeapSet;

static inline PredicateSet predicate_bit(size_t predicate)
{
    return (PredicateSet)1 << predicate;
}

static inline PredicateSet first_predicates(size_t count)
{
    return predicate_bit(count) - 1;
}

static inline Cube cube_with(Cube cube, size_t predicate, bool value)
{
    PredicateSet bit = predicate_bit(predicate);
    return (Cube){cube.occurring | bit, value ? cube.positive | bit : cube.positive & ~bit};
}

static inline Cube cube_without(Cube cube, PredicateSet predicates)
{
    return (Cube){cube.occurring & ~predicates, cube.positive & ~predicates};
}

/* The paper's order on cubes: `cube` has every literal of `general`. */
static inline bool cube_within(Cube cube, Cube general)
{
    return (general.occurring & ~cube.occurring) == 0 &&
           (cube.positive & general.occurring) == general.positive;
}

static inline size_t cube_size(Cube cube)
{
    return (size_t)__builtin_popcountll(cube.occurring);
}

void heaps_open(void);
void heaps_close(void);

/* Whether the node table has grown past what one method may use. From then on, the operations
 * give empty heaps, so that every loop ends, and their results mean nothing. */
bool heaps_are_exhausted(void);

BooleanHeap heap_of_cube(Cube cube);
BooleanHeap heap_of_literal(size_t predicate, bool value);
BooleanHeap heap_meet(BooleanHeap left, BooleanHeap right);
BooleanHeap heap_join(BooleanHeap left, BooleanHeap right);
BooleanHeap heap_minus(BooleanHeap left, BooleanHeap right);
bool heap_within(BooleanHeap heap, BooleanHeap larger);
bool heap_meets(BooleanHeap heap, Cube cube);

/* The heap with the predicates of `cube` fixed to their values there, and gone. */
BooleanHeap heap_given(BooleanHeap heap, Cube cube);

/* The heap with all predicates but `kept` forgotten. */
BooleanHeap heap_project(BooleanHeap heap, PredicateSet kept);

/* A cube of a heap that is not empty, in which exactly the `predicates` occur. */
Cube heap_pick(BooleanHeap heap, PredicateSet predicates);

/* The least cube that holds all of the heap's. */
Cube heap_hull(BooleanHeap heap, PredicateSet predicates);

/* The first predicate that a heap, neither empty nor full, depends on, and the heap's two cases. */
size_t heap_branches(BooleanHeap heap, BooleanHeap *if_true, BooleanHeap *if_false);

/* The relation in which a primed predicate may be true for the cubes of `may_hold`, and false for
 * those of `may_fail`. */
BooleanHeap relation_of_predicate(size_t predicate, BooleanHeap may_hold, BooleanHeap may_fail);

/* Conjoins, projects the unprimed predicates away, and renames the primed ones. */
BooleanHeap relational_product(BooleanHeap heap, BooleanHeap relation);

/* Adds a heap unless it is empty or within another, and drops those within it. */
void heap_set_add(Arena *arena, HeapSet *heaps, BooleanHeap heap);
HeapSet heap_set_of(Arena *arena, BooleanHeap heap);
HeapSet heap_set_union(Arena *arena, HeapSet left, HeapSet right);

/* The least single heap above all. */
BooleanHeap heap_set_join(HeapSet heaps);

#endif
