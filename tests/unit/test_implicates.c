/* Prime implicates and the relational product, against truth tables. */
#include "infer/heaps/implicates.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

enum { PREDICATES = 5, CUBES = 1 << PREDICATES, TRIALS = 200 };

static uint32_t next_random(uint64_t *seed)
{
    *seed = (*seed * 6364136223846793005U) + 1442695040888963407U;
    return (uint32_t)(*seed >> 32);
}

/* Bit i says whether the complete cube with the values i is in the heap. */
static uint32_t random_table(uint64_t *seed, int trial)
{
    uint32_t table = next_random(seed);
    for (int thinning = 0; thinning < trial % 4; thinning++)
        table &= next_random(seed);
    return table;
}

static Cube complete(uint32_t values)
{
    return (Cube){first_predicates(PREDICATES), values};
}

static BooleanHeap heap_of_table(uint32_t table)
{
    BooleanHeap heap = HEAP_EMPTY;
    for (uint32_t values = 0; values < CUBES; values++)
        if (table >> values & 1)
            heap = heap_join(heap, heap_of_cube(complete(values)));
    return heap;
}

static bool is_outside(uint32_t table, Cube cube)
{
    for (uint32_t values = 0; values < CUBES; values++)
        if ((table >> values & 1) && cube_within(complete(values), cube))
            return false;
    return true;
}

static bool is_prime(uint32_t table, Cube cube)
{
    for (size_t i = 0; i < PREDICATES; i++)
        if ((cube.occurring & predicate_bit(i)) &&
            is_outside(table, cube_without(cube, predicate_bit(i))))
            return false;
    return is_outside(table, cube);
}

static size_t occurrences(CubeList cubes, Cube cube)
{
    size_t count = 0;
    for (size_t i = 0; i < cubes.count; i++)
        count += cube_within(cubes.items[i], cube) && cube_within(cube, cubes.items[i]);
    return count;
}

static void finds_each_short_prime_implicate_once(void **state)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < TRIALS; trial++) {
        uint32_t table = random_table(&seed, trial);
        size_t bound = (size_t)trial % (PREDICATES + 1);
        CubeList found = prime_implicates(*state, heap_of_table(table), PREDICATES, bound);
        for (uint32_t pair = 0; pair < CUBES * CUBES; pair++) {
            Cube cube = {pair / CUBES, pair % CUBES};
            if ((cube.positive & ~cube.occurring) == 0)
                assert_int_equal(occurrences(found, cube),
                                 cube_size(cube) <= bound && is_prime(table, cube));
        }
    }
}

static void clauses_describe_the_widened_heap_and_can_be_completed(void **state)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < TRIALS; trial++) {
        BooleanHeap heap = heap_of_table(random_table(&seed, trial));
        BooleanHeap widened = heap_widen(heap, PREDICATES, 2);
        assert_true(heap_within(heap, widened));
        assert_int_equal(heap_widen(widened, PREDICATES, 2), widened);
        CubeList clauses = heap_clauses(*state, heap, PREDICATES, 2);
        assert_int_equal(heap_of_clauses(clauses), widened);
        complete_clauses(*state, heap, PREDICATES, SIZE_MAX, &clauses);
        assert_int_equal(heap_of_clauses(clauses), heap);
    }
}

/* The new predicate 0 is the old predicate 1, the new 1 is false, and the others are anything. */
static void relational_product_is_the_image(void **state)
{
    (void)state;
    BooleanHeap relation =
        heap_meet(relation_of_predicate(0, heap_of_literal(1, true), heap_of_literal(1, false)),
                  relation_of_predicate(1, HEAP_EMPTY, HEAP_FULL));
    assert_int_equal(relational_product(heap_of_cube(complete(2)), relation),
                     heap_of_cube((Cube){3, 1}));
    assert_int_equal(relational_product(heap_of_cube(complete(1)), relation),
                     heap_of_cube((Cube){3, 0}));
    assert_int_equal(relational_product(HEAP_EMPTY, relation), HEAP_EMPTY);
}

static int set_up(void **state)
{
    heaps_open();
    *state = arena_new();
    return 0;
}

static int tear_down(void **state)
{
    arena_free(*state);
    heaps_close();
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(finds_each_short_prime_implicate_once, set_up, tear_down),
        cmocka_unit_test_setup_teardown(clauses_describe_the_widened_heap_and_can_be_completed,
                                        set_up, tear_down),
        cmocka_unit_test_setup_teardown(relational_product_is_the_image, set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
