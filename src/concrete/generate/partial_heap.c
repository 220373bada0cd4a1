#include "concrete/generate/partial_heap.h"

#include <string.h>

enum {
    START_OBJECT_LIMIT = 44,
    GHOST_POINT_LIMIT = 1024,
    FEW_OBJECTS = 20,
    LARGEST_DESCENDANT = 8
};

static bool is_home(const RunSlice *vocabulary, const RunType *sort, const JavaType *type)
{
    if (type->kind == JAVA_CLASS && type->class == vocabulary->program->object)
        return sort->index == 0;
    if (type->kind == JAVA_ARRAY)
        return sort == vocabulary_sort(vocabulary, type);
    return sort_is_instance(sort, type);
}

/* How many places may want an object of a sort for themselves. */
typedef struct {
    size_t single; /* variables, and fields of objects of which there are few */
    bool has_many; /* slots, and fields of nodes */
} Demand;

static Demand demand_for(const RunSlice *vocabulary, const RunType *sort)
{
    const Method *method = vocabulary->method;
    Demand demand = {method->self && is_home(vocabulary, sort, method->self->type), false};
    for (size_t i = 0; i < method->parameters.count; i++)
        demand.single += is_home(vocabulary, sort, method->parameters.items[i]->type);
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        const Field *field = vocabulary->fields.items[i];
        if (!is_home(vocabulary, sort, field->type))
            continue;
        JavaType owner = {.kind = JAVA_CLASS, .class = field->owner};
        bool in_node = !field->is_static && vocabulary_sort(vocabulary, &owner)->is_recursive;
        demand.has_many |= in_node;
        demand.single += !in_node;
    }
    for (size_t i = 0; i < vocabulary->sorts.count; i++) {
        const RunType *array = vocabulary->sorts.items[i];
        demand.has_many |=
            array->can_start && array->element && is_home(vocabulary, sort, array->element);
    }
    return demand;
}

static size_t constants_in(const Class *class)
{
    size_t count = 0;
    for (size_t i = 0; i < class->fields.count; i++)
        count += class->fields.items[i]->is_enum_constant;
    return count;
}

static size_t inherited_count(PartialHeap *attempt, const RunType *sort)
{
    const Heap *parent = attempt->parent;
    size_t count = 0;
    for (ObjectSet rest = heap_allocated(parent, parent->structure); rest;)
        count += parent->sorts[objects_take(&rest)] == sort;
    size_t more = (size_t)(sort->is_recursive && attempt->mood.mutation == MUTATION_GROW) +
                  random_below(&attempt->generator->random, 2);
    return count >= LARGEST_DESCENDANT ? count : count + more;
}

static size_t draw_count(PartialHeap *attempt, const RunType *sort, bool is_first_recursive)
{
    Random *random = &attempt->generator->random;
    size_t size = attempt->size;
    const Method *method = attempt->heap->vocabulary->method;
    if (!sort->can_start || (method->kind == METHOD_INITIALISER &&
                             (size == 0 || class_is_subtype(sort->class, method->owner))))
        return 0;
    if (sort_is_constants(attempt->heap->vocabulary, sort))
        return constants_in(sort->class);
    if (attempt->parent)
        return inherited_count(attempt, sort);
    Demand demand = demand_for(attempt->heap->vocabulary, sort);
    if (sort->is_recursive && is_first_recursive)
        return size + (demand.single > 2 ? random_below(random, demand.single) : 0);
    if (sort->is_recursive || demand.has_many)
        return random_below(random, size + 1) + random_below(random, demand.single + 1) +
               random_below(random, 2);
    if (demand.single == 0)
        return random_percent(random, 25);
    if (sort->index == 0 || size < 2 || random_percent(random, 65))
        return demand.single;
    return sort->element ? 2 * demand.single : demand.single + 1;
}

