/* A record's fields, accessors and canonical constructor (JLS 8.10.3), as ordinary members. */
#include "front/java/check/types.h"

static Syntax *syntax_new(Checker *checker, SyntaxKind kind, Span span)
{
    Syntax *syntax = NEW(checker->arena, Syntax);
    syntax->kind = kind;
    syntax->span = syntax->name_span = span;
    return syntax;
}

/* The member that a component stands for. */
static Declaration *add_member(Checker *checker, Declaration *record, const Declaration *component,
                               DeclarationKind kind, unsigned modifiers)
{
    Declaration *member = NEW(checker->arena, Declaration);
    *member = (Declaration){.kind = kind,
                            .modifiers = modifiers,
                            .name = component->name,
                            .name_span = component->name_span,
                            .span = component->name_span,
                            .type = component->type,
                            .is_implicit = true};
    PUSH(checker->arena, &record->members, member);
    return member;
}

static void add_accessor(Checker *checker, Declaration *record, const Declaration *component)
{
    for (size_t i = 0; i < record->members.count; i++) {
        const Declaration *member = record->members.items[i];
        if (member->kind == DECLARATION_METHOD && member->name == component->name &&
            member->parameters.count == 0)
            return;
    }
    Syntax *exit = syntax_new(checker, SYNTAX_RETURN, component->name_span);
    exit->left = syntax_new(checker, SYNTAX_NAME, component->name_span);
    exit->left->name = component->name;
    Declaration *accessor =
        add_member(checker, record, component, DECLARATION_METHOD, MODIFIER_PUBLIC);
    accessor->value = syntax_new(checker, SYNTAX_BLOCK, component->name_span);
    PUSH(checker->arena, &accessor->value->items, exit);
}

static bool is_canonical(Checker *checker, const ClassEntry *class, const Declaration *member)
{
    DeclarationList components = class->declaration->parameters;
    bool is_same = member->kind == DECLARATION_CONSTRUCTOR && !member->type_parameters.count &&
                   member->parameters.count == components.count;
    for (size_t i = 0; is_same && i < components.count; i++)
        is_same = java_same_erasure(
            java_resolve_type(checker, class->scope, member->parameters.items[i]->type),
            java_resolve_type(checker, class->scope, components.items[i]->type));
    return is_same;
}

void java_expand_record(Checker *checker, ClassEntry *class)
{
    Declaration *record = class->declaration;
    bool has_canonical = false;
    for (size_t i = 0; i < record->members.count; i++) {
        Declaration *member = record->members.items[i];
        if (member->is_compact)
            member->parameters = record->parameters;
        has_canonical |= is_canonical(checker, class, member);
    }
    for (size_t i = 0; i < record->parameters.count; i++) {
        add_member(checker, record, record->parameters.items[i], DECLARATION_VARIABLE,
                   MODIFIER_PRIVATE | MODIFIER_FINAL);
        add_accessor(checker, record, record->parameters.items[i]);
    }
    if (has_canonical)
        return;
    Declaration *constructor =
        add_member(checker, record, record, DECLARATION_CONSTRUCTOR,
                   record->modifiers & (MODIFIER_PUBLIC | MODIFIER_PROTECTED | MODIFIER_PRIVATE));
    constructor->parameters = record->parameters;
    constructor->is_compact = true;
}
