#include "report/annotate.h"

#include "base/encoding.h"
#include "base/text.h"
#include "program/body.h"

#include <stdlib.h>
#include <string.h>

static Span place(const Source *source, uint32_t offset)
{
    return (Span){source, offset, offset};
}

static Span line_at(Span span)
{
    return source_line(span.source, span_position(span).line);
}

/* That of the span's line or, if that is the last, of the first line. */
static const char *line_end(Span span)
{
    const char *end = span.source->text + line_at(span).end;
    if (!*end) {
        end = span.source->text + source_line(span.source, 1).end;
    }
    if (end[0] == '\r') {
        return end[1] == '\n' ? "\r\n" : "\r";
    }
    return "\n";
}

/* White space as wide as what precedes the span on its line, however wide tabs are. */
static void add_margin(Text *text, Span span)
{
    for (uint32_t at = line_at(span).start; at < span.start;) {
        uint32_t point;
        at += (uint32_t)code_point_at(span.source->text + at, span.start - at, &point);
        text_add(text, point == '\t' ? "\t" : " ");
    }
}

static bool starts_with_word(const char *text, const char *word)
{
    size_t length = strlen(word);
    return strncmp(text, word, length) == 0 && !is_name_byte(text[length]);
}

/* Whether an operator outside all brackets binds more loosely than `&`. */
static bool needs_parentheses(const char *formula)
{
    static const char *const prefixes[] = {"ALL", "EX", "if", "let"};
    int depth = 0;
    for (const char *at = formula; *at; at++) {
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        if (depth > 0) {
            continue;
        }
        if (*at == '|' || strncmp(at, "->", 2) == 0) {
            return true;
        }
        for (size_t index = 0; index < COUNT_OF(prefixes); index++) {
            if ((at == formula || !is_name_byte(at[-1])) && starts_with_word(at, prefixes[index])) {
                return true;
            }
        }
    }
    return false;
}

/* The clauses go one to a line, below each other. */
static void add_annotation(Text *text, Span span, const char *opening, const json_t *clauses)
{
    text_add(text, opening);
    size_t count = json_array_size(clauses);
    for (size_t index = 0; index < count; index++) {
        if (index > 0) {
            text_format(text, " &%s", line_end(span));
            add_margin(text, span);
            text_format(text, "%*s", (int)strlen(opening), "");
        }
        const char *clause = json_string_value(json_array_get(clauses, index));
        text_format(text, count > 1 && needs_parentheses(clause) ? "(%s)" : "%s", clause);
    }
    text_add(text, "\" */");
}

static bool starts_its_line(Span span)
{
    uint32_t start = line_at(span).start;
    return start + strspn(span.source->text + start, " \t") >= span.start;
}

static bool is_in_jml(const json_t *invariant)
{
    return strcmp(json_text_at(invariant, "dialect"), "jml") == 0;
}

/* For just before the span. Each clause has a line of its own, if the span starts one. */
static const char *jml_annotation(Arena *arena, Span span, const char *indent, const char *keyword,
                                  const json_t *clauses)
{
    Text text = {.arena = arena};
    for (size_t index = 0; index < json_array_size(clauses); index++) {
        const char *clause = json_string_value(json_array_get(clauses, index));
        if (starts_its_line(span)) {
            text_format(&text, "%s//@ %s %s;%s", indent, keyword, clause, line_end(span));
            add_margin(&text, span);
        } else {
            text_format(&text, "/*@ %s %s; @*/ ", keyword, clause);
        }
    }
    return text_string(&text);
}

static bool ends_its_line(Span span)
{
    return span.start + strspn(span.source->text + span.start, " \t") >= line_at(span).end;
}

static void add_contract_line(Text *text, Span span, const char *at, const char *line)
{
    if (strcmp(at, "method") == 0 && starts_its_line(span)) {
        text_format(text, "//@ %s%s", line, line_end(span));
        add_margin(text, span);
    } else if (strcmp(at, "members") == 0 && ends_its_line(span)) {
        const char *start = span.source->text + line_at(span).start;
        text_format(text, "%s%.*s%s//@ %s", line_end(span), (int)strspn(start, " \t"), start,
                    *start == '\t' ? "\t" : "    ", line);
    } else {
        text_format(text, "/*@ %s @*/ ", line);
    }
}

Edit comment_before(Arena *arena, Span span, const char *comment)
{
    Text text = {.arena = arena};
    text_format(&text, "%s%s", comment, starts_its_line(span) ? line_end(span) : " ");
    if (starts_its_line(span))
        add_margin(&text, span);
    return (Edit){span, text_string(&text)};
}

