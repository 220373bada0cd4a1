/* Primary expressions and what follows them: fields, calls, indices. */
#include "front/java/syntax/parser.h"

/* arguments: "(" [expression {"," expression}] ")" */
SyntaxList java_parse_arguments(JavaParser *parser)
{
    SyntaxList arguments = {0};
    java_expect(parser, JT_OPEN);
    if (takes(parser, JT_CLOSE))
        return arguments;
    do {
        Syntax *argument = java_parse_expression(parser);
        PUSH(parser->arena, &arguments, argument);
    } while (takes(parser, JT_COMMA));
    java_expect(parser, JT_CLOSE);
    return arguments;
}

/* initialiser: expression | "{" [initialiser {"," initialiser}] [","] "}" */
Syntax *java_parse_initialiser(JavaParser *parser)
{
    if (!sees(parser, JT_OPEN_BRACE))
        return java_parse_expression(parser);
    Syntax *elements = syntax_start(parser, SYNTAX_ELEMENTS);
    parser->next++;
    java_descend(parser);
    if (!takes(parser, JT_COMMA)) {
        while (!sees(parser, JT_CLOSE_BRACE)) {
            Syntax *element = java_parse_initialiser(parser);
            PUSH(parser->arena, &elements->items, element);
            if (!takes(parser, JT_COMMA))
                break;
        }
    }
    java_expect(parser, JT_CLOSE_BRACE);
    parser->depth--;
    return syntax_finish(parser, elements);
}

/* array: {"[" expression "]"} dimensions [initialiser] */
static void parse_new_array(JavaParser *parser, Syntax *creation)
{
    creation->kind = SYNTAX_NEW_ARRAY;
    while (sees(parser, JT_OPEN_BRACKET) && peek(parser, 1)->kind != JT_CLOSE_BRACKET) {
        Syntax *array = syntax_start(parser, SYNTAX_ARRAY_TYPE);
        array->type = creation->type;
        parser->next++;
        Syntax *length = java_parse_expression(parser);
        PUSH(parser->arena, &creation->items, length);
        java_expect(parser, JT_CLOSE_BRACKET);
        creation->type = syntax_finish(parser, array);
        java_skip_decorations(parser);
    }
    creation->type = java_parse_dimensions(parser, creation->type);
    if (creation->items.count > 0)
        return;
    if (!sees(parser, JT_OPEN_BRACE))
        java_parser_expected(parser, "the elements of the array");
    creation->right = java_parse_initialiser(parser);
}

/* creation: "new" element (array | arguments [members]) */
static Syntax *parse_new(JavaParser *parser, Syntax *outer)
{
    Syntax *creation = syntax_extend(parser, SYNTAX_NEW, outer);
    parser->next++;
    if (sees(parser, JT_ANNOTATION)) {
        if (!java_annotation_is(parser, java_next_span(parser), "hidden"))
            java_parser_fail(parser, java_next_span(parser),
                             "the only annotation that can follow 'new' is 'hidden'");
        creation->is_hidden = true;
        parser->next++;
    }
    creation->others = java_parse_type_arguments(parser);
    creation->type = java_parse_element_type(parser);
    java_skip_decorations(parser);
    if (!outer && (sees(parser, JT_OPEN_BRACKET) || creation->type->kind != SYNTAX_NAMED_TYPE)) {
        parse_new_array(parser, creation);
    } else {
        creation->items = java_parse_arguments(parser);
        if (sees(parser, JT_OPEN_BRACE))
            creation->declaration = java_parse_anonymous_class(parser, creation->type->span);
        java_note_local_heir(parser, creation->declaration, creation->type);
    }
    return syntax_finish(parser, creation);
}

/* member: [type-arguments] (name | "this" | "super") [arguments] */
static Syntax *parse_member(JavaParser *parser, Syntax *left)
{
    Syntax *member = syntax_extend(parser, left ? SYNTAX_SELECT : SYNTAX_NAME, left);
    member->others = java_parse_type_arguments(parser);
    member->token = peek(parser, 0)->kind;
    if (takes(parser, JT_THIS))
        member->kind = SYNTAX_THIS;
    else if (takes(parser, JT_SUPER))
        member->kind = SYNTAX_SUPER;
    else
        member->name = java_expect_name(parser, &member->name_span);
    if (sees(parser, JT_OPEN)) {
        member->kind = member->name ? SYNTAX_CALL : SYNTAX_DELEGATION;
        member->items = java_parse_arguments(parser);
    }
    if (member->kind == SYNTAX_SUPER && !sees(parser, JT_DOT) && !sees(parser, JT_DOUBLE_COLON))
        java_parser_expected(parser, "'.' after 'super'");
    return syntax_finish(parser, member);
}

