#include "logic/eval/store.h"

#include "base/fatal.h"

#include <string.h>

enum { FIRST_SLOTS = 32, FIRST_POINTS = 8, ARITY_LIMIT = 64, LAID_OUT_ARITY = 3, ROOM_TO_GROW = 4 };

static Structure *empty_structure(Logic *logic, Arena *arena, size_t objects, size_t slots)
{
    Structure *structure = NEW(arena, Structure);
    structure->logic = logic;
    structure->arena = arena;
    structure->objects = objects;
    structure->slots = NEW_ARRAY(arena, Interpretation *, slots);
    structure->slot_mask = slots - 1;
    structure->generation = 1;
    return structure;
}

Structure *structure_new(Logic *logic, Arena *arena, size_t objects)
{
    REQUIRE(objects >= 1 && objects <= STRUCTURE_OBJECT_LIMIT);
    return empty_structure(logic, arena, objects, FIRST_SLOTS);
}

size_t structure_objects(const Structure *structure)
{
    return structure->objects;
}

static void place(Structure *structure, Interpretation *interpretation)
{
    size_t slot = interpretation->symbol->term->id & structure->slot_mask;
    while (structure->slots[slot])
        slot = (slot + 1) & structure->slot_mask;
    structure->slots[slot] = interpretation;
}

static void adopt(Structure *structure, Interpretation *interpretation)
{
    if (2 * structure->interpretations.count > structure->slot_mask) {
        structure->slot_mask = 2 * structure->slot_mask + 1;
        structure->slots = NEW_ARRAY(structure->arena, Interpretation *, structure->slot_mask + 1);
        for (size_t i = 0; i < structure->interpretations.count; i++)
            place(structure, structure->interpretations.items[i]);
    }
    place(structure, interpretation);
    PUSH(structure->arena, &structure->interpretations, interpretation);
    structure->generation++;
}

static void add_argument(Interpretation *shape, Type type)
{
    if (type->kind == TYPE_PAIR) {
        add_argument(shape, type->first);
        add_argument(shape, type->second);
        return;
    }
    if (type->kind == TYPE_OBJECT && shape->arity < ARITY_LIMIT)
        shape->is_object |= (uint64_t)1 << shape->arity;
    shape->arity++;
}

/* The sides of a pair may take different numbers of arguments; the shorter is padded with 0. */
static void add_arguments(Interpretation *shape, Type type)
{
    if (type->kind == TYPE_SET || type->kind == TYPE_FUNCTION)
        add_argument(shape, type->first);
    if (type->kind == TYPE_FUNCTION)
        add_arguments(shape, type->second);
    if (type->kind == TYPE_PAIR) {
        shape->arity++;
        Interpretation left = *shape;
        add_arguments(&left, type->first);
        add_arguments(shape, type->second);
        shape->arity = left.arity > shape->arity ? left.arity : shape->arity;
        shape->is_object &= left.is_object;
    }
}

static void lay_out(Arena *arena, Interpretation *table, size_t stride)
{
    table->stride = stride;
    table->count = 1;
    for (size_t i = 0; i < table->arity; i++)
        table->count *= stride;
    table->capacity = table->count;
    table->values = NEW_ARRAY(arena, Value, table->count);
}

Interpretation *interpretation_new(const Structure *structure, Symbol *symbol)
{
    Interpretation *result = NEW(structure->arena, Interpretation);
    result->symbol = symbol;
    add_arguments(result, symbol->type);
    if (result->arity <= LAID_OUT_ARITY && result->is_object == ((uint64_t)1 << result->arity) - 1)
        lay_out(structure->arena, result, structure->objects);
    return result;
}

Interpretation *structure_declare(Structure *structure, Symbol *symbol)
{
    Interpretation *result = structure_own(structure, symbol);
    if (!result) {
        result = interpretation_new(structure, symbol);
        adopt(structure, result);
    }
    return result;
}

static void *resized(Arena *arena, const void *items, size_t count, size_t capacity, size_t size)
{
    void *result = arena_array(arena, capacity, size);
    if (count > 0)
        memcpy(result, items, count * size);
    return result;
}

Interpretation *interpretation_copy(Arena *arena, const Interpretation *original)
{
    size_t count = original->count;
    size_t arguments = original->stride ? 0 : count * original->arity;
    Interpretation *copy =
        arena_allocate(arena, sizeof *copy + (count + arguments) * sizeof(Value));
    *copy = *original;
    copy->capacity = count;
    copy->supports = NULL;
    copy->lengths = NULL;
    copy->values = (Value *)(copy + 1);
    copy->arguments = copy->values + count;
    if (count > 0)
        memcpy(copy->values, original->values, count * sizeof(Value));
    if (arguments > 0)
        memcpy(copy->arguments, original->arguments, arguments * sizeof(Value));
    return copy;
}

static void widen(Arena *arena, Interpretation *table, size_t objects)
{
    if (table->stride == 0 || table->arity == 0 || table->stride >= objects)
        return;
    Interpretation narrow = *table;
    lay_out(arena, table, objects + ROOM_TO_GROW);
    for (size_t row = 0; row * narrow.stride < narrow.count; row++)
        memcpy(table->values +
                   (row / narrow.stride * table->stride + row % narrow.stride) * table->stride,
               narrow.values + row * narrow.stride, narrow.stride * sizeof(Value));
}

