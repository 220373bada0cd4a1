/* Relations between segments and variables that all reachable states bear out. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

#include <string.h>

enum { MOST_ROWS = 240, MOST_COLUMNS = 90, VALUES_TRIED = 4, LARGEST_MULTIPLE = 4, MOST_TERMS = 7 };
enum { SPARE_ROWS = 6, MOST_TUPLES = 400 };

/* Elimination is modulo this, so nothing overflows. */
static const int64_t prime = 2147483647;

typedef struct {
    Term term;
    bool is_fold;
    int64_t *values; /* one for each row */
} Column;

/* The values of some integer terms in the states, at a few values of the quantified variable. */
typedef struct {
    Miner *miner;
    size_t rows;
    Structure **states;
    Value *parameters;
    bool *is_lost; /* some column has no value in the row, or a huge one */
    size_t lost;
    VECTOR(Column) columns;
} Samples;

/* A value that is counted should occur, so those that a fold is not 0 at come first. */
static void add_rows(Samples *samples, Structure *state, Term counted)
{
    const Miner *miner = samples->miner;
    size_t first = samples->rows;
    for (Value step = 0; step < 4 * VALUES_TRIED && samples->rows < first + 2; step++) {
        Value parameter = (step + (Value)first) % (4 * VALUES_TRIED) - VALUES_TRIED;
        Value value = 1;
        if (counted) {
            structure_value(state, counted, (Bindings){&miner->value, &parameter, 1}, &value);
        }
        if (samples->rows < MOST_ROWS && (value != 0 || step + 1 == 4 * VALUES_TRIED) &&
            (counted || step == 0)) {
            samples->states[samples->rows] = state;
            samples->parameters[samples->rows++] = parameter;
        }
    }
}

static Samples samples_of(Miner *miner)
{
    Samples samples = {miner, 0, NEW_ARRAY(miner->arena, Structure *, MOST_ROWS),
                       .parameters = NEW_ARRAY(miner->arena, Value, MOST_ROWS), .is_lost = NEW_ARRAY(miner->arena, bool, MOST_ROWS)};
    TermList counted = {0};
    for (size_t i = 0; i < miner->folds.count; i++) {
        Term fold = miner->folds.items[i];
        if (fold->loose_count && fold->type->kind == TYPE_INT &&
            vocabulary_can_say(miner->vocabulary, fold)) {
            PUSH(miner->arena, &counted, fold);
        }
    }
    size_t wanted = counted.count ? MOST_ROWS / 2 : MOST_ROWS;
    size_t count = miner->states.count < wanted ? miner->states.count : wanted;
    for (size_t i = 0; i < count; i++) {
        add_rows(&samples, miner->states.items[i * miner->states.count / count],
                 counted.count ? counted.items[i % counted.count] : NULL);
    }
    return samples;
}

static void add_column(Samples *samples, Term term, bool is_fold)
{
    const Miner *miner = samples->miner;
    for (size_t i = 0; i < samples->columns.count; i++) {
        if (samples->columns.items[i].term == term) {
            return;
        }
    }
    if (term->type->kind != TYPE_INT || samples->columns.count == MOST_COLUMNS ||
        !vocabulary_can_say(miner->vocabulary, term)) {
        return;
    }
    Column column = {term, is_fold, NEW_ARRAY(miner->arena, int64_t, samples->rows + 1)};
    bool is_lost[MOST_ROWS];
    size_t lost = 0;
    for (size_t row = 0; row < samples->rows; row++) {
        Bindings parameter = {&miner->value, &samples->parameters[row], 1};
        Value *value = &column.values[row];
        is_lost[row] = samples->is_lost[row] || !structure_value(samples->states[row], term, parameter, value) ||
            *value < -prime || *value > prime;
        lost += is_lost[row];
        if (2 * lost > samples->rows) {
            return;
        }
    }
    memcpy(samples->is_lost, is_lost, samples->rows * sizeof *is_lost);
    samples->lost = lost;
    PUSH(miner->arena, &samples->columns, column);
}

static TermList all_segments(const Miner *miner)
{
    TermList segments = {0};
    for (size_t i = 0; i < miner->folds.count; i++) {
        add_segments(miner, miner->folds.items[i], &segments);
    }
    return segments;
}

static bool multiplies(Term fold)
{
    return fold->kind == TERM_PRODUCT || fold->kind == TERM_SECOND;
}

