#include "front/java/classfile/signature.h"

#include <string.h>

enum { SIGNATURE_DEPTH_LIMIT = 300 };

/* With no `words` it only checks, and every node is the one scratch node. */
typedef struct {
    JavaWords *words;
    const char *at;
    Span span;
    int depth;
    bool is_damaged;
    Syntax syntax;
    Declaration declaration;
} Scanner;

static bool takes(Scanner *scanner, char mark)
{
    bool is_there = *scanner->at == mark;
    scanner->at += is_there;
    return is_there;
}

static void fail(Scanner *scanner)
{
    scanner->is_damaged = true;
    scanner->at = "";
}

static void expect(Scanner *scanner, char mark)
{
    if (!takes(scanner, mark))
        fail(scanner);
}

static bool goes_on_before(Scanner *scanner, char end)
{
    if (!*scanner->at)
        fail(scanner);
    return !scanner->is_damaged && !takes(scanner, end);
}

static Syntax *node(Scanner *scanner, SyntaxKind kind)
{
    if (!scanner->words)
        return &scanner->syntax;
    Syntax *syntax = NEW(scanner->words->arena, Syntax);
    syntax->kind = kind;
    syntax->span = syntax->name_span = scanner->span;
    return syntax;
}

static void add_type(Scanner *scanner, SyntaxList *list, Syntax *type)
{
    if (scanner->words)
        PUSH(scanner->words->arena, list, type);
}

static Declaration *add_declaration(Scanner *scanner, DeclarationList *list, DeclarationKind kind)
{
    if (!scanner->words)
        return &scanner->declaration;
    Declaration *declaration = NEW(scanner->words->arena, Declaration);
    declaration->kind = kind;
    declaration->span = declaration->name_span = scanner->span;
    PUSH(scanner->words->arena, list, declaration);
    return declaration;
}

static const char *read_name(Scanner *scanner)
{
    const char *start = scanner->at;
    size_t length = strcspn(start, ".;[<>:");
    scanner->at += length;
    if (length == 0)
        fail(scanner);
    return scanner->words ? java_word(scanner->words, start, length)->text : NULL;
}

static Syntax *read_type(Scanner *scanner);

static Syntax *read_reference(Scanner *scanner)
{
    if (!strchr("LT[", *scanner->at))
        fail(scanner);
    return read_type(scanner);
}

/* argument: "*" | ["+" | "-"] reference */
static Syntax *read_argument(Scanner *scanner)
{
    if (!strchr("*+-", *scanner->at))
        return read_reference(scanner);
    Syntax *wildcard = node(scanner, SYNTAX_WILDCARD);
    if (takes(scanner, '+'))
        wildcard->type = read_reference(scanner);
    else if (takes(scanner, '-'))
        wildcard->right = read_reference(scanner);
    else
        expect(scanner, '*');
    return wildcard;
}

/* class: "L" name [arguments] {"." name [arguments]} ";" */
static Syntax *read_class(Scanner *scanner)
{
    Syntax *type = NULL;
    int depth = scanner->depth;
    do {
        Syntax *outer = type;
        type = node(scanner, SYNTAX_NAMED_TYPE);
        type->token = JT_CLASS;
        type->left = outer;
        type->name = read_name(scanner);
        if (outer && scanner->words)
            type->name = java_intern(scanner->words, arena_format(scanner->words->arena, "%s$%s",
                                                                  outer->name, type->name));
        if (takes(scanner, '<'))
            while (goes_on_before(scanner, '>'))
                add_type(scanner, &type->items, read_argument(scanner));
    } while (++depth < SIGNATURE_DEPTH_LIMIT && takes(scanner, '.'));
    expect(scanner, ';');
    return type;
}

/* type: primitive | class | "T" name ";" | "[" type */
static Syntax *read_type(Scanner *scanner)
{
    static const char letters[] = "BCDFIJSZ";
    static const JavaTokenKind tokens[] = {JT_BYTE, JT_CHAR, JT_DOUBLE, JT_FLOAT,
                                           JT_INT,  JT_LONG, JT_SHORT,  JT_BOOLEAN};
    if (++scanner->depth > SIGNATURE_DEPTH_LIMIT)
        fail(scanner);
    const char *letter = *scanner->at ? strchr(letters, *scanner->at) : NULL;
    Syntax *type = NULL;
    if (letter) {
        type = node(scanner, SYNTAX_PRIMITIVE_TYPE);
        type->token = tokens[letter - letters];
        scanner->at++;
    } else if (takes(scanner, '[')) {
        type = node(scanner, SYNTAX_ARRAY_TYPE);
        type->type = read_type(scanner);
    } else if (takes(scanner, 'L')) {
        type = read_class(scanner);
    } else {
        expect(scanner, 'T');
        type = node(scanner, SYNTAX_NAMED_TYPE);
        type->name = read_name(scanner);
        expect(scanner, ';');
    }
    scanner->depth--;
    return type;
}

/* parameters: ["<" {name ":" [reference] {":" reference}} ">"] */
static void read_type_parameters(Scanner *scanner, Declaration *declaration)
{
    if (!takes(scanner, '<'))
        return;
    while (goes_on_before(scanner, '>')) {
        Declaration *parameter =
            add_declaration(scanner, &declaration->type_parameters, DECLARATION_TYPE_PARAMETER);
        parameter->name = read_name(scanner);
        while (takes(scanner, ':'))
            if (!strchr(":>", *scanner->at))
                add_type(scanner, &parameter->types, read_reference(scanner));
    }
}

/* method: "(" {type} ")" (type | "V") {"^" reference} */
static void read_method(Scanner *scanner, Declaration *method)
{
    expect(scanner, '(');
    while (goes_on_before(scanner, ')'))
        add_declaration(scanner, &method->parameters, DECLARATION_VARIABLE)->type =
            read_type(scanner);
    method->type = takes(scanner, 'V') ? NULL : read_type(scanner);
    while (takes(scanner, '^'))
        add_type(scanner, &method->types, read_reference(scanner));
}

static void read_signature(Scanner *scanner, SignatureKind kind, Declaration *declaration)
{
    if (kind != SIGNATURE_FIELD)
        read_type_parameters(scanner, declaration);
    if (kind == SIGNATURE_METHOD)
        read_method(scanner, declaration);
    else
        declaration->type = read_type(scanner);
    while (kind == SIGNATURE_CLASS && takes(scanner, 'L'))
        add_type(scanner, &declaration->types, read_class(scanner));
}

bool signature_is_valid(SignatureKind kind, const char *text)
{
    Scanner scanner = {.at = text};
    read_signature(&scanner, kind, &scanner.declaration);
    return !scanner.is_damaged && !*scanner.at;
}

void signature_read(JavaWords *words, SignatureKind kind, const char *text,
                    Declaration *declaration)
{
    Scanner scanner = {.words = words, .at = text, .span = declaration->span};
    read_signature(&scanner, kind, declaration);
}
