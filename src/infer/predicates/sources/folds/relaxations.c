/* A claim about all of a range is true of the part that the loop has been through: it is relaxed by
 * a counter in the place of a bound, of a quantified variable or of the result. (Furia and Meyer,
 * "Inferring loop invariants using postconditions", call these mutations.) */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/linear.h"

enum { MOST_BOUNDS = 3 };

static bool is_quantifier(Term term)
{
    return (term->kind == TERM_FORALL || term->kind == TERM_EXISTS) &&
           term->symbol->type->kind == TYPE_INT;
}

/* The closed terms that the claim's quantified variables are compared with. */
static void collect_bounds(const Miner *miner, Term formula, TermList *bounds)
{
    TermList atoms = {0};
    formula_atoms(miner->arena, formula, &atoms);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        if (is_quantifier(atom)) {
            collect_bounds(miner, atom->operands[0], bounds);
        }
        for (size_t side = 0; linear_margin(miner->logic, atom) && side < 2; side++) {
            Term bound = atom->operands[side];
            Term other = atom->operands[1 - side];
            if (other->kind == TERM_SYMBOL && other->loose_count && !bound->loose_count &&
                (bound->kind != TERM_NUMBER || bound->number == 0) && bounds->count < MOST_BOUNDS) {
                term_list_add(miner->arena, bounds, bound);
            }
        }
    }
}

/* With `counter` for `bound` where a quantified variable is compared with it, but not in folds. */
static Term relaxed(const Miner *miner, Term formula, Term bound, Term counter)
{
    if (formula->type->kind != TYPE_BOOL || formula->count == 0) {
        return formula;
    }
    Term *operands = NEW_ARRAY(miner->arena, Term, formula->count);
    bool compares = formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL;
    for (size_t i = 0; i < formula->count; i++) {
        Term other = compares ? formula->operands[1 - i] : formula;
        bool is_bound = compares && formula->operands[i] == bound && other->kind == TERM_SYMBOL &&
                        other->loose_count;
        operands[i] = is_bound ? counter : relaxed(miner, formula->operands[i], bound, counter);
    }
    return term_rebuild(miner->logic, formula, operands);
}

/* The leading quantifier with this number taken out, for `value`; NULL if there is none. */
static Term pinned(const Miner *miner, Term formula, size_t number, Term value)
{
    if (!is_quantifier(formula)) {
        return NULL;
    }
    Logic *logic = miner->logic;
    Term body = formula->operands[0];
    if (number == 0) {
        return term_substitute_one(logic, body, formula->symbol, value);
    }
    /* A typed variable has its range between it and the next quantifier. */
    bool has_range = body->kind == TERM_IMPLIES || body->kind == TERM_AND;
    Term inner =
        pinned(miner, has_range ? body->operands[body->count - 1] : body, number - 1, value);
    if (inner && has_range) {
        Term *operands = arena_copy(miner->arena, body->operands, body->count * sizeof(Term));
        operands[body->count - 1] = inner;
        inner = term_rebuild(logic, body, operands);
    }
    return inner ? term_bind(logic, formula->kind, formula->symbol, inner) : NULL;
}

/* Of the variables that will do for the result, those that say least are left out. */
static void offer_with_result(Miner *miner, Term formula, Term counter)
{
    const Variable *result = miner->graph->method->result;
    if (!result || !term_mentions(formula, result->symbol)) {
        miner_offer(miner, formula);
        return;
    }
    for (size_t i = 0; i < miner->counters.count; i++) {
        Term value = miner->counters.items[i];
        if (value != counter && value->type == result->symbol->type) {
            miner_offer(miner, term_substitute_one(miner->logic, formula, result->symbol, value));
        }
    }
}

static void relax(Miner *miner, Term claim, Term bound, Term counter)
{
    size_t count = miner->found.count;
    /* The stronger one comes first: the wider range for all indices, the narrower one for some. */
    bool is_higher_stronger = (bound->kind == TERM_NUMBER) != (claim->kind == TERM_FORALL);
    for (int64_t turn = 0; turn < 2 && count == miner->found.count; turn++) {
        Term limit = term_offset(miner->logic, counter, is_higher_stronger ? 1 - turn : turn);
        Term part = relaxed(miner, claim, bound, limit);
        offer_with_result(miner, part, counter);
        for (size_t number = 0; is_quantifier(claim) && number < 2 && pinned(miner, part, 1, limit);
             number++) {
            Term one = pinned(miner, part, number, limit);
            offer_with_result(miner, term_given(miner->logic, term_true(miner->logic), one),
                              counter);
        }
    }
}

void mine_relaxations(Miner *miner)
{
    for (size_t i = 0; i < miner->claims.count; i++) {
        TermList bounds = {0};
        if (!term_listed(miner->found, miner->claims.items[i])) {
            collect_bounds(miner, miner->claims.items[i], &bounds);
        }
        for (size_t j = 0; j < bounds.count * miner->cursors.count; j++) {
            relax(miner, miner->claims.items[i], bounds.items[j % bounds.count],
                  miner->cursors.items[j / bounds.count]);
        }
    }
}