/* What is fixed comes first, so that each equation says what something that moves is. */
static void add_columns(Samples *samples)
{
    const Miner *miner = samples->miner;
    add_column(samples, term_number(miner->logic, 1), false);
    for (int moves = 0; moves < 2; moves++) {
        for (size_t i = 0; i < miner->folds.count; i++) {
            if (miner_changes(miner, miner->folds.items[i]) == moves) {
                add_column(samples, miner->folds.items[i], true);
            }
        }
        for (size_t i = 0; i < miner->integers.count; i++) {
            if (miner_changes(miner, miner->integers.items[i]) == moves) {
                add_column(samples, miner->integers.items[i], false);
            }
        }
    }
    TermList segments = all_segments(miner);
    for (size_t i = 0; i < segments.count; i++) {
        add_column(samples, segments.items[i], true);
    }
    for (size_t i = 0; i < segments.count * miner->counters.count; i++) {
        Term segment = segments.items[i / miner->counters.count];
        Term counter = miner->counters.items[i % miner->counters.count];
        if (multiplies(segment) && segment->type == counter->type &&
            !term_mentions(segment,
                           counter->kind == TERM_SYMBOL ? counter->symbol : miner->value)) {
            add_column(samples, term_binary(miner->logic, TERM_MULTIPLY, counter, segment), true);
        }
    }
}

static int64_t residue(int64_t value)
{
    return (value % prime + prime) % prime;
}

static int64_t inverse(int64_t value)
{
    int64_t result = 1;
    for (int64_t exponent = prime - 2; exponent > 0; exponent /= 2, value = value * value % prime) {
        result = exponent % 2 ? result * value % prime : result;
    }
    return result;
}

/* A combination of columns: its value in each row, and then the factor of each column. */
typedef struct {
    int64_t *entries;
    size_t pivot;
} Combination;

typedef VECTOR(Combination) Basis;

/* Reduces a column by the basis, and adds it if something is left. Else its factors sum to 0. */
static const int64_t *dependence(const Samples *samples, Basis *basis, size_t column)
{
    size_t size = samples->rows + samples->columns.count;
    int64_t *entries = NEW_ARRAY(samples->miner->arena, int64_t, size);
    for (size_t row = 0; row < samples->rows; row++) {
        entries[row] = samples->is_lost[row] ? 0 : residue(samples->columns.items[column].values[row]);
    }
    entries[samples->rows + column] = 1;
    for (size_t i = 0; i < basis->count; i++) {
        int64_t factor = entries[basis->items[i].pivot];
        for (size_t j = 0; factor != 0 && j < size; j++) {
            entries[j] = residue(entries[j] - factor * basis->items[i].entries[j]);
        }
    }
    size_t pivot = 0;
    while (pivot < samples->rows && entries[pivot] == 0) {
        pivot++;
    }
    if (pivot == samples->rows) {
        return entries + samples->rows;
    }
    int64_t scale = inverse(entries[pivot]);
    for (size_t j = 0; j < size; j++) {
        entries[j] = entries[j] * scale % prime;
    }
    PUSH(samples->miner->arena, basis, (Combination){entries, pivot});
    return NULL;
}

/* The state that a term reads, apart from variables. */
static Term state_read(const Miner *miner, Term term)
{
    SymbolList symbols = {0};
    term_symbols(miner->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (symbol->kind != SYMBOL_LOCAL && !symbol->definition &&
            symbol_listed(miner->location->changed, symbol)) {
            return term_true(miner->logic);
        }
    }
    return term_false(miner->logic);
}

/* An equation says something of the loop if it has a variable that moves, or relates two states.
 * Others, such as that two parts make the whole, are laws. */
static bool is_news(const Samples *samples, const int64_t *factors)
{
    const Miner *miner = samples->miner;
    bool has_fold = false;
    bool moves = false;
    Term state = NULL;
    for (size_t i = 1; i < samples->columns.count; i++) {
        Column column = samples->columns.items[i];
        if (factors[i] != 0) {
            Term own = column.is_fold ? state_read(miner, column.term) : term_false(miner->logic);
            has_fold |= column.is_fold;
            moves |= (!column.is_fold && miner_changes(miner, column.term)) ||
                     column.term->kind == TERM_MULTIPLY || (state && own != state);
            state = own;
        }
    }
    return has_fold && moves;
}

