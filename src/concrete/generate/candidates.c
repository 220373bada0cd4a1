/* Which values a cell is given, and in which order. The first is drawn cheaply, since most cells
 * take it; the others are listed when it has failed. */
#include "concrete/generate/partial_heap.h"
#include "program/floating.h"

#include <float.h>
#include <math.h>

enum { LENGTH_LIMIT = 1 << 16 };

static size_t pick(Random *random, const size_t *options, size_t count)
{
    return options[random_below(random, count)];
}

Mood mood_draw(Generator *generator, size_t size)
{
    static const size_t aliases[] = {0, 0, 10, 35};
    static const size_t nulls[] = {0, 0, 10, 30};
    static const size_t repeats[] = {0, 0, 10, 25, 50};
    static const size_t trues[] = {15, 50, 50, 85};
    static const size_t garbage[] = {0, 50, 100};
    static const size_t spacings[] = {1, 1, 1, 4, 16};
    Random *random = &generator->random;
    Mood mood = {.alias_percent = pick(random, aliases, COUNT_OF(aliases))};
    mood.null_percent = pick(random, nulls, COUNT_OF(nulls));
    mood.equal_percent = pick(random, repeats, COUNT_OF(repeats));
    mood.true_percent = pick(random, trues, COUNT_OF(trues));
    mood.garbage_percent = pick(random, garbage, COUNT_OF(garbage));
    mood.mutation = random_percent(random, 55)   ? MUTATION_GROW
                    : random_percent(random, 50) ? MUTATION_PARAMETERS
                                                 : MUTATION_ANYWHERE;
    mood.shuns_null = random_percent(random, 50);
    mood.counts_first = random_percent(random, 50);
    mood.low = random_percent(random, 50) ? 0 : -random_between(random, 1, (Value)size / 2 + 2);
    mood.high = random_between(random, 1, (Value)size + 3);
    mood.spacing =
        generator->has_number_sets ? 1 : (Value)pick(random, spacings, COUNT_OF(spacings));
    return mood;
}

static Value any_of(Random *random, ObjectSet objects)
{
    for (size_t skip = random_below(random, objects_count(objects)); skip > 0; skip--)
        objects_take(&objects);
    return objects_take(&objects);
}

/* Of the unused objects, the first of each sort. Those of a sort are numbered in a row. */
static ObjectSet fresh_objects(const PartialHeap *partial)
{
    ObjectSet fresh = 0;
    const RunType *last = NULL;
    for (ObjectSet rest = partial->unused; rest;) {
        Value object = objects_take(&rest);
        fresh |= partial->heap->sorts[object] != last ? object_bit(object) : 0;
        last = partial->heap->sorts[object];
    }
    return fresh;
}

static ObjectSet possible_objects(const PartialHeap *partial, const Cell *cell)
{
    if (cell->kind == CELL_DATA)
        return partial->allocated | object_bit(0);
    if (cell->owner != 0 && !(partial->allocated & object_bit(cell->owner)))
        return object_bit(0);
    return cell->permitted & (partial->allocated | fresh_objects(partial) | object_bit(0));
}

/* A structure starts here: decides how many of the unused nodes it may take. */
static void share_out(PartialHeap *partial, const Cell *cell)
{
    Random *random = &partial->generator->random;
    size_t unused = objects_count(partial->unused & cell->preferred);
    size_t others = partial->roots_left - (cell->kind == CELL_ROOT && partial->roots_left > 0);
    bool is_even = random_percent(random, others > 0 || cell->owner ? 45 : 10);
    partial->to_spare =
        is_even ? random_below(random, unused + 1) : random_below(random, others + 1);
}

static Value draw_object(PartialHeap *partial, const Cell *cell, ObjectSet possible)
{
    Random *random = &partial->generator->random;
    const Mood *mood = &partial->mood;
    bool is_node = cell->preferred & partial->recursive;
    bool in_node = partial->recursive & object_bit(cell->owner);
    if (is_node && !in_node && cell->kind != CELL_CROSS_LINK)
        share_out(partial, cell);
    ObjectSet usual = random_percent(random, 95) ? possible & cell->preferred : possible;
    ObjectSet held = usual & partial->allocated;
    ObjectSet fresh = usual & partial->unused;
    if (cell->kind == CELL_CROSS_LINK || cell->kind == CELL_DATA)
        return any_of(random, !held ? possible : mood->shuns_null ? held : held | object_bit(0));
    if (held && random_percent(random, mood->alias_percent + (cell->kind == CELL_ROOT ? 25 : 0)))
        return any_of(random, held);
    bool is_spent =
        is_node && in_node && objects_count(partial->unused & cell->preferred) <= partial->to_spare;
    size_t null_percent = cell->kind == CELL_ROOT ? 8 : mood->null_percent;
    if (fresh && !is_spent && !random_percent(random, null_percent))
        return any_of(random, fresh);
    if (held && !(is_node && in_node) && !fresh && random_percent(random, 65))
        return any_of(random, held);
    return possible & object_bit(0) ? 0 : any_of(random, possible);
}

