/* Reading formulas: grouping, types, names, meaning and errors. */
#include "base/text.h"
#include "logic/unfold.h"
#include "support/sample.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static const char java[] =
    "class Node { Node next; Node prev; int key; final int id = 0; private int secret; }\n"
    "class Other { Node prev; static int count; }\n"
    "class Box {\n"
    "  static Node first; Node head; int size; int[] numbers;\n"
    "  /*: static ghost specvar S :: objset; static ghost specvar T :: objset;\n"
    "      static ghost specvar r :: \"(obj * obj) set\";\n"
    "      invariant sized: \"size >= 0\"; */\n"
    "  void run(Node a, Node b, int i, int j, int k, boolean p, boolean q, boolean[] flags) {\n"
    "    Node next = a; Node old = b; int tree = 0; b = null;\n"
    "  }\n"
    "  static void alone() {}\n"
    "}\n";

static int set_up(void **state)
{
    *state = sample_load(java);
    return 0;
}

static int tear_down(void **state)
{
    sample_free(*state);
    return 0;
}

static const char *shown(Sample *sample, const char *text)
{
    Term term = term_unfold(sample->logic, sample_term(sample, "Box.run", text));
    return sample_print(sample, "Box.run", term);
}

#define ASSERT_SAME(left, right) assert_string_equal(shown(*state, left), shown(*state, right))

static const char *complaint(Sample *sample, const char *method, const char *text)
{
    sample->diagnostics = (Diagnostics){.arena = sample->arena};
    sample_try_term(sample, method, text);
    return sample_messages(sample);
}

#define ASSERT_SAYS(text, message) assert_string_equal(complaint(*state, "Box.run", text), message)

static void operators_group_by_level(void **state)
{
    ASSERT_SAME("p | q & ~ i = j --> p --> q", "(p | (q & (~(i = j)))) --> (p --> q)");
    ASSERT_SAME("p ==> q --> p", "(p --> q) --> p");
    ASSERT_SAME("p <-> q --> p", "p = (q --> p)");
    ASSERT_SAME("p = i < j", "p = (i < j)");
    ASSERT_SAME("i - j - k", "(i - j) - k");
    ASSERT_SAME("i div j * k", "(i div j) * k");
    ASSERT_SAME("- i * j", "(0 - i) * j");
    ASSERT_SAME("S Un T Int S - T", "(S Un T) Int (S - T)");
    ASSERT_SAME("p & ALL x. x : S | q", "p & (ALL x. (x : S | q))");
    ASSERT_SAME("if p then q else q --> p", "if p then q else (q --> p)");
    ASSERT_SAME("p & q == p | i < j", "p & (q = (p | i < j))");
    assert_string_not_equal(shown(*state, "i - j - k"), shown(*state, "i - (j - k)"));
}

static void spellings_agree(void **state)
{
    ASSERT_SAME("\\<forall> x. x \\<in> S \\<longrightarrow> x \\<noteq> a",
                "ALL x. x : S --> x ~= a");
    ASSERT_SAME("∀x. x ∈ S ∧ ¬p → x ≠ a ∨ i ≤ j", "ALL x. x : S & ~p --> x != a | j >= i");
    ASSERT_SAME("S <= T", "S <== T");
    ASSERT_SAME("S \\<subset> T", "S \\<subseteq> T & S ~= T");
    ASSERT_SAME("[| p; q |] (* why *)", "comment ''both'' (p & q)");
    ASSERT_SAME("fieldRead head a", "a..Box.head");
    ASSERT_SAME("Node.next[a := b]", "fieldWrite Node.next a b");
    ASSERT_SAME("numbers.[i]", "arrayRead Array.arrayState numbers i");
    ASSERT_SAME("this.head.next.key", "this..head..Node.next..key");
    ASSERT_SAME("numbers.length", "Array.length numbers");
    ASSERT_SAME("(a, b) : {(x, y). x..next = y}^*", "rtrancl_pt (% x y. Node.next x = y) a b");
    ASSERT_SAME("\\u0070", "p");
}

