/* What the Java front end accepts, refuses and declines to model. */
#include "base/text.h"
#include "program/visit.h"
#include "support/sample.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    const char *java;
    const char *expected;
} Row;

static void expect_messages(const Row *rows, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        Sample *sample = sample_load_with_errors(rows[i].java);
        const char *messages = sample_messages(sample);
        if (*rows[i].expected ? !strstr(messages, rows[i].expected) : *messages != 0)
            fail_msg("%s\nwanted \"%s\", got \"%s\"", rows[i].java, rows[i].expected, messages);
        sample_free(sample);
    }
}

static void accepts_java_17(void **state)
{
    (void)state;
    static const Row rows[] = {
        {"\xEF\xBB\xBF"
         "class A {\r int caf\xC3\xA9; int m() { return caf\\u00e9 + caf\xE9; } }\x1A",
         ""},
        {"class A { double d = 0x1.8p1 + 1e-3 + .5f + 1_0.d + 09.5; long l = 0b1_1L; }", ""},
        {"sealed interface S permits R, C {} record R<T>(T x, int... y) implements S {}"
         "non-sealed class C implements S { int record, sealed, var, yield; }",
         ""},
        {"@interface N { int[] v() default {1, 2}; } class A { @N(v = {1}) void m(@N A this) {} }",
         ""},
        {"import java.util.*; class A<T extends Comparable<? super T> & Runnable> {"
         " Map<T, List<int[]>>[] f[]; void m(T t) { t.run(); Object o = (Runnable) () -> {},"
         " p = int[]::new, q = List<T>::size, r = int.class; this.<T>m(t); } }",
         ""},
        {"class A { boolean m(int a, int b) { a >>>= b >> 1; return a < b | b > (a); } }", ""},
        {"enum E { A { int f() { return 1; } }, B(), ; int f() { return 0; } }", ""},
        {"class O<E> { class I { E item; } I first; } class U { int n;"
         " void m(O<U> o) { U u = o.first.item; u.n++; } }",
         ""},
        {"import java.util.function.*; import java.io.*; class A { PrintStream out = System.out;"
         " boolean m(Supplier<Boolean> s) { return s.get(); } static <T> T any() { return null; } "
         "int n() { return any(); } }",
         ""},
        {"open module a.b { requires c; }", ""},
    };
    expect_messages(rows, COUNT_OF(rows));
}

static void refuses_mistakes_with_their_place(void **state)
{
    (void)state;
    static const Row rows[] = {
        {"class A { int x = 1\n\n}", "1:20: error: expected ';'"},
        {"class A { int x = 2147483648; }", "1:19: error: this number is too large"},
        {"class A { int x = 08; }", "1:19: error: a number that starts with 0 is octal"},
        {"class A { int x = 1_; }", "1:19: error: an underscore"},
        {"class A { String s = \"\\q\"; }", "1:22: error: this string has an escape"},
        {"// C:\\users\nclass A {}", "1:6: error: a unicode escape needs four"},
        {"class A { /* \\u0041 */ # }", "1:24: error: this character cannot"},
        {"class A { int m(int count) { return cuont; } }",
         "1:37: error: unknown name 'cuont'; did you mean 'count'?"},
        {"class A { A next; void m() { next.nxet = null; } }",
         "1:35: error: A has no field 'nxet'; did you mean 'next'?"},
        {"class A { void push() { psuh(); } }", "A has no method 'psuh'; did you mean 'push'?"},
        {"class A { void m(int x) { m(true); } }", "A.m(boolean) does not fit A.m(int)"},
        {"class A { int x = 1L; }", "1:19: error: expected int but found long"},
        {"class A { void m(int x) { if (x = 1) {} } }", "expected boolean but found int"},
        {"class A { int x; static int m() { return x; } }", "static code has no instance of A"},
        {"class A { private int x; } class B { int m(A a) { return a.x; } }", "'x' is private"},
        {"class A { final int x = 1; void m() { x = 2; } }", "'x' is final"},
        {"class A { static int x = 1; int x = 2; }", "the field 'x' is declared twice"},
        {"class A { static A() {} }", "a constructor cannot be static"},
        {"class A extends B {} class B extends A {}", "would inherit from itself"},
        {"class A { void m() { break; } }", "there is nothing to leave here"},
        {"class A { void m() {} void m() {} }", "A.m() is declared twice"},
        {"class A { int m() { return 1 + /*: assume \"True\" */ 2; } }",
         "an annotation cannot stand here"},
        {"//: invariant \"False\"\n", "an annotation cannot stand outside a class"},
        {"class A { void m() {} //: requires \"False\"\n void n() {} }",
         "1:26: error: this 'requires' comes after the method has ended"},
        {"interface I {\n void m();\n //: ensures \"False\"\n\n void n(); }",
         "3:5: error: this 'ensures' comes after"},
        {"interface I {\n void m();\n     //: ensures \"False\"\n void n(); }",
         "3:9: error: this 'ensures' comes after"},
        {"class A { A next; /*: claimedby A */\n A prev; }",
         "1:22: error: this 'claimedby' comes after the field has ended"},
        {"interface I {\n void m();\n //: ensures \"True\"\n void n();\n\n"
         " //: ensures \"True\"\n\n void o(); /*: ensures \"True\" */ void p(); }",
         ""},
    };
    expect_messages(rows, COUNT_OF(rows));
}

