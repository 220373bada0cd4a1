#include "report/text.h"

#include "base/text.h"
#include "report/excuse.h"
#include "report/reliance.h"
#include "report/scan.h"
#include "report/text_counterexample.h"
#include "report/text_statistics.h"

#include <string.h>

enum { MOST_NAMES_FOR_AN_ASSUMPTION = 3 };

static const Style verdict_styles[VERDICT_COUNT] = {
    [VERDICT_VERIFIED] = STYLE_GOOD,     [VERDICT_VIOLATED] = STYLE_BAD,
    [VERDICT_VACUOUS] = STYLE_BAD,       [VERDICT_UNKNOWN] = STYLE_DOUBT,
    [VERDICT_UNSUPPORTED] = STYLE_DOUBT, [VERDICT_CONDITIONAL] = STYLE_GOOD,
};

Style verdict_style(Verdict verdict)
{
    return verdict_styles[verdict];
}

/* The caret's line repeats the tabs of the source's, so that the two align at any tab width. */
static void write_caret(Terminal terminal, const json_t *diagnostic, const char *line, Style style)
{
    int column = json_int_at(diagnostic, "column");
    int end = json_int_at(diagnostic, "end_column");
    bool ends_here = json_int_at(diagnostic, "end_line") == json_int_at(diagnostic, "line");
    Text marks = {.arena = arena_new()};
    size_t length = strlen(line);
    size_t i = 0;
    uint32_t point = 0;
    for (int at = 1; at < column && i < length; at++) {
        i += code_point_at(line + i, length - i, &point);
        fputc(point == '\t' ? '\t' : ' ', terminal.out);
    }
    for (int at = column; i < length && (at < end || !ends_here); at++) {
        i += code_point_at(line + i, length - i, &point);
        text_add(&marks, at == column ? "" : "~");
    }
    terminal_print(terminal, style, "^%s", text_string(&marks));
    terminal_end_line(terminal);
    arena_free(marks.arena);
}

static void write_diagnostic(Terminal terminal, const json_t *diagnostic)
{
    const char *severity = json_text_at(diagnostic, "severity");
    Style style = strcmp(severity, "error") == 0 ? STYLE_BAD : STYLE_DOUBT;
    int line = json_int_at(diagnostic, "line");
    if (line)
        terminal_print(terminal, STYLE_BOLD, "%s:%d:%d: ", json_text_at(diagnostic, "file"), line,
                       json_int_at(diagnostic, "column"));
    else
        terminal_print(terminal, STYLE_BOLD, "bohne: ");
    terminal_print(terminal, style, "%s: ", severity);
    terminal_line(terminal, 0, "%s", json_text_at(diagnostic, "message"));
    const char *source_line = json_text_at(diagnostic, "source_line");
    if (!*source_line)
        return;
    terminal_line(terminal, 0, "%5d | %s", line, source_line);
    terminal_print(terminal, STYLE_PLAIN, "%*s | ", snprintf(NULL, 0, "%5d", line), "");
    write_caret(terminal, diagnostic, source_line, style);
}

void write_text_diagnostics(FILE *out, const json_t *diagnostics, const Presentation *presentation)
{
    for (size_t i = 0; i < json_array_size(diagnostics); i++)
        write_diagnostic((Terminal){out, presentation->colour}, json_array_get(diagnostics, i));
}

static void write_invariant(Terminal terminal, const json_t *invariant)
{
    const json_t *clauses = json_object_get(invariant, "clauses");
    if (!json_array_size(clauses))
        return;
    int line = json_int_at(invariant, "line");
    if (strcmp(json_text_at(invariant, "at"), "return") == 0)
        terminal_line(terminal, 2, "inferred at the return, line %d:", line);
    else if (json_array_size(json_object_get(invariant, "written")))
        terminal_line(terminal, 2, "added to the invariant of the loop on line %d:", line);
    else
        terminal_line(terminal, 2, "inferred invariant of the loop on line %d:", line);
    for (size_t i = 0; i < json_array_size(clauses); i++)
        terminal_line(terminal, 4, "%s", json_text_of(json_array_get(clauses, i)));
}

static void write_contract(Terminal terminal, const json_t *contract)
{
    static const char *const kinds[] = {"requires", "ensures"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const json_t *clauses = json_object_get(contract, kinds[i]);
        for (size_t j = 0; j < json_array_size(clauses); j++)
            terminal_line(terminal, 2, "inferred: %s %s", kinds[i],
                          json_text_of(json_array_get(clauses, j)));
    }
}

