/* What the parts of the recursive-descent parser share. */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_PARSER_H
#define BOHNE_FRONT_JAVA_SYNTAX_PARSER_H

#include "front/java/syntax/lexer.h"
#include "front/java/syntax/syntax.h"

#include <setjmp.h>

typedef struct JavaParser JavaParser;
struct JavaParser {
    Arena *arena;
    JavaWords *words;
    const Source *source;
    Diagnostics *diagnostics;
    JavaTokenList tokens;
    size_t next;
    int depth;
    SyntaxList local_supertypes;
    Syntax *(*parse_specified)(JavaParser *parser); /* in JML: its own primaries, or NULL */
    jmp_buf failure;
};

/* The token `ahead` places after the next one; past the end, JT_END. */
static inline const JavaToken *peek(const JavaParser *parser, size_t ahead)
{
    size_t index = parser->next + ahead;
    return &parser->tokens.items[index < parser->tokens.count ? index : parser->tokens.count - 1];
}

static inline bool sees(const JavaParser *parser, JavaTokenKind kind)
{
    return peek(parser, 0)->kind == kind;
}

static inline bool takes(JavaParser *parser, JavaTokenKind kind)
{
    bool found = sees(parser, kind);
    parser->next += found;
    return found;
}

/* parser.c */
_Noreturn void java_parser_fail(JavaParser *parser, Span span, const char *message);
_Noreturn void java_parser_expected(JavaParser *parser, const char *what);
void java_expect(JavaParser *parser, JavaTokenKind kind);
const char *java_expect_name(JavaParser *parser, Span *span);
bool java_sees_word(const JavaParser *parser, size_t ahead, const char *word);
Span java_next_span(const JavaParser *parser);
void java_descend(JavaParser *parser);
void java_take_annotations(JavaParser *parser, SpanList *annotations);
bool java_annotation_is(const JavaParser *parser, Span span, const char *word);

/* A node that starts at the next token, or with `left`; and its end at the last token taken. */
Syntax *syntax_start(JavaParser *parser, SyntaxKind kind);
Syntax *syntax_extend(JavaParser *parser, SyntaxKind kind, Syntax *left);
Syntax *syntax_finish(JavaParser *parser, Syntax *syntax);

/* type.c. A scan takes nothing, and returns how far ahead the thing ends; a type's scan
 * returns 0 if there is none. */
bool java_is_primitive(JavaTokenKind kind);
size_t java_scan_decorations(const JavaParser *parser, size_t ahead);
size_t java_scan_type(const JavaParser *parser, size_t ahead);
void java_skip_decorations(JavaParser *parser);
Syntax *java_parse_type(JavaParser *parser);
Syntax *java_parse_element_type(JavaParser *parser);
Syntax *java_parse_dimensions(JavaParser *parser, Syntax *element);
SyntaxList java_parse_types(JavaParser *parser, JavaTokenKind separator);
SyntaxList java_parse_type_arguments(JavaParser *parser);
DeclarationList java_parse_type_parameters(JavaParser *parser);

/* primary.c */
Syntax *java_parse_postfix(JavaParser *parser);
Syntax *java_parse_initialiser(JavaParser *parser);
SyntaxList java_parse_arguments(JavaParser *parser);

/* expression.c */
Syntax *java_parse_expression(JavaParser *parser);
Syntax *java_parse_conditional(JavaParser *parser);
Syntax *java_parse_parenthesised(JavaParser *parser);

/* pattern.c */
bool java_sees_pattern(const JavaParser *parser);
Syntax *java_parse_pattern(JavaParser *parser);

/* statement.c */
Syntax *java_parse_block(JavaParser *parser);
Syntax *java_parse_switch(JavaParser *parser, bool is_expression);

/* placement.c. For what follows the method or field that has just been parsed. */
void java_refuse_trailing_annotation(JavaParser *parser, bool is_method);

/* declaration.c */
Declaration *java_parse_modifiers(JavaParser *parser);
bool java_sees_class(const JavaParser *parser);
Declaration *java_parse_class(JavaParser *parser, Declaration *class);
Declaration *java_parse_anonymous_class(JavaParser *parser, Span name);
/* Adds to the `local_supertypes`; `type` may be NULL. */
void java_note_local_heir(JavaParser *parser, const Declaration *class, Syntax *type);
Declaration *java_parse_parameter(JavaParser *parser);
void java_parse_variables(JavaParser *parser, const Declaration *head, DeclarationList *variables);

#endif
