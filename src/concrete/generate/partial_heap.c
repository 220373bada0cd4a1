#include "concrete/generate/partial_heap.h"

#include "ir/effects/footprint.h"
#include "ir/hierarchy.h"

#include <string.h>

enum { START_OBJECT_LIMIT = 44, GHOST_POINT_LIMIT = 1024, FEW_OBJECTS = 20 };

static bool is_home(const RunSlice *slice, const RunType *sort, const JavaType *type)
{
    if (type->kind == JAVA_CLASS && type->class == slice->program->object)
        return sort->index == 0;
    if (type->kind == JAVA_ARRAY)
        return sort == run_slice_sort(slice, type);
    return sort_is_instance(sort, type);
}

/* How many places may want an object of a sort for themselves. */
typedef struct {
    size_t single; /* variables, and fields of objects of which there are few */
    bool has_many; /* slots, and fields of nodes */
} Demand;

static Demand demand_for(const RunSlice *slice, const RunType *sort)
{
    const Method *method = slice->method;
    Demand demand = {method->self && is_home(slice, sort, method->self->type), false};
    for (size_t i = 0; i < method->parameters.count; i++)
        demand.single += is_home(slice, sort, method->parameters.items[i]->type);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (!is_home(slice, sort, field->type))
            continue;
        JavaType owner = {.kind = JAVA_CLASS, .class = field->owner};
        bool in_node = !field->is_static && run_slice_sort(slice, &owner)->is_recursive;
        demand.has_many |= in_node;
        demand.single += !in_node;
    }
    for (size_t i = 0; i < slice->sorts.count; i++) {
        const RunType *array = slice->sorts.items[i];
        demand.has_many |=
            array->can_start && array->element && is_home(slice, sort, array->element);
    }
    return demand;
}

static size_t constants_in(const Program *program, const Class *class)
{
    FieldList fields = class_enum(class)->fields;
    size_t count = 0;
    for (size_t i = 0; i < fields.count; i++)
        count += constant_has_class(program, fields.items[i], class);
    return count;
}

static size_t inherited_count(PartialHeap *partial, const RunType *sort)
{
    const Heap *parent = partial->parent;
    size_t count = 0;
    for (ObjectSet rest = heap_allocated(parent, parent->structure); rest;)
        count += parent->sorts[objects_take(&rest)] == sort;
    size_t more = (size_t)(sort->is_recursive && partial->mood.mutation == MUTATION_GROW) +
                  random_below(&partial->generator->random, 2);
    return count >= LARGEST_DESCENDANT ? count : count + more;
}

