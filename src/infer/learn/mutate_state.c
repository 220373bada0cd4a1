#include "infer/learn/mutate_state.h"

#include "logic/eval/store.h"
#include "logic/reduce.h"

/* A set of the changeable symbols, by their places in the list, which wrap around. */
typedef uint64_t SymbolMask;

typedef struct {
    Interpretation *table;
    size_t point;
    Value value;
    SymbolMask symbol;
} Change;

typedef struct {
    Term formula;
    SymbolMask reads;
} Hypothesis;

typedef struct {
    Mutator mutator;
    Random *random;
    TermList guard;
    VECTOR(Hypothesis) hypotheses;
    SymbolList inputs;
    SymbolList changeable;
    SymbolList numbers; /* the integer variables, changeable or not */
    const Symbol *length;
    Structure *state;
    Change undo[STEPS_OF_A_WALK * MOST_CHANGES];
    size_t changes;
} Walk;

static bool holds(Structure *state, Term formula)
{
    Value truth = 0;
    return structure_value(state, formula, (Bindings){0}, &truth) && truth;
}

/* What fails moves up, for it is likely to fail again. */
static bool all_hold(Structure *state, TermList formulas)
{
    for (size_t i = 0; i < formulas.count; i++) {
        Term formula = formulas.items[i];
        if (!holds(state, formula)) {
            formulas.items[i] = formulas.items[i / 2];
            formulas.items[i / 2] = formula;
            return false;
        }
    }
    return true;
}

static Type value_type(Type type)
{
    while (type->kind == TYPE_FUNCTION)
        type = type->second;
    return type;
}

static Value other_value(Walk *walk, const Interpretation *table, Value value)
{
    Random *random = walk->random;
    TypeKind kind = value_type(table->symbol->type)->kind;
    if (kind == TYPE_OBJECT)
        return random_percent(random, 15) ? 0 : (Value)random_below(random, walk->state->objects);
    if (kind != TYPE_INT)
        return !value;
    if (table->arity == 0 && walk->numbers.count > 1 && random_percent(random, 30)) {
        Symbol *other = walk->numbers.items[random_below(random, walk->numbers.count)];
        structure_value(walk->state, other->term, (Bindings){0}, &value);
        return (Value)((uint64_t)value + (uint64_t)random_between(random, -1, 1));
    }
    if (table->count > 1 && random_percent(random, 50))
        return table->values[random_below(random, table->count)];
    return (Value)((uint64_t)value + (uint64_t)random_between(random, -3, 3));
}

/* A slot within the bounds of some array; SIZE_MAX if there is none. */
static size_t some_slot(Walk *walk, Interpretation *table)
{
    const Interpretation *lengths = structure_find(walk->state, walk->length);
    Value slot[2] = {0};
    size_t slots = 0;
    for (Value array = 1; lengths && array < (Value)walk->state->objects; array++) {
        size_t length = (size_t)interpretation_get(lengths, &array);
        slots += length;
        size_t chosen = random_below(walk->random, slots);
        if (chosen < length) {
            slot[0] = array;
            slot[1] = (Value)chosen;
        }
    }
    return slots ? interpretation_point(walk->state->arena, table, slot) : SIZE_MAX;
}

static size_t some_point(Walk *walk, Interpretation *table)
{
    if (table->symbol->kind == SYMBOL_ELEMENTS)
        return some_slot(walk, table);
    if (table->stride > 0 && table->arity == 1 && walk->state->objects > 1)
        return 1 + random_below(walk->random, walk->state->objects - 1);
    return table->count ? random_below(walk->random, table->count) : SIZE_MAX;
}

static SymbolMask mask_of(const Walk *walk, const Symbol *symbol)
{
    for (size_t i = 0; i < walk->changeable.count; i++)
        if (walk->changeable.items[i] == symbol)
            return (SymbolMask)1 << i % 64;
    return 0;
}

