#include "front/java/syntax/lexer.h"

#include "base/text.h"
#include "front/java/syntax/characters.h"
#include "front/java/syntax/literal.h"

#include <string.h>

/* Reading takes up to 500 bytes for each token, so more would not fit the default memory. */
enum { MOST_TOKENS = 5000000 };

typedef struct {
    Arena *arena;
    JavaWords *words;
    const Source *source;
    Diagnostics *diagnostics;
    Characters characters;
    const char *at;
    JavaTokenList tokens;
    MarkedCommentList *marked;
    VECTOR(uint32_t) open; /* the parentheses that are not closed yet */
} Lexer;

static Span span_of(const Lexer *lexer, const char *start, const char *end)
{
    uint32_t from = (uint32_t)(start - lexer->characters.text);
    uint32_t to = (uint32_t)(end - lexer->characters.text);
    const uint32_t *offsets = lexer->characters.offsets;
    return (Span){lexer->source, offsets ? offsets[from] : from, offsets ? offsets[to] : to};
}

static bool refuse(const Lexer *lexer, const char *start, const char *message)
{
    diagnose(lexer->diagnostics, SEVERITY_ERROR, span_of(lexer, start, start + 1), "%s", message);
    return false;
}

static void add(Lexer *lexer, JavaToken token, const char *start, const char *end)
{
    Span span = span_of(lexer, start, end);
    uint32_t index = (uint32_t)lexer->tokens.count;
    token.start = span.start;
    token.end = span.end;
    for (size_t i = lexer->marked->count; i-- > 0 && !lexer->marked->items[i].next;)
        lexer->marked->items[i].next = span.start;
    if (token.kind == JT_OPEN)
        PUSH(lexer->arena, &lexer->open, index);
    else if (token.kind == JT_CLOSE && lexer->open.count > 0)
        lexer->tokens.items[lexer->open.items[--lexer->open.count]].partner = index;
    PUSH(lexer->arena, &lexer->tokens, token);
}

/* All but the blocks of spaces, punctuation and operators. */
static bool is_foreign_letter(uint32_t point)
{
    if (point < 0xC0)
        return (point >= 0xA2 && point <= 0xA5) || point == 0xAA || point == 0xB5 || point == 0xBA;
    return point != 0xD7 && point != 0xF7 && !(point >= 0x2000 && point <= 0x203E) &&
           !(point >= 0x2190 && point <= 0x2BFF) && !(point >= 0x3000 && point <= 0x3004) &&
           point != 0xFEFF;
}

static const JavaWord *read_unusual_word(Lexer *lexer)
{
    Text text = {.arena = lexer->arena};
    while (*lexer->at) {
        const char *next = lexer->at;
        uint32_t point = characters_next(&next);
        if (is_ascii_name_part(*lexer->at) ||
            (is_foreign_letter(point) && !characters_is_ignorable(point)))
            text_add_bytes(&text, lexer->at, (size_t)(next - lexer->at));
        else if (!characters_is_ignorable(point))
            break;
        lexer->at = next;
    }
    return java_word(lexer->words, text_string(&text), text.length);
}

static const JavaWord *read_word(Lexer *lexer)
{
    const char *start = lexer->at;
    const char *end = start;
    while (is_ascii_name_part(*end))
        end++;
    unsigned char next = (unsigned char)*end;
    if (next >= 0x7F || next == '\\' || (next && characters_is_ignorable(next)))
        return read_unusual_word(lexer);
    lexer->at = end;
    return java_word(lexer->words, start, (size_t)(end - start));
}

