#include "infer/learn/sample.h"

#include "logic/reduce.h"

/* A variable, its values, and a row for each with the atoms that have no other variable. */
typedef struct {
    VariableSet bit;
    Symbol *variable;
    ValueList domain;
    Bits *rows;
} Axis;

typedef struct {
    Logic *logic;
    Arena *arena;
    State state;
    size_t words;
    Bits *closed;
    Axis axes[2];
    size_t arity;
    Table columns; /* by term */
    Bits *pairs;   /* the rows for both variables, the second running faster */
} Sampling;

/* From just below 0 to just past the longest array. */
static ValueList concrete_indices(Arena *arena, const Pool *pool, State state)
{
    WordList integers = pool->vocabulary->integers;
    Value last = 3;
    for (size_t i = 0; i < integers.count; i++) {
        Term word = integers.items[i].term;
        Value value = 0;
        bool is_length = pool->vocabulary->arrays.count == 0 || word->kind == TERM_SYMBOL ||
                         (word->kind == TERM_APPLY && word->count == 2);
        if (is_length && structure_value(state.structure, word, (Bindings){0}, &value) &&
            value > last - 3)
            last = value < LAST_INDEX - 3 ? value + 3 : LAST_INDEX;
    }
    ValueList domain = {0};
    for (Value index = -3; index <= last; index++)
        PUSH(arena, &domain, index);
    return domain;
}

static ValueList domain_in(Arena *arena, const Pool *pool, Sort sort, State state)
{
    if (state.model)
        return model_domain(state.model, sort == SORT_OBJECT ? TYPE_OBJECT : TYPE_INT);
    if (sort == SORT_INDEX)
        return concrete_indices(arena, pool, state);
    ValueList domain = {0};
    for (size_t object = 0; object < structure_objects(state.structure); object++)
        PUSH(arena, &domain, (Value)object);
    return domain;
}

/* Returns how many there are. They have no rows yet. */
static size_t find_axes(Arena *arena, const Pool *pool, VariableSet variables, State state,
                        Axis axes[2])
{
    size_t arity = 0;
    for (unsigned i = 0; i < 2 * SORT_COUNT && arity < 2; i++)
        if (variables >> i & 1)
            axes[arity++] = (Axis){1U << i, pool->variables->of_sort[i / 2][i % 2],
                                   domain_in(arena, pool, i / 2, state), NULL};
    return arity;
}

/* Sets bit `position` in each of the rows from `rows` on, one for each value on the axis. */
static bool sweep(const Sampling *sampling, Term formula, const Axis *axis, Bindings outer,
                  Bits *rows, size_t position)
{
    ObjectSet objects = 0;
    Symbol *variable = axis->variable;
    bool is_selected = sampling->state.structure && variable->type->kind == TYPE_OBJECT;
    if (is_selected &&
        !structure_select(sampling->state.structure, formula, variable, outer, &objects))
        return false;
    Symbol *symbols[] = {variable, outer.count ? outer.symbols[0] : NULL};
    Value values[] = {0, outer.count ? outer.values[0] : 0};
    for (size_t i = 0; i < axis->domain.count; i++) {
        values[0] = axis->domain.items[i];
        Value truth = is_selected && (objects & object_bit(values[0]));
        if (!is_selected && !state_value(sampling->logic, sampling->state, formula,
                                         (Bindings){symbols, values, 1 + outer.count}, &truth))
            return false;
        if (truth)
            bits_set(rows + i * sampling->words, position);
    }
    return true;
}

/* The values of a term, for each choice of the variables that it has. */
typedef struct {
    Value *values; /* NULL if one cannot be had */
    size_t strides[2];
} Column;

