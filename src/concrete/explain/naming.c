#include "concrete/explain/naming.h"

#include "base/text.h"
#include "concrete/explain/library_text.h"
#include "front/spec/spec.h"
#include "program/floating.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static void add_visible(const ObjectNaming *naming, VisibleList *list, const char *name,
                        Symbol *symbol, const JavaType *type)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].symbol == symbol)
            return;
    if (symbol && !symbol->definition)
        PUSH(naming->arena, list, (Visible){name, symbol, type});
}

static void add_scope(const ObjectNaming *naming, VisibleList *list, const Variable *innermost)
{
    VECTOR(const Variable *) variables = {0};
    for (; innermost; innermost = innermost->outer)
        PUSH(naming->arena, &variables, innermost);
    while (variables.count > 0) {
        const Variable *variable = variables.items[--variables.count];
        if (!variable->is_synthetic)
            add_visible(naming, list, variable->name, variable->symbol, variable->type);
    }
}

static bool is_hidden_by_local(const Step *step, const char *name)
{
    const VariableList lists[] = {step->method->parameters, step->method->locals};
    for (size_t list = 0; list < COUNT_OF(lists); list++)
        for (size_t i = 0; i < lists[list].count; i++)
            if (strcmp(lists[list].items[i]->name, name) == 0)
                return true;
    return false;
}

VisibleList naming_variables(const ObjectNaming *naming, const Step *step)
{
    VisibleList list = {0};
    const Method *method = step->method;
    if (method->self)
        add_visible(naming, &list, "this", method->self->symbol, method->self->type);
    for (size_t i = 0; i < naming->slice->fields.count; i++) {
        const Field *field = naming->slice->fields.items[i];
        bool is_bare =
            field->owner == naming->slice->method->owner && !is_hidden_by_local(step, field->name);
        if (field->is_static && !field->owner->is_library && !field->is_enum_constant)
            add_visible(naming, &list, is_bare ? field->name : field->symbol->name, field->symbol,
                        field->type);
    }
    for (size_t i = 0; i < method->parameters.count; i++)
        add_visible(naming, &list, method->parameters.items[i]->name,
                    method->parameters.items[i]->symbol, method->parameters.items[i]->type);
    add_scope(naming, &list, step->scope);
    if (step->has_result && method->result)
        add_visible(naming, &list, "result", method->result->symbol, method->result->type);
    return list;
}

FieldList naming_fields(const ObjectNaming *naming, Value object)
{
    FieldList fields = {0};
    FieldList all = naming->slice->fields;
    for (size_t i = 0; i < 2 * all.count; i++) {
        Field *field = all.items[i % all.count];
        if (heap_has_field(naming->heap, object, field) &&
            !field_is_internal(naming->heap, field, object) &&
            symbol_listed(naming->backbone, field->symbol) == (i < all.count))
            PUSH(naming->arena, &fields, field);
    }
    return fields;
}

Value naming_length(const ObjectNaming *naming, const Structure *state, Value array)
{
    return naming->heap->sorts[array]->element
               ? state_field(state, naming->slice->program->length, array)
               : 0;
}

Type naming_element_type(const ObjectNaming *naming, Value array)
{
    return java_logic_type(naming->slice->logic, naming->heap->sorts[array]->element);
}

static bool is_akin(const ObjectNaming *naming, Value left, Value right)
{
    return naming->heap->sorts[left]->class == naming->heap->sorts[right]->class;
}

/* How many objects have the prefix, and whether one of them is of another class than `object`. */
static size_t count_prefixed(const ObjectNaming *naming, const char *prefix, Value object,
                             bool *is_taken)
{
    size_t count = 0;
    *is_taken = false;
    for (size_t i = 0; i < naming->order.count; i++) {
        const char *name = naming->names[naming->order.items[i]];
        if (strncmp(name, prefix, strlen(prefix)) == 0 &&
            isdigit((unsigned char)name[strlen(prefix)])) {
            count++;
            *is_taken |= !is_akin(naming, object, naming->order.items[i]);
        }
    }
    return count;
}

/* The first letters of its class, as few as tell it from other classes, and a number. */
static void give_name(ObjectNaming *naming, Value object)
{
    const RunType *sort = naming->heap->sorts[object];
    Text prefix = {.arena = naming->arena};
    size_t earlier = 0;
    bool is_taken = true;
    for (const char *at = sort->class->name; is_taken && *at; at++) {
        unsigned char letter = (unsigned char)*at;
        text_format(&prefix, "%c", isascii(letter) && isalpha(letter) ? tolower(letter) : 'o');
        earlier = count_prefixed(naming, text_string(&prefix), object, &is_taken);
    }
    naming->names[object] = arena_format(naming->arena, "%s%zu", text_string(&prefix), earlier + 1);
    const Class *class = class_enum(sort->class);
    for (size_t i = 0; class && i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        if (field->is_enum_constant &&
            state_variable(naming->heap->structure, field->symbol) == object)
            naming->names[object] = field->symbol->name;
    }
    PUSH(naming->arena, &naming->order, object);
}

