/* The store of lemmas, the choice of a clause, and problems with more than loop heads in them. */
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "infer/learn/generalise.h"
#include "infer/learn/learn.h"
#include "infer/learn/mutate_state.h"
#include "infer/lemmas.h"
#include "logic/eval/store.h"
#include "support/sample.h"

static const char fill[] = "class C { static void m(int[] a)\n"
                           "/*: requires \"a ~= null\" modifies \"Array.arrayState\"\n"
                           "    ensures \"ALL k. 0 <= k & k < a..Array.length --> a.[k] = 7\" */\n"
                           "{ for (int i = 0; i < a.length; i++) a[i] = 7; } }";

typedef struct {
    Sample *sample;
    Options options;
    Work work;
    Specifications *specifications;
    Explorer *explorers[2];
    Problem *problem;
} Fixture;

static Fixture *open_program(const char *java)
{
    Sample *sample = sample_load(java);
    Fixture *fixture = NEW(sample->arena, Fixture);
    fixture->sample = sample;
    fixture->work = (Work){.logic = sample->logic,
                           .arena = sample->arena,
                           .options = &fixture->options,
                           .deadline = INFINITY};
    fixture->specifications = specifications_new(sample->arena, sample->program);
    fixture->problem = problem_new(&fixture->work, provers_open(&fixture->work, false));
    return fixture;
}

/* The unknowns of the method, from its entry on. */
static Unknown **add_method(Fixture *fixture, const char *name)
{
    Problem *problem = fixture->problem;
    const Graph *graph =
        graph_build(&fixture->work, fixture->specifications, sample_method(fixture->sample, name));
    Explorer *explorer = explorer_new(&fixture->work, fixture->specifications, graph);
    fixture->explorers[problem->samplers.count] = explorer;
    size_t first = problem_add_graph(problem, graph, explorer);
    return problem->unknowns.items + first;
}

static void close_program(Fixture *fixture)
{
    problem_free(fixture->problem);
    provers_close(fixture->problem->provers);
    explorer_free(fixture->explorers[0]);
    explorer_free(fixture->explorers[1]);
    sample_free(fixture->sample);
}

static Lemma *add(Fixture *fixture, Unknown *unknown, const char *formula)
{
    return lemmas_add(fixture->problem, unknown, sample_term(fixture->sample, "C.m", formula), 0);
}

static void prove_from(Lemma *lemma, Lemma **uses, size_t count)
{
    for (size_t i = 0; i < lemma->arrivals.count; i++) {
        lemma->arrivals.items[i]->is_proved = true;
        lemma->arrivals.items[i]->uses = (LemmaList){uses, count, count};
    }
}

static bool holds(Structure *state, Term formula)
{
    Value truth = 0;
    assert_true(structure_value(state, formula, (Bindings){0}, &truth));
    return truth;
}

static void test_lemmas_that_rest_on_each_other_are_proved_for_good(void **unused)
{
    (void)unused;
    Fixture *fixture = open_program(fill);
    Unknown *loop = add_method(fixture, "C.m")[1];
    Lemma *pair[] = {add(fixture, loop, "0 <= i"), add(fixture, loop, "i <= a..Array.length")};
    Lemma *open = add(fixture, loop, "i < 3");
    Lemma *built = add(fixture, loop, "i < 4");
    assert_null(add(fixture, loop, "i < 4"));
    prove_from(pair[0], pair, 2);
    prove_from(pair[1], pair, 2);
    prove_from(built, &open, 1);
    lemmas_review(fixture->problem);
    assert_true(pair[0]->is_proved && pair[1]->is_proved && !built->is_proved);
    lemmas_drop(open);
    assert_false(built->arrivals.items[0]->is_proved);
    lemmas_drop(pair[0]);
    lemmas_drop_candidates(fixture->problem);
    assert_int_equal(loop->lemmas.count, 2);
    assert_true(!pair[0]->is_dropped && built->is_dropped);
    close_program(fixture);
}

