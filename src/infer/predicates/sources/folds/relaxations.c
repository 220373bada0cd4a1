/* A claim about all of a range is true of the part that the loop has been through: it is relaxed by
 * a counter in the place of a bound, of a quantified variable or of the result. (Furia and Meyer,
 * "Inferring loop invariants using postconditions", call these mutations.) */
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/fold.h"
#include "logic/linear.h"

enum { MOST_BOUNDS = 3 };

static bool is_quantifier(Term term)
{
    return (term->kind == TERM_FORALL || term->kind == TERM_EXISTS) &&
           term->symbol->type->kind == TYPE_INT;
}

/* The closed terms that the claim's quantified variables are bounded by, on one side. */
static void collect_bounds(const Miner *miner, Term formula, bool is_upper, TermList *bounds)
{
    TermList atoms = {0};
    formula_atoms(miner->arena, formula, &atoms);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        if (is_quantifier(atom)) {
            collect_bounds(miner, atom->operands[0], is_upper, bounds);
        }
        if (atom->kind != TERM_LESS && atom->kind != TERM_LESS_EQUAL) {
            continue;
        }
        Term bound = atom->operands[is_upper];
        Term other = atom->operands[!is_upper];
        bool is_of_type = bound->kind == TERM_NUMBER && (bound->number < -1 || bound->number > 1);
        if (other->kind == TERM_SYMBOL && other->loose_count && !bound->loose_count &&
            !is_of_type && bounds->count < MOST_BOUNDS) {
            term_list_add(miner->arena, bounds, bound);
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

static bool is_parameter(const Miner *miner, const Symbol *symbol)
{
    VariableList parameters = miner->graph->method->parameters;
    for (size_t i = 0; i < parameters.count; i++) {
        if (parameters.items[i]->symbol == symbol) {
            return true;
        }
    }
    return false;
}

/* The array that is to be returned is being filled in another, as far as a counter. */
static bool offer_with_array(Miner *miner, Term formula, Symbol *result, Term cursor)
{
    Logic *logic = miner->logic;
    Term length = term_apply(logic, miner->graph->program->length->term, result->term);
    for (size_t i = 0; i < miner->objects.count * miner->counters.count; i++) {
        Term array = miner->objects.items[i / miner->counters.count];
        Term filled = miner->counters.items[i % miner->counters.count];
        Term part = term_replace(logic, formula, length, filled);
        if (filled != cursor && !array->symbol->is_old && !is_parameter(miner, array->symbol) &&
            miner_offer(miner, term_substitute_one(logic, part, result, array))) {
            return true;
        }
    }
    return false;
}

/* With each variable that will do for the result, if it has that. */
static bool offer_with_result(Miner *miner, Term formula, Term cursor)
{
    const Variable *result = miner->graph->method->result;
    if (!result || !term_mentions(formula, result->symbol)) {
        return miner_offer(miner, formula);
    }
    for (int value = 0; result->type->kind == JAVA_BOOLEAN && value < 2; value++) {
        Term fixed = term_bool(miner->logic, value);
        if (miner_offer(miner, term_substitute_one(miner->logic, formula, result->symbol, fixed))) {
            return true;
        }
    }
    if (result->type->kind == JAVA_ARRAY) {
        return offer_with_array(miner, formula, result->symbol, cursor);
    }
    bool is_taken = false;
    for (size_t i = 0; i < miner->counters.count; i++) {
        Term value = miner->counters.items[i];
        bool is_written =
            value->kind != TERM_SYMBOL || symbol_listed(miner->location->written, value->symbol);
        if (value != cursor && is_written && value->type == result->symbol->type) {
            is_taken |= miner_offer(
                miner, term_substitute_one(miner->logic, formula, result->symbol, value));
        }
    }
    return is_taken;
}

/* The stronger one comes first: the wider range for all indices, the narrower one for some. A claim
 * about stretches is also made of those that end at the cursor. */
static void relax(Miner *miner, Term claim, Term bound, Term cursor, bool goes_up)
{
    bool is_taken = false;
    bool is_pinned = false;
    for (int64_t turn = 0; turn < 2 + (goes_up && !is_taken); turn++) {
        bool is_higher = (turn == 0) == (goes_up == (claim->kind == TERM_FORALL));
        Term limit = term_offset(miner->logic, cursor, turn == 2 ? -1 : is_higher);
        Term part = relaxed(miner, claim, bound, limit);
        is_taken = is_taken || offer_with_result(miner, part, cursor);
        if (!is_taken && turn == 0 && goes_up && claim->kind == TERM_EXISTS) {
            Term has_begun = term_less(miner->logic, term_number(miner->logic, 0), cursor);
            offer_with_result(miner, term_implies(miner->logic, has_begun, part), cursor);
        }
        if (!is_pinned && pinned(miner, part, 1, limit)) {
            Term one = pinned(miner, part, goes_up, limit);
            is_pinned = offer_with_result(
                miner, term_given(miner->logic, term_true(miner->logic), one), cursor);
        }
    }
}

/* The list that is to be returned is being built at a variable, or after a dummy node. */
static void relax_result(Miner *miner, Term goal)
{
    const Variable *result = miner->graph->method->result;
    Term premise = goal->kind == TERM_FORALL && goal->operands[0]->kind == TERM_IMPLIES
                       ? goal->operands[0]->operands[0]
                       : NULL;
    Chain chain;
    if (!result || !premise || !chain_of(miner->logic, goal->symbol, premise, &chain) ||
        chain.from != result->symbol->term) {
        return;
    }
    for (size_t i = 0; i < miner->objects.count; i++) {
        Term start = miner->objects.items[i];
        Term second = term_apply(miner->logic, chain.field, start);
        if (!start->symbol->is_old &&
            !miner_offer(miner, term_substitute_one(miner->logic, goal, result->symbol, start))) {
            miner_offer(miner, term_substitute_one(miner->logic, goal, result->symbol, second));
        }
    }
}

/* The factor that stays as it is counts the rounds. The signs come with it, since to find them
 * missing would take a model of nonlinear arithmetic. */
static void relax_product(Miner *miner, Term bound, Term cursor)
{
    Logic *logic = miner->logic;
    Term zero = term_number(logic, 0);
    for (size_t i = 0; i < 4; i++) {
        Term side = bound->operands[i / 2];
        Term rounds = side->kind == TERM_MULTIPLY ? side->operands[i % 2] : NULL;
        if (rounds && !miner_changes(miner, rounds) &&
            miner_offer(miner, term_replace(logic, bound, rounds, cursor))) {
            miner_offer(miner, term_at_most(logic, zero, cursor));
            miner_offer(miner, term_at_most(logic, cursor, rounds));
            miner_offer(miner, term_at_most(logic, zero, side->operands[1 - i % 2]));
        }
    }
}

static Term element_in(Term term)
{
    if (term->kind == TERM_APPLY && term->count == 3 && term->operands[0]->kind == TERM_SYMBOL &&
        term->operands[0]->symbol->kind == SYMBOL_ELEMENTS && !term->operands[1]->loose_count &&
        term->operands[2]->kind == TERM_SYMBOL && term->operands[2]->loose_count) {
        return term;
    }
    Term found = NULL;
    for (size_t i = 0; i < term->count && !found; i++) {
        found = element_in(term->operands[i]);
    }
    return found;
}

/* The index that a claim asks for may be that of an element which a variable holds. */
static void offer_holders(Miner *miner, Term claim, Term cursor)
{
    Logic *logic = miner->logic;
    Term element = claim->kind == TERM_EXISTS ? element_in(claim) : NULL;
    for (size_t i = 0; element && element->type->kind == TYPE_INT && i < miner->counters.count;
         i++) {
        Term index = element->operands[2];
        Term held = term_equal(logic, element, miner->counters.items[i]);
        Interval passed = {term_number(logic, 0), cursor, held};
        Term is_held = term_exists(logic, index->symbol, interval_range(logic, index, passed));
        if (!term_listed(miner->cursors, miner->counters.items[i]) &&
            !miner_offer(miner, is_held)) {
            miner_offer(miner, term_implies(logic, term_less(logic, passed.low, cursor), is_held));
        }
    }
}

void mine_relaxations(Miner *miner)
{
    for (size_t i = 0; i < miner->products.count * miner->cursors.count; i++) {
        relax_product(miner, miner->products.items[i / miner->cursors.count],
                      miner->cursors.items[i % miner->cursors.count]);
    }
    for (size_t i = 0; i < miner->goals.count; i++) {
        relax_result(miner, miner->goals.items[i]);
    }
    for (size_t i = 0; i < miner->claims.count * miner->cursors.count; i++) {
        Term claim = miner->claims.items[i / miner->cursors.count];
        Term cursor = miner->cursors.items[i % miner->cursors.count];
        bool goes_up = miner_steps(miner, cursor, 1);
        offer_holders(miner, claim, cursor);
        TermList bounds = {0};
        if (!term_listed(miner->found, claim)) {
            collect_bounds(miner, claim, goes_up, &bounds);
        }
        for (size_t j = 0; j < bounds.count; j++) {
            relax(miner, claim, bounds.items[j], cursor, goes_up);
        }
    }
}
