#include "front/java/syntax/parser.h"

static Syntax *parse_statement(JavaParser *parser);

static void add_statement(JavaParser *parser, SyntaxList *statements)
{
    Syntax *statement = parse_statement(parser);
    PUSH(parser->arena, statements, statement);
}

/* block: "{" {statement} "}" */
Syntax *java_parse_block(JavaParser *parser)
{
    Syntax *block = syntax_start(parser, SYNTAX_BLOCK);
    java_expect(parser, JT_OPEN_BRACE);
    while (!sees(parser, JT_CLOSE_BRACE) && !sees(parser, JT_END))
        add_statement(parser, &block->items);
    java_expect(parser, JT_CLOSE_BRACE);
    return syntax_finish(parser, block);
}

/* To Java an annotation is a comment, so the statement after it is still part of the body. */
static Syntax *parse_body(JavaParser *parser)
{
    if (!sees(parser, JT_ANNOTATION)) {
        Syntax *body = parse_statement(parser);
        if (body->kind == SYNTAX_LOCALS || body->kind == SYNTAX_LOCAL_CLASS)
            java_parser_fail(parser, body->span, "a declaration here needs braces around it");
        return body;
    }
    Syntax *block = syntax_start(parser, SYNTAX_BLOCK);
    block->is_implicit = true;
    while (sees(parser, JT_ANNOTATION))
        add_statement(parser, &block->items);
    if (!sees(parser, JT_ELSE) && !sees(parser, JT_CLOSE_BRACE))
        add_statement(parser, &block->items);
    return syntax_finish(parser, block);
}

static bool sees_variable(const JavaParser *parser)
{
    size_t end = java_scan_type(parser, 0);
    return sees(parser, JT_FINAL) || sees(parser, JT_AT) ||
           (end && peek(parser, end)->kind == JT_NAME);
}

static Syntax *parse_locals(JavaParser *parser, Syntax *locals, Declaration *head)
{
    if (head->modifier_annotations.count > 0)
        java_parser_fail(parser, head->modifier_annotations.items[0],
                         "an annotation cannot stand inside the declaration of a local");
    head->type = java_parse_type(parser);
    java_parse_variables(parser, head, &locals->variables);
    return syntax_finish(parser, locals);
}

static Syntax *parse_effect(JavaParser *parser)
{
    Syntax *effect = java_parse_expression(parser);
    bool is_step = effect->kind == SYNTAX_PREFIX &&
                   (effect->token == JT_INCREMENT || effect->token == JT_DECREMENT);
    if (!is_step && effect->kind != SYNTAX_ASSIGN && effect->kind != SYNTAX_CALL &&
        effect->kind != SYNTAX_POSTFIX && effect->kind != SYNTAX_NEW &&
        effect->kind != SYNTAX_DELEGATION)
        java_parser_fail(parser, effect->span, "this expression is not a statement");
    return syntax_finish(parser, syntax_extend(parser, SYNTAX_EXPRESSION, effect));
}

static SyntaxList parse_effects(JavaParser *parser, JavaTokenKind end)
{
    SyntaxList effects = {0};
    if (sees(parser, end))
        return effects;
    do {
        Syntax *effect = parse_effect(parser);
        PUSH(parser->arena, &effects, effect);
    } while (takes(parser, JT_COMMA));
    return effects;
}

/* header: variable ":" expression | [locals | effects] ";" [expression] ";" [effects] */
static void parse_for_header(JavaParser *parser, Syntax *loop)
{
    if (sees_variable(parser)) {
        Syntax *locals = syntax_start(parser, SYNTAX_LOCALS);
        parse_locals(parser, locals, java_parse_modifiers(parser));
        Declaration *first = locals->variables.items[0];
        if (locals->variables.count == 1 && !first->value && takes(parser, JT_COLON)) {
            loop->kind = SYNTAX_FOR_EACH;
            loop->declaration = first;
            loop->left = java_parse_expression(parser);
            return;
        }
        PUSH(parser->arena, &loop->items, locals);
    } else {
        loop->items = parse_effects(parser, JT_SEMICOLON);
    }
    java_expect(parser, JT_SEMICOLON);
    if (!sees(parser, JT_SEMICOLON))
        loop->left = java_parse_expression(parser);
    java_expect(parser, JT_SEMICOLON);
    loop->others = parse_effects(parser, JT_CLOSE);
}

/* loop: "while" "(" expression ")" body | "for" "(" header ")" body
 *     | "do" body "while" "(" expression ")" ";" */
static void parse_loop(JavaParser *parser, Syntax *loop)
{
    java_take_annotations(parser, &loop->annotations);
    if (loop->kind == SYNTAX_DO) {
        loop->body = parse_body(parser);
        java_expect(parser, JT_WHILE);
        java_take_annotations(parser, &loop->annotations);
        loop->left = java_parse_parenthesised(parser);
        java_expect(parser, JT_SEMICOLON);
        return;
    }
    java_expect(parser, JT_OPEN);
    if (loop->kind == SYNTAX_WHILE)
        loop->left = java_parse_expression(parser);
    else
        parse_for_header(parser, loop);
    java_expect(parser, JT_CLOSE);
    java_take_annotations(parser, &loop->annotations);
    loop->body = parse_body(parser);
}

