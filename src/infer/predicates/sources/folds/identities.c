/* What was to be computed on entry, in terms of what is left to do. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

enum { MOST_TUPLES = 400 };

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
