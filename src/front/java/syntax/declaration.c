/* Classes and their members. */
#include "front/java/syntax/parser.h"

#include <string.h>

static const unsigned modifier_flags[JT_WHILE + 1] = {
    [JT_PUBLIC] = MODIFIER_PUBLIC,      [JT_PROTECTED] = MODIFIER_PROTECTED,
    [JT_PRIVATE] = MODIFIER_PRIVATE,    [JT_STATIC] = MODIFIER_STATIC,
    [JT_FINAL] = MODIFIER_FINAL,        [JT_ABSTRACT] = MODIFIER_ABSTRACT,
    [JT_NATIVE] = MODIFIER_NATIVE,      [JT_DEFAULT] = MODIFIER_OTHER,
    [JT_SYNCHRONIZED] = MODIFIER_OTHER, [JT_TRANSIENT] = MODIFIER_OTHER,
    [JT_VOLATILE] = MODIFIER_OTHER,     [JT_STRICTFP] = MODIFIER_OTHER,
};

static Declaration *declaration_start(JavaParser *parser, DeclarationKind kind)
{
    Declaration *declaration = NEW(parser->arena, Declaration);
    declaration->kind = kind;
    declaration->span = java_next_span(parser);
    declaration->name_span = declaration->span;
    return declaration;
}

static Declaration *declaration_finish(const JavaParser *parser, Declaration *declaration)
{
    declaration->span.end = parser->tokens.items[parser->next - 1].end;
    return declaration;
}

/* The number of tokens of `sealed` or `non-sealed`, or 0. */
static size_t scan_sealing(const JavaParser *parser)
{
    size_t ahead = java_sees_word(parser, 0, "non") && peek(parser, 1)->kind == JT_MINUS ? 2 : 0;
    JavaTokenKind after = peek(parser, ahead + 1)->kind;
    bool is_modifier = (after >= JT_ABSTRACT && after <= JT_WHILE && after != JT_INSTANCEOF) ||
                       after == JT_AT || after == JT_ANNOTATION;
    return is_modifier && java_sees_word(parser, ahead, "sealed") ? ahead + 1 : 0;
}

/* modifiers: {keyword | decoration | annotation} */
Declaration *java_parse_modifiers(JavaParser *parser)
{
    Declaration *declaration = declaration_start(parser, DECLARATION_VARIABLE);
    for (size_t before = SIZE_MAX; before != parser->next;) {
        before = parser->next;
        java_skip_decorations(parser);
        java_take_annotations(parser, &declaration->modifier_annotations);
        if (scan_sealing(parser) == 1)
            declaration->modifiers |= MODIFIER_SEALED;
        parser->next += scan_sealing(parser);
        JavaTokenKind kind = peek(parser, 0)->kind;
        if (kind <= JT_WHILE && modifier_flags[kind]) {
            declaration->modifiers |= modifier_flags[kind];
            parser->next++;
        }
    }
    return declaration;
}

/* variables: name dimensions ["=" initialiser] {"," ...} */
void java_parse_variables(JavaParser *parser, const Declaration *head, DeclarationList *variables)
{
    do {
        Declaration *variable = arena_copy(parser->arena, head, sizeof *head);
        variable->name = java_expect_name(parser, &variable->name_span);
        variable->type = java_parse_dimensions(parser, head->type);
        if (takes(parser, JT_ASSIGN))
            variable->value = java_parse_initialiser(parser);
        PUSH(parser->arena, variables, declaration_finish(parser, variable));
    } while (takes(parser, JT_COMMA));
}

/* parameter: modifiers type ["..."] name dimensions. The receiver, `C this`, has no name. */
Declaration *java_parse_parameter(JavaParser *parser)
{
    Declaration *parameter = java_parse_modifiers(parser);
    for (size_t i = 0; i < parameter->modifier_annotations.count; i++)
        if (!java_annotation_is(parser, parameter->modifier_annotations.items[i], "encap"))
            java_parser_fail(parser, parameter->modifier_annotations.items[i],
                             "the only annotation that a parameter can have is 'encap'");
    parameter->type = java_parse_type(parser);
    java_skip_decorations(parser);
    if (takes(parser, JT_ELLIPSIS)) {
        Syntax *array = syntax_start(parser, SYNTAX_ARRAY_TYPE);
        array->span = parameter->type->span;
        array->type = parameter->type;
        parameter->type = syntax_finish(parser, array);
        parameter->is_variadic = true;
    }
    if (sees(parser, JT_NAME) && peek(parser, 1)->kind == JT_DOT)
        parser->next += 2;
    if (!takes(parser, JT_THIS))
        parameter->name = java_expect_name(parser, &parameter->name_span);
    parameter->type = java_parse_dimensions(parser, parameter->type);
    return declaration_finish(parser, parameter);
}

