#include "report/scan.h"

#include "report/excuse.h"
#include "report/text.h"
#include "report/text_counterexample.h"

#include <string.h>

bool report_is_scan(const json_t *report)
{
    return strcmp(json_text_at(report, "command"), "scan") == 0;
}

bool method_belongs_to(const json_t *method, const json_t *class)
{
    return strcmp(json_text_at(method, "class"), json_text_at(class, "name")) == 0 &&
           strcmp(json_text_at(method, "file"), json_text_at(class, "file")) == 0;
}

static size_t count_in_class(const json_t *report, const json_t *class, Verdict verdict)
{
    const json_t *methods = json_object_get(report, "methods");
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(methods); i++)
        count += result_verdict(json_array_get(methods, i)) == verdict &&
                 method_belongs_to(json_array_get(methods, i), class);
    return count;
}

static const Verdict worst_first[] = {VERDICT_VIOLATED, VERDICT_UNKNOWN, VERDICT_UNSUPPORTED,
                                      VERDICT_CONDITIONAL, VERDICT_VERIFIED};

static bool is_at(const json_t *finding, const json_t *failure)
{
    static const char *const keys[] = {"file", "line", "column", "kind"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (!json_equal(json_object_get(finding, keys[i]), json_object_get(failure, keys[i])))
            return false;
    return true;
}

/* A finding has the shortest calls of its methods, and that method comes first. */
static void add_finding(json_t *findings, const json_t *method)
{
    const json_t *counterexample = json_object_get(method, "counterexample");
    json_t *failure = json_object_get(counterexample, "failure");
    json_t *calls = json_object_get(counterexample, "calls");
    size_t i = 0;
    while (i < json_array_size(findings) && !is_at(json_array_get(findings, i), failure))
        i++;
    if (i == json_array_size(findings)) {
        json_array_append_new(findings, json_copy(failure));
        json_object_del(json_array_get(findings, i), "difference");
        json_object_set_new(json_array_get(findings, i), "methods", json_array());
    }
    json_t *finding = json_array_get(findings, i);
    json_t *methods = json_object_get(finding, "methods");
    bool is_shortest = !json_array_size(methods) ||
                       json_array_size(calls) < json_array_size(json_object_get(finding, "calls"));
    if (is_shortest)
        json_object_set(finding, "calls", calls);
    json_array_insert(methods, is_shortest ? 0 : json_array_size(methods),
                      json_object_get(method, "signature"));
}

void summarise_scan(json_t *report)
{
    const json_t *classes = json_object_get(report, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++) {
        size_t worst = 0;
        while (worst + 1 < COUNT_OF(worst_first) &&
               !count_in_class(report, json_array_get(classes, i), worst_first[worst]))
            worst++;
        json_object_set_new(json_array_get(classes, i), "verdict",
                            json_string(verdict_name(worst_first[worst])));
    }
    json_t *findings = json_array();
    const json_t *methods = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(methods); i++)
        if (result_verdict(json_array_get(methods, i)) == VERDICT_VIOLATED &&
            !result_is_excused(json_array_get(methods, i)))
            add_finding(findings, json_array_get(methods, i));
    json_object_set_new(report, "findings", findings);
}

const json_t *method_of_finding(const json_t *report, const json_t *finding)
{
    const json_t *methods = json_object_get(report, "methods");
    const json_t *signature = json_array_get(json_object_get(finding, "methods"), 0);
    for (size_t i = 0; i < json_array_size(methods); i++) {
        const json_t *method = json_array_get(methods, i);
        if (json_equal(json_object_get(method, "signature"), signature) &&
            is_at(finding, json_object_get(json_object_get(method, "counterexample"), "failure")))
            return method;
    }
    return NULL;
}

static void write_strings(Terminal terminal, int indent, const char *prefix, const json_t *strings)
{
    for (size_t i = 0; i < json_array_size(strings); i++)
        terminal_line(terminal, indent, "%s%s", prefix, json_text_of(json_array_get(strings, i)));
}

