#include "lsp/method_view.h"

#include "base/text.h"
#include "lsp/position.h"
#include "lsp/problems.h"
#include "report/annotate.h"

#include <string.h>

enum { MOST_FILES_NAMED = 20 };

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
        if (verdict == VERDICT_CONDITIONAL)
            text_format(&title, ": requires %s",
                        join_strings(arena, json_object_get(result, "requires"), " && "));
    } else {
        text_add(&title, "checking…");
    }
    json_t *string = string_to_json(text_string(&title));
    arena_free(arena);
    return string;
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

static void describe_method(Text *text, const Subject *subject, const json_t *result)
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
    const json_t *class = json_object_get(result, "scanned_class");
    add_section(text,
                "If callers keep:", join_strings(arena, json_object_get(result, "requires"), "\n"));
    add_section(text, "The class invariant:",
                join_strings(arena, json_object_get(class, "invariant"), "\n"));
    add_section(text,
                "Assuming:", join_strings(arena, json_object_get(result, "assumptions"), "\n"));
    Text files = {.arena = arena};
    SourceList sources = subject->session->sources;
    for (size_t i = 0; i < sources.count && i < MOST_FILES_NAMED; i++)
        text_format(&files, "%s%s", i ? ", " : "", basename(sources.items[i]->path));
    if (sources.count > MOST_FILES_NAMED)
        text_format(&files, " and %zu more", sources.count - MOST_FILES_NAMED);
    add_section(text, "The program:", text_string(&files));
}

static json_t *loops_of(Arena *arena, const Source *source, const json_t *result)
{
    json_t *loops = json_array();
    const json_t *invariants = json_object_get(result, "invariants");
    for (size_t i = 0; i < json_array_size(invariants); i++) {
        const json_t *invariant = json_array_get(invariants, i);
        SourcePlace place = place_of(invariant);
        if (strcmp(json_text_at(invariant, "at"), "loop") != 0 ||
            strcmp(place.file, source->path) != 0)
            continue;
        const char *heading =
            arena_format(arena, "Loop invariant in `%s` (%s):", json_text_at(result, "name"),
                         verdict_name(result_verdict(result)));
        Text text = {.arena = arena};
        add_section(&text, heading, invariant_lines(arena, invariant));
        json_array_append_new(loops, json_pack("{si so}", "line", place.line, "hover",
                                               string_to_json(text_string(&text))));
    }
    return loops;
}

static void add_action(json_t *actions, const Subject *subject, const char *title, EditList edits)
{
    if (!edits.count)
        return;
    json_t *changes = json_array();
    for (size_t i = 0; i < edits.count; i++)
        json_array_append_new(changes,
                              json_pack("{so so}", "range", span_to_range(edits.items[i].span),
                                        "newText", string_to_json(edits.items[i].text)));
    json_array_append_new(actions,
                          json_pack("{ss ss s{s{so}}}", "title", title, "kind", "refactor.rewrite",
                                    "edit", "changes", subject->uri, changes));
}

/* Where a contract may stand in either dialect: before the declaration. */
static EditList requires_edits(Arena *arena, const Method *method, const char *annotation)
{
    Span start = {method->extent.source, method->extent.start, method->extent.start};
    EditList edits = {0};
    if (*annotation && !method->is_implicit)
        PUSH(arena, &edits, comment_before(arena, start, annotation));
    return edits;
}

static json_t *actions_of(Arena *arena, const Subject *subject, const Method *method,
                          const json_t *result)
{
    json_t *actions = json_array();
    const json_t *class = json_object_get(result, "scanned_class");
    const char *name = json_text_at(result, "name");
    if (class) {
        add_action(actions, subject,
                   arena_format(arena, "Write the inferred invariant and contracts into %s",
                                json_text_at(class, "name")),
                   contract_edits(arena, subject->source, json_object_get(class, "notes")));
    } else if (result_verdict(result) == VERDICT_VERIFIED) {
        EditList edits = annotation_edits(arena, subject->source, result);
        add_action(actions, subject,
                   arena_format(arena, "Write the inferred invariant%s into %s",
                                edits.count > 1 ? "s" : "", name),
                   edits);
    } else {
        const char *annotation =
            json_text_at(json_object_get(result, "counterexample"), "suggested_requires");
        add_action(actions, subject, arena_format(arena, "Add %s to %s", annotation, name),
                   requires_edits(arena, method, annotation));
    }
    return actions;
}

json_t *method_view(const Subject *subject, const Method *method, const json_t *result)
{
    Span name = method->span;
    json_t *line = span_to_range(source_line(name.source, span_position(name).line));
    json_t *view = json_pack("{so so sO}", "title", verdict_title(method, result), "range",
                             span_to_range(name), "line_end", json_object_get(line, "end"));
    json_decref(line);
    if (!result)
        return view;
    Text hover = {.arena = arena_new()};
    describe_method(&hover, subject, result);
    json_object_update_new(
        view, json_pack("{so si si so so si si so}", "problems",
                        problems_of_method(subject, method, result), "start", name.start, "end",
                        name.end, "hover", string_to_json(text_string(&hover)), "loops",
                        loops_of(hover.arena, subject->source, result), "first_line",
                        json_int_at(result, "line"), "last_line", json_int_at(result, "end_line"),
                        "actions", actions_of(hover.arena, subject, method, result)));
    arena_free(hover.arena);
    return view;
}