/* Numbers the objects that may be allocated, then a constructor's `this`, then the spare ones. */
static size_t choose_objects(PartialHeap *attempt, Value *constructed)
{
    Heap *heap = attempt->heap;
    const RunSlice *vocabulary = heap->vocabulary;
    size_t sorts = vocabulary->sorts.count;
    size_t objects = 1;
    size_t first = random_below(&attempt->generator->random, sorts);
    for (size_t i = 0; i < sorts; i++) {
        const RunType *sort = vocabulary->sorts.items[(first + i) % sorts];
        size_t count = draw_count(attempt, sort, attempt->recursive == 0);
        for (; count > 0 && objects + sorts < START_OBJECT_LIMIT; count--) {
            attempt->unused |= object_bit((Value)objects);
            attempt->recursive |= sort->is_recursive ? object_bit((Value)objects) : 0;
            heap->sorts[objects++] = sort;
        }
    }
    if (vocabulary->method->kind == METHOD_CONSTRUCTOR) {
        *constructed = (Value)objects;
        heap->sorts[objects++] = vocabulary_sort(vocabulary, vocabulary->method->self->type);
    }
    for (size_t i = 0; i < sorts; i++) {
        if (objects == STRUCTURE_OBJECT_LIMIT)
            return 0;
        if (vocabulary->sorts.items[i]->has_spare)
            heap->sorts[objects++] = vocabulary->sorts.items[i];
    }
    return objects;
}

static void set_references(const PartialHeap *attempt, Cell *cell, const JavaType *type)
{
    const Heap *heap = attempt->heap;
    cell->permitted = object_bit(0);
    for (ObjectSet rest = attempt->unused | attempt->allocated; rest;) {
        Value object = objects_take(&rest);
        bool is_preferred = is_home(heap->vocabulary, heap->sorts[object], type);
        cell->preferred |= is_preferred ? object_bit(object) : 0;
        if (is_preferred || (type->kind == JAVA_CLASS && heap_is_instance(heap, object, type)))
            cell->permitted |= object_bit(object);
    }
}

/* A cell like those of `symbol`, but for its place. */
static Cell pattern(PartialHeap *attempt, Symbol *symbol, const JavaType *type, CellKind kind)
{
    Type result = symbol->type;
    while (result->kind == TYPE_FUNCTION)
        result = result->second;
    Cell cell = {.kind = java_is_reference(type) ? kind : CELL_DATA,
                 .table = structure_declare(attempt->heap->structure, symbol),
                 .is_open = true,
                 .is_constrained = symbol_listed(attempt->generator->constrained, symbol),
                 .type = result->kind == TYPE_SET ? TYPE_BOOL : result->kind,
                 .range = type->kind,
                 .slot = -1};
    if (java_is_reference(type))
        set_references(attempt, &cell, type);
    if (cell.is_constrained)
        interpretation_make_partial(attempt->arena, cell.table);
    return cell;
}

static void open_cell(PartialHeap *attempt, Cell cell, const Value *arguments)
{
    cell.point = interpretation_point(attempt->arena, cell.table, arguments);
    cell.bit = (uint64_t)1 << (attempt->shape.count + attempt->data.count) % 64;
    if (cell.table->supports)
        cell.table->supports[cell.point].waits = cell.bit;
    if (cell.kind == CELL_DATA)
        PUSH(attempt->arena, &attempt->data, cell);
    else
        PUSH(attempt->arena, &attempt->shape, cell);
    attempt->roots_left += cell.kind == CELL_ROOT && (cell.preferred & attempt->recursive);
}

/* Opens the points of ghost state, for objects and for the numbers that are drawn. A relation has
 * too many to spend any on the spare objects. */
static void open_points(PartialHeap *attempt, Cell cell, Value *arguments, size_t given)
{
    if (given == cell.table->arity) {
        if (cell.range != JAVA_GHOST || given == 0 || attempt->data.count < GHOST_POINT_LIMIT)
            open_cell(attempt, cell, arguments);
        return;
    }
    bool is_object = cell.table->is_object >> given & 1;
    ObjectSet usable =
        cell.table->arity > 2 ? attempt->unused | attempt->allocated | object_bit(0) : UINT64_MAX;
    Value last = is_object ? (Value)attempt->heap->structure->objects - 1 : attempt->mood.high;
    for (Value value = is_object ? 0 : attempt->mood.low; value <= last; value++) {
        arguments[given] = value;
        if (!is_object || (usable & object_bit(value)))
            open_points(attempt, cell, arguments, given + 1);
    }
}