static Term equation_of(const Samples *samples, const int64_t *factors, int64_t scale)
{
    Logic *logic = samples->miner->logic;
    Term sides[] = {term_number(logic, 0), term_number(logic, 0)};
    size_t terms = 0;
    for (size_t i = samples->columns.count; i > 0; i--) {
        int64_t factor = factors[i - 1] * scale % prime;
        bool is_negative = factor > prime / 2;
        factor = is_negative ? prime - factor : factor;
        terms += factor != 0;
        if (factor > LARGEST_MULTIPLE || terms > MOST_TERMS) {
            return NULL;
        }
        Term summand = term_binary(logic, TERM_MULTIPLY, term_number(logic, factor),
                                   samples->columns.items[i - 1].term);
        sides[is_negative] = term_binary(logic, TERM_ADD, sides[is_negative], summand);
    }
    return term_equal(logic, sides[1], sides[0]);
}

/* The value of a recursive call says nothing unless it ends. */
static void offer_ends(Miner *miner, Term term)
{
    if (term_is_recursive_call(term)) {
        miner_offer(miner, call_ends(miner->logic, term));
    }
    for (size_t i = 0; i < term->count && !term_is_binder(term); i++) {
        offer_ends(miner, term->operands[i]);
    }
}

static bool offer_with_ends(Miner *miner, Term formula)
{
    bool is_taken = miner_offer(miner, formula);
    if (is_taken) {
        offer_ends(miner, formula);
    }
    return is_taken;
}

void mine_equations(Miner *miner)
{
    Samples samples = samples_of(miner);
    add_columns(&samples);
    Basis basis = {0};
    for (size_t i = 0; i < samples.columns.count && basis.count + SPARE_ROWS + samples.lost < samples.rows; i++) {
        const int64_t *factors = dependence(&samples, &basis, i);
        Term equation = NULL;
        for (int64_t scale = 1; factors && !equation && scale <= LARGEST_MULTIPLE; scale++) {
            equation = equation_of(&samples, factors, scale);
        }
        if (equation && is_news(&samples, factors)) {
            offer_with_ends(miner, equation);
        }
    }
}

/* A factor by which a claim multiplies a fold, or 1. */
static int64_t factor_in(Logic *logic, Term term)
{
    for (size_t i = 0; i < term->count; i++) {
        if (term->kind == TERM_MULTIPLY && term->operands[i]->kind == TERM_NUMBER &&
            is_fold(logic, term->operands[1 - i])) {
            return term->operands[i]->number;
        }
        int64_t factor = term->kind == TERM_RECURSION ? 1 : factor_in(logic, term->operands[i]);
        if (factor != 1) {
            return factor;
        }
    }
    return 1;
}

/* `factor * segment <= limit + sign * slack`, where the quantified value is `special` or is not. */
typedef struct {
    int64_t factor;
    const Column *segment, *limit, *slack, *special;
    int64_t sign;
    bool is_special;
} Bound;

/* Whether it holds in all rows, and is met exactly in some where no part of it is 0. */
static bool is_tight(const Samples *samples, Bound bound)
{
    size_t exact = 0;
    for (size_t row = 0; row < samples->rows; row++) {
        int64_t sum = bound.segment->values[row];
        int64_t slack = bound.slack->values[row];
        if (samples->is_lost[row] || (samples->parameters[row] == bound.special->values[row]) != bound.is_special) {
            continue;
        }
        int64_t margin = bound.limit->values[row] + bound.sign * slack - bound.factor * sum;
        if (margin < 0) {
            return false;
        }
        exact += margin == 0 && sum != 0 && slack != 0;
    }
    return exact > 0;
}

static void offer_bound(Miner *miner, Bound bound)
{
    Logic *logic = miner->logic;
    Term is_special = term_equal(logic, miner->value->term, bound.special->term);
    Term left =
        term_binary(logic, TERM_MULTIPLY, term_number(logic, bound.factor), bound.segment->term);
    Term right = term_binary(logic, bound.sign > 0 ? TERM_ADD : TERM_SUBTRACT, bound.limit->term,
                             bound.slack->term);
    Term holds = term_at_most(logic, left, right);
    miner_offer(miner, bound.is_special
                           ? term_substitute_one(logic, holds, miner->value, bound.special->term)
                           : term_implies(logic, term_not(logic, is_special), holds));
}

