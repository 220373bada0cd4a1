/* Past each limit that docs/reference/commands.md states, the program refuses and says why. */
#include "base/clock.h"
#include "base/process.h"
#include "base/sanitizer.h"

#include <limits.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

enum { PATIENCE = 120, ANY_MEGABYTES = INT_MAX };

typedef struct {
    Arena *arena;
    char path[32];
} Input;

static int set_up(void **state)
{
    Arena *arena = arena_new();
    Input *input = *state = NEW(arena, Input);
    *input = (Input){arena, "/tmp/bohne-test-XXXXXX.java"};
    return close(mkstemps(input->path, (int)strlen(".java")));
}

static int tear_down(void **state)
{
    Input *input = *state;
    int status = unlink(input->path);
    arena_free(input->arena);
    return status;
}

static const char *repeated(const Input *input, const char *part, int times)
{
    Text text = {.arena = input->arena};
    for (int index = 0; index < times; index++)
        text_add(&text, part);
    return text_string(&text);
}

/* The body is the three parts in a row. */
static void write_method(const Input *input, const char *start, const char *middle, const char *end)
{
    FILE *file = fopen(input->path, "w");
    assert_non_null(file);
    fprintf(file, "class A { public static void m(int i) {\n%s%s%s\n} }\n", start, middle, end);
    assert_int_equal(fclose(file), 0);
}

static void expect(const Input *input, const char *words, int status, const char *message)
{
    const char *program = getenv("BOHNE");
    const char *command = arena_format(input->arena, "'%s' %s --no-cache %s",
                                       program ? program : "build/bohne", words, input->path);
    Process *process = process_start(command, ANY_MEGABYTES);
    assert_non_null(process);
    Text output = {.arena = input->arena};
    process_exchange(process, "", NULL, clock_now() + PATIENCE, &output);
    if (process_stop(process) != status || !strstr(text_string(&output), message))
        fail_msg("not %d and \"%s\": %.400s", status, message, text_string(&output));
}

static void a_file_is_bounded(void **state)
{
    const Input *input = *state;
    assert_int_equal(truncate(input->path, (64 << 20) + 1), 0);
    expect(input, "verify", 2, "larger than 64 MiB");
}

static void the_tokens_of_a_file_are_bounded(void **state)
{
    const Input *input = *state;
    write_method(input, "", repeated(input, "i=i+i;", 1 << 20), "");
    expect(input, "check", 2, ".java:2:4999989: error: the file has more than 5000000 tokens");
}

static void nesting_is_bounded(void **state)
{
    const Input *input = *state;
    write_method(input, repeated(input, "{", 100000), "", repeated(input, "}", 100000));
    expect(input, "verify", 2, "code is nested more than 1000 levels");
    write_method(input, "//: assert \"", repeated(input, "~", 100000), "True\"");
    expect(input, "verify", 2, "formula is nested more than 400 levels");
    write_method(input, "", repeated(input, "//: localize\n", 100000), "");
    expect(input, "verify", 2, "proofs are nested more than 400 levels");
}

static void expansion_is_bounded(void **state)
{
    const Input *input = *state;
    write_method(input, "//: assert \"", repeated(input, "let i = i * i in ", 60), "i = 0\"");
    expect(input, "verify", 2, "more than 1000000 parts");
    write_method(input, "//: assert \"let f = (% x. x + i) in ",
                 repeated(input, "let f = (% x. f (f x)) in ", 60), "f 0 = 0\"");
    expect(input, "verify", 2, "with its definitions expanded");
}

static void the_code_of_a_method_is_bounded(void **state)
{
    const Input *input = *state;
    write_method(input, "", repeated(input, "i = 1;\n", 110000), "");
    expect(input, "verify", 3, "the method is too large");
}

/* No formula is large here, but the value of f doubles with each assignment. */
static void a_deep_condition_does_not_overflow_the_stack(void **state)
{
    const Input *input = *state;
    write_method(input, "//: specvar f :: \"int => int\" = \"% x. x + i\"\n",
                 repeated(input, "//: f := \"% x. f (f x)\"\n", 30), "//: assert \"f 0 ~= 1\"");
    expect(input, "verify --disable search,witnesses", 3, "memory ran out");
}

static void a_long_conjunction_takes_little_memory(void **state)
{
    const Input *input = *state;
    Text conjuncts = {.arena = input->arena};
    for (int index = 0; index < 50000; index++)
        text_format(&conjuncts, "i ~= %d & ", index);
    write_method(input, "//: assert \"", text_string(&conjuncts), "True\"");
    expect(input, "check --memory 1", 0, "");
}

static void the_memory_for_reading_is_bounded(void **state)
{
#ifdef UNDER_SANITIZER
    (void)state;
    skip();
#else
    const Input *input = *state;
    write_method(input, "", repeated(input, "i=i+i;", 800000), "");
    expect(input, "check --memory 1", 4, "out of memory");
#endif
}

#define LIMIT(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        LIMIT(a_file_is_bounded),
        LIMIT(the_tokens_of_a_file_are_bounded),
        LIMIT(nesting_is_bounded),
        LIMIT(expansion_is_bounded),
        LIMIT(the_code_of_a_method_is_bounded),
        LIMIT(a_deep_condition_does_not_overflow_the_stack),
        LIMIT(a_long_conjunction_takes_little_memory),
        LIMIT(the_memory_for_reading_is_bounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
