/* What declarations, contracts and commands become in the loaded program. */
#include "base/text.h"
#include "logic/print.h"
#include "program/visit.h"
#include "support/sample.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Sample *sample;
    const char *method;
    Text text;
} Listing;

static void list_term(Listing *listing, const char *before, Term term)
{
    text_format(&listing->text, "%s %s; ", before,
                sample_print(listing->sample, listing->method, term));
}

static void list_statement(void *context, Statement *statement)
{
    Listing *listing = context;
    assert_int_not_equal(statement->kind, STATEMENT_ANNOTATION);
    for (size_t index = 0; index < statement->invariants.count; index++)
        list_term(listing, "invariant", statement->invariants.items[index].formula);
    if (statement->kind == STATEMENT_ASSERT)
        list_term(listing, "assert", statement->clause.formula);
    else if (statement->kind == STATEMENT_ASSUME)
        list_term(listing, statement->is_justified ? "know" : "trust", statement->clause.formula);
    else if (statement->kind == STATEMENT_HAVOC || statement->kind == STATEMENT_TRACK)
        list_term(listing, statement->kind == STATEMENT_HAVOC ? "havoc" : "track",
                  statement->symbol->term);
    else if (statement->kind == STATEMENT_GHOST)
        list_term(listing, arena_format(listing->sample->arena, "%s :=", statement->symbol->name),
                  statement->value);
    else if (statement->kind == STATEMENT_ASIDE)
        text_format(&listing->text, "aside of %zu: ", statement->body->statements.count);
}

static const char *listed(Sample *sample, const char *method)
{
    Listing listing = {sample, method, {.arena = sample->arena}};
    body_visit(&(BodyVisitor){&listing, list_statement, NULL}, sample_method(sample, method)->body);
    return text_string(&listing.text);
}

static Sample *with_body(const char *body)
{
    Arena *arena = arena_new();
    Sample *sample = sample_load_with_errors(arena_format(
        arena,
        "class C { int f; /*: ghost specvar g :: int; static ghost specvar S :: objset; "
        "*/ void m(boolean p, boolean q, int n, C c) {\n%s\n} }",
        body));
    arena_free(arena);
    return sample;
}

static void assert_body(const char *body, const char *expected)
{
    Sample *sample = with_body(body);
    assert_string_equal(sample_messages(sample), "");
    assert_string_equal(listed(sample, "C.m"), expected);
    sample_free(sample);
}

static void assert_complaint(Sample *sample, const char *expected)
{
    if (!strstr(sample_messages(sample), expected))
        fail_msg("expected \"%s\" in:\n%s", expected, sample_messages(sample));
    sample_free(sample);
}

static void assert_refused(const char *java, const char *expected)
{
    assert_complaint(sample_load_with_errors(java), expected);
}

static void assert_accepted(const char *java)
{
    Sample *sample = sample_load_with_errors(java);
    assert_string_equal(sample_messages(sample), "");
    sample_free(sample);
}

static void simple_commands(void **state)
{
    (void)state;
    assert_body("//: assert \"p & q\" from a, b; assume L: \"n = 0\"",
                "assert p; assert q; trust n = 0; ");
    assert_body("//: g := \"n\"; \"c..g\" := \"g + 1\"; S := \"{c}\"",
                "C.g := C.g[this := n]; C.g := C.g[c := g + 1]; C.S := {c}; ");
    assert_body("//: havoc S suchThat \"c : S\"", "assert EX T. c : T; havoc S; know c : S; ");
    assert_body("//: specvar k :: int = \"n\"\n if (p) //: k := \"k + 1\"\n",
                "k := n; k := k + 1; ");
    assert_body("//: specvar big :: bool; vardefs \"big == later > n\"; track(big)\nint later = 0;",
                "track big; ");
}

static void loop_invariants_in_every_place(void **state)
{
    (void)state;
    assert_body("while /*: inv \"p & q\" */ (p) {}", "invariant p; invariant q; ");
    assert_body("while (p) /*: invariant \"q\" */ {}", "invariant q; ");
    assert_body("//: inv \"0 <= i\"\n//: inv \"i <= n\"\nfor (int i = 0; i < n; i++) {}",
                "invariant 0 <= i; invariant i <= n; ");
    assert_complaint(with_body("//: inv \"p\"\nn = 0;"), "2:5: error: 'inv' cannot stand here");
}