static void derived_forms_mean_what_they_should(void **state)
{
    ASSERT_SAME("let x = a..next in x..next = x", "a..next..next = a..next");
    ASSERT_SAME("ALL x. let y = x in EX x. x..next = y", "ALL x. EX y. y..next = x");
    ASSERT_SAME("(a, i, b)", "(a, (i, b))");
    ASSERT_SAME("b : r `` S", "EX x. x : S & (x, b) : r");
    ASSERT_SAME("b : a $ r", "(a, b) : r");
    ASSERT_SAME("b : r$[a]", "(a, b) : r");
    ASSERT_SAME("a : Domain r", "EX y. (a, y) : r");
    ASSERT_SAME("a : Range r", "EX x. (x, a) : r");
    ASSERT_SAME("(a, b) : fg Node.next", "a..next = b");
    ASSERT_SAME("pointsto S Node.next T", "ALL x. x : S --> x..next : T");
    ASSERT_SAME("(a, b) : rtrancl r", "rtrancl_pt (% x y. (x, y) : r) a b");
    ASSERT_SAME("let f = intplus i in f j", "i + j");
    ASSERT_SAME("ptree Node.prev [Node.next]",
                "tree [Node.next] & (ALL x y. x ~= null & y..next = x --> x..Node.prev = y) & "
                "(ALL x. x..Node.prev = null | x ~= null & x..Node.prev..next = x)");
    ASSERT_SAME("theinv sized", "ALL x. x : alloc & x : Box & x ~= null --> 0 <= x..size");
    ASSERT_SAME("theinvs", "theinv sized");
}

static void types_are_inferred(void **state)
{
    Sample *sample = *state;
    Term open = sample_term(sample, "Box.run", "ALL x y. x = y");
    assert_int_equal(open->symbol->type->kind, TYPE_OBJECT);
    Term ordered = sample_term(sample, "Box.run", "ALL x y. x <= y");
    assert_int_equal(ordered->symbol->type->kind, TYPE_INT);
    Term late = sample_term(sample, "Box.run", "ALL x y. x <= y & a : y");
    assert_int_equal(late->symbol->type->kind, TYPE_SET);
    assert_ptr_equal(sample_term(sample, "Box.run", "flags.[0]")->operands[0],
                     sample->program->bool_elements->term);
    ASSERT_SAME("ALL x. x.[0] < 1", "ALL x. (x.[0] :: int) < 1");
    ASSERT_SAME("let x = numbers in x.[0] = x.[1]", "numbers.[0] = numbers.[1]");
    ASSERT_SAME("(flags :: obj).[0] = (comment ''f'' flags).[1]", "flags.[0] = flags.[1]");
    ASSERT_SAME("let x = a in x..prev", "a..Node.prev");
    ASSERT_SAME("ALL x. x.[0] = a", "ALL x. (x.[0] :: obj) = a");
    static const char *const untyped[] = {
        "ALL x. x.[0] = old (x.[0])",
        "Array.arrayState = old Array.arrayState",
        "(if p then numbers else flags).[0] = a.[0]",
        "EX s. arrayRead s a 0 = arrayRead s b 0",
    };
    for (size_t index = 0; index < COUNT_OF(untyped); index++) {
        assert_null(sample_try_term(sample, "Box.run", untyped[index]));
        assert_non_null(strstr(sample_messages(sample), "whether these arrays hold obj, int or"));
    }
    ASSERT_SAME("% (f :: obj int array). f a", "% (f :: obj => int). f a");
}

static void names_resolve_in_order(void **state)
{
    ASSERT_SAME("head", "this..Box.head");
    ASSERT_SAME("next..next", "Node.next next");
    ASSERT_SAME("a..prev", "a..Node.prev");
    ASSERT_SAME("count", "Other.count");
    ASSERT_SAME("tree [head] & tree = 0", "tree [Box.head] & @tree = 0");
    ASSERT_SAME("ALL head. head = a", "ALL x. x = a");
    assert_string_equal(shown(*state, "@old"), "@old");
}