static void change_something(Walk *walk)
{
    Symbol *symbol = walk->changeable.items[random_below(walk->random, walk->changeable.count)];
    Interpretation *table = structure_own(walk->state, symbol);
    size_t point = table ? some_point(walk, table) : SIZE_MAX;
    if (point == SIZE_MAX)
        return;
    walk->undo[walk->changes++] =
        (Change){table, point, table->values[point], mask_of(walk, symbol)};
    table->values[point] = other_value(walk, table, table->values[point]);
    walk->state->generation++;
}

static void take_back(Walk *walk, size_t kept)
{
    while (walk->changes > kept) {
        Change change = walk->undo[--walk->changes];
        change.table->values[change.point] = change.value;
    }
    walk->state->generation++;
}

/* The hypotheses held before these symbols were changed. */
static bool is_possible(const Walk *walk, SymbolMask changed)
{
    if (!all_hold(walk->state, walk->guard))
        return false;
    Hypothesis *all = walk->hypotheses.items;
    for (size_t i = 0; i < walk->hypotheses.count; i++) {
        Hypothesis hypothesis = all[i];
        if ((hypothesis.reads & changed) && !holds(walk->state, hypothesis.formula)) {
            all[i] = all[i / 2];
            all[i / 2] = hypothesis;
            return false;
        }
    }
    return true;
}

static bool refutes(Structure *state, const Task *task)
{
    Value truth = 1;
    for (size_t i = 0; i < task->path.count && truth; i++)
        truth = holds(state, task->path.items[i]);
    return truth && structure_value(state, task->goal, (Bindings){0}, &truth) && !truth;
}

/* A reachable state from which the command can be taken, if one is found soon. New objects come
 * last. */
static void start_walk(Walk *walk, Arena *arena)
{
    StructureList states = walk->mutator.states;
    /* A failure may lie where no run takes the command. */
    size_t first = random_percent(walk->random, 25) ? STARTS_TRIED - 1 : 0;
    for (size_t i = first; i < STARTS_TRIED; i++) {
        Structure *reached = states.items[random_below(walk->random, states.count)];
        if (walk->inputs.count == 0 && i + 1 < STARTS_TRIED && !all_hold(reached, walk->guard))
            continue;
        walk->state = structure_copy(arena, reached);
        for (size_t j = 0; j < walk->inputs.count; j++) {
            size_t values = walk->inputs.items[j]->type->kind == TYPE_BOOL ? 2 : reached->objects;
            structure_set(
                walk->state, walk->inputs.items[j], NULL, 0,
                (Value)(values - 1 -
                        random_below(walk->random, 1 + random_below(walk->random, values))));
        }
        if (all_hold(walk->state, walk->guard))
            return;
    }
}

/* Takes back the changes that the failure does without, so that a clause that excludes the state
 * has to speak of the reason. */
static void shrink(Walk *walk, const Task *task)
{
    for (size_t i = 0; i < walk->changes; i++) {
        Change change = walk->undo[i];
        Value *point = &change.table->values[change.point];
        Value mutated = *point;
        *point = change.value;
        walk->state->generation++;
        if (mutated != change.value &&
            !(refutes(walk->state, task) && is_possible(walk, change.symbol))) {
            *point = mutated;
            walk->state->generation++;
        } else {
            /* A later change of the same point would bring back a value in between. */
            for (size_t j = i + 1; j < walk->changes; j++)
                if (walk->undo[j].table == change.table && walk->undo[j].point == change.point)
                    walk->undo[j].value = change.value;
        }
    }
}

