/* Division by a variable reaches Z3 in two stages, and neither may prove a wrong value. */
#include "support/terms.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

enum { LARGEST_DIVIDEND = 7, LARGEST_DIVISOR = 3 };

/* Bounds on both sides, so that no simplifier puts the number in the variable's place. */
static Term pinned(const Terms *t, Term variable, int64_t value)
{
    Logic *logic = t->logic;
    return term_and(logic, term_binary(logic, TERM_LESS, term_number(logic, value - 1), variable),
                    term_binary(logic, TERM_LESS, variable, term_number(logic, value + 1)));
}

static void check_value(Terms *t, TermKind kind, int64_t dividend, int64_t divisor)
{
    Logic *logic = t->logic;
    Term value =
        term_binary(logic, kind, term_number(logic, dividend), term_number(logic, divisor));
    assert_int_equal(value->kind, TERM_NUMBER);
    Term is_right = term_equal(logic, term_binary(logic, kind, t->i, t->j), value);
    Query query =
        terms_query(t, is_right, pinned(t, t->i, dividend), pinned(t, t->j, divisor), NULL);
    assert_true(terms_prove(t, query).is_valid);
    query.goal = term_not(logic, is_right);
    assert_false(terms_prove(t, query).is_valid);
    query.effort = EFFORT_NORMAL;
    assert_false(terms_prove(t, query).is_valid);
}

static void small_quotients_and_remainders_are_right(void **state)
{
    Terms *t = *state;
    terms_use(t, "z3", NULL);
    for (int64_t divisor = -LARGEST_DIVISOR; divisor <= LARGEST_DIVISOR; divisor++) {
        for (int64_t dividend = -LARGEST_DIVISOR; divisor && dividend <= LARGEST_DIVIDEND;
             dividend++) {
            check_value(t, TERM_DIV, dividend, divisor);
            check_value(t, TERM_MOD, dividend, divisor);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TERMS_TEST(small_quotients_and_remainders_are_right)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
