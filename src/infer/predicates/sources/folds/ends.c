/* What is to hold after the loop holds all along with cursors in the places of the bounds that they
 * run towards: of several at once, in the folds too, and wherever else a bound is named. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

enum { MOST_ENDS = 4, MOST_MOVED = 3, MOST_TRIALS = 400 };

typedef struct {
    Term term;
    bool is_upper;
} End;

typedef struct {
    Miner *miner;
    VECTOR(End) ends;
    Table seen;
    size_t trials;
} Mover;

static void add_end(Mover *mover, Term term, bool is_upper)
{
    bool is_of_type = term->kind == TERM_NUMBER && (is_upper || term->number < -1);
    if (term->loose_count || is_of_type || term->type->kind != TYPE_INT ||
        miner_writes(mover->miner, term) ||
        has_fold(mover->miner->logic, mover->miner->arena, term))
        return;
    for (size_t i = 0; i < mover->ends.count; i++)
        if (mover->ends.items[i].term == term && mover->ends.items[i].is_upper == is_upper)
            return;
    if (mover->ends.count < MOST_ENDS)
        PUSH(mover->miner->arena, &mover->ends, (End){term, is_upper});
}

/* The operand of a comparison or of a sequence that bounds an index from this side, or NULL. */
static const Term *bound_in(Term term, bool is_upper)
{
    if (sequence_operation(term) == SEQUENCE_OF)
        return &term->operands[1 + is_upper];
    if (term->kind != TERM_LESS && term->kind != TERM_LESS_EQUAL)
        return NULL;
    Term index = term->operands[!is_upper];
    bool is_index = index->kind == TERM_SYMBOL || index->kind == TERM_ADD;
    return is_index && index->loose_count ? &term->operands[is_upper] : NULL;
}

static void collect_ends(Mover *mover, Term term)
{
    if (table_get(&mover->seen, term) || term->kind == TERM_RECURSION)
        return;
    table_put(mover->miner->arena, &mover->seen, term, term);
    for (int is_upper = 1; is_upper >= 0; is_upper--)
        if (bound_in(term, is_upper))
            add_end(mover, *bound_in(term, is_upper), is_upper);
    for (size_t i = 0; i < term->count; i++)
        collect_ends(mover, term->operands[i]);
}

static void collect_tested_ends(Mover *mover, Term goal)
{
    Miner *miner = mover->miner;
    TermList tests = {0};
    formula_atoms(miner->arena, term_all(miner->logic, miner->location->conditions), &tests);
    for (size_t i = 0; i < 2 * tests.count; i++) {
        Term test = tests.items[i / 2];
        if (test->count != 2 || !term_listed(miner->cursors, test->operands[i % 2]))
            continue;
        Term bound = test->operands[1 - i % 2];
        if (bound->kind != TERM_NUMBER && bound->type->kind == TYPE_INT && !bound->loose_count &&
            term_replace(miner->logic, goal, bound, test->operands[i % 2]) != goal)
            add_end(mover, bound, miner_steps(miner, test->operands[i % 2], 1));
    }
}

/* A number is an end only where it bounds an index. */
static Term with_end(const Miner *miner, Term term, End end, Term value)
{
    if (end.term->kind != TERM_NUMBER)
        return term_replace(miner->logic, term, end.term, value);
    if (!term->count || term->kind == TERM_RECURSION)
        return term;
    const Term *bound = bound_in(term, end.is_upper);
    Term *operands = NEW_ARRAY(miner->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = bound == &term->operands[i] && *bound == end.term
                          ? value
                          : with_end(miner, term->operands[i], end, value);
    return term_rebuild(miner->logic, term, operands);
}

static Term calls_end(Logic *logic, Term term)
{
    Term all = term_is_recursive_call(term) ? call_ends(logic, term) : term_true(logic);
    for (size_t i = 0; i < term->count && !term_is_binder(term); i++)
        all = term_and(logic, all, calls_end(logic, term->operands[i]));
    return all;
}

static bool reads_at(Term term, Term index)
{
    bool reads = term->kind == TERM_APPLY && term->operands[0]->kind == TERM_SYMBOL &&
                 term->operands[0]->symbol->kind == SYMBOL_ELEMENTS &&
                 term->operands[term->count - 1] == index;
    for (size_t i = 0; i < term->count && !reads && !term_is_binder(term); i++)
        reads = reads_at(term->operands[i], index);
    return reads;
}

/* What is true of the latest entry of a table may be of all the earlier ones. */
static void offer_table(Miner *miner, Term goal, End end, Term latest)
{
    Logic *logic = miner->logic;
    if (!end.is_upper || !reads_at(goal, end.term) || goal->kind == TERM_FORALL)
        return;
    Term index = miner->value->term;
    Term entry = term_replace(logic, goal, end.term, index);
    entry = term_and(logic, calls_end(logic, entry), entry);
    for (int64_t first = 0; first < 2; first++) {
        Term range = term_and(logic, term_at_most(logic, term_number(logic, first), index),
                              term_at_most(logic, index, latest));
        if (miner_offer(miner, term_implies(logic, range, entry)))
            return;
    }
}

/* Moves so many more of the ends from `first` on. */
static bool moves_ends(Mover *mover, Term goal, size_t first, size_t count)
{
    Miner *miner = mover->miner;
    if (count == 0)
        return ++mover->trials < MOST_TRIALS && offer_with_ends(miner, goal);
    for (size_t i = first; i < mover->ends.count; i++) {
        End end = mover->ends.items[i];
        for (size_t j = 0; j < 3 * miner->cursors.count && mover->trials < MOST_TRIALS; j++) {
            static const int64_t offsets[] = {0, 1, -1};
            Term cursor = miner->cursors.items[j % miner->cursors.count];
            int64_t offset = offsets[j / miner->cursors.count];
            if (!miner_steps(miner, cursor, end.is_upper ? 1 : -1) || (offset && count > 2))
                continue;
            Term value = term_offset(miner->logic, cursor, offset);
            if (moves_ends(mover, with_end(miner, goal, end, value), i + 1, count - 1)) {
                offer_table(miner, goal, end, value);
                return true;
            }
        }
    }
    return false;
}

void mine_ends(Miner *miner, Term goal)
{
    Mover mover = {miner, .trials = 0};
    collect_tested_ends(&mover, goal);
    collect_ends(&mover, goal);
    size_t count = 1;
    while (count <= MOST_MOVED && !moves_ends(&mover, goal, 0, count))
        count++;
}
