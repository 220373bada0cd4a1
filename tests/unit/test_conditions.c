/* The condition generator against invariants that are wrong, as a faulty inference might give. */
#include "logic/unfold.h"
#include "verify/conditions.h"
#include "verify/schedule/selection.h"

#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

enum { ENTRY, LOOP, RETURN, LOCATIONS };

/* At the loop, y lags one behind x, and z one behind y. */
static const char program[] = "class A {\n"
                              "  static int f(int n) /*: ensures \"%s\" */ {\n"
                              "    int x = 0, y = 0, z = 0;\n"
                              "    while (x < n) { z = y; y = x; x = x + 1; }\n"
                              "    return z;\n"
                              "  }\n"
                              "}\n";

typedef struct {
    Session *session;
    Options options;
    Work work;
    const Graph *graph;
    TermList invariants[LOCATIONS];
    Proof proof;
} Fixture;

static void load_text(Fixture *fixture, Session *session, const char *text)
{
    session_add_text(session, "A.java", text, strlen(text));
    assert_true(session_load(session));
    *fixture = (Fixture){session, .work = {session->logic, session->arena, &fixture->options,
                                           .deadline = clock_now() + 300}};
    Method *method = select_methods(session, &(Selection){0}).items[0];
    fixture->graph = graph_build(&fixture->work, session->specifications, method);
    assert_int_equal(fixture->graph->locations.count, LOCATIONS);
}

static void load(Fixture *fixture, const char *postcondition)
{
    Session *session = session_new();
    load_text(fixture, session, arena_format(session->arena, program, postcondition));
}

/* "0 <= name" or "name <= 0". */
static Term sign(Fixture *fixture, const char *name, bool is_positive)
{
    Logic *logic = fixture->work.logic;
    SymbolList variables = fixture->graph->locations.items[LOOP]->variables;
    size_t i = 0;
    while (strcmp(variables.items[i]->name, name) != 0)
        assert_true(++i < variables.count);
    Term sides[] = {variables.items[i]->term, term_number(logic, 0)};
    return term_binary(logic, TERM_LESS_EQUAL, sides[is_positive], sides[!is_positive]);
}

static void suggest(Fixture *fixture, size_t location, Term conjunct)
{
    PUSH(fixture->work.arena, &fixture->invariants[location], conjunct);
}

/* Returns how many of the loop's conjuncts are kept. */
static size_t check(Fixture *fixture, bool is_complete)
{
    Provers *provers = provers_open(&fixture->work, true);
    fixture->proof =
        prove_method(&fixture->work, provers, fixture->graph,
                     (Attempt){fixture->invariants, .effort = EFFORT_NORMAL, .goes_on = true});
    provers_close(provers);
    assert_int_equal(fixture->proof.is_complete, is_complete);
    return fixture->proof.invariants[LOOP].count;
}

static void inductive_conjuncts_outlast_a_wrong_one(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, "result >= 0");
    assert_int_equal(check(&fixture, false), 0);
    suggest(&fixture, LOOP, sign(&fixture, "z", true));
    suggest(&fixture, LOOP, sign(&fixture, "x", false));
    suggest(&fixture, LOOP, sign(&fixture, "y", true));
    assert_int_equal(check(&fixture, false), 0);
    suggest(&fixture, LOOP, sign(&fixture, "x", true));
    assert_int_equal(check(&fixture, true), 3);
    session_free(fixture.session);
}

static void what_rested_on_a_dropped_conjunct_is_dropped(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, "result <= 0");
    suggest(&fixture, LOOP, sign(&fixture, "z", false));
    suggest(&fixture, LOOP, sign(&fixture, "y", false));
    suggest(&fixture, LOOP, sign(&fixture, "x", false));
    assert_int_equal(check(&fixture, false), 0);
    session_free(fixture.session);
}

static void falsehood_is_assumed_nowhere(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, "result <= 0");
    for (size_t location = 0; location < LOCATIONS; location++) {
        suggest(&fixture, location, term_false(fixture.work.logic));
        assert_int_equal(check(&fixture, false), 0);
        assert_int_equal(fixture.proof.invariants[location].count, 0);
    }
    session_free(fixture.session);
}

/* Were the choice the same in each round, "z is 0 or it is true" would be inductive. */
static void an_input_is_not_the_same_in_every_round(void **state)
{
    (void)state;
    Fixture fixture;
    load_text(&fixture, session_new(),
              "class A { static void f(int n) /*: ensures \"True\" */ { int z = 0;\n"
              "  while (n > 0) { if (CHOOSE()) z = 1; else assert z <= 0; } } }\n");
    Logic *logic = fixture.work.logic;
    const Location *loop = fixture.graph->locations.items[LOOP];
    SymbolList symbols = {0};
    term_symbols(fixture.work.arena, term_all(logic, loop->checks.items[0].path), &symbols);
    size_t i = 0;
    while (symbols.items[i]->kind != SYMBOL_CONSTANT)
        assert_true(++i < symbols.count);
    suggest(&fixture, LOOP, term_or(logic, sign(&fixture, "z", false), symbols.items[i]->term));
    assert_int_equal(check(&fixture, false), 0);
    session_free(fixture.session);
}

/* No command changes the predicate that stands for S, but the provers take it for S. */
static void a_conjunct_in_the_provers_own_terms_is_dropped(void **state)
{
    (void)state;
    Fixture fixture;
    load_text(&fixture, session_new(),
              "class A { /*: static ghost specvar S :: objset */\n"
              "  static void f(int n) /*: requires \"null ~: S\" */ {\n"
              "  while (n > 0) { /*: assert \"null ~: S\" */ /*: S := \"{null}\" */ } } }\n");
    Term claim = fixture.graph->locations.items[LOOP]->checks.items[0].claim.formula;
    suggest(&fixture, LOOP, term_first_order(fixture.work.logic, claim));
    assert_int_equal(check(&fixture, false), 0);
    session_free(fixture.session);
}

static void nothing_is_proved_after_the_deadline(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, "result <= 0");
    fixture.work.deadline = 0;
    assert_int_equal(check(&fixture, false), 0);
    session_free(fixture.session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inductive_conjuncts_outlast_a_wrong_one),
        cmocka_unit_test(what_rested_on_a_dropped_conjunct_is_dropped),
        cmocka_unit_test(falsehood_is_assumed_nowhere),
        cmocka_unit_test(an_input_is_not_the_same_in_every_round),
        cmocka_unit_test(a_conjunct_in_the_provers_own_terms_is_dropped),
        cmocka_unit_test(nothing_is_proved_after_the_deadline),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