/* Whether a type comes that cannot be read as a name: int.class, Node[]::new, List<T>::size. */
static bool sees_type_operand(const JavaParser *parser)
{
    size_t end = java_scan_type(parser, 0);
    if (!end)
        return false;
    JavaTokenKind last = peek(parser, end - 1)->kind;
    if (last == JT_GREATER)
        return peek(parser, end)->kind == JT_DOUBLE_COLON;
    return last != JT_NAME &&
           (peek(parser, end)->kind == JT_DOUBLE_COLON || peek(parser, end + 1)->kind == JT_CLASS);
}

static Syntax *parse_literal(JavaParser *parser)
{
    Syntax *literal = syntax_start(parser, SYNTAX_LITERAL);
    const JavaToken *token = peek(parser, 0);

    literal->token = token->kind;
    literal->name_span = literal->span;
    literal->number = token->kind < JT_STRING_LITERAL ? token->number : 0;
    parser->next++;
    return literal;
}

static Syntax *parse_primary(JavaParser *parser)
{
    Syntax *specified = parser->parse_specified ? parser->parse_specified(parser) : NULL;
    if (specified)
        return specified;
    if (sees_type_operand(parser))
        return java_parse_type(parser);
    Span span = java_next_span(parser);
    switch (peek(parser, 0)->kind) {
    case JT_NAME:
    case JT_THIS:
    case JT_SUPER:
    case JT_LESS:
        return parse_member(parser, NULL);
    case JT_INT_LITERAL:
    case JT_LONG_LITERAL:
    case JT_CHAR_LITERAL:
    case JT_FLOAT_LITERAL:
    case JT_DOUBLE_LITERAL:
    case JT_STRING_LITERAL:
    case JT_TRUE:
    case JT_FALSE:
    case JT_NULL:
        return parse_literal(parser);
    case JT_LEAST_INT:
    case JT_LEAST_LONG:
        java_parser_fail(parser, span, "this number is too large for its type");
    case JT_OPEN: {
        Syntax *inner = java_parse_parenthesised(parser);
        inner->span.start = span.start;
        return syntax_finish(parser, inner);
    }
    case JT_NEW:
        return parse_new(parser, NULL);
    case JT_SWITCH:
        return java_parse_switch(parser, true);
    default:
        java_parser_expected(parser, "an expression");
    }
}

static Syntax *parse_after_dot(JavaParser *parser, Syntax *left)
{
    if (takes(parser, JT_CLASS))
        return syntax_finish(parser, syntax_extend(parser, SYNTAX_CLASS_LITERAL, left));
    return sees(parser, JT_NEW) ? parse_new(parser, left) : parse_member(parser, left);
}

/* postfix: primary {"." member | "[" expression "]" | "::" name | "++" | "--"} */
Syntax *java_parse_postfix(JavaParser *parser)
{
    Syntax *syntax = parse_primary(parser);
    for (;;) {
        JavaTokenKind kind = peek(parser, 0)->kind;
        if (takes(parser, JT_DOT)) {
            syntax = parse_after_dot(parser, syntax);
            continue;
        }
        if (takes(parser, JT_OPEN_BRACKET)) {
            syntax = syntax_extend(parser, SYNTAX_INDEX, syntax);
            syntax->right = java_parse_expression(parser);
            java_expect(parser, JT_CLOSE_BRACKET);
        } else if (takes(parser, JT_DOUBLE_COLON)) {
            syntax = syntax_extend(parser, SYNTAX_METHOD_REFERENCE, syntax);
            syntax->others = java_parse_type_arguments(parser);
            if (!takes(parser, JT_NEW))
                syntax->name = java_expect_name(parser, &syntax->name_span);
        } else if (takes(parser, JT_INCREMENT) || takes(parser, JT_DECREMENT)) {
            syntax = syntax_extend(parser, SYNTAX_POSTFIX, syntax);
            syntax->token = kind;
        } else {
            return syntax;
        }
        syntax_finish(parser, syntax);
    }
}