static void write_heading(Terminal terminal, const json_t *object, Verdict verdict)
{
    terminal_print(terminal, STYLE_PLAIN, "%s:%d: ", json_text_at(object, "file"),
                   json_int_at(object, "line"));
    terminal_print(terminal, STYLE_BOLD, "%s", json_text_at(object, "name"));
    terminal_print(terminal, STYLE_PLAIN, ": ");
    terminal_print(terminal, verdict_style(verdict), "%s", verdict_name(verdict));
}

static void write_finding(Terminal terminal, const json_t *report, const json_t *finding)
{
    const json_t *method = method_of_finding(report, finding);
    const json_t *methods = json_object_get(finding, "methods");
    write_heading(terminal, method, VERDICT_VIOLATED);
    terminal_end_line(terminal);
    write_text_counterexample(terminal, json_object_get(method, "counterexample"));
    for (size_t i = 1; i < json_array_size(methods); i++)
        terminal_line(terminal, 2, "%s fails there too", json_text_of(json_array_get(methods, i)));
    terminal_end_line(terminal);
}

static void write_inferred(Terminal terminal, const json_t *class)
{
    write_strings(terminal, 2, "invariant ", json_object_get(class, "invariant"));
    const json_t *contracts = json_object_get(class, "contracts");
    for (size_t i = 0; i < json_array_size(contracts); i++) {
        const json_t *contract = json_array_get(contracts, i);
        terminal_line(terminal, 2, "%s", json_text_at(contract, "signature"));
        write_strings(terminal, 4, "requires ", json_object_get(contract, "requires"));
        write_strings(terminal, 4, "ensures ", json_object_get(contract, "ensures"));
    }
}

/* A precondition of another method is written once, with that method. */
static void write_remark(Terminal terminal, const json_t *method)
{
    Verdict verdict = result_verdict(method);
    if (verdict == VERDICT_UNKNOWN || verdict == VERDICT_UNSUPPORTED)
        terminal_line(terminal, 2, "%s is %s: %s", json_text_at(method, "name"),
                      verdict_name(verdict), json_text_at(method, "reason"));
    const json_t *requires = json_object_get(method, "requires");
    size_t own = 0;
    while (own < json_array_size(requires) &&
           !strstr(json_text_of(json_array_get(requires, own)), " in "))
        own++;
    if (own)
        terminal_print(terminal, STYLE_PLAIN, "  %s requires", json_text_at(method, "name"));
    for (size_t i = 0; i < own; i++)
        terminal_print(terminal, STYLE_PLAIN, "%s %s", i ? " &&" : "",
                       json_text_of(json_array_get(requires, i)));
    if (own)
        terminal_end_line(terminal);
}

static void write_class(Terminal terminal, const json_t *report, const json_t *class,
                        bool shows_inferred)
{
    write_heading(terminal, class, result_verdict(class));
    const char *separator = " (";
    for (size_t i = 0; i < COUNT_OF(worst_first); i++) {
        size_t count = count_in_class(report, class, worst_first[i]);
        if (count)
            terminal_print(terminal, STYLE_FAINT, "%s%zu %s", separator, count,
                           verdict_name(worst_first[i]));
        separator = count ? ", " : separator;
    }
    terminal_print(terminal, STYLE_FAINT, "%s%.2f s)", separator, json_number_at(class, "seconds"));
    terminal_end_line(terminal);
    const json_t *methods = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(methods); i++)
        if (method_belongs_to(json_array_get(methods, i), class))
            write_remark(terminal, json_array_get(methods, i));
    if (shows_inferred)
        write_inferred(terminal, class);
}

void write_text_scan(FILE *out, const json_t *report, const Presentation *presentation)
{
    Terminal terminal = {out, presentation->colour};
    const json_t *findings = json_object_get(report, "findings");
    for (size_t i = 0; i < json_array_size(findings); i++)
        write_finding(terminal, report, json_array_get(findings, i));
    const json_t *classes = json_object_get(report, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++)
        write_class(terminal, report, json_array_get(classes, i), presentation->shows_invariants);
}