EditList contract_edits(Arena *arena, const Source *source, const json_t *notes)
{
    EditList edits = {0};
    for (size_t index = 0; index < json_array_size(notes); index++) {
        const json_t *note = json_array_get(notes, index);
        const json_t *lines = json_object_get(note, "lines");
        Span span = place(source, (uint32_t)json_int_at(note, "offset"));
        Text text = {.arena = arena};
        for (size_t number = 0; number < json_array_size(lines); number++)
            add_contract_line(&text, span, json_text_at(note, "at"),
                              json_text_of(json_array_get(lines, number)));
        PUSH(arena, &edits, (Edit){span, text_string(&text)});
    }
    return edits;
}

static void add_jahob_clauses(Text *text, const char *keyword, const json_t *clauses)
{
    size_t count = json_array_size(clauses);
    for (size_t index = 0; index < count; index++) {
        const char *clause = json_text_of(json_array_get(clauses, index));
        text_format(text, index ? " & " : " %s \"", keyword);
        text_format(text, count > 1 && needs_parentheses(clause) ? "(%s)" : "%s", clause);
    }
    text_add(text, count ? "\"" : "");
}

Edit helper_annotation(Arena *arena, const Method *method, const json_t *contract, bool is_jml)
{
    static const char *const keywords[] = {"requires", "ensures"};
    Span span = place(method->span.source, (is_jml ? method->extent : method->body->span).start);
    Text text = {.arena = arena};
    for (size_t index = 0; index < COUNT_OF(keywords); index++) {
        const json_t *clauses = json_object_get(contract, keywords[index]);
        if (is_jml) {
            text_add(&text, jml_annotation(arena, span, "", keywords[index], clauses));
        } else {
            add_jahob_clauses(&text, keywords[index], clauses);
        }
    }
    if (!is_jml) {
        return comment_before(arena, span, arena_format(arena, "/*:%s */", text_string(&text)));
    }
    /* In a class with no JML so far, a private method has no part in the invariants. */
    if (!class_speaks_jml(method->owner)) {
        add_contract_line(&text, span, "method", "helper");
    }
    return (Edit){span, text_string(&text)};
}

bool measure_annotation(Arena *arena, const Source *source, const json_t *measure, Edit *edit)
{
    const json_t *terms = json_object_get(measure, "terms");
    int offset = json_int_at(measure, "offset");
    if (!is_in_jml(measure) || offset < 0 || (uint32_t)offset >= source->length) {
        return false;
    }
    Span span = place(source, (uint32_t)offset);
    Text text = {.arena = arena};
    Text line = {.arena = arena};
    text_add(&line, strcmp(json_text_at(measure, "at"), "loop") == 0 ? "decreases" : "measured_by");
    for (size_t index = 0; index < json_array_size(terms); index++) {
        text_format(&line, "%s %s", index ? "," : "", json_text_of(json_array_get(terms, index)));
    }
    text_add(&line, ";");
    add_contract_line(&text, span, "method", text_string(&line));
    *edit = (Edit){span, text_string(&text)};
    return true;
}

static size_t keyword_length(const char *text)
{
    static const char *const keywords[] = {"while", "for", "do"};
    for (size_t index = 0; index < COUNT_OF(keywords); index++) {
        if (starts_with_word(text, keywords[index])) {
            return strlen(keywords[index]);
        }
    }
    return 0;
}

bool loop_annotation(Arena *arena, const Source *source, const json_t *invariant, bool shuns_jml,
                     Edit *edit)
{
    bool is_jml = is_in_jml(invariant) && !shuns_jml;
    const json_t *clauses =
        json_object_get(invariant, is_jml == is_in_jml(invariant) ? "clauses" : "jahob_clauses");
    int offset = json_int_at(invariant, "offset");
    if (json_array_size(clauses) == 0 || offset < 0 || (uint32_t)offset >= source->length) {
        return false;
    }
    size_t length = keyword_length(source->text + offset);
    if (is_jml) {
        Span start = place(source, (uint32_t)offset);
        *edit = (Edit){start, jml_annotation(arena, start, "", "loop_invariant", clauses)};
        return length > 0;
    }
    Span span = place(source, (uint32_t)((size_t)offset + length));
    Text text = {.arena = arena};
    add_annotation(&text, span, " /*: inv \"", clauses);
    *edit = (Edit){span, text_string(&text)};
    return length > 0;
}

static bool is_at(const json_t *invariant, const char *where)
{
    return strcmp(json_text_at(invariant, "at"), where) == 0;
}

EditList annotation_edits(Arena *arena, const Source *source, const json_t *result)
{
    EditList edits = {0};
    json_t *path = string_to_json(source->path);
    const json_t *invariants = json_object_get(result, "invariants");
    for (size_t index = 0; index < json_array_size(invariants); index++) {
        const json_t *invariant = json_array_get(invariants, index);
        Edit edit;
        if (is_at(invariant, "loop") && json_equal(json_object_get(invariant, "file"), path) &&
            loop_annotation(arena, source, invariant, false, &edit)) {
            PUSH(arena, &edits, edit);
        }
    }
    json_decref(path);
    return edits;
}