static void open_variable(PartialHeap *attempt, Symbol *symbol, const JavaType *type)
{
    Cell cell = pattern(attempt, symbol, type, CELL_ROOT);
    Value arguments[CONSTRAINT_VARIABLES + 1] = {0};
    if (cell.type != TYPE_PAIR && cell.table->arity < COUNT_OF(arguments))
        open_points(attempt, cell, arguments, 0);
}

static CellKind link_kind(const PartialHeap *attempt, const Field *field)
{
    SymbolList backbone = attempt->generator->backbone;
    if (symbol_listed(backbone, field->symbol) || field->type->class != field->owner)
        return CELL_LINK;
    for (size_t i = 0; i < backbone.count; i++) {
        const Field *other = field_of(attempt->heap->vocabulary->specifications, backbone.items[i]);
        if (other && other->owner == field->owner)
            return CELL_CROSS_LINK;
    }
    return CELL_LINK;
}

/* Only references are fixed at null, at unallocated objects and at those of other classes. */
static void open_field(PartialHeap *attempt, const Field *field, Value constructed)
{
    Cell cell = pattern(attempt, field->symbol, field->type, link_kind(attempt, field));
    Value arguments[CONSTRAINT_VARIABLES + 1] = {0};
    if (cell.type == TYPE_PAIR || cell.table->arity >= COUNT_OF(arguments))
        return;
    Value objects = (Value)attempt->heap->structure->objects;
    for (Value i = 1; i <= objects; i++) {
        /* Ghost state is often defined from that of the objects further on. */
        Value object = field->type->kind == JAVA_GHOST ? (objects + 1 - i) % objects : i % objects;
        bool is_own = heap_has_field(attempt->heap, object, field);
        bool is_real = is_own && ((attempt->unused | attempt->allocated) & object_bit(object));
        bool is_ordinal =
            is_real && field->owner->is_library && attempt->heap->sorts[object]->class->is_enum;
        bool is_crowded = objects > FEW_OBJECTS && !cell.is_constrained && !is_own;
        bool is_needless = object != 0 && !is_real && (cell.table->arity > 2 || is_crowded);
        if (is_ordinal || is_needless || (is_own && object == constructed) ||
            (cell.kind != CELL_DATA && !is_real))
            continue;
        cell.owner = object;
        arguments[0] = object;
        open_points(attempt, cell, arguments, 1);
    }
}

static void open_array(PartialHeap *attempt, Value array)
{
    const Program *program = attempt->heap->vocabulary->program;
    const JavaType *element = attempt->heap->sorts[array]->element;
    Cell length = pattern(attempt, program->length, &(JavaType){.kind = JAVA_INT}, CELL_LENGTH);
    Cell slot = pattern(attempt, program_elements(program, element), element, CELL_LINK);
    length.kind = CELL_LENGTH;
    length.owner = slot.owner = array;
    length.is_constrained |= slot.is_constrained;
    interpretation_make_partial(attempt->arena, length.table);
    open_cell(attempt, length, &array);
    slot.table->lengths = length.table;
    /* A slot gets its point when its array gets a length that has it. */
    slot.is_open = false;
    slot.point = SIZE_MAX;
    for (slot.slot = 0; slot.slot < SLOT_CELLS; slot.slot++) {
        slot.bit = (uint64_t)1 << (attempt->shape.count + attempt->data.count) % 64;
        if (slot.kind == CELL_DATA)
            PUSH(attempt->arena, &attempt->data, slot);
        else
            PUSH(attempt->arena, &attempt->shape, slot);
    }
}

static void open_fields(PartialHeap *attempt, bool are_ghost, Value constructed)
{
    const RunSlice *vocabulary = attempt->heap->vocabulary;
    const Method *method = vocabulary->method;
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        const Field *field = vocabulary->fields.items[i];
        if ((field->type->kind == JAVA_GHOST) == are_ghost && !field->is_static)
            open_field(attempt, field, constructed);
    }
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        const Field *field = vocabulary->fields.items[i];
        bool is_initial = field->is_enum_constant ||
                          (method->kind == METHOD_INITIALISER && field->owner == method->owner);
        if ((field->type->kind == JAVA_GHOST) == are_ghost && field->is_static && !is_initial)
            open_variable(attempt, field->symbol, field->type);
    }
}

