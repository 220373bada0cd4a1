#include "concrete/run/heap.h"

#include "ir/effects/escape.h"

void heap_classify(const Heap *heap, Structure *structure, Value object)
{
    const RunSlice *slice = heap->slice;
    for (size_t i = 0; i < slice->classes.count; i++) {
        const Class *class = slice->classes.items[i];
        state_set_field(structure, class->symbol, object,
                        object == 0 || class == slice->program->object ||
                            class_is_subtype(heap->sorts[object]->class, class));
    }
}

static void declare_variables(Structure *structure, VariableList variables)
{
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->symbol && !variables.items[i]->symbol->definition)
            structure_declare(structure, variables.items[i]->symbol);
}

void heap_initialise(Heap *heap, Arena *arena, size_t objects)
{
    const RunSlice *slice = heap->slice;
    const Method *method = slice->method;
    Structure *structure = structure_new(slice->logic, arena, objects);
    heap->structure = structure;
    state_set_field(structure, slice->program->alloc, 0, true);
    structure_declare(structure, slice->program->length);
    for (size_t i = 0; i < slice->fields.count; i++)
        structure_declare(structure, slice->fields.items[i]->symbol);
    for (size_t i = 0; i < slice->elements.count; i++)
        structure_declare(structure, slice->elements.items[i]);
    if (method->self)
        structure_declare(structure, method->self->symbol);
    declare_variables(structure, method->parameters);
    declare_variables(structure, method->locals);
    for (Value object = 0; object < (Value)objects; object++)
        heap_classify(heap, structure, object);
}

Heap *heap_copy(Arena *arena, const Heap *heap)
{
    Heap *copy = arena_copy(arena, heap, sizeof *heap);
    copy->structure = structure_copy(arena, heap->structure);
    return copy;
}

Value state_variable(const Structure *state, const Symbol *symbol)
{
    const Interpretation *table = structure_find(state, symbol);
    return table ? table->values[0] : 0;
}

Value state_field(const Structure *state, const Symbol *symbol, Value object)
{
    const Interpretation *table = structure_find(state, symbol);
    return table && (size_t)object < table->count ? table->values[object] : 0;
}

static Symbol *elements_of(const Heap *heap, Value array)
{
    return program_elements(heap->slice->program, heap->sorts[array]->element);
}

Value heap_slot(const Heap *heap, const Structure *state, Value array, Value index)
{
    return interpretation_get(structure_find(state, elements_of(heap, array)),
                              (Value[]){array, index});
}

void state_set_variable(Structure *state, Symbol *symbol, Value value)
{
    structure_declare(state, symbol)->values[0] = value;
    state->generation++;
}

void state_set_field(Structure *state, Symbol *symbol, Value object, Value value)
{
    structure_declare(state, symbol)->values[object] = value;
    state->generation++;
}

bool state_reads(const Structure *state, const Field *field)
{
    return field && structure_own(state, field->symbol);
}

void state_set_if_read(Structure *state, const Field *field, Value object, Value value)
{
    if (state_reads(state, field) && state_field(state, field->symbol, object) != value)
        state_set_field(state, field->symbol, object, value);
}

void heap_set_slot(const Heap *heap, Structure *state, Value array, Value index, Value value)
{
    structure_set(state, elements_of(heap, array), (Value[]){array, index}, 2, value);
}

ObjectSet heap_allocated(const Heap *heap, const Structure *state)
{
    const Interpretation *alloc = structure_find(state, heap->slice->program->alloc);
    ObjectSet allocated = 0;
    for (size_t object = 1; object < state->objects; object++)
        allocated |= (ObjectSet)alloc->values[object] << object;
    return allocated;
}

static ObjectSet held_in_slots(const Heap *heap, const Structure *state, Value object)
{
    const JavaType *element = object ? heap->sorts[object]->element : NULL;
    Value length = element && java_is_reference(element)
                       ? state_field(state, heap->slice->program->length, object)
                       : 0;
    ObjectSet held = 0;
    for (Value index = 0; index < length; index++)
        held |= object_bit(heap_slot(heap, state, object, index));
    return held;
}

