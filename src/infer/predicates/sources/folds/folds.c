/* Candidate lemmas for a loop whose specification has folds, sequences or recursive calls. A loop
 * computes a fold piece by piece, so each is about the segments that its variables delimit. */
#include "infer/predicates/harvest.h"
#include "infer/predicates/sources.h"
#include "infer/predicates/sources/folds/miner.h"
#include "logic/context.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/reduce.h"
#include "logic/unfold.h"

/* Each one is a hypothesis of every query from its loop. */
enum { MOST_FOUND = 24, LARGEST_PULLED = 400, MOST_PULLS = 3, MOST_BRANCHES = 6 };
enum { DEEPEST_POLYNOMIAL = 8 };

Term miner_present(const Miner *miner, Term term)
{
    SymbolList symbols = {0};
    Substitution present = {0};
    term_symbols(miner->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->is_old && !symbol->definition && symbol->kind != SYMBOL_LOCAL) {
            substitution_set(miner->arena, &present, symbol, symbol->origin->term);
        }
    }
    return term_substitute(miner->logic, term, &present);
}

Term miner_old(const Miner *miner, Term term)
{
    return term_substitute(miner->logic, term_old(miner->logic, term), &miner->location->unchanged);
}

static bool mentions_any(Term term, SymbolList symbols)
{
    for (size_t i = 0; i < symbols.count; i++) {
        if (term_mentions(term, symbols.items[i])) {
            return true;
        }
    }
    return false;
}

bool miner_changes(const Miner *miner, Term term)
{
    return mentions_any(term, miner->location->changed);
}

bool miner_writes(const Miner *miner, Term term)
{
    return mentions_any(term, miner->location->written);
}

static bool is_found(const Miner *miner, Term formula)
{
    return term_listed(miner->found, formula) ||
           (formula->kind == TERM_EQUAL &&
            term_listed(miner->found,
                        term_equal(miner->logic, formula->operands[1], formula->operands[0])));
}

bool miner_offer(Miner *miner, Term formula)
{
    formula = term_substitute(miner->logic, formula, &miner->vocabulary->aliases);
    formula = term_forall(miner->logic, miner->value, formula);
    if (is_found(miner, formula)) {
        return true;
    }
    if (formula->kind == TERM_TRUE || formula->loose_count || miner->found.count >= MOST_FOUND ||
        !vocabulary_can_say(miner->vocabulary, formula) || !miner_changes(miner, formula)) {
        return false;
    }
    size_t decided = 0;
    for (size_t i = 0; i < miner->states.count; i++) {
        Value holds = 0;
        bool is_decided = structure_value(miner->states.items[i], formula, (Bindings){0}, &holds);
        if (is_decided && !holds) {
            return false;
        }
        decided += is_decided;
    }
    if (2 * decided < miner->states.count) {
        return false;
    }
    PUSH(miner->arena, &miner->found, formula);
    return true;
}

/* The value of a recursive call says nothing unless it ends. */
static void offer_ends(Miner *miner, Term term)
{
    if (term_is_recursive_call(term)) {
        miner_offer(miner, call_ends(miner->logic, term));
    }
    for (size_t i = 0; i < term->count && !term_is_binder(term); i++) {
        offer_ends(miner, term->operands[i]);
    }
}

bool offer_with_ends(Miner *miner, Term formula)
{
    bool is_taken = miner_offer(miner, formula);
    if (is_taken) {
        offer_ends(miner, formula);
    }
    return is_taken;
}

/* The learner's clauses compare elements and indices, so none says that no index divides. */
static bool divides_by_index(Term term)
{
    bool is_found = term->kind == TERM_MOD && term->operands[1]->loose_count > 0;
    for (size_t i = 0; i < term->count && !is_found; i++) {
        is_found = (term->has_binder || term->loose_count) && divides_by_index(term->operands[i]);
    }
    return is_found;
}

/* A bound on a sum, such as `length * greatest`. */
static bool is_bound_by_product(Term formula)
{
    bool is_found = false;
    for (size_t i = 0; formula->kind == TERM_LESS_EQUAL && i < 2; i++) {
        Term side = formula->operands[i];
        is_found |= side->kind == TERM_MULTIPLY && side->operands[0]->kind != TERM_NUMBER &&
                    side->operands[1]->kind != TERM_NUMBER;
    }
    return is_found;
}

