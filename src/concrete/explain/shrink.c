#include "concrete/explain/shrink.h"

#include <string.h>

enum { TRIAL_LIMIT = 2500, FRESH_ATTEMPTS = 120, SMALL_NUMBERS = 4, NEGATIVE_WEIGHT = 8 };

/* Compared in this order. */
typedef struct {
    size_t oddities; /* objects of the program in places that are declared as Object */
    size_t objects;
    size_t slots;
    size_t links;
    double numbers;
} Measure;

typedef struct {
    Explorer *explorer;
    const Program *program;
    const Heap *best;
    Measure measure;
    ObligationKind kind;
    Span span;
    const char *text;
    size_t trials;
    Arena *scratch; /* of the candidate that is being made */
} Shrinker;

static TypeKind value_kind(const Interpretation *table)
{
    Type type = table->symbol->type;
    while (type->kind == TYPE_FUNCTION)
        type = type->second;
    return type->kind == TYPE_SET ? TYPE_BOOL : type->kind;
}

/* Whether its points can be made 0 without harm to what every state must meet. The one field of
 * an abstract library class is the ordinal of an enum constant. */
static bool is_free(const Heap *heap, const Interpretation *table)
{
    const Method *method = heap->slice->method;
    const Field *field = field_of(heap->slice->specifications, table->symbol);
    return !table->symbol->is_rigid && table->symbol != heap->slice->program->alloc &&
           !(method->self && table->symbol == method->self->symbol) &&
           !(field && (field->is_enum_constant ||
                       (field->owner->is_library && field->is_final && field->owner->is_abstract)));
}

static Measure measure_of(const Heap *heap)
{
    const Structure *state = heap->structure;
    Measure measure = {.objects = objects_count(heap_allocated(heap, state))};
    for (ObjectSet rest = heap_allocated(heap, state); rest;)
        measure.slots +=
            (size_t)state_field(state, heap->slice->program->length, objects_take(&rest));
    for (size_t i = 0; i < state->interpretations.count; i++) {
        const Interpretation *table = state->interpretations.items[i];
        const JavaType *type =
            run_slice_declared_type(heap->slice, heap->slice->method, table->symbol);
        bool holds_anything =
            type && type->kind == JAVA_CLASS && type->class == heap->slice->program->object;
        size_t count = is_free(heap, table) ? table->count : 0;
        for (size_t point = 0; point < count; point++) {
            double value = (double)table->values[point];
            measure.oddities +=
                holds_anything && value != 0 && heap->sorts[table->values[point]]->index != 0;
            if (value_kind(table) == TYPE_OBJECT)
                measure.links += value != 0;
            else
                measure.numbers += value < 0 ? -value * NEGATIVE_WEIGHT : value;
        }
    }
    return measure;
}

static bool is_smaller(Measure left, Measure right)
{
    if (left.oddities != right.oddities)
        return left.oddities < right.oddities;
    if (left.objects != right.objects)
        return left.objects < right.objects;
    if (left.slots != right.slots)
        return left.slots < right.slots;
    if (left.links != right.links)
        return left.links < right.links;
    return left.numbers < right.numbers;
}

static bool is_same_failure(const Shrinker *shrinker, const Obligation *obligation)
{
    return obligation->kind == shrinker->kind && span_equal(obligation->span, shrinker->span) &&
           strcmp(obligation->text, shrinker->text) == 0;
}

static bool has_time(const Shrinker *shrinker)
{
    return shrinker->trials < TRIAL_LIMIT && !work_is_late(shrinker->explorer->work);
}

static Heap *begin_trial(Shrinker *shrinker)
{
    shrinker->scratch = arena_new();
    return heap_copy(shrinker->scratch, shrinker->best);
}

/* Whether the candidate, which may be NULL, has become the best. */
static bool end_trial(Shrinker *shrinker, Heap *candidate)
{
    Run run;
    bool is_better =
        candidate && has_time(shrinker) && is_smaller(measure_of(candidate), shrinker->measure);
    if (is_better) {
        candidate->structure->generation++;
        shrinker->trials++;
        is_better =
            explorer_confirm(shrinker->explorer, shrinker->scratch, candidate, false, &run) &&
            is_same_failure(shrinker, run.failure.obligation);
    }
    if (is_better) {
        shrinker->best = heap_copy(shrinker->explorer->arena, run.start);
        shrinker->measure = measure_of(candidate);
    }
    arena_free(shrinker->scratch);
    return is_better;
}

/* What a reference to `object` becomes: what the same field holds there, or else `heir` does. */
static Value bypass(const Heap *heap, const Interpretation *table, Value object, const Field *heir)
{
    const Field *own = field_of(heap->slice->specifications, table->symbol);
    if (heir && own && heap_has_field(heap, object, own) && java_is_reference(own->type))
        heir = own;
    Value successor = heir ? state_field(heap->structure, heir->symbol, object) : 0;
    return successor != object && heap->sorts[successor] == heap->sorts[object] ? successor : 0;
}