static DeclarationList parse_parameters(JavaParser *parser)
{
    DeclarationList parameters = {0};
    java_expect(parser, JT_OPEN);
    if (takes(parser, JT_CLOSE))
        return parameters;
    do {
        Declaration *parameter = java_parse_parameter(parser);
        if (parameter->name)
            PUSH(parser->arena, &parameters, parameter);
    } while (takes(parser, JT_COMMA));
    java_expect(parser, JT_CLOSE);
    return parameters;
}

static void add_modifier_annotations(JavaParser *parser, Declaration *method,
                                     const Declaration *modified)
{
    for (size_t i = 0; i < modified->modifier_annotations.count; i++)
        PUSH(parser->arena, &method->annotations, modified->modifier_annotations.items[i]);
}

/* method: name parameters dimensions ["throws" types] {annotation} (block | ";") */
static void parse_method(JavaParser *parser, Declaration *method)
{
    add_modifier_annotations(parser, method, method);
    method->name = java_expect_name(parser, &method->name_span);
    if (!method->is_compact)
        method->parameters = parse_parameters(parser);
    for (size_t i = 0; i < method->parameters.count; i++)
        add_modifier_annotations(parser, method, method->parameters.items[i]);
    if (method->type)
        method->type = java_parse_dimensions(parser, method->type);
    java_take_annotations(parser, &method->annotations);
    if (takes(parser, JT_THROWS))
        method->types = java_parse_types(parser, JT_COMMA);
    java_take_annotations(parser, &method->annotations);
    if (takes(parser, JT_DEFAULT))
        while (!sees(parser, JT_SEMICOLON) && !sees(parser, JT_END) && !sees(parser, JT_ANNOTATION))
            parser->next++;
    if ((!method->type && !source_is_stub(parser->source)) || !takes(parser, JT_SEMICOLON))
        method->value = java_parse_block(parser);
}

static bool sees_constructor(JavaParser *parser, const Declaration *class, Declaration *member)
{
    member->is_compact =
        class->kind == DECLARATION_RECORD && peek(parser, 1)->kind == JT_OPEN_BRACE;
    if (!sees(parser, JT_NAME) || (peek(parser, 1)->kind != JT_OPEN && !member->is_compact))
        return false;
    if (peek(parser, 0)->name != class->name)
        java_parser_fail(parser, java_next_span(parser), "this method needs a result type");
    if (member->modifiers & MODIFIER_STATIC)
        java_parser_fail(parser, java_next_span(parser), "a constructor cannot be static");
    return true;
}

/* member: modifiers (class | block | [type-parameters] [type] method | type variables ";") */
static void parse_member(JavaParser *parser, Declaration *class)
{
    Declaration *member = java_parse_modifiers(parser);
    if (java_sees_class(parser)) {
        java_parse_class(parser, member);
    } else if (sees(parser, JT_OPEN_BRACE) && member->modifier_annotations.count == 0) {
        member->kind = DECLARATION_INITIALISER;
        member->value = java_parse_block(parser);
    } else {
        member->type_parameters = java_parse_type_parameters(parser);
        if (!sees_constructor(parser, class, member))
            member->type = java_parse_type(parser);
        java_take_annotations(parser, &member->modifier_annotations);
        if (member->type && peek(parser, 1)->kind != JT_OPEN) {
            java_parse_variables(parser, member, &class->members);
            java_take_annotations(parser, &class->annotations);
            java_expect(parser, JT_SEMICOLON);
            java_refuse_trailing_annotation(parser, false);
            return;
        }
        member->kind = member->type ? DECLARATION_METHOD : DECLARATION_CONSTRUCTOR;
        parse_method(parser, member);
        java_refuse_trailing_annotation(parser, true);
    }
    PUSH(parser->arena, &class->members, declaration_finish(parser, member));
}

/* Whether the next annotation belongs to the member after it, although no keyword came first. */
static bool sees_modifier_annotation(const JavaParser *parser)
{
    const char *text = parser->source->text + peek(parser, 0)->start;
    text += strspn(text, " \t");
    return strncmp(text, "claimedby", 9) == 0 || strncmp(text, "readonly", 8) == 0 ||
           (*text == 'e' && java_annotation_is(parser, java_next_span(parser), "encap"));
}

/* constant: name [arguments] [members] */
static Declaration *parse_enum_constant(JavaParser *parser, const Declaration *class)
{
    java_skip_decorations(parser);
    Declaration *constant = declaration_start(parser, DECLARATION_ENUM_CONSTANT);
    Syntax *creation = syntax_start(parser, SYNTAX_NEW);
    constant->type = creation->type = syntax_start(parser, SYNTAX_NAMED_TYPE);
    constant->type->name = class->name;
    constant->type->name_span = constant->span;
    constant->modifiers = MODIFIER_PUBLIC | MODIFIER_STATIC | MODIFIER_FINAL;
    constant->name = java_expect_name(parser, &constant->name_span);
    if (sees(parser, JT_OPEN))
        creation->items = java_parse_arguments(parser);
    if (sees(parser, JT_OPEN_BRACE))
        creation->declaration = java_parse_anonymous_class(parser, constant->name_span);
    constant->value = syntax_finish(parser, creation);
    return declaration_finish(parser, constant);
}

