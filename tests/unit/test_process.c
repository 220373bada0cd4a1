#include "base/clock.h"
#include "base/process.h"

#include <errno.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

enum { MEGABYTES = 256, PATIENCE = 60 };

static double patiently(void)
{
    return clock_now() + PATIENCE;
}

static void more_than_a_pipe_holds_goes_both_ways(void **state)
{
    (void)state;
    Text input = {.arena = arena_new()};
    Text output = {.arena = input.arena};
    for (int line = 0; line < 100000; line++)
        text_format(&input, "%d\n", line);
    Process *cat = process_start("cat", MEGABYTES);
    assert_int_equal(process_exchange(cat, input.bytes, NULL, patiently(), &output), PROCESS_ENDED);
    assert_int_equal(process_stop(cat), 0);
    assert_string_equal(text_string(&output), input.bytes);
    arena_free(input.arena);
}

static void a_marker_ends_each_answer(void **state)
{
    (void)state;
    Text output = {.arena = arena_new()};
    Process *cat = process_start("cat", MEGABYTES);
    assert_int_equal(process_exchange(cat, "a one\n", "one", patiently(), &output),
                     PROCESS_ANSWERED);
    assert_int_equal(process_exchange(cat, "b\n", "two", clock_now() + 0.05, &output),
                     PROCESS_LATE);
    assert_int_equal(process_stop(cat), -SIGKILL);
    arena_free(output.arena);
}

static void a_child_that_does_not_read_does_no_harm(void **state)
{
    (void)state;
    Text output = {.arena = arena_new()};
    char *input = memset(arena_allocate(output.arena, 1 << 20), 'x', (1 << 20) - 1);
    Process *child = process_start("sh -c 'exec <&-; ulimit -v; exit 7'", MEGABYTES);
    assert_int_equal(process_exchange(child, input, NULL, patiently(), &output), PROCESS_ENDED);
    assert_int_equal(process_stop(child), 7);
    assert_int_equal(strtol(text_string(&output), NULL, 10), MEGABYTES * 1024);
    arena_free(output.arena);
}

static void bad_commands_are_refused(void **state)
{
    (void)state;
    assert_null(process_start("./no such program", MEGABYTES));
    assert_int_equal(errno, ENOENT);
    assert_null(process_start("", MEGABYTES));
    assert_null(process_start("true; true", MEGABYTES));
    assert_null(process_start("true $(true)", MEGABYTES));
}

static _Noreturn void start_family_and_die(void)
{
    Text output = {.arena = arena_new()};
    Process *child = process_start("sh -c 'sleep 100 & echo started; wait'", MEGABYTES);
    if (child && process_exchange(child, "", "started", patiently(), &output) == PROCESS_ANSWERED)
        raise(SIGKILL);
    _exit(1);
}

/* The whole family inherits one pipe, which ends when the last of them does. */
static void grandchildren_die_with_us(void **state)
{
    (void)state;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t parent = fork();
    if (parent == 0)
        start_family_and_die();
    close(ends[1]);
    int status = 0;
    assert_int_equal(waitpid(parent, &status, 0), parent);
    assert_true(WIFSIGNALED(status));
    assert_int_equal(poll(&(struct pollfd){ends[0], POLLIN, 0}, 1, PATIENCE * 1000), 1);
    close(ends[0]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(more_than_a_pipe_holds_goes_both_ways),
        cmocka_unit_test(a_marker_ends_each_answer),
        cmocka_unit_test(a_child_that_does_not_read_does_no_harm),
        cmocka_unit_test(bad_commands_are_refused),
        cmocka_unit_test(grandchildren_die_with_us),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
