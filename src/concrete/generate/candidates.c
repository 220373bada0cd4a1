/* Which values a cell is given, and in which order. The first is drawn cheaply, since most cells
 * take it; the others are listed when it has failed. */
#include "concrete/generate/partial_heap.h"

enum { REPAIR_LIMIT = 2, CONSTANTS_LISTED = 12, NUMBERS_COMPARED = 20, LENGTH_LIMIT = 1 << 16 };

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
static ObjectSet fresh_objects(const PartialHeap *attempt)
{
    ObjectSet fresh = 0;
    const RunType *last = NULL;
    for (ObjectSet rest = attempt->unused; rest;) {
        Value object = objects_take(&rest);
        fresh |= attempt->heap->sorts[object] != last ? object_bit(object) : 0;
        last = attempt->heap->sorts[object];
    }
    return fresh;
}

static ObjectSet possible_objects(const PartialHeap *attempt, const Cell *cell)
{
    if (cell->kind == CELL_DATA)
        return attempt->allocated | object_bit(0);
    if (cell->owner != 0 && !(attempt->allocated & object_bit(cell->owner)))
        return object_bit(0);
    return cell->permitted & (attempt->allocated | fresh_objects(attempt) | object_bit(0));
}

/* A structure starts here: decides how many of the unused nodes it may take. */
static void share_out(PartialHeap *attempt, const Cell *cell)
{
    Random *random = &attempt->generator->random;
    size_t unused = objects_count(attempt->unused & cell->preferred);
    size_t others = attempt->roots_left - (cell->kind == CELL_ROOT && attempt->roots_left > 0);
    bool is_even = random_percent(random, others > 0 || cell->owner ? 45 : 10);
    attempt->to_spare =
        is_even ? random_below(random, unused + 1) : random_below(random, others + 1);
}