/* An enum whose constants all have bodies has no instances of its own. */
static void parse_enum_constants(JavaParser *parser, Declaration *class)
{
    size_t bodies = 0;
    do {
        java_take_annotations(parser, &class->annotations);
        if (!sees(parser, JT_NAME) && !sees(parser, JT_AT))
            continue;
        Declaration *constant = parse_enum_constant(parser, class);
        PUSH(parser->arena, &class->members, constant);
        bodies += constant->value->declaration != NULL;
        java_take_annotations(parser, &class->annotations);
    } while (takes(parser, JT_COMMA));
    if (bodies > 0 && bodies == class->members.count)
        class->modifiers |= MODIFIER_ABSTRACT;
    if (!sees(parser, JT_CLOSE_BRACE))
        java_expect(parser, JT_SEMICOLON);
}

/* members: "{" [constant {"," constant} ";"] {member | annotation | ";"} "}" */
static Declaration *parse_members(JavaParser *parser, Declaration *class)
{
    java_descend(parser);
    java_expect(parser, JT_OPEN_BRACE);
    if (class->kind == DECLARATION_ENUM)
        parse_enum_constants(parser, class);
    while (!sees(parser, JT_CLOSE_BRACE) && !sees(parser, JT_END)) {
        if (sees(parser, JT_ANNOTATION) && !sees_modifier_annotation(parser)) {
            PUSH(parser->arena, &class->annotations, java_next_span(parser));
            parser->next++;
        } else if (!takes(parser, JT_SEMICOLON)) {
            parse_member(parser, class);
        }
    }
    java_expect(parser, JT_CLOSE_BRACE);
    parser->depth--;
    return declaration_finish(parser, class);
}

Declaration *java_parse_anonymous_class(JavaParser *parser, Span name)
{
    Declaration *class = declaration_start(parser, DECLARATION_CLASS);
    class->name_span = name;
    return parse_members(parser, class);
}

bool declares_method(const Declaration *class)
{
    for (size_t i = 0; i < class->members.count; i++)
        if (class->members.items[i]->kind == DECLARATION_METHOD)
            return true;
    return false;
}

void java_note_local_heir(JavaParser *parser, const Declaration *class, Syntax *type)
{
    if (type && class && declares_method(class))
        PUSH(parser->arena, &parser->local_supertypes, type);
}

static bool sees_record(const JavaParser *parser)
{
    return java_sees_word(parser, 0, "record") && peek(parser, 1)->kind == JT_NAME &&
           (peek(parser, 2)->kind == JT_OPEN || peek(parser, 2)->kind == JT_LESS);
}

bool java_sees_class(const JavaParser *parser)
{
    return sees(parser, JT_CLASS) || sees(parser, JT_INTERFACE) || sees(parser, JT_ENUM) ||
           (sees(parser, JT_AT) && peek(parser, 1)->kind == JT_INTERFACE) || sees_record(parser);
}

/* What an `@interface` extends (JLS 9.6), as a class file would name it. */
static Syntax *annotation_interface(JavaParser *parser)
{
    Syntax *type = syntax_start(parser, SYNTAX_NAMED_TYPE);
    type->token = JT_CLASS;
    type->name = java_intern(parser->words, "java/lang/annotation/Annotation");
    type->name_span = type->span;
    return type;
}

/* class: ("class" | ["@"] "interface" | "enum" | "record") name [type-parameters] [parameters]
 *        ["extends" types] ["implements" types] ["permits" types] members */
Declaration *java_parse_class(JavaParser *parser, Declaration *class)
{
    if (!java_sees_class(parser))
        java_parser_expected(parser, "a class");
    if (sees(parser, JT_AT))
        PUSH(parser->arena, &class->types, annotation_interface(parser));
    takes(parser, JT_AT);
    class->kind = sees(parser, JT_CLASS)       ? DECLARATION_CLASS
                  : sees(parser, JT_INTERFACE) ? DECLARATION_INTERFACE
                  : sees(parser, JT_ENUM)      ? DECLARATION_ENUM
                                               : DECLARATION_RECORD;
    parser->next++;
    class->name = java_expect_name(parser, &class->name_span);
    class->type_parameters = java_parse_type_parameters(parser);
    if (class->kind == DECLARATION_RECORD)
        class->parameters = parse_parameters(parser);
    if (class->kind == DECLARATION_CLASS && takes(parser, JT_EXTENDS))
        class->type = java_parse_type(parser);
    if (takes(parser, class->kind == DECLARATION_INTERFACE ? JT_EXTENDS : JT_IMPLEMENTS))
        class->types = java_parse_types(parser, JT_COMMA);
    if (java_sees_word(parser, 0, "permits") && takes(parser, JT_NAME))
        class->permitted = java_parse_types(parser, JT_COMMA);
    return parse_members(parser, class);
}
