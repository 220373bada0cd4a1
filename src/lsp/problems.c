#include "lsp/problems.h"

#include "lsp/position.h"
#include "report/excuse.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Subject *subject;
    json_t *list;
} Problems;

static Span span_of(const Problems *problems, SourcePlace place)
{
    const Source *source = source_named(problems->subject->session->sources, place.file);
    return source ? place_to_span(source, place) : (Span){0};
}

static void relate(const Problems *problems, json_t *related, Note note)
{
    json_t *location = subject_location(problems->subject, span_of(problems, note.place));
    if (location)
        json_array_append_new(related,
                              json_pack("{so ss}", "location", location, "message", note.text));
}

/* A finding that lies in another file is shown at `anchor`, and points there. */
static void add_finding(Problems *problems, const Finding *finding, Span anchor)
{
    Span span = span_of(problems, finding->place);
    const char *message = finding->message;
    json_t *related = json_array();
    if (span.source != anchor.source) {
        if (*finding->place.file)
            message = arena_format(problems->arena, "%s:%d: %s", basename(finding->place.file),
                                   finding->place.line, message);
        if (!finding->steps.count)
            relate(problems, related, (Note){finding->place, finding->message});
        span = anchor;
    }
    for (size_t i = 0; i < finding->steps.count; i++) {
        Note step = finding->steps.items[i];
        step.text = arena_format(problems->arena, "%zu. %s", i + 1, step.text);
        relate(problems, related, step);
    }
    for (size_t i = 0; i < finding->open.count; i++)
        relate(problems, related, finding->open.items[i]);
    json_array_append_new(problems->list,
                          json_pack("{so si ss ss* ss so}", "range", span_to_range(span),
                                    "severity", finding->is_error ? LSP_ERROR : LSP_WARNING,
                                    "source", "bohne", "code", finding->rule, "message", message,
                                    "relatedInformation", related));
}

/* Of other files only the errors matter here, because they keep this one from being verified. */
static void add_diagnostic(Problems *problems, const json_t *diagnostic)
{
    const Source *source = problems->subject->source;
    Finding finding = {.is_error = strcmp(json_text_at(diagnostic, "severity"), "error") == 0,
                       .place = place_of(diagnostic),
                       .message = json_text_at(diagnostic, "message")};
    if (finding.is_error || span_of(problems, finding.place).source == source)
        add_finding(problems, &finding, source_line(source, 1));
}

json_t *problems_of_method(const Subject *subject, const Method *method, const json_t *result)
{
    Problems problems = {subject->session->arena, subject, json_array()};
    const json_t *warnings = json_object_get(result, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++)
        add_diagnostic(&problems, json_array_get(warnings, i));
    const Finding *finding = finding_of(problems.arena, result);
    if (finding && !result_is_excused(result))
        add_finding(&problems, finding, method->span);
    return problems.list;
}

json_t *problems_of_text(const Subject *subject)
{
    Problems problems = {subject->session->arena, subject, json_array()};
    const Diagnostics *diagnostics = &subject->session->diagnostics;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        json_t *diagnostic = diagnostic_to_json(&diagnostics->list.items[i]);
        add_diagnostic(&problems, diagnostic);
        json_decref(diagnostic);
    }
    return problems.list;
}
