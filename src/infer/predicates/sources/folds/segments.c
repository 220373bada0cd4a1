/* The folds of a specification, and the parts of them that a loop may have dealt with. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

enum { MOST_FOLDS = 8 };

static Term call_in(Logic *logic, Term term)
{
    bool is_value = term->kind == TERM_SECOND && term_is_recursive_call(term->operands[0]);
    return is_value && !is_tree_fold_call(logic, term->operands[0]) ? term->operands[0] : NULL;
}

bool is_fold(Logic *logic, Term term)
{
    Fold fold;
    if (fold_parts(logic, term, &fold)) {
        return term->kind != TERM_CARDINALITY || fold.variable->type->kind == TYPE_INT;
    }
    return call_in(logic, term) || sequence_operation(term) == SEQUENCE_OF;
}

static void list_folds(Logic *logic, Arena *arena, Table *seen, Term term, TermList *folds)
{
    if (table_get(seen, term) || term->kind == TERM_RECURSION) {
        return;
    }
    table_put(arena, seen, term, term);
    if (is_fold(logic, term)) {
        term_list_add(arena, folds, term);
    }
    if (term->kind == TERM_SYMBOL && term->symbol->definition &&
        term->symbol->kind != SYMBOL_CONSTANT) {
        list_folds(logic, arena, seen, term->symbol->definition, folds);
    }
    for (size_t i = 0; i < term->count; i++) {
        list_folds(logic, arena, seen, term->operands[i], folds);
    }
}

bool has_fold(Logic *logic, Arena *arena, Term term)
{
    Table seen = {0};
    TermList folds = {0};
    list_folds(logic, arena, &seen, term, &folds);
    return folds.count > 0;
}

/* The same but for the names of its bound variables. */
static bool is_alike(Logic *logic, Term first, Term second)
{
    Fold left;
    Fold right;
    if (first == second || first->kind != second->kind || !fold_parts(logic, first, &left) ||
        !fold_parts(logic, second, &right) || left.variable->type != right.variable->type) {
        return first == second;
    }
    return term_substitute_one(logic, right.range, right.variable, left.variable->term) ==
               left.range &&
           term_substitute_one(logic, right.value, right.variable, left.variable->term) ==
               left.value;
}

static void add_unlike(const Miner *miner, TermList *folds, Term fold)
{
    for (size_t i = 0; i < folds->count; i++) {
        if (is_alike(miner->logic, folds->items[i], fold)) {
            return;
        }
    }
    PUSH(miner->arena, folds, fold);
}

/* A count of each value is taken at `value`. What is claimed of each call is left to the claim. */
static void add_fold(Miner *miner, Term fold)
{
    if (fold->loose_count == 1 && fold->loose[0]->type == miner->value->type &&
        !call_in(miner->logic, fold)) {
        fold = term_substitute_one(miner->logic, fold, fold->loose[0], miner->value->term);
    }
    bool is_plain =
        fold->loose_count == 0 || (fold->loose_count == 1 && fold->loose[0] == miner->value);
    if (is_plain && miner->folds.count < MOST_FOLDS) {
        add_unlike(miner, &miner->folds, fold);
    }
}

void collect_folds(Miner *miner, Term term)
{
    Table seen = {0};
    TermList folds = {0};
    list_folds(miner->logic, miner->arena, &seen, term, &folds);
    for (size_t i = 0; i < folds.count; i++) {
        Term fold = folds.items[i];
        if (fold->depth < 4 * MOST_FOLDS && !term_has_kind(miner->arena, fold, TERM_UPDATE)) {
            add_fold(miner, fold);
            add_fold(miner, miner_present(miner, fold));
            if (vocabulary_can_say(miner->vocabulary, miner_old(miner, fold))) {
                add_fold(miner, miner_old(miner, fold));
            }
        }
    }
}

