/* The folds of a specification, and the parts of them that a loop may have dealt with. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

enum { MOST_FOLDS = 10, DEEPEST_FOLD = 32, MOST_FAMILIES = 2 };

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

bool are_alike(Logic *logic, Term first, Term second)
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
        if (are_alike(miner->logic, folds->items[i], fold)) {
            return;
        }
    }
    PUSH(miner->arena, folds, fold);
}

/* Whether the variable is an index or a bound of one, and not only a value that is looked for. */
static bool is_position(Term term, const Symbol *variable)
{
    if (!term_has_loose(term, variable) || term->kind == TERM_RECURSION) {
        return false;
    }
    bool is_found = term->kind == TERM_APPLY && term->operands[0]->kind == TERM_SYMBOL &&
                    term->operands[0]->symbol->kind == SYMBOL_ELEMENTS;
    for (size_t i = 0; (term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL) && i < 2; i++) {
        is_found |= term->operands[i]->kind == TERM_SYMBOL && term->operands[i]->loose_count &&
                    term->operands[i]->symbol != variable;
    }
    for (size_t i = 0; i < term->count && !is_found; i++) {
        is_found = is_position(term->operands[i], variable);
    }
    return is_found;
}

/* A count of each value is taken at `value`. What is claimed of each call is left to the claim. */
static void add_fold(Miner *miner, Term fold)
{
    if (fold->loose_count == 1 && fold->loose[0]->type == miner->value->type &&
        !call_in(miner->logic, fold)) {
        fold = term_substitute_one(miner->logic, fold, fold->loose[0], miner->value->term);
        if (is_position(fold, miner->value)) {
            if (miner->families.count < MOST_FAMILIES) {
                add_unlike(miner, &miner->families, fold);
            }
            return;
        }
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
        if (fold->depth < DEEPEST_FOLD && !term_has_kind(miner->arena, fold, TERM_UPDATE)) {
            add_fold(miner, fold);
            add_fold(miner, miner_present(miner, fold));
            if (vocabulary_can_say(miner->vocabulary, miner_old(miner, fold))) {
                add_fold(miner, miner_old(miner, fold));
            }
        }
    }
}

/* As it does after a write that is still to come. */
static bool reads_a_choice(Term term)
{
    bool is_found = term->kind == TERM_IF && term->operands[1]->kind != TERM_NUMBER;
    for (size_t i = 0; i < term->count && !is_found && term->kind != TERM_RECURSION; i++) {
        is_found = reads_a_choice(term->operands[i]);
    }
    return is_found;
}

void collect_present_folds(Miner *miner, Term term)
{
    Table seen = {0};
    TermList folds = {0};
    list_folds(miner->logic, miner->arena, &seen, term, &folds);
    for (size_t i = 0; i < folds.count; i++) {
        if (!reads_a_choice(folds.items[i])) {
            add_fold(miner, folds.items[i]);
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
    static const int64_t offsets[] = {0, 1, -1};
    for (size_t i = 0; i < 2 * COUNT_OF(offsets) * miner->cursors.count; i++) {
        size_t variant = i / miner->cursors.count;
        Term end = term_offset(logic, miner->cursors.items[i % miner->cursors.count],
                               offsets[variant / 2]);
        if (offsets[variant / 2] < 0 && !miner_writes_at(miner, end)) {
            continue;
        }
        Interval part = whole;
        *(variant % 2 ? &part.low : &part.high) = end;
        Fold segment = fold;
        segment.range = interval_range(logic, fold.variable->term, part);
        add_segment(miner, segments, fold_term(logic, segment));
    }
}

/* Where a list may start: at a variable or a field of `this`, or after a variable. */
static TermList starts_along(const Miner *miner, Term field)
{
    TermList starts = terms_joined(miner->arena, miner->objects, miner->anchors);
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

static void add_slices(const Miner *miner, Term sequence, TermList *segments)
{
    for (size_t i = 0; i < 4 * miner->cursors.count; i++) {
        Term *operands =
            arena_copy(miner->arena, sequence->operands, sequence->count * sizeof(Term));
        operands[1 + i % 2] = term_offset(miner->logic, miner->cursors.items[i / 4], i % 4 >= 2);
        add_segment(miner, segments, term_rebuild(miner->logic, sequence, operands));
    }
}

static void add_subsequences(const Miner *miner, Term sequence, TermList *segments)
{
    Logic *logic = miner->logic;
    Fold length;
    Chain chain;
    if (!fold_parts(logic, sequence->operands[2], &length) ||
        !chain_of(logic, length.variable, length.range, &chain) || chain.from->loose_count) {
        add_slices(miner, sequence, segments);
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
        TermList values = is_number ? miner->counters : miner->objects;
        for (size_t i = 0; i < (is_number ? 3 : 1) * values.count; i++) {
            static const int64_t offsets[] = {0, -1, 1};
            Term *operands = arena_copy(miner->arena, call->operands, call->count * sizeof(Term));
            Term value = values.items[i % values.count];
            operands[place] =
                is_number ? term_offset(logic, value, offsets[i / values.count]) : value;
            if (value->type == call->operands[place]->type &&
                (i < values.count || term_listed(miner->cursors, value))) {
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

/* The members that a loop may be at: the first, that of a cursor, and that which ends at one. */
static void add_members(const Miner *miner, Term family, TermList *segments)
{
    Logic *logic = miner->logic;
    Fold fold;
    Interval interval;
    if (!fold_parts(logic, family, &fold) ||
        !interval_of(logic, fold.variable, fold.range, &interval)) {
        return;
    }
    TermList places = {0};
    for (size_t i = 0; i < miner->cursors.count; i++) {
        Term cursor = miner->cursors.items[i];
        Term ending =
            linear_solution(logic, term_equal(logic, interval.high, cursor), miner->value);
        term_list_add(miner->arena, &places, cursor);
        term_list_add(miner->arena, &places, ending ? ending : cursor);
    }
    term_list_add(miner->arena, &places, term_number(logic, 0));
    for (size_t i = 0; i < places.count; i++) {
        Term member = term_substitute_one(logic, family, miner->value, places.items[i]);
        add_segment(miner, segments, member);
        add_segments(miner, member, segments);
    }
}

TermList all_segments(const Miner *miner)
{
    TermList segments = {0};
    for (size_t i = 0; i < miner->folds.count; i++) {
        add_segments(miner, miner->folds.items[i], &segments);
    }
    for (size_t i = 0; i < miner->families.count; i++) {
        add_members(miner, miner->families.items[i], &segments);
    }
    return segments;
}
