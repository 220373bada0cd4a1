#include "prove/external.h"

#include "prove/fingerprint.h"

#include <errno.h>
#include <string.h>

enum { PROVER_MEGABYTES = 2048, MOST_FAILURES = 3, LONGEST_QUOTE = 80, GREETING_SECONDS = 5 };

double external_seconds(const External *external, Effort effort)
{
    static const double seconds[] = {[EFFORT_QUICK] = 3, [EFFORT_NORMAL] = 6, [EFFORT_FULL] = 20};
    double share = (external->work->deadline - clock_now()) / 2;
    return share < seconds[effort] ? share : seconds[effort];
}

/* The start of the output, as one line of printable ASCII. */
static const char *quote(Arena *arena, const Text *output)
{
    Text line = {.arena = arena};
    for (size_t i = 0; i < output->length && line.length < LONGEST_QUOTE; i++) {
        char byte = output->bytes[i];
        if (byte == '\n' && line.length)
            break;
        if (byte != '\n')
            text_add_bytes(&line, byte >= ' ' && byte <= '~' ? &byte : "?", 1);
    }
    return text_string(&line);
}

static bool speaks_of_memory(const Text *output)
{
    static const char *const signs[] = {"out of memory", "bad_alloc", "BDD too large"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (strcasestr(text_string(output), signs[i]))
            return true;
    return false;
}

static const char *describe(Arena *arena, ProcessOutcome outcome, int status, const Text *output)
{
    if (outcome == PROCESS_LATE)
        return "ran out of time";
    if (outcome == PROCESS_FLOODED)
        return "wrote without end";
    if (speaks_of_memory(output))
        return "ran out of memory";
    if (outcome == PROCESS_ENDED && status < 0)
        return arena_format(arena, "crashed (%s)", strsignal(-status));
    if (output->length == 0)
        return arena_format(arena, "ended with exit code %d and no answer", status);
    return arena_format(arena, "gave no answer, but \"%s\"", quote(arena, output));
}

static const char *record_failure(External *external, const char *what, bool is_too_hard)
{
    Work *work = external->work;
    const char *reason = arena_format(work->arena, "%s %s", external->name, what);
    if (is_too_hard && external->has_answered)
        return reason;
    if (!work->prover_trouble)
        work->prover_trouble = reason;
    if (++external->failures >= MOST_FAILURES)
        external->broken = reason;
    return reason;
}

static Finding exchange(External *external, Text *output, const char *input, double seconds,
                        const char **reason)
{
    ProcessOutcome outcome =
        process_exchange(external->process, input, external->marker, clock_now() + seconds, output);
    bool is_whole = outcome == (external->marker ? PROCESS_ANSWERED : PROCESS_ENDED);
    Finding finding =
        is_whole ? external->read(text_string(output), output->length) : FINDING_NONSENSE;
    if (finding != FINDING_NONSENSE && external->marker)
        return finding;
    int status = process_stop(external->process);
    external->process = NULL;
    if (finding != FINDING_NONSENSE && status == 0)
        return finding;
    *reason = record_failure(external, describe(output->arena, outcome, status, output),
                             outcome == PROCESS_LATE || speaks_of_memory(output));
    return FINDING_NONSENSE;
}

static Finding run(External *external, const char *input, double seconds, const char **reason)
{
    if (!external->process)
        external->process = process_start(external->command, PROVER_MEGABYTES);
    if (!external->process) {
        const char *what = errno == ENOENT ? "was not found" : "cannot be started";
        what = arena_format(external->work->arena, "%s (see `bohne doctor`)", what);
        *reason = external->broken = record_failure(external, what, false);
        return FINDING_NONSENSE;
    }
    Text output = {.arena = arena_new()};
    Finding finding = exchange(external, &output, input, seconds, reason);
    arena_free(output.arena);
    return finding;
}

Finding external_ask(External *external, const char *input, double seconds, const char **reason)
{
    Work *work = external->work;
    if (external->broken || seconds <= 0) {
        *reason = external->broken ? external->broken : "time ran out";
        return FINDING_UNKNOWN;
    }
    /* Queries that differ only in what this prover cannot express come to the same input. */
    Digest key = digest_of(input, strlen(input));
    const Finding *known = name_table_get(&external->findings, &key, sizeof key);
    if (known)
        return *known;
    Finding finding = run(external, input, seconds, reason);
    if (finding == FINDING_NONSENSE)
        return FINDING_UNKNOWN;
    external->has_answered = true;
    external->failures = 0;
    if (!work->options->disabled[TECHNIQUE_CACHING])
        name_table_put(work->arena, &external->findings, &key, sizeof key,
                       arena_copy(work->arena, &finding, sizeof finding));
    return finding;
}

void external_close(External *external)
{
    if (external->process)
        process_stop(external->process);
    external->process = NULL;
}

const char *first_line_of(Arena *arena, const char *command)
{
    Process *process = process_start(command, PROVER_MEGABYTES);
    if (!process)
        return NULL;
    Text output = {.arena = arena};
    process_exchange(process, "", NULL, clock_now() + GREETING_SECONDS, &output);
    process_stop(process);
    return quote(arena, &output);
}