static size_t draw_count(PartialHeap *partial, const RunType *sort, bool is_first_recursive)
{
    Random *random = &partial->generator->random;
    size_t size = partial->size;
    const Method *method = partial->heap->slice->method;
    if (!sort->can_start || (method->kind == METHOD_INITIALISER &&
                             (size == 0 || class_is_subtype(sort->class, method->owner))))
        return 0;
    if (sort_is_constants(partial->heap->slice, sort))
        return constants_in(partial->heap->slice->program, sort->class);
    if (partial->parent)
        return inherited_count(partial, sort);
    Demand demand = demand_for(partial->heap->slice, sort);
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

/* Of an abstract class, it is one of the subclasses. */
static const RunType *draw_constructed(PartialHeap *partial)
{
    const RunSlice *slice = partial->heap->slice;
    ClassList classes = constructed_classes(slice->specifications, slice->method);
    size_t choice =
        classes.count > 1 ? random_below(&partial->generator->random, classes.count) : 0;
    const RunType *sort =
        run_slice_sort(slice, &(JavaType){JAVA_CLASS, .class = classes.items[choice]});
    return sort->index ? sort
                       : run_slice_sort(slice, &(JavaType){JAVA_CLASS, .class = classes.items[0]});
}

/* Numbers the objects that may be allocated, then a constructor's `this`, then the spare ones. */
static size_t choose_objects(PartialHeap *partial, Value *constructed)
{
    Heap *heap = partial->heap;
    const RunSlice *slice = heap->slice;
    size_t sorts = slice->sorts.count;
    size_t objects = 1;
    size_t first = random_below(&partial->generator->random, sorts);
    for (size_t i = 0; i < sorts; i++) {
        const RunType *sort = slice->sorts.items[(first + i) % sorts];
        size_t count = draw_count(partial, sort, partial->recursive == 0);
        for (; count > 0 && objects + sorts < START_OBJECT_LIMIT; count--) {
            partial->unused |= object_bit((Value)objects);
            partial->recursive |= sort->is_recursive ? object_bit((Value)objects) : 0;
            heap->sorts[objects++] = sort;
        }
    }
    if (slice->method->kind == METHOD_CONSTRUCTOR) {
        *constructed = (Value)objects;
        heap->sorts[objects++] = draw_constructed(partial);
    }
    for (size_t i = 0; i < sorts; i++) {
        if (objects == STRUCTURE_OBJECT_LIMIT)
            return 0;
        if (slice->sorts.items[i]->has_spare)
            heap->sorts[objects++] = slice->sorts.items[i];
    }
    return objects;
}

static void set_references(const PartialHeap *partial, Cell *cell, const JavaType *type)
{
    const Heap *heap = partial->heap;
    cell->permitted = object_bit(0);
    for (ObjectSet rest = partial->unused | partial->allocated; rest;) {
        Value object = objects_take(&rest);
        bool is_preferred = is_home(heap->slice, heap->sorts[object], type);
        cell->preferred |= is_preferred ? object_bit(object) : 0;
        if (is_preferred || (type->kind == JAVA_CLASS && heap_is_instance(heap, object, type)))
            cell->permitted |= object_bit(object);
    }
}

/* A cell like those of `symbol`, but for its place. */
static Cell pattern(PartialHeap *partial, Symbol *symbol, const JavaType *type, CellKind kind)
{
    Type result = symbol->type;
    while (result->kind == TYPE_FUNCTION)
        result = result->second;
    Cell cell = {.kind = java_is_reference(type) ? kind : CELL_DATA,
                 .table = structure_declare(partial->heap->structure, symbol),
                 .is_open = true,
                 .is_constrained = symbol_listed(partial->generator->constrained, symbol),
                 .type = result->kind == TYPE_SET ? TYPE_BOOL : result->kind,
                 .range = type->kind,
                 .slot = -1};
    if (java_is_reference(type))
        set_references(partial, &cell, type);
    if (cell.is_constrained)
        interpretation_make_partial(partial->arena, cell.table);
    return cell;
}

static void open_cell(PartialHeap *partial, Cell cell, const Value *arguments)
{
    cell.point = interpretation_point(partial->arena, cell.table, arguments);
    cell.bit = (uint64_t)1 << (partial->shape.count + partial->data.count) % 64;
    if (cell.table->supports)
        cell.table->supports[cell.point].waits = cell.bit;
    if (cell.kind == CELL_DATA)
        PUSH(partial->arena, &partial->data, cell);
    else
        PUSH(partial->arena, &partial->shape, cell);
    partial->roots_left += cell.kind == CELL_ROOT && (cell.preferred & partial->recursive);
}

/* Opens the points of ghost state, for objects and for the numbers that are drawn. A relation has
 * too many to spend any on the spare objects. */
static void open_points(PartialHeap *partial, Cell cell, Value *arguments, size_t given)
{
    if (given == cell.table->arity) {
        if (cell.range != JAVA_GHOST || given == 0 || partial->data.count < GHOST_POINT_LIMIT)
            open_cell(partial, cell, arguments);
        return;
    }
    bool is_object = cell.table->is_object >> given & 1;
    ObjectSet usable =
        cell.table->arity > 2 ? partial->unused | partial->allocated | object_bit(0) : UINT64_MAX;
    Value last = is_object ? (Value)partial->heap->structure->objects - 1 : partial->mood.high;
    for (Value value = is_object ? 0 : partial->mood.low; value <= last; value++) {
        arguments[given] = value;
        if (!is_object || (usable & object_bit(value)))
            open_points(partial, cell, arguments, given + 1);
    }
}

static void open_variable(PartialHeap *partial, Symbol *symbol, const JavaType *type)
{
    Cell cell = pattern(partial, symbol, type, CELL_ROOT);
    Value arguments[CONSTRAINT_VARIABLES + 1] = {0};
    if (cell.type != TYPE_PAIR && cell.table->arity < COUNT_OF(arguments))
        open_points(partial, cell, arguments, 0);
}

static CellKind link_kind(const PartialHeap *partial, const Field *field)
{
    SymbolList backbone = partial->generator->backbone;
    if (symbol_listed(backbone, field->symbol) || field->type->class != field->owner)
        return CELL_LINK;
    for (size_t i = 0; i < backbone.count; i++) {
        const Field *other = field_of(partial->heap->slice->specifications, backbone.items[i]);
        if (other && other->owner == field->owner)
            return CELL_CROSS_LINK;
    }
    return CELL_LINK;
}

/* Only references are fixed at null, at unallocated objects and at those of other classes. */
static void open_field(PartialHeap *partial, const Field *field, Value constructed)
{
    Cell cell = pattern(partial, field->symbol, field->type, link_kind(partial, field));
    Value arguments[CONSTRAINT_VARIABLES + 1] = {0};
    if (cell.type == TYPE_PAIR || cell.table->arity >= COUNT_OF(arguments))
        return;
    Value objects = (Value)partial->heap->structure->objects;
    for (Value i = 1; i <= objects; i++) {
        /* Ghost state is often defined from that of the objects further on. */
        Value object = field->type->kind == JAVA_GHOST ? (objects + 1 - i) % objects : i % objects;
        bool is_own = heap_has_field(partial->heap, object, field);
        bool is_real = is_own && ((partial->unused | partial->allocated) & object_bit(object));
        bool is_ordinal =
            is_real && field->owner->is_library && class_enum(partial->heap->sorts[object]->class);
        bool is_crowded = objects > FEW_OBJECTS && !cell.is_constrained && !is_own;
        bool is_needless = object != 0 && !is_real && (cell.table->arity > 2 || is_crowded);
        if (is_ordinal || is_needless || (is_own && object == constructed) ||
            (cell.kind != CELL_DATA && !is_real))
            continue;
        cell.owner = object;
        arguments[0] = object;
        open_points(partial, cell, arguments, 1);
    }
}

static void open_array(PartialHeap *partial, Value array)
{
    const Program *program = partial->heap->slice->program;
    const JavaType *element = partial->heap->sorts[array]->element;
    Cell length = pattern(partial, program->length, &(JavaType){.kind = JAVA_INT}, CELL_LENGTH);
    Cell slot = pattern(partial, program_elements(program, element), element, CELL_LINK);
    length.kind = CELL_LENGTH;
    length.owner = slot.owner = array;
    length.is_constrained |= slot.is_constrained;
    interpretation_make_partial(partial->arena, length.table);
    open_cell(partial, length, &array);
    slot.table->lengths = length.table;
    /* A slot gets its point when its array gets a length that has it. */
    slot.is_open = false;
    slot.point = SIZE_MAX;
    for (slot.slot = 0; slot.slot < SLOT_CELLS || slot.slot <= (Value)partial->size; slot.slot++) {
        slot.bit = (uint64_t)1 << (partial->shape.count + partial->data.count) % 64;
        if (slot.kind == CELL_DATA)
            PUSH(partial->arena, &partial->data, slot);
        else
            PUSH(partial->arena, &partial->shape, slot);
    }
}

static void open_fields(PartialHeap *partial, bool are_ghost, Value constructed)
{
    const RunSlice *slice = partial->heap->slice;
    const Method *method = slice->method;
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if ((field->type->kind == JAVA_GHOST) == are_ghost && !field->is_static)
            open_field(partial, field, constructed);
    }
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        bool is_initial = field->is_enum_constant ||
                          (method->kind == METHOD_INITIALISER && field->owner == method->owner);
        if ((field->type->kind == JAVA_GHOST) == are_ghost && field->is_static && !is_initial)
            open_variable(partial, field->symbol, field->type);
    }
}