static bool is_nonlinear(Term term)
{
    bool is_found = term->count == 2 && term->operands[1]->kind != TERM_NUMBER &&
                    (term->kind == TERM_DIV || term->kind == TERM_MOD ||
                     (term->kind == TERM_MULTIPLY && term->operands[0]->kind != TERM_NUMBER));
    bool is_arithmetic = term->kind != TERM_APPLY && !term_is_binder(term);
    for (size_t i = term->kind == TERM_IF; i < term->count && is_arithmetic && !is_found; i++) {
        is_found = is_nonlinear(term->operands[i]);
    }
    return is_found;
}

static bool is_polynomial(Term formula)
{
    return formula->kind == TERM_EQUAL && formula->operands[0]->type->kind == TYPE_INT &&
           formula->depth <= DEEPEST_POLYNOMIAL && is_nonlinear(formula);
}

/* A search is a fold too, and one that no universal clause can stand in for. */
static bool claims_an_index(Term formula)
{
    if (formula->kind == TERM_IMPLIES ||
        (formula->kind == TERM_FORALL && formula->symbol->type->kind == TYPE_INT)) {
        return claims_an_index(formula->operands[formula->count - 1]);
    }
    return formula->kind == TERM_EXISTS && formula->symbol->type->kind == TYPE_INT;
}

/* What an invariant of all instances says of the receiver; any other formula stays. */
static Term of_receiver(const Miner *miner, Term formula)
{
    const Variable *self = miner->graph->method->self;
    if (!self || formula->kind != TERM_FORALL ||
        formula->symbol->origin != miner->graph->method->owner->self ||
        formula->operands[0]->kind != TERM_IMPLIES) {
        return formula;
    }
    return term_substitute_one(miner->logic, formula->operands[0]->operands[1], formula->symbol,
                               self->symbol->term);
}

/* What is claimed if a search finds nothing is so while it goes on. */
static void add_outcomes(Miner *miner, Term claim)
{
    const Variable *result = miner->graph->method->result;
    if ((claim->kind != TERM_IF && claim->kind != TERM_IMPLIES) || !result ||
        !term_mentions(claim->operands[0], result->symbol)) {
        return;
    }
    for (size_t i = 1; i < claim->count; i++) {
        Term outcome = claim->operands[i];
        if (outcome->kind == TERM_FORALL && !term_mentions(outcome, result->symbol)) {
            term_list_add(miner->arena, &miner->claims, outcome);
        }
    }
}

static void add_claims(Miner *miner, Term formula)
{
    TermList conjuncts = {0};
    formula = term_substitute(miner->logic, formula, &miner->location->unchanged);
    term_conjuncts(miner->arena, formula, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        if (conjuncts.items[i]->has_binder) {
            term_list_add(miner->arena, &miner->goals, conjuncts.items[i]);
        }
        if (is_polynomial(conjuncts.items[i])) {
            term_list_add(miner->arena, &miner->polynomials, conjuncts.items[i]);
        }
        if (is_bound_by_product(conjuncts.items[i])) {
            term_list_add(miner->arena, &miner->products, conjuncts.items[i]);
        }
        if (has_fold(miner->logic, miner->arena, conjuncts.items[i]) ||
            claims_an_index(conjuncts.items[i]) || divides_by_index(conjuncts.items[i])) {
            term_list_add(miner->arena, &miner->claims, conjuncts.items[i]);
            term_list_add(miner->arena, &miner->claims, of_receiver(miner, conjuncts.items[i]));
            add_outcomes(miner, conjuncts.items[i]);
        }
    }
}

static void read_specification(Miner *miner)
{
    const Graph *graph = miner->graph;
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        for (size_t j = 0; j < location->goals.count; j++) {
            add_claims(miner, location->goals.items[j].formula);
        }
        for (size_t j = 0; j < location->checks.count; j++) {
            add_claims(miner, location->checks.items[j].claim.formula);
        }
    }
    for (size_t i = 0; i < miner->claims.count; i++) {
        collect_folds(miner, miner->claims.items[i]);
    }
    TermList known = graph->locations.items[0]->known;
    for (size_t i = 0; miner->claims.count && i < known.count; i++) {
        collect_folds(miner, miner_old(miner, of_receiver(miner, known.items[i])));
    }
    for (size_t i = 0; miner->claims.count && i < miner->location->known.count; i++) {
        collect_folds(miner, miner->location->known.items[i]);
    }
}

