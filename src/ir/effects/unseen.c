#include "ir/effects/unseen.h"

#include "ir/hierarchy.h"

#include <string.h>

static Expression *call_of(Arena *arena, Method *method)
{
    static const JavaType nothing = {.kind = JAVA_VOID};
    Expression *call = NEW(arena, Expression);
    *call = (Expression){EXPRESSION_CALL, method->span, &nothing, .method = method};
    return call;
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

static bool is_called(const Method *method, const char *name)
{
    return strcmp(strrchr(method->name, '.') + 1, name) == 0;
}

/* Whether code that the class has from the program calls the method. */
static bool inherits_call(Specifications *specifications, const Class *class, const Method *callee)
{
    for (; !class->is_library; class = class->super)
        for (size_t i = 0; i < class->methods.count; i++) {
            ExpressionList calls = method_footprint(specifications, class->methods.items[i])->calls;
            for (size_t j = 0; j < calls.count; j++)
                if (calls.items[j]->method == callee)
                    return true;
        }
    return false;
}

/* Object.clone is protected, so a class calls it on its own instances only. */
ClassList cloned_classes(Specifications *specifications, const Method *method)
{
    ClassList cloned = {0};
    if (!method->unseen || method->parameters.count || !is_called(method, "clone"))
        return cloned;
    ClassList heirs = class_subtypes(specifications, method->owner);
    for (size_t i = 0; i < heirs.count; i++)
        if (!heirs.items[i]->is_library &&
            (method->owner->super || inherits_call(specifications, heirs.items[i], method)))
            PUSH(specifications->arena, &cloned, heirs.items[i]);
    return cloned;
}

static bool only_reads(const Method *method)
{
    static const char *const names[] = {
        "binarySearch", "clone",          "compare",     "containsAll", "containsValue",
        "copyOf",       "copyOfRange",    "copyValueOf", "deepEquals",  "deepHashCode",
        "deepToString", "disjoint",       "equals",      "forEach",     "format",
        "frequency",    "hash",           "hashCode",    "indexOf",     "iterator",
        "join",         "lastIndexOf",    "max",         "min",         "mismatch",
        "of",           "parallelStream", "print",       "printf",      "println",
        "spliterator",  "stream",         "String",      "toString",    "valueOf",
        "write"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (is_called(method, names[i]))
            return true;
    return false;
}

/* Of the collections that are passed to another or to a constructor, the JDK only reads. */
bool may_change_operand(const Expression *call, size_t index)
{
    const Method *method = call->method;
    const Expression *operand = call->operands.items[index];
    if (only_reads(method) || operand->kind == EXPRESSION_NEW_ARRAY ||
        operand->kind == EXPRESSION_ARRAY_OF)
        return false;
    if (index == 0 && method->self && call->kind == EXPRESSION_CALL)
        return !is_called(method, "toArray");
    const Class *class = operand->type->class;
    bool is_collection = class_extends_named(class, "java.lang.Iterable") ||
                         class_extends_named(class, "java.util.Map");
    return !is_collection || method->is_static || is_called(method, "drainTo") ||
           strcmp(method->owner->package, "java.util") != 0;
}

bool field_is_key(const Library *library, const Field *field)
{
    return field == library->equals_key || field == library->hash || field == library->rank ||
           field == library->comparator_rank;
}

bool field_may_change(const Field *field)
{
    return !field->is_final || class_is_named(field->owner, "java.lang.System");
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
        bool is_reached =
            is_handed_state || field_is_key(library, field) ||
            (field->type->kind != JAVA_GHOST && (field->is_static || !field->owner->is_interface));
        if (field_may_change(field) && is_reached && symbol_is_stored(field->symbol) &&
            !(field->is_static && field->type->kind == JAVA_GHOST))
            effects_add_anywhere(specifications->arena, effects, field->symbol);
    }
    if (is_handed_state) {
        effects_add_anywhere(specifications->arena, effects, program->object_elements);
        effects_add_anywhere(specifications->arena, effects, program->int_elements);
        effects_add_anywhere(specifications->arena, effects, program->bool_elements);
    }
    effects->has_opaque_object = true;
}
