#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "concrete/generate/search.h"
#include "support/sample.h"

#include <math.h>

typedef struct {
    Sample *sample;
    const char *method;
    Options options;
    Work work;
    const Graph *graph;
    Explorer *explorer;
    ReachableStateList states;
} Fixture;

static Fixture *open_method(const char *java, const char *method)
{
    Sample *sample = sample_load(java);
    Fixture *fixture = NEW(sample->arena, Fixture);
    *fixture = (Fixture){.sample = sample, .method = method};
    fixture->work = (Work){.logic = sample->logic,
                           .arena = sample->arena,
                           .options = &fixture->options,
                           .deadline = INFINITY};
    Specifications *specifications = specifications_new(sample->arena, sample->program);
    fixture->graph = graph_build(&fixture->work, specifications, sample_method(sample, method));
    assert_null(fixture->graph->unsupported);
    fixture->explorer = explorer_new(&fixture->work, specifications, fixture->graph);
    return fixture;
}

static void close_method(Fixture *fixture)
{
    explorer_free(fixture->explorer);
    sample_free(fixture->sample);
}

/* What the graph takes to be true at a loop is true in each reachable state, where it has a value.
 */
static Fixture *gather(const char *java, const char *method)
{
    Fixture *fixture = open_method(java, method);
    fixture->states = explorer_reachable_states(fixture->explorer, 400);
    assert_false(explorer_has_failure(fixture->explorer));
    assert_true(fixture->states.count > 100);
    for (size_t i = 0; i < fixture->states.count; i++) {
        ReachableState reached = fixture->states.items[i];
        TermList facts = {0};
        location_facts(fixture->sample->arena, reached.location, &facts);
        for (size_t j = 0; j < facts.count; j++) {
            Value holds = true;
            if (structure_value(reached.state, facts.items[j], (Bindings){0}, &holds) && !holds)
                fail_msg("%s", sample_print(fixture->sample, method, facts.items[j]));
        }
    }
    return fixture;
}

static size_t count_where(Fixture *fixture, const char *formula)
{
    Term term = sample_term(fixture->sample, fixture->method, formula);
    size_t count = 0;
    for (size_t i = 0; i < fixture->states.count; i++) {
        Value holds = false;
        assert_true(structure_value(fixture->states.items[i].state, term, (Bindings){0}, &holds));
        count += (size_t)holds;
    }
    return count;
}

static void expect_some(Fixture *fixture, const char *formula)
{
    if (count_where(fixture, formula) == 0)
        fail_msg("no state has %s", formula);
}

#define NODES "class N { N next; N skip; N left; N right; N parent; int key; boolean red; }\n"

#define LIST                                                                                       \
    "static N first;\n"                                                                            \
    "/*: static specvar reach :: \"obj => obj => bool\";\n"                                        \
    "    vardefs \"reach == (% a b. rtrancl_pt (% x y. x..next = y) a b)\";\n"                     \
    "    static specvar content :: objset;\n"                                                      \
    "    vardefs \"content == {x. x ~= null & reach first x}\"; */\n"

#define WALK "{ for (N c = first; c != null; c = c.next) { } }"

static void test_sorted_skip_lists(void **state)
{
    (void)state;
    Fixture *fixture = gather(
        NODES
        "class C {" LIST "/*: invariant \"tree [N.next]\";\n"
        "  invariant \"ALL x. x : content --> reach (x..next) (x..skip)\";\n"
        "  invariant \"ALL x. x : content & x..next ~= null --> x..key <= x..next..key\"; */\n"
        "public static void m(N n) " WALK "}",
        "C.m");
    expect_some(fixture, "content = {}");
    expect_some(fixture, "card content >= 6");
    expect_some(fixture,
                "card content >= 5 & card {k. EX x. x : content & x..key = k} = card content");
    expect_some(fixture, "card content >= 3 & card {k. EX x. x : content & x..key = k} = 1");
    expect_some(fixture, "EX x. x : content & x..skip ~= null & x..skip ~= x..next");
    expect_some(fixture, "n : content & n ~= first & n..next ~= null");
    expect_some(fixture, "n ~: content & n..next ~= null");
    expect_some(fixture, "EX x. x : Object.alloc & x ~= null & x ~= n & x ~: content");
    expect_some(fixture, "null..key < 0");
    expect_some(fixture, "EX x. x ~: Object.alloc & x..key > 0");
    assert_int_equal(count_where(fixture, "ALL x. x : N --> x : Object.alloc"), 0);
    close_method(fixture);
}

