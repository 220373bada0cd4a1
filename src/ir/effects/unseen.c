#include "ir/effects/unseen.h"

#include "program/library.h"

static Expression *call_of(Arena *arena, Method *method)
{
    static const JavaType nothing = {.kind = JAVA_VOID};
    Expression *call = NEW(arena, Expression);
    *call = (Expression){EXPRESSION_CALL, method->span, &nothing, .method = method};
    return call;
}

static bool overrides_the_library(const Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++)
        if (method->overrides.items[i]->owner->is_library)
            return true;
    return false;
}

/* Through a supertype that is missing, any method that is not private may be one. */
static bool may_be_called_back(const Method *method)
{
    return method->kind == METHOD_PLAIN && method->self && (method->body || method->unsupported) &&
           (overrides_the_library(method) ||
            (method->access >= ACCESS_PROTECTED &&
             class_extends_named(method->owner, "java.lang.MissingClass")));
}

Expression *call_of_callbacks(Specifications *specifications)
{
    if (specifications->callbacks)
        return specifications->callbacks;
    Arena *arena = specifications->arena;
    const Program *program = specifications->program;
    Footprint *footprint = NEW(arena, Footprint);
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        for (size_t j = 0; !class->is_library && j < class->methods.count; j++)
            if (may_be_called_back(class->methods.items[j]))
                PUSH(arena, &footprint->calls, call_of(arena, class->methods.items[j]));
    }
    Method *caller = NEW(arena, Method);
    *caller = (Method){.name = "the library",
                       .owner = program->object,
                       .is_static = true,
                       .contract = NEW(arena, Contract),
                       .body = NEW(arena, Statement)};
    table_put(arena, &specifications->footprints, caller, footprint);
    return specifications->callbacks = call_of(arena, caller);
}

static void write_anywhere(const Specifications *specifications, Effects *effects, Symbol *symbol)
{
    effects_add_write(specifications->arena, effects,
                      (Write){.symbol = symbol, .anywhere = true, .stores_old = true});
}

/* What an object of an unknown class answers may change whenever the library runs. */
static bool is_key(const Library *library, const Field *field)
{
    return field == library->equals_key || field == library->hash || field == library->rank ||
           field == library->comparator_rank;
}

void effects_add_unseen(const Specifications *specifications, Effects *effects,
                        const Method *method)
{
    const Program *program = specifications->program;
    const Library *library = program->library;
    /* That of the models does nothing but call overriders. */
    bool is_handed_state =
        library->is_handed_state && !class_is_named(method->owner, "java.lang.Model");
    for (size_t i = specifications->fields.count; i > 0; i--) {
        const Field *field = specifications->fields.items[i - 1];
        if (!field->owner->is_library)
            break;
        /* System.setOut changes a final field. */
        bool may_change = !field->is_final || class_is_named(field->owner, "java.lang.System");
        bool is_reached =
            is_handed_state || is_key(library, field) ||
            (field->type->kind != JAVA_GHOST && (field->is_static || !field->owner->is_interface));
        if (may_change && is_reached && symbol_is_stored(field->symbol) &&
            !(field->is_static && field->type->kind == JAVA_GHOST))
            write_anywhere(specifications, effects, field->symbol);
    }
    if (is_handed_state) {
        write_anywhere(specifications, effects, program->object_elements);
        write_anywhere(specifications, effects, program->int_elements);
        write_anywhere(specifications, effects, program->bool_elements);
    }
    effects->has_opaque_object = true;
}
