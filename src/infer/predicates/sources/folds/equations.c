/* Linear equations that say what a variable is in terms of segments, or what a fold is. Each gets
 * one, as short as can be found. */
#include "infer/predicates/sources/folds/elimination.h"
#include "logic/fold.h"

enum { MOST_TERMS = 7, SPARE_ROWS = 6, LONGEST_SEARCHED = 3, MOST_FACTORS = 7 };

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

static bool is_on_chain(Logic *logic, Term term, Chain *chain)
{
    Fold fold;
    return fold_parts(logic, term, &fold) && chain_of(logic, fold.variable, fold.range, chain);
}

/* An equation says something of the loop if it has a variable that moves, is about lists, or
 * relates two states. Others, such as that two parts make the whole, are laws. */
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
            Chain chain;
            moves |= ((!column.is_fold || is_on_chain(miner->logic, column.term, &chain)) &&
                      miner_changes(miner, column.term)) ||
                     column.term->kind == TERM_MULTIPLY;
        }
    }
    return has_fold && (moves || (has_state[0] && has_state[1]));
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
        int64_t factor = factors[i - 1] * scale % ELIMINATION_PRIME;
        bool is_negative = factor > ELIMINATION_PRIME / 2;
        factor = is_negative ? ELIMINATION_PRIME - factor : factor;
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
    Basis known; /* the factors of the laws, and of the equations so far */
    bool seeks_laws;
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

/* That the rest of a range is as it was, said by a difference: the frames say it better. */
static bool is_frame(const Regression *regression, const int64_t *factors)
{
    const Samples *samples = &regression->samples;
    size_t terms = 0;
    size_t paired = 0;
    bool has_stretch = false;
    for (size_t i = 0; i < samples->columns.count; i++) {
        Term term = samples->columns.items[i].term;
        Term present = factors[i] ? miner_present(samples->miner, term) : term;
        Chain chain;
        terms += factors[i] != 0;
        has_stretch |= factors[i] && i >= regression->subjects &&
                       !is_on_chain(samples->miner->logic, term, &chain);
        for (size_t j = 0; present != term && j < samples->columns.count; j++) {
            paired +=
                residue(factors[i] + factors[j]) == 0 &&
                        are_alike(samples->miner->logic, samples->columns.items[j].term, present)
                    ? 2
                    : 0;
        }
    }
    return has_stretch && terms > 2 && paired == terms;
}

/* Adds an equation to those that are known; false if it follows from them. */
static bool learns(Regression *regression, const int64_t *factors)
{
    Arena *arena = regression->samples.miner->arena;
    size_t count = regression->samples.columns.count;
    return basis_extend(arena, &regression->known,
                        arena_copy(arena, factors, count * sizeof *factors), count, count);
}

/* Offers the equation that gives the subject in terms of the chosen columns, if there is one. */
static bool expresses(Regression *regression, size_t subject, size_t count)
{
    const Samples *samples = &regression->samples;
    Basis basis = {0};
    column_dependence(samples, &basis, 0);
    for (size_t i = 0; i < count && basis.count + SPARE_ROWS + samples->lost < samples->rows; i++) {
        column_dependence(samples, &basis, regression->chosen[i]);
    }
    const int64_t *factors = column_dependence(samples, &basis, subject);
    Term equation = NULL;
    for (int64_t scale = 1; factors && !equation && scale <= LARGEST_MULTIPLE; scale++) {
        equation = equation_of(samples, factors, scale);
    }
    if (equation && regression->seeks_laws &&
        (!is_news(samples, factors) || is_about_one_node(samples, factors))) {
        learns(regression, factors);
    }
    if (!equation || regression->seeks_laws || !is_news(samples, factors) ||
        is_about_one_node(samples, factors) || has_needless_product(regression, factors) ||
        is_frame(regression, factors) || !learns(regression, factors)) {
        return false;
    }
    if (!offer_with_ends(samples->miner, equation)) {
        regression->known.count--;
        return false;
    }
    for (size_t i = 0; i < samples->columns.count; i++) {
        regression->is_covered[i] |=
            factors[i] != 0 && (i == subject || samples->columns.items[i].is_fold);
    }
    return true;
}

