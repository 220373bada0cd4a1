#include "logic/substitute.h"
#include "support/terms.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static Term calculate(Logic *logic, TermKind kind, int64_t left, int64_t right)
{
    return term_binary(logic, kind, term_number(logic, left), term_number(logic, right));
}

static void equal_terms_are_one(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term early = term_equal(logic, t->a, t->b);
    for (int64_t n = 0; n < 5000; n++)
        assert_int_equal(term_number(logic, n)->number, n);
    assert_ptr_equal(term_equal(logic, t->a, t->b), early);
    assert_ptr_not_equal(term_equal(logic, t->b, t->a), early);
    assert_ptr_not_equal(term_set(logic, type_int(logic), NULL, 0),
                         term_set(logic, type_object(logic), NULL, 0));
}

static void terms_are_one_across_a_freeze(void **state)
{
    Terms *t = *state;
    Term before = term_equal(t->logic, t->a, t->b);
    logic_freeze(t->logic);
    Term after = term_equal(t->logic, t->b, t->c);
    for (int64_t n = 0; n < 5000; n++)
        assert_int_equal(term_number(t->logic, n)->number, n);
    logic_freeze(t->logic);
    assert_ptr_equal(term_equal(t->logic, t->a, t->b), before);
    assert_ptr_equal(term_equal(t->logic, t->b, t->c), after);
}

static void division_rounds_down(void **state)
{
    Logic *logic = ((Terms *)*state)->logic;
    static const int64_t rows[][4] = {{7, 2, 3, 1},    {-7, 2, -4, 1}, {7, -2, -4, -1},
                                      {-7, -2, 3, -1}, {6, -2, -3, 0}, {5, 0, 0, 5}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_ptr_equal(calculate(logic, TERM_DIV, rows[i][0], rows[i][1]),
                         term_number(logic, rows[i][2]));
        assert_ptr_equal(calculate(logic, TERM_MOD, rows[i][0], rows[i][1]),
                         term_number(logic, rows[i][3]));
    }
}

static void numbers_that_overflow_are_not_folded(void **state)
{
    Logic *logic = ((Terms *)*state)->logic;
    assert_int_equal(calculate(logic, TERM_ADD, INT64_MAX, 1)->kind, TERM_ADD);
    assert_int_equal(calculate(logic, TERM_SUBTRACT, 0, INT64_MIN)->kind, TERM_SUBTRACT);
    assert_int_equal(calculate(logic, TERM_MULTIPLY, INT64_MAX, 2)->kind, TERM_MULTIPLY);
    assert_int_equal(calculate(logic, TERM_DIV, INT64_MIN, -1)->kind, TERM_DIV);
    assert_ptr_equal(calculate(logic, TERM_MOD, INT64_MIN, -1), term_number(logic, 0));
}

static void junctions_are_flat_and_without_repeats(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term p = term_equal(logic, t->a, t->b);
    Term q = term_equal(logic, t->b, t->c);
    Term both = term_and(logic, p, q);
    assert_ptr_equal(term_and(logic, both, p), both);
    assert_ptr_equal(term_and(logic, both, term_not(logic, q)), term_false(logic));
    assert_ptr_equal(term_or(logic, term_not(logic, both), both), term_true(logic));
    assert_ptr_equal(term_all(logic, (TermList){0}), term_true(logic));
    assert_ptr_equal(term_any(logic, (TermList){0}), term_false(logic));
}

static void only_the_location_just_written_is_read_back(void **state)
{
    Terms *t = *state;
    Term written = term_update(t->logic, t->next, t->a, t->b);
    assert_ptr_equal(terms_read(t, written, t->a), t->b);
    assert_int_equal(terms_read(t, written, t->c)->kind, TERM_APPLY);
}

static void substitution_is_simultaneous(void **state)
{
    Terms *t = *state;
    Substitution swap = {0};
    substitution_set(t->work.arena, &swap, t->a->symbol, t->b);
    substitution_set(t->work.arena, &swap, t->b->symbol, t->a);
    assert_ptr_equal(term_substitute(t->logic, terms_reach(t, t->next, t->a, t->b), &swap),
                     terms_reach(t, t->next, t->b, t->a));
}