static void add_segment(const Miner *miner, TermList *segments, Term segment)
{
    if (vocabulary_can_say(miner->vocabulary, segment)) {
        add_unlike(miner, segments, segment);
    }
}

static void add_stretches(const Miner *miner, Fold fold, Interval whole, TermList *segments)
{
    Logic *logic = miner->logic;
    for (size_t i = 0; i < 4 * miner->cursors.count; i++) {
        size_t variant = i / miner->cursors.count;
        Term counter = miner->cursors.items[i % miner->cursors.count];
        Interval part = whole;
        *(variant % 2 ? &part.low : &part.high) = term_offset(logic, counter, variant >= 2);
        Fold segment = fold;
        segment.range = interval_range(logic, fold.variable->term, part);
        add_segment(miner, segments, fold_term(logic, segment));
    }
}

/* Where a list may start: at a variable, or after one. */
static TermList starts_along(const Miner *miner, Term field)
{
    TermList starts = {0};
    for (size_t i = 0; i < miner->objects.count; i++) {
        PUSH(miner->arena, &starts, miner->objects.items[i]);
    }
    for (size_t i = 0; i < miner->objects.count; i++) {
        PUSH(miner->arena, &starts, term_apply(miner->logic, field, miner->objects.items[i]));
    }
    return starts;
}

static void add_tails(const Miner *miner, Fold fold, Chain whole, TermList *segments)
{
    TermList starts = starts_along(miner, whole.field);
    for (size_t i = 0; i < starts.count; i++) {
        whole.from = starts.items[i];
        fold.range = chain_range(miner->logic, fold.variable->term, whole);
        add_segment(miner, segments, fold_term(miner->logic, fold));
    }
}

static void add_subsequences(const Miner *miner, Term sequence, TermList *segments)
{
    Logic *logic = miner->logic;
    Fold length;
    Chain chain;
    if (!fold_parts(logic, sequence->operands[2], &length) ||
        !chain_of(logic, length.variable, length.range, &chain) || chain.from->loose_count) {
        return;
    }
    TermList starts = starts_along(miner, chain.field);
    for (size_t i = 0; i < starts.count; i++) {
        add_segment(miner, segments, term_replace(logic, sequence, chain.from, starts.items[i]));
    }
}

static void add_calls(const Miner *miner, Term call, TermList *segments)
{
    Logic *logic = miner->logic;
    for (size_t place = 1; place < call->count; place++) {
        bool is_number = call->operands[place]->type->kind == TYPE_INT;
        TermList values = is_number ? miner->cursors : miner->objects;
        for (size_t i = 0; i < (is_number ? 3 : 1) * values.count; i++) {
            static const int64_t offsets[] = {0, -1, 1};
            Term *operands = arena_copy(miner->arena, call->operands, call->count * sizeof(Term));
            Term value = values.items[i % values.count];
            operands[place] =
                is_number ? term_offset(logic, value, offsets[i / values.count]) : value;
            if (value->type == call->operands[place]->type) {
                add_segment(miner, segments,
                            call_value(logic, term_rebuild(logic, call, operands)));
            }
        }
    }
}

static void add_segments(const Miner *miner, Term term, TermList *segments)
{
    Logic *logic = miner->logic;
    Fold fold;
    Interval interval;
    Chain chain;
    if (call_in(logic, term)) {
        add_calls(miner, term->operands[0], segments);
    } else if (!fold_parts(logic, term, &fold)) {
        add_subsequences(miner, term, segments);
    } else if (chain_of(logic, fold.variable, fold.range, &chain)) {
        add_tails(miner, fold, chain, segments);
    } else if (interval_of(logic, fold.variable, fold.range, &interval)) {
        add_stretches(miner, fold, interval, segments);
    }
}

TermList all_segments(const Miner *miner)
{
    TermList segments = {0};
    for (size_t i = 0; i < miner->folds.count; i++) {
        add_segments(miner, miner->folds.items[i], &segments);
    }
    return segments;
}
