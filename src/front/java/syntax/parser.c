#include "front/java/syntax/parser.h"

#include "base/text.h"

#include <string.h>

_Noreturn void java_parser_fail(JavaParser *parser, Span span, const char *message)
{
    diagnose(parser->diagnostics, SEVERITY_ERROR, span, "%s", message);
    longjmp(parser->failure, 1);
}

Span java_next_span(const JavaParser *parser)
{
    return (Span){parser->source, peek(parser, 0)->start, peek(parser, 0)->end};
}

static const char *describe(const JavaParser *parser, JavaTokenKind kind, const char *name)
{
    if (name || kind > JT_STRING_LITERAL)
        return arena_format(parser->arena, "'%s'", name ? name : java_token_spelling(kind));
    return java_token_spelling(kind);
}

static _Noreturn void fail_expecting(JavaParser *parser, Span span, const char *what)
{
    const JavaToken *found = peek(parser, 0);
    if (found->kind == JT_ANNOTATION)
        java_parser_fail(
            parser, span,
            arena_format(parser->arena, "an annotation cannot stand here: expected %s", what));
    java_parser_fail(
        parser, span,
        arena_format(parser->arena, "expected %s but found %s", what,
                     describe(parser, found->kind, found->kind == JT_NAME ? found->name : NULL)));
}

_Noreturn void java_parser_expected(JavaParser *parser, const char *what)
{
    fail_expecting(parser, java_next_span(parser), what);
}

void java_expect(JavaParser *parser, JavaTokenKind kind)
{
    if (takes(parser, kind))
        return;
    Span span = java_next_span(parser);
    /* A semicolon is missing where the last token ends, which may be lines above. */
    if (kind == JT_SEMICOLON && parser->next > 0)
        span.start = span.end = parser->tokens.items[parser->next - 1].end;
    fail_expecting(parser, span, describe(parser, kind, NULL));
}

const char *java_expect_name(JavaParser *parser, Span *span)
{
    const char *name = peek(parser, 0)->name;
    if (span)
        *span = java_next_span(parser);
    java_expect(parser, JT_NAME);
    return name;
}

bool java_sees_word(const JavaParser *parser, size_t ahead, const char *word)
{
    const JavaToken *token = peek(parser, ahead);
    return token->kind == JT_NAME && token->name[0] == word[0] && strcmp(token->name, word) == 0;
}

static _Noreturn void fail_nesting(JavaParser *parser)
{
    java_parser_fail(parser, java_next_span(parser),
                     arena_format(parser->arena, "this code is nested more than %d levels deep",
                                  JAVA_NESTING_LIMIT));
}

void java_descend(JavaParser *parser)
{
    if (++parser->depth > JAVA_NESTING_LIMIT)
        fail_nesting(parser);
}

void java_take_annotations(JavaParser *parser, SpanList *annotations)
{
    for (; sees(parser, JT_ANNOTATION); parser->next++)
        PUSH(parser->arena, annotations, java_next_span(parser));
}

bool java_annotation_is(const JavaParser *parser, Span span, const char *word)
{
    const char *text = span_text(parser->arena, span);
    text += strspn(text, " ");
    size_t length = strlen(word);
    return strncmp(text, word, length) == 0 && !text[length + strspn(text + length, " ;+")];
}

Syntax *syntax_start(JavaParser *parser, SyntaxKind kind)
{
    Syntax *syntax = NEW(parser->arena, Syntax);
    syntax->kind = kind;
    syntax->span = java_next_span(parser);
    return syntax;
}

Syntax *syntax_extend(JavaParser *parser, SyntaxKind kind, Syntax *left)
{
    Syntax *syntax = syntax_start(parser, kind);
    syntax->left = left;
    if (left)
        syntax->span.start = left->span.start;
    return syntax;
}

static void deepen(Syntax *syntax, const Syntax *child)
{
    if (child && child->depth >= syntax->depth)
        syntax->depth = child->depth + 1;
}