static void old_changes_only_what_has_an_entry_value(void **state)
{
    ASSERT_SAME("old (a..next)", "(old Node.next) a");
    ASSERT_SAME("old (next..next)", "next..(old Node.next)");
    ASSERT_SAME("old (b..next)", "(old Node.next) (old b)");
    ASSERT_SAME("let x = first in old (x..next)", "(old Node.next) first");
    ASSERT_SAME("let (x, y) = (first, b) in old (x = y)", "first = b");
    ASSERT_SAME("old (let x = first in x..next)", "old (first..next)");
    assert_true(sample_term(*state, "Box.run", "old b")->symbol->is_old);
    assert_false(sample_term(*state, "Box.run", "old a")->symbol->is_old);
    ASSERT_SAYS("old first..next", "1:1: warning: this means '(old first)..next', which reads the "
                                   "present state; for the value on entry, write 'old "
                                   "(first..next)'\n");
    ASSERT_SAYS("(old first)..next", "");
    ASSERT_SAYS("old first..id", "");
}

static void errors_have_their_place(void **state)
{
    ASSERT_SAYS("p &\n  frist = a", "2:3: error: unknown name 'frist'; did you mean 'first'?\n");
    ASSERT_SAYS("a..nxt = a", "1:4: error: unknown field 'nxt'; did you mean 'next'?\n");
    ASSERT_SAYS("true", "1:1: error: unknown name 'true'; did you mean 'True'?\n");
    ASSERT_SAYS("i + a", "1:5: error: 'a' has type obj, but int is needed here\n");
    ASSERT_SAYS("a <= b", "1:1: error: this needs integers or sets, but has obj\n");
    ASSERT_SAYS("(p", "1:3: error: expected ')', but the formula ends\n");
    ASSERT_SAYS("p)", "1:2: error: this ')' closes no '('\n");
    ASSERT_SAYS("p && q", "1:3: error: in a formula, write '&' for '&&'\n");
    ASSERT_SAYS("i < j < k", "1:7: error: these operators do not chain; join the parts with '&' or "
                             "add parentheses\n");
    ASSERT_SAYS("ALL x.x = a",
                "1:5: error: the dot after a bound variable needs a blank after it\n");
    ASSERT_SAYS("flags[i] = p", "1:6: error: 'flags' has type obj and takes no argument; an "
                                "array's element is written 'a.[i]'\n");
    ASSERT_SAYS("ALL x. x..prev = a",
                "1:11: error: 'prev' could be 'Node.prev' or 'Other.prev'; write one of these\n");
    ASSERT_SAYS("a..secret = 0", "1:4: error: 'secret' is private to Node\n");
    ASSERT_SAYS("i = 9223372036854775808", "1:5: error: this number does not fit in 64 bits\n");
    ASSERT_SAYS("ALL x. x : x", "1:12: error: 'x' has type _, but _ set is needed here\n");
    assert_string_equal(complaint(*state, "Box.alone", "this = null"),
                        "1:1: error: there is no 'this' in a static context\n");
}

static const char *repeated(Sample *sample, const char *before, const char *middle,
                            const char *after, int times)
{
    Text text = {.arena = sample->arena};
    for (int index = 0; index < times; index++)
        text_add(&text, before);
    text_add(&text, middle);
    for (int index = 0; index < times; index++)
        text_add(&text, after);
    return complaint(sample, "Box.run", text_string(&text));
}

static void excess_is_refused(void **state)
{
    assert_string_equal(repeated(*state, "(", "p", ")", 300), "");
    assert_string_equal(repeated(*state, "i < j & ", "p", "", 5000), "");
    assert_non_null(strstr(repeated(*state, "(", "p", ")", 50000), "nested more than"));
    assert_non_null(strstr(repeated(*state, "~", "p", "", 50000), "nested more than"));
    assert_non_null(strstr(repeated(*state, "", "a", "..next", 50000), "nested more than"));
    assert_non_null(strstr(repeated(*state, "", "i", " + j", 50000), "nested more than"));
    assert_non_null(strstr(repeated(*state, "", "{} :: obj", " set", 50000), "nested more than"));
    assert_non_null(strstr(repeated(*state, "let i = i * i in ", "i", "", 60), "more than"));
    assert_non_null(strstr(repeated(*state, "let a = (a, a) in ", "a = a", "", 60), "error"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_group_by_level),
        cmocka_unit_test(spellings_agree),
        cmocka_unit_test(derived_forms_mean_what_they_should),
        cmocka_unit_test(types_are_inferred),
        cmocka_unit_test(names_resolve_in_order),
        cmocka_unit_test(old_changes_only_what_has_an_entry_value),
        cmocka_unit_test(errors_have_their_place),
        cmocka_unit_test(excess_is_refused),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