/* A claim that weighs a count against a length is kept by weighing it against the counters. */
void mine_bounds(Miner *miner)
{
    int64_t factor = factor_in(miner->logic, term_all(miner->logic, miner->claims));
    if (factor <= 1 || factor > LARGEST_MULTIPLE) {
        return;
    }
    Samples samples = samples_of(miner);
    for (size_t i = 0; i < miner->counters.count; i++) {
        add_column(&samples, miner->counters.items[i], false);
    }
    size_t count = samples.columns.count;
    TermList segments = all_segments(miner);
    for (size_t i = 0; i < segments.count; i++) {
        add_column(&samples, segments.items[i], true);
    }
    const Column *columns = samples.columns.items;
    size_t choices = 4 * count * count * count;
    for (size_t i = 0; i < choices * (samples.columns.count - count); i++) {
        size_t triple = i % choices / 4;
        Bound bound = {factor,
                       &columns[count + i / choices],
                       &columns[triple % count],
                       &columns[triple / count % count],
                       &columns[triple / count / count],
                       i % 2 ? 1 : -1,
                       i / 2 % 2 != 0};
        if (bound.limit != bound.slack && bound.special != bound.limit &&
            bound.special != bound.slack && bound.limit->term->kind == TERM_SYMBOL &&
            term_mentions(bound.segment->term, bound.limit->term->symbol) &&
            is_tight(&samples, bound)) {
            offer_bound(miner, bound);
        }
    }
}

/* A loop that follows a recursion leaves what is still to be computed to a call on its variables.
 */
static void offer_tail_calls(Miner *miner, Term value, Term call, size_t place, size_t *tuples)
{
    Logic *logic = miner->logic;
    if (place == call->count) {
        Term rest = call_value(logic, call);
        if (rest != value && ++*tuples < MOST_TUPLES) {
            offer_with_ends(miner, term_equal(logic, rest, value));
        }
        return;
    }
    TermList values =
        call->operands[place]->type->kind == TYPE_INT ? miner->counters : miner->objects;
    for (size_t i = 0; i <= values.count && *tuples < MOST_TUPLES; i++) {
        Term *operands = arena_copy(miner->arena, call->operands, call->count * sizeof(Term));
        if (i == values.count || (values.items[i]->type == operands[place]->type &&
                                  miner_changes(miner, values.items[i]))) {
            operands[place] = i < values.count ? values.items[i] : operands[place];
            offer_tail_calls(miner, value, term_rebuild(logic, call, operands), place + 1, tuples);
        }
    }
}

static void offer_concatenations(Miner *miner, Term whole, TermList segments)
{
    Logic *logic = miner->logic;
    TermList pieces = {0};
    for (size_t i = 0; i < 2 * segments.count; i++) {
        Term piece = segments.items[i % segments.count];
        if (piece->type == whole->type && miner_present(miner, piece) == piece) {
            PUSH(miner->arena, &pieces,
                 i < segments.count ? piece : sequence_reverse(logic, piece));
        }
    }
    for (size_t i = 0; i < pieces.count; i++) {
        if (pieces.items[i] != whole &&
            miner_offer(miner, term_equal(logic, whole, pieces.items[i]))) {
            return;
        }
    }
    for (size_t i = 0; i < pieces.count * pieces.count; i++) {
        Term both =
            sequence_concat(logic, pieces.items[i / pieces.count], pieces.items[i % pieces.count]);
        if (miner_offer(miner, term_equal(logic, whole, both))) {
            return;
        }
    }
}

void mine_identities(Miner *miner)
{
    TermList segments = all_segments(miner);
    for (size_t i = 0; i < miner->folds.count; i++) {
        Term fold = miner->folds.items[i];
        size_t tuples = 0;
        if (miner_changes(miner, fold) || !vocabulary_can_say(miner->vocabulary, fold)) {
            continue;
        }
        if (fold->kind == TERM_SECOND) {
            offer_tail_calls(miner, fold, fold->operands[0], 1, &tuples);
            offer_tail_calls(miner, fold, miner_present(miner, fold->operands[0]), 1, &tuples);
        } else if (type_is_sequence(fold->type) && miner_present(miner, fold) != fold) {
            offer_concatenations(miner, fold, segments);
        }
    }
}