static bool is_keyword(const char *text, size_t length)
{
    static const char *const keywords[] = {
        "requires", "ensures", "modifies",       "invariant",   "inv",        "specvar",
        "vardefs",  "assert",  "assume",         "noteThat",    "note",       "claimedby",
        "public",   "private", "loop_invariant", "maintaining", "assignable", "static"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (*text == keywords[i][0] && strncmp(text, keywords[i], length) == 0 &&
            !keywords[i][length])
            return true;
    return false;
}

/* Whether a plain comment reads like an annotation: a keyword after `:`, or before a quote;
 * or a formula after `:` and one word, as in `: g := "x"`. */
static bool is_nearly_annotation(const char *text, const char *end)
{
    const char *at = text + (*text == '/');
    while (at < end && strchr(" \t\r\n*", *at))
        at++;
    bool has_colon = at < end && *at == ':';
    if (has_colon)
        at += 1 + strspn(at + 1, " \t\r\n");
    if (at >= end)
        return false;
    size_t length = 0;
    while (is_ascii_name_part(at[length]))
        length++;
    const char *rest = at + length + strspn(at + length, " \t");
    if (has_colon && (*rest == '"' || strncmp(rest, ":=", 2) == 0))
        return true;
    return (has_colon || *rest == '"') && is_keyword(at, length);
}

static bool read_comment(Lexer *lexer)
{
    const char *start = lexer->at;
    const char *text = start + 2;
    bool is_line = start[1] == '/';
    const char *end = is_line ? text + strcspn(text, "\r\n") : strstr(text, "*/");
    if (!end)
        return refuse(lexer, start,
                      *text == ':' ? "this annotation has no closing */"
                                   : "this comment has no closing */");
    lexer->at = is_line ? end : end + 2;
    if (*text == ':')
        add(lexer, (JavaToken){.kind = JT_ANNOTATION}, text + 1, end);
    else if (text < end && strchr("@+-", *text))
        PUSH(lexer->arena, lexer->marked, (MarkedComment){span_of(lexer, text, end), 0});
    else if (is_nearly_annotation(text, end))
        diagnose(lexer->diagnostics, SEVERITY_WARNING, span_of(lexer, start, text),
                 "this is a plain comment and is not checked; an annotation starts with '%s'",
                 is_line ? "//:" : "/*:");
    return true;
}

static bool read_token(Lexer *lexer)
{
    const char *start = lexer->at;
    const char *next = start;
    JavaToken token = {0};
    if (literal_starts(start)) {
        const char *problem = literal_read(&lexer->at, &token);
        if (problem)
            return refuse(lexer, start, problem);
    } else if (is_ascii_name_part(*start) ||
               (*start & 0x80 && is_foreign_letter(characters_next(&next)))) {
        const JavaWord *word = read_word(lexer);
        token.kind = word->kind;
        token.name = word->text;
    } else {
        size_t length = 0;
        token.kind = java_punctuation(start, &length);
        lexer->at += length;
    }
    if (lexer->at == start)
        return refuse(lexer, start, "this character cannot stand in Java code");
    add(lexer, token, start, lexer->at);
    return true;
}

JavaTokenList java_lex(Arena *arena, JavaWords *words, const Source *source,
                       Diagnostics *diagnostics, MarkedCommentList *marked)
{
    Lexer lexer = {.arena = arena,
                   .words = words,
                   .source = source,
                   .diagnostics = diagnostics,
                   .marked = marked};
    if (!characters_translate(arena, source, diagnostics, &lexer.characters))
        return (JavaTokenList){0};
    /* Few files have more tokens than this, and memory that is never touched costs nothing. */
    lexer.tokens.capacity =
        (source->length / 3 < MOST_TOKENS ? source->length / 3 : MOST_TOKENS) + 1;
    lexer.tokens.items = NEW_ARRAY(arena, JavaToken, lexer.tokens.capacity);
    lexer.at = lexer.characters.text;
    if (strncmp(lexer.at, "\xEF\xBB\xBF", 3) == 0)
        lexer.at += 3;
    for (;;) {
        while (*lexer.at == ' ' || *lexer.at == '\n' || *lexer.at == '\t' || *lexer.at == '\r' ||
               *lexer.at == '\f')
            lexer.at++;
        if (!lexer.at[0] || (lexer.at[0] == '\x1A' && !lexer.at[1]))
            break;
        if (lexer.tokens.count == MOST_TOKENS) {
            refuse(&lexer, lexer.at, "the file has more than 5000000 tokens; this is the next");
            return (JavaTokenList){0};
        }
        bool is_comment = lexer.at[0] == '/' && (lexer.at[1] == '/' || lexer.at[1] == '*');
        if (!(is_comment ? read_comment(&lexer) : read_token(&lexer)))
            return (JavaTokenList){0};
    }
    add(&lexer, (JavaToken){.kind = JT_END}, lexer.at, lexer.at);
    return lexer.tokens;
}