static bool finds_sum(Regression *regression, size_t subject, uint64_t rest, size_t first,
                      size_t chosen, size_t wanted);

static bool finds_double(Regression *regression, size_t subject, uint64_t rest, size_t column,
                         size_t chosen, size_t wanted)
{
    uint64_t twice = 2 * regression->signatures[column];
    regression->chosen[chosen] = regression->chosen[chosen + 1] = column;
    return finds_sum(regression, subject, rest - twice, 1, chosen + 2, wanted) ||
           finds_sum(regression, subject, rest + twice, 1, chosen + 2, wanted);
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
             finds_sum(regression, subject, rest + signature, i + 1, chosen + 1, wanted) ||
             (chosen + 1 < wanted && finds_double(regression, subject, rest, i, chosen, wanted)))) {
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

static void find_scales(const Miner *miner, Term term, TermList *scales)
{
    for (size_t i = 0; i < term->count && !term_is_binder(term); i++) {
        Term part = term->operands[i];
        if (term->kind == TERM_MULTIPLY && term_listed(miner->integers, part) &&
            !miner_changes(miner, part) && term->operands[1 - i]->kind != TERM_NUMBER) {
            term_list_add(miner->arena, scales, part);
        }
        find_scales(miner, part, scales);
    }
}

/* A claim that weighs a count by a variable has each round add that much. */
static void add_scaled(Samples *samples)
{
    const Miner *miner = samples->miner;
    TermList scales = {0};
    for (size_t i = 0; i < miner->claims.count; i++) {
        find_scales(miner, miner->claims.items[i], &scales);
    }
    size_t count = samples->columns.count;
    for (size_t i = 0; i < scales.count * count; i++) {
        Term term = samples->columns.items[i % count].term;
        Fold fold;
        if (term_listed(miner->cursors, term) ||
            (fold_parts(miner->logic, term, &fold) && fold.value->kind == TERM_NUMBER)) {
            add_column(samples,
                       term_binary(miner->logic, TERM_MULTIPLY, scales.items[i / count], term),
                       true);
        }
    }
}

/* A loop may count down from the length of an array, and one may have been made just long enough
 * for what an earlier loop has counted. */
static void add_lengths(Samples *samples, VariableList variables)
{
    const Miner *miner = samples->miner;
    for (size_t i = 0; i < variables.count; i++) {
        Symbol *array = variables.items[i]->symbol;
        if (variables.items[i]->type->kind == JAVA_ARRAY && array &&
            term_listed(miner->objects, array->term)) {
            add_column(samples,
                       term_apply(miner->logic, miner->graph->program->length->term, array->term),
                       false);
        }
    }
}

/* The products of two variables, now or on entry. */
static void add_monomials(Samples *samples)
{
    const Miner *miner = samples->miner;
    TermList factors = miner->integers;
    for (size_t i = 0; i < miner->counters.count; i++) {
        Term old = term_old(miner->logic, miner->counters.items[i]);
        if (old->kind == TERM_SYMBOL &&
            term_mentions(term_all(miner->logic, miner->polynomials), old->symbol)) {
            factors = terms_joined(miner->arena, factors, (TermList){&old, 1, 1});
            add_column(samples, old, false);
        }
    }
    for (size_t i = 0; i < factors.count && factors.count <= MOST_FACTORS; i++) {
        for (size_t j = 0; j <= i; j++) {
            add_column(samples,
                       term_binary(miner->logic, TERM_MULTIPLY, factors.items[j], factors.items[i]),
                       true);
        }
    }
}

/* That a sum has each of its parts as on entry; NULL for any other term. */
static Term same_parts(const Miner *miner, Term term)
{
    Logic *logic = miner->logic;
    Fold fold;
    Interval interval;
    Chain chain;
    if (!fold_parts(logic, term, &fold)) {
        return NULL;
    }
    Term place = fold.variable->term;
    Term range = NULL;
    Term part = term_if(logic, fold.range, fold.value, term_number(logic, 0));
    Term is_same = term_equal(logic, part, miner_present(miner, part));
    if (chain_of(logic, fold.variable, fold.range, &chain)) {
        Term link = term_apply(logic, chain.field, place);
        is_same = term_and(logic, is_same, term_equal(logic, link, miner_present(miner, link)));
        range = chain_range(logic, place, (Chain){chain.field, chain.from, term_true(logic)});
    } else if (interval_of(logic, fold.variable, fold.range, &interval)) {
        range =
            interval_range(logic, place, (Interval){interval.low, interval.high, term_true(logic)});
    }
    return range ? term_forall(logic, fold.variable, term_implies(logic, range, is_same)) : NULL;
}

/* What is so is left to the frames. */
static bool is_untouched(const Samples *samples, Term term)
{
    const Miner *miner = samples->miner;
    Term is_same = same_parts(miner, term);
    Value holds = is_same != NULL;
    for (size_t row = 0; row < samples->rows && holds; row++) {
        Bindings parameter = {&miner->value, &samples->parameters[row], 1};
        holds = samples->is_lost[row] ||
                (structure_value(samples->states[row], is_same, parameter, &holds) && holds);
    }
    return holds;
}

/* What holds whatever the loop computes. An equation that follows from these and earlier ones would
 * only have to be proved too. */
static void learn_laws(Regression *regression)
{
    const Samples *samples = &regression->samples;
    size_t count = samples->columns.count;
    regression->seeks_laws = true;
    for (size_t i = 1; i < count; i++) {
        for (size_t length = 1;
             samples->columns.items[i].is_fold && length <= 1U + (i < regression->subjects);
             length++) {
            finds_sum(regression, i, regression->signatures[i], 1, 0, length);
        }
    }
    regression->seeks_laws = false;
    for (size_t i = 1; i < count; i++) {
        Term term = samples->columns.items[i].term;
        Term present = miner_present(samples->miner, term);
        for (size_t j = 1; present != term && j < count; j++) {
            if (regression->signatures[j] == regression->signatures[i] &&
                are_alike(samples->miner->logic, samples->columns.items[j].term, present) &&
                is_untouched(samples, term)) {
                int64_t factors[MOST_COLUMNS] = {0};
                factors[i] = 1;
                factors[j] = ELIMINATION_PRIME - 1;
                learns(regression, factors);
            }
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
    add_lengths(samples, miner->location->method->locals);
    add_lengths(samples, miner->graph->method->parameters);
    for (size_t i = 0; i < miner->folds.count; i++) {
        add_column(samples, miner->folds.items[i], true);
    }
    regression.subjects = samples->columns.count;
    TermList segments = all_segments(miner);
    for (size_t i = 0; i < segments.count; i++) {
        add_column(samples, segments.items[i], true);
    }
    add_scaled(samples);
    add_products(samples, segments);
    if (miner->polynomials.count && !miner->folds.count) {
        add_monomials(samples);
    }
    size_t count = samples->columns.count;
    regression.signatures = NEW_ARRAY(miner->arena, uint64_t, count);
    regression.is_covered = NEW_ARRAY(miner->arena, bool, count);
    for (size_t i = 0; i < count; i++) {
        regression.signatures[i] = signature_of(samples, samples->columns.items[i]);
    }
    learn_laws(&regression);
    for (size_t i = 1; i < regression.subjects; i++) {
        Column column = samples->columns.items[i];
        if (column.is_fold || miner_changes(miner, column.term)) {
            express(&regression, i);
        }
    }
}