static void substitution_avoids_capture(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term all = term_forall(logic, t->x->symbol, terms_reach(t, t->next, t->a, t->x));
    Term result = term_substitute_one(logic, all, t->a->symbol, t->x);
    assert_ptr_not_equal(result->symbol, t->x->symbol);
    assert_ptr_equal(result->operands[0], terms_reach(t, t->next, t->x, result->symbol->term));
    assert_ptr_equal(term_replace(logic, all, t->a, t->x), result);
}

static void a_binder_hides_its_variable(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term open = terms_reach(t, t->next, t->y, t->x);
    Term both = term_and(logic, open, term_forall(logic, t->x->symbol, open));
    Term result = term_substitute_one(logic, both, t->x->symbol, t->a);
    assert_ptr_equal(result->operands[0], terms_reach(t, t->next, t->y, t->a));
    assert_ptr_equal(result->operands[1], both->operands[1]);
    assert_int_equal(result->loose_count, 1);
}

static void abstract_variables_stay_folded(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term content = terms_content(t, t->a);
    Term moved = term_substitute_one(logic, content, t->a->symbol, t->b);
    assert_int_equal(moved->kind, TERM_SYMBOL);
    assert_ptr_equal(moved->symbol->origin, content->symbol);
    assert_true(term_mentions(moved, t->b->symbol));
    assert_false(term_mentions(moved, t->a->symbol));
    assert_ptr_equal(term_substitute_one(logic, moved, t->b->symbol, t->a), content);
    assert_int_equal(term_substitute_one(logic, content, t->a->symbol, t->y)->kind,
                     TERM_COMPREHENSION);

    Substitution entry = {0};
    substitution_set(t->work.arena, &entry, t->a->symbol, term_old(logic, t->a));
    substitution_set(t->work.arena, &entry, t->next->symbol, term_old(logic, t->next));
    assert_ptr_equal(term_substitute(logic, content, &entry), term_old(logic, content));
}

static void a_late_definition_reaches_the_old_version(void **state)
{
    Terms *t = *state;
    Symbol *size = symbol_new(t->logic, SYMBOL_STATIC, "size", type_int(t->logic));
    Symbol *old = symbol_old(t->logic, size);
    symbol_define(t->logic, size, t->i);
    assert_ptr_equal(old->definition, term_old(t->logic, t->i));
    assert_ptr_equal(symbol_old(t->logic, old), old);
}

static void shared_subterms_are_visited_once(void **state)
{
    Terms *t = *state;
    Term from_i = t->i;
    Term from_j = t->j;
    for (int depth = 0; depth < 200; depth++) {
        from_i = term_binary(t->logic, TERM_ADD, from_i, from_i);
        from_j = term_binary(t->logic, TERM_ADD, from_j, from_j);
    }
    SymbolList symbols = {0};
    term_symbols(t->work.arena, from_i, &symbols);
    assert_int_equal(symbols.count, 1);
    assert_false(term_mentions(from_i, t->j->symbol));
    assert_ptr_equal(term_substitute_one(t->logic, from_i, t->i->symbol, t->j), from_j);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMS_TEST(equal_terms_are_one),
        TERMS_TEST(terms_are_one_across_a_freeze),
        TERMS_TEST(division_rounds_down),
        TERMS_TEST(numbers_that_overflow_are_not_folded),
        TERMS_TEST(junctions_are_flat_and_without_repeats),
        TERMS_TEST(only_the_location_just_written_is_read_back),
        TERMS_TEST(substitution_is_simultaneous),
        TERMS_TEST(substitution_avoids_capture),
        TERMS_TEST(a_binder_hides_its_variable),
        TERMS_TEST(abstract_variables_stay_folded),
        TERMS_TEST(a_late_definition_reaches_the_old_version),
        TERMS_TEST(shared_subterms_are_visited_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
