#include "ir/index.h"

#include "ir/hierarchy.h"
#include "program/library.h"

#include <string.h>

static void index_field(Specifications *specifications, Field *field)
{
    Arena *arena = specifications->arena;
    if (!field || !field->symbol || table_get(&specifications->field_of_symbol, field->symbol))
        return;
    table_put(arena, &specifications->field_of_symbol, field->symbol, field);
    PUSH(arena, &specifications->fields, field);
    if (!field->symbol->definition || field->constant || field_is_private_state(field) ||
        field->owner->is_library)
        return;
    Abstract abstract = {.field = field};
    term_symbols(arena, field->symbol->definition, &abstract.symbols);
    PUSH(arena, &specifications->public_abstracts, abstract);
}

static void index_locals(Specifications *specifications, const Method *method)
{
    for (size_t i = 0; i < method->locals.count; i++)
        table_put(specifications->arena, &specifications->method_of_local, method->locals.items[i],
                  method);
}

static void open_supertypes(const Class *class)
{
    for (size_t i = 0; i <= class->interfaces.count; i++) {
        Class *supertype = i ? class->interfaces.items[i - 1] : class->super;
        if (supertype && !supertype->has_open_subtype) {
            supertype->has_open_subtype = true;
            open_supertypes(supertype);
        }
    }
}

Specifications *specifications_new(Arena *arena, const Program *program)
{
    Logic *logic = program->logic;
    Specifications *specifications = NEW(arena, Specifications);
    specifications->arena = arena;
    specifications->program = program;
    specifications->logic = logic;
    specifications->some_object = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic));
    specifications->some_holder = symbol_new(logic, SYMBOL_BOUND, "y", type_object(logic));
    specifications->some_index = symbol_new(logic, SYMBOL_BOUND, "j", type_int(logic));
    for (size_t i = 0; i < program->classes.count; i++)
        if (program->classes.items[i]->access != ACCESS_PRIVATE)
            open_supertypes(program->classes.items[i]);
    for (size_t i = 0; i < program->classes.count; i++) {
        Class *class = program->classes.items[i];
        table_put(arena, &specifications->class_of_symbol, class->symbol, class);
        for (size_t j = 0; j < class->fields.count; j++)
            if (class->fields.items[j]->symbol != program->alloc)
                index_field(specifications, class->fields.items[j]);
        index_field(specifications, class->hidden);
        for (size_t j = 0; j < class->methods.count; j++)
            index_locals(specifications, class->methods.items[j]);
    }
    table_put(arena, &specifications->class_of_symbol, program->array->symbol, program->array);
    index_subtypes(specifications);
    return specifications;
}

const Program *specifications_program(const Specifications *specifications)
{
    return specifications->program;
}

Field *field_of(const Specifications *specifications, const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_ELEMENTS)
        return NULL;
    return table_get(&specifications->field_of_symbol, symbol->origin);
}

Class *class_of(const Specifications *specifications, const Symbol *symbol)
{
    return table_get(&specifications->class_of_symbol, symbol->origin);
}

bool symbol_is_stored(const Symbol *symbol)
{
    return !symbol->definition && !symbol->is_rigid && symbol->kind != SYMBOL_CLASS &&
           symbol->kind != SYMBOL_CONSTANT && symbol->kind != SYMBOL_BOUND;
}

void symbol_list_add(Arena *arena, SymbolList *list, Symbol *symbol)
{
    if (!symbol_listed(*list, symbol))
        PUSH(arena, list, symbol);
}

bool class_is_private(const Class *class)
{
    return class->outer && class->access == ACCESS_PRIVATE && !class->has_open_subtype;
}

/* The library is larger than what is shipped of it, and so are its classes' lists of supertypes. */
static bool has_library_supertype(const Class *class)
{
    if (!class->super)
        return false;
    if (class->is_library)
        return true;
    for (size_t i = 0; i < class->interfaces.count; i++)
        if (has_library_supertype(class->interfaces.items[i]))
            return true;
    return has_library_supertype(class->super);
}

bool class_is_open(const Program *program, const Class *class)
{
    return class->is_library && !class->is_final && class != program->array &&
           (!class->outer || class->outer->access == ACCESS_PUBLIC);
}

static bool is_unmodelled_supertype(const Class *class)
{
    return class->is_library && class->access == ACCESS_PUBLIC &&
           (class->is_interface
                ? class->is_compiled || class_is_named(class, "java.util.SortedSet")
                : (class->is_abstract || class->outer) && strcmp(class->package, "java.util") == 0);
}

bool model_may_stand_for(const Class *model, const Class *class)
{
    static const char *const models[] = {"java.util.FixedList",  "java.util.FixedKeys",
                                         "java.util.FixedEntry", "java.util.MapView",
                                         "java.util.Cursor",     "java.util.MapEntry"};
    if (class_is_named(model, "java.util.NaturalOrder"))
        return is_unmodelled_supertype(class) || class_is_named(class, "java.lang.Enum") ||
               class_is_named(class, "java.lang.Comparable");
    if (!model->is_library || !is_unmodelled_supertype(class))
        return false;
    for (size_t i = 0; i < COUNT_OF(models); i++)
        if (class_extends_named(model, models[i]))
            return true;
    return false;
}

bool may_be_instance(const Program *program, const Class *exact, const Class *class)
{
    return class_is_subtype(exact, class) || model_may_stand_for(exact, class) ||
           (!program->library->knows_supertypes && class_is_open(program, class) &&
            has_library_supertype(exact));
}

bool field_is_private_state(const Field *field)
{
    return field->access == ACCESS_PRIVATE || field->claimed_by || class_is_private(field->owner);
}

bool holds_library_object(const Field *field)
{
    return field->is_static && field->owner->is_library && type_is_reference(field->type);
}

FieldList fields_set_at_birth(const Specifications *specifications, const Class *class)
{
    FieldList fields = {0};
    for (; class; class = class->super)
        for (size_t i = 0; i < class->fields.count; i++) {
            Field *field = class->fields.items[i];
            if (!field->is_static && field->symbol && symbol_is_stored(field->symbol) &&
                field->type->kind != JAVA_GHOST && !type_is_reference(field->type))
                PUSH(specifications->arena, &fields, field);
        }
    return fields;
}

Method *class_initialiser(const Class *class)
{
    for (size_t i = 0; i < class->methods.count; i++)
        if (class->methods.items[i]->kind == METHOD_INITIALISER)
            return class->methods.items[i];
    return NULL;
}
