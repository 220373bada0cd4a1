/* However a worker ends, its method gets a result, and never a good one by accident. */
#include "base/fatal.h"
#include "verify/schedule/worker.h"

#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

static const Method method = {.name = "A.m", .signature = "A.m()"};
static const Limits ample = {.seconds = 300};

static json_t *outcome(Task *task, Limits limits)
{
    fflush(stdout);
    Worker *worker = worker_start(&method, limits, task, NULL);
    assert_non_null(worker);
    json_t *result = NULL;
    while (!result) {
        struct pollfd watches[WORKER_WATCHES];
        worker_watch(worker, watches);
        poll(watches, WORKER_WATCHES, 10);
        result = worker_attend(worker, watches);
    }
    worker_free(worker);
    return result;
}

static void assert_unknown(json_t *result, const char *reason, bool is_internal)
{
    assert_int_equal(result_verdict(result), VERDICT_UNKNOWN);
    assert_non_null(strstr(json_text_at(result, "reason"), reason));
    assert_int_equal(json_is_true(json_object_get(result, "internal_error")), is_internal);
    json_decref(result);
}

static json_t *answer_at_length(void *context, Channel *channel)
{
    (void)context;
    channel_note(channel, "at the start");
    return result_new(&method, VERDICT_VACUOUS, arena_format(arena_new(), "%300000s", "end"));
}

static json_t *be_killed(void *context, Channel *channel)
{
    (void)channel;
    raise(SIGKILL);
    return context;
}

static json_t *leave_early(void *context, Channel *channel)
{
    (void)context;
    (void)channel;
    _exit(0);
}

static json_t *fail_a_requirement(void *context, Channel *channel)
{
    (void)channel;
    REQUIRE(context != NULL);
    return context;
}

static json_t *exhaust_memory(void *context, Channel *channel)
{
    (void)context;
    (void)channel;
    out_of_memory();
}

static json_t *grow(void *context, Channel *channel)
{
    enum { SIZE = 96 << 20 };
    channel_note(channel, "while growing");
    memset(arena_allocate(arena_new(), SIZE), 1, SIZE);
    pause();
    return context;
}

static json_t *hang(void *context, Channel *channel)
{
    (void)channel;
    pause();
    return context;
}

static json_t *leave_a_child(void *context, Channel *channel)
{
    pid_t child = fork();
    if (child == 0) {
        closefrom(0);
        hang(context, channel);
    }
    return result_new(&method, VERDICT_UNKNOWN, arena_format(arena_new(), "%d", child));
}

static void a_long_result_arrives_whole(void **state)
{
    (void)state;
    json_t *result = outcome(answer_at_length, ample);
    assert_int_equal(result_verdict(result), VERDICT_VACUOUS);
    assert_int_equal(strlen(json_text_at(result, "reason")), 300000);
    json_decref(result);
}

static void a_crash_is_an_internal_error(void **state)
{
    (void)state;
    assert_unknown(outcome(be_killed, ample), "signal 9", true);
    assert_unknown(outcome(leave_early, ample), "status 0", true);
    assert_unknown(outcome(fail_a_requirement, ample), "context != NULL", true);
}

static void a_limit_is_no_internal_error(void **state)
{
    (void)state;
    assert_unknown(outcome(hang, (Limits){.seconds = 0.05}), "time ran out", false);
    assert_unknown(outcome(exhaust_memory, ample), "memory ran out", false);
    assert_unknown(outcome(grow, (Limits){300, 90}), "90 MiB (see --memory) while growing", false);
}

static void what_a_worker_started_ends_with_it(void **state)
{
    (void)state;
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    json_t *result = outcome(leave_a_child, ample);
    pid_t child = (pid_t)strtol(json_text_at(result, "reason"), NULL, 10);
    json_decref(result);
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(WTERMSIG(status), SIGKILL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_long_result_arrives_whole),
        cmocka_unit_test(a_crash_is_an_internal_error),
        cmocka_unit_test(a_limit_is_no_internal_error),
        cmocka_unit_test(what_a_worker_started_ends_with_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
