#include "front/jml/comment.h"

#include "base/text.h"
#include "front/jml/item.h"

#include <string.h>

static bool is_listed(const char *word, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(word, words[i]) == 0)
            return true;
    return false;
}

static const char *take_word(Arena *arena, const char **at, const char *end)
{
    const char *start = *at;
    while (*at < end && is_name_byte(**at))
        ++*at;
    return arena_string(arena, start, (size_t)(*at - start));
}

/* Keys before the at-sign say which tools a comment is for: +ESC, -RAC. */
static bool is_for_verifiers(Arena *arena, const char **at, const char *end)
{
    static const char *const keys[] = {"ESC", "OPENJML", "BOHNE"};
    bool is_restricted = false;
    bool is_named = false;
    while (*at < end && (**at == '+' || **at == '-')) {
        bool is_positive = *(*at)++ == '+';
        bool is_ours = is_listed(take_word(arena, at, end), keys, COUNT_OF(keys));
        if (is_ours && !is_positive)
            return false;
        is_restricted |= is_positive;
        is_named |= is_ours;
    }
    return *at < end && **at == '@' && is_named == is_restricted;
}

static const char *skip_margin(const char *at, const char *end)
{
    while (at < end && strchr(" \t\r\n\f@{|", *at))
        at++;
    if (end - at < 2 || at[0] != '/' || at[1] != '/')
        return at;
    while (at < end && *at != '\n' && *at != '\r')
        at++;
    return at;
}

static const char *next_word(Arena *arena, const char **at, const char *end)
{
    for (const char *before = NULL; before != *at; *at = skip_margin(*at, end))
        before = *at;
    return take_word(arena, at, end);
}

static bool has(Span span, const char *part)
{
    size_t length = strlen(part);
    for (size_t at = span.start; at + length <= span.end; at++)
        if (strncmp(span.source->text + at, part, length) == 0)
            return true;
    return false;
}

static bool is_tag(Arena *arena, Span text)
{
    static const char *const tags[] = {
        "author",   "param",   "return",     "throws",     "exception", "see",
        "since",    "version", "date",       "todo",       "link",      "code",
        "serial",   "inherit", "formatter",  "deprecated", "snippet",   "implNote",
        "implSpec", "apiNote", "inheritDoc", "interface"};
    const char *at = text.source->text + text.start;
    const char *word = take_word(arena, &at, text.source->text + text.end);
    bool is_qualified = *at == '.' && (strcmp(word, "java") == 0 || strcmp(word, "javax") == 0 ||
                                       strcmp(word, "org") == 0 || strcmp(word, "com") == 0);
    bool is_annotation = (*word >= 'A' && *word <= 'Z') || is_qualified;
    return (is_annotation && !has(text, ";")) || is_listed(word, tags, COUNT_OF(tags));
}

typedef enum { LIKENESS_NONE, LIKENESS_KEYWORD, LIKENESS_CLAUSE } Likeness;

/* `is_ended`: a semicolon comes before the next token of Java. */
static Likeness likeness(Arena *arena, Span text, bool is_ended)
{
    static const char *const java[] = {"public", "protected", "private", "static", "final"};
    static const char *const common[] = {"code",  "function", "inline", "instance", "model",
                                         "ghost", "readonly", "rep",    "peer"};
    if (has(text, "\\result") || has(text, "\\old(") || has(text, "\\forall "))
        return LIKENESS_CLAUSE;
    const char *at = text.source->text + text.start;
    const char *end = text.source->text + text.end;
    bool is_modified = false;
    bool declares = false;
    const char *word = next_word(arena, &at, end);
    for (; jml_is_modifier_word(word) || is_listed(word, java, COUNT_OF(java));
         word = next_word(arena, &at, end)) {
        is_modified |= jml_is_modifier_word(word) && !is_listed(word, common, COUNT_OF(common));
        declares |= strcmp(word, "ghost") == 0 || strcmp(word, "model") == 0;
    }
    if (declares || jml_is_clause_word(word))
        return is_ended || jml_stands_alone(word) ? LIKENESS_CLAUSE : LIKENESS_KEYWORD;
    const char *clauses[] = {"requires", "ensures", "assignable", "invariant"};
    if (is_ended && *word && closest_name(word, (StringList){clauses, COUNT_OF(clauses), 0}))
        return LIKENESS_KEYWORD;
    return is_modified && (at == end || *at == ';') && !*word ? LIKENESS_CLAUSE : LIKENESS_NONE;
}

/* Whether the comments of one top-level class have JML among them. */
static bool has_jml(Arena *arena, JmlCommentList comments, Diagnostics *diagnostics)
{
    Span doubtful = {0};
    bool is_ended = false;
    for (size_t i = comments.count; i-- > 0;) {
        JmlComment comment = comments.items[i];
        is_ended &= i + 1 < comments.count && comments.items[i + 1].next == comment.next;
        is_ended |= has(comment.text, ";");
        Likeness found = likeness(arena, comment.text, is_ended);
        if (found == LIKENESS_CLAUSE)
            return true;
        if (found == LIKENESS_KEYWORD)
            doubtful = comment.text;
    }
    if (doubtful.source)
        diagnose(diagnostics, SEVERITY_WARNING, doubtful,
                 "this is a plain comment and is not checked; a JML clause starts with a keyword "
                 "and ends with ';'");
    return false;
}

/* Whether the comment before it stops at an operator, in the middle of an expression. */
static bool continues_clause(JmlCommentList earlier, JmlComment comment)
{
    const JmlComment *last = earlier.count ? &earlier.items[earlier.count - 1] : NULL;
    if (!last || last->next != comment.next)
        return false;
    const char *text = last->text.source->text;
    uint32_t end = last->text.end;
    while (end > last->text.start && strchr(" \t\r\n\f@", text[end - 1]))
        end--;
    return end > last->text.start && strchr("&|=<>+-*/%^(,?:!", text[end - 1]);
}

/* `code` is a modifier of JML's as well as a tag. */
static bool is_plain(Arena *arena, Span text)
{
    bool is_modified = strncmp(text.source->text + text.start, "code ", strlen("code ")) == 0 &&
                       likeness(arena, text, has(text, ";")) == LIKENESS_CLAUSE;
    return !is_modified && is_tag(arena, text);
}

static void add_candidate(Arena *arena, MarkedComment marked, JmlCommentList *candidates)
{
    const char *text = marked.text.source->text;
    const char *at = text + marked.text.start;
    if (!is_for_verifiers(arena, &at, text + marked.text.end))
        return;
    JmlComment comment = {{marked.text.source, (uint32_t)(at + 1 - text), marked.text.end},
                          marked.next};
    if (!is_plain(arena, comment.text) || continues_clause(*candidates, comment))
        PUSH(arena, candidates, comment);
}

JmlCommentList jml_comments(Arena *arena, const Unit *unit, Diagnostics *diagnostics)
{
    JmlCommentList taken = {0};
    size_t next = 0;
    for (size_t i = 0; i < unit->classes.count; i++) {
        uint32_t end = i + 1 < unit->classes.count ? unit->classes.items[i]->span.end : UINT32_MAX;
        JmlCommentList candidates = {0};
        for (; next < unit->marked.count && unit->marked.items[next].text.start < end; next++)
            add_candidate(arena, unit->marked.items[next], &candidates);
        if (!has_jml(arena, candidates, diagnostics))
            continue;
        for (size_t j = 0; j < candidates.count; j++)
            PUSH(arena, &taken, candidates.items[j]);
    }
    return taken;
}
