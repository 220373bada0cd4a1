#include "base/process.h"

#include "base/clock.h"
#include "base/fatal.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <wordexp.h>

enum { MOST_OUTPUT = 8 << 20, LONGEST_POLL_MILLISECONDS = 1000 };

/* Nobody writes to the lifeline: when our end closes, the kernel kills the child's group. The
 * report carries errno if the program cannot be run. */
enum { PIPE_INPUT, PIPE_OUTPUT, PIPE_LIFELINE, PIPE_REPORT, PIPE_COUNT };
enum { READING, WRITING };

struct Process {
    pid_t id;
    int pipes[PIPE_COUNT][2]; /* -1 once closed */
};

static void close_end(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* Clear of the standard descriptors, which may be closed and which the child replaces. */
static bool open_pipe(int ends[2])
{
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    for (int i = 0; i < 2; i++) {
        if (ends[i] > STDERR_FILENO)
            continue;
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        close(ends[i]);
        ends[i] = moved;
    }
    return ends[READING] >= 0 && ends[WRITING] >= 0;
}

static void tie_to_parent(int lifeline, pid_t parent)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    setpgid(0, 0);
    fcntl(lifeline, F_SETFD, 0);
    fcntl(lifeline, F_SETOWN, -getpid());
    fcntl(lifeline, F_SETSIG, SIGKILL);
    fcntl(lifeline, F_SETFL, O_ASYNC);
}

static _Noreturn void become(const Process *process, char **words, size_t megabytes, pid_t parent)
{
    tie_to_parent(process->pipes[PIPE_LIFELINE][READING], parent);
    dup2(process->pipes[PIPE_INPUT][READING], STDIN_FILENO);
    dup2(process->pipes[PIPE_OUTPUT][WRITING], STDOUT_FILENO);
    dup2(process->pipes[PIPE_OUTPUT][WRITING], STDERR_FILENO);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGPIPE, SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_AS, &(struct rlimit){(rlim_t)megabytes << 20, (rlim_t)megabytes << 20});
    execvp(words[0], words);
    int error = errno;
    bool is_reported = write(process->pipes[PIPE_REPORT][WRITING], &error, sizeof error) > 0;
    _exit(is_reported ? EXIT_FAILURE : 127);
}

/* Returns 0, or why the program does not run. */
static int launch(Process *process, char **words, size_t megabytes)
{
    for (int i = 0; i < PIPE_COUNT; i++)
        if (!open_pipe(process->pipes[i]))
            return errno;
    pid_t parent = getpid();
    process->id = fork();
    if (process->id < 0)
        return errno;
    if (process->id == 0)
        become(process, words, megabytes, parent);
    close_end(&process->pipes[PIPE_INPUT][READING]);
    close_end(&process->pipes[PIPE_OUTPUT][WRITING]);
    close_end(&process->pipes[PIPE_LIFELINE][READING]);
    close_end(&process->pipes[PIPE_REPORT][WRITING]);
    fcntl(process->pipes[PIPE_INPUT][WRITING], F_SETFL, O_NONBLOCK);
    int error = 0;
    while (read(process->pipes[PIPE_REPORT][READING], &error, sizeof error) < 0 && errno == EINTR)
        continue;
    return error;
}

static bool split_words(const char *command, wordexp_t *words)
{
    if (wordexp(command, words, WRDE_NOCMD) != 0)
        return false;
    if (words->we_wordc > 0)
        return true;
    wordfree(words);
    return false;
}

Process *process_start(const char *command, size_t megabytes)
{
    wordexp_t words;
    if (!split_words(command, &words)) {
        errno = EINVAL;
        return NULL;
    }
    Process *process = malloc(sizeof *process);
    if (!process)
        out_of_memory();
    process->id = -1;
    memset(process->pipes, -1, sizeof process->pipes);
    int error = launch(process, words.we_wordv, megabytes);
    wordfree(&words);
    if (error == 0)
        return process;
    process_stop(process);
    errno = error;
    return NULL;
}

