#include "concrete/scene.h"

#include "base/text.h"
#include "front/spec/spec.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static void add_visible(const Scene *scene, VisibleList *list, const char *name, Symbol *symbol)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].symbol == symbol)
            return;
    if (symbol && !symbol->definition)
        PUSH(scene->arena, list, (Visible){name, symbol});
}

static void add_scope(const Scene *scene, VisibleList *list, const Variable *innermost)
{
    VECTOR(const Variable *) variables = {0};
    for (; innermost; innermost = innermost->outer)
        PUSH(scene->arena, &variables, innermost);
    while (variables.count > 0) {
        const Variable *variable = variables.items[--variables.count];
        if (!variable->is_synthetic)
            add_visible(scene, list, variable->name, variable->symbol);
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

VisibleList scene_variables(const Scene *scene, const Step *step)
{
    VisibleList list = {0};
    const Method *method = step->method;
    if (method->self)
        add_visible(scene, &list, "this", method->self->symbol);
    for (size_t i = 0; i < scene->vocabulary->fields.count; i++) {
        const Field *field = scene->vocabulary->fields.items[i];
        bool is_bare = field->owner == scene->vocabulary->method->owner &&
                       !is_hidden_by_local(step, field->name);
        if (field->is_static && !field->owner->is_library && !field->is_enum_constant)
            add_visible(scene, &list, is_bare ? field->name : field->symbol->name, field->symbol);
    }
    for (size_t i = 0; i < method->parameters.count; i++)
        add_visible(scene, &list, method->parameters.items[i]->name,
                    method->parameters.items[i]->symbol);
    add_scope(scene, &list, step->scope);
    if (step->has_result && method->result)
        add_visible(scene, &list, "result", method->result->symbol);
    return list;
}

static bool is_ordinal(const Scene *scene, const Field *field, Value object)
{
    return field->owner->is_library && scene->heap->sorts[object]->class->is_enum;
}

FieldList scene_fields(const Scene *scene, Value object)
{
    FieldList fields = {0};
    FieldList all = scene->vocabulary->fields;
    for (size_t i = 0; i < 2 * all.count; i++) {
        Field *field = all.items[i % all.count];
        if (heap_has_field(scene->heap, object, field) && !is_ordinal(scene, field, object) &&
            symbol_listed(scene->backbone, field->symbol) == (i < all.count))
            PUSH(scene->arena, &fields, field);
    }
    return fields;
}

Value scene_length(const Scene *scene, const Structure *state, Value array)
{
    return scene->heap->sorts[array]->element
               ? state_field(state, scene->vocabulary->program->length, array)
               : 0;
}

Type scene_element_type(const Scene *scene, Value array)
{
    return java_logic_type(scene->vocabulary->logic, scene->heap->sorts[array]->element);
}

static bool is_akin(const Scene *scene, Value left, Value right)
{
    return scene->heap->sorts[left]->class == scene->heap->sorts[right]->class;
}

/* How many objects have the prefix, and whether one of them is of another class than `object`. */
static size_t count_prefixed(const Scene *scene, const char *prefix, Value object, bool *is_taken)
{
    size_t count = 0;
    *is_taken = false;
    for (size_t i = 0; i < scene->order.count; i++) {
        const char *name = scene->names[scene->order.items[i]];
        if (strncmp(name, prefix, strlen(prefix)) == 0 &&
            isdigit((unsigned char)name[strlen(prefix)])) {
            count++;
            *is_taken |= !is_akin(scene, object, scene->order.items[i]);
        }
    }
    return count;
}

/* The first letters of its class, as few as tell it from other classes, and a number. */
static void give_name(Scene *scene, Value object)
{
    const Sort *sort = scene->heap->sorts[object];
    Text prefix = {.arena = scene->arena};
    size_t earlier = 0;
    bool is_taken = true;
    for (const char *at = sort->class->name; is_taken && *at; at++) {
        unsigned char letter = (unsigned char)*at;
        text_format(&prefix, "%c", isascii(letter) && isalpha(letter) ? tolower(letter) : 'o');
        earlier = count_prefixed(scene, text_string(&prefix), object, &is_taken);
    }
    scene->names[object] = arena_format(scene->arena, "%s%zu", text_string(&prefix), earlier + 1);
    for (size_t i = 0; i < sort->class->fields.count; i++) {
        const Field *field = sort->class->fields.items[i];
        if (field->is_enum_constant &&
            state_variable(scene->heap->structure, field->symbol) == object)
            scene->names[object] = field->symbol->name;
    }
    PUSH(scene->arena, &scene->order, object);
}

static void name_from(Scene *scene, const Structure *state, Value object)
{
    if (object == 0 || scene->names[object] ||
        !(heap_allocated(scene->heap, state) & object_bit(object)))
        return;
    give_name(scene, object);
    FieldList fields = scene_fields(scene, object);
    for (size_t i = 0; i < fields.count; i++)
        if (java_is_reference(fields.items[i]->type))
            name_from(scene, state, state_field(state, fields.items[i]->symbol, object));
    const JavaType *element = scene->heap->sorts[object]->element;
    for (Value i = 0; i < scene_length(scene, state, object) && java_is_reference(element); i++)
        name_from(scene, state, heap_slot(scene->heap, state, object, i));
}

Scene *scene_new(Arena *arena, const Heap *heap, SymbolList backbone, const Step *first,
                 const Step *last)
{
    Scene *scene = NEW(arena, Scene);
    *scene = (Scene){arena, heap, heap->vocabulary, backbone,
                     .print_scope = spec_print_scope(arena, heap->vocabulary->program, last->method,
                                                     last->scope)};
    VisibleList variables = scene_variables(scene, first);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i].symbol->type->kind == TYPE_OBJECT)
            name_from(scene, first->state, state_variable(first->state, variables.items[i].symbol));
    for (ObjectSet rest = heap_allocated(heap, first->state); rest;)
        name_from(scene, first->state, objects_take(&rest));
    for (ObjectSet rest = heap_allocated(heap, last->state); rest;) {
        Value object = objects_take(&rest);
        if (!scene->names[object])
            give_name(scene, object);
    }
    scene->names[0] = "null";
    for (size_t object = 1; object < heap->structure->objects; object++)
        if (!scene->names[object])
            scene->names[object] =
                arena_format(arena, "unallocated_%s", heap->sorts[object]->class->name);
    return scene;
}