static Value near(Value value, Value offset)
{
    Value sum = 0;
    return __builtin_add_overflow(value, offset, &sum) ? value : sum;
}

static Value draw_extreme(Random *random, JavaKind range)
{
    int bits = range == JAVA_BYTE ? 7 : range == JAVA_SHORT ? 15 : range == JAVA_CHAR ? 16 : 31;
    Value largest = range == JAVA_LONG ? INT64_MAX : ((Value)1 << bits) - 1;
    if (random_percent(random, 30))
        return -largest - 1 + random_between(random, 0, 1);
    return largest / random_between(random, 1, 2) - random_between(random, 0, 1);
}

static bool draw_hint(PartialHeap *partial, const Cell *cell, Value *value)
{
    Random *random = &partial->generator->random;
    HintList hints = partial->hints;
    for (size_t i = 0; i < hints.count; i++) {
        if (hints.items[i].symbol == cell->table->symbol && cell->table->arity == 0) {
            *value = hints.items[i].value;
            return random_percent(random, 90);
        }
    }
    if (hints.count == 0 || random_percent(random, 30))
        return false;
    const Hint *hint = &hints.items[random_below(random, hints.count)];
    for (size_t i = 0; i < hints.count && hint->symbol != cell->table->symbol; i++)
        hint = &hints.items[random_below(random, hints.count)];
    *value = hint->value;
    return true;
}

static ValueList latest_numbers(const PartialHeap *partial)
{
    ValueList numbers = partial->numbers;
    if (numbers.count > NUMBERS_COMPARED) {
        numbers.items += numbers.count - NUMBERS_COMPARED;
        numbers.count = NUMBERS_COMPARED;
    }
    return numbers;
}

static bool is_repeat(const PartialHeap *partial, Value value)
{
    ValueList numbers = latest_numbers(partial);
    for (size_t i = 0; i < numbers.count; i++)
        if (numbers.items[i] == value)
            return true;
    return false;
}

/* Plain numbers come first, and are drawn more often. */
static const float reals[] = {0,  1,     2,   -1,       0.5F,      3,      -2.5F,
                              10, -0.0F, NAN, INFINITY, -INFINITY, FLT_MAX};

static Value draw_floating(PartialHeap *partial)
{
    Random *random = &partial->generator->random;
    ValueList constants = partial->generator->slice->constants;
    if (constants.count > 0 && random_percent(random, 20))
        return constants.items[random_below(random, constants.count)];
    size_t choices = random_percent(random, 60) ? COUNT_OF(reals) / 2 : COUNT_OF(reals);
    return floating_encode(reals[random_below(random, choices)]);
}

static Value draw_number(PartialHeap *partial, const Cell *cell)
{
    Generator *generator = partial->generator;
    Random *random = &generator->random;
    const Mood *mood = &partial->mood;
    ValueList constants = generator->slice->constants;
    ValueList numbers = partial->numbers;
    bool is_variable = cell_is_like_variable(partial, cell);
    Value value = 0;
    if (cell->range == JAVA_FLOATING)
        return draw_floating(partial);
    if (draw_hint(partial, cell, &value))
        return value;
    if (generator->extremes && mood->spacing > 1 && random_percent(random, 40))
        return draw_extreme(random, cell->range);
    if (numbers.count > 0 && random_percent(random, is_variable ? 55 : mood->equal_percent))
        return near(numbers.items[random_below(random, numbers.count)],
                    random_percent(random, 75) ? 0 : random_between(random, -1, 1));
    if (constants.count > 0 && random_percent(random, is_variable ? 25 : 8))
        return near(constants.items[random_below(random, constants.count)],
                    random_between(random, -1, 1));
    if (is_variable && random_percent(random, 50))
        return random_between(random, -1, (Value)partial->size + 1);
    value = random_between(random, mood->low, mood->high) * mood->spacing;
    while (mood->equal_percent == 0 && !generator->has_number_sets && is_repeat(partial, value))
        value += mood->spacing;
    return value;
}

static Value draw_length(PartialHeap *partial, const Cell *cell)
{
    Random *random = &partial->generator->random;
    Value value = 0;
    if (draw_hint(partial, cell, &value))
        return value;
    Value size = (Value)partial->size;
    return random_percent(random, 60) ? size : random_between(random, 0, size + 1);
}

static bool is_possible(const PartialHeap *partial, const Cell *cell, Value value)
{
    if (cell->kind != CELL_LENGTH)
        return java_can_hold(cell->range, value);
    bool is_allocated = partial->allocated & object_bit(cell->owner);
    return value >= 0 && value <= (is_allocated ? LENGTH_LIMIT : 0);
}

static void offer(PartialHeap *partial, const Cell *cell, Candidates *candidates, Value value)
{
    for (size_t i = 0; i < candidates->values.count; i++)
        if (candidates->values.items[i] == value)
            return;
    if (is_possible(partial, cell, value))
        PUSH(partial->arena, &candidates->values, value);
}

