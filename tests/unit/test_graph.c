/* The shape of the guarded commands, on which the speed of the provers and the inference rests. */
#include "base/text.h"
#include "ir/commands/graph.h"
#include "support/sample.h"

#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

enum { ENTRY, LOOP };

typedef struct {
    Sample *sample;
    Options options;
    Work work;
    Specifications *specifications;
    const char *method;
    const Graph *graph;
} Fixture;

static void build(Fixture *fixture, const char *method)
{
    fixture->method = method;
    fixture->graph = graph_build(&fixture->work, fixture->specifications,
                                 sample_method(fixture->sample, method));
}

static void load(Fixture *fixture, const char *java, const char *method)
{
    Sample *sample = sample_load(java);
    *fixture = (Fixture){sample, .work = {sample->logic, sample->arena, &fixture->options},
                         .specifications = specifications_new(sample->arena, sample->program)};
    build(fixture, method);
}

static const Location *at(const Fixture *fixture, size_t index)
{
    return fixture->graph->locations.items[index];
}

static const Location *at_return(const Fixture *fixture)
{
    return at(fixture, fixture->graph->locations.count - 1);
}

static Term term(Fixture *fixture, const char *text)
{
    return sample_term(fixture->sample, fixture->method, text);
}

static bool has(Fixture *fixture, TermList facts, const char *text)
{
    return term_listed(facts, term(fixture, text));
}

static bool mentions(Fixture *fixture, TermList facts, const char *name)
{
    return term_mentions(term_all(fixture->work.logic, facts), term(fixture, name)->symbol);
}

static bool lists(Fixture *fixture, SymbolList symbols, const char *name)
{
    return symbol_listed(symbols, term(fixture, name)->symbol);
}

/* How many terms it takes to build a method with this many branches in a row. */
static size_t cost_of_branches(size_t branches, bool is_in_loop, size_t *commands)
{
    Arena *arena = arena_new();
    Text java = {.arena = arena};
    text_add(&java, "class A { static int f(int[] a, int n) { int sum = 0;");
    text_add(&java, is_in_loop ? "while (n-- > 0) {" : "{");
    for (size_t i = 0; i < branches; i++)
        text_format(&java, "if (a[%zu] > n) sum += %zu; else a[%zu] = sum;", i, i, i);
    text_add(&java, "} return sum; } }");
    Fixture fixture;
    load(&fixture, text_string(&java), "A.f");
    size_t terms = term_number(fixture.work.logic, -123456789)->id;
    *commands = fixture.graph->commands.count;
    sample_free(fixture.sample);
    arena_free(arena);
    return terms;
}

static void few_paths_stay_apart_and_many_cost_linear_space(void **state)
{
    (void)state;
    size_t commands = 0;
    cost_of_branches(3, false, &commands);
    assert_int_equal(commands, 8);
    for (int is_in_loop = 0; is_in_loop < 2; is_in_loop++) {
        size_t thirty = cost_of_branches(30, is_in_loop, &commands);
        size_t ninety = cost_of_branches(90, is_in_loop, &commands);
        assert_true(commands <= 3);
        assert_true(ninety <= 3 * thirty);
    }
}

static void repeated_tests_and_checks_add_nothing(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture,
         "class A { A next; static int f(A a, boolean b) { int n = 0;"
         " if (b) n++; if (!b) n--; a.next = a; a.next = null; return n; } }",
         "A.f");
    assert_int_equal(fixture.graph->commands.count, 2);
    assert_int_equal(at(&fixture, ENTRY)->checks.count, 2);
    assert_int_equal(fixture.graph->obligations.count, 2);
    const Command *command = fixture.graph->commands.items[1];
    assert_ptr_equal(command_pull(fixture.work.logic, command, term(&fixture, "n")),
                     term(&fixture, "1"));
    assert_ptr_equal(command_wlp(fixture.work.logic, command, term(&fixture, "n = 2")),
                     term(&fixture, "b & a ~= null --> False"));
    sample_free(fixture.sample);
}