static void rules_prove_their_premises(void **state)
{
    (void)state;
    assert_body("//: mp \"p --> q\"", "assert p --> q; assert p; know q; ");
    assert_body("//: instantiate \"ALL x k. x..f < k\" with c, \"n + 1\"",
                "assert ALL x k. x..f < k; know c..f < n + 1; ");
    assert_body("//: witness n for \"EX k. f < k\"", "assert f < n; know EX k. f < k; ");
    assert_body("//: cases p, q for \"n = 0\"",
                "assert p | q; assert p --> n = 0; assert q --> n = 0; know n = 0; ");
    assert_body("//: showedcase 2 of \"p | q\"", "assert q; know p | q; ");
    assert_body("//: contradiction \"p\"", "assert p; assert ~p; know False; ");
    assert_complaint(with_body("//: witness n for \"ALL k. f < k\""), "no leading 'EX' variable");
    assert_complaint(with_body("//: showedcase 3 of \"p | q\""), "no disjunct number 3");
}

static void branches_pass_on_only_what_holds_without_them(void **state)
{
    (void)state;
    assert_body("{ //: assuming \"p\"\n//: note \"n = 0\"; note \"q\"\n}",
                "aside of 3: know p; assert n = 0; assert q; know p --> q; ");
    assert_body("{ //: pickAny k::int suchThat \"0 < k\"\n//: note \"f < k\" forSuch k\n}",
                "aside of 3: havoc k; know 0 < k; assert f < k; know ALL k. 0 < k --> f < k; ");
    assert_body("{ //: pickWitness k::int suchThat \"f < k\"\n//: note \"p\"\n}",
                "aside of 4: assert EX k. f < k; havoc k; know f < k; assert p; know p; ");
    assert_body("{ //: bycontradiction \"p\"\n}", "aside of 2: know ~p; assert False; know p; ");
    assert_body("{ //: induct \"f < k\" over k::int\n}",
                "aside of 4: havoc k; know 0 <= k; assert f < 0; assert f < k --> f < k + 1; "
                "know ALL k. 0 <= k --> f < k; ");
    assert_body("{ //: pickAny x::obj\n{ //: assuming \"x : S\"\n//: note \"p\"\n} }",
                "aside of 2: havoc x; aside of 2: know x : S; assert p; know x : S --> p; "
                "know ALL x. x : S --> p; ");
    assert_complaint(with_body("{ //: assuming \"p\"\nn = 0; //: note \"n = 0\"\n}"),
                     "3:1: error: only proof commands can follow 'assuming'");
    assert_complaint(with_body("{ //: assuming \"p\"\n{ //: g := \"0\"\n} }"),
                     "only proof commands");
    Sample *sample =
        with_body("{ //: pickWitness k::int suchThat \"f < k\"\n//: note \"f < k\"\n}");
    assert_string_equal(listed(sample, "C.m"),
                        "aside of 4: assert EX k. f < k; havoc k; know f < k; assert f < k; ");
    assert_complaint(sample, "warning: this speaks of the witness");
}

static void contracts(void **state)
{
    (void)state;
    Sample *sample = sample_load("class C { int f; static int s; int[] a;\n"
                                 "  /*: ensures \"result = old n & f = old f\";\n"
                                 "   * requires \"n > 0\n"
                                 "   *    & s > 0\" */\n"
                                 "  int m(int n, C c)\n"
                                 "  //: modifies f, s, \"c..f\", \"C.f\", \"new..f\"\n"
                                 "  //: modifies \"a..Array.arrayState\", \"Array.arrayState\"\n"
                                 "  { n = 0; return n; }\n"
                                 "  void plain() {} }");
    const Contract *contract = sample_method(sample, "C.m")->contract;
    assert_null(sample_method(sample, "C.plain")->contract);
    assert_int_equal(contract->requires.count, 2);
    assert_int_equal(span_position(contract->requires.items[1].span).line, 4);
    assert_ptr_equal(contract->ensures.items[0].formula, sample_term(sample, "C.m", "result = n"));
    const Modifies *items = contract->modifies.items;
    assert_int_equal(contract->modifies.count, 9);
    assert_ptr_equal(items[0].object, sample_term(sample, "C.m", "this"));
    assert_ptr_equal(items[2].object, sample_term(sample, "C.m", "c"));
    assert_true(!items[3].object && !items[3].only_new && items[4].only_new);
    assert_ptr_equal(items[5].symbol, sample->program->int_elements);
    sample_free(sample);
    assert_refused("class C { /*: ensures \"True\" */ int f; void m() {} }",
                   "'ensures' cannot stand");
    assert_refused("class C { void m(int[] a) /*: modifies \"a.[0]\" */ {} }",
                   "one element cannot");
    assert_accepted("class C { int f; double d; void m(int f) /*: modifies \"new..f\", d */ {} }");
    assert_accepted("class C { /*: static ghost specvar g :: \"obj => int\" */\n"
                    "void m() /*: modifies \"new..g\" */ {} }");
    assert_refused("class C { void m(int n) /*: modifies n */ {} }", "none of these");
    assert_refused("class C { int m() /*: requires \"result = 0\" */ { return 0; } }",
                   "only in 'ensures'");
}

