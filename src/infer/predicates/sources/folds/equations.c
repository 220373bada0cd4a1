/* Linear equations that say what a variable is in terms of segments, or what a fold is. Each gets
 * one, as short as can be found. */
#include "infer/predicates/sources/folds/samples.h"
#include "logic/fold.h"

enum { MOST_TERMS = 7, SPARE_ROWS = 6, LONGEST_SEARCHED = 3 };

/* Elimination is modulo this, so nothing overflows. */
static const int64_t prime = INT32_MAX;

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
        entries[row] =
            samples->is_lost[row] ? 0 : residue(samples->columns.items[column].values[row]);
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

/* Whether it reads a field or an array that has changed. */
static bool reads_new_state(const Miner *miner, Term term)
{
    SymbolList changed = miner->location->changed;
    for (size_t i = 0; i < changed.count; i++) {
        if (changed.items[i]->type->kind == TYPE_FUNCTION &&
            term_mentions(term, changed.items[i])) {
            return true;
        }
    }
    return false;
}

/* An equation says something of the loop if it has a variable that moves, or relates two states.
 * Others, such as that two parts make the whole, are laws. */
static bool is_news(const Samples *samples, const int64_t *factors)
{
    const Miner *miner = samples->miner;
    bool has_fold = false;
    bool moves = false;
    bool has_state[2] = {false, false};
    for (size_t i = 1; i < samples->columns.count; i++) {
        Column column = samples->columns.items[i];
        if (factors[i] != 0) {
            has_fold |= column.is_fold;
            has_state[column.is_fold && reads_new_state(miner, column.term)] = true;
            moves |= (!column.is_fold && miner_changes(miner, column.term)) ||
                     column.term->kind == TERM_MULTIPLY;
        }
    }
    return has_fold && (moves || (has_state[0] && has_state[1]));
}

static bool is_on_chain(Logic *logic, Term term, Chain *chain)
{
    Fold fold;
    return fold_parts(logic, term, &fold) && chain_of(logic, fold.variable, fold.range, chain);
}

/* The difference between a list and its tail is one node, of which no fold need be asked. */
static bool is_about_one_node(const Samples *samples, const int64_t *factors)
{
    Logic *logic = samples->miner->logic;
    TermList starts = {0};
    TermList seconds = {0};
    bool is_found = false;
    for (size_t i = 0; i < samples->columns.count && !is_found; i++) {
        Chain chain;
        if (factors[i] != 0 && is_on_chain(logic, samples->columns.items[i].term, &chain)) {
            Term second = term_apply(logic, chain.field, chain.from);
            is_found = term_listed(starts, second) || term_listed(seconds, chain.from);
            PUSH(samples->miner->arena, &starts, chain.from);
            PUSH(samples->miner->arena, &seconds, second);
        }
    }
    return is_found;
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
    return term_equal(logic, sides[0], sides[1]);
}

typedef struct {
    Samples samples;
    size_t subjects;      /* the columns before this one are the number 1, folds and variables */
    uint64_t *signatures; /* linear in a column's values, and 0 for a constant one */
    bool *is_covered;
    size_t chosen[MOST_COLUMNS];
} Regression;

/* A variable that has an equation of its own needs no second one that is not linear. */
static bool has_needless_product(const Regression *regression, const int64_t *factors)
{
    const Samples *samples = &regression->samples;
    for (size_t i = regression->subjects; i < samples->columns.count; i++) {
        Term term = samples->columns.items[i].term;
        for (size_t j = 1; factors[i] && term->kind == TERM_MULTIPLY && j < regression->subjects;
             j++) {
            if (regression->is_covered[j] && samples->columns.items[j].term == term->operands[0]) {
                return true;
            }
        }
    }
    return false;
}

/* Offers the equation that gives the subject in terms of the chosen columns, if there is one. */
static bool expresses(Regression *regression, size_t subject, size_t count)
{
    const Samples *samples = &regression->samples;
    Basis basis = {0};
    dependence(samples, &basis, 0);
    for (size_t i = 0; i < count && basis.count + SPARE_ROWS + samples->lost < samples->rows; i++) {
        dependence(samples, &basis, regression->chosen[i]);
    }
    const int64_t *factors = dependence(samples, &basis, subject);
    Term equation = NULL;
    for (int64_t scale = 1; factors && !equation && scale <= LARGEST_MULTIPLE; scale++) {
        equation = equation_of(samples, factors, scale);
    }
    if (!equation || !is_news(samples, factors) || is_about_one_node(samples, factors) ||
        has_needless_product(regression, factors) || !offer_with_ends(samples->miner, equation)) {
        return false;
    }
    for (size_t i = 0; i < samples->columns.count; i++) {
        regression->is_covered[i] |=
            factors[i] != 0 && (i == subject || samples->columns.items[i].is_fold);
    }
    return true;
}