/* Where it is overridden, only `super` leads to it. */
static bool may_run_on(Specifications *specifications, Method *method, Class *class)
{
    if (!method->overriders.count || !class_is_subtype(class, method->owner) ||
        method_dispatch(class, method) == method)
        return true;
    for (; class && class != method->owner; class = class->super)
        for (size_t i = 0; i < class->methods.count; i++) {
            ExpressionList calls = method_footprint(specifications, class->methods.items[i])->calls;
            for (size_t j = 0; j < calls.count; j++)
                if (calls.items[j]->method == method && !calls.items[j]->is_virtual)
                    return true;
        }
    return false;
}

static void open_receiver(PartialHeap *partial)
{
    const Heap *heap = partial->heap;
    Method *method = heap->slice->method;
    open_variable(partial, method->self->symbol, method->self->type);
    Cell *self = &partial->shape.items[partial->shape.count - 1];
    self->permitted &= ~object_bit(0);
    for (ObjectSet rest = self->permitted; rest;) {
        Value object = objects_take(&rest);
        if (!may_run_on(heap->slice->specifications, method, heap->sorts[object]->class))
            self->permitted &= ~object_bit(object);
    }
    self->preferred = self->permitted;
}

static void open_allocation(PartialHeap *partial)
{
    Symbol *alloc = partial->heap->slice->program->alloc;
    Cell cell = pattern(partial, alloc, &(JavaType){.kind = JAVA_BOOLEAN}, CELL_ALLOCATED);
    cell.kind = CELL_ALLOCATED;
    interpretation_make_partial(partial->arena, cell.table);
    for (ObjectSet rest = partial->unused; rest;) {
        cell.owner = objects_take(&rest);
        open_cell(partial, cell, &cell.owner);
    }
    for (size_t i = 0; i < partial->shape.count; i++)
        if (partial->shape.items[i].kind == CELL_ALLOCATED)
            partial->allocation[partial->shape.items[i].owner] = &partial->shape.items[i];
}