const char *scene_scalar(const Scene *scene, Type type, Value value)
{
    if (type->kind == TYPE_OBJECT)
        return scene->names[value];
    if (type->kind == TYPE_BOOL)
        return value ? "true" : "false";
    return arena_format(scene->arena, "%" PRId64, value);
}

const char *scene_objects(const Scene *scene, ObjectSet objects)
{
    Text text = {.arena = scene->arena};
    for (size_t i = 0; i < scene->order.count; i++) {
        if (objects & object_bit(scene->order.items[i]))
            text_format(&text, "%s%s", text.length ? ", " : "",
                        scene->names[scene->order.items[i]]);
        objects &= ~object_bit(scene->order.items[i]);
    }
    while (objects)
        text_format(&text, "%s%s", text.length ? ", " : "", scene->names[objects_take(&objects)]);
    return text_string(&text);
}

static void add_point(const Scene *scene, Text *text, const Interpretation *table,
                      const Value *arguments, size_t given)
{
    Logic *logic = scene->vocabulary->logic;
    bool is_tuple = table->arity > given + 1;
    text_add(text, text->length > 1 ? ", " : "");
    text_add(text, is_tuple ? "(" : "");
    for (size_t i = given; i < table->arity; i++) {
        Type type = i < 64 && (table->is_object >> i & 1) ? type_object(logic) : type_int(logic);
        text_format(text, "%s%s", i > given ? ", " : "", scene_scalar(scene, type, arguments[i]));
    }
    text_add(text, is_tuple ? ")" : "");
}

/* With `given` 1, the first argument is `object`. */
static const char *write_points(const Scene *scene, const Structure *state, const Symbol *symbol,
                                size_t given, Value object)
{
    const Interpretation *table = structure_find(state, symbol);
    Type type = symbol->type;
    while (type->kind == TYPE_FUNCTION)
        type = type->second;
    if (!table || type->kind == TYPE_PAIR)
        return "?";
    if (table->arity == given)
        return scene_scalar(scene, type, table->values[object]);
    Text text = {.arena = scene->arena};
    Value *arguments = NEW_ARRAY(scene->arena, Value, table->arity);
    text_add(&text, "{");
    for (size_t i = 0; i < table->count; i++) {
        if (table->values[i] == 0 || !interpretation_arguments(state, table, i, arguments) ||
            (given && arguments[0] != object))
            continue;
        add_point(scene, &text, table, arguments, given);
        if (type->kind == TYPE_INT || type->kind == TYPE_OBJECT)
            text_format(&text, ": %s", scene_scalar(scene, type, table->values[i]));
    }
    text_add(&text, "}");
    return text_string(&text);
}

const char *scene_variable(const Scene *scene, const Structure *state, const Symbol *symbol)
{
    return write_points(scene, state, symbol, 0, 0);
}

const char *scene_field(const Scene *scene, const Structure *state, const Field *field,
                        Value object)
{
    return write_points(scene, state, field->symbol, 1, object);
}
