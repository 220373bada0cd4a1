#include "base/huge_pages.h"
#include "base/sanitizer.h"
#include "cli/commands.h"
#include "cli/help.h"
#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* Terms are walked by recursion. Linux leaves at least 128 MiB for the stack to grow into. */
enum { STACK_SIZE = 120 << 20 };
enum { SPARE_MEGABYTES = 1024 };

/* Undoes what the caller may have left behind. A closed standard stream gets a stand-in that
 * cannot be written, so that no file of ours takes its number. */
static void prepare_process(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", O_RDONLY);
    signal(SIGCHLD, SIG_DFL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < STACK_SIZE) {
        stack.rlim_cur = stack.rlim_max < STACK_SIZE ? stack.rlim_max : STACK_SIZE;
        setrlimit(RLIMIT_STACK, &stack);
    }
}

/* Workers are weighed only now and then, and the reading of the sources not at all. Past this
 * bound allocation fails, before the kernel would pick a process to kill. AddressSanitizer maps
 * terabytes, so it cannot have one. */
static void bound_memory(long megabytes)
{
#ifdef UNDER_SANITIZER
    (void)megabytes;
#else
    struct rlimit data;
    rlim_t bound = (rlim_t)(megabytes + SPARE_MEGABYTES) << 20;
    if (getrlimit(RLIMIT_DATA, &data) == 0 && data.rlim_cur > bound) {
        data.rlim_cur = bound;
        setrlimit(RLIMIT_DATA, &data);
    }
#endif
}

static ExitStatus obey(const Arguments *arguments)
{
    if (arguments->help || arguments->help_all) {
        write_help(stdout, arguments->help_all);
        return STATUS_VERIFIED;
    }
    if (arguments->diagnostics.errors)
        return output_refusal(arguments, NULL, report_new(&arguments->diagnostics));
    if (arguments->version) {
        puts("bohne " BOHNE_VERSION);
        return STATUS_VERIFIED;
    }
    output_diagnostics(arguments, &arguments->diagnostics);
    bound_memory(arguments->settings.memory);
    return arguments->command->run(arguments);
}

int main(int count, char **words)
{
    prepare_process();
    prefer_huge_heap();
    Arena *arena = arena_new();
    StringList given = {0};
    for (int i = 1; i < count; i++)
        PUSH(arena, &given, words[i]);
    ExitStatus status = obey(arguments_parse(arena, given, ""));
    arena_free(arena);
    bool had_error = ferror(stdout);
    if (fflush(stdout) != 0 || had_error) {
        fprintf(stderr, "bohne: error: cannot write to standard output: %s\n",
                had_error ? "the disk is full or the reader is gone" : strerror(errno));
        return STATUS_INTERNAL_ERROR;
    }
    return (int)status;
}
