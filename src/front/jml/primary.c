/* The primary expressions of JML that Java's grammar cannot read as names and calls. */
#include "front/jml/item.h"

#include <string.h>

enum { NESTING_LIMIT = 400 };

static bool sees_one_of(const JavaParser *parser, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (java_sees_word(parser, 0, words[i]))
            return true;
    return false;
}

static bool sees_quantifier(const JavaParser *parser)
{
    static const char *const words[] = {
        "\\forall", "\\exists", "\\sum",    "\\product", "\\num_of",  "\\max",           "\\min",
        "\\bsum",   "\\bprod",  "\\choose", "\\let",     "\\seq_def", "\\infinite_union"};
    return sees_one_of(parser, words, COUNT_OF(words)) && peek(parser, 1)->kind != JT_OPEN;
}

/* Without parentheses, a semicolon may also end the clause. */
static bool sees_further_part(const JavaParser *parser)
{
    const JavaToken *next = peek(parser, 1);
    if (!sees(parser, JT_SEMICOLON) || next->kind == JT_END || next->kind == JT_CLOSE_BRACE)
        return false;
    const char *word = next->kind == JT_NAME ? next->name : java_token_spelling(next->kind);
    if (next->kind != JT_NAME)
        return !jml_is_clause_word(word) && next->kind != JT_PUBLIC && next->kind != JT_PRIVATE &&
               next->kind != JT_PROTECTED && next->kind != JT_STATIC && next->kind != JT_FINAL;
    if (!jml_is_clause_word(word) && !jml_is_modifier_word(word))
        return true;
    /* A variable may have the name of a keyword: `old[k] == 0`. */
    JavaTokenKind after = peek(parser, 2)->kind;
    return after == JT_OPEN_BRACKET || after == JT_DOT || after == JT_EQUAL ||
           after == JT_NOT_EQUAL || after == JT_LESS || after == JT_LESS_EQUAL ||
           after == JT_GREATER || after == JT_PLUS || after == JT_AND_THEN || after == JT_IMPLIES;
}

/* quantifier: word ["nullable"] type variables {";" [expression]} */
static Syntax *parse_quantifier(JavaParser *parser)
{
    bool is_enclosed = parser->next > 0 && parser->tokens.items[parser->next - 1].kind == JT_OPEN;
    Syntax *quantifier = syntax_start(parser, SYNTAX_SPECIFIED);
    quantifier->name = java_expect_name(parser, &quantifier->name_span);
    quantifier->number = java_sees_word(parser, 0, "nullable");
    parser->next += quantifier->number || java_sees_word(parser, 0, "non_null");
    Declaration *head = java_parse_modifiers(parser);
    head->type = java_parse_type(parser);
    java_parse_variables(parser, head, &quantifier->variables);
    java_expect(parser, JT_SEMICOLON);
    takes(parser, JT_SEMICOLON);
    quantifier->body = java_parse_expression(parser);
    while (is_enclosed ? sees(parser, JT_SEMICOLON)
                       : quantifier->items.count == 0 && sees_further_part(parser)) {
        parser->next++;
        PUSH(parser->arena, &quantifier->items, quantifier->body);
        quantifier->body = java_parse_expression(parser);
    }
    return syntax_finish(parser, quantifier);
}

/* type: "\type" "(" type ")" */
static Syntax *parse_type_literal(JavaParser *parser)
{
    Syntax *literal = syntax_start(parser, SYNTAX_CALL);
    literal->name = java_expect_name(parser, &literal->name_span);
    java_expect(parser, JT_OPEN);
    literal->type = java_parse_type(parser);
    java_expect(parser, JT_CLOSE);
    return syntax_finish(parser, literal);
}

Syntax *jml_parse_primary(JavaParser *parser)
{
    static const char *const labels[] = {"\\lbl", "\\lblpos", "\\lblneg"};
    if (parser->depth > NESTING_LIMIT)
        java_parser_fail(
            parser, java_next_span(parser),
            arena_format(parser->arena, "this is nested more than %d levels deep", NESTING_LIMIT));
    if (sees_quantifier(parser))
        return parse_quantifier(parser);
    if (java_sees_word(parser, 0, "\\type"))
        return parse_type_literal(parser);
    if (!sees_one_of(parser, labels, COUNT_OF(labels)))
        return NULL;
    parser->next++;
    bool is_call = takes(parser, JT_OPEN);
    java_expect(parser, JT_NAME);
    takes(parser, JT_COMMA);
    Syntax *labelled = java_parse_expression(parser);
    if (is_call)
        java_expect(parser, JT_CLOSE);
    return labelled;
}
