/* The patterns of `instanceof` and `case` (JLS 14.30). */
#include "front/java/syntax/parser.h"

bool java_sees_pattern(const JavaParser *parser)
{
    if (peek(parser, java_scan_decorations(parser, 0))->kind == JT_FINAL)
        return true;
    size_t end = java_scan_type(parser, 0);
    return end && (peek(parser, end)->kind == JT_NAME || peek(parser, end)->kind == JT_OPEN);
}

/* pattern: modifiers type (name | "(" [pattern {"," pattern}] ")") | "_" */
Syntax *java_parse_pattern(JavaParser *parser)
{
    Syntax *pattern = syntax_start(parser, SYNTAX_TYPE_PATTERN);
    Declaration *variable = java_parse_modifiers(parser);
    if (!java_sees_word(parser, 0, "_"))
        variable->type = java_parse_type(parser);
    if (!variable->type || !takes(parser, JT_OPEN)) {
        variable->name = java_expect_name(parser, &variable->name_span);
        pattern->declaration = variable;
        return syntax_finish(parser, pattern);
    }
    pattern->kind = SYNTAX_RECORD_PATTERN;
    pattern->type = variable->type;
    if (!sees(parser, JT_CLOSE)) {
        do {
            java_descend(parser);
            Syntax *component = java_parse_pattern(parser);
            PUSH(parser->arena, &pattern->items, component);
        } while (takes(parser, JT_COMMA));
    }
    parser->depth -= (int)pattern->items.count;
    java_expect(parser, JT_CLOSE);
    return syntax_finish(parser, pattern);
}
