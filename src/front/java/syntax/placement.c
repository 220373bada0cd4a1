/* A contract or a modifier between two members belongs to the second. Where the layout says that
 * it was meant for the first, it is refused: the second would get a promise that nobody made. */
#include "front/jahob/item_lexer.h"
#include "front/java/syntax/parser.h"

#include <string.h>

static Position position_at(const JavaParser *parser, uint32_t offset)
{
    return span_position((Span){parser->source, offset, offset});
}

static bool has_blank_line(const JavaParser *parser, int first, int last)
{
    for (int line = first; line <= last; line++)
        if (!span_text(parser->arena, source_line(parser->source, line))[0])
            return true;
    return false;
}

/* Whether the next annotation is laid out as a part of the member that has just ended. */
static bool trails(const JavaParser *parser)
{
    const JavaToken *last = &parser->tokens.items[parser->next - 1];
    size_t after = 1;
    while (peek(parser, after)->kind == JT_ANNOTATION)
        after++;
    int before = position_at(parser, last->end).line;
    Position start = position_at(parser, peek(parser, 0)->start);
    int end = position_at(parser, peek(parser, 0)->end).line;
    Position member = position_at(parser, peek(parser, after)->start);
    if (end == member.line || start.line > before + 1)
        return false;
    int opening = start.column - (int)strlen("/*:");
    return start.line == before || has_blank_line(parser, end + 1, member.line - 1) ||
           (last->kind == JT_SEMICOLON && opening > member.column + 1);
}

static const char *proper_place(const char *word, bool is_method)
{
    if (!is_method)
        return strcmp(word, "claimedby") == 0 || strcmp(word, "readonly") == 0 ? "the field's type"
                                                                               : NULL;
    return word_starts_contract(word) ? "the method's body or its ';'" : NULL;
}

void java_refuse_trailing_annotation(JavaParser *parser, bool is_method)
{
    if (!sees(parser, JT_ANNOTATION))
        return;
    Span span = java_next_span(parser);
    const char *word = annotation_first_word(parser->arena, span);
    const char *place = proper_place(word, is_method);
    if (place && trails(parser))
        java_parser_fail(parser, span,
                         arena_format(parser->arena,
                                      "this '%s' comes after the %s has ended, so it would belong "
                                      "to the next member; put it before %s",
                                      word, is_method ? "method" : "field", place));
}