/* Tries to make `rest` of so many more columns from `first` on, each added or taken away. */
static bool finds_sum(Regression *regression, size_t subject, uint64_t rest, size_t first,
                      size_t chosen, size_t wanted)
{
    if (chosen == wanted) {
        return rest == 0 && expresses(regression, subject, chosen);
    }
    for (size_t i = first; i < regression->samples.columns.count; i++) {
        uint64_t signature = regression->signatures[i];
        regression->chosen[chosen] = i;
        if (i != subject && signature != 0 && (chosen == 0 || rest != 0) &&
            (finds_sum(regression, subject, rest - signature, i + 1, chosen + 1, wanted) ||
             finds_sum(regression, subject, rest + signature, i + 1, chosen + 1, wanted))) {
            return true;
        }
    }
    return false;
}

static void express(Regression *regression, size_t subject)
{
    const Samples *samples = &regression->samples;
    for (size_t count = 1; count <= LONGEST_SEARCHED; count++) {
        if (finds_sum(regression, subject, regression->signatures[subject], 1, 0, count)) {
            return;
        }
    }
    /* A fold is the sum of its own parts, which is not what is asked. */
    Column own = samples->columns.items[subject];
    bool is_new = reads_new_state(samples->miner, own.term);
    size_t count = 0;
    for (size_t i = 1; i < samples->columns.count; i++) {
        Term term = samples->columns.items[i].term;
        bool is_part = i >= regression->subjects && own.is_fold &&
                       reads_new_state(samples->miner, term) == is_new;
        if (i != subject && !is_part && term->kind != TERM_MULTIPLY) {
            regression->chosen[count++] = i;
        }
    }
    expresses(regression, subject, count);
}

static uint64_t signature_of(const Samples *samples, Column column)
{
    uint64_t signature = 0;
    uint64_t weight = 1;
    const int64_t *first = NULL;
    for (size_t row = 0; row < samples->rows; row++) {
        weight = weight * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
        if (!samples->is_lost[row]) {
            first = first ? first : &column.values[row];
            signature += weight * (uint64_t)(column.values[row] - *first);
        }
    }
    return signature;
}

/* A product or a recursion may be built up in a factor. */
static void add_products(Samples *samples, TermList segments)
{
    const Miner *miner = samples->miner;
    for (size_t i = 0; i < segments.count * miner->counters.count; i++) {
        Term segment = segments.items[i / miner->counters.count];
        Term counter = miner->counters.items[i % miner->counters.count];
        if ((segment->kind == TERM_PRODUCT || segment->kind == TERM_SECOND) &&
            segment->type == counter->type && !term_listed(miner->cursors, counter)) {
            add_column(samples, term_binary(miner->logic, TERM_MULTIPLY, counter, segment), true);
        }
    }
}

void mine_equations(Miner *miner)
{
    Regression regression = {.samples = samples_of(miner)};
    Samples *samples = &regression.samples;
    add_column(samples, term_number(miner->logic, 1), false);
    for (size_t i = 0; i < miner->integers.count; i++) {
        add_column(samples, miner->integers.items[i], false);
    }
    for (size_t i = 0; i < miner->folds.count; i++) {
        add_column(samples, miner->folds.items[i], true);
    }
    regression.subjects = samples->columns.count;
    TermList segments = all_segments(miner);
    for (size_t i = 0; i < segments.count; i++) {
        add_column(samples, segments.items[i], true);
    }
    add_products(samples, segments);
    size_t count = samples->columns.count;
    regression.signatures = NEW_ARRAY(miner->arena, uint64_t, count);
    regression.is_covered = NEW_ARRAY(miner->arena, bool, count);
    for (size_t i = 0; i < count; i++) {
        regression.signatures[i] = signature_of(samples, samples->columns.items[i]);
    }
    for (size_t i = 1; i < regression.subjects; i++) {
        Column column = samples->columns.items[i];
        if (!regression.is_covered[i] && (column.is_fold || miner_changes(miner, column.term))) {
            express(&regression, i);
        }
    }
}