static const Column *column_of(Sampling *sampling, Term term)
{
    Column *column = table_get(&sampling->columns, term);
    if (column)
        return column;
    column = NEW(sampling->arena, Column);
    table_put(sampling->arena, &sampling->columns, term, column);
    Symbol *variables[2] = {0};
    ValueList domains[2] = {0};
    size_t count = 0;
    size_t points = 1;
    for (size_t i = sampling->arity; i-- > 0;) {
        const Axis *axis = &sampling->axes[i];
        if (!term_has_loose(term, axis->variable))
            continue;
        column->strides[i] = points;
        points *= axis->domain.count;
        variables[count] = axis->variable;
        domains[count++] = axis->domain;
    }
    Value *values = NEW_ARRAY(sampling->arena, Value, points + 1);
    for (size_t point = 0; point < points; point++) {
        Value choice[2] = {0};
        for (size_t i = 0, rest = point; i < count; rest /= domains[i++].count)
            choice[i] = domains[i].items[rest % domains[i].count];
        if (!state_value(sampling->logic, sampling->state, term,
                         (Bindings){variables, choice, count}, &values[point]))
            return column;
    }
    column->values = values;
    return column;
}

/* Far more atoms are comparisons than there are terms to compare, so each is evaluated once. */
static bool sample_comparison(Sampling *sampling, Term formula, VariableSet variables,
                              size_t position)
{
    const Column *left = column_of(sampling, formula->operands[0]);
    const Column *right = column_of(sampling, formula->operands[1]);
    if (!left->values || !right->values)
        return false;
    const Axis *axes = sampling->axes;
    size_t firsts = variables & axes[0].bit ? axes[0].domain.count : 1;
    size_t seconds = variables & axes[1].bit ? axes[1].domain.count : 1;
    Bits *row = !variables                 ? sampling->closed
                : variables == axes[0].bit ? axes[0].rows
                : variables == axes[1].bit ? axes[1].rows
                                           : sampling->pairs;
    for (size_t i = 0; i < firsts; i++) {
        for (size_t j = 0; j < seconds; j++, row += sampling->words) {
            Value one = left->values[i * left->strides[0] + j * left->strides[1]];
            Value other = right->values[i * right->strides[0] + j * right->strides[1]];
            if (one == other ? formula->kind != TERM_LESS
                             : one < other && formula->kind != TERM_EQUAL)
                bits_set(row, position);
        }
    }
    return true;
}

static bool sample_atom(Sampling *sampling, Term formula, VariableSet variables, size_t position)
{
    if (formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL ||
        (formula->kind == TERM_EQUAL && type_is_basic(formula->operands[0]->type)))
        return sample_comparison(sampling, formula, variables, position);
    if (!variables) {
        Value truth = 0;
        bool is_known =
            state_value(sampling->logic, sampling->state, formula, (Bindings){0}, &truth);
        if (is_known && truth)
            bits_set(sampling->closed, position);
        return is_known;
    }
    const Axis *first = &sampling->axes[0];
    const Axis *second = &sampling->axes[1];
    if (variables == first->bit || variables == second->bit) {
        const Axis *axis = variables == first->bit ? first : second;
        return sweep(sampling, formula, axis, (Bindings){0}, axis->rows, position);
    }
    for (size_t i = 0; i < first->domain.count; i++)
        if (!sweep(sampling, formula, second,
                   (Bindings){&first->variable, &first->domain.items[i], 1},
                   sampling->pairs + i * second->domain.count * sampling->words, position))
            return false;
    return true;
}

static Bits *merge_row(const Sampling *sampling, Bits *row, const Bits *more)
{
    for (size_t i = 0; i < sampling->words; i++)
        row[i] |= more[i];
    return row;
}

static RowList merged_rows(Arena *arena, const Sampling *sampling)
{
    RowList rows = {0};
    size_t words = sampling->words;
    const Axis *second = &sampling->axes[1];
    if (sampling->arity == 0)
        PUSH(arena, &rows, sampling->closed);
    for (size_t i = 0; i < sampling->axes[0].domain.count; i++) {
        Bits *row = merge_row(sampling, sampling->axes[0].rows + i * words, sampling->closed);
        if (sampling->arity == 1)
            PUSH(arena, &rows, row);
        for (size_t j = 0; j < second->domain.count; j++) {
            Bits *pair =
                merge_row(sampling, sampling->pairs + (i * second->domain.count + j) * words, row);
            PUSH(arena, &rows, merge_row(sampling, pair, second->rows + j * words));
        }
    }
    return rows;
}

