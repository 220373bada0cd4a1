/* What was to be computed on entry, in terms of what is left to do. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

enum { MOST_TUPLES = 400 };

/* The loop may count up where the recursion counts down. */
static TermList with_remainders(const Miner *miner, TermList values, Term whole)
{
    TermList rests = {0};
    for (size_t i = 0; i < miner->cursors.count; i++) {
        if (miner_steps(miner, miner->cursors.items[i], 1)) {
            PUSH(miner->arena, &rests, term_minus(miner->logic, whole, miner->cursors.items[i]));
        }
    }
    return terms_joined(miner->arena, values, rests);
}

/* A loop that follows a recursion leaves what is still to be computed to a call on its variables.
 */
static void offer_tail_calls(Miner *miner, Term value, Term call, size_t place, size_t *tuples)
{
    Logic *logic = miner->logic;
    if (place == call->count) {
        Term rest = call_value(logic, call);
        if (rest != value && miner_writes(miner, rest) && ++*tuples < MOST_TUPLES) {
            offer_with_ends(miner, term_equal(logic, rest, value));
        }
        return;
    }
    TermList values =
        call->operands[place]->type->kind == TYPE_INT ? miner->counters : miner->objects;
    values = call->operands[place]->type->kind == TYPE_INT
                 ? with_remainders(miner, values, call->operands[place])
                 : values;
    for (size_t i = 0; i <= values.count && *tuples < MOST_TUPLES; i++) {
        Term *operands = arena_copy(miner->arena, call->operands, call->count * sizeof(Term));
        if (i == values.count || (values.items[i]->type == operands[place]->type &&
                                  miner_changes(miner, values.items[i]))) {
            operands[place] = i < values.count ? values.items[i] : operands[place];
            offer_tail_calls(miner, value, term_rebuild(logic, call, operands), place + 1, tuples);
        }
    }
}

/* Two such parts make the whole whatever the loop does. */
static bool are_of_one_array(Term first, Term second)
{
    return sequence_operation(first) == SEQUENCE_OF && sequence_operation(second) == SEQUENCE_OF &&
           first->operands[3] == second->operands[3];
}

static void offer_concatenations(Miner *miner, Term whole, TermList segments)
{
    Logic *logic = miner->logic;
    TermList pieces = {0};
    Term kept = NULL; /* the whole, if it is still there */
    for (size_t i = 0; i < 2 * segments.count; i++) {
        Term piece = segments.items[i % segments.count];
        if (piece->type == whole->type && miner_present(miner, piece) == piece) {
            PUSH(miner->arena, &pieces,
                 i < segments.count ? piece : sequence_reverse(logic, piece));
        }
    }
    for (size_t i = 0; i < pieces.count; i++) {
        if (pieces.items[i] == whole ||
            !miner_offer(miner, term_equal(logic, whole, pieces.items[i]))) {
            continue;
        }
        if (pieces.items[i] != miner_present(miner, whole)) {
            return;
        }
        kept = pieces.items[i];
    }
    for (size_t i = 0; i < pieces.count * pieces.count; i++) {
        if (are_of_one_array(pieces.items[i / pieces.count], pieces.items[i % pieces.count]) ||
            pieces.items[i / pieces.count] == kept || pieces.items[i % pieces.count] == kept ||
            !miner_writes(miner, pieces.items[i / pieces.count]) ||
            !miner_writes(miner, pieces.items[i % pieces.count])) {
            continue;
        }
        Term both =
            sequence_concat(logic, pieces.items[i / pieces.count], pieces.items[i % pieces.count]);
        if (miner_offer(miner, term_equal(logic, whole, both))) {
            return;
        }
    }
}

/* The answer to a question about the parameters may be that for what has become of them. */
static void offer_same_answer(Miner *miner, Term claim)
{
    const Variable *result = miner->graph->method->result;
    if (!result || claim->kind != TERM_EQUAL || claim->operands[0] != result->symbol->term ||
        claim->operands[0]->type->kind != TYPE_BOOL) {
        return;
    }
    VariableList parameters = miner->graph->method->parameters;
    Substitution present = {0};
    for (size_t i = 0; i < parameters.count; i++) {
        Symbol *parameter = parameters.items[i]->symbol;
        if (parameter && symbol_listed(miner->location->written, parameter)) {
            substitution_set(miner->arena, &present, symbol_old(miner->logic, parameter),
                             parameter->term);
        }
    }
    Term question = claim->operands[1];
    offer_with_ends(miner, term_equal(miner->logic, question,
                                      term_substitute(miner->logic, question, &present)));
}

void mine_identities(Miner *miner)
{
    for (size_t i = 0; i < miner->claims.count; i++) {
        offer_same_answer(miner, miner->claims.items[i]);
    }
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
        } else if (type_is_sequence(fold->type)) {
            offer_concatenations(miner, fold, segments);
        }
    }
}
