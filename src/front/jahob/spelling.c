/* Tells the printer what names mean at a place, by looking them up as the reader will. */
#include "front/jahob/formula_lexer.h"
#include "front/jahob/translate.h"
#include "front/jml/print.h"
#include "front/spec/names.h"
#include "front/spec/spec.h"
#include "program/functions/function_names.h"

#include <string.h>

typedef struct {
    PrintNames names; /* first, so that a pointer to it is one to the whole */
    Arena *arena;
    Scope scope;
    JavaType self_type;
} Speller;

static const Speller *speller_of(const PrintNames *names)
{
    return (const Speller *)names;
}

static const Variable *variable_in(VariableList variables, const Symbol *symbol)
{
    for (size_t index = 0; index < variables.count; index++)
        if (variables.items[index]->symbol == symbol)
            return variables.items[index];
    return NULL;
}

/* The Java type that inference will see in the printed term. */
static const JavaType *java_type_of(const Speller *speller, Term term)
{
    const Scope *scope = &speller->scope;
    if (term->kind == TERM_APPLY && term->operands[0]->kind == TERM_SYMBOL &&
        term->operands[0]->symbol->kind == SYMBOL_ELEMENTS) {
        const JavaType *array = java_type_of(speller, term->operands[1]);
        return term->count == 3 && array && array->kind == JAVA_ARRAY ? array->element : NULL;
    }
    if (term->kind == TERM_APPLY)
        return java_type_of(speller, term->operands[0]);
    if (term->kind != TERM_SYMBOL)
        return NULL;
    const Symbol *symbol = term->symbol->origin;
    const Field *field = table_get(&scope->resolver->declarations, symbol);
    if (field || symbol == scope->self)
        return field ? field->type : &speller->self_type;
    const Variable *variable = variable_in(scope->method->parameters, symbol);
    variable = variable ? variable : variable_in(scope->method->locals, symbol);
    if (scope->method->result && scope->method->result->symbol == symbol)
        variable = scope->method->result;
    return variable ? variable->type : NULL;
}

static const char *escaped(const Speller *speller, const char *name)
{
    return arena_format(speller->arena, "@%s", name);
}

/* A predeclared name wins where it is applied. */
static bool is_reserved(const char *name, const Symbol *symbol)
{
    return name_needs_escape(name) || strcmp(name, "this") == 0 ||
           (symbol->type->kind == TYPE_FUNCTION &&
            (operation_named(name) != OPERATION_NONE || strcmp(name, "theinv") == 0));
}

static const char *spell_class(const Speller *speller, const Class *class, bool stands_alone)
{
    const Scope *scope = &speller->scope;
    const char *name = class->name;
    const Class *found = stands_alone ? find_name(scope, name, false).class
                                      : find_class(scope->resolver, scope->class, name);
    if (found != class || (stands_alone && name_needs_escape(name)))
        name = class->full_name;
    return name_needs_escape(name) && stands_alone ? escaped(speller, name) : name;
}

static const char *spell_field(const Speller *speller, const Field *field, Mention mention,
                               Term object)
{
    const Scope *scope = &speller->scope;
    if (field_secrecy(scope, field))
        return NULL;
    Meaning meaning = mention == MENTION_SELECTED
                          ? find_selected(scope, field->name, java_type_of(speller, object))
                          : find_name(scope, field->name, false);
    bool implies_this = meaning.is_own && !field->is_static && scope->self;
    bool is_bare = meaning.field == field && !meaning.rival;
    if (mention == MENTION_OF_THIS)
        is_bare = is_bare && implies_this;
    else if (mention == MENTION_WHOLE)
        is_bare = is_bare && !implies_this &&
                  (!field->is_static ||
                   (!field->owner->is_library &&
                    (meaning.is_own || classes_are_nested_together(field->owner, scope->class))));
    if (is_bare)
        return is_reserved(field->name, field->symbol) ? escaped(speller, field->name)
                                                       : field->name;
    if (mention == MENTION_OF_THIS)
        return NULL;
    const char *name = arena_format(speller->arena, "%s.%s",
                                    spell_class(speller, field->owner, false), field->name);
    return name_needs_escape(name) ? escaped(speller, name) : name;
}

static const char *spell(const PrintNames *names, const Symbol *symbol, Mention mention,
                         Term object)
{
    const Speller *speller = speller_of(names);
    const Scope *scope = &speller->scope;
    const Field *field = table_get(&scope->resolver->declarations, symbol);
    if (field)
        return spell_field(speller, field, mention, object);
    ClassList classes = scope->resolver->program->classes;
    for (size_t index = 0; symbol->kind == SYMBOL_CLASS && index < classes.count; index++)
        if (classes.items[index]->symbol == symbol)
            return spell_class(speller, classes.items[index], true);
    const Variable *variable = find_name(scope, symbol->name, true).variable;
    if (!variable || variable->symbol != symbol)
        return NULL;
    bool is_hidden = find_name(scope, symbol->name, false).variable != variable;
    return is_hidden || is_reserved(symbol->name, symbol) ? escaped(speller, symbol->name)
                                                          : symbol->name;
}

static Type element_type(const PrintNames *names, Term array)
{
    const Speller *speller = speller_of(names);
    const JavaType *type = java_type_of(speller, array);
    return type && type->kind == JAVA_ARRAY
               ? java_logic_type(speller->scope.resolver->logic, type->element)
               : NULL;
}

static bool is_steady(const PrintNames *names, const Symbol *symbol)
{
    const Scope *scope = &speller_of(names)->scope;
    return variable_in(scope->method->parameters, symbol) && scope_keeps_present(scope, symbol);
}

static bool is_taken(const PrintNames *names, const char *name)
{
    Meaning meaning = find_name(&speller_of(names)->scope, name, false);
    return meaning.variable || meaning.class || meaning.is_own;
}

static void add_definitions(const Speller *speller, const Class *class, SymbolList *definitions)
{
    const Scope *scope = &speller->scope;
    bool sees_all = classes_are_nested_together(class, scope->class) ||
                    class->claimed_by == scope->class || class_is_subtype(scope->class, class);
    for (size_t index = 0; index < class->fields.count; index++) {
        const Field *field = class->fields.items[index];
        if (field->type->kind == JAVA_GHOST && field->symbol->definition &&
            (sees_all || field->has_public_definition) && !field_secrecy(scope, field))
            PUSH(speller->arena, definitions, field->symbol);
    }
}

PrintScope spec_print_scope(Arena *arena, const Program *program, const Method *method,
                            const Variable *scope)
{
    Speller *speller = NEW(arena, Speller);
    *speller = (Speller){
        {spell, element_type, is_steady, is_taken, program->resolver->has_primitive_arrays},
        arena,
        scope_in_body(program, (Method *)method, (Variable *)scope),
        {.kind = JAVA_CLASS, .class = method->owner}};
    PrintScope result = {method->owner->name, speller->scope.self, .names = &speller->names};
    if (class_speaks_jml(method->owner))
        jml_speak(arena, program, method, scope, &result);
    for (size_t index = 0; index < program->classes.count; index++)
        add_definitions(speller, program->classes.items[index], &result.definitions);
    SymbolList functions = function_names(program);
    for (size_t index = 0; index < functions.count; index++) {
        const Method *named = function_named(program, functions.items[index]);
        if (named->access != ACCESS_PRIVATE ||
            classes_are_nested_together(named->owner, method->owner))
            PUSH(arena, &result.definitions, functions.items[index]);
    }
    return result;
}
