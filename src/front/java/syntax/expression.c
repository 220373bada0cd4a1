/* Operators, casts and lambdas. */
#include "front/java/syntax/parser.h"

enum { LEVEL_RELATION = 10 };

static const int levels[JT_SHIFT_UNSIGNED_ASSIGN + 1] = {
    [JT_RANGE] = 1,
    [JT_EQUIVALENT] = 2,
    [JT_INEQUIVALENT] = 2,
    [JT_IMPLIES] = 3,
    [JT_FOLLOWS] = 3,
    [JT_OR_ELSE] = 4,
    [JT_AND_THEN] = 5,
    [JT_OR] = 6,
    [JT_XOR] = 7,
    [JT_AND] = 8,
    [JT_EQUAL] = 9,
    [JT_NOT_EQUAL] = 9,
    [JT_LESS] = LEVEL_RELATION,
    [JT_LESS_EQUAL] = LEVEL_RELATION,
    [JT_GREATER] = LEVEL_RELATION,
    [JT_GREATER_EQUAL] = LEVEL_RELATION,
    [JT_INSTANCEOF] = LEVEL_RELATION,
    [JT_SUBTYPE] = LEVEL_RELATION,
    [JT_SHIFT_LEFT] = 11,
    [JT_SHIFT_RIGHT] = 11,
    [JT_SHIFT_UNSIGNED] = 11,
    [JT_PLUS] = 12,
    [JT_MINUS] = 12,
    [JT_STAR] = 13,
    [JT_SLASH] = 13,
    [JT_PERCENT] = 13,
};

static const JavaTokenKind assigned_operators[JT_SHIFT_UNSIGNED_ASSIGN + 1] = {
    [JT_ASSIGN] = JT_ASSIGN,
    [JT_PLUS_ASSIGN] = JT_PLUS,
    [JT_MINUS_ASSIGN] = JT_MINUS,
    [JT_STAR_ASSIGN] = JT_STAR,
    [JT_SLASH_ASSIGN] = JT_SLASH,
    [JT_PERCENT_ASSIGN] = JT_PERCENT,
    [JT_AND_ASSIGN] = JT_AND,
    [JT_OR_ASSIGN] = JT_OR,
    [JT_XOR_ASSIGN] = JT_XOR,
    [JT_SHIFT_LEFT_ASSIGN] = JT_SHIFT_LEFT,
    [JT_SHIFT_RIGHT_ASSIGN] = JT_SHIFT_RIGHT,
    [JT_SHIFT_UNSIGNED_ASSIGN] = JT_SHIFT_UNSIGNED,
};

static bool adjoins(const JavaParser *parser, size_t ahead, JavaTokenKind kind)
{
    const JavaToken *token = peek(parser, ahead);
    return token->kind == kind && token->start == peek(parser, ahead - 1)->end;
}

/* The next operator, and the number of tokens that spell it. */
static JavaTokenKind next_operator(const JavaParser *parser, size_t *width)
{
    static const JavaTokenKind joined[3][2] = {{JT_GREATER, JT_GREATER_EQUAL},
                                               {JT_SHIFT_RIGHT, JT_SHIFT_RIGHT_ASSIGN},
                                               {JT_SHIFT_UNSIGNED, JT_SHIFT_UNSIGNED_ASSIGN}};
    *width = 1;
    if (!sees(parser, JT_GREATER))
        return peek(parser, 0)->kind;
    size_t signs = 1;
    while (signs < 3 && adjoins(parser, signs, JT_GREATER))
        signs++;
    bool has_equals = adjoins(parser, signs, JT_ASSIGN);
    *width = signs + has_equals;
    return joined[signs - 1][has_equals];
}

static bool sees_lambda(const JavaParser *parser)
{
    const JavaToken *token = peek(parser, 0);
    if (token->partner)
        return parser->tokens.items[token->partner + 1].kind == JT_ARROW;
    return token->kind == JT_NAME && peek(parser, 1)->kind == JT_ARROW;
}

static Declaration *parse_lambda_parameter(JavaParser *parser)
{
    JavaTokenKind after = peek(parser, 1)->kind;
    if (after != JT_COMMA && after != JT_CLOSE && after != JT_ARROW)
        return java_parse_parameter(parser);
    Declaration *parameter = NEW(parser->arena, Declaration);
    parameter->kind = DECLARATION_VARIABLE;
    parameter->name = java_expect_name(parser, &parameter->name_span);
    return parameter;
}

/* lambda: (name | "(" [parameter {"," parameter}] ")") "->" (block | expression) */
static Syntax *parse_lambda(JavaParser *parser)
{
    Syntax *lambda = syntax_start(parser, SYNTAX_LAMBDA);
    bool is_parenthesised = takes(parser, JT_OPEN);
    if (!sees(parser, JT_CLOSE)) {
        do {
            Declaration *parameter = parse_lambda_parameter(parser);
            PUSH(parser->arena, &lambda->variables, parameter);
        } while (takes(parser, JT_COMMA));
    }
    if (is_parenthesised)
        java_expect(parser, JT_CLOSE);
    java_expect(parser, JT_ARROW);
    lambda->body =
        sees(parser, JT_OPEN_BRACE) ? java_parse_block(parser) : java_parse_expression(parser);
    return syntax_finish(parser, lambda);
}