/* One number in each relation to those chosen so far: equal to one, or in the gap above it. */
static void list_relative(PartialHeap *partial, const Cell *cell, Candidates *candidates)
{
    ValueList numbers = latest_numbers(partial);
    Value step = partial->mood.spacing * random_between(&partial->generator->random, 1, 3);
    for (size_t i = 0; i < numbers.count; i++) {
        Value number = numbers.items[i];
        Value above = near(number, 2 * step);
        bool is_least = true;
        for (size_t j = 0; j < numbers.count; j++) {
            is_least &= numbers.items[j] >= number;
            if (numbers.items[j] > number && numbers.items[j] < above)
                above = numbers.items[j];
        }
        offer(partial, cell, candidates, number);
        offer(partial, cell, candidates, number + (above - number) / 2);
        if (is_least)
            offer(partial, cell, candidates, near(number, -step));
    }
}

static void list_numbers(PartialHeap *partial, const Cell *cell, Candidates *candidates)
{
    ValueList constants = partial->generator->slice->constants;
    size_t first = random_below(&partial->generator->random, constants.count);
    for (size_t i = 0; i < constants.count && i < CONSTANTS_LISTED; i++)
        offer(partial, cell, candidates, constants.items[(first + i) % constants.count]);
    for (size_t i = 0; cell->range == JAVA_FLOATING && i < COUNT_OF(reals); i++)
        offer(partial, cell, candidates, floating_encode(reals[i]));
    bool is_count = cell->kind == CELL_LENGTH || cell_is_like_variable(partial, cell);
    for (Value value = 0; value <= (is_count ? (Value)partial->size : 1); value++)
        offer(partial, cell, candidates, value);
    if (cell->kind != CELL_LENGTH)
        list_relative(partial, cell, candidates);
}

static void swap(ValueList *values, size_t first, size_t second)
{
    Value value = values->items[first];
    values->items[first] = values->items[second];
    values->items[second] = value;
}

/* Whether the value is to be tried after the others. */
static bool is_shunned(const PartialHeap *partial, const Cell *cell, Value value)
{
    if (cell->kind == CELL_CROSS_LINK)
        return partial->mood.shuns_null && !(partial->allocated & object_bit(value));
    return cell->type == TYPE_INT && partial->mood.equal_percent == 0 && is_repeat(partial, value);
}

static void list_others(PartialHeap *partial, const Cell *cell, Candidates *candidates, Value first)
{
    ValueList *values = &candidates->values;
    if (cell->type == TYPE_BOOL)
        PUSH(partial->arena, values, !first);
    if (cell->type == TYPE_INT)
        list_numbers(partial, cell, candidates);
    ObjectSet objects = cell->type == TYPE_OBJECT ? possible_objects(partial, cell) : 0;
    for (objects &= cell->type == TYPE_OBJECT ? ~object_bit(first) : 0; objects;) {
        Value object = objects_take(&objects);
        PUSH(partial->arena, values, object);
    }
    for (size_t i = values->count; i > 1; i--)
        swap(values, i - 1, random_below(&partial->generator->random, i));
    for (size_t i = 0, shunned = 0; i < values->count; i++)
        if (is_shunned(partial, cell, values->items[i]))
            swap(values, i, shunned++);
    candidates->is_listed = true;
}

static bool draw_first(PartialHeap *partial, const Cell *cell, Value *value)
{
    Random *random = &partial->generator->random;
    ObjectSet possible = cell->type == TYPE_OBJECT ? possible_objects(partial, cell) : 0;
    if (partial->parent && mutate_start(partial, cell, possible, value) &&
        is_possible(partial, cell, *value))
        return true;
    if (cell->type == TYPE_OBJECT) {
        *value = possible ? draw_object(partial, cell, possible) : 0;
        return possible != 0;
    }
    if (cell->type == TYPE_BOOL)
        *value = random_percent(random, cell->kind == CELL_ALLOCATED ? partial->mood.garbage_percent
                                                                     : partial->mood.true_percent);
    else
        *value =
            cell->kind == CELL_LENGTH ? draw_length(partial, cell) : draw_number(partial, cell);
    *value = is_possible(partial, cell, *value) ? *value : 0;
    return true;
}

bool candidates_next(PartialHeap *partial, const Cell *cell, Candidates *candidates, Value *value)
{
    if (candidates->tries++ == 0)
        return draw_first(partial, cell, value);
    if (!candidates->is_listed)
        list_others(partial, cell, candidates, *value);
    if (candidates->values.count == 0)
        return false;
    *value = candidates->values.items[--candidates->values.count];
    return true;
}

void candidates_repair(PartialHeap *partial, const Cell *cell, Candidates *candidates, Value value,
                       Value gap)
{
    /* Early on, a number that only just passes would make the states less varied. */
    if (cell->type != TYPE_INT || candidates->repairs == REPAIRS_OF_A_NUMBER || gap == INT64_MIN ||
        !candidates->is_listed || candidates->values.count > 0)
        return;
    candidates->repairs++;
    for (Value offset = -1; offset <= 1; offset++) {
        offer(partial, cell, candidates, near(near(value, gap), offset));
        offer(partial, cell, candidates, near(near(value, -gap), offset));
    }
}