static bool is_step(Term value, Term counter, int64_t wanted, int depth)
{
    int64_t step = 0;
    if (value->kind == TERM_IF && depth > 0) {
        return is_step(value->operands[1], counter, wanted, depth - 1) ||
               is_step(value->operands[2], counter, wanted, depth - 1);
    }
    return linear_distance(value, counter, &step) && step == wanted;
}

bool miner_steps(const Miner *miner, Term counter, int64_t step)
{
    for (size_t i = 0; i < miner->graph->commands.count; i++) {
        const Command *command = miner->graph->commands.items[i];
        if (command->target->kind == LOCATION_LOOP &&
            is_step(command_pull(miner->logic, command, counter), counter, step, MOST_BRANCHES)) {
            return true;
        }
    }
    return false;
}

static void note_variable(Miner *miner, Term term)
{
    if (term->type->kind == TYPE_OBJECT) {
        term_list_add(miner->arena, &miner->objects, term);
    } else if (term->type->kind == TYPE_INT) {
        term_list_add(miner->arena, &miner->integers, term);
        if (miner_changes(miner, term)) {
            term_list_add(miner->arena, &miner->counters, term);
        }
        if (miner_changes(miner, term) &&
            (miner_steps(miner, term, 1) || miner_steps(miner, term, -1))) {
            term_list_add(miner->arena, &miner->cursors, term);
        }
    }
}

static void read_variables(Miner *miner)
{
    const Variable *self = miner->graph->method->self;
    SymbolList live = miner->location->live;
    for (size_t i = 0; i < live.count; i++) {
        Term term = live.items[i]->term;
        if (self && live.items[i]->kind == SYMBOL_FIELD && term->type->second->kind == TYPE_INT &&
            symbol_listed(miner->location->changed, live.items[i])) {
            term = term_apply(miner->logic, term, self->symbol->term);
        }
        if (!live.items[i]->definition) {
            note_variable(miner, term);
        }
    }
    for (size_t i = 0; self && i < miner->graph->method->owner->fields.count; i++) {
        const Field *field = miner->graph->method->owner->fields.items[i];
        if (!field->is_static && field->type->kind == JAVA_CLASS &&
            field->type->class != field->owner &&
            symbol_listed(miner->location->written, field->symbol)) {
            PUSH(miner->arena, &miner->anchors,
                 term_apply(miner->logic, field->symbol->term, self->symbol->term));
        }
    }
}

/* A read of a written array or field as a choice, which every dialect can spell. */
static Term without_writes(const Miner *miner, Term term, int *room)
{
    if (--*room < 0 || term->count == 0) {
        return term;
    }
    Term *operands = NEW_ARRAY(miner->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = without_writes(miner, term->operands[i], room);
    }
    term = term_rebuild(miner->logic, term, operands);
    bool reads_write = term->kind == TERM_APPLY && term->operands[0]->kind == TERM_UPDATE;
    return reads_write ? without_writes(miner, term_reduce(miner->logic, term), room) : term;
}

/* NULL if it is too large. */
static Term plainly(const Miner *miner, Term formula)
{
    int room = LARGEST_PULLED;
    formula = term_substitute(miner->logic, formula, &miner->location->unchanged);
    formula = without_writes(miner, formula, &room);
    return room >= 0 && !term_has_kind(miner->arena, formula, TERM_UPDATE) ? formula : NULL;
}