static void invariants_and_initial_values(void **state)
{
    (void)state;
    Sample *sample =
        sample_load("class C { int f; static int s;\n"
                    "/*: invariant \"s = 0\"; invariant \"f = 0\";\n"
                    "    invariant \"this ~= null --> f = 0\";\n"
                    "    static ghost specvar k :: int = \"7\"; ghost specvar b :: bool;\n"
                    "    static specvar d :: int = \"1\"; vardefs \"d == s + 1\" */ }");
    const Invariant *invariants = sample->program->classes.items[0]->invariants.items;
    assert_false(invariants[0].is_instance);
    assert_true(invariants[1].is_instance && !invariants[1].holds_for_null);
    assert_true(invariants[2].holds_for_null);
    assert_string_equal(listed(sample, "C._INIT"), "C.k := 7; assert d = 1; ");
    assert_string_equal(listed(sample, "C.C"), "C.b := C.b[this := False]; ");
    sample_free(sample);
}

static void implementations_define_an_inherited_specvar(void **state)
{
    (void)state;
    static const char both[] =
        "interface I { /*: public specvar size :: int */ }\n"
        "class A implements I { int a; /*: vardefs \"size == a\" */ }\n"
        "class B implements I { int b; /*: vardefs \"size == b\" */ static void m() {} }\n";
    Sample *sample = sample_load(both);
    Term definition = sample_term(sample, "B.m", "I.size")->symbol->definition;
    assert_string_equal(sample_print(sample, "B.m", definition),
                        "% x. if x : B then x..b else x..a");
    assert_refused(arena_format(sample->arena, "%sclass D implements I {}", both),
                   "4:7: error: D must define 'size'");
    sample_free(sample);
}

/* A class in which d0 is `first`, and each further specvar is `step` with its predecessor for f. */
static const char *tower(Arena *arena, int height, const char *type, const char *first,
                         const char *step)
{
    Text text = {.arena = arena};
    text_add(&text, "class C { C next; static int i; /*:\n");
    for (int index = 0; index <= height; index++)
        text_format(&text, "static specvar d%d :: \"%s\"; vardefs \"d%d == (%s)\"\n", index, type,
                    index,
                    index ? arena_format(arena, "let f = d%d in %s", index - 1, step) : first);
    text_add(&text, "*/ }");
    return text_string(&text);
}

static void applied_functions_count_as_expanded(void **state)
{
    (void)state;
    Arena *arena = arena_new();
    assert_refused(tower(arena, 12, "obj => obj", "% x. x..C.next", "% x. f (f x)"),
                   "nested more than 2000 levels");
    assert_refused(tower(arena, 40, "int => int", "% x. x", "% x. f (x + x)"),
                   "more than 1000000 parts");
    assert_refused(tower(arena, 40, "int set", "{x. x < i}", "{x. x * x : f}"),
                   "more than 1000000 parts");
    assert_refused(
        tower(arena, 40, "(int => int) => int => int", "% g x. g (x + i)", "% g. f (% x. g (g x))"),
        "with its definitions expanded");
    assert_refused(
        tower(arena, 12, "int * (int => int)", "(0, % x. x + i)", "(1, % x. snd f (snd f x))"),
        "nested more than 2000 levels");
    sample_free(sample_load(tower(arena, 10, "obj => obj", "% x. x..C.next", "% x. f (f x)")));
    sample_free(sample_load(
        tower(arena, 100, "(obj * obj) set", "{(x, y). x..C.next = y}", "{(x, y). (y, x) : f}")));
    arena_free(arena);
}

static void definitions_are_bounded(void **state)
{
    (void)state;
    Arena *arena = arena_new();
    Text doubling = {.arena = arena};
    Text chain = {.arena = arena};
    for (int index = 0; index < 1000; index++) {
        if (index < 40)
            text_format(&doubling, "static specvar d%d :: int; vardefs \"d%d == d%d * d%d\"\n",
                        index, index, index + 1, index + 1);
        text_format(&chain, "static specvar d%d :: int; vardefs \"d%d == d%d\"\n", index, index,
                    index + 1);
    }
    assert_refused(
        arena_format(arena, "class C { static int d40; /*: %s */ }", text_string(&doubling)),
        "more than 1000000 parts");
    assert_refused(
        arena_format(arena, "class C { static int d1000; /*: %s */ }", text_string(&chain)),
        "more than 500 definitions");
    assert_complaint(with_body("//: specvar k :: int; vardefs \"k == k + 1\""),
                     "'k' is defined in terms of itself");
    assert_refused("class C { /*: invariant I: \"theinv I\" */ }", "in terms of itself");
    arena_free(arena);
}