static const char nodes[] =
    "class Node { Node next; Node other; }\n"
    "class A { static Node first;\n"
    "  static Node second() { return first.next; }\n"
    "  static void push() { Node n = new Node(); n.next = first; first = n; }\n"
    "  static Node cast(Object o) { return (Node) o; } }";

static void the_background_is_about_what_the_method_uses(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, nodes, "A.second");
    assert_int_equal(at(&fixture, ENTRY)->background.count, 1);
    assert_true(has(&fixture, at(&fixture, ENTRY)->background, "null..next = null"));
    build(&fixture, "A.push");
    assert_true(has(&fixture, at(&fixture, ENTRY)->background, "first : Object.alloc"));
    assert_false(mentions(&fixture, at(&fixture, ENTRY)->background, "Node"));
    assert_false(mentions(&fixture, at(&fixture, ENTRY)->background, "Node.other"));
    build(&fixture, "A.cast");
    assert_true(has(&fixture, at(&fixture, ENTRY)->background, "null : Node"));
    sample_free(fixture.sample);
}

static const char counting[] =
    "class A { public static int limit, total, spare;\n"
    "  static int f(int n) /*: requires \"n > 0 & limit > n\" modifies total\n"
    "                          ensures \"result >= old total & total >= old spare\" */ {\n"
    "    int twice = 2 * n, unused = 1, dead = 0;\n"
    "    while /*: inv \"n >= 0\" */ (n > 0) { dead = n; total += dead; n--; }\n"
    "    return twice > limit ? total : 0; } }";

static void a_loop_knows_what_it_does_not_write(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, counting, "A.f");
    const Location *loop = at(&fixture, LOOP);
    assert_true(has(&fixture, loop->known, "limit > old n"));
    assert_true(has(&fixture, loop->known, "twice = 2 * old n"));
    assert_false(mentions(&fixture, loop->known, "n"));
    assert_false(mentions(&fixture, loop->known, "total"));
    assert_true(lists(&fixture, loop->written, "total"));
    assert_false(lists(&fixture, loop->written, "twice"));
    assert_true(lists(&fixture, loop->changed, "twice"));
    assert_true(has(&fixture, loop->conditions, "n > 0"));
    assert_true(has(&fixture, loop->conditions, "twice > limit"));
    assert_ptr_equal(at_return(&fixture)->goals.items[1].formula, term(&fixture, "total >= spare"));
    sample_free(fixture.sample);
}

static void only_what_can_matter_is_live(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, counting, "A.f");
    const char *live[] = {"n", "twice", "total", "old total", "spare", "limit"};
    for (size_t i = 0; i < COUNT_OF(live); i++)
        assert_true(lists(&fixture, at(&fixture, LOOP)->live, live[i]));
    assert_false(lists(&fixture, at(&fixture, LOOP)->live, "unused"));
    assert_false(lists(&fixture, at(&fixture, LOOP)->live, "dead"));
    assert_true(lists(&fixture, at(&fixture, LOOP)->variables, "dead"));
    sample_free(fixture.sample);
}

static void hints_can_be_ignored(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, counting, "A.f");
    assert_int_equal(at(&fixture, LOOP)->goals.count, 1);
    fixture.options.ignore_hints = true;
    build(&fixture, "A.f");
    assert_int_equal(at(&fixture, LOOP)->goals.count, 0);
    sample_free(fixture.sample);
}

static const char store[] =
    "class Store { private static int count, other; public static int shown;\n"
    "  /*: public static specvar size :: int; vardefs \"size == count\";\n"
    "      invariant \"count >= 0\"; invariant \"other >= 0\"; */\n"
    "  public static void add() /*: modifies size ensures \"size > old size\" */ {\n"
    "    count++; shown++; shown--; }\n"
    "  private static int helper() { return count; }\n"
    "  private static void unused() { }\n"
    "  public static int get() { return helper(); }\n"
    "  static int fall(int n) { return n > 0 ? fall(n - 1) : 0; } }\n"
    "class Client { static void twice() /*: modifies \"Store.size\" */ {\n"
    "  Store.add(); Store.add(); Store.fall(2); } }";