/* The objects of an enum are its constants, in order. */
static void settle_constants(PartialHeap *partial, const RunType *sort)
{
    Heap *heap = partial->heap;
    const Class *class = class_enum(sort->class);
    size_t next = 0; /* the constants are the first fields */
    for (ObjectSet rest = partial->unused; rest;) {
        Value object = objects_take(&rest);
        if (heap->sorts[object] != sort)
            continue;
        while (!constant_has_class(heap->slice->program, class->fields.items[next], sort->class))
            next++;
        state_set_variable(heap->structure, class->fields.items[next]->symbol, object);
        state_set_field(heap->structure, class->super->fields.items[0]->symbol, object,
                        (Value)next++);
        state_set_field(heap->structure, heap->slice->program->alloc, object, true);
        partial->unused &= ~object_bit(object);
        partial->allocated |= object_bit(object);
    }
}

bool cell_is_like_variable(const PartialHeap *partial, const Cell *cell)
{
    return cell->table->arity == 0 ||
           (cell->slot < 0 && !(partial->recursive & object_bit(cell->owner)));
}

/* A count that comes after the slots that it counts is seldom large. */
static void put_counts_first(PartialHeap *partial)
{
    Cell *cells = partial->data.items;
    for (size_t i = 0, counts = 0; i < partial->data.count; i++) {
        Cell cell = cells[i];
        if (cell.type != TYPE_INT || !cell.is_constrained || !cell_is_like_variable(partial, &cell))
            continue;
        memmove(cells + counts + 1, cells + counts, (i - counts) * sizeof cell);
        cells[counts++] = cell;
    }
}

bool partial_heap_lay_out(PartialHeap *partial)
{
    Heap *heap = partial->heap;
    const Method *method = heap->slice->method;
    Value constructed = 0;
    size_t objects = choose_objects(partial, &constructed);
    if (objects == 0)
        return false;
    heap_initialise(heap, partial->arena, objects);
    for (size_t i = 0; i < heap->slice->sorts.count; i++)
        if (sort_is_constants(heap->slice, heap->slice->sorts.items[i]))
            settle_constants(partial, heap->slice->sorts.items[i]);
    if (constructed) {
        state_set_variable(heap->structure, method->self->symbol, constructed);
        state_set_field(heap->structure, heap->slice->program->alloc, constructed, true);
    } else if (method->self) {
        open_receiver(partial);
    }
    for (ObjectSet rest = partial->unused; rest;) {
        Value object = objects_take(&rest);
        if (heap->sorts[object]->element)
            open_array(partial, object);
    }
    open_fields(partial, false, constructed);
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol)
            open_variable(partial, method->parameters.items[i]->symbol,
                          method->parameters.items[i]->type);
    open_fields(partial, true, constructed);
    open_allocation(partial);
    if (partial->mood.counts_first)
        put_counts_first(partial);
    heap->structure->is_partial = true;
    heap->structure->generation++;
    return true;
}
