#include "front/jml/typing.h"

#include "front/jml/built_in.h"

#include <string.h>

enum { SPEC_ARITHMETIC = JML_SPEC_WRAPS | JML_SPEC_CHECKED | JML_SPEC_MATH };

Typing typing_in_class(Jml *jml, ClassEntry *class, bool is_static)
{
    Typing typing = {{lower_specified},
                     jml,
                     class,
                     .arithmetic = jml_inherited_flag(jml, &class->class, NULL, SPEC_ARITHMETIC)};
    if (!is_static) {
        typing.self = NEW(jml->arena, Variable);
        *typing.self =
            (Variable){"this", class->class.span, class->type, .symbol = class->class.self};
    }
    return typing;
}

Typing typing_in_method(Jml *jml, const MethodEntry *method)
{
    const Method *plain = &method->method;
    return (Typing){{lower_specified},
                    jml,
                    class_entry(plain->owner),
                    method,
                    plain->self,
                    plain->parameters,
                    .arithmetic = jml_inherited_flag(jml, plain->owner, plain, SPEC_ARITHMETIC)};
}

void typing_declare(Typing *typing, Variable *variable)
{
    typing->scope.capacity = typing->scope.count;
    PUSH(typing->jml->arena, &typing->scope, variable);
}

static const TypeScope *types_of(const Typing *typing)
{
    return typing->method ? typing->method->scope : typing->class->scope;
}

const char *foreign_type(const Syntax *type)
{
    const Syntax *element = type;
    while (element->kind == SYNTAX_ARRAY_TYPE)
        element = element->type;
    if (element->kind != SYNTAX_NAMED_TYPE || element->name[0] != '\\')
        return NULL;
    bool is_read = strcmp(element->name, "\\bigint") == 0 || strcmp(element->name, "\\seq") == 0 ||
                   strcmp(element->name, "\\locset") == 0;
    return is_read && element == type ? NULL : element->name;
}

const JavaType *typing_resolve(const Typing *typing, const Syntax *type)
{
    Checker *checker = typing->jml->checker;
    if (foreign_type(type))
        return checker->broken;
    const JavaType *own[] = {typing->jml->sequence, typing->jml->locset};
    for (size_t i = 0; i < COUNT_OF(own) && type->kind == SYNTAX_NAMED_TYPE; i++)
        if (type->name == full(own[i])->name) {
            typing->jml->declares_own_types = true;
            return own[i];
        }
    if (type->kind == SYNTAX_NAMED_TYPE && type->name[0] == '\\')
        return typing->jml->bigint;
    const JavaType *resolved = java_resolve_type(checker, types_of(typing), type);
    java_use_type(checker, resolved);
    return resolved;
}

/* A search for the first thing that is named and has no meaning. */
typedef struct {
    Jml *jml;
    bool in_members; /* among ghost and model members, and else among JML's own words */
    const char *what;
    Span span;
} Search;

static void search(Search *found, const Syntax *syntax)
{
    if (!syntax || found->what)
        return;
    const char *name = syntax->name;
    if (name && found->in_members)
        found->what = table_get(&found->jml->foreign_names, name);
    else if (name && name[0] == '\\' && jml_word_is_foreign(name))
        found->what = name;
    found->span = syntax->span;
    const Syntax *children[] = {syntax->type, syntax->left, syntax->right, syntax->body,
                                syntax->otherwise};
    for (size_t i = 0; i < syntax->variables.count; i++) {
        search(found, syntax->variables.items[i]->type);
        search(found, syntax->variables.items[i]->value);
    }
    for (size_t i = 0; i < syntax->items.count; i++)
        search(found, syntax->items.items[i]);
    for (size_t i = 0; i < COUNT_OF(children); i++)
        search(found, children[i]);
}

/* For editors: where each variable, field and method that is named is declared. */
static void add_references(Jml *jml, ExpressionList expressions)
{
    for (size_t i = 0; i < expressions.count; i++) {
        const Expression *named = expressions.items[i];
        const Class *owner = named->field    ? named->field->owner
                             : named->method ? named->method->owner
                                             : NULL;
        Span declaration = named->field    ? named->field->span
                           : named->method ? named->method->span
                                           : (Span){0};
        if (named->variable && strcmp(named->variable->name, "this") != 0)
            declaration = named->variable->span;
        if (declaration.source && !(owner && owner->is_library))
            PUSH(jml->arena, &jml->program->references, (Reference){named->span, declaration});
    }
}

static JmlFormula type_with(Typing *typing, const Syntax *syntax, const JavaType *expected,
                            bool is_location)
{
    Jml *jml = typing->jml;
    Search found = {jml, .in_members = false};
    search(&found, syntax);
    if (found.what)
        return (JmlFormula){NULL, syntax->span, found.what, .unsupported_span = found.span};
    /* The checker comes back to it, for what waits until all classes are declared. */
    MethodEntry *entry = NEW(jml->arena, MethodEntry);
    *entry = (MethodEntry){.method = {.owner = &typing->class->class,
                                      .is_static = !typing->self,
                                      .self = typing->self},
                           .scope = types_of(typing),
                           .result_type = jml->checker->broken,
                           .dialect = &typing->dialect};
    Lowering lowering = java_lowering_new(jml->checker, entry);
    lowering.scope = typing->scope;
    lowering.scope.capacity = lowering.scope.count;
    typing->parts = 0;
    Expression *expression = is_location ? lower_location(&lowering, syntax)
                                         : lower_exactly(&lowering, syntax, expected);
    entry->dialect = NULL;
    JmlFormula formula = {expression, syntax->span, entry->method.unsupported,
                          entry->method.unsupported_span, entry->method.locals};
    add_references(jml, entry->expressions);
    for (size_t i = 0; !formula.unsupported && i < entry->expressions.count; i++)
        if (entry->expressions.items[i]->kind == EXPRESSION_CALL)
            PUSH(jml->arena, &jml->checker->specified_calls, entry->expressions.items[i]);
    found.in_members = true;
    if (formula.unsupported)
        search(&found, syntax);
    if (found.what)
        return (JmlFormula){NULL, syntax->span, found.what, .unsupported_span = found.span};
    return formula;
}

JmlFormula type_formula(Typing *typing, const Syntax *syntax, const JavaType *expected)
{
    return type_with(typing, syntax, expected, false);
}

JmlFormula type_predicate(Typing *typing, const Syntax *syntax)
{
    return type_formula(typing, syntax, typing->jml->checker->primitives[JAVA_BOOLEAN]);
}

JmlFormula type_location(Typing *typing, const Syntax *syntax)
{
    return type_with(typing, syntax, NULL, true);
}

JmlClause *typed_clause_new(Jml *jml, const JmlItem *item)
{
    JmlClause *clause = NEW(jml->arena, JmlClause);
    clause->item = item;
    if (item->kind == JML_FOREIGN)
        PUSH(jml->arena, &clause->formulas,
             (JmlFormula){NULL, item->span, item->keyword, .unsupported_span = item->span});
    return clause;
}

void typed_clause_add(const Typing *typing, JmlClause *clause, JmlFormula formula)
{
    PUSH(typing->jml->arena, &clause->formulas, formula);
}