void structure_install(Structure *structure, const Interpretation *contents)
{
    Interpretation *own = structure_declare(structure, contents->symbol);
    *own = *contents;
    widen(structure->arena, own, structure->objects);
    structure->generation++;
}

static size_t locate(const Interpretation *table, const Value *arguments)
{
    if (table->stride) {
        size_t index = 0;
        for (size_t i = 0; i < table->arity; i++)
            index = index * table->stride + (size_t)arguments[i];
        return index;
    }
    for (size_t index = 0; index < table->count; index++) {
        const Value *listed = table->arguments + index * table->arity;
        size_t differing = table->arity;
        while (differing > 0 && listed[differing - 1] == arguments[differing - 1])
            differing--;
        if (differing == 0)
            return index;
    }
    return table->count;
}

size_t interpretation_point(Arena *arena, Interpretation *table, const Value *arguments)
{
    size_t index = locate(table, arguments);
    if (index < table->count)
        return index;
    REQUIRE(table->stride == 0);
    size_t row = table->arity * sizeof(Value);
    if (index == table->capacity) {
        size_t capacity = 2 * index + FIRST_POINTS;
        table->values = resized(arena, table->values, index, capacity, sizeof(Value));
        table->arguments = resized(arena, table->arguments, index, capacity, row);
        if (table->supports)
            table->supports = resized(arena, table->supports, index, capacity, sizeof(Support));
        table->capacity = capacity;
    }
    memcpy(table->arguments + index * table->arity, arguments, row);
    return table->count++;
}

Value interpretation_get(const Interpretation *table, const Value *arguments)
{
    size_t index = locate(table, arguments);
    return index < table->count ? table->values[index] : 0;
}

bool interpretation_arguments(const Structure *structure, const Interpretation *table, size_t index,
                              Value *arguments)
{
    if (table->stride == 0) {
        memcpy(arguments, table->arguments + index * table->arity, table->arity * sizeof(Value));
        return true;
    }
    bool are_objects = true;
    for (size_t i = table->arity; i-- > 0; index /= table->stride) {
        arguments[i] = (Value)(index % table->stride);
        are_objects &= (size_t)arguments[i] < structure->objects;
    }
    return are_objects;
}

void interpretation_make_partial(Arena *arena, Interpretation *table)
{
    if (!table->supports)
        table->supports = NEW_ARRAY(arena, Support, table->capacity + 1);
}

void structure_set(Structure *structure, Symbol *symbol, const Value *arguments, size_t count,
                   Value value)
{
    Interpretation *table = structure_declare(structure, symbol);
    REQUIRE(count <= table->arity && (arguments || count == 0));
    if (count < table->arity)
        arguments = resized(structure->arena, arguments, count, table->arity, sizeof(Value));
    size_t index = table->arity == 0 ? 0 : interpretation_point(structure->arena, table, arguments);
    table->values[index] = value;
    structure->generation++;
}

static Structure *copy_symbols(Arena *arena, const Structure *original, bool with_rigid)
{
    Structure *copy =
        empty_structure(original->logic, arena, original->objects, original->slot_mask + 1);
    size_t count = original->interpretations.count;
    copy->interpretations.items = NEW_ARRAY(arena, Interpretation *, count);
    copy->interpretations.capacity = count;
    for (size_t i = 0; i < count; i++) {
        const Interpretation *table = original->interpretations.items[i];
        if (with_rigid || !table->symbol->is_rigid)
            adopt(copy, interpretation_copy(arena, table));
    }
    return copy;
}

Structure *structure_copy(Arena *arena, const Structure *original)
{
    Structure *copy = copy_symbols(arena, original, true);
    copy->past = original->past;
    return copy;
}

Structure *structure_successor(Arena *arena, Structure *original)
{
    Structure *copy = copy_symbols(arena, original, false);
    copy->past = original;
    return copy;
}

static void copy_points(Structure *structure, Interpretation *table, size_t position, Value model)
{
    Value *arguments = NEW_ARRAY(structure->arena, Value, table->arity);
    size_t count = table->count;
    for (size_t index = 0; index < count; index++) {
        if (table->values[index] == 0 ||
            !interpretation_arguments(structure, table, index, arguments) ||
            arguments[position] != model)
            continue;
        arguments[position] = (Value)structure->objects - 1;
        size_t copy = interpretation_point(structure->arena, table, arguments);
        table->values[copy] = table->values[index];
    }
}

void structure_add_object(Structure *structure, Value model)
{
    REQUIRE(structure->objects < STRUCTURE_OBJECT_LIMIT);
    structure->objects++;
    structure->generation++;
    for (size_t i = 0; i < structure->interpretations.count; i++) {
        Interpretation *table = structure->interpretations.items[i];
        widen(structure->arena, table, structure->objects);
        for (size_t position = 0; position < table->arity && position < ARITY_LIMIT; position++)
            if (table->is_object >> position & 1)
                copy_points(structure, table, position, model);
    }
}