/* Chains such as a + b + c make a tree deep without the parser's descending. */
Syntax *syntax_finish(JavaParser *parser, Syntax *syntax)
{
    const Syntax *children[] = {syntax->type, syntax->left, syntax->right, syntax->body,
                                syntax->otherwise};
    for (size_t i = 0; i < COUNT_OF(children); i++)
        deepen(syntax, children[i]);
    for (size_t i = 0; i < syntax->items.count; i++)
        deepen(syntax, syntax->items.items[i]);
    for (size_t i = 0; i < syntax->others.count; i++)
        deepen(syntax, syntax->others.items[i]);
    for (size_t i = 0; i < syntax->variables.count; i++)
        deepen(syntax, syntax->variables.items[i]->value);
    if (syntax->depth > JAVA_NESTING_LIMIT)
        fail_nesting(parser);
    syntax->span.end = parser->tokens.items[parser->next - 1].end;
    return syntax;
}

/* import: "import" ["static"] name {"." name} [".*"] ";" */
static Import parse_import(JavaParser *parser)
{
    Import import = {.is_static = takes(parser, JT_STATIC)};
    Text path = {.arena = parser->arena};
    import.name = java_expect_name(parser, NULL);
    while (import.name && takes(parser, JT_DOT)) {
        text_format(&path, "%s%s", path.length ? "." : "", import.name);
        import.name = takes(parser, JT_STAR) ? NULL : java_expect_name(parser, NULL);
    }
    import.path = text_string(&path);
    java_expect(parser, JT_SEMICOLON);
    return import;
}

static const char *parse_package(JavaParser *parser)
{
    Text name = {.arena = parser->arena};
    size_t ahead = java_scan_decorations(parser, 0);
    if (peek(parser, ahead)->kind == JT_PACKAGE) {
        parser->next += ahead + 1;
        text_add(&name, java_expect_name(parser, NULL));
        while (takes(parser, JT_DOT))
            text_format(&name, ".%s", java_expect_name(parser, NULL));
        java_expect(parser, JT_SEMICOLON);
    }
    return java_intern(parser->words, text_string(&name));
}

/* A module declaration holds no code. */
static bool skip_module(JavaParser *parser)
{
    size_t ahead = java_scan_decorations(parser, 0);
    ahead += java_sees_word(parser, ahead, "open");
    if (!java_sees_word(parser, ahead, "module"))
        return false;
    parser->next += ahead;
    while (!sees(parser, JT_CLOSE_BRACE) && !sees(parser, JT_END))
        parser->next++;
    java_expect(parser, JT_CLOSE_BRACE);
    return true;
}

/* unit: [package] {import} {class} */
static Unit *parse_unit(JavaParser *parser)
{
    Unit *unit = NEW(parser->arena, Unit);
    unit->source = parser->source;
    for (size_t i = 0; i < parser->tokens.count; i++) {
        const JavaToken *token = &parser->tokens.items[i];
        if (token->kind == JT_ANNOTATION)
            PUSH(parser->arena, &unit->annotations,
                 (Span){parser->source, token->start, token->end});
    }
    unit->package = parse_package(parser);
    while (!sees(parser, JT_END)) {
        if (unit->classes.count == 0 && takes(parser, JT_IMPORT)) {
            Import import = parse_import(parser);
            PUSH(parser->arena, &unit->imports, import);
        } else if (!takes(parser, JT_SEMICOLON) && !skip_module(parser)) {
            Declaration *class = java_parse_modifiers(parser);
            if (!java_sees_class(parser) && class->modifier_annotations.count > 0)
                java_parser_fail(parser, class->modifier_annotations.items[0],
                                 "an annotation cannot stand outside a class");
            java_parse_class(parser, class);
            PUSH(parser->arena, &unit->classes, class);
        }
    }
    unit->local_supertypes = parser->local_supertypes;
    return unit;
}

static Unit *parse_or_fail(JavaParser *parser)
{
    if (setjmp(parser->failure))
        return NULL;
    return parse_unit(parser);
}

Unit *java_parse(Arena *arena, JavaWords *words, const Source *source, Diagnostics *diagnostics)
{
    Arena *scratch = arena_new();
    JavaParser parser = {
        .arena = arena, .words = words, .source = source, .diagnostics = diagnostics};
    MarkedCommentList marked = {0};
    parser.tokens = java_lex(scratch, words, source, diagnostics, &marked);
    Unit *unit = parser.tokens.count > 0 ? parse_or_fail(&parser) : NULL;
    for (size_t i = 0; unit && i < marked.count; i++)
        PUSH(arena, &unit->marked, marked.items[i]);
    arena_free(scratch);
    return unit;
}

bool source_is_stub(const Source *source)
{
    const char *extension = strrchr(source->path, '.');
    return extension && strcmp(extension, ".jml") == 0;
}
