/* An index that wraps around, as in a ring buffer or in a hash table with linear probing. What it
 * has passed is a segment that may wrap too: the places that are nearer to its start than it is. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/linear.h"
#include "logic/substitute.h"

enum { DEEPEST_WRAP = 3 };

typedef struct {
    Term index;
    Term start;
    Term size;
} Ring;

/* From `index + 1 == size`, `index < size - 1` and the like. */
static Term size_tested(Logic *logic, Term test, Term index)
{
    test = test->kind == TERM_NOT ? test->operands[0] : test;
    int64_t step = 0;
    bool compares = test->kind == TERM_LESS || test->kind == TERM_LESS_EQUAL ||
                    (test->kind == TERM_EQUAL && test->operands[0]->type == index->type);
    for (size_t side = 0; compares && side < 2; side++) {
        if (linear_distance(test->operands[side], index, &step)) {
            return term_offset(logic, test->operands[1 - side], 1 - step);
        }
    }
    return NULL;
}

/* From `(index + 1) % size`, or from a choice between `index + 1` and 0. */
static Term size_in(Logic *logic, Term next, Term index, int depth)
{
    int64_t step = 0;
    if (next->kind == TERM_MOD) {
        return linear_distance(next->operands[0], index, &step) && step == 1 ? next->operands[1]
                                                                             : NULL;
    }
    if (next->kind != TERM_IF || depth == 0) {
        return NULL;
    }
    Term zero = term_number(logic, 0);
    if (next->operands[1] == zero || next->operands[2] == zero) {
        return size_tested(logic, next->operands[0], index);
    }
    Term size = size_in(logic, next->operands[1], index, depth - 1);
    return size ? size : size_in(logic, next->operands[2], index, depth - 1);
}

/* The last test of the index on a way that resets it, other than for overflow. */
static Term size_at_reset(Logic *logic, const Command *command, Term index)
{
    for (size_t i = command->guard.count; i-- > 0;) {
        Term size = size_tested(logic, command->guard.items[i], index);
        if (size && (size->kind != TERM_NUMBER || (size->number > 1 && size->number < INT32_MAX))) {
            return size;
        }
    }
    return NULL;
}

static bool is_ring(const Miner *miner, Ring *ring)
{
    for (size_t i = 0; i < miner->graph->commands.count; i++) {
        const Command *command = miner->graph->commands.items[i];
        if (command->target != miner->location) {
            continue;
        }
        Term next = command_pull(miner->logic, command, ring->index);
        if (command->source != miner->location && command->source->enclosing != miner->location) {
            ring->start = next;
        } else if (!ring->size) {
            ring->size = next == term_number(miner->logic, 0)
                             ? size_at_reset(miner->logic, command, ring->index)
                             : size_in(miner->logic, next, ring->index, DEEPEST_WRAP);
        }
    }
    return ring->start && ring->size;
}

static Term place_after(Logic *logic, Ring ring, Term steps)
{
    Term place = term_plus(logic, ring.start, steps);
    return term_if(logic, term_less(logic, place, ring.size), place,
                   term_minus(logic, place, ring.size));
}

static Term steps_to(Logic *logic, Ring ring, Term place)
{
    Term steps = term_minus(logic, place, ring.start);
    return term_if(logic, term_at_most(logic, ring.start, place), steps,
                   term_plus(logic, steps, ring.size));
}

static Term is_below(Logic *logic, Term value, Term limit)
{
    return term_and(logic, term_at_most(logic, term_number(logic, 0), value),
                    term_less(logic, value, limit));
}

/* Each test of an element came out the same way at all the places passed. */
static void offer_passed(Miner *miner, Ring ring, Term is_passed)
{
    Logic *logic = miner->logic;
    Term place = miner->value->term;
    is_passed = term_and(logic, is_below(logic, place, ring.size), is_passed);
    TermList tests = miner->location->conditions;
    for (size_t i = 0; i < tests.count; i++) {
        Term test = term_replace(logic, tests.items[i], ring.index, place);
        if (test != tests.items[i] && test->count == 2 &&
            (test->operands[0]->kind == TERM_APPLY || test->operands[1]->kind == TERM_APPLY) &&
            !miner_offer(miner, term_implies(logic, is_passed, test))) {
            miner_offer(miner, term_implies(logic, is_passed, term_not(logic, test)));
        }
    }
}

/* What each round stores at the cursor or at the index, the earlier rounds have stored too. */
static void offer_stored(Miner *miner, Ring ring, Term cursor, Term write)
{
    Logic *logic = miner->logic;
    if (write->kind != TERM_UPDATE || write->count != 4 ||
        (write->operands[2] != cursor && write->operands[2] != ring.index)) {
        return;
    }
    Term round = miner->value->term;
    Term stored =
        term_equal(logic, term_make(logic, TERM_APPLY, write->operands, 3), write->operands[3]);
    stored = term_replace(logic, term_replace(logic, stored, cursor, round), ring.index,
                          place_after(logic, ring, round));
    miner_offer(miner, term_implies(logic, is_below(logic, round, cursor), stored));
}

static void mine_ring(Miner *miner, Ring ring)
{
    Logic *logic = miner->logic;
    Term place = miner->value->term;
    Term steps = steps_to(logic, ring, place);
    for (size_t i = 0; i < miner->cursors.count; i++) {
        Term cursor = miner->cursors.items[i];
        if (cursor == ring.index) {
            continue;
        }
        if (!miner_offer(miner, term_equal(logic, ring.index, place_after(logic, ring, cursor)))) {
            /* The start is forgotten, but the cursor says how far back it lies. */
            Ring back = {.start = term_offset(logic, place, 1), .size = ring.size};
            offer_passed(miner, ring, term_less(logic, steps_to(logic, back, ring.index), cursor));
            continue;
        }
        offer_passed(miner, ring, term_less(logic, steps, cursor));
        CommandList commands = miner->location->outgoing;
        for (size_t j = 0; j < commands.count; j++) {
            for (size_t k = 0; k < commands.items[j]->update.values.count; k++) {
                offer_stored(miner, ring, cursor, commands.items[j]->update.values.items[k]);
            }
        }
        return;
    }
    offer_passed(miner, ring, term_less(logic, steps, steps_to(logic, ring, ring.index)));
}

void mine_rings(Miner *miner)
{
    for (size_t i = 0; miner->goals.count && i < miner->counters.count; i++) {
        Ring ring = {.index = miner->counters.items[i]};
        if (is_ring(miner, &ring)) {
            mine_ring(miner, ring);
        }
    }
}