RowList sample_rows(Arena *arena, const Pool *pool, VariableSet variables, State state,
                    Bits *undecided)
{
    size_t words = bits_words(pool->atoms.count);
    Sampling sampling = {pool->vocabulary->work->logic,
                         arena,
                         {state.structure, state.model, NULL},
                         words,
                         .closed = NEW_ARRAY(arena, Bits, words)};
    sampling.arity = find_axes(arena, pool, variables, state, sampling.axes);
    for (size_t i = 0; i < sampling.arity; i++)
        sampling.axes[i].rows = NEW_ARRAY(arena, Bits, sampling.axes[i].domain.count * words);
    sampling.pairs = NEW_ARRAY(
        arena, Bits, sampling.axes[0].domain.count * sampling.axes[1].domain.count * words);
    for (size_t i = 0; i < pool->atoms.count; i++) {
        const Atom *atom = &pool->atoms.items[i];
        if ((atom->variables & ~variables) || bits_get(undecided, i))
            continue;
        Term formula = state.command ? command_pull(sampling.logic, state.command, atom->formula)
                                     : atom->formula;
        if (!sample_atom(&sampling, formula, atom->variables, i))
            bits_set(undecided, i);
    }
    return merged_rows(arena, &sampling);
}

/* Some atoms, with the values that they have in `row`. */
typedef struct {
    const Pool *pool;
    Structure *state;
    const Bits *row;
    const size_t *atoms;
    size_t count;
} Literals;

/* Whether the bindings meet the literals that have just these variables. Ranges cost least. */
static bool literals_hold(const Literals *literals, VariableSet variables, Bindings bindings)
{
    for (size_t i = 0; i < 2 * literals->count; i++) {
        size_t position = literals->atoms[i < literals->count ? i : i - literals->count];
        const Atom *atom = &literals->pool->atoms.items[position];
        Value truth = 0;
        if (atom->variables == variables && atom->is_range == (i < literals->count) &&
            (!structure_value(literals->state, atom->formula, bindings, &truth) ||
             truth != bits_get(literals->row, position)))
            return false;
    }
    return true;
}

static void narrow_axis(const Literals *literals, Axis *axis)
{
    size_t kept = 0;
    for (size_t i = 0; i < axis->domain.count; i++)
        if (literals_hold(literals, axis->bit,
                          (Bindings){&axis->variable, &axis->domain.items[i], 1}))
            axis->domain.items[kept++] = axis->domain.items[i];
    axis->domain.count = kept;
}

static bool some_choice_holds(const Literals *literals, Axis *axes, size_t arity)
{
    for (size_t i = 0; i < arity; i++) {
        narrow_axis(literals, &axes[i]);
        if (axes[i].domain.count == 0)
            return false;
    }
    Symbol *variables[] = {axes[0].variable, axes[1].variable};
    for (size_t i = 0; i < axes[0].domain.count; i++) {
        for (size_t j = 0; j < axes[1].domain.count; j++) {
            Value values[] = {axes[0].domain.items[i], axes[1].domain.items[j]};
            if (literals_hold(literals, axes[0].bit | axes[1].bit,
                              (Bindings){variables, values, 2}))
                return true;
        }
    }
    return arity < 2;
}

bool sample_has_part(const Pool *pool, VariableSet variables, Structure *state, const Bits *row,
                     const size_t *atoms, size_t count)
{
    Literals literals = {pool, state, row, atoms, count};
    if (!literals_hold(&literals, 0, (Bindings){0}))
        return false;
    Arena *scratch = arena_new();
    Axis axes[2] = {0};
    size_t arity = find_axes(scratch, pool, variables, (State){.structure = state}, axes);
    bool is_found = some_choice_holds(&literals, axes, arity);
    arena_free(scratch);
    return is_found;
}
