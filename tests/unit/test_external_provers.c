#include "prove/cross_check.h"
#include "prove/detect.h"
#include "prove/mona/mona.h"
#include "prove/smtlib/smtlib.h"
#include "support/terms.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static Term at_most(const Terms *t, Term left, Term right)
{
    return term_binary(t->logic, TERM_LESS_EQUAL, left, right);
}

static Term for_all(const Terms *t, Term premise, Term conclusion)
{
    return term_forall(t->logic, t->x->symbol, term_implies(t->logic, premise, conclusion));
}

static Query symmetry(const Terms *t)
{
    return terms_query(t, term_equal(t->logic, terms_read(t, t->next, t->b), t->a),
                       term_equal(t->logic, t->a, terms_read(t, t->next, t->b)), NULL);
}

static void each_piece_goes_to_the_prover_that_can_take_it(void **state)
{
    Terms *t = *state;
    Term shape = terms_reach(t, t->next, t->a, t->null);
    Term order = at_most(t, t->i, t->j);
    Query query = terms_query(t, term_and(t->logic, shape, order), terms_tree(t, t->next),
                              term_binary(t->logic, TERM_LESS, t->i, t->j), NULL);
    t->options.disabled[TECHNIQUE_FALLBACK] = true;
    terms_use(t, "mona", "cvc5");
    assert_string_equal(terms_prove(t, query).prover, "mona+cvc5");
    terms_use(t, "mona", NULL);
    assert_false(terms_prove(t, query).is_valid);
    terms_use(t, "cvc5", NULL);
    assert_false(terms_prove(t, query).is_valid);
    assert_int_equal(t->work.statistics.fallback_calls, 0);
    t->options.disabled[TECHNIQUE_FALLBACK] = false;
    assert_string_equal(terms_prove(t, query).prover, "fallback+cvc5");
    assert_int_equal(t->work.statistics.fallback_calls, 1);
}

static void a_model_comes_from_z3_wherever_it_is_listed(void **state)
{
    Terms *t = *state;
    Query query = terms_query(t, term_equal(t->logic, t->a, t->b), NULL);
    query.wants_model = true;
    terms_use(t, "mona", "z3");
    assert_non_null(terms_prove(t, query).model);
}

static void back_pointers_are_eliminated(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term successor = terms_read(t, t->next, t->x);
    Term links = for_all(t, term_differ(logic, successor, t->null),
                         term_equal(logic, terms_read(t, t->prev, successor), t->x));
    Term goal = terms_reach(t, t->next, t->a, terms_read(t, t->prev, t->b));
    Query query =
        terms_query(t, goal, terms_tree(t, t->next), links, terms_reach(t, t->next, t->a, t->b),
                    term_differ(logic, t->b, t->null), term_differ(logic, t->a, t->b), NULL);
    terms_use(t, "mona", NULL);
    assert_true(terms_prove(t, query).is_valid);
    query.goal = terms_reach(t, t->prev, t->b, t->a);
    assert_true(terms_prove(t, query).is_valid);
    query.goal = terms_reach(t, t->prev, t->a, t->b);
    assert_false(terms_prove(t, query).is_valid);
    query.goal = goal;
    query.hypotheses.count--;
    assert_false(terms_prove(t, query).is_valid);
}

static void a_skip_pointer_is_any_value_that_its_constraint_allows(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term skip = terms_read(t, t->prev, t->x);
    Term ahead = term_forall(logic, t->y->symbol,
                             for_all(t, term_equal(logic, skip, t->y),
                                     terms_reach(t, t->next, terms_read(t, t->next, t->x), t->y)));
    Term once = terms_read(t, t->prev, t->a);
    Term twice = terms_read(t, t->prev, once);
    Query query =
        terms_query(t, terms_reach(t, t->next, t->a, twice), terms_tree(t, t->next), ahead, NULL);
    terms_use(t, "mona", NULL);
    assert_true(terms_prove(t, query).is_valid);
    query.goal = term_equal(logic, once, terms_read(t, t->next, t->a));
    assert_false(terms_prove(t, query).is_valid);
}