static bool drop_object(Shrinker *shrinker, Value object, const Field *heir)
{
    Heap *heap = begin_trial(shrinker);
    Structure *state = heap->structure;
    for (size_t i = 0; i < state->interpretations.count; i++) {
        Interpretation *table = state->interpretations.items[i];
        Value *arguments = NEW_ARRAY(shrinker->scratch, Value, table->arity);
        for (size_t point = 0; table->symbol->kind != SYMBOL_CLASS && point < table->count;
             point++) {
            if (table->values[point] == 0)
                continue;
            if (value_kind(table) == TYPE_OBJECT && table->values[point] == object)
                table->values[point] = bypass(shrinker->best, table, object, heir);
            interpretation_arguments(state, table, point, arguments);
            for (size_t j = 0; j < table->arity && j < 64; j++)
                if ((table->is_object >> j & 1) && arguments[j] == object)
                    table->values[point] = 0;
        }
    }
    return end_trial(shrinker, heap);
}

static void drop_objects(Shrinker *shrinker)
{
    const RunSlice *slice = shrinker->best->slice;
    const Variable *self = slice->method->self;
    ObjectSet rest = heap_allocated(shrinker->best, shrinker->best->structure);
    rest &= self ? ~object_bit(state_variable(shrinker->best->structure, self->symbol)) : rest;
    while (rest) {
        Value object = objects_take(&rest);
        if (sort_is_constants(slice, shrinker->best->sorts[object]))
            continue;
        bool is_dropped = drop_object(shrinker, object, NULL);
        for (size_t i = 0; !is_dropped && i < slice->fields.count; i++) {
            const Field *field = slice->fields.items[i];
            if (java_is_reference(field->type) && heap_has_field(shrinker->best, object, field))
                is_dropped = drop_object(shrinker, object, field);
        }
    }
}

/* Lowers by one each number outside arrays that is above `index` and at most `length`. */
static void lower_counters(Heap *heap, Value index, Value length)
{
    for (size_t i = 0; i < heap->structure->interpretations.count; i++) {
        Interpretation *table = heap->structure->interpretations.items[i];
        bool has_counters = is_free(heap, table) && table->stride && value_kind(table) == TYPE_INT;
        for (size_t point = 0; has_counters && point < table->count; point++)
            table->values[point] -= table->values[point] > index && table->values[point] <= length;
    }
}

static bool drop_slots(Shrinker *shrinker, Value array, Value index, Value count,
                       bool with_counters)
{
    Heap *heap = begin_trial(shrinker);
    Structure *state = heap->structure;
    Value length = state_field(state, shrinker->program->length, array);
    Interpretation *slots =
        structure_declare(state, program_elements(shrinker->program, heap->sorts[array]->element));
    for (size_t point = 0; point < slots->count; point++) {
        const Value *place = slots->arguments + 2 * point;
        if (place[0] == array && place[1] >= index)
            slots->values[point] =
                heap_slot(heap, shrinker->best->structure, array, place[1] + count);
    }
    state_set_field(state, shrinker->program->length, array, length - count);
    if (with_counters)
        lower_counters(heap, index, length);
    return end_trial(shrinker, heap);
}

static void shorten_array(Shrinker *shrinker, Value array)
{
    Value length = state_field(shrinker->best->structure, shrinker->program->length, array);
    while (length > SMALL_NUMBERS &&
           drop_slots(shrinker, array, length - length / 2, length / 2, false))
        length -= length / 2;
    for (Value index = length - 1; index >= 0 && has_time(shrinker); index--)
        if (!drop_slots(shrinker, array, index, 1, false))
            drop_slots(shrinker, array, index, 1, true);
}

/* How many different numbers of the heap are below `number`. */
static Value rank_of(ValueList numbers, Value number)
{
    Value rank = 0;
    for (size_t i = 0; i < numbers.count; i++)
        rank += numbers.items[i] < number;
    return rank;
}

static void add_number(Arena *arena, ValueList *numbers, Value number)
{
    for (size_t i = 0; i < numbers->count; i++)
        if (numbers->items[i] == number)
            return;
    PUSH(arena, numbers, number);
}

/* A smaller rank is no simpler a number. */
static bool is_floating(const Heap *heap, const Interpretation *table, const Value *arguments)
{
    const JavaType *type =
        table->symbol->kind == SYMBOL_ELEMENTS
            ? heap->sorts[arguments[0]]->element
            : run_slice_declared_type(heap->slice, heap->slice->method, table->symbol);
    return type && type->kind == JAVA_FLOATING;
}

/* The numbers of variables and allocated objects, in place. */
typedef VECTOR(Value *) Places;

