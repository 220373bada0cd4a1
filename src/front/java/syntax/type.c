/* Types. Java's own annotations, such as @Override, are called decorations here; none changes
 * what a program does. */
#include "front/java/syntax/parser.h"

bool java_is_primitive(JavaTokenKind kind)
{
    return kind == JT_INT || kind == JT_BOOLEAN || kind == JT_VOID || kind == JT_LONG ||
           kind == JT_CHAR || kind == JT_BYTE || kind == JT_SHORT || kind == JT_DOUBLE ||
           kind == JT_FLOAT;
}

/* decorations: {"@" name {"." name} ["(" ... ")"]} */
size_t java_scan_decorations(const JavaParser *parser, size_t ahead)
{
    while (peek(parser, ahead)->kind == JT_AT && peek(parser, ahead + 1)->kind == JT_NAME) {
        ahead += 2;
        while (peek(parser, ahead)->kind == JT_DOT && peek(parser, ahead + 1)->kind == JT_NAME)
            ahead += 2;
        if (peek(parser, ahead)->partner)
            ahead = peek(parser, ahead)->partner + 1 - parser->next;
    }
    return ahead;
}

void java_skip_decorations(JavaParser *parser)
{
    for (size_t left = java_scan_decorations(parser, 0); left > 0; left--, parser->next++)
        if (sees(parser, JT_ANNOTATION))
            java_parser_expected(parser, "a value");
}

static size_t scan_type_arguments(const JavaParser *parser, size_t ahead)
{
    int open = 0;
    do {
        ahead = java_scan_decorations(parser, ahead);
        JavaTokenKind kind = peek(parser, ahead++)->kind;
        if (kind == JT_LESS || kind == JT_GREATER)
            open += kind == JT_LESS ? 1 : -1;
        else if (kind != JT_NAME && kind != JT_COMMA && kind != JT_DOT && kind != JT_QUESTION &&
                 kind != JT_EXTENDS && kind != JT_SUPER && kind != JT_OPEN_BRACKET &&
                 kind != JT_CLOSE_BRACKET && !java_is_primitive(kind))
            return 0;
    } while (open > 0 && open <= JAVA_NESTING_LIMIT);
    return ahead;
}

static size_t scan_dimension(const JavaParser *parser, size_t ahead)
{
    ahead = java_scan_decorations(parser, ahead);
    bool found = peek(parser, ahead)->kind == JT_OPEN_BRACKET &&
                 peek(parser, ahead + 1)->kind == JT_CLOSE_BRACKET;
    return found ? ahead + 2 : 0;
}

static size_t scan_named_type(const JavaParser *parser, size_t ahead)
{
    if (peek(parser, ahead)->kind != JT_NAME)
        return 0;
    for (;;) {
        ahead++;
        if (peek(parser, ahead)->kind == JT_LESS)
            ahead = scan_type_arguments(parser, ahead);
        if (!ahead || peek(parser, ahead)->kind != JT_DOT)
            return ahead;
        size_t name = java_scan_decorations(parser, ahead + 1);
        if (peek(parser, name)->kind != JT_NAME)
            return ahead;
        ahead = name;
    }
}

size_t java_scan_type(const JavaParser *parser, size_t ahead)
{
    ahead = java_scan_decorations(parser, ahead);
    ahead =
        java_is_primitive(peek(parser, ahead)->kind) ? ahead + 1 : scan_named_type(parser, ahead);
    while (ahead && scan_dimension(parser, ahead))
        ahead = scan_dimension(parser, ahead);
    return ahead;
}

/* argument: type | "?" [("extends" | "super") type] */
static Syntax *parse_type_argument(JavaParser *parser)
{
    java_skip_decorations(parser);
    if (!sees(parser, JT_QUESTION))
        return java_parse_type(parser);
    Syntax *wildcard = syntax_start(parser, SYNTAX_WILDCARD);
    parser->next++;
    if (takes(parser, JT_EXTENDS))
        wildcard->type = java_parse_type(parser);
    else if (takes(parser, JT_SUPER))
        wildcard->right = java_parse_type(parser);
    return syntax_finish(parser, wildcard);
}

/* arguments: ["<" [argument {"," argument}] ">"] */
SyntaxList java_parse_type_arguments(JavaParser *parser)
{
    SyntaxList arguments = {0};
    if (!takes(parser, JT_LESS) || takes(parser, JT_GREATER))
        return arguments;
    java_descend(parser);
    do {
        Syntax *argument = parse_type_argument(parser);
        PUSH(parser->arena, &arguments, argument);
    } while (takes(parser, JT_COMMA));
    java_expect(parser, JT_GREATER);
    parser->depth--;
    return arguments;
}

/* element: primitive | name arguments {"." name arguments} */
Syntax *java_parse_element_type(JavaParser *parser)
{
    java_skip_decorations(parser);
    if (java_is_primitive(peek(parser, 0)->kind)) {
        Syntax *type = syntax_start(parser, SYNTAX_PRIMITIVE_TYPE);
        type->token = peek(parser, 0)->kind;
        parser->next++;
        return type;
    }
    if (!sees(parser, JT_NAME))
        java_parser_expected(parser, "a type");
    Syntax *type = NULL;
    do {
        java_skip_decorations(parser);
        type = syntax_extend(parser, SYNTAX_NAMED_TYPE, type);
        type->name = java_expect_name(parser, &type->name_span);
        type->is_diamond = sees(parser, JT_LESS) && peek(parser, 1)->kind == JT_GREATER;
        type->items = java_parse_type_arguments(parser);
        syntax_finish(parser, type);
    } while ((peek(parser, 1)->kind == JT_NAME || peek(parser, 1)->kind == JT_AT) &&
             takes(parser, JT_DOT));
    return type;
}

/* dimensions: {"[" "]"} */
Syntax *java_parse_dimensions(JavaParser *parser, Syntax *element)
{
    while (scan_dimension(parser, 0)) {
        Syntax *array = syntax_start(parser, SYNTAX_ARRAY_TYPE);
        array->span.start = element->span.start;
        array->type = element;
        parser->next += scan_dimension(parser, 0);
        element = syntax_finish(parser, array);
    }
    return element;
}

/* type: element dimensions */
Syntax *java_parse_type(JavaParser *parser)
{
    return java_parse_dimensions(parser, java_parse_element_type(parser));
}

SyntaxList java_parse_types(JavaParser *parser, JavaTokenKind separator)
{
    SyntaxList types = {0};
    do {
        Syntax *type = java_parse_type(parser);
        PUSH(parser->arena, &types, type);
    } while (takes(parser, separator));
    return types;
}

/* parameters: ["<" name ["extends" type {"&" type}] {"," ...} ">"] */
DeclarationList java_parse_type_parameters(JavaParser *parser)
{
    DeclarationList parameters = {0};
    if (!takes(parser, JT_LESS))
        return parameters;
    do {
        java_skip_decorations(parser);
        Declaration *parameter = NEW(parser->arena, Declaration);
        parameter->kind = DECLARATION_TYPE_PARAMETER;
        parameter->name = java_expect_name(parser, &parameter->name_span);
        if (takes(parser, JT_EXTENDS))
            parameter->types = java_parse_types(parser, JT_AND);
        PUSH(parser->arena, &parameters, parameter);
    } while (takes(parser, JT_COMMA));
    java_expect(parser, JT_GREATER);
    return parameters;
}