static void test_rings_and_lassos(void **state)
{
    (void)state;
    Fixture *fixture = gather(
        NODES "class C {" LIST
              "static void ring() /*: requires \"first ~= null & reach (first..next) first\" */\n"
              "{ for (N c = first.next; c != first; c = c.next) { } } }",
        "C.ring");
    expect_some(fixture, "first..next = first");
    expect_some(fixture, "card content >= 6");
    close_method(fixture);
    fixture = gather(NODES "class C {" LIST "static void m() " WALK "}", "C.m");
    expect_some(fixture, "~(reach first null) & ~(reach (first..next) first)");
    close_method(fixture);
}

static void test_red_black_trees(void **state)
{
    (void)state;
    Fixture *fixture = gather(
        NODES "class C { static N root;\n"
              "/*: static specvar below :: \"obj => obj => bool\";\n"
              "  vardefs \"below == (% a b. b ~= null & rtrancl_pt (% x y. x..left = y | x..right "
              "= y) a b)\";\n"
              "  invariant \"tree [N.left, N.right] & root..parent = null & ~(root..red)\";\n"
              "  invariant \"ALL x y. below root x & below (x..left) y --> y..key < x..key\";\n"
              "  invariant \"ALL x y. below root x & below (x..right) y --> x..key < y..key\";\n"
              "  invariant \"ALL x y. y ~= null & (x..left = y | x..right = y) -->\n"
              "                y..parent = x & ~(x..red & y..red)\"; */\n"
              "public static void m() { for (N c = root; c != null; c = c.left) { } } }",
        "C.m");
    expect_some(fixture, "card {x. below root x} >= 7");
    expect_some(fixture, "root..left..right..left ~= null");
    expect_some(fixture, "root..left..left ~= null & root..right..right ~= null");
    expect_some(fixture, "card {x. below root x & x..red} >= 2");
    close_method(fixture);
}

static void test_several_instances(void **state)
{
    (void)state;
    Fixture *fixture = gather(
        NODES "class C { N first;\n"
              "/*: specvar nodes :: objset;\n"
              "  vardefs \"nodes == {x. x ~= null & rtrancl_pt (% a b. a..next = b) first x}\";\n"
              "  invariant \"ALL c. c : C & c : Object.alloc & c ~= this --> c..nodes Int nodes = "
              "{}\"; */\n"
              "public void m(C other) " WALK "}",
        "C.m");
    expect_some(fixture, "other = this");
    expect_some(fixture, "other = null");
    expect_some(fixture, "other ~= this & card nodes >= 2 & card (other..nodes) >= 2");
    close_method(fixture);
}

static void test_sorted_arrays(void **state)
{
    (void)state;
    Fixture *fixture = gather("class C { static void m(int[] a, int[] b, int n, int k)\n"
                              "/*: requires \"a ~= null & 0 <= n & n <= a..Array.length &\n"
                              "      (ALL i j. 0 <= i & i < j & j < n --> a.[i] < a.[j])\" */\n"
                              "{ for (int c = 0; c < n; c++) { } } }",
                              "C.m");
    expect_some(fixture, "a..Array.length = 0");
    expect_some(fixture, "n >= 6");
    expect_some(fixture, "n >= 2 & n < a..Array.length & a.[n] < a.[0]");
    expect_some(fixture, "n >= 3 & k = a.[1]");
    expect_some(fixture, "n >= 3 & a.[1] < k & k < a.[2]");
    expect_some(fixture, "a = b");
    close_method(fixture);
}

static void test_inlined_loops_and_allocation(void **state)
{
    (void)state;
    Fixture *fixture = gather(
        NODES "class C {" LIST "private static void grow(int count) {\n"
              "  for (int i = 0; i < count; i++) { N n = new N(); n.next = first; first = n; } }\n"
              "public static void m(int count) { grow(count); grow(2); } }",
        "C.m");
    size_t at_loop[4] = {0};
    for (size_t i = 0; i < fixture->states.count; i++)
        at_loop[fixture->states.items[i].location->index]++;
    assert_true(at_loop[0] == 0 && at_loop[1] > 0 && at_loop[2] > 0 && at_loop[3] == 0);
    expect_some(fixture, "card (Object.alloc - old Object.alloc) >= 5");
    assert_int_equal(count_where(fixture, "ALL x. x : N --> x : Object.alloc"), 0);
    close_method(fixture);
}