static void write_measure(Terminal terminal, const json_t *measure)
{
    const json_t *terms = json_object_get(measure, "terms");
    terminal_line(
        terminal, 2, "inferred measure of the %s on line %d%s:", json_text_at(measure, "at"),
        json_int_at(measure, "line"), json_array_size(terms) > 1 ? ", most significant first" : "");
    for (size_t i = 0; i < json_array_size(terms); i++)
        terminal_line(terminal, 4, "%s", json_text_of(json_array_get(terms, i)));
}

static void write_open_obligations(Terminal terminal, const json_t *obligations)
{
    for (size_t i = 0; i < json_array_size(obligations); i++) {
        const json_t *obligation = json_array_get(obligations, i);
        if (strcmp(json_text_at(obligation, "status"), "unknown") != 0)
            continue;
        terminal_line(terminal, 2, "%s:%d: %s not proved: %s", json_text_at(obligation, "file"),
                      json_int_at(obligation, "line"), json_text_at(obligation, "kind"),
                      json_text_at(obligation, "text"));
    }
}

static void write_heading(Terminal terminal, const json_t *result)
{
    Verdict verdict = result_verdict(result);
    bool is_cached = json_is_true(json_object_get(result, "cached"));
    terminal_print(terminal, STYLE_PLAIN, "%s:%d: ", json_text_at(result, "file"),
                   json_int_at(result, "line"));
    terminal_print(terminal, STYLE_BOLD, "%s", json_text_at(result, "name"));
    terminal_print(terminal, STYLE_PLAIN, ": ");
    terminal_print(terminal, verdict_styles[verdict], "%s", verdict_name(verdict));
    terminal_print(terminal, STYLE_FAINT, " (%.2f s%s)", json_number_at(result, "seconds"),
                   is_cached ? ", cached" : "");
    terminal_end_line(terminal);
}

/* Those about callees come with the summary, as they are not known before. */
static void write_warnings(Terminal terminal, const json_t *result, bool about_callees)
{
    const json_t *warnings = json_object_get(result, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++)
        if (is_about_callee(json_array_get(warnings, i)) == about_callees)
            write_diagnostic(terminal, json_array_get(warnings, i));
}

void write_text_method(FILE *out, const json_t *result, const Presentation *presentation)
{
    Terminal terminal = {out, presentation->colour};
    const json_t *counterexample = json_object_get(result, "counterexample");
    const json_t *invariants = json_object_get(result, "invariants");
    const json_t *cross_check = json_object_get(result, "cross_check");
    const char *reason = json_text_at(result, "reason");
    write_heading(terminal, result);
    if (result_is_excused(result)) {
        const char *silenced = json_text_at(result, "silenced");
        terminal_line(terminal, 2, "%s%s", *silenced ? "silenced: " : "in the baseline", silenced);
        return;
    }
    if (json_is_object(counterexample))
        write_text_counterexample(terminal, counterexample);
    else if (*reason)
        terminal_line(terminal, 2, "%s", reason);
    if (result_verdict(result) == VERDICT_UNKNOWN)
        write_open_obligations(terminal, json_object_get(result, "obligations"));
    if (json_is_object(json_object_get(result, "induction_failure")))
        write_text_induction_failure(terminal, json_object_get(result, "induction_failure"));
    if (json_is_object(json_object_get(result, "unexcluded_state")))
        write_text_unexcluded_state(terminal, json_object_get(result, "unexcluded_state"));
    if (cross_check)
        terminal_line(terminal, 2,
                      "cross-check: %d confirmed, %d that only one prover could take, %d disputed",
                      json_int_at(cross_check, "confirmed"),
                      json_int_at(cross_check, "one_prover_only"),
                      json_int_at(cross_check, "disputed"));
    if (result_verdict(result) == VERDICT_VERIFIED)
        for (size_t i = 0; i < json_array_size(invariants); i++)
            write_invariant(terminal, json_array_get(invariants, i));
    if (result_verdict(result) == VERDICT_VERIFIED)
        write_contract(terminal, json_object_get(result, "contract"));
    const json_t *measures = json_object_get(result, "measures");
    for (size_t i = 0; result_verdict(result) == VERDICT_VERIFIED && i < json_array_size(measures);
         i++)
        write_measure(terminal, json_array_get(measures, i));
    write_warnings(terminal, result, false);
}