static Places number_places(Arena *arena, Heap *heap)
{
    Places places = {0};
    const Structure *state = heap->structure;
    ObjectSet allocated = heap_allocated(heap, state);
    for (size_t i = 0; i < state->interpretations.count; i++) {
        const Interpretation *table = state->interpretations.items[i];
        Value *arguments = NEW_ARRAY(arena, Value, table->arity);
        for (size_t point = 0; point < table->count; point++) {
            if (!is_free(heap, table) || value_kind(table) != TYPE_INT ||
                !interpretation_arguments(state, table, point, arguments) ||
                ((table->is_object & 1) && !(allocated & object_bit(arguments[0]))))
                continue;
            if (is_floating(heap, table, arguments))
                continue;
            if (table->symbol->kind != SYMBOL_ELEMENTS ||
                arguments[1] < state_field(state, heap->slice->program->length, arguments[0]))
                PUSH(arena, &places, &table->values[point]);
        }
    }
    return places;
}

static ValueList numbers_in(Arena *arena, Places places)
{
    ValueList numbers = {0};
    for (size_t i = 0; i < places.count; i++)
        add_number(arena, &numbers, *places.items[i]);
    return numbers;
}

static void rank_numbers(Shrinker *shrinker)
{
    Heap *heap = begin_trial(shrinker);
    Places places = number_places(shrinker->scratch, heap);
    ValueList numbers = numbers_in(shrinker->scratch, places);
    for (size_t i = 0; i < places.count; i++)
        *places.items[i] = rank_of(numbers, *places.items[i]);
    end_trial(shrinker, numbers.count <= INT8_MAX ? heap : NULL);
}

/* Replaces the number at one place, there alone or wherever it occurs. */
static bool replace_number(Shrinker *shrinker, size_t place, bool everywhere, Value step)
{
    Heap *heap = begin_trial(shrinker);
    Places places = number_places(shrinker->scratch, heap);
    Value number = place < places.count ? *places.items[place] : 0;
    /* A positive step is a small number to jump to; a negative one, a share to take off. */
    Value smaller =
        step >= 0 ? step : number - number / ((Value)1 << -step) - (number > 0) + (number < 0);
    for (size_t i = 0; number != 0 && i < places.count; i++)
        if (i == place || (everywhere && *places.items[i] == number))
            *places.items[i] = smaller;
    return end_trial(shrinker, heap);
}

static void lower_number(Shrinker *shrinker, size_t place, bool everywhere)
{
    for (Value small = 0; small < SMALL_NUMBERS; small++)
        if (replace_number(shrinker, place, everywhere, small))
            return;
    for (Value share = 1; share < 40; share += share < 4 ? 1 : share / 2)
        while (replace_number(shrinker, place, everywhere, -share))
            continue;
}

static void lower_numbers(Shrinker *shrinker)
{
    rank_numbers(shrinker);
    Heap *heap = begin_trial(shrinker);
    size_t count = number_places(shrinker->scratch, heap).count;
    end_trial(shrinker, NULL);
    for (size_t i = 0; i < 2 * count && has_time(shrinker); i++)
        lower_number(shrinker, i % count, i < count);
}

static void clear_points(Shrinker *shrinker)
{
    for (size_t i = 0; i < shrinker->best->structure->interpretations.count; i++) {
        for (size_t point = 0; has_time(shrinker); point++) {
            const Interpretation *table = shrinker->best->structure->interpretations.items[i];
            if (point >= table->count || !is_free(shrinker->best, table))
                break;
            if (table->values[point] == 0)
                continue;
            Heap *heap = begin_trial(shrinker);
            heap->structure->interpretations.items[i]->values[point] = 0;
            end_trial(shrinker, heap);
        }
    }
}

static void edit(Shrinker *shrinker)
{
    Measure before;
    do {
        before = shrinker->measure;
        drop_objects(shrinker);
        for (ObjectSet rest = heap_allocated(shrinker->best, shrinker->best->structure); rest;) {
            Value object = objects_take(&rest);
            if (shrinker->best->sorts[object]->element)
                shorten_array(shrinker, object);
        }
        clear_points(shrinker);
        lower_numbers(shrinker);
    } while (is_smaller(shrinker->measure, before));
}

/* Where invariants tie the objects together, no small edit keeps them; a new start state does. */
static void start_afresh(Shrinker *shrinker)
{
    for (size_t i = 0; i < FRESH_ATTEMPTS && has_time(shrinker); i++) {
        size_t size = shrinker->measure.objects + shrinker->measure.slots;
        size_t effort = 0;
        if (size < 2)
            return;
        size = size - 1 - i % (size < 4 ? size : 4);
        shrinker->scratch = arena_new();
        end_trial(shrinker, generator_attempt(shrinker->explorer->generator, shrinker->scratch,
                                              (Wish){.size = size < 8 ? size : i % 8}, &effort));
    }
}

const Heap *shrink(Explorer *explorer, const Heap *failing)
{
    Run run;
    if (!explorer_confirm(explorer, explorer->arena, failing, false, &run))
        return failing;
    const Obligation *obligation = run.failure.obligation;
    Shrinker shrinker = {
        explorer,         explorer->slice->program, failing,          measure_of(failing),
        obligation->kind, obligation->span,         obligation->text, .trials = 0};
    edit(&shrinker);
    const Heap *edited = shrinker.best;
    start_afresh(&shrinker);
    if (shrinker.best != edited)
        edit(&shrinker);
    return shrinker.best;
}
