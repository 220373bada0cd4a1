#include "report/excuse.h"

#include "base/text.h"
#include "report/loose_lexer.h"
#include "report/merge.h"

#include <ctype.h>
#include <string.h>

static const char marker[] = "bohne-ignore";

struct Excuses {
    Arena *arena;
    bool has_baseline;
    NameTable known;   /* the baseline's findings, by `identity` and by signature */
    NameTable reasons; /* by `silence_key` */
};

static bool has(const NameTable *table, const char *key)
{
    return name_table_get(table, key, strlen(key)) != NULL;
}

static void put(Arena *arena, NameTable *table, const char *key, const char *value)
{
    name_table_put(arena, table, key, strlen(key), value);
}

/* It holds no place and no blank, so it stays when code is moved or laid out anew. */
static const char *identity(Arena *arena, const json_t *result, const Finding *finding)
{
    Text text = {.arena = arena};
    text_format(&text, "%s\n%s\n", json_text_at(result, "signature"), finding->rule);
    for (const char *at = finding->subject; *at; at++)
        if (*at != ' ')
            text_add_bytes(&text, at, 1);
    return text_string(&text);
}

static void read_baseline(Excuses *excuses, const char *path, Diagnostics *diagnostics)
{
    Arena *arena = excuses->arena;
    json_t *reports = read_report_files((StringList){&path, 1, 1}, diagnostics);
    for (size_t i = 0; i < json_array_size(reports); i++) {
        const json_t *results = json_object_get(json_array_get(reports, i), "methods");
        for (size_t j = 0; j < json_array_size(results); j++) {
            const json_t *result = json_array_get(results, j);
            const Finding *finding = finding_of(arena, result);
            if (!finding)
                continue;
            put(arena, &excuses->known, identity(arena, result, finding), path);
            put(arena, &excuses->known, json_text_at(result, "signature"), path);
        }
    }
    json_decref(reports);
}

static const char *silence_key(Arena *arena, const char *file, int line, const char *rule)
{
    return arena_format(arena, "%s\n%d\n%s", file, line, rule);
}

/* The comment's own line if code stands before it there, and else that of the next code. */
static int silenced_line(Span comment)
{
    const Source *source = comment.source;
    int line = span_position(comment).line;
    const char *start = source->text + source_line(source, line).start;
    if (start + strspn(start, " \t") < source->text + comment.start)
        return line;
    const char *at = source->text + comment.end;
    while (isspace((unsigned char)*at) || loose_token_at(at).kind == LOOSE_COMMENT)
        at = loose_token_at(at).end;
    uint32_t offset = (uint32_t)(at - source->text);
    return span_position((Span){source, offset, offset}).line;
}

static void read_comment(Excuses *excuses, Span comment, Diagnostics *diagnostics)
{
    Arena *arena = excuses->arena;
    Span inside = {comment.source, comment.start + 2, comment.end};
    if (comment.source->text[comment.start + 1] == '*' && comment.end >= inside.start + 2)
        inside.end -= 2;
    const char *text = span_text(arena, inside);
    if (strncmp(text, marker, strlen(marker)) != 0)
        return;
    text += strlen(marker);
    text += strspn(text, " ");
    const char *rule = arena_string(arena, text, strcspn(text, ": "));
    const char *reason = text + strlen(rule);
    reason += strspn(reason, ": ");
    json_t *file = string_to_json(comment.source->path);
    if (!rule_meaning(rule))
        diagnose(diagnostics, SEVERITY_ERROR, comment,
                 "%s needs the kind of the finding, such as array-bounds or unknown, not '%s'",
                 marker, rule);
    else if (!*reason)
        diagnose(diagnostics, SEVERITY_ERROR, comment, "say why: %s %s: REASON", marker, rule);
    else
        put(arena, &excuses->reasons,
            silence_key(arena, json_string_value(file), silenced_line(comment), rule), reason);
    json_decref(file);
}

static void read_comments(Excuses *excuses, const Source *source, Diagnostics *diagnostics)
{
    for (const char *at = strstr(source->text, marker) ? source->text : ""; *at;) {
        LooseToken token = loose_token_at(at);
        Span span = {source, (uint32_t)(at - source->text), (uint32_t)(token.end - source->text)};
        if (token.kind == LOOSE_COMMENT)
            read_comment(excuses, span, diagnostics);
        at = token.end;
    }
}

Excuses *excuses_new(Arena *arena, const char *baseline, SourceList sources,
                     Diagnostics *diagnostics)
{
    Excuses *excuses = NEW(arena, Excuses);
    *excuses = (Excuses){.arena = arena, .has_baseline = baseline != NULL};
    if (baseline)
        read_baseline(excuses, baseline, diagnostics);
    for (size_t i = 0; i < sources.count; i++)
        read_comments(excuses, sources.items[i], diagnostics);
    return excuses;
}

static const char *reason_at(const Excuses *excuses, SourcePlace place, const char *rule)
{
    const char *key = silence_key(excuses->arena, place.file, place.line, rule);
    return name_table_get(&excuses->reasons, key, strlen(key));
}

/* A method that is undecided now is no worse than any finding that it had. */
void excuse_result(const Excuses *excuses, json_t *result)
{
    Arena *arena = excuses->arena;
    if (!excuses->has_baseline && !excuses->reasons.count)
        return;
    const Finding *finding = finding_of(arena, result);
    if (!finding)
        return;
    const char *reason = reason_at(excuses, finding->place, finding->rule);
    if (!reason)
        reason = reason_at(excuses, place_of_method(result), finding->rule);
    if (reason)
        json_object_set_new(result, "silenced", string_to_json(reason));
    const char *key =
        finding->is_error ? identity(arena, result, finding) : json_text_at(result, "signature");
    if (excuses->has_baseline)
        json_object_set_new(result, "baseline",
                            json_string(has(&excuses->known, key) ? "unchanged" : "new"));
}

bool result_is_excused(const json_t *result)
{
    return *json_text_at(result, "silenced") ||
           strcmp(json_text_at(result, "baseline"), "unchanged") == 0;
}