static void what_has_no_meaning_is_unsupported(void **state)
{
    (void)state;
    Sample *sample = sample_load(
        "class C { static int s; static double d; /*: static ghost specvar S :: objset;\n"
        "  static specvar n :: int; vardefs \"n == icard S\" */\n"
        "  static void counts() /*: ensures \"old n = 0\" */ {}\n"
        "  static void lists() { /*: assume \"[s] = [1]\" */ }\n"
        "  static void floats() /*: requires \"d > 0\" */ {}\n"
        "  static void cheats() { /*: s := \"1\" */ }\n"
        "  static void fine() {} }\n"
        "class D { /*: invariant \"rep null\" */ void any() {} }");
    assert_string_equal(sample_method(sample, "C.counts")->unsupported, "'icard' in an annotation");
    assert_non_null(sample_method(sample, "C.lists")->unsupported);
    assert_non_null(sample_method(sample, "C.floats")->unsupported);
    assert_non_null(sample_method(sample, "C.cheats")->unsupported);
    assert_non_null(sample_method(sample, "D.any")->unsupported);
    assert_null(sample_method(sample, "C.fine")->unsupported);
    sample_free(sample);
}

static void access_is_enforced(void **state)
{
    (void)state;
    assert_accepted("class N { public /*: claimedby L */ N f; N() { f = this; } }\n"
                    "class L { class In { void m(N n) { n.f = n; } } }\n"
                    "class X { N m(N n) { return n.f; } }");
    assert_refused("public /*: claimedby L */ class N { public int k; } class L {}\n"
                   "class X { void m(N n) { n.k++; } }",
                   "2:25: error: X cannot write 'N.k', which is claimed by L");
    assert_refused("class N { public /*: readonly */ int k; } class X { void m(N n) { n.k = 0; } }",
                   "readonly outside N");
    assert_refused("class N { public /*: claimedby Gone */ int k; }", "warning: there is no class");
    assert_refused("class N { /*: static ghost specvar k :: int */ }\n"
                   "class X { void m() { /*: \"N.k\" := \"1\" */ } }",
                   "'k' is private to N");
    assert_refused(
        "public /*: claimedby L */ class N { /*: public static ghost specvar k :: int */ }\n"
        "class L {} class X { void m() /*: requires \"N.k = 0\" */ {} }",
        "visible only to L");
    assert_refused("class N { private int k; /*: public invariant \"k = 0\" */ }",
                   "a public invariant cannot name it");
}

static void assert_encapsulation(const char *members, const char *expected)
{
    Arena *arena = arena_new();
    const char *java = arena_format(
        arena, "class C { private /*: encap */ Object[] a; static Object s; int k; %s }", members);
    if (expected)
        assert_refused(java, expected);
    else
        assert_accepted(java);
    arena_free(arena);
}

static void encapsulated_objects_stay_inside(void **state)
{
    (void)state;
    assert_encapsulation(
        "Object grow(Object x) { Object[] b = new Object[2]; b[0] = a[0]; a = b; "
        "clear(a); a[1] = x; return a[0]; }"
        "private /*: encap */ void clear(/*: encap */ Object[] b) { b[0] = null; k = 0; }",
        NULL);
    assert_encapsulation("Object m() { Object b = a; return b; }", "lets an 'encap' object out");
    assert_encapsulation("void m() { Object[] b = new Object[1]; s = b; a = b; }", "lets an");
    assert_encapsulation("void m() { take(a); } void take(Object x) {}", "lets an");
    assert_encapsulation("void m(Object[] b) { a = b; }", "others may hold");
    assert_encapsulation("void m(C c) { c.a = null; }", "of another object");
    assert_encapsulation("public void m(/*: encap */ Object x) {}", "only a private method");
    assert_encapsulation("public /*: encap */ void m() { s = null; }", "can write only");
    assert_encapsulation("public /*: encap */ void m() { n(); } void n() {}", "can call only");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(simple_commands),
        cmocka_unit_test(loop_invariants_in_every_place),
        cmocka_unit_test(rules_prove_their_premises),
        cmocka_unit_test(branches_pass_on_only_what_holds_without_them),
        cmocka_unit_test(contracts),
        cmocka_unit_test(invariants_and_initial_values),
        cmocka_unit_test(implementations_define_an_inherited_specvar),
        cmocka_unit_test(definitions_are_bounded),
        cmocka_unit_test(applied_functions_count_as_expanded),
        cmocka_unit_test(what_has_no_meaning_is_unsupported),
        cmocka_unit_test(access_is_enforced),
        cmocka_unit_test(encapsulated_objects_stay_inside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