static Task *take_walk(Walk *walk)
{
    TaskList tasks = walk->mutator.tasks;
    walk->changes = 0;
    for (size_t step = 0; step < STEPS_OF_A_WALK; step++) {
        size_t kept = walk->changes;
        do
            change_something(walk);
        while (walk->changes < kept + MOST_CHANGES && random_percent(walk->random, 40));
        SymbolMask changed = 0;
        for (size_t i = kept; i < walk->changes; i++)
            if (walk->undo[i].table->values[walk->undo[i].point] != walk->undo[i].value)
                changed |= walk->undo[i].symbol;
        if (!changed || !is_possible(walk, changed)) {
            take_back(walk, kept);
            continue;
        }
        for (size_t i = 0; i < tasks.count; i++) {
            if (refutes(walk->state, tasks.items[i])) {
                shrink(walk, tasks.items[i]);
                return tasks.items[i];
            }
        }
    }
    return NULL;
}

/* False if there is one that a random value will not do for: the heap after a call. */
static bool find_inputs(Walk *walk, Arena *arena, const Structure *reached)
{
    SymbolList symbols = {0};
    for (size_t i = 0; i < walk->guard.count; i++)
        term_symbols(arena, walk->guard.items[i], &symbols);
    for (size_t i = 0; i < walk->mutator.tasks.count; i++) {
        const Task *task = walk->mutator.tasks.items[i];
        for (size_t j = 0; j <= task->path.count; j++)
            term_symbols(arena, j < task->path.count ? task->path.items[j] : task->goal, &symbols);
    }
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (!symbol->definition && !structure_find(reached, symbol)) {
            if (!type_is_basic(symbol->type))
                return false;
            PUSH(arena, &walk->inputs, symbol);
            PUSH(arena, &walk->changeable, symbol);
        }
    }
    return true;
}

/* A hypothesis about values that are gone cannot be evaluated. One that no change touches need not
 * be, nor one that the padding of arrays has made false. */
static void find_hypotheses(Walk *walk, Arena *arena, Structure *reached)
{
    for (size_t i = 0; i < walk->mutator.hypotheses.count; i++) {
        Hypothesis hypothesis = {walk->mutator.hypotheses.items[i], 0};
        SymbolList symbols = {0};
        term_symbols(arena, hypothesis.formula, &symbols);
        bool is_known = true;
        for (size_t j = 0; j < symbols.count; j++) {
            is_known &= symbols.items[j]->definition || structure_find(reached, symbols.items[j]);
            hypothesis.reads |= mask_of(walk, symbols.items[j]);
        }
        if (is_known && hypothesis.reads && holds(reached, hypothesis.formula))
            PUSH(arena, &walk->hypotheses, hypothesis);
    }
}

MutatedState mutate_state(Arena *arena, Mutator mutator)
{
    const Rule *rule = mutator.tasks.items[0]->rule;
    Walk walk = {.mutator = mutator,
                 .random = mutator.random,
                 .length = rule->source->graph->program->length};
    for (size_t i = 0; rule->command && i < rule->command->guard.count; i++)
        PUSH(arena, &walk.guard, rule->command->guard.items[i]);
    if (mutator.states.count == 0 || !find_inputs(&walk, arena, mutator.states.items[0]))
        return (MutatedState){0};
    SymbolList changed = rule->source->location->changed;
    for (size_t i = 0; i < changed.count; i++) {
        Symbol *symbol = changed.items[i];
        if (!symbol->definition && symbol_listed(rule->source->location->live, symbol)) {
            /* A field has more points to change than a variable. */
            for (size_t j = type_is_basic(symbol->type) ? 1 : 2; j > 0; j--)
                PUSH(arena, &walk.changeable, symbol);
        }
    }
    SymbolList live = rule->source->location->live;
    for (size_t i = 0; i < live.count; i++)
        if (live.items[i]->type->kind == TYPE_INT && !live.items[i]->definition)
            PUSH(arena, &walk.numbers, live.items[i]);
    find_hypotheses(&walk, arena, mutator.states.items[0]);
    for (size_t tried = 0; tried < mutator.tries && walk.changeable.count > 0;
         tried += STEPS_OF_A_WALK) {
        start_walk(&walk, arena);
        Task *task = take_walk(&walk);
        if (task)
            return (MutatedState){walk.state, task};
    }
    return (MutatedState){0};
}
