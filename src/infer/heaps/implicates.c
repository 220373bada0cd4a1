#include "infer/heaps/implicates.h"

/* An excluded cube must differ from each cube of the heap in some literal, so this is a search for
 * minimal hitting sets. Cubes of the heap are fetched from the BDD only as they are needed. */
typedef struct {
    Arena *scratch;
    BooleanHeap heap;
    size_t predicates;
    size_t bound;
    CubeList members;
    CubeList found;
} ImplicateSearch;

/* The literals that an earlier branch has tried. */
typedef struct {
    PredicateSet with_value[2];
} Tried;

static bool find_member(ImplicateSearch *search, Cube cube, Cube *member)
{
    for (size_t i = 0; i < search->members.count; i++) {
        if (cube_within(search->members.items[i], cube)) {
            *member = search->members.items[i];
            return true;
        }
    }
    for (size_t i = 0; i < search->found.count; i++)
        if (cube_within(cube, search->found.items[i]))
            return false;
    BooleanHeap common = heap_meet(search->heap, heap_of_cube(cube));
    if (common == HEAP_EMPTY)
        return false;
    *member = heap_pick(common, first_predicates(search->predicates));
    PUSH(search->scratch, &search->members, *member);
    return true;
}

static bool is_prime(ImplicateSearch *search, Cube cube)
{
    for (size_t i = 0; i < search->predicates; i++) {
        Cube member;
        if ((cube.occurring & predicate_bit(i)) &&
            !find_member(search, cube_without(cube, predicate_bit(i)), &member))
            return false;
    }
    return true;
}

/* Finds the prime implicates of exactly `bound` literals that extend `cube`. */
static void extend(ImplicateSearch *search, Cube cube, Tried tried)
{
    Cube member;
    if (heaps_are_exhausted())
        return;
    if (!find_member(search, cube, &member)) {
        if (cube_size(cube) == search->bound && is_prime(search, cube))
            PUSH(search->scratch, &search->found, cube);
        return;
    }
    if (cube_size(cube) == search->bound)
        return;
    for (size_t i = 0; i < search->predicates; i++) {
        PredicateSet bit = predicate_bit(i);
        bool value = !(member.positive & bit);
        if (!((cube.occurring | tried.with_value[value]) & bit)) {
            extend(search, cube_with(cube, i, value), tried);
            tried.with_value[value] |= bit;
        }
    }
}

CubeList prime_implicates(Arena *arena, BooleanHeap heap, size_t predicates, size_t bound)
{
    ImplicateSearch search = {.scratch = arena_new(), .heap = heap, .predicates = predicates};
    for (search.bound = 0; search.bound <= bound; search.bound++)
        extend(&search, (Cube){0}, (Tried){0});
    CubeList found = {0};
    for (size_t i = 0; i < search.found.count; i++)
        PUSH(arena, &found, search.found.items[i]);
    arena_free(search.scratch);
    return found;
}

CubeList heap_clauses(Arena *arena, BooleanHeap heap, size_t predicates, size_t bound)
{
    CubeList clauses = prime_implicates(arena, heap, predicates, bound);
    BooleanHeap described = HEAP_FULL;
    size_t kept = 0;
    for (size_t i = 0; i < clauses.count && described != heap; i++) {
        BooleanHeap smaller = heap_minus(described, heap_of_cube(clauses.items[i]));
        if (smaller != described) {
            clauses.items[kept++] = clauses.items[i];
            described = smaller;
        }
    }
    clauses.count = kept;
    return clauses;
}

BooleanHeap heap_of_clauses(CubeList clauses)
{
    BooleanHeap heap = HEAP_FULL;
    for (size_t i = 0; i < clauses.count; i++)
        heap = heap_minus(heap, heap_of_cube(clauses.items[i]));
    return heap;
}

BooleanHeap heap_widen(BooleanHeap heap, size_t predicates, size_t bound)
{
    Arena *scratch = arena_new();
    BooleanHeap widened = heap_of_clauses(prime_implicates(scratch, heap, predicates, bound));
    arena_free(scratch);
    return widened;
}

void complete_clauses(Arena *arena, BooleanHeap heap, size_t predicates, size_t limit,
                      CubeList *clauses)
{
    BooleanHeap excess = heap_minus(heap_of_clauses(*clauses), heap);
    while (excess != HEAP_EMPTY && clauses->count < limit) {
        Cube cube = heap_pick(excess, first_predicates(predicates));
        for (size_t i = predicates; i-- > 0;) {
            Cube shorter = cube_without(cube, predicate_bit(i));
            if (!heap_meets(heap, shorter))
                cube = shorter;
        }
        PUSH(arena, clauses, cube);
        excess = heap_minus(excess, heap_of_cube(cube));
    }
}