static void test_a_loop_that_few_runs_reach(void **state)
{
    (void)state;
    Fixture *fixture =
        gather(NODES "class C { /*: invariant \"tree [N.left, N.right]\" */\n"
                     "public static void m(N c, int k) {\n"
                     "  while (c != null && c.key != k) c = k < c.key ? c.left : c.right;\n"
                     "  if (c != null && c.left != null && c.right != null)\n"
                     "    for (N heir = c.right; heir.left != null; heir = heir.left) { } } }",
               "C.m");
    size_t at_second = 0;
    for (size_t i = 0; i < fixture->states.count; i++)
        at_second += fixture->states.items[i].location->index == 2;
    assert_true(at_second > fixture->states.count / 5);
    expect_some(fixture, "heir ~= null & heir = c..right..left..left & c ~= old c");
    close_method(fixture);
}

static void test_witnesses_repeat(void **state)
{
    (void)state;
    size_t counts[2];
    for (size_t i = 0; i < 2; i++) {
        Fixture *fixture = gather(NODES "class C {" LIST "static void m() " WALK "}", "C.m");
        counts[i] = count_where(fixture, "card content = 3 & c = first..next");
        close_method(fixture);
    }
    assert_true(counts[0] > 0);
    assert_int_equal(counts[0], counts[1]);
}

static bool fails(const char *java)
{
    Fixture *fixture = open_method(java, "C.m");
    bool found = explorer_search(fixture->explorer, SEARCH_QUICK);
    assert_true(explorer_has_start_state(fixture->explorer));
    close_method(fixture);
    return found;
}

static void test_faults_of_callees_are_theirs(void **state)
{
    (void)state;
    assert_false(fails("class C { static int one() /*: ensures \"result = 1\" */ { return 2; }\n"
                       "static void m() { assert one() == 1; } }"));
    assert_false(fails("class C { static void f(int[] a) /*: ensures \"True\" */ { a[0] = 1; }\n"
                       "static void m() { f(null); } }"));
    assert_true(fails("class C { private static void f(int[] a) { a[0] = 1; }\n"
                      "static void m() { f(null); } }"));
    assert_false(fails("class C { static int one() /*: ensures \"True\" */ { return 1; }\n"
                       "static void m() { assert one() == 1; } }"));
}

static void test_runs_that_no_jvm_makes_do_not_count(void **state)
{
    (void)state;
    assert_false(fails("class C { static void m() { int x = 2147483647; assert x + 1 < 0; } }"));
    assert_false(fails("class C { static void m() { assert !\"a\".equals(\"b\"); } }"));
    assert_false(fails("class C { static void m() { assert \"b\".compareTo(\"a\") > 0; } }"));
    assert_false(
        fails("class C { static void m(int x) { assert (\"a\" + x).equals(\"a\" + x); } }"));
    assert_false(fails("class C { static void m() { Object a = 1, b = 1; assert a == b; } }"));
    assert_false(fails("class C { static void m(Object o) /*: requires \"o ~= null\" */\n"
                       "{ assert o.hashCode() == o.hashCode(); } }"));
    assert_false(fails("enum E { A, B } class C { static void m(E e)\n"
                       "{ assert e == null || e.ordinal() < 2; } }"));
    assert_false(
        fails("class C { static void m(int x) { /*: assume \"x > 0\" */ assert x > 0; } }"));
}

static void test_recursion_keeps_locals(void **state)
{
    (void)state;
    assert_true(
        fails("class C { static int m(int n)\n"
              "/*: requires \"0 <= n\" ensures \"result ~= 6 | n ~= 3\" */\n"
              "{ int own = n; if (n == 0) return 0; int rest = m(n - 1); return own + rest; } }"));
}

static void test_no_start_state(void **state)
{
    (void)state;
    Fixture *fixture =
        open_method("class C { static void m(int x) /*: requires \"x < x * x & x * x < 2 * x\" */\n"
                    "{ assert false; } }",
                    "C.m");
    assert_false(explorer_has_start_state(fixture->explorer));
    assert_false(explorer_has_failure(fixture->explorer));
    close_method(fixture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_sorted_skip_lists),
        cmocka_unit_test(test_rings_and_lassos),
        cmocka_unit_test(test_red_black_trees),
        cmocka_unit_test(test_several_instances),
        cmocka_unit_test(test_sorted_arrays),
        cmocka_unit_test(test_inlined_loops_and_allocation),
        cmocka_unit_test(test_a_loop_that_few_runs_reach),
        cmocka_unit_test(test_witnesses_repeat),
        cmocka_unit_test(test_faults_of_callees_are_theirs),
        cmocka_unit_test(test_runs_that_no_jvm_makes_do_not_count),
        cmocka_unit_test(test_recursion_keeps_locals),
        cmocka_unit_test(test_no_start_state),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