/* From each assumption to the names of the verified methods that rest on it. */
static json_t *group_assumptions(const json_t *methods)
{
    json_t *groups = json_object();
    for (size_t i = 0; i < json_array_size(methods); i++) {
        const json_t *result = json_array_get(methods, i);
        const json_t *assumptions = json_object_get(result, "assumptions");
        if (result_verdict(result) != VERDICT_VERIFIED &&
            result_verdict(result) != VERDICT_CONDITIONAL)
            continue;
        for (size_t j = 0; j < json_array_size(assumptions); j++) {
            const char *assumption = json_text_of(json_array_get(assumptions, j));
            if (!json_object_get(groups, assumption))
                json_object_set_new(groups, assumption, json_array());
            json_array_append(json_object_get(groups, assumption), json_object_get(result, "name"));
        }
    }
    return groups;
}

static void write_dependants(Terminal terminal, const json_t *names)
{
    size_t count = json_array_size(names);
    for (size_t i = 0; i < count && i < MOST_NAMES_FOR_AN_ASSUMPTION; i++)
        terminal_print(terminal, STYLE_FAINT, "%s%s", i ? ", " : " (for ",
                       json_text_of(json_array_get(names, i)));
    if (count > MOST_NAMES_FOR_AN_ASSUMPTION)
        terminal_print(terminal, STYLE_FAINT, " and %zu more",
                       count - MOST_NAMES_FOR_AN_ASSUMPTION);
    terminal_print(terminal, STYLE_FAINT, ")");
}

static void write_assumptions(Terminal terminal, const json_t *report)
{
    json_t *groups = group_assumptions(json_object_get(report, "methods"));
    if (json_object_size(groups)) {
        terminal_end_line(terminal);
        terminal_line(terminal, 0, "assumed:");
    }
    const char *assumption = NULL;
    json_t *names = NULL;
    json_object_foreach (groups, assumption, names) {
        terminal_print(terminal, STYLE_PLAIN, "  %s", assumption);
        if (json_array_size(names) <
            report_count(report, VERDICT_VERIFIED) + report_count(report, VERDICT_CONDITIONAL))
            write_dependants(terminal, names);
        terminal_end_line(terminal);
    }
    json_decref(groups);
}

void write_text_summary(FILE *out, const json_t *report, const Presentation *presentation)
{
    Terminal terminal = {out, presentation->colour};
    size_t count = json_array_size(json_object_get(report, "methods"));
    size_t errors = report_errors(report);
    if (errors && !count)
        return;
    for (size_t i = 0; i < count; i++)
        write_warnings(terminal, json_array_get(json_object_get(report, "methods"), i), true);
    write_assumptions(terminal, report);
    if (presentation->statistics && count)
        write_text_statistics(terminal, json_object_get(report, "methods"));
    terminal_end_line(terminal);
    terminal_print(terminal, STYLE_BOLD, "%zu method%s", count, count == 1 ? "" : "s");
    const char *separator = ": ";
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        if (!report_count(report, verdict))
            continue;
        terminal_print(terminal, STYLE_PLAIN, "%s", separator);
        terminal_print(terminal, verdict_styles[verdict], "%zu %s", report_count(report, verdict),
                       verdict_name(verdict));
        separator = ", ";
    }
    if (report_excused(report))
        terminal_print(terminal, STYLE_PLAIN, "; %zu silenced or in the baseline",
                       report_excused(report));
    if (errors)
        terminal_print(terminal, STYLE_BAD, "; %zu error%s", errors, errors == 1 ? "" : "s");
    terminal_end_line(terminal);
}

/* The methods' warnings are written with their methods. */
static json_t *general_diagnostics(const json_t *report)
{
    const json_t *methods = json_object_get(report, "methods");
    json_t *general = json_copy(json_object_get(report, "diagnostics"));
    for (size_t i = 0; i < json_array_size(methods); i++) {
        const json_t *warnings = json_object_get(json_array_get(methods, i), "warnings");
        for (size_t j = 0; j < json_array_size(warnings); j++) {
            size_t found = json_array_find(general, json_array_get(warnings, j));
            json_array_remove(general, found);
        }
    }
    return general;
}

void write_text(FILE *out, const json_t *report, const Presentation *presentation)
{
    const json_t *methods = json_object_get(report, "methods");
    json_t *diagnostics = general_diagnostics(report);
    write_text_diagnostics(out, diagnostics, presentation);
    json_decref(diagnostics);
    if (report_is_scan(report))
        write_text_scan(out, report, presentation);
    for (size_t i = 0; !report_is_scan(report) && i < json_array_size(methods); i++)
        write_text_method(out, json_array_get(methods, i), presentation);
    write_text_summary(out, report, presentation);
}