static bool starts_operand(JavaTokenKind kind)
{
    return kind == JT_NAME || (kind >= JT_INT_LITERAL && kind <= JT_STRING_LITERAL) ||
           kind == JT_OPEN || kind == JT_NOT || kind == JT_TILDE || kind == JT_THIS ||
           kind == JT_SUPER || kind == JT_NEW || kind == JT_NULL || kind == JT_TRUE ||
           kind == JT_FALSE || kind == JT_SWITCH || java_is_primitive(kind);
}

static bool sees_cast(const JavaParser *parser)
{
    size_t end = sees(parser, JT_OPEN) ? java_scan_type(parser, 1) : 0;
    while (end && peek(parser, end)->kind == JT_AND)
        end = java_scan_type(parser, end + 1);
    return end && peek(parser, end)->kind == JT_CLOSE &&
           (java_is_primitive(peek(parser, end - 1)->kind) ||
            starts_operand(peek(parser, end + 1)->kind));
}

static Syntax *parse_operand(JavaParser *parser);

/* unary: ("+" | "-" | "!" | "~" | "++" | "--" | "(" type ")") unary | postfix */
static Syntax *parse_unary(JavaParser *parser)
{
    JavaTokenKind kind = peek(parser, 0)->kind;
    bool is_prefix = kind == JT_MINUS || kind == JT_NOT || kind == JT_INCREMENT ||
                     kind == JT_DECREMENT || kind == JT_TILDE || kind == JT_PLUS;
    if (!is_prefix && !sees_cast(parser))
        return java_parse_postfix(parser);
    Syntax *syntax = syntax_start(parser, is_prefix ? SYNTAX_PREFIX : SYNTAX_CAST);
    syntax->token = kind;
    parser->next++;
    if (kind == JT_MINUS && (sees(parser, JT_LEAST_INT) || sees(parser, JT_LEAST_LONG))) {
        syntax->kind = SYNTAX_LITERAL;
        syntax->token = sees(parser, JT_LEAST_INT) ? JT_INT_LITERAL : JT_LONG_LITERAL;
        syntax->number = peek(parser, 0)->number;
        parser->next++;
        return syntax_finish(parser, syntax);
    }
    if (!is_prefix) {
        syntax->type = java_parse_type(parser);
        if (takes(parser, JT_AND))
            syntax->others = java_parse_types(parser, JT_AND);
        java_expect(parser, JT_CLOSE);
    }
    syntax->left = parse_operand(parser);
    return syntax_finish(parser, syntax);
}

/* In `case (int) A -> ...` the arrow belongs to the case, but no lambda has a primitive type. */
static Syntax *parse_operand(JavaParser *parser)
{
    const JavaToken *before = &parser->tokens.items[parser->next - 1];
    bool may_be_lambda = before->kind == JT_CLOSE && !java_is_primitive(before[-1].kind);
    java_descend(parser);
    Syntax *operand =
        may_be_lambda && sees_lambda(parser) ? parse_lambda(parser) : parse_unary(parser);
    parser->depth--;
    return operand;
}

/* binary: unary {operator binary | "instanceof" (type | pattern)} */
static Syntax *parse_binary(JavaParser *parser, int least_level)
{
    Syntax *syntax = parse_unary(parser);
    for (;;) {
        size_t width = 0;
        JavaTokenKind kind = next_operator(parser, &width);
        if (levels[kind] < least_level)
            return syntax;
        parser->next += width;
        syntax = syntax_extend(parser, SYNTAX_BINARY, syntax);
        syntax->token = kind;
        if (kind == JT_INSTANCEOF) {
            syntax->kind = SYNTAX_INSTANCE_OF;
            if (java_sees_pattern(parser))
                syntax->right = java_parse_pattern(parser);
            else
                syntax->type = java_parse_type(parser);
        } else {
            java_descend(parser);
            syntax->right = parse_binary(parser, levels[kind] + (kind != JT_IMPLIES));
            parser->depth--;
        }
        syntax_finish(parser, syntax);
    }
}

static Syntax *parse_conditional(JavaParser *parser, bool allows_lambda)
{
    if (allows_lambda && sees_lambda(parser))
        return parse_lambda(parser);
    Syntax *syntax = parse_binary(parser, 1);
    if (!takes(parser, JT_QUESTION))
        return syntax;
    syntax = syntax_extend(parser, SYNTAX_CONDITIONAL, syntax);
    syntax->body = java_parse_expression(parser);
    java_expect(parser, JT_COLON);
    java_descend(parser);
    syntax->otherwise = parse_conditional(parser, allows_lambda);
    parser->depth--;
    return syntax_finish(parser, syntax);
}

/* conditional: binary ["?" expression ":" conditional] */
Syntax *java_parse_conditional(JavaParser *parser)
{
    return parse_conditional(parser, false);
}

/* expression: lambda | conditional [assignment-operator expression] */
Syntax *java_parse_expression(JavaParser *parser)
{
    java_descend(parser);
    Syntax *syntax = parse_conditional(parser, true);
    size_t width = 0;
    JavaTokenKind operation = assigned_operators[next_operator(parser, &width)];
    if (operation != JT_END) {
        parser->next += width;
        syntax = syntax_extend(parser, SYNTAX_ASSIGN, syntax);
        syntax->token = operation;
        syntax->right = java_parse_expression(parser);
        syntax_finish(parser, syntax);
    }
    parser->depth--;
    return syntax;
}

Syntax *java_parse_parenthesised(JavaParser *parser)
{
    java_expect(parser, JT_OPEN);
    Syntax *syntax = java_parse_expression(parser);
    java_expect(parser, JT_CLOSE);
    return syntax;
}
