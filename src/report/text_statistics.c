#include "report/text_statistics.h"

#include "base/text.h"
#include "verify/result.h"

#include <string.h>

static const struct {
    const char *name;
    const char *meaning;
} counters[] = {
#define COUNTER(name, meaning) {#name, meaning},
    STATISTICS(COUNTER)
#undef COUNTER
};

static double percent(double part, double whole)
{
    return whole > 0 ? 100 * part / whole : 0;
}

static const char *provers_used(Arena *arena, const json_t *obligations)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < json_array_size(obligations); i++) {
        const char *prover = json_text_at(json_array_get(obligations, i), "prover");
        if (strcmp(prover, TRIVIAL_PROVER) != 0 && !strstr(text_string(&text), prover))
            text_format(&text, "%s%s", text.length ? ", " : "", prover);
    }
    return text.length ? text_string(&text) : "-";
}

static void write_row(Terminal terminal, const json_t *result, int width)
{
    Arena *arena = arena_new();
    const json_t *stats = json_object_get(result, "stats");
    double calls = json_number_at(stats, "prover_calls");
    double seconds = json_number_at(result, "seconds");
    terminal_line(terminal, 0, "%-*s  %10d %6d  %12.0f %9.0f%%  %7.2f %9.0f%%  %5d  %s", width,
                  json_text_at(result, "name"), json_int_at(stats, "predicates"),
                  json_int_at(stats, "user_predicates"), calls,
                  percent(json_number_at(stats, "cache_hits"), calls), seconds,
                  percent(json_number_at(stats, "prover_seconds"), seconds),
                  json_int_at(stats, "peak_megabytes"),
                  provers_used(arena, json_object_get(result, "obligations")));
    arena_free(arena);
}

static double total(const json_t *methods, const char *counter)
{
    double sum = 0;
    for (size_t i = 0; i < json_array_size(methods); i++)
        sum += json_number_at(json_object_get(json_array_get(methods, i), "stats"), counter);
    return sum;
}

void write_text_statistics(Terminal terminal, const json_t *methods)
{
    size_t width = strlen("method");
    for (size_t i = 0; i < json_array_size(methods); i++) {
        size_t length = strlen(json_text_at(json_array_get(methods, i), "name"));
        width = length > width ? length : width;
    }
    terminal_end_line(terminal);
    terminal_print(terminal, STYLE_BOLD, "%-*s  %10s %6s  %12s %10s  %7s %10s  %5s  %s", (int)width,
                   "method", "predicates", "user's", "prover calls", "cache hits", "seconds",
                   "in provers", "MiB", "provers");
    terminal_end_line(terminal);
    for (size_t i = 0; i < json_array_size(methods); i++)
        write_row(terminal, json_array_get(methods, i), (int)width);
    terminal_end_line(terminal);
    for (size_t i = 0; i < COUNT_OF(counters); i++)
        terminal_line(terminal, 0, "%9.0f  %s", total(methods, counters[i].name),
                      counters[i].meaning);
}