static Value draw_object(PartialHeap *attempt, const Cell *cell, ObjectSet possible)
{
    Random *random = &attempt->generator->random;
    const Mood *mood = &attempt->mood;
    bool is_node = cell->preferred & attempt->recursive;
    bool in_node = attempt->recursive & object_bit(cell->owner);
    if (is_node && !in_node && cell->kind != CELL_CROSS_LINK)
        share_out(attempt, cell);
    ObjectSet usual = random_percent(random, 95) ? possible & cell->preferred : possible;
    ObjectSet held = usual & attempt->allocated;
    ObjectSet fresh = usual & attempt->unused;
    if (cell->kind == CELL_CROSS_LINK || cell->kind == CELL_DATA)
        return any_of(random, !held ? possible : mood->shuns_null ? held : held | object_bit(0));
    if (held && random_percent(random, mood->alias_percent + (cell->kind == CELL_ROOT ? 25 : 0)))
        return any_of(random, held);
    bool is_spent =
        is_node && in_node && objects_count(attempt->unused & cell->preferred) <= attempt->to_spare;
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

static bool draw_hint(PartialHeap *attempt, const Cell *cell, Value *value)
{
    Random *random = &attempt->generator->random;
    HintList hints = attempt->hints;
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

static ValueList latest_numbers(const PartialHeap *attempt)
{
    ValueList numbers = attempt->numbers;
    if (numbers.count > NUMBERS_COMPARED) {
        numbers.items += numbers.count - NUMBERS_COMPARED;
        numbers.count = NUMBERS_COMPARED;
    }
    return numbers;
}

static bool is_repeat(const PartialHeap *attempt, Value value)
{
    ValueList numbers = latest_numbers(attempt);
    for (size_t i = 0; i < numbers.count; i++)
        if (numbers.items[i] == value)
            return true;
    return false;
}

static Value draw_number(PartialHeap *attempt, const Cell *cell)
{
    Generator *generator = attempt->generator;
    Random *random = &generator->random;
    const Mood *mood = &attempt->mood;
    ValueList constants = generator->vocabulary->constants;
    ValueList numbers = attempt->numbers;
    bool is_variable = cell_is_like_variable(attempt, cell);
    Value value = 0;
    if (draw_hint(attempt, cell, &value))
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
        return random_between(random, -1, (Value)attempt->size + 1);
    value = random_between(random, mood->low, mood->high) * mood->spacing;
    while (mood->equal_percent == 0 && !generator->has_number_sets && is_repeat(attempt, value))
        value += mood->spacing;
    return value;
}

static Value draw_length(PartialHeap *attempt, const Cell *cell)
{
    Random *random = &attempt->generator->random;
    Value value = 0;
    if (draw_hint(attempt, cell, &value))
        return value;
    Value size = (Value)attempt->size;
    return random_percent(random, 60) ? size : random_between(random, 0, size + 1);
}

static bool is_possible(const PartialHeap *attempt, const Cell *cell, Value value)
{
    if (cell->kind != CELL_LENGTH)
        return java_can_hold(cell->range, value);
    bool is_allocated = attempt->allocated & object_bit(cell->owner);
    return value >= 0 && value <= (is_allocated ? LENGTH_LIMIT : 0);
}

static void offer(PartialHeap *attempt, const Cell *cell, Candidates *candidates, Value value)
{
    for (size_t i = 0; i < candidates->values.count; i++)
        if (candidates->values.items[i] == value)
            return;
    if (is_possible(attempt, cell, value))
        PUSH(attempt->arena, &candidates->values, value);
}

/* One number in each relation to those chosen so far: equal to one, or in the gap above it. */
static void list_relative(PartialHeap *attempt, const Cell *cell, Candidates *candidates)
{
    ValueList numbers = latest_numbers(attempt);
    Value step = attempt->mood.spacing * random_between(&attempt->generator->random, 1, 3);
    for (size_t i = 0; i < numbers.count; i++) {
        Value number = numbers.items[i];
        Value above = near(number, 2 * step);
        bool is_least = true;
        for (size_t j = 0; j < numbers.count; j++) {
            is_least &= numbers.items[j] >= number;
            if (numbers.items[j] > number && numbers.items[j] < above)
                above = numbers.items[j];
        }
        offer(attempt, cell, candidates, number);
        offer(attempt, cell, candidates, number + (above - number) / 2);
        if (is_least)
            offer(attempt, cell, candidates, near(number, -step));
    }
}

static void list_numbers(PartialHeap *attempt, const Cell *cell, Candidates *candidates)
{
    ValueList constants = attempt->generator->vocabulary->constants;
    size_t first = random_below(&attempt->generator->random, constants.count);
    for (size_t i = 0; i < constants.count && i < CONSTANTS_LISTED; i++)
        offer(attempt, cell, candidates, constants.items[(first + i) % constants.count]);
    bool is_count = cell->kind == CELL_LENGTH || cell_is_like_variable(attempt, cell);
    for (Value value = 0; value <= (is_count ? (Value)attempt->size : 1); value++)
        offer(attempt, cell, candidates, value);
    if (cell->kind != CELL_LENGTH)
        list_relative(attempt, cell, candidates);
}

static void swap(ValueList *values, size_t first, size_t second)
{
    Value value = values->items[first];
    values->items[first] = values->items[second];
    values->items[second] = value;
}

/* Whether the value is to be tried after the others. */
static bool is_shunned(const PartialHeap *attempt, const Cell *cell, Value value)
{
    if (cell->kind == CELL_CROSS_LINK)
        return attempt->mood.shuns_null && !(attempt->allocated & object_bit(value));
    return cell->type == TYPE_INT && attempt->mood.equal_percent == 0 && is_repeat(attempt, value);
}

static void list_others(PartialHeap *attempt, const Cell *cell, Candidates *candidates, Value first)
{
    ValueList *values = &candidates->values;
    if (cell->type == TYPE_BOOL)
        PUSH(attempt->arena, values, !first);
    if (cell->type == TYPE_INT)
        list_numbers(attempt, cell, candidates);
    ObjectSet objects = cell->type == TYPE_OBJECT ? possible_objects(attempt, cell) : 0;
    for (objects &= cell->type == TYPE_OBJECT ? ~object_bit(first) : 0; objects;) {
        Value object = objects_take(&objects);
        PUSH(attempt->arena, values, object);
    }
    for (size_t i = values->count; i > 1; i--)
        swap(values, i - 1, random_below(&attempt->generator->random, i));
    for (size_t i = 0, shunned = 0; i < values->count; i++)
        if (is_shunned(attempt, cell, values->items[i]))
            swap(values, i, shunned++);
    candidates->is_listed = true;
}

static bool draw_first(PartialHeap *attempt, const Cell *cell, Value *value)
{
    Random *random = &attempt->generator->random;
    ObjectSet possible = cell->type == TYPE_OBJECT ? possible_objects(attempt, cell) : 0;
    if (attempt->parent && mutate_start(attempt, cell, possible, value) &&
        is_possible(attempt, cell, *value))
        return true;
    if (cell->type == TYPE_OBJECT) {
        *value = possible ? draw_object(attempt, cell, possible) : 0;
        return possible != 0;
    }
    if (cell->type == TYPE_BOOL)
        *value = random_percent(random, cell->kind == CELL_ALLOCATED ? attempt->mood.garbage_percent
                                                                     : attempt->mood.true_percent);
    else
        *value =
            cell->kind == CELL_LENGTH ? draw_length(attempt, cell) : draw_number(attempt, cell);
    *value = is_possible(attempt, cell, *value) ? *value : 0;
    return true;
}

bool candidates_next(PartialHeap *attempt, const Cell *cell, Candidates *candidates, Value *value)
{
    if (candidates->tries++ == 0)
        return draw_first(attempt, cell, value);
    if (!candidates->is_listed)
        list_others(attempt, cell, candidates, *value);
    if (candidates->values.count == 0)
        return false;
    *value = candidates->values.items[--candidates->values.count];
    return true;
}

void candidates_repair(PartialHeap *attempt, const Cell *cell, Candidates *candidates, Value value,
                       Value gap)
{
    /* Early on, a number that only just passes would make the states less varied. */
    if (cell->type != TYPE_INT || candidates->repairs == REPAIR_LIMIT || gap == INT64_MIN ||
        !candidates->is_listed || candidates->values.count > 0)
        return;
    candidates->repairs++;
    for (Value offset = -1; offset <= 1; offset++) {
        offer(attempt, cell, candidates, near(near(value, gap), offset));
        offer(attempt, cell, candidates, near(near(value, -gap), offset));
    }
}