/* The goals with folds in the state at `location`, by ways that take no round of any loop whole. */
static TermList pulled_goals(const Miner *miner, const Location *location, int depth)
{
    TermList pulled = {0};
    for (size_t i = 0; depth > 0 && i < location->outgoing.count; i++) {
        const Command *command = location->outgoing.items[i];
        const Location *target = command->target;
        if (target == location || target->enclosing == location) {
            continue;
        }
        TermList goals = pulled_goals(miner, target, depth - 1);
        for (size_t j = 0; j < target->goals.count; j++) {
            term_conjuncts(miner->arena, target->goals.items[j].formula, &goals);
            term_conjuncts(miner->arena, of_receiver(miner, target->goals.items[j].formula),
                           &goals);
        }
        for (size_t j = 0; j < goals.count && pulled.count < MOST_FOUND; j++) {
            if (has_fold(miner->logic, miner->arena, goals.items[j]) ||
                is_polynomial(goals.items[j])) {
                term_list_add(miner->arena, &pulled,
                              command_pull(miner->logic, command, goals.items[j]));
            }
        }
    }
    for (size_t i = 0; i < location->checks.count; i++) {
        Term claim = location->checks.items[i].claim.formula;
        if (has_fold(miner->logic, miner->arena, claim) || is_polynomial(claim)) {
            term_conjuncts(miner->arena, claim, &pulled);
        }
    }
    return pulled;
}

/* The invariant of the other instances holds while that of the receiver is being restored. */
static void offer_of_others(Miner *miner, Term claim)
{
    Logic *logic = miner->logic;
    if (of_receiver(miner, claim) == claim || miner_offer(miner, claim)) {
        return;
    }
    Term is_other =
        term_differ(logic, claim->symbol->term, miner->graph->method->self->symbol->term);
    const Term *sides = claim->operands[0]->operands;
    miner_offer(miner,
                term_forall(logic, claim->symbol,
                            term_implies(logic, term_and(logic, sides[0], is_other), sides[1])));
}

static void mine_claims(Miner *miner)
{
    for (size_t i = 0; i < miner->claims.count; i++) {
        offer_of_others(miner, miner->claims.items[i]);
    }
    /* What must hold after the loop may hold all along, once what is left to do is taken into it.
     */
    TermList pulled = pulled_goals(miner, miner->location, MOST_PULLS);
    TermList goals = terms_joined(miner->arena, miner->claims, pulled);
    for (size_t i = 0; i < goals.count; i++) {
        Term goal = plainly(miner, goals.items[i]);
        if (!goal ||
            !vocabulary_can_say(miner->vocabulary,
                                term_substitute(miner->logic, goal, &miner->vocabulary->aliases))) {
            continue;
        }
        if (!miner_offer(miner, goal) && term_listed(pulled, goals.items[i]) &&
            miner_writes(miner, goal)) {
            mine_ends(miner, goal);
        }
        collect_present_folds(miner, goal);
        mine_margin(miner, goal);
    }
    mine_frames(miner);
    mine_equations(miner);
    mine_identities(miner);
    mine_relaxations(miner);
    mine_bounds(miner);
}

void conjecture_of_folds(Vocabulary *vocabulary, StructureList reachable)
{
    Work *work = vocabulary->work;
    if (!vocabulary->some_value) {
        vocabulary->some_value = symbol_new(work->logic, SYMBOL_BOUND, "v", type_int(work->logic));
        vocabulary->some_object =
            symbol_new(work->logic, SYMBOL_BOUND, "x", type_object(work->logic));
    }
    Miner miner = {vocabulary,
                   work->logic,
                   work->arena,
                   vocabulary->graph,
                   vocabulary->location,
                   reachable,
                   .value = vocabulary->some_value,
                   .object = vocabulary->some_object};
    read_specification(&miner);
    if (!reachable.count) {
        return;
    }
    read_variables(&miner);
    mine_descents(&miner);
    mine_holes(&miner);
    mine_rings(&miner);
    if (miner.claims.count || miner.polynomials.count) {
        mine_claims(&miner);
    }
    /* A claim about a list after a write is too large to have given these words. */
    for (size_t i = 0; i < miner.folds.count; i++) {
        harvest_terms(vocabulary, term_unfold(miner.logic, miner.folds.items[i]), 0);
    }
    TermList written = vocabulary->conjuncts;
    vocabulary->conjuncts = (TermList){0};
    for (size_t i = 0; i < written.count; i++) {
        if (!miner.claims.count || !term_has_kind(miner.arena, written.items[i], TERM_UPDATE)) {
            PUSH(miner.arena, &vocabulary->conjuncts, written.items[i]);
        }
    }
    vocabulary->conjuncts = terms_joined(miner.arena, vocabulary->conjuncts, miner.found);
}