/* The step to the successor is all that MONA knows of the keys, and it takes induction. */
static void an_arithmetic_test_is_a_set_to_mona(void **state)
{
    Terms *t = *state;
    Term is_small = at_most(t, terms_read(t, t->data, t->x), t->i);
    Term next_is_small = at_most(t, terms_read(t, t->data, terms_read(t, t->next, t->x)), t->i);
    Query query = terms_query(t, at_most(t, terms_read(t, t->data, t->b), t->i),
                              terms_tree(t, t->next), for_all(t, is_small, next_is_small),
                              at_most(t, terms_read(t, t->data, t->a), t->i),
                              terms_reach(t, t->next, t->a, t->b), NULL);
    terms_use(t, "mona", NULL);
    assert_true(terms_prove(t, query).is_valid);
    query.goal = at_most(t, terms_read(t, t->data, t->b), t->j);
    assert_false(terms_prove(t, query).is_valid);
}

static void what_mona_cannot_express_proves_nothing(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term ordered = at_most(t, terms_read(t, t->data, t->x), terms_read(t, t->data, t->y));
    Term same = term_equal(logic, t->x, t->y);
    Term bodies[] = {ordered, term_not(logic, ordered), term_equal(logic, ordered, same),
                     term_if(logic, ordered, same, terms_reach(t, t->next, t->x, t->y))};
    terms_use(t, "mona", NULL);
    for (size_t i = 0; i < COUNT_OF(bodies); i++) {
        Term all = term_forall(logic, t->x->symbol, term_forall(logic, t->y->symbol, bodies[i]));
        Term tree = terms_tree(t, t->next);
        assert_false(terms_prove(t, terms_query(t, all, tree, NULL)).is_valid);
        if (i != 1)
            assert_false(
                terms_prove(t, terms_query(t, term_false(logic), tree, all, NULL)).is_valid);
    }
}

static void cvc5_divides_as_the_logic_does(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    static const int64_t divisors[] = {-2, 0, 2};
    terms_use(t, "cvc5", NULL);
    for (size_t i = 0; i < 2 * COUNT_OF(divisors); i++) {
        TermKind kind = i % 2 ? TERM_DIV : TERM_MOD;
        Term divisor = term_number(logic, divisors[i / 2]);
        Term dividend = term_number(logic, -7);
        Term goal = term_equal(logic, term_binary(logic, kind, t->i, divisor),
                               term_binary(logic, kind, dividend, divisor));
        Query query =
            terms_query(t, goal, at_most(t, t->i, dividend), at_most(t, dividend, t->i), NULL);
        assert_true(terms_prove(t, query).is_valid);
    }
}

static void names_are_never_syntax(void **state)
{
    Terms *t = *state;
    t->a->symbol->name = "x) (assert false) ; \xc3\xa9";
    t->b->symbol->name = "9 all1|";
    Query query = symmetry(t);
    for (int i = 0; i < 2; i++) {
        terms_use(t, i ? "mona" : "cvc5", NULL);
        assert_true(terms_prove(t, query).is_valid);
        Reply reply = terms_prove(t, terms_query(t, query.goal, NULL));
        assert_false(reply.is_valid);
        assert_null(reply.reason);
    }
}

static void a_broken_prover_costs_a_reason_that_names_it(void **state)
{
    Terms *t = *state;
    static const char *const fakes[][2] = {
        {"./no-such-prover", "was not found"},
        {"sh -c 'kill -SEGV $$'", "crashed"},
        {"sh -c 'exit 3'", "exit code 3"},
        {"sh -c 'echo valid, I suppose'", "valid, I suppose"},
        {"sh -c 'echo \"*** out of memory\"; exit 1'", "ran out of memory"},
        {"sh -c 'echo Formula is valid; echo unsat; exit 1'", "gave no answer"},
        {"sh -c 'yes unsat'", "wrote without end"},
        {"sh -c 'sleep 100'", "ran out of time"},
    };
    t->options.disabled[TECHNIQUE_FALLBACK] = true;
    for (size_t i = 0; i < 2 * COUNT_OF(fakes); i++) {
        t->options.mona_command = t->options.smt_command = fakes[i / 2][0];
        t->work.prover_trouble = NULL;
        t->work.deadline = clock_now() + (strstr(fakes[i / 2][0], "sleep") ? 1 : 100);
        terms_use(t, i % 2 ? "mona" : "cvc5", NULL);
        Reply reply = terms_prove(t, symmetry(t));
        assert_false(reply.is_valid);
        assert_non_null(reply.reason);
        assert_non_null(strstr(reply.reason, fakes[i / 2][1]));
        assert_non_null(strstr(reply.reason, i % 2 ? "mona" : (i ? "sh" : "no-such-prover")));
        assert_ptr_equal(t->work.prover_trouble, reply.reason);
    }
}