static void open_receiver(PartialHeap *attempt)
{
    Method *method = attempt->heap->vocabulary->method;
    open_variable(attempt, method->self->symbol, method->self->type);
    Cell *self = &attempt->shape.items[attempt->shape.count - 1];
    self->permitted &= ~object_bit(0);
    self->preferred = self->permitted;
}

static void open_allocation(PartialHeap *attempt)
{
    Symbol *alloc = attempt->heap->vocabulary->program->alloc;
    Cell cell = pattern(attempt, alloc, &(JavaType){.kind = JAVA_BOOLEAN}, CELL_ALLOCATED);
    cell.kind = CELL_ALLOCATED;
    interpretation_make_partial(attempt->arena, cell.table);
    for (ObjectSet rest = attempt->unused; rest;) {
        cell.owner = objects_take(&rest);
        open_cell(attempt, cell, &cell.owner);
    }
    for (size_t i = 0; i < attempt->shape.count; i++)
        if (attempt->shape.items[i].kind == CELL_ALLOCATED)
            attempt->allocation[attempt->shape.items[i].owner] = &attempt->shape.items[i];
}

/* The objects of an enum are its constants, in order. */
static void settle_constants(PartialHeap *attempt, const RunType *sort)
{
    Heap *heap = attempt->heap;
    FieldList fields = sort->class->fields;
    size_t next = 0;
    Value ordinal = 0;
    for (ObjectSet rest = attempt->unused; rest;) {
        Value object = objects_take(&rest);
        if (heap->sorts[object] != sort)
            continue;
        while (!fields.items[next]->is_enum_constant)
            next++;
        state_set_variable(heap->structure, fields.items[next++]->symbol, object);
        state_set_field(heap->structure, sort->class->super->fields.items[0]->symbol, object,
                        ordinal++);
        state_set_field(heap->structure, heap->vocabulary->program->alloc, object, true);
        attempt->unused &= ~object_bit(object);
        attempt->allocated |= object_bit(object);
    }
}

bool cell_is_like_variable(const PartialHeap *attempt, const Cell *cell)
{
    return cell->table->arity == 0 ||
           (cell->slot < 0 && !(attempt->recursive & object_bit(cell->owner)));
}

/* A count that comes after the slots that it counts is seldom large. */
static void put_counts_first(PartialHeap *attempt)
{
    Cell *cells = attempt->data.items;
    for (size_t i = 0, counts = 0; i < attempt->data.count; i++) {
        Cell cell = cells[i];
        if (cell.type != TYPE_INT || !cell.is_constrained || !cell_is_like_variable(attempt, &cell))
            continue;
        memmove(cells + counts + 1, cells + counts, (i - counts) * sizeof cell);
        cells[counts++] = cell;
    }
}

bool partial_heap_lay_out(PartialHeap *attempt)
{
    Heap *heap = attempt->heap;
    const Method *method = heap->vocabulary->method;
    Value constructed = 0;
    size_t objects = choose_objects(attempt, &constructed);
    if (objects == 0)
        return false;
    heap_initialise(heap, attempt->arena, objects);
    for (size_t i = 0; i < heap->vocabulary->sorts.count; i++)
        if (sort_is_constants(heap->vocabulary, heap->vocabulary->sorts.items[i]))
            settle_constants(attempt, heap->vocabulary->sorts.items[i]);
    if (constructed) {
        state_set_variable(heap->structure, method->self->symbol, constructed);
        state_set_field(heap->structure, heap->vocabulary->program->alloc, constructed, true);
    } else if (method->self) {
        open_receiver(attempt);
    }
    for (ObjectSet rest = attempt->unused; rest;) {
        Value object = objects_take(&rest);
        if (heap->sorts[object]->element)
            open_array(attempt, object);
    }
    open_fields(attempt, false, constructed);
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol)
            open_variable(attempt, method->parameters.items[i]->symbol,
                          method->parameters.items[i]->type);
    open_fields(attempt, true, constructed);
    open_allocation(attempt);
    if (attempt->mood.counts_first)
        put_counts_first(attempt);
    heap->structure->is_partial = true;
    heap->structure->generation++;
    return true;
}
