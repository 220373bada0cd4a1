/* MONA, Z3 and cvc5 against each other and against small heaps, on seeded random queries.
 * BOHNE_FORMULAS sets how many, and BOHNE_SEED the first seed. */
#include "logic/print.h"
#include "prove/portfolio.h"
#include "support/heap_problem.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { DEFAULT_FORMULAS = 100, SECONDS_EACH = 20 };

static uint64_t setting(const char *name, uint64_t otherwise)
{
    const char *value = getenv(name);
    return value ? strtoull(value, NULL, 10) : otherwise;
}

static Answer ask(Logic *logic, const char *prover, const Query *query)
{
    Options options = {0};
    Work work = {logic, logic_arena(logic), &options, .deadline = clock_now() + SECONDS_EACH};
    Portfolio *portfolio = portfolio_open(&work, (StringList){&prover, 1, 1});
    Answer answer = portfolio_ask(portfolio, query);
    portfolio_close(portfolio);
    if (work.prover_trouble && answer.reply.reason)
        print_message("%s\n", work.prover_trouble);
    return answer;
}

static void show(Logic *logic, uint64_t seed, const char *finding, const Query *query)
{
    print_message("seed %llu: %s\n", (unsigned long long)seed, finding);
    for (size_t i = 0; i <= query->hypotheses.count; i++) {
        bool is_goal = i == query->hypotheses.count;
        Term formula = is_goal ? query->goal : query->hypotheses.items[i];
        print_message("%s %s\n", is_goal ? "  |-" : "    ",
                      term_print(logic, logic_arena(logic), formula, NULL));
    }
}

typedef struct {
    size_t valid, missed_by_other, missed_by_mona, refuted, undecided, wrong;
} Tally;

static const char *contradiction(Answer mona, Answer other, bool fails_on_heap)
{
    if (fails_on_heap && mona.reply.is_valid)
        return "MONA proves what a heap refutes";
    if (fails_on_heap && other.reply.is_valid)
        return "an SMT solver proves what a heap refutes";
    if (mona.is_refuted && other.reply.is_valid)
        return "an SMT solver proves what MONA refutes";
    return mona.reply.is_valid && other.is_refuted ? "MONA proves what cvc5 refutes" : NULL;
}

static void judge(uint64_t seed, const char *other_prover, Tally *tally)
{
    Logic *logic = logic_new();
    HeapProblem problem = heap_problem_new(logic, seed);
    Query query = heap_problem_query(&problem);
    Answer mona = ask(logic, "mona", &query);
    query.effort = other_prover[0] == 'z' ? EFFORT_FULL : EFFORT_QUICK;
    Answer other = ask(logic, other_prover, &query);
    bool fails = heap_problem_refutes(&problem, &query, problem.backbone.count < 3 ? 4 : 3);
    const char *finding = contradiction(mona, other, fails);
    if (finding) {
        show(logic, seed, finding, &query);
        tally->wrong++;
    } else if (mona.reply.is_valid || other.reply.is_valid) {
        tally->valid++;
        tally->missed_by_other += !other.reply.is_valid;
        tally->missed_by_mona += !mona.reply.is_valid;
        if (!other.reply.is_valid && getenv("BOHNE_SHOW_MISSES"))
            show(logic, seed, "only MONA proves", &query);
    } else {
        tally->refuted += fails || mona.is_refuted;
        tally->undecided += !fails && !mona.is_refuted;
    }
    logic_free(logic);
}

static void compare_with(const char *other_prover, uint64_t count)
{
    Tally tally = {0};
    uint64_t first = setting("BOHNE_SEED", 1);
    for (uint64_t seed = first; seed < first + count; seed++)
        judge(seed, other_prover, &tally);
    print_message("%zu valid (%s missed %zu, mona %zu), %zu refuted, %zu undecided\n", tally.valid,
                  other_prover, tally.missed_by_other, tally.missed_by_mona, tally.refuted,
                  tally.undecided);
    assert_int_equal(tally.wrong, 0);
    assert_true(tally.valid - tally.missed_by_mona >= count / 10);
    assert_true(tally.valid - tally.missed_by_other >= count / 10);
    assert_true(tally.refuted >= count / 10);
}

static void mona_z3_and_small_heaps_agree(void **state)
{
    (void)state;
    compare_with("z3", setting("BOHNE_FORMULAS", DEFAULT_FORMULAS));
}

static void mona_cvc5_and_small_heaps_agree(void **state)
{
    (void)state;
    compare_with("cvc5", setting("BOHNE_FORMULAS", DEFAULT_FORMULAS) / 4);
}

/* With the whole heap given, MONA must find the value of any formula, true or false. */
static bool evaluates_rightly(uint64_t seed, size_t *proved)
{
    Logic *logic = logic_new();
    HeapProblem problem = heap_problem_new(logic, seed);
    Query query = {.effort = EFFORT_FULL, .is_batch = true};
    Structure *heap = heap_problem_pin(&problem, seed % 4, &query.hypotheses);
    Term formula = heap_problem_formula(&problem, (int)(seed % 3));
    Value value = 0;
    assert_true(structure_value(heap, formula, (Bindings){0}, &value));
    query.goal = value ? formula : term_not(logic, formula);
    Answer truth = ask(logic, "mona", &query);
    query.goal = term_not(logic, query.goal);
    Answer falsehood = ask(logic, "mona", &query);
    bool is_right = (truth.reply.is_valid || truth.reply.reason) && !falsehood.reply.is_valid;
    *proved += truth.reply.is_valid;
    if (!is_right)
        show(logic, seed, falsehood.reply.is_valid ? "MONA proves" : "MONA does not refute",
             &query);
    logic_free(logic);
    return is_right;
}

static void mona_evaluates_formulas_on_given_heaps(void **state)
{
    (void)state;
    uint64_t first = setting("BOHNE_SEED", 1);
    size_t wrong = 0;
    size_t proved = 0;
    uint64_t count = setting("BOHNE_FORMULAS", DEFAULT_FORMULAS) / 2;
    for (uint64_t i = 0; i < count; i++)
        wrong += !evaluates_rightly(first + i, &proved);
    print_message("%zu of %llu proved\n", proved, (unsigned long long)count);
    assert_int_equal(wrong, 0);
    assert_true(proved >= count - count / 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mona_z3_and_small_heaps_agree),
        cmocka_unit_test(mona_cvc5_and_small_heaps_agree),
        cmocka_unit_test(mona_evaluates_formulas_on_given_heaps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