static void name_from(ObjectNaming *naming, const Structure *state, Value object)
{
    if (object == 0 || naming->names[object] ||
        !(heap_allocated(naming->heap, state) & object_bit(object)))
        return;
    give_name(naming, object);
    FieldList fields = naming_fields(naming, object);
    for (size_t i = 0; i < fields.count; i++)
        if (java_is_reference(fields.items[i]->type))
            name_from(naming, state, state_field(state, fields.items[i]->symbol, object));
    ValueList parts = library_parts(naming->arena, naming->heap, state, object);
    for (size_t i = 0; i < parts.count; i++)
        name_from(naming, state, parts.items[i]);
    const JavaType *element = naming->heap->sorts[object]->element;
    for (Value i = 0; i < naming_length(naming, state, object) && java_is_reference(element); i++)
        name_from(naming, state, heap_slot(naming->heap, state, object, i));
}

ObjectNaming *object_naming_new(Arena *arena, const Heap *heap, SymbolList backbone,
                                const Step *first, const Step *last)
{
    ObjectNaming *naming = NEW(arena, ObjectNaming);
    *naming = (ObjectNaming){
        arena, heap, heap->slice, backbone,
        .print_scope = spec_print_scope(arena, heap->slice->program, last->method, last->scope)};
    VisibleList variables = naming_variables(naming, first);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i].symbol->type->kind == TYPE_OBJECT)
            name_from(naming, first->state,
                      state_variable(first->state, variables.items[i].symbol));
    for (ObjectSet rest = heap_allocated(heap, first->state); rest;)
        name_from(naming, first->state, objects_take(&rest));
    for (ObjectSet rest = heap_allocated(heap, last->state); rest;) {
        Value object = objects_take(&rest);
        if (!naming->names[object])
            give_name(naming, object);
    }
    naming->names[0] = "null";
    for (size_t object = 1; object < heap->structure->objects; object++)
        if (!naming->names[object])
            naming->names[object] =
                arena_format(arena, "unallocated_%s", heap->sorts[object]->class->name);
    return naming;
}

const char *naming_scalar(const ObjectNaming *naming, Type type, Value value)
{
    if (type->kind == TYPE_OBJECT)
        return naming->names[value];
    if (type->kind == TYPE_BOOL)
        return value ? "true" : "false";
    return arena_format(naming->arena, "%" PRId64, value);
}

const char *naming_value(const ObjectNaming *naming, const JavaType *type, Value value)
{
    if (type->kind == JAVA_FLOATING)
        return floating_text(naming->arena, type, value);
    return naming_scalar(naming, java_logic_type(naming->slice->logic, type), value);
}

const char *naming_objects(const ObjectNaming *naming, ObjectSet objects)
{
    Text text = {.arena = naming->arena};
    for (size_t i = 0; i < naming->order.count; i++) {
        if (objects & object_bit(naming->order.items[i]))
            text_format(&text, "%s%s", text.length ? ", " : "",
                        naming->names[naming->order.items[i]]);
        objects &= ~object_bit(naming->order.items[i]);
    }
    while (objects)
        text_format(&text, "%s%s", text.length ? ", " : "", naming->names[objects_take(&objects)]);
    return text_string(&text);
}

static void add_point(const ObjectNaming *naming, Text *text, const Interpretation *table,
                      const Value *arguments, size_t given)
{
    Logic *logic = naming->slice->logic;
    bool is_tuple = table->arity > given + 1;
    text_add(text, text->length > 1 ? ", " : "");
    text_add(text, is_tuple ? "(" : "");
    for (size_t i = given; i < table->arity; i++) {
        Type type = i < 64 && (table->is_object >> i & 1) ? type_object(logic) : type_int(logic);
        text_format(text, "%s%s", i > given ? ", " : "", naming_scalar(naming, type, arguments[i]));
    }
    text_add(text, is_tuple ? ")" : "");
}

/* With `given` 1, the first argument is `object`. */
static const char *write_points(const ObjectNaming *naming, const Structure *state,
                                const Symbol *symbol, size_t given, Value object)
{
    const Interpretation *table = structure_find(state, symbol);
    Type type = symbol->type;
    while (type->kind == TYPE_FUNCTION)
        type = type->second;
    if (!table || type->kind == TYPE_PAIR)
        return "?";
    if (table->arity == given)
        return naming_scalar(naming, type, table->values[object]);
    Text text = {.arena = naming->arena};
    Value *arguments = NEW_ARRAY(naming->arena, Value, table->arity);
    text_add(&text, "{");
    for (size_t i = 0; i < table->count; i++) {
        if (table->values[i] == 0 || !interpretation_arguments(state, table, i, arguments) ||
            (given && arguments[0] != object))
            continue;
        add_point(naming, &text, table, arguments, given);
        if (type->kind == TYPE_INT || type->kind == TYPE_OBJECT)
            text_format(&text, ": %s", naming_scalar(naming, type, table->values[i]));
    }
    text_add(&text, "}");
    return text_string(&text);
}

const char *naming_variable(const ObjectNaming *naming, const Structure *state, Visible variable)
{
    if (variable.type->kind == JAVA_FLOATING)
        return naming_value(naming, variable.type, state_variable(state, variable.symbol));
    return write_points(naming, state, variable.symbol, 0, 0);
}

const char *naming_field(const ObjectNaming *naming, const Structure *state, const Field *field,
                         Value object)
{
    if (field->type->kind == JAVA_FLOATING)
        return naming_value(naming, field->type, state_field(state, field->symbol, object));
    return write_points(naming, state, field->symbol, 1, object);
}