static void warns_of_what_is_nearly_right(void **state)
{
    (void)state;
    static const Row rows[] = {
        {"class A { int m(boolean b) { int x; if (b) x = 1; return x; } }",
         "1:58: warning: javac would refuse this: 'x' may not be set"},
        {"class A { int m(boolean b) { int x; if (b && (x = 1) > 0) return x;"
         " while (true) { x = 2; break; } return x; } }",
         ""},
        {"class A { int m() { } }", "1:21: warning: javac would refuse this: the method can end"},
        {"class A { int m() { for (;;) {} } }", ""},
        {"public class A {} public class B {}", "1:32: warning: javac would refuse a second"},
        {"class Node { Nod next; }", "its members cannot be used; did you mean 'Node'?"},
        {"class A { void m() /* : ensures \"False\" */ {} }", "1:20: warning: this is a plain"},
        {"class A { //@ requires x > 0\n void m() {} }", "1:14: warning: this is a plain"},
        {"class A { void m() /*\n * requires \"False\"\n */ {} }",
         "1:20: warning: this is a plain"},
        {"class A { void m() /*\n : ensures False */ {} }", "1:20: warning: this is a plain"},
        {"class A { void m() { // : count := \"1\"\n } }", "1:22: warning: this is a plain"},
        {"class A { void m() { ///: assert \"False\"\n } }", "1:22: warning: this is a plain"},
        {"class A { int m(boolean b) { return b ? 1 //\n : 2; } //\n public int x; }", ""},
        {"class A { /** @param x requires care */ // note: none\n }", ""},
    };
    expect_messages(rows, COUNT_OF(rows));
}