static ObjectSet held_in_sequence(const Structure *state, SequenceFields fields, Value object)
{
    ObjectSet held = 0;
    if (!state_reads(state, fields.items))
        return held;
    const Interpretation *items = structure_own(state, fields.items->symbol);
    for (size_t i = 0; i < items->count; i++) {
        const Value *point = items->arguments + i * items->arity;
        if (point[0] == object && point[1] >= 0 &&
            point[1] < state_field(state, fields.length->symbol, object))
            held |= object_bit(items->values[i]);
    }
    return held;
}

static ObjectSet held_by(const Heap *heap, const Structure *state, Value object)
{
    const RunSlice *slice = heap->slice;
    const Library *library = slice->program->library;
    ObjectSet held = held_in_slots(heap, state, object) |
                     held_in_sequence(state, library->elements, object) |
                     held_in_sequence(state, library->values, object);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        bool is_link = field->owner->is_library && !field->is_static &&
                       field->symbol->type->second->kind == TYPE_OBJECT &&
                       heap_has_field(heap, object, field);
        if (java_is_reference(field->type) || is_link)
            held |= object_bit(field->is_static ? state_variable(state, field->symbol)
                                                : state_field(state, field->symbol, object));
    }
    return held;
}

ObjectSet heap_reachable(const Heap *heap, const Structure *state, ObjectSet objects)
{
    objects |= object_bit(0);
    for (ObjectSet pending = objects; pending;) {
        ObjectSet held = held_by(heap, state, objects_take(&pending));
        pending |= held & ~objects;
        objects |= held;
    }
    return objects;
}

bool heap_has_field(const Heap *heap, Value object, const Field *field)
{
    return object != 0 && !field->is_static &&
           (field->owner == heap->slice->program->object ||
            class_is_subtype(heap->sorts[object]->class, field->owner));
}

bool heap_is_instance(const Heap *heap, Value object, const JavaType *type)
{
    return object != 0 && sort_is_instance(heap->sorts[object], type);
}

static ObjectSet held_in_field(const Structure *state, const Field *field)
{
    if (!java_is_reference(field->type))
        return 0;
    ObjectSet held = field->is_static ? object_bit(state_variable(state, field->symbol)) : 0;
    for (Value object = 1; !field->is_static && object < (Value)state->objects; object++)
        held |= object_bit(state_field(state, field->symbol, object));
    return held & ~object_bit(0);
}

ObjectSet heap_confined(const Heap *heap, const Structure *state)
{
    const RunSlice *slice = heap->slice;
    ObjectSet confined = 0;
    for (size_t i = 0; i < slice->fields.count; i++)
        if (field_is_confined(slice->specifications, slice->fields.items[i]))
            confined |= held_in_field(state, slice->fields.items[i]);
    return confined;
}

/* What the parameters, all slots and the fields of other nests hold on entry. */
static ObjectSet held_outside(const Heap *heap, const Class *nest)
{
    const RunSlice *slice = heap->slice;
    VariableList parameters = slice->method->parameters;
    ObjectSet held = 0;
    for (size_t i = 0; i < parameters.count; i++)
        if (java_is_reference(parameters.items[i]->type))
            held |= object_bit(state_variable(heap->structure, parameters.items[i]->symbol));
    for (ObjectSet rest = heap_allocated(heap, heap->structure); rest;)
        held |= held_in_slots(heap, heap->structure, objects_take(&rest));
    for (size_t i = 0; i < slice->fields.count; i++)
        if (class_nest(slice->fields.items[i]->owner) != nest)
            held |= held_in_field(heap->structure, slice->fields.items[i]);
    return held;
}

/* The claims on entry rule out only the variables and fields of array type. */
static bool shares_confined_array(const Heap *heap)
{
    const RunSlice *slice = heap->slice;
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        const Class *nest = class_nest(field->owner);
        if (nest != class_nest(slice->method->owner) &&
            field_is_confined(slice->specifications, field) &&
            (held_in_field(heap->structure, field) & held_outside(heap, nest)))
            return true;
    }
    return false;
}

bool heap_can_start(const Heap *heap)
{
    TermList claims = heap->slice->entry;
    for (size_t i = 0; i < claims.count; i++) {
        Value holds = false;
        if (!structure_value(heap->structure, claims.items[i], (Bindings){0}, &holds) || !holds)
            return false;
    }
    return !shares_confined_array(heap);
}