static void goals_come_in_order_and_without_what_is_undisturbed(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, store, "Store.add");
    ClaimList goals = at_return(&fixture)->goals;
    assert_int_equal(goals.count, 3);
    assert_int_equal(goals.items[0].obligation->kind, OBLIGATION_POSTCONDITION);
    assert_ptr_equal(goals.items[1].formula, term(&fixture, "count >= 0"));
    assert_int_equal(goals.items[2].obligation->kind, OBLIGATION_FRAME);
    assert_int_equal(fixture.graph->obligations.count, 4);
    assert_null(graph_client_view(&fixture.work, fixture.specifications, fixture.graph));
    sample_free(fixture.sample);
}

static void a_client_sees_no_representation(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, store, "Client.twice");
    assert_int_equal(at(&fixture, ENTRY)->checks.count, 0);
    const Graph *view = graph_client_view(&fixture.work, fixture.specifications, fixture.graph);
    assert_non_null(view);
    fixture.method = "Store.add";
    assert_true(mentions(&fixture, at(&fixture, ENTRY)->known, "count"));
    assert_false(mentions(&fixture, view->locations.items[ENTRY]->known, "count"));
    TermList guard = view->commands.items[0]->guard;
    assert_false(mentions(&fixture, guard, "count"));
    assert_true(mentions(&fixture, without_stand_ins(&fixture.work, guard), "size"));
    sample_free(fixture.sample);
}

static void helpers_are_verified_only_where_they_are_inlined(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture, store, "Store.add");
    MethodList methods = methods_to_verify(fixture.specifications);
    Text names = {.arena = fixture.sample->arena};
    for (size_t i = 0; i < methods.count; i++)
        if (methods.items[i]->kind == METHOD_PLAIN)
            text_format(&names, "%s ", methods.items[i]->name);
    assert_string_equal(text_string(&names),
                        "Store.add Store.unused Store.get Store.fall Client.twice ");
    assert_int_equal(methods.count, 6);
    sample_free(fixture.sample);
}

static void an_unsupported_callee_matters_only_without_a_contract(void **state)
{
    (void)state;
    Fixture fixture;
    load(&fixture,
         "class A { static int bare(int n) { return new int[n][n][n][n].length; }\n"
         "  static int told(int n) /*: ensures \"result > 0\" */ { return new "
         "int[n][n][n][n].length; "
         "}\n"
         "  static int f() { return bare(1); }\n"
         "  static int g() { return told(1); } }",
         "A.f");
    assert_non_null(strstr(fixture.graph->unsupported, "A.bare"));
    assert_non_null(strstr(fixture.graph->unsupported, "line 3"));
    build(&fixture, "A.g");
    assert_null(fixture.graph->unsupported);
    AssumptionList trusted = fixture.graph->assumptions;
    assert_non_null(strstr(trusted.items[trusted.count - 1].text, "A.told"));
    sample_free(fixture.sample);
}

static void inlining_that_explodes_is_refused(void **state)
{
    (void)state;
    Arena *arena = arena_new();
    Text java = {.arena = arena};
    text_add(&java, "class A { static void f0() { }");
    for (int i = 1; i <= 40; i++)
        text_format(&java, "static void f%d() { f%d(); f%d(); }", i, i - 1, i - 1);
    text_add(&java, "}");
    Fixture fixture;
    load(&fixture, text_string(&java), "A.f40");
    assert_non_null(strstr(fixture.graph->unsupported, "too much code"));
    sample_free(fixture.sample);
    arena_free(arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(few_paths_stay_apart_and_many_cost_linear_space),
        cmocka_unit_test(repeated_tests_and_checks_add_nothing),
        cmocka_unit_test(the_background_is_about_what_the_method_uses),
        cmocka_unit_test(a_loop_knows_what_it_does_not_write),
        cmocka_unit_test(only_what_can_matter_is_live),
        cmocka_unit_test(hints_can_be_ignored),
        cmocka_unit_test(goals_come_in_order_and_without_what_is_undisturbed),
        cmocka_unit_test(a_client_sees_no_representation),
        cmocka_unit_test(helpers_are_verified_only_where_they_are_inlined),
        cmocka_unit_test(an_unsupported_callee_matters_only_without_a_contract),
        cmocka_unit_test(inlining_that_explodes_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
