#include "report/text_counterexample.h"

#include "verify/result.h"

#include <string.h>

/* Of a longer run, the start and the end are shown. */
enum { MOST_STEPS = 40, WIDEST_STEP = 56 };

static void write_lines(Terminal terminal, const char *title, const json_t *lines)
{
    if (json_array_size(lines))
        terminal_line(terminal, 2, "%s", title);
    for (size_t i = 0; i < json_array_size(lines); i++)
        terminal_line(terminal, 4, "%s", json_text_of(json_array_get(lines, i)));
}

static int step_width(const json_t *trace)
{
    size_t width = 0;
    for (size_t i = 0; i < json_array_size(trace); i++) {
        size_t length = strlen(json_text_at(json_array_get(trace, i), "text"));
        if (length > width && length <= WIDEST_STEP)
            width = length;
    }
    return (int)width;
}

static void write_step(Terminal terminal, const json_t *step, int width, const char *usual_file)
{
    const json_t *changes = json_object_get(step, "changes");
    terminal_print(terminal, STYLE_FAINT, "  %5d | ", json_int_at(step, "line"));
    terminal_print(terminal, STYLE_PLAIN, "%-*s", json_array_size(changes) ? width : 0,
                   json_text_at(step, "text"));
    for (size_t i = 0; i < json_array_size(changes); i++)
        terminal_print(terminal, STYLE_BOLD, "%s%s", i ? ", " : "   ",
                       json_text_of(json_array_get(changes, i)));
    if (strcmp(json_text_at(step, "file"), usual_file) != 0)
        terminal_print(terminal, STYLE_FAINT, "   (%s)", json_text_at(step, "file"));
    terminal_end_line(terminal);
}

static void write_trace(Terminal terminal, const json_t *trace)
{
    size_t count = json_array_size(trace);
    int width = step_width(trace);
    const char *usual_file = json_text_at(json_array_get(trace, 0), "file");
    if (count)
        terminal_line(terminal, 2, "the run:");
    for (size_t i = 0; i < count; i++) {
        if (count > MOST_STEPS + 1 && i == MOST_STEPS / 2) {
            terminal_line(terminal, 8, "| ... %zu steps, which --format json lists ...",
                          count - MOST_STEPS);
            i = count - MOST_STEPS / 2;
        }
        write_step(terminal, json_array_get(trace, i), width, usual_file);
    }
}

void write_text_counterexample(Terminal terminal, const json_t *counterexample)
{
    const json_t *failure = json_object_get(counterexample, "failure");
    const char *suggestion = json_text_at(counterexample, "suggestion");
    const char *reproducer = json_text_at(counterexample, "reproducer");
    const json_t *calls = json_object_get(counterexample, "calls");
    write_lines(terminal, "the calls:", calls);
    terminal_print(terminal, STYLE_PLAIN, "  %s:%d:%d: ", json_text_at(failure, "file"),
                   json_int_at(failure, "line"), json_int_at(failure, "column"));
    terminal_print(terminal, STYLE_BAD, "%s", json_text_at(failure, "kind"));
    terminal_line(terminal, 0, " check fails: %s", json_text_at(failure, "text"));
    if (!calls) {
        write_lines(terminal, "on entry:", json_object_get(counterexample, "entry_drawing"));
        write_trace(terminal, json_object_get(counterexample, "trace"));
    }
    write_lines(terminal, "at the failure:", json_object_get(counterexample, "failure_drawing"));
    write_lines(terminal, "what is wrong:", json_object_get(failure, "difference"));
    if (*suggestion)
        terminal_line(terminal, 2, "hint: %s", suggestion);
    if (*reproducer)
        terminal_line(terminal, 2, "to see it on a JVM, compile and run %s", reproducer);
    if (json_object_get(counterexample, "junit"))
        terminal_line(terminal, 2, "as a JUnit test: %s", json_text_at(counterexample, "junit"));
    if (json_object_get(counterexample, "no_reproducer"))
        terminal_line(terminal, 2, "no reproducer: %s",
                      json_text_at(counterexample, "no_reproducer"));
}

void write_text_induction_failure(Terminal terminal, const json_t *iteration)
{
    const json_t *failure = json_object_get(iteration, "failure");
    write_lines(terminal,
                "a state that meets the invariant:", json_object_get(iteration, "entry_drawing"));
    write_trace(terminal, json_object_get(iteration, "trace"));
    write_lines(terminal, "after the iteration:", json_object_get(iteration, "failure_drawing"));
    terminal_line(terminal, 2, "no longer true: %s", json_text_at(failure, "text"));
    write_lines(terminal, "what is wrong:", json_object_get(failure, "difference"));
}

void write_text_unexcluded_state(Terminal terminal, const json_t *run)
{
    const json_t *failure = json_object_get(run, "failure");
    write_lines(terminal, "the invariant allows this state, which no run was seen to reach:",
                json_object_get(run, "entry_drawing"));
    write_trace(terminal, json_object_get(run, "trace"));
    terminal_line(terminal, 2, "from there, this fails: %s", json_text_at(failure, "text"));
    write_lines(terminal, "what is wrong:", json_object_get(failure, "difference"));
}
