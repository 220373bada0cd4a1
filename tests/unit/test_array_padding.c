#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/tuning.h"
#include "infer/array_padding.h"
#include "logic/eval/store.h"
#include "support/sample.h"

enum { HELD = 1, STRAY, UNALLOCATED, OF_ANOTHER_CLASS, ARRAY, OBJECTS };
enum { LENGTH = 2, DRAWS = 50 };

/* An array that holds null and HELD, and has not changed since the entry. */
static Structure *unchanged_array(Sample *sample)
{
    const Program *program = sample->program;
    Symbol *class = sample_term(sample, "C.m", "C")->symbol;
    Structure *entry = structure_new(program->logic, program->arena, OBJECTS);
    for (Value object = 0; object < OBJECTS; object++) {
        structure_set(entry, class, &object, 1, object < OF_ANOTHER_CLASS);
        structure_set(entry, program->alloc, &object, 1, object != UNALLOCATED);
    }
    structure_set(entry, program->length, (Value[]){ARRAY}, 1, LENGTH);
    structure_set(entry, program->object_elements, (Value[]){ARRAY, 1}, 2, HELD);
    Structure *state = structure_copy(program->arena, entry);
    state->past = entry;
    return state;
}

static Value slot(const Program *program, const Structure *state, Value index)
{
    return interpretation_get(structure_find(state, program->object_elements),
                              (Value[]){ARRAY, index});
}

static void test_padding_takes_every_object_that_the_array_could_hold(void **unused)
{
    (void)unused;
    Sample *sample = sample_load("class C { static C[] items; static void m() {} }");
    const Program *program = sample->program;
    Structure *state = unchanged_array(sample);
    Padding padding = {sample->logic, program, .claims = {0}};
    Random random = {0};
    ObjectSet below = 0;
    ObjectSet above = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
        Structure *filled = with_padding(sample->arena, &padding, state, &random);
        below |= object_bit(slot(program, filled, -1));
        above |= object_bit(slot(program, filled, LENGTH));
        assert_int_equal(slot(program, filled, LENGTH), slot(program, filled->past, LENGTH));
        assert_int_equal(slot(program, filled, 0), 0);
        assert_int_equal(slot(program, filled, 1), HELD);
    }
    assert_int_equal(below, object_bit(0) | object_bit(HELD) | object_bit(STRAY));
    assert_int_equal(above, below);
    sample_free(sample);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_padding_takes_every_object_that_the_array_could_hold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
