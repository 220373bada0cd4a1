/* A worker writes lines of JSON to its parent: a string for each note and an array for news, then
 * the result. What it prints goes through a second pipe, so that it cannot get into a report. */
#include "verify/schedule/worker.h"

#include "base/clock.h"
#include "base/huge_pages.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MESSAGES, PRINTED };
enum { MESSAGE_DESCRIPTOR = 3, PRINTED_KEPT = 64 << 10 };

static const double seconds_between_weighings = 0.04;

struct Channel {
    int descriptor;
};

struct Worker {
    Arena *arena;
    const Method *method;
    Limits limits;
    pid_t id; /* 0 once it has been waited for */
    double start;
    double last_weighed;
    bool is_too_large;
    int pipes[WORKER_WATCHES]; /* -1 at the end of each */
    Text received[WORKER_WATCHES];
    size_t news_taken; /* how far the messages have been read for news */
};

static void send_message(const Channel *channel, const json_t *message)
{
    char *line = json_dumps(message, JSON_COMPACT | JSON_ENCODE_ANY);
    if (!line)
        _exit(EXIT_FAILURE);
    size_t length = strlen(line);
    line[length++] = '\n';
    for (size_t sent = 0; sent < length;) {
        ssize_t size = write(channel->descriptor, line + sent, length - sent);
        if (size < 0 && errno != EINTR)
            _exit(EXIT_FAILURE);
        sent += size > 0 ? (size_t)size : 0;
    }
    free(line);
}

void channel_note(Channel *channel, const char *reason)
{
    if (!channel)
        return;
    json_t *note = string_to_json(reason);
    send_message(channel, note);
    json_decref(note);
}

void channel_send(Channel *channel, json_t *news)
{
    send_message(channel, news);
    json_decref(news);
}

static void end_group(int signal_number)
{
    (void)signal_number;
    kill(0, SIGKILL);
}

/* The alarm stands in for a parent that is stopped, or waits for its own reader. */
static void bind_to_parent(pid_t parent, Limits limits)
{
    if (setpgid(0, 0) != 0)
        _exit(EXIT_FAILURE);
    struct sigaction action = {.sa_handler = end_group};
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGALRM, &action, NULL);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    alarm((unsigned)fmin(limits.seconds + 2, 1e9));
}

static void keep_only(int messages, int printed)
{
    messages = fcntl(messages, F_DUPFD, MESSAGE_DESCRIPTOR + 1);
    dup2(printed, STDOUT_FILENO);
    dup2(printed, STDERR_FILENO);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup3(messages, MESSAGE_DESCRIPTOR, O_CLOEXEC);
    closefrom(MESSAGE_DESCRIPTOR + 1);
}

static _Noreturn void perform(Task *task, void *context)
{
    Channel channel = {MESSAGE_DESCRIPTOR};
    prefer_huge_heap();
    json_t *result = task(context, &channel);
    alarm(0);
    send_message(&channel, result);
    _exit(EXIT_SUCCESS);
}

Worker *worker_start(const Method *method, Limits limits, Task *task, void *context)
{
    int messages[2] = {-1, -1};
    int printed[2] = {-1, -1};
    pid_t parent = getpid();
    double start = clock_now();
    pid_t id = pipe2(messages, O_CLOEXEC) == 0 && pipe2(printed, O_CLOEXEC) == 0 ? fork() : -1;
    if (id == 0) {
        bind_to_parent(parent, limits);
        keep_only(messages[1], printed[1]);
        perform(task, context);
    }
    int problem = errno;
    close(messages[1]);
    close(printed[1]);
    if (id < 0) {
        close(messages[0]);
        close(printed[0]);
        errno = problem;
        return NULL;
    }
    setpgid(id, id);
    fcntl(printed[0], F_SETFL, O_NONBLOCK);
    Arena *arena = arena_new();
    Worker *worker = NEW(arena, Worker);
    *worker = (Worker){.arena = arena,
                       .method = method,
                       .limits = limits,
                       .id = id,
                       .start = start,
                       .last_weighed = start,
                       .pipes = {messages[0], printed[0]},
                       .received = {{.arena = arena}, {.arena = arena}}};
    return worker;
}

void worker_watch(const Worker *worker, struct pollfd watches[WORKER_WATCHES])
{
    for (int i = 0; i < WORKER_WATCHES; i++)
        watches[i] = (struct pollfd){.fd = worker->pipes[i], .events = POLLIN};
}

static void pass_on_printed(Worker *worker)
{
    Text *printed = &worker->received[PRINTED];
    fwrite(text_string(printed), 1, printed->length, stderr);
    printed->length = 0;
}

/* Whether anything came. */
static bool receive(Worker *worker, int which)
{
    char part[16 << 10];
    ssize_t size = worker->pipes[which] < 0 ? 0 : read(worker->pipes[which], part, sizeof part);
    if (size > 0) {
        if (which == PRINTED && worker->received[PRINTED].length > PRINTED_KEPT)
            pass_on_printed(worker);
        text_add_bytes(&worker->received[which], part, (size_t)size);
    } else if (worker->pipes[which] >= 0 && (size == 0 || (errno != EINTR && errno != EAGAIN))) {
        close(worker->pipes[which]);
        worker->pipes[which] = -1;
    }
    return size > 0;
}

