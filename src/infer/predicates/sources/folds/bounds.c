/* Inequalities between a count and the counters. */
#include "infer/predicates/sources/folds/samples.h"
#include "logic/fold.h"
#include "logic/linear.h"

enum { FEW_SAMPLES = 64 };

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
        if (samples->is_lost[row] ||
            (samples->parameters[row] == bound.special->values[row]) != bound.is_special) {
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

/* A search that halves a range knows of a count only that all on one side pass, and none on the
 * other. */
static void offer_sides(Miner *miner, Term count)
{
    Logic *logic = miner->logic;
    Fold fold;
    Interval whole;
    if (count->kind != TERM_CARDINALITY || count->loose_count || !fold_parts(logic, count, &fold) ||
        !interval_of(logic, fold.variable, fold.range, &whole)) {
        return;
    }
    for (size_t i = 0; i < 8 * miner->counters.count; i++) {
        Interval part = whole;
        Term end = term_offset(logic, miner->counters.items[i / 8], (int64_t)(i % 2));
        *(i / 2 % 2 ? &part.low : &part.high) = end;
        fold.range = interval_range(logic, fold.variable->term, part);
        Term value = i / 4 % 2 ? term_minus(logic, part.high, part.low) : term_number(logic, 0);
        /* The narrower part says less. */
        i += miner_offer(miner, term_equal(logic, fold_term(logic, fold), value)) && i % 2 == 0;
    }
}

/* Whether the two are often equal to something other than 0. */
static bool often_meet(const Miner *miner, Term first, Term second)
{
    Term meet = term_and(miner->logic, term_equal(miner->logic, first, second),
                         term_differ(miner->logic, first, term_number(miner->logic, 0)));
    size_t count = miner->states.count < FEW_SAMPLES ? miner->states.count : FEW_SAMPLES;
    size_t met = 0;
    for (size_t i = 0; i < count; i++) {
        Value holds = 0;
        Structure *state = miner->states.items[i * miner->states.count / count];
        met += structure_value(state, meet, (Bindings){0}, &holds) && holds;
    }
    return 4 * met > count;
}

/* The learner finds that the best so far beats what has been passed, but not that it is attained.
 */
static void offer_best(Miner *miner, Term fold)
{
    Logic *logic = miner->logic;
    Term opposite = term_minus(logic, term_number(logic, 0), fold);
    for (size_t i = 0; i < miner->counters.count; i++) {
        Term best = miner->counters.items[i];
        if (term_listed(miner->cursors, best) || !miner_writes(miner, best) ||
            (fold->kind != TERM_MAXIMUM && !miner_writes(miner, fold))) {
            continue;
        }
        if (often_meet(miner, best, fold)) {
            miner_offer(miner, term_at_most(logic, best, fold));
        } else if (fold->kind == TERM_MAXIMUM && often_meet(miner, best, opposite)) {
            miner_offer(miner, term_at_most(logic, opposite, best));
        }
    }
}

static bool is_ever(const Miner *miner, Term formula)
{
    Value holds = 0;
    for (size_t i = 0; i < miner->states.count && !holds; i++) {
        holds = structure_value(miner->states.items[i], formula, (Bindings){0}, &holds) && holds;
    }
    return holds;
}

void mine_margin(Miner *miner, Term goal)
{
    Logic *logic = miner->logic;
    TermList segments = goal->kind == TERM_LESS_EQUAL ? all_segments(miner) : (TermList){0};
    for (size_t i = 0; i < segments.count; i++) {
        Term rest = segments.items[i];
        if (rest->type->kind != TYPE_INT || rest->loose_count || !miner_writes(miner, rest)) {
            continue;
        }
        Term most = term_plus(logic, goal->operands[0], rest);
        Term is_met = term_and(logic, term_equal(logic, most, goal->operands[1]),
                               term_less(logic, term_number(logic, 1), rest));
        if (is_ever(miner, is_met) &&
            offer_with_ends(miner, term_at_most(logic, most, goal->operands[1]))) {
            return;
        }
    }
}

/* A claim that weighs a count against a length is kept by weighing it against the counters. */
void mine_bounds(Miner *miner)
{
    for (size_t i = 0; i < miner->folds.count && !miner->cursors.count; i++) {
        offer_sides(miner, miner->folds.items[i]);
    }
    for (size_t i = 0; i < miner->folds.count; i++) {
        Term fold = miner->folds.items[i];
        if (fold->type->kind == TYPE_INT && !fold->loose_count &&
            vocabulary_can_say(miner->vocabulary, fold)) {
            offer_best(miner, fold);
        }
    }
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