typedef struct {
    Arena *arena;
    const json_t *clauses;
    EditList edits;
    bool is_in_jml;
} Notes;

static void note_before(Notes *notes, Span span, const char *indent)
{
    span = place(span.source, span.start);
    if (notes->is_in_jml) {
        PUSH(notes->arena, &notes->edits,
             (Edit){span, jml_annotation(notes->arena, span, indent, "assert", notes->clauses)});
        return;
    }
    Text text = {.arena = notes->arena};
    add_annotation(&text, span, arena_format(notes->arena, "%s/*: noteThat \"", indent),
                   notes->clauses);
    if (starts_its_line(span)) {
        text_add(&text, line_end(span));
        add_margin(&text, span);
    } else {
        text_add(&text, " ");
    }
    PUSH(notes->arena, &notes->edits, (Edit){span, text_string(&text)});
}

/* An annotation is a statement, so one goes only where the source has braces around it. */
static void note_returns(Notes *notes, const Statement *statement)
{
    if (!statement) {
        return;
    }
    bool has_braces =
        statement->span.source && statement->span.source->text[statement->span.start] == '{';
    for (size_t index = 0; index < statement->statements.count; index++) {
        const Statement *inner = statement->statements.items[index];
        if (inner->kind == STATEMENT_RETURN && has_braces && inner->span.source &&
            starts_with_word(inner->span.source->text + inner->span.start, "return")) {
            note_before(notes, inner->span, "");
        }
        note_returns(notes, inner);
    }
    for (size_t index = 0; index < statement->catches.count; index++) {
        note_returns(notes, statement->catches.items[index].body);
    }
    note_returns(notes, statement->body);
    note_returns(notes, statement->otherwise);
}

EditList lemma_edits(Arena *arena, const Method *method, const json_t *result)
{
    Notes notes = {.arena = arena};
    const Source *source = method->span.source;
    const json_t *invariants = json_object_get(result, "invariants");
    for (size_t index = 0; index < json_array_size(invariants) && source; index++) {
        const json_t *invariant = json_array_get(invariants, index);
        notes.clauses = json_object_get(invariant, "clauses");
        notes.is_in_jml = is_in_jml(invariant);
        if (!is_at(invariant, "return") || json_array_size(notes.clauses) == 0) {
            continue;
        }
        note_returns(&notes, method->body);
        uint32_t end = (uint32_t)json_int_at(invariant, "offset");
        if (!method->result && end < source->length && source->text[end] == '}') {
            Span brace = place(source, end);
            const char *step = source->text[end - 1] == '\t' ? "\t" : "    ";
            note_before(&notes, brace, starts_its_line(brace) ? step : "");
        }
    }
    return notes.edits;
}

static bool is_latin1(const Source *source)
{
    for (uint32_t at = 0; at < source->length;) {
        uint32_t point;
        size_t size = code_point_at(source->text + at, source->length - at, &point);
        if (size == 1 && point > 127) {
            return true;
        }
        at += (uint32_t)size;
    }
    return false;
}

static void add_as_latin1(Text *text, const char *unicode)
{
    size_t start = text->length;
    if (!text_add_converted(text, "ISO-8859-1", "UTF-8", unicode, strlen(unicode))) {
        text->length = start;
        text_add(text, unicode);
    }
}

static int compare_edits(const void *left, const void *right)
{
    const Edit *first = *(const Edit *const *)left;
    const Edit *second = *(const Edit *const *)right;
    if (first->span.start != second->span.start) {
        return first->span.start < second->span.start ? -1 : 1;
    }
    return (first > second) - (first < second);
}

const char *apply_edits(Arena *arena, const Source *source, EditList edits, size_t *length,
                        Span *places)
{
    VECTOR(const Edit *) own = {0};
    for (size_t index = 0; index < edits.count; index++) {
        if (edits.items[index].span.source == source) {
            PUSH(arena, &own, &edits.items[index]);
        }
    }
    if (own.count == 0) {
        *length = source->length;
        return source->text;
    }
    qsort((void *)own.items, own.count, sizeof(const Edit *), compare_edits);
    void (*add)(Text *, const char *) = is_latin1(source) ? add_as_latin1 : text_add;
    Text text = {.arena = arena};
    uint32_t copied = 0;
    for (size_t index = 0; index < own.count; index++) {
        const Edit *edit = own.items[index];
        text_add_bytes(&text, source->text + copied, edit->span.start - copied);
        copied = edit->span.start;
        uint32_t start = (uint32_t)text.length;
        add(&text, edit->text);
        if (places) {
            places[edit - edits.items] = (Span){source, start, (uint32_t)text.length};
        }
    }
    text_add_bytes(&text, source->text + copied, source->length - copied);
    *length = text.length;
    return text_string(&text);
}
