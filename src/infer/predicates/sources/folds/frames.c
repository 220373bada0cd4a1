/* What a fold reads may be as it was on entry. A model that breaks this shows the learner only that
 * two sums differ, and not where, so these are guessed from the start. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/fold.h"
#include "logic/linear.h"

static void collect_reads(const Miner *miner, Table *seen, Term term, TermList *reads)
{
    if (table_get(seen, term))
        return;
    table_put(miner->arena, seen, term, term);
    Term state = term->kind == TERM_APPLY ? term->operands[0] : term;
    if (state->kind == TERM_SYMBOL && state->symbol->is_old && !state->symbol->definition) {
        if (state->symbol->kind == SYMBOL_FIELD)
            term_list_add(miner->arena, reads, state);
        else if (state->symbol->kind == SYMBOL_ELEMENTS && term->count == 3 &&
                 !term->operands[1]->loose_count)
            term_list_add(miner->arena, reads, term_apply(miner->logic, state, term->operands[1]));
    }
    for (size_t i = 0; i < term->count; i++)
        collect_reads(miner, seen, term->operands[i], reads);
}

static bool offer_stretch(Miner *miner, Term old_array, Term low, Term high)
{
    Logic *logic = miner->logic;
    Term index = miner->value->term;
    Term before = term_apply(logic, old_array, index);
    Term range = interval_range(logic, index, (Interval){low, high, term_true(logic)});
    return miner_offer(
        miner, term_implies(logic, range, term_equal(logic, miner_present(miner, before), before)));
}

static void frame_array(Miner *miner, Term old_array)
{
    Logic *logic = miner->logic;
    Term zero = term_number(logic, 0);
    Term length = term_apply(logic, miner->graph->program->length->term, old_array->operands[1]);
    if (offer_stretch(miner, old_array, zero, length))
        return;
    bool is_taken[2] = {false, false};
    for (size_t i = 0; i < 3 * miner->cursors.count; i++) {
        Term cursor = miner->cursors.items[i % miner->cursors.count];
        int64_t offset = (int64_t)(i / miner->cursors.count) - 1;
        if (!is_taken[0] && miner_steps(miner, cursor, 1))
            is_taken[0] =
                offer_stretch(miner, old_array, term_offset(logic, cursor, offset), length);
        if (!is_taken[1] && miner_steps(miner, cursor, -1))
            is_taken[1] =
                offer_stretch(miner, old_array, zero, term_offset(logic, cursor, 1 - offset));
    }
}

/* A loop that builds a list beside the one that it reads. */
static void frame_field(Miner *miner, Term old_field, Term old_alloc)
{
    Logic *logic = miner->logic;
    Term object = miner->object->term;
    Term field = miner_present(miner, old_field);
    Term is_old = term_member(logic, object, old_alloc);
    Term is_kept =
        term_equal(logic, term_apply(logic, field, object), term_apply(logic, old_field, object));
    if (!miner_offer(miner,
                     term_forall(logic, miner->object, term_implies(logic, is_old, is_kept))) ||
        field->type->second->kind != TYPE_OBJECT)
        return;
    for (size_t i = 0; i < miner->objects.count; i++) {
        Term is_on =
            chain_range(logic, object, (Chain){field, miner->objects.items[i], term_true(logic)});
        if (!miner_offer(miner,
                         term_forall(logic, miner->object, term_implies(logic, is_on, is_old))))
            miner_offer(miner, term_forall(logic, miner->object,
                                           term_implies(logic, is_on, term_not(logic, is_old))));
    }
}

void mine_frames(Miner *miner)
{
    Table seen = {0};
    TermList reads = {0};
    for (size_t i = 0; i < miner->folds.count; i++)
        collect_reads(miner, &seen, miner->folds.items[i], &reads);
    for (size_t i = 0; i < miner->families.count; i++)
        collect_reads(miner, &seen, miner->families.items[i], &reads);
    Symbol *alloc = miner->graph->program->alloc;
    for (size_t i = 0; i < reads.count; i++)
        if (reads.items[i]->kind == TERM_APPLY)
            frame_array(miner, reads.items[i]);
        else if (symbol_listed(miner->location->written, alloc))
            frame_field(miner, reads.items[i], symbol_old(miner->logic, alloc)->term);
}
