#include "infer/learn/mutate_state.h"

#include "logic/eval/store.h"
#include "logic/reduce.h"

enum { STEPS_OF_A_WALK = 12, MOST_CHANGES = 3, STARTS_TRIED = 12 };

typedef struct {
    Interpretation *table;
    size_t point;
    Value value;
} Change;

typedef struct {
    NearMissSearch search;
    Random *random;
    TermList guard;
    SymbolList inputs;
    SymbolList changeable;
    Structure *state;
    Change undo[MOST_CHANGES];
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
    while (type->kind == TYPE_FUNCTION) {
        type = type->second;
    }
    return type;
}

static Value other_value(Walk *walk, const Interpretation *table, Value value)
{
    Random *random = walk->random;
    TypeKind kind = value_type(table->symbol->type)->kind;
    if (kind == TYPE_OBJECT) {
        return random_percent(random, 15) ? 0 : (Value)random_below(random, walk->state->objects);
    }
    if (kind != TYPE_INT) {
        return !value;
    }
    if (table->count > 1 && random_percent(random, 50)) {
        return table->values[random_below(random, table->count)];
    }
    return (Value)((uint64_t)value + (uint64_t)random_between(random, -3, 3));
}

static void change_something(Walk *walk)
{
    Symbol *symbol = walk->changeable.items[random_below(walk->random, walk->changeable.count)];
    Interpretation *table = structure_own(walk->state, symbol);
    if (!table || table->count == 0) {
        return;
    }
    bool is_field = table->stride > 0 && table->arity == 1 && walk->state->objects > 1;
    size_t point = is_field ? 1 + random_below(walk->random, walk->state->objects - 1)
                            : random_below(walk->random, table->count);
    walk->undo[walk->changes++] = (Change){table, point, table->values[point]};
    table->values[point] = other_value(walk, table, table->values[point]);
    walk->state->generation++;
}

static void take_back(Walk *walk)
{
    while (walk->changes > 0) {
        Change change = walk->undo[--walk->changes];
        change.table->values[change.point] = change.value;
    }
    walk->state->generation++;
}

static Task *refuted_task(const Walk *walk)
{
    for (size_t i = 0; i < walk->search.tasks.count; i++) {
        Task *task = walk->search.tasks.items[i];
        Value truth = 1;
        for (size_t j = 0; j < task->path.count && truth; j++) {
            truth = holds(walk->state, task->path.items[j]);
        }
        if (truth && structure_value(walk->state, task->goal, (Bindings){0}, &truth) && !truth) {
            return task;
        }
    }
    return NULL;
}

/* A witness from which the command can be taken, if one is found soon. New objects come last. */
static void start_walk(Walk *walk, Arena *arena)
{
    StructureList witnesses = walk->search.witnesses;
    for (size_t i = 0; i < STARTS_TRIED; i++) {
        Structure *witness = witnesses.items[random_below(walk->random, witnesses.count)];
        if (walk->inputs.count == 0 && i + 1 < STARTS_TRIED && !all_hold(witness, walk->guard)) {
            continue;
        }
        walk->state = structure_copy(arena, witness);
        for (size_t j = 0; j < walk->inputs.count; j++) {
            size_t values = walk->inputs.items[j]->type->kind == TYPE_BOOL ? 2 : witness->objects;
            structure_set(
                walk->state, walk->inputs.items[j], NULL, 0,
                (Value)(values - 1 -
                        random_below(walk->random, 1 + random_below(walk->random, values))));
        }
        if (all_hold(walk->state, walk->guard)) {
            return;
        }
    }
}

static Task *take_walk(Walk *walk)
{
    for (size_t step = 0; step < STEPS_OF_A_WALK; step++) {
        walk->changes = 0;
        do {
            change_something(walk);
        } while (walk->changes < MOST_CHANGES && random_percent(walk->random, 40));
        if (!all_hold(walk->state, walk->guard) ||
            !all_hold(walk->state, walk->search.hypotheses)) {
            take_back(walk);
            continue;
        }
        Task *task = refuted_task(walk);
        if (task) {
            return task;
        }
    }
    return NULL;
}

/* False if there is one that a random value will not do for: the heap after a call. */
static bool find_inputs(Walk *walk, Arena *arena, const Structure *witness)
{
    SymbolList symbols = {0};
    for (size_t i = 0; i < walk->guard.count; i++) {
        term_symbols(arena, walk->guard.items[i], &symbols);
    }
    for (size_t i = 0; i < walk->search.tasks.count; i++) {
        const Task *task = walk->search.tasks.items[i];
        for (size_t j = 0; j <= task->path.count; j++) {
            term_symbols(arena, j < task->path.count ? task->path.items[j] : task->goal, &symbols);
        }
    }
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (!symbol->definition && !structure_find(witness, symbol)) {
            if (!type_is_basic(symbol->type)) {
                return false;
            }
            PUSH(arena, &walk->inputs, symbol);
            PUSH(arena, &walk->changeable, symbol);
        }
    }
    return true;
}

/* A hypothesis about values that are gone cannot be evaluated. One that no change touches need not
 * be. */
static TermList hypotheses_at_stake(const Walk *walk, Arena *arena, Structure *witness)
{
    TermList at_stake = {0};
    for (size_t i = 0; i < walk->search.hypotheses.count; i++) {
        Term hypothesis = walk->search.hypotheses.items[i];
        SymbolList symbols = {0};
        term_symbols(arena, hypothesis, &symbols);
        bool is_touched = false;
        for (size_t j = 0; j < symbols.count; j++) {
            if (!symbols.items[j]->definition && !structure_find(witness, symbols.items[j])) {
                is_touched = false;
                break;
            }
            is_touched |= symbol_listed(walk->changeable, symbols.items[j]);
        }
        if (is_touched) {
            PUSH(arena, &at_stake, hypothesis);
        }
    }
    return at_stake;
}

NearMiss find_near_miss(Arena *arena, NearMissSearch search)
{
    const Batch *batch = search.tasks.items[0]->batch;
    Walk walk = {.search = search, .random = search.random};
    for (size_t i = 0; batch->command && i < batch->command->guard.count; i++) {
        PUSH(arena, &walk.guard, batch->command->guard.items[i]);
    }
    if (search.witnesses.count == 0 || !find_inputs(&walk, arena, search.witnesses.items[0])) {
        return (NearMiss){0};
    }
    SymbolList changed = batch->source->changed;
    for (size_t i = 0; i < changed.count; i++) {
        Symbol *symbol = changed.items[i];
        if (!symbol->definition && symbol_listed(batch->source->live, symbol)) {
            /* A field has more points to change than a variable. */
            for (size_t j = type_is_basic(symbol->type) ? 1 : 2; j > 0; j--) {
                PUSH(arena, &walk.changeable, symbol);
            }
        }
    }
    walk.search.hypotheses = hypotheses_at_stake(&walk, arena, search.witnesses.items[0]);
    for (size_t tried = 0; tried < search.tries && walk.changeable.count > 0;
         tried += STEPS_OF_A_WALK) {
        start_walk(&walk, arena);
        Task *task = take_walk(&walk);
        if (task) {
            return (NearMiss){walk.state, task};
        }
    }
    return (NearMiss){0};
}