static long resident_megabytes(pid_t id)
{
    char text[128] = "";
    snprintf(text, sizeof text, "/proc/%d/statm", id);
    int file = open(text, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    ssize_t size = read(file, text, sizeof text - 1);
    close(file);
    text[size > 0 ? size : 0] = '\0';
    return strtol(text + strcspn(text, " "), NULL, 10) * sysconf(_SC_PAGESIZE) >> 20;
}

static bool is_late(const Worker *worker)
{
    return clock_now() - worker->start >= worker->limits.seconds;
}

static bool is_past_limits(Worker *worker)
{
    double now = clock_now();
    if (worker->limits.megabytes && now - worker->last_weighed >= seconds_between_weighings) {
        worker->last_weighed = now;
        worker->is_too_large = resident_megabytes(worker->id) > worker->limits.megabytes;
    }
    return worker->is_too_large || is_late(worker);
}

/* The group is killed first, while its number cannot have gone to another. A process that is
 * already on its way out keeps its status. */
static int reap(Worker *worker, struct rusage *usage)
{
    int status = -1;
    kill(-worker->id, SIGKILL);
    while (wait4(worker->id, &status, 0, usage) < 0 && errno == EINTR)
        continue;
    worker->id = 0;
    return status;
}

/* The last whole line, or NULL. */
static json_t *last_message(const Worker *worker)
{
    const Text *messages = &worker->received[MESSAGES];
    const char *start = text_string(messages);
    const char *end = memrchr(start, '\n', messages->length);
    if (!end)
        return NULL;
    const char *before = memrchr(start, '\n', (size_t)(end - start));
    start = before ? before + 1 : start;
    return json_loadb(start, (size_t)(end - start), JSON_DECODE_ANY | JSON_ALLOW_NUL, NULL);
}

json_t *worker_next_news(Worker *worker)
{
    for (;;) {
        const char *start = text_string(&worker->received[MESSAGES]) + worker->news_taken;
        const char *end = strchr(start, '\n');
        if (!end)
            return NULL;
        worker->news_taken += (size_t)(end + 1 - start);
        if (*start == '[')
            return json_loadb(start, (size_t)(end - start), JSON_ALLOW_NUL, NULL);
    }
}

static const char *describe_failure(Worker *worker, int status)
{
    const char *fatal_message = strstr(text_string(&worker->received[PRINTED]), "internal error: ");
    if (fatal_message)
        return arena_string(worker->arena, fatal_message, strcspn(fatal_message, "\n"));
    if (WIFSIGNALED(status))
        return arena_format(worker->arena, "internal error: the worker ended by signal %d (%s)",
                            WTERMSIG(status), strsignal(WTERMSIG(status)));
    return arena_format(worker->arena, "internal error: the worker ended with status %d",
                        WEXITSTATUS(status));
}

static json_t *result_of_failure(Worker *worker, int status, const char *note)
{
    Arena *arena = worker->arena;
    Text *printed = &worker->received[PRINTED];
    const char *limit = NULL;
    if (worker->is_too_large) {
        limit = arena_format(arena, "memory ran out at %ld MiB (see --memory)",
                             worker->limits.megabytes);
    } else if (strstr(text_string(printed), "internal error: out of memory") ||
               strstr(text_string(printed), "std::bad_alloc")) {
        limit = "memory ran out";
        printed->length = 0;
    } else if (is_late(worker) && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL) {
        limit = "time ran out (see --timeout)";
    }
    const char *reason = limit ? limit : describe_failure(worker, status);
    if (note)
        reason = arena_format(arena, "%s %s", reason, note);
    if (!worker->method)
        return json_pack("{so}", "reason", string_to_json(reason));
    json_t *result = result_new(worker->method, VERDICT_UNKNOWN, reason);
    if (!limit)
        result_set_internal_error(result, reason);
    return result;
}

static json_t *conclude(Worker *worker)
{
    struct rusage usage = {0};
    int status = reap(worker, &usage);
    while (receive(worker, PRINTED))
        continue;
    json_t *message = last_message(worker);
    json_t *result = json_is_object(message)
                         ? json_incref(message)
                         : result_of_failure(worker, status, json_string_value(message));
    if (json_is_array(message))
        json_object_set(result, "last_news", message);
    json_decref(message);
    pass_on_printed(worker);
    json_object_set_new(result, "seconds", json_real(clock_now() - worker->start));
    json_object_set_new(json_object_get(result, "stats"), "peak_megabytes",
                        json_integer(usage.ru_maxrss >> 10));
    return result;
}

json_t *worker_attend(Worker *worker, const struct pollfd watches[WORKER_WATCHES])
{
    if (watches[PRINTED].revents)
        receive(worker, PRINTED);
    if (watches[MESSAGES].revents && receive(worker, MESSAGES))
        return NULL;
    return worker->pipes[MESSAGES] < 0 || is_past_limits(worker) ? conclude(worker) : NULL;
}

void worker_free(Worker *worker)
{
    if (worker->id)
        reap(worker, NULL);
    for (int i = 0; i < WORKER_WATCHES; i++)
        if (worker->pipes[i] >= 0)
            close(worker->pipes[i]);
    arena_free(worker->arena);
}
