#include "lsp/queries.h"

#include "base/text.h"
#include "lsp/position.h"
#include "report/annotate.h"

#include <string.h>

static bool covers(Span span, const Source *source, uint32_t offset)
{
    return span.source == source && span.start <= offset && offset <= span.end;
}

static json_t *verdict_title(const Method *method, const json_t *result)
{
    static const char *const marks[VERDICT_COUNT] = {"✓", "✗", "✗", "?", "?", "✓"};
    Arena *arena = arena_new();
    Text title = {.arena = arena};
    if (method->is_implicit || method->kind == METHOD_INITIALISER)
        text_format(&title, "%s: ", method->name);
    if (result) {
        Verdict verdict = result_verdict(result);
        text_format(&title, "%s %s", marks[verdict], verdict_name(verdict));
        const Finding *finding = finding_of(arena, result);
        if (verdict == VERDICT_VIOLATED)
            text_format(&title, ": %s", rule_meaning(finding->rule));
    } else {
        text_add(&title, "checking…");
    }
    json_t *string = string_to_json(text_string(&title));
    arena_free(arena);
    return string;
}

json_t *query_code_lenses(const Document *document, const json_t *parameters)
{
    (void)parameters;
    json_t *lenses = json_array();
    for (size_t i = 0; i < document->methods.count; i++) {
        const Method *method = document->methods.items[i];
        json_array_append_new(
            lenses, json_pack("{so s{so ss}}", "range", span_to_range(method->span), "command",
                              "title", verdict_title(method, document->results[i]), "command", ""));
    }
    return lenses;
}

json_t *query_inlay_hints(const Document *document, const json_t *parameters)
{
    (void)parameters;
    json_t *hints = json_array();
    for (size_t i = 0; i < document->methods.count; i++) {
        const Method *method = document->methods.items[i];
        json_t *line =
            span_to_range(source_line(method->span.source, span_position(method->span).line));
        json_array_append_new(
            hints, json_pack("{sO so sb}", "position", json_object_get(line, "end"), "label",
                             verdict_title(method, document->results[i]), "paddingLeft", true));
        json_decref(line);
    }
    return hints;
}

/* Indented lines are shown as they are in Markdown, whatever they hold. */
static void add_verbatim(Text *text, const char *lines)
{
    do {
        size_t length = strcspn(lines, "\r\n");
        text_format(text, "    %.*s\n", (int)length, lines);
        lines += length;
    } while (*lines++);
}

static void add_section(Text *text, const char *heading, const char *lines)
{
    if (!*lines)
        return;
    text_format(text, "%s%s\n\n", text->length ? "\n" : "", heading);
    add_verbatim(text, lines);
}

static void describe_method(Text *text, const Document *document, const json_t *result)
{
    Arena *arena = text->arena;
    const Finding *finding = finding_of(arena, result);
    add_section(text, arena_format(arena, "**%s**", verdict_name(result_verdict(result))),
                finding ? finding->message : json_text_at(result, "signature"));
    if (finding) {
        NoteList notes = finding->steps.count ? finding->steps : finding->open;
        Text lines = {.arena = arena};
        for (size_t i = 0; i < notes.count; i++)
            text_format(&lines, "%sline %d: %s", i ? "\n" : "", notes.items[i].place.line,
                        notes.items[i].text);
        add_section(text, finding->steps.count ? "The failing run:" : "Open:", text_string(&lines));
        return;
    }
    add_section(text,
                "Assuming:", join_strings(arena, json_object_get(result, "assumptions"), "\n"));
    Text files = {.arena = arena};
    SourceList sources = document->session->sources;
    for (size_t i = 0; i < sources.count; i++)
        text_format(&files, "%s%s", i ? ", " : "", basename(sources.items[i]->path));
    add_section(text, "The program:", text_string(&files));
}

static void describe_loops(Text *text, const Source *source, int line, const json_t *result)
{
    Arena *arena = text->arena;
    const json_t *invariants = json_object_get(result, "invariants");
    for (size_t i = 0; i < json_array_size(invariants); i++) {
        const json_t *invariant = json_array_get(invariants, i);
        SourcePlace place = place_of(invariant);
        if (strcmp(json_text_at(invariant, "at"), "loop") != 0 || place.line != line ||
            strcmp(place.file, source->path) != 0)
            continue;
        const char *heading =
            arena_format(arena, "Loop invariant in `%s` (%s):", json_text_at(result, "name"),
                         verdict_name(result_verdict(result)));
        add_section(text, heading, invariant_lines(arena, invariant));
    }
}

json_t *query_hover(const Document *document, const json_t *parameters)
{
    const Source *source = document_source(document);
    uint32_t offset = position_to_offset(source, json_object_get(parameters, "position"));
    int line = span_position((Span){source, offset, offset}).line;
    Text text = {.arena = arena_new()};
    for (size_t i = 0; i < document->methods.count; i++) {
        const json_t *result = document->results[i];
        if (result && covers(document->methods.items[i]->span, source, offset))
            describe_method(&text, document, result);
        describe_loops(&text, source, line, result);
    }
    json_t *hover = NULL;
    if (text.length)
        hover = json_pack("{s{ss so}}", "contents", "kind", "markdown", "value",
                          string_to_json(text_string(&text)));
    arena_free(text.arena);
    return hover;
}

/* NULL if there is nothing to write. */
static json_t *writing_action(const Document *document, const json_t *result)
{
    Arena *arena = arena_new();
    EditList edits = annotation_edits(arena, document_source(document), result);
    json_t *action = NULL;
    if (edits.count) {
        json_t *changes = json_array();
        for (size_t i = 0; i < edits.count; i++)
            json_array_append_new(changes,
                                  json_pack("{so so}", "range", span_to_range(edits.items[i].span),
                                            "newText", string_to_json(edits.items[i].text)));
        const char *title = arena_format(arena, "Write the inferred invariant%s into %s",
                                         edits.count > 1 ? "s" : "", json_text_at(result, "name"));
        action = json_pack("{ss ss s{s{so}}}", "title", title, "kind", "refactor.rewrite", "edit",
                           "changes", document->uri, changes);
    }
    arena_free(arena);
    return action;
}

json_t *query_code_actions(const Document *document, const json_t *parameters)
{
    const json_t *range = json_object_get(parameters, "range");
    int first = json_int_at(json_object_get(range, "start"), "line");
    int last = json_int_at(json_object_get(range, "end"), "line");
    json_t *actions = json_array();
    for (size_t i = 0; i < document->methods.count; i++) {
        const json_t *result = document->results[i];
        if (result_verdict(result) != VERDICT_VERIFIED || last < json_int_at(result, "line") - 1 ||
            first > json_int_at(result, "end_line") - 1)
            continue;
        json_t *action = writing_action(document, result);
        if (action)
            json_array_append_new(actions, action);
    }
    return actions;
}

json_t *query_definition(const Document *document, const json_t *parameters)
{
    const Program *program = document->session->program;
    const Source *source = document_source(document);
    uint32_t offset = position_to_offset(source, json_object_get(parameters, "position"));
    const Reference *best = NULL;
    for (size_t i = 0; program && i < program->references.count; i++) {
        const Reference *reference = &program->references.items[i];
        Span use = reference->use;
        if (covers(use, source, offset) &&
            (!best || use.end - use.start < best->use.end - best->use.start))
            best = reference;
    }
    return best ? document_location(document, best->declaration) : NULL;
}