static void the_next_prover_takes_over_from_a_broken_one(void **state)
{
    Terms *t = *state;
    t->options.mona_command = "false";
    terms_use(t, "mona", "cvc5");
    assert_string_equal(terms_prove(t, symmetry(t)).prover, "cvc5");
    ProverStatusList statuses = detect_provers(t->work.arena, &t->options);
    assert_int_equal(statuses.count, 3);
    for (size_t i = 0; i < statuses.count; i++)
        assert_int_equal(statuses.items[i].trouble != NULL,
                         strcmp(statuses.items[i].name, "mona") == 0);
}

static void another_solver_can_take_the_place_of_cvc5(void **state)
{
    Terms *t = *state;
    t->options.smt_command = "z3 -in";
    terms_use(t, "cvc5", NULL);
    assert_string_equal(terms_prove(t, symmetry(t)).prover, "z3");
}

static Finding read_as_smtlib(const char *output)
{
    return smtlib_read(output, strlen(output));
}

static void a_verdict_after_an_error_does_not_count(void **state)
{
    (void)state;
    assert_int_equal(read_as_smtlib("unsat\n\"end of answer\"\n"), FINDING_CONTRADICTORY);
    assert_int_equal(read_as_smtlib("(error \"x\")\nunsat\nend of answer\n"), FINDING_NONSENSE);
    assert_int_equal(read_as_smtlib("sat\nunsat\nend of answer\n"), FINDING_NONSENSE);
    assert_int_equal(read_as_smtlib("unsatisfied\nend of answer\n"), FINDING_NONSENSE);
    const char *error = "Error in line 2 near 'Formula is valid\n";
    assert_int_equal(mona_read(error, strlen(error)), FINDING_NONSENSE);
}

static void a_second_opinion_disputes_only_what_it_took_exactly(void **state)
{
    Terms *t = *state;
    CrossCheck *check = cross_check_open(&t->work);
    Term tree = terms_tree(t, t->next);
    Query query = terms_query(t, terms_reach(t, t->next, t->a, t->null), tree, NULL);
    assert_int_equal(cross_check(check, &query, "z3").kind, OPINION_CONFIRMED);
    assert_string_equal(cross_check(check, &query, "mona").prover, "z3");
    query.goal = terms_reach(t, t->next, t->a, t->b);
    assert_int_equal(cross_check(check, &query, "z3").kind, OPINION_DISPUTED);
    query = terms_query(t, query.goal, tree, terms_reach(t, t->prev, t->a, t->b), NULL);
    assert_int_equal(cross_check(check, &query, "z3+cvc5").kind, OPINION_NONE);
    cross_check_close(check);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMS_TEST(each_piece_goes_to_the_prover_that_can_take_it),
        TERMS_TEST(a_model_comes_from_z3_wherever_it_is_listed),
        TERMS_TEST(back_pointers_are_eliminated),
        TERMS_TEST(a_skip_pointer_is_any_value_that_its_constraint_allows),
        TERMS_TEST(an_arithmetic_test_is_a_set_to_mona),
        TERMS_TEST(what_mona_cannot_express_proves_nothing),
        TERMS_TEST(cvc5_divides_as_the_logic_does),
        TERMS_TEST(names_are_never_syntax),
        TERMS_TEST(a_broken_prover_costs_a_reason_that_names_it),
        TERMS_TEST(the_next_prover_takes_over_from_a_broken_one),
        TERMS_TEST(another_solver_can_take_the_place_of_cvc5),
        TERMS_TEST(a_verdict_after_an_error_does_not_count),
        TERMS_TEST(a_second_opinion_disputes_only_what_it_took_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
