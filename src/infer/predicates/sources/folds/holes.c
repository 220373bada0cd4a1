/* A loop that moves one element to its place in an order keeps that order, but for a hole at its
 * index: the pairs that have the hole are left out, and those on its two sides are in order with
 * each other. So it is with a sift in a heap, and an insertion into a sorted array. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"

/* `ALL k. range --> a[lower] <= a[upper]`, where the two indices depend on k. */
typedef struct {
    Symbol *variable;
    Term range;
    Term comparison;
    Term reads[2];
} Order;

static Term index_of(Term read)
{
    return read->operands[2];
}

static bool is_order(Logic *logic, Term claim, Order *order)
{
    if (claim->kind != TERM_FORALL || claim->symbol->type->kind != TYPE_INT) {
        return false;
    }
    *order = (Order){claim->symbol, term_true(logic), .comparison = claim->operands[0]};
    for (; order->comparison->kind == TERM_IMPLIES;
         order->comparison = order->comparison->operands[1]) {
        order->range = term_and(logic, order->range, order->comparison->operands[0]);
    }
    Term comparison = order->comparison;
    comparison = comparison->kind == TERM_NOT ? comparison->operands[0] : comparison;
    for (size_t side = 0; side < 2; side++) {
        bool compares = comparison->kind == TERM_LESS || comparison->kind == TERM_LESS_EQUAL;
        Term read = compares ? comparison->operands[side] : comparison;
        if (!compares || read->kind != TERM_APPLY || read->count != 3 ||
            read->operands[0]->kind != TERM_SYMBOL ||
            !term_has_loose(index_of(read), claim->symbol)) {
            return false;
        }
        order->reads[side] = read;
    }
    return order->reads[0]->operands[1] == order->reads[1]->operands[1];
}

static Term for_all(Logic *logic, const Order *order, Term premise, Term conclusion)
{
    return term_forall(logic, order->variable,
                       term_implies(logic, term_and(logic, order->range, premise), conclusion));
}

static Term is_at(Logic *logic, const Order *order, size_t side, Term hole)
{
    return term_equal(logic, index_of(order->reads[side]), hole);
}

/* Operands of a write to an array. */
enum { WRITTEN_INDEX = 2, WRITTEN_VALUE = 3 };

static bool is_written_at(Term state, Term value, size_t operand)
{
    return state->kind == TERM_UPDATE && state->count == 4 &&
           (state->operands[operand] == value || is_written_at(state->operands[0], value, operand));
}

/* Whether a way out of the loop's head writes an array at this index, or with this value. */
static bool is_in_a_write(const Miner *miner, Term value, size_t operand)
{
    CommandList commands = miner->location->outgoing;
    for (size_t i = 0; i < commands.count; i++) {
        TermList states = commands.items[i]->update.values;
        for (size_t j = 0; j < states.count; j++) {
            if (is_written_at(states.items[j], value, operand)) {
                return true;
            }
        }
    }
    return false;
}

bool miner_writes_at(const Miner *miner, Term index)
{
    return is_in_a_write(miner, index, WRITTEN_INDEX);
}

/* Of the two indices, one is the variable itself: the child. The other is its parent. */
static bool offer_around(Miner *miner, const Order *order, size_t child, Term hole)
{
    Logic *logic = miner->logic;
    Term is_child = is_at(logic, order, child, hole);
    Term is_parent = is_at(logic, order, 1 - child, hole);
    Term exceptions[] = {is_child, is_parent, term_or(logic, is_child, is_parent)};
    bool is_taken = false;
    for (size_t i = 0; i < COUNT_OF(exceptions) && !is_taken; i++) {
        is_taken = miner_offer(
            miner, for_all(logic, order, term_not(logic, exceptions[i]), order->comparison));
    }
    if (!is_taken) {
        return false;
    }
    Term above = term_substitute_one(logic, order->reads[1 - child], order->variable, hole);
    Term has_parent = term_substitute_one(logic, order->range, order->variable, hole);
    miner_offer(miner,
                for_all(logic, order, term_and(logic, is_parent, has_parent),
                        term_exchange(logic, order->comparison, order->reads[1 - child], above)));
    return true;
}

/* The element may be held in a variable meanwhile. */
static void offer_held(Miner *miner, const Order *order, size_t child, Term hole)
{
    Logic *logic = miner->logic;
    Term is_parent = is_at(logic, order, 1 - child, hole);
    Term has_parent = term_substitute_one(logic, order->range, order->variable, hole);
    for (size_t i = 0; i < miner->integers.count; i++) {
        Term held = miner->integers.items[i];
        if (!is_in_a_write(miner, held, WRITTEN_VALUE)) {
            continue;
        }
        miner_offer(
            miner, for_all(logic, order, is_parent,
                           term_exchange(logic, order->comparison, order->reads[1 - child], held)));
        Term below = term_exchange(logic, order->comparison, order->reads[child], held);
        miner_offer(miner, term_implies(logic, has_parent,
                                        term_substitute_one(logic, below, order->variable, hole)));
    }
}

static void mine_order(Miner *miner, Term claim)
{
    Order order;
    if (!is_order(miner->logic, claim, &order)) {
        return;
    }
    bool has_no_hole = miner_offer(miner, claim);
    for (size_t i = 0; i < 2 * miner->counters.count; i++) {
        Term hole = miner->counters.items[i / 2];
        if (index_of(order.reads[i % 2]) == order.variable->term &&
            is_in_a_write(miner, hole, WRITTEN_INDEX) &&
            (has_no_hole || offer_around(miner, &order, i % 2, hole))) {
            offer_held(miner, &order, i % 2, hole);
        }
    }
}

void mine_holes(Miner *miner)
{
    for (size_t i = 0; i < miner->goals.count; i++) {
        mine_order(miner, miner->goals.items[i]);
    }
}