static void parse_arrow_body(JavaParser *parser, Syntax *branch, bool is_expression)
{
    while (sees(parser, JT_ANNOTATION))
        add_statement(parser, &branch->items);
    if (!is_expression || sees(parser, JT_OPEN_BRACE) || sees(parser, JT_THROW)) {
        add_statement(parser, &branch->items);
        return;
    }
    Syntax *yield = syntax_extend(parser, SYNTAX_YIELD, java_parse_expression(parser));
    java_expect(parser, JT_SEMICOLON);
    syntax_finish(parser, yield);
    PUSH(parser->arena, &branch->items, yield);
}

/* label: "default" | pattern | conditional */
static Syntax *parse_label(JavaParser *parser)
{
    if (java_sees_pattern(parser))
        return java_parse_pattern(parser);
    if (!sees(parser, JT_DEFAULT))
        return java_parse_conditional(parser);
    Syntax *label = syntax_start(parser, SYNTAX_DEFAULT);
    parser->next++;
    return label;
}

/* case: ("default" | "case" label {"," label} ["when" conditional]) (":" {statement} | "->" body)
 */
static Syntax *parse_case(JavaParser *parser, bool is_expression)
{
    Syntax *branch = syntax_start(parser, SYNTAX_CASE);
    if (!sees(parser, JT_DEFAULT))
        java_expect(parser, JT_CASE);
    do {
        Syntax *label = parse_label(parser);
        PUSH(parser->arena, &branch->others, label);
    } while (takes(parser, JT_COMMA));
    if (java_sees_word(parser, 0, "when") && takes(parser, JT_NAME))
        branch->left = java_parse_conditional(parser);
    branch->token = peek(parser, 0)->kind;
    if (takes(parser, JT_ARROW)) {
        parse_arrow_body(parser, branch, is_expression);
    } else {
        java_expect(parser, JT_COLON);
        while (!sees(parser, JT_CASE) && !sees(parser, JT_DEFAULT) && !sees(parser, JT_CLOSE_BRACE))
            add_statement(parser, &branch->items);
    }
    return syntax_finish(parser, branch);
}

/* switch: "switch" "(" expression ")" "{" {case} "}" */
Syntax *java_parse_switch(JavaParser *parser, bool is_expression)
{
    Syntax *syntax = syntax_start(parser, SYNTAX_SWITCH);
    parser->next++;
    java_descend(parser);
    syntax->left = java_parse_parenthesised(parser);
    java_expect(parser, JT_OPEN_BRACE);
    while (!takes(parser, JT_CLOSE_BRACE)) {
        Syntax *branch = parse_case(parser, is_expression);
        PUSH(parser->arena, &syntax->items, branch);
    }
    parser->depth--;
    return syntax_finish(parser, syntax);
}

/* catch: "catch" "(" type {"|" type} name ")" block */
static Syntax *parse_catch(JavaParser *parser)
{
    Syntax *handler = syntax_start(parser, SYNTAX_CATCH);
    parser->next++;
    java_expect(parser, JT_OPEN);
    java_skip_decorations(parser);
    takes(parser, JT_FINAL);
    handler->items = java_parse_types(parser, JT_OR);
    handler->name = java_expect_name(parser, &handler->name_span);
    java_expect(parser, JT_CLOSE);
    handler->body = java_parse_block(parser);
    return syntax_finish(parser, handler);
}

static Syntax *parse_resource(JavaParser *parser)
{
    Syntax *resource = syntax_start(parser, SYNTAX_LOCALS);
    if (sees_variable(parser))
        return parse_locals(parser, resource, java_parse_modifiers(parser));
    resource->kind = SYNTAX_EXPRESSION;
    resource->left = java_parse_expression(parser);
    return syntax_finish(parser, resource);
}

/* try: "try" ["(" resource {";" resource} ")"] block {catch} ["finally" block] */
static void parse_try(JavaParser *parser, Syntax *attempt)
{
    if (takes(parser, JT_OPEN)) {
        do {
            java_descend(parser);
            Syntax *resource = parse_resource(parser);
            PUSH(parser->arena, &attempt->others, resource);
        } while (takes(parser, JT_SEMICOLON) && !sees(parser, JT_CLOSE));
        java_expect(parser, JT_CLOSE);
    }
    attempt->body = java_parse_block(parser);
    parser->depth -= (int)attempt->others.count;
    while (sees(parser, JT_CATCH)) {
        Syntax *handler = parse_catch(parser);
        PUSH(parser->arena, &attempt->items, handler);
    }
    if (takes(parser, JT_FINALLY))
        attempt->otherwise = java_parse_block(parser);
    else if (attempt->items.count == 0 && attempt->others.count == 0)
        java_parser_expected(parser, "'catch' or 'finally'");
}