static void one_method_is_unsupported(void **state)
{
    (void)state;
    static const Row rows[] = {
        {"Object grid = new int[2][2][2][2];", "a new array with 4 lengths"},
        {"Object o = (Runnable & Cloneable) list;", "a cast to several types"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Arena *arena = arena_new();
        Sample *sample = sample_load(arena_format(
            arena,
            "import java.util.List; class Noisy { static { A.count++; new Thread(); } }"
            "class A { static int count; double d = 0.5; List<A> list; void other() { list = null; "
            "}"
            " void m() {\n%s\n} }",
            rows[i].java));
        const Method *method = sample_method(sample, "A.m");
        assert_string_equal(method->unsupported, rows[i].expected);
        assert_int_equal(span_position(method->unsupported_span).line, 2);
        assert_null(method->body);
        assert_non_null(sample_method(sample, "A.other")->body);
        assert_non_null(sample_method(sample, "A.A")->body);
        sample_free(sample);
        arena_free(arena);
    }
}

static void finds_every_overrider(void **state)
{
    (void)state;
    Sample *sample = sample_load(
        "interface I<T> { void take(T x); default void skip() {} }"
        "class Base { public void take(Base x) {} } class Sub extends Base implements I<Base> {}"
        "class Other implements I<Other> { public void take(Other x) {} public void skip() {}"
        "  Object m() { I<Other> i = x -> {}; return new I<I<?>>() { public void take(I<?> x) {} "
        "}; } }");
    Method *take = sample_method(sample, "I.take");
    Method *skip = sample_method(sample, "I.skip");
    const Class *sub = sample_method(sample, "Sub.Sub")->owner;
    const Class *other = sample_method(sample, "Other.m")->owner;
    assert_string_equal(method_dispatch(sub, take)->name, "Base.take");
    assert_string_equal(method_dispatch(other, take)->signature, "Other.take(Other)");
    assert_ptr_equal(method_dispatch(sub, skip), skip);
    assert_string_equal(method_dispatch(other, skip)->name, "Other.skip");
    assert_int_equal(take->overriders.count, 4);
    assert_string_equal(take->overriders.items[2]->name, "Other$lambda$1.take");
    assert_string_equal(take->overriders.items[3]->name, "Other$1.take");
    sample_free(sample);
}

static void note_callee(void *context, Expression *expression)
{
    if (expression->kind == EXPRESSION_CALL)
        *(const Method **)context = expression->method;
}

static const Method *callee_of(const Sample *sample, const char *name)
{
    const Method *callee = NULL;
    body_visit(&(BodyVisitor){(void *)&callee, NULL, note_callee},
               sample_method(sample, name)->body);
    assert_non_null(callee);
    return callee;
}

static void keeps_packages_apart(void **state)
{
    (void)state;
    static const char *const files[] = {
        "package a; public class Base { void own() {} void opened() {} protected void open() {}"
        " void pick(int x) {} protected void pick(short x) {} public void pick(long x) {}"
        " A count; static class A { void m() {} } static class Tool { static void m() {} } }",
        "package a; public class Middle extends Base { public void opened() {} }",
        "package b; import a.*; class Tool { static void m() {} void n() {} }"
        " class Outer { Tool count; void stranger(Base base, short x) { base.pick(x); }"
        " class Sub extends Middle { void own() {} public void opened() {} protected void open() {}"
        " void heir(short x) { pick(x); } void wide() { pick(1); }"
        " void type() { Tool.m(); } void field() { count.n(); } } }",
    };
    Sample *sample = sample_load_files(files, COUNT_OF(files));
    assert_string_equal(sample_messages(sample), "");
    const Class *sub = sample_method(sample, "Sub.own")->owner;
    assert_string_equal(method_dispatch(sub, sample_method(sample, "Base.own"))->name, "Base.own");
    assert_ptr_equal(method_dispatch(sub, sample_method(sample, "Base.opened"))->owner, sub);
    assert_ptr_equal(method_dispatch(sub, sample_method(sample, "Base.open"))->owner, sub);
    assert_string_equal(callee_of(sample, "Outer.stranger")->signature, "a.Base.pick(long)");
    assert_string_equal(callee_of(sample, "Sub.heir")->signature, "a.Base.pick(short)");
    assert_string_equal(callee_of(sample, "Sub.wide")->signature, "a.Base.pick(long)");
    assert_string_equal(callee_of(sample, "Sub.type")->owner->full_name, "b.Tool");
    assert_string_equal(callee_of(sample, "Sub.field")->owner->full_name, "b.Tool");
    sample_free(sample);
}

static void takes_only_the_library_that_is_used(void **state)
{
    (void)state;
    Sample *sample = sample_load("class A { int m(int x) { return Math.abs(x); } }");
    ClassList classes = sample->program->classes;
    assert_int_equal(classes.count, 4);
    assert_string_equal(classes.items[3]->full_name, "java.lang.Math");
    assert_int_equal(classes.items[3]->methods.count, 1);
    sample_free(sample);
}

static void refuses_deep_nesting(void **state)
{
    (void)state;
    static const char *const pieces[][2] = {
        {"class A { int x = ", "("},
        {"class A { int x = ", "1 + "},
        {"class A { int x = ", "- "},
        {"class A { int x = a", ".a"},
        {"class A { void m() ", "{"},
        {"class A { ", "A<"},
        {"class A { int", "[]"},
        {"", "class A { "},
        {"class A { int[] x = ", "{"},
        {"class A { int x = ", "b ? 1 : "},
        {"class A { void m() { ", "if (b) ; else "},
        {"class A { Object x = ", "(A) y -> "},
    };
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        Text text = {.arena = arena_new()};
        text_add(&text, pieces[i][0]);
        for (int level = 0; level < 20000; level++)
            text_add(&text, pieces[i][1]);
        expect_messages(&(Row){text_string(&text), "nested more than 1000 levels deep"}, 1);
        arena_free(text.arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(accepts_java_17),
        cmocka_unit_test(refuses_mistakes_with_their_place),
        cmocka_unit_test(warns_of_what_is_nearly_right),
        cmocka_unit_test(one_method_is_unsupported),
        cmocka_unit_test(finds_every_overrider),
        cmocka_unit_test(keeps_packages_apart),
        cmocka_unit_test(takes_only_the_library_that_is_used),
        cmocka_unit_test(refuses_deep_nesting),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
