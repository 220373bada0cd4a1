/* A loop that goes down a tree which a method checks. The check says nothing of the rest of the
 * heap, so each lemma is about what the root reaches. */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/recursion.h"

/* `reach (from, variable)` along the fields of a tree fold, among the conjuncts; or NULL. */
static Term path_to(const Miner *miner, Term range, const Symbol *variable)
{
    for (size_t i = 0; range->kind == TERM_AND && i < range->count; i++) {
        Term path = range->operands[i];
        if (path->kind == TERM_REACH && path->operands[1] == variable->term &&
            path->operands[2]->kind == TERM_SYMBOL &&
            is_tree_fold_field(miner->logic, path->operands[2]->symbol)) {
            return path;
        }
    }
    return NULL;
}

static Term path_between(const Miner *miner, Term path, Term from, Term to)
{
    return term_reach(miner->logic, from, to, path->operands + 2, path->count - 2);
}

/* The integer field that `formula` reads of `object`, as that read; or NULL. */
static Term key_in(Term formula, Term object)
{
    if (formula->kind == TERM_APPLY && formula->count == 2 && formula->operands[1] == object &&
        formula->type->kind == TYPE_INT) {
        return formula;
    }
    Term key = NULL;
    for (size_t i = 0; i < formula->count && !key && !term_is_binder(formula); i++) {
        key = key_in(formula->operands[i], object);
    }
    return key;
}

/* The variables that a test of the loop compares with a key. */
static TermList values_sought(const Miner *miner, Term key)
{
    TermList values = {0};
    TermList tests = miner->location->conditions;
    for (size_t i = 0; key && i < tests.count; i++) {
        Term test = tests.items[i];
        for (size_t side = 0; test->count == 2 && side < 2; side++) {
            Term other = test->operands[1 - side];
            if (other->kind == TERM_APPLY && other->operands[0] == key->operands[0] &&
                term_listed(miner->integers, test->operands[side])) {
                term_list_add(miner->arena, &values, test->operands[side]);
            }
        }
    }
    return values;
}

/* What the order says of the cursor's key, it says of the value that is looked for. */
static void offer_places(Miner *miner, Term order, Term cursor)
{
    Logic *logic = miner->logic;
    Term pairs = order->operands[0];
    Term body = pairs->operands[0];
    Term key = body->kind == TERM_IMPLIES && path_to(miner, body->operands[0], pairs->symbol)
                   ? key_in(body->operands[1], pairs->symbol->term)
                   : NULL;
    TermList values = values_sought(miner, key);
    for (size_t i = 0; i < values.count; i++) {
        Term place = term_exchange(logic, body, key, values.items[i]);
        place = term_substitute_one(logic, place, pairs->symbol, cursor);
        miner_offer(miner, term_forall(logic, order->symbol, place));
    }
}

/* The cursor is in the tree, and every node with the key that is looked for is below it. */
static void offer_search(Miner *miner, Term quantified, Term path, Term key, Term cursor)
{
    Logic *logic = miner->logic;
    Term null = term_null(logic);
    Term root = path->operands[0];
    Term node = quantified->symbol->term;
    if (root == cursor) {
        return;
    }
    miner_offer(miner, term_or(logic, term_equal(logic, cursor, null),
                               path_between(miner, path, root, cursor)));
    TermList values = values_sought(miner, key);
    for (size_t i = 0; i < values.count; i++) {
        Term parts[] = {path, term_differ(logic, node, null),
                        term_equal(logic, key, values.items[i])};
        Term is_below = term_implies(logic, term_make(logic, TERM_AND, parts, COUNT_OF(parts)),
                                     path_between(miner, path, cursor, node));
        miner_offer(miner, term_forall(logic, quantified->symbol, is_below));
    }
}

static void mine_order(Miner *miner, Term order)
{
    Term pairs = order->kind == TERM_FORALL ? order->operands[0] : NULL;
    if (!pairs || pairs->kind != TERM_FORALL || pairs->operands[0]->kind != TERM_IMPLIES) {
        return;
    }
    const Term *sides = pairs->operands[0]->operands;
    Term path = path_to(miner, sides[0], order->symbol);
    for (size_t i = 0; path && i < miner->objects.count; i++) {
        Term cursor = miner->objects.items[i];
        if (cursor->kind == TERM_SYMBOL &&
            symbol_listed(miner->location->written, cursor->symbol)) {
            offer_search(miner, order, path, key_in(sides[1], order->symbol->term), cursor);
            offer_places(miner, order, cursor);
        }
    }
}

void mine_descents(Miner *miner)
{
    TermList known = miner->graph->locations.items[0]->known;
    TermList orders = {0};
    for (size_t i = 0; i < known.count; i++) {
        term_conjuncts(miner->arena, miner_present(miner, miner_old(miner, known.items[i])),
                       &orders);
    }
    known = miner->location->known;
    for (size_t i = 0; i < known.count; i++) {
        term_list_add(miner->arena, &orders, miner_present(miner, known.items[i]));
    }
    for (size_t i = 0; i < orders.count; i++) {
        mine_order(miner, orders.items[i]);
    }
}