/* What follows break, continue, return, throw, yield or assert. */
static void parse_simple(JavaParser *parser, Syntax *syntax)
{
    if (syntax->kind == SYNTAX_BREAK || syntax->kind == SYNTAX_CONTINUE) {
        if (sees(parser, JT_NAME))
            syntax->name = java_expect_name(parser, &syntax->name_span);
    } else if (syntax->kind != SYNTAX_RETURN || !sees(parser, JT_SEMICOLON)) {
        syntax->left = java_parse_expression(parser);
    }
    if (syntax->kind == SYNTAX_ASSERT && takes(parser, JT_COLON))
        syntax->right = java_parse_expression(parser);
    java_expect(parser, JT_SEMICOLON);
}

/* if: "if" "(" expression ")" body ["else" body] */
static void parse_if(JavaParser *parser, Syntax *syntax)
{
    syntax->left = java_parse_parenthesised(parser);
    syntax->body = parse_body(parser);
    if (takes(parser, JT_ELSE))
        syntax->otherwise = parse_body(parser);
}

static void parse_synchronized(JavaParser *parser, Syntax *syntax)
{
    syntax->left = java_parse_parenthesised(parser);
    syntax->body = java_parse_block(parser);
}

static const struct {
    SyntaxKind kind;
    void (*parse_rest)(JavaParser *parser, Syntax *syntax);
} keyword_statements[JT_WHILE + 1] = {
    [JT_IF] = {SYNTAX_IF, parse_if},
    [JT_WHILE] = {SYNTAX_WHILE, parse_loop},
    [JT_DO] = {SYNTAX_DO, parse_loop},
    [JT_FOR] = {SYNTAX_FOR, parse_loop},
    [JT_BREAK] = {SYNTAX_BREAK, parse_simple},
    [JT_CONTINUE] = {SYNTAX_CONTINUE, parse_simple},
    [JT_RETURN] = {SYNTAX_RETURN, parse_simple},
    [JT_THROW] = {SYNTAX_THROW, parse_simple},
    [JT_ASSERT] = {SYNTAX_ASSERT, parse_simple},
    [JT_TRY] = {SYNTAX_TRY, parse_try},
    [JT_SYNCHRONIZED] = {SYNTAX_SYNCHRONIZED, parse_synchronized},
};

static bool sees_yield(const JavaParser *parser)
{
    if (!java_sees_word(parser, 0, "yield"))
        return false;
    JavaTokenKind next = peek(parser, 1)->kind;
    if (next == JT_INCREMENT || next == JT_DECREMENT)
        return peek(parser, 2)->kind != JT_SEMICOLON;
    return next < JT_OPEN || next == JT_OPEN || next == JT_MINUS || next == JT_PLUS ||
           next == JT_NOT || next == JT_TILDE;
}

static Syntax *parse_declaration_or_effect(JavaParser *parser)
{
    if (!sees_variable(parser) && !java_sees_class(parser) && !sees(parser, JT_ABSTRACT) &&
        !sees(parser, JT_STATIC) && !sees(parser, JT_STRICTFP)) {
        Syntax *effect = parse_effect(parser);
        java_expect(parser, JT_SEMICOLON);
        return effect;
    }
    Syntax *syntax = syntax_start(parser, SYNTAX_LOCALS);
    Declaration *head = java_parse_modifiers(parser);
    if (java_sees_class(parser)) {
        syntax->kind = SYNTAX_LOCAL_CLASS;
        syntax->declaration = java_parse_class(parser, head);
        java_note_local_heir(parser, head, head->type);
        for (size_t i = 0; i < head->types.count; i++)
            java_note_local_heir(parser, head, head->types.items[i]);
    } else {
        parse_locals(parser, syntax, head);
        java_expect(parser, JT_SEMICOLON);
    }
    return syntax;
}

static Syntax *parse_any_statement(JavaParser *parser)
{
    JavaTokenKind kind = peek(parser, 0)->kind;
    Syntax *syntax = NULL;
    if (kind == JT_OPEN_BRACE)
        return java_parse_block(parser);
    if (kind == JT_SWITCH)
        return java_parse_switch(parser, false);
    if (kind == JT_SEMICOLON || kind == JT_ANNOTATION) {
        syntax = syntax_start(parser, kind == JT_SEMICOLON ? SYNTAX_BLOCK : SYNTAX_ANNOTATION);
        parser->next++;
    } else if (kind <= JT_WHILE && keyword_statements[kind].parse_rest) {
        syntax = syntax_start(parser, keyword_statements[kind].kind);
        parser->next++;
        keyword_statements[kind].parse_rest(parser, syntax);
    } else if (kind == JT_NAME && peek(parser, 1)->kind == JT_COLON) {
        syntax = syntax_start(parser, SYNTAX_LABELLED);
        syntax->name = java_expect_name(parser, &syntax->name_span);
        parser->next++;
        syntax->body = parse_body(parser);
    } else if (sees_yield(parser)) {
        syntax = syntax_start(parser, SYNTAX_YIELD);
        parser->next++;
        parse_simple(parser, syntax);
    } else {
        return parse_declaration_or_effect(parser);
    }
    return syntax;
}

static Syntax *parse_statement(JavaParser *parser)
{
    java_descend(parser);
    Syntax *statement = syntax_finish(parser, parse_any_statement(parser));
    parser->depth--;
    return statement;
}