/* Returns how much of `input` is done with: all of it, if the child has stopped reading. */
static size_t write_some(int descriptor, const char *input, size_t length)
{
    sigset_t broken_pipe;
    sigset_t before;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    sigprocmask(SIG_BLOCK, &broken_pipe, &before);
    ssize_t written = write(descriptor, input, length);
    bool is_broken = written < 0 && errno != EAGAIN && errno != EINTR;
    if (is_broken)
        sigtimedwait(&broken_pipe, NULL, &(struct timespec){0, 0});
    sigprocmask(SIG_SETMASK, &before, NULL);
    if (is_broken)
        return length;
    return written < 0 ? 0 : (size_t)written;
}

/* False at the end. */
static bool read_some(int descriptor, Text *output)
{
    char buffer[1 << 14];
    ssize_t length = read(descriptor, buffer, sizeof buffer);
    if (length > 0)
        text_add_bytes(output, buffer, (size_t)length);
    return length > 0 || (length < 0 && errno == EINTR);
}

static bool has_marked_line(const Text *output, const char *marker)
{
    const char *bytes = text_string(output);
    const char *found = memmem(bytes, output->length, marker, strlen(marker));
    return found && memchr(found, '\n', output->length - (size_t)(found - bytes));
}

/* A program may close its output a moment before it exits, and is not to be killed in between. */
static ProcessOutcome await_exit(const Process *process, double deadline)
{
    for (long pause = 20000; clock_now() < deadline; pause += pause < 10000000 ? pause : 0) {
        siginfo_t state = {0};
        if (waitid(P_PID, (id_t)process->id, &state, WEXITED | WNOHANG | WNOWAIT) != 0 ||
            state.si_pid != 0)
            return PROCESS_ENDED;
        nanosleep(&(struct timespec){0, pause}, NULL);
    }
    return PROCESS_LATE;
}

ProcessOutcome process_exchange(Process *process, const char *input, const char *marker,
                                double deadline, Text *output)
{
    int *to_child = &process->pipes[PIPE_INPUT][WRITING];
    int from_child = process->pipes[PIPE_OUTPUT][READING];
    size_t length = strlen(input);
    for (size_t sent = 0; output->length <= MOST_OUTPUT;) {
        if (sent == length && !marker)
            close_end(to_child);
        double left = (deadline - clock_now()) * 1000;
        if (left <= 0)
            return PROCESS_LATE;
        struct pollfd ends[] = {{from_child, POLLIN, 0},
                                {sent < length ? *to_child : -1, POLLOUT, 0}};
        if (poll(ends, 2,
                 left < LONGEST_POLL_MILLISECONDS ? (int)left + 1 : LONGEST_POLL_MILLISECONDS) <= 0)
            continue;
        if (ends[1].revents)
            sent += write_some(*to_child, input + sent, length - sent);
        if (ends[0].revents && !read_some(from_child, output))
            return await_exit(process, deadline);
        if (marker && sent == length && has_marked_line(output, marker))
            return PROCESS_ANSWERED;
    }
    return PROCESS_FLOODED;
}

int process_stop(Process *process)
{
    int status = 0;
    if (process->id > 0) {
        kill(-process->id, SIGKILL);
        kill(process->id, SIGKILL);
        while (waitpid(process->id, &status, 0) < 0 && errno == EINTR)
            continue;
    }
    for (int i = 0; i < PIPE_COUNT; i++) {
        close_end(&process->pipes[i][READING]);
        close_end(&process->pipes[i][WRITING]);
    }
    free(process);
    return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

static bool find_program(Arena *arena, const char *name, struct stat *found)
{
    if (strchr(name, '/'))
        return stat(name, found) == 0;
    for (const char *path = getenv("PATH"); path;) {
        const char *end = strchrnul(path, ':');
        const char *file =
            arena_format(arena, "%.*s%s%s", (int)(end - path), path, end == path ? "" : "/", name);
        if (access(file, X_OK) == 0 && stat(file, found) == 0)
            return true;
        path = *end ? end + 1 : NULL;
    }
    return false;
}

const char *command_identity(Arena *arena, const char *command)
{
    wordexp_t words;
    if (!split_words(command, &words))
        return command;
    struct stat program;
    bool is_found = find_program(arena, words.we_wordv[0], &program);
    wordfree(&words);
    if (!is_found)
        return command;
    return arena_format(arena, "%s %lld %lld", command, (long long)program.st_size,
                        (long long)program.st_mtime);
}

int available_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}
