#include "front/spec/spec.h"

#include "front/jahob/contract.h"
#include "front/jahob/declaration.h"
#include "front/jahob/formula.h"
#include "front/jahob/statement.h"
#include "front/jml/jml.h"
#include "front/spec/access.h"
#include "front/spec/encapsulation.h"
#include "front/spec/unsupported.h"
#include "program/visit.h"

static void open_scratch(Resolver *resolver)
{
    resolver->scratch = arena_new();
    resolver->measures = (Table){0};
}

static void close_scratch(Resolver *resolver)
{
    arena_free(resolver->scratch);
    resolver->scratch = resolver->arena;
}

/* The library's methods come before any formula of the program, which may call them. */
static void read_library_methods(Resolver *resolver, Class *class, ItemList items)
{
    (void)items;
    for (size_t index = 0; class->is_library && index < class->methods.count; index++) {
        read_contract(resolver, class->methods.items[index]);
        read_body(resolver, class->methods.items[index]);
    }
}

static void read_members(Resolver *resolver)
{
    static void (*const passes[])(Resolver *, Class *, ItemList) = {
        declare_specvars, declare_formulas, read_library_methods, read_declarations};
    ClassList classes = resolver->program->classes;
    open_scratch(resolver);
    ItemList *items = NEW_ARRAY(resolver->scratch, ItemList, classes.count);
    for (size_t index = 0; index < classes.count; index++) {
        read_modifiers(resolver, classes.items[index]);
        move_leading_contracts(resolver, classes.items[index]);
        items[index] = resolver_items(resolver, classes.items[index]->annotations);
    }
    for (size_t pass = 0; pass < COUNT_OF(passes); pass++)
        for (size_t index = 0; index < classes.count; index++)
            passes[pass](resolver, classes.items[index], items[index]);
    close_scratch(resolver);
}

static void for_each_method(Resolver *resolver, void (*action)(Resolver *, Method *))
{
    ClassList classes = resolver->program->classes;
    for (size_t index = 0; index < classes.count; index++)
        for (size_t each = 0; each < classes.items[index]->methods.count; each++)
            action(resolver, classes.items[index]->methods.items[each]);
}

static void note_type(Resolver *resolver, const JavaType *type)
{
    for (; type && type->kind == JAVA_ARRAY; type = type->element)
        resolver->has_primitive_arrays |=
            java_logic_type(resolver->logic, type->element) != type_object(resolver->logic);
}

static void note_expression_type(void *resolver, Expression *expression)
{
    note_type(resolver, expression->type);
}

static void note_array_types(Resolver *resolver, const Class *class)
{
    for (size_t index = 0; index < class->fields.count; index++)
        note_type(resolver, class->fields.items[index]->type);
    for (size_t index = 0; index < class->methods.count; index++) {
        Method *method = class->methods.items[index];
        for (size_t each = 0; each < method->parameters.count; each++)
            note_type(resolver, method->parameters.items[each]->type);
        note_type(resolver, method->result ? method->result->type : NULL);
        body_visit(&(BodyVisitor){resolver, NULL, note_expression_type}, method->body);
    }
}

static void read_method(Resolver *resolver, Method *method)
{
    if (method->owner->is_library)
        return;
    open_scratch(resolver);
    read_contract(resolver, method);
    read_body(resolver, method);
    close_scratch(resolver);
}

/* A contract can allow an exception that the header does not declare. */
static void allow_exceptions(Resolver *resolver, Method *method)
{
    method->throws.capacity = method->throws.count;
    for (size_t index = 0; index <= method->overrides.count; index++) {
        const Method *source = index ? method->overrides.items[index - 1] : method;
        for (size_t each = 0; each < source->allowed.count; each++)
            class_list_add(resolver->arena, &method->throws, source->allowed.items[each]);
        for (size_t each = 0; index && each < source->signalled.count; each++)
            class_list_add(resolver->arena, &method->signalled, source->signalled.items[each]);
    }
}

static void drop_unsupported_body(Resolver *resolver, Method *method)
{
    (void)resolver;
    if (method->unsupported)
        method->body = NULL;
}

void spec_resolve(Program *program)
{
    Resolver *resolver = program->resolver = NEW(program->arena, Resolver);
    *resolver = (Resolver){.program = program,
                           .logic = program->logic,
                           .diagnostics = program->diagnostics,
                           .arena = program->arena};
    jml_declare_specvars(program);
    names_enter_program(resolver);
    for (size_t index = 0; index < program->classes.count; index++)
        if (!program->classes.items[index]->is_library)
            note_array_types(resolver, program->classes.items[index]);
    read_members(resolver);
    for_each_method(resolver, read_method);
    open_scratch(resolver);
    jml_resolve(program);
    for_each_method(resolver, allow_exceptions);
    for_each_method(resolver, check_writes);
    for_each_method(resolver, check_encapsulation);
    for (size_t index = 0; index < program->classes.count; index++)
        add_initial_values(resolver, program->classes.items[index]);
    refuse_unsupported_methods(resolver);
    for_each_method(resolver, drop_unsupported_body);
    close_scratch(resolver);
}

Term spec_read_formula(Program *program, Method *method, Variable *scope, Span text)
{
    Resolver *resolver = program->resolver;
    Scope place = scope_in_body(program, method, scope);
    open_scratch(resolver);
    FormulaNode *phrase = parse_formula(resolver->scratch, resolver->diagnostics, excerpt_of(text));
    Term term = phrase ? formula_term(&place, phrase, NULL) : NULL;
    close_scratch(resolver);
    return term;
}
