#include "infer/learn/sample.h"

/* Indices are looked at from just below 0 to just past the longest array, up to this. */
enum { LAST_INDEX = 12 };

typedef struct {
    Logic *logic;
    State state;
    Symbol *const *variables;
    ValueList domain;
    size_t words;
    Bits *rows; /* for the first variable, the second and both, one after the other */
} Sampler;

bool view_has(View view, const Atom *atom)
{
    if (atom->uses == USES_NONE) {
        return true;
    }
    return atom->sort == view.sort && view.arity >= (atom->uses == USES_FIRST ? 1 : 2);
}

bool state_value(Logic *logic, State state, Term term, Bindings bindings, Value *value)
{
    term = state.command ? command_pull(logic, state.command, term) : term;
    if (state.structure) {
        return structure_value(state.structure, term, bindings, value);
    }
    *value = model_value(state.model, term, bindings);
    return true;
}

static ValueList concrete_indices(Arena *arena, const Pool *pool, State state)
{
    WordList integers = pool->lexicon->integers;
    Value last = 3;
    for (size_t i = 0; i < integers.count; i++) {
        Term word = integers.items[i].term;
        Value value = 0;
        bool is_length = pool->lexicon->arrays.count == 0 || word->kind == TERM_SYMBOL ||
                         (word->kind == TERM_APPLY && word->count == 2);
        if (is_length && structure_value(state.structure, word, (Bindings){0}, &value) &&
            value > last - 3) {
            last = value < LAST_INDEX - 3 ? value + 3 : LAST_INDEX;
        }
    }
    ValueList domain = {0};
    for (Value index = -3; index <= last; index++) {
        PUSH(arena, &domain, index);
    }
    return domain;
}

static ValueList domain_in(Arena *arena, const Pool *pool, Sort sort, State state)
{
    if (state.model) {
        return model_domain(state.model, sort == SORT_OBJECT ? TYPE_OBJECT : TYPE_INT);
    }
    if (sort == SORT_INDEX) {
        return concrete_indices(arena, pool, state);
    }
    ValueList domain = {0};
    for (size_t object = 0; object < structure_objects(state.structure); object++) {
        PUSH(arena, &domain, (Value)object);
    }
    return domain;
}

/* Sets bit `position` in each of the rows from `rows` on, one for each value of `variable`. */
static bool sweep(const Sampler *sampler, Term formula, Symbol *variable, Bindings outer,
                  Bits *rows, size_t position)
{
    ObjectSet objects = 0;
    bool is_selected = sampler->state.structure && variable->type->kind == TYPE_OBJECT;
    if (is_selected &&
        !structure_select(sampler->state.structure, formula, variable, outer, &objects)) {
        return false;
    }
    Symbol *symbols[] = {variable, outer.count ? outer.symbols[0] : NULL};
    Value values[] = {0, outer.count ? outer.values[0] : 0};
    for (size_t i = 0; i < sampler->domain.count; i++) {
        values[0] = sampler->domain.items[i];
        Value truth = is_selected && (objects & object_bit(values[0]));
        if (!is_selected && !state_value(sampler->logic, sampler->state, formula,
                                         (Bindings){symbols, values, 1 + outer.count}, &truth)) {
            return false;
        }
        if (truth) {
            bits_set(rows + i * sampler->words, position);
        }
    }
    return true;
}

static bool sample_atom(const Sampler *sampler, Term formula, Uses uses, size_t position)
{
    size_t size = sampler->domain.count;
    Bits *rows = sampler->rows;
    if (uses == USES_NONE) {
        Value truth = 0;
        bool is_known = state_value(sampler->logic, sampler->state, formula, (Bindings){0}, &truth);
        if (is_known && truth) {
            bits_set(rows, position);
        }
        return is_known;
    }
    if (uses != USES_BOTH) {
        size_t which = uses == USES_SECOND;
        return sweep(sampler, formula, sampler->variables[which], (Bindings){0},
                     rows + (1 + which * size) * sampler->words, position);
    }
    for (size_t i = 0; i < size; i++) {
        Bindings first = {sampler->variables, &sampler->domain.items[i], 1};
        if (!sweep(sampler, formula, sampler->variables[1], first,
                   rows + (1 + (2 + i) * size) * sampler->words, position)) {
            return false;
        }
    }
    return true;
}

static Bits *merge_row(const Sampler *sampler, size_t into, size_t from)
{
    Bits *row = sampler->rows + into * sampler->words;
    for (size_t i = 0; i < sampler->words; i++) {
        row[i] |= sampler->rows[from * sampler->words + i];
    }
    return row;
}

RowList sample_rows(Arena *arena, const Pool *pool, View view, State state, Bits *undecided)
{
    Sampler sampler = {.logic = pool->lexicon->work->logic,
                       .state = {state.structure, state.model, NULL},
                       .variables = pool->variables->of_sort[view.sort],
                       .words = bits_words(pool->atoms.count)};
    sampler.domain = view.arity > 0 ? domain_in(arena, pool, view.sort, state) : (ValueList){0};
    size_t size = sampler.domain.count;
    sampler.rows =
        NEW_ARRAY(arena, Bits, (1 + size * (view.arity == 2 ? 2 + size : 1)) * sampler.words);
    for (size_t i = 0; i < pool->atoms.count; i++) {
        const Atom *atom = &pool->atoms.items[i];
        if (view_has(view, atom) && !bits_get(undecided, i)) {
            Term formula = state.command ? command_pull(sampler.logic, state.command, atom->formula)
                                         : atom->formula;
            if (!sample_atom(&sampler, formula, atom->uses, i)) {
                bits_set(undecided, i);
            }
        }
    }
    RowList rows = {0};
    if (view.arity == 0) {
        PUSH(arena, &rows, sampler.rows);
    }
    for (size_t i = 0; i < size; i++) {
        Bits *row = merge_row(&sampler, 1 + i, 0);
        if (view.arity == 1) {
            PUSH(arena, &rows, row);
        }
        for (size_t j = 0; view.arity == 2 && j < size; j++) {
            merge_row(&sampler, 1 + (2 + i) * size + j, 1 + i);
            PUSH(arena, &rows, merge_row(&sampler, 1 + (2 + i) * size + j, 1 + size + j));
        }
    }
    return rows;
}
