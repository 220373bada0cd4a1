#include "front/jml/tokens.h"

#include "front/java/syntax/characters.h"

#include <string.h>

static bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

static uint32_t literal_end(const char *text, uint32_t at, uint32_t end)
{
    char quote = text[at++];
    while (at < end && text[at] != quote && !is_line_end(text[at]))
        at += text[at] == '\\' ? 2 : 1;
    return at < end ? at + 1 : end;
}

/* Where a comment inside JML ends, if one starts here. Another "//@" only goes on with the JML. */
static uint32_t inner_comment_end(const char *text, uint32_t at, uint32_t end)
{
    if (at + 1 >= end || text[at] != '/' || (text[at + 1] != '/' && text[at + 1] != '*'))
        return at;
    bool is_line = text[at + 1] == '/';
    if (is_line && at + 2 < end && text[at + 2] == '@')
        return at + 3;
    for (at += 2; at < end && !(is_line && is_line_end(text[at])); at++)
        if (!is_line && text[at] == '*' && text[at + 1] == '/')
            return at + 2;
    return at;
}

/* Past an informal description, "(* ... *)", if one starts here. */
static uint32_t informal_end(const char *text, uint32_t at, uint32_t end)
{
    if (text[at] != '(' || text[at + 1] != '*')
        return at;
    for (at += 2; at + 1 < end; at++)
        if (text[at] == '*' && text[at + 1] == ')')
            return at + 2;
    return end;
}

static void copy_comment(const char *text, char *copy, Span comment)
{
    uint32_t end = comment.end;
    while (end > comment.start && text[end - 1] == '@')
        end--;
    bool is_margin = true;
    for (uint32_t at = comment.start; at < end;) {
        uint32_t after = inner_comment_end(text, at, end);
        is_margin = is_line_end(text[at]) || (is_margin && strchr(" \t\f@", text[at]));
        if (after == at && !is_margin) {
            bool is_literal = text[at] == '"' || text[at] == '\'';
            after = is_literal ? literal_end(text, at, end) : informal_end(text, at, end);
            memcpy(copy + at, text + at, after > at ? after - at : 1);
        }
        at = after > at ? after : at + 1;
    }
}

const Source *jml_text(Arena *arena, const Source *source, JmlCommentList comments)
{
    char *copy = arena_allocate(arena, (size_t)source->length + 1);
    for (uint32_t at = 0; at < source->length; at++)
        copy[at] = is_line_end(source->text[at]) ? '\n' : ' ';
    for (size_t i = 0; i < comments.count; i++)
        copy_comment(source->text, copy, comments.items[i].text);
    Source *text = arena_copy(arena, source, sizeof *source);
    text->text = copy;
    return text;
}

/* Respells what Java's lexer would refuse or misread, at the same length. */
static void respell(char *text, uint32_t length)
{
    for (uint32_t at = 0; at < length; at++) {
        uint32_t informal = informal_end(text, at, length);
        bool is_escape = text[at] == '\\' && text[at + 1] == 'u' &&
                         characters_digit(text[at + 2]) < 16 && characters_digit(text[at + 3]) < 16;
        if (text[at] == '"' || text[at] == '\'')
            at = literal_end(text, at, length) - 1;
        else if (informal > at)
            memset(text + at, '$', informal - at);
        else if (text[at] == '\\' && !is_escape)
            text[at] = '$';
        else if (strncmp(text + at, "...", 3) == 0)
            at += 2;
        else if (strncmp(text + at, "..", 2) == 0)
            memset(text + at, ':', 2);
    }
}

static const struct {
    const char *spelling;
    JavaTokenKind kind;
} joined[] = {{"<=!=>", JT_INEQUIVALENT}, {"<==>", JT_EQUIVALENT}, {"<==", JT_FOLLOWS},
              {"==>", JT_IMPLIES},        {"<:=", JT_SUBTYPE},     {"<:", JT_SUBTYPE},
              {"..", JT_RANGE},           {"{|", JT_NAME},         {"|}", JT_NAME}};