static void test_a_run_refutes_a_false_candidate(void **unused)
{
    (void)unused;
    Fixture *fixture = open_program(fill);
    Unknown *loop = add_method(fixture, "C.m")[1];
    const Lemma *right = add(fixture, loop, "0 <= i");
    const Lemma *wrong = add(fixture, loop, "i < 12");
    assert_int_equal(problem_draw_examples(fixture->problem, 300), 1);
    assert_true(wrong->is_dropped && !right->is_dropped);
    close_program(fixture);
}

static void test_a_clause_excludes_a_mutated_state_and_no_reachable_one(void **unused)
{
    (void)unused;
    Fixture *fixture = open_program(fill);
    Unknown **unknowns = add_method(fixture, "C.m");
    Unknown *loop = unknowns[1];
    problem_draw_examples(fixture->problem, 100);
    unknown_fill_pool(fixture->problem, loop, PLAIN_ATOM + STEP);
    Random random = {0};
    Mutator mutator = {loop->examples.reachable, .tasks = unknowns[2]->incoming.items[0]->tasks,
                       .tries = MOST_TRIES, .random = &random};
    MutatedState mutated = mutate_state(fixture->work.arena, mutator);
    assert_false(holds(mutated.state, mutated.task->goal));
    Generaliser *generaliser = generaliser_new(loop);
    Preference preference = {.relevant = loop->location->live,
                             .tests = mutated.task->rule->command->guard,
                             .is_sure = true};
    Cti *cti = cti_new(generaliser, (State){.structure = mutated.state});
    Candidate clause = generalise(generaliser, cti, preference, DEAREST_ATOM);
    assert_false(holds(mutated.state, clause.formula));
    assert_null(examples_refute(&loop->examples, clause.formula));
    cti = cti_new(generaliser, (State){.structure = loop->examples.reachable.items[0]});
    assert_null(generalise(generaliser, cti, preference, DEAREST_ATOM).formula);
    close_program(fixture);
}

static void test_the_pool_is_cut_by_price(void **unused)
{
    (void)unused;
    Fixture *fixture = open_program(fill);
    Unknown *loop = add_method(fixture, "C.m")[1];
    Term bound = sample_term(fixture->sample, "C.m", "i < 0");
    unknown_fill_pool(fixture->problem, loop, CHEAPEST_ATOM);
    size_t few = loop->pool->atoms.count;
    for (size_t i = 0; i < few; i++)
        assert_in_range(loop->pool->atoms.items[i].cost, 0, CHEAPEST_ATOM);
    assert_non_null(pool_find(loop->pool, bound));
    unknown_fill_pool(fixture->problem, loop, DEAREST_ATOM);
    assert_true(loop->pool->atoms.count > few);
    close_program(fixture);
}

/* `user` owes `0 <= n`, and knows only that `n` is some value that `i` has at the loop of `m`. */
static void test_a_premise_carries_a_lemma_to_another_method(void **unused)
{
    (void)unused;
    Fixture *fixture = open_program(
        "class C { static int m(int k) { int i = 0; while (i < k) i += 2; return i; }\n"
        "static void user(int n) { assert n >= 0; } }");
    Unknown *loop = add_method(fixture, "C.m")[1];
    Unknown *entry = add_method(fixture, "C.user")[0];
    fixture->options.disabled[TECHNIQUE_SEARCH] = true;
    Command view = {0};
    substitution_set(fixture->work.arena, &view.update,
                     sample_term(fixture->sample, "C.m", "i")->symbol,
                     sample_term(fixture->sample, "C.user", "n"));
    Rule *checks = entry->outgoing.items[0];
    rule_add_premise(fixture->problem, checks, (Premise){loop, &view});
    assert_null(learn(fixture->problem, false));
    assert_true(checks->tasks.items[0]->is_proved);
    TermList solution = lemmas_solution(&fixture->work, loop);
    assert_int_equal(solution.count, 1);
    assert_string_equal(sample_print(fixture->sample, "C.m", solution.items[0]), "0 <= i");
    close_program(fixture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_lemmas_that_rest_on_each_other_are_proved_for_good),
        cmocka_unit_test(test_a_run_refutes_a_false_candidate),
        cmocka_unit_test(test_a_clause_excludes_a_mutated_state_and_no_reachable_one),
        cmocka_unit_test(test_the_pool_is_cut_by_price),
        cmocka_unit_test(test_a_premise_carries_a_lemma_to_another_method),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