static JavaToken name_token(JavaWords *words, const char *name, uint32_t start, uint32_t end)
{
    return (JavaToken){JT_NAME, start, end, .name = java_intern(words, name)};
}

/* The token of JML that starts where this one of Java does. A star in a[*] or o.* is a name. */
static JavaToken as_jml(JavaWords *words, const char *text, JavaToken token, JavaTokenKind before)
{
    const char *at = text + token.start;
    if (token.kind == JT_NAME && *at == '(')
        return name_token(words, "\\informal", token.start, token.end);
    if (token.kind == JT_NAME && *at == '\\' && *token.name == '$')
        token.name = java_word(words, at, token.end - token.start)->text;
    if (token.kind == JT_NAME && strcmp(token.name, "\\index") == 0)
        token.name = java_intern(words, "\\count");
    if (token.kind == JT_STAR &&
        (before == JT_OPEN_BRACKET || before == JT_DOT || before == JT_RANGE))
        return name_token(words, "*", token.start, token.end);
    for (size_t i = 0; token.kind != JT_END && i < COUNT_OF(joined); i++) {
        uint32_t length = (uint32_t)strlen(joined[i].spelling);
        if (strncmp(at, joined[i].spelling, length) != 0)
            continue;
        token = name_token(words, joined[i].spelling, token.start, token.start + length);
        token.kind = joined[i].kind;
        break;
    }
    return token;
}

/* How many tokens the type arguments of \seq<T> take, which say nothing that Bohne follows. */
static size_t type_arguments_at(JavaTokenList tokens, size_t first, JavaToken before)
{
    if (before.kind != JT_NAME || tokens.items[first].kind != JT_LESS ||
        (strcmp(before.name, "\\seq") != 0 && strcmp(before.name, "\\bigint") != 0))
        return 0;
    size_t end = first;
    for (int open = 0; end == first || (open > 0 && end + 1 < tokens.count); end++)
        open += (tokens.items[end].kind == JT_LESS) - (tokens.items[end].kind == JT_GREATER);
    return end - first;
}

JavaTokenList jml_lex(Arena *arena, JavaWords *words, const Source *source, const Source *text,
                      Diagnostics *diagnostics)
{
    Source respelt = *text;
    char *bytes = arena_copy(arena, text->text, (size_t)text->length + 1);
    respell(bytes, text->length);
    respelt.text = bytes;
    size_t first = diagnostics->list.count;
    JavaTokenList java = java_lex(arena, words, &respelt, diagnostics, &(MarkedCommentList){0});
    for (size_t i = first; i < diagnostics->list.count; i++)
        diagnostics->list.items[i].span.source = source;
    JavaTokenList tokens = {0};
    JavaToken last = {0};
    for (size_t i = 0; i < java.count; i++) {
        for (size_t skipped; (skipped = type_arguments_at(java, i, last));)
            i += skipped;
        JavaToken token = java.items[i];
        if (token.start < last.end && token.kind != JT_END)
            continue;
        if (last.kind == JT_RANGE && token.kind == JT_CLOSE_BRACKET)
            PUSH(arena, &tokens, name_token(words, "*", last.end, last.end));
        last = as_jml(words, text->text, token, last.kind);
        PUSH(arena, &tokens, last);
    }
    return tokens;
}

JavaTokenList jml_take_tokens(Arena *arena, JavaTokenList tokens, size_t *next, uint32_t end)
{
    JavaTokenList taken = {0};
    VECTOR(size_t) open = {0};
    uint32_t last = end;
    for (; *next + 1 < tokens.count && tokens.items[*next].start < end; ++*next) {
        JavaToken token = tokens.items[*next];
        token.partner = 0;
        if (token.kind == JT_OPEN)
            PUSH(arena, &open, taken.count);
        else if (token.kind == JT_CLOSE && open.count > 0)
            taken.items[open.items[--open.count]].partner = (uint32_t)taken.count;
        PUSH(arena, &taken, token);
        last = token.end;
    }
    PUSH(arena, &taken, (JavaToken){.kind = JT_END, .start = last, .end = last});
    return taken;
}
