#include "scan/proof/loop_guesses.h"

#include "scan/container.h"
#include "scan/proof/guesser.h"
#include "verify/conditions.h"

bool is_changed_by(const Location *loop, Term term)
{
    for (size_t i = 0; i < loop->written.count; i++)
        if (term_mentions(term, loop->written.items[i]))
            return true;
    return false;
}

/* What is known at a loop does not include the lemmas of the loops before it. */
static bool needs_lemma(const Location *loop, Term formula)
{
    bool follows_loop = false;
    for (size_t i = 0; i < loop->incoming.count; i++) {
        const Location *source = loop->incoming.items[i]->source;
        follows_loop |= source->kind == LOCATION_LOOP && source->index < loop->index;
    }
    for (size_t i = 0; follows_loop && i < loop->changed.count; i++)
        if (term_mentions(formula, loop->changed.items[i]))
            return true;
    return is_changed_by(loop, formula);
}

TermList *guess_kept(Arena *arena, const Graph *graph)
{
    TermList *lemmas = NEW_ARRAY(arena, TermList, graph->locations.count);
    if (graph->unsupported)
        return lemmas;
    const Variable *result = graph->method->result;
    TermList claims = hypotheses_with(arena, (TermList){0}, graph->locations.items[0]->known);
    ClaimList goals = graph->locations.items[graph->locations.count - 1]->goals;
    for (size_t i = 0; i < goals.count; i++)
        if (!result || !result->symbol || !term_mentions(goals.items[i].formula, result->symbol))
            term_conjuncts(arena, goals.items[i].formula, &claims);
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *loop = graph->locations.items[i];
        for (size_t j = 0; loop->kind == LOCATION_LOOP && j < claims.count; j++) {
            Term claim = term_substitute(graph->program->logic, claims.items[j], &loop->unchanged);
            if (needs_lemma(loop, claim) && !term_listed(loop->known, claim))
                term_list_add(arena, &lemmas[i], claim);
        }
    }
    return lemmas;
}

void guess(const Guesser *guesser, Term formula)
{
    if (formula->kind != TERM_TRUE && formula->kind != TERM_FALSE)
        term_list_add(guesser->arena, guesser->lemmas, formula);
}

bool is_about_live(Arena *arena, const Location *loop, Term term)
{
    SymbolList symbols = {0};
    term_symbols(arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_LOCAL && !symbol_listed(loop->live, symbols.items[i]))
            return false;
    return true;
}

static void find_rounds(Guesser *guesser)
{
    const Location *loop = guesser->loop;
    for (size_t i = 0; i < loop->written.count; i++)
        if (loop->written.items[i]->kind == SYMBOL_LOCAL &&
            loop->written.items[i]->type->kind == TYPE_INT &&
            symbol_listed(loop->live, loop->written.items[i]))
            PUSH(guesser->arena, &guesser->counters, loop->written.items[i]->term);
    Term test = loop->conditions.count ? loop->conditions.items[0] : NULL;
    test = test && test->kind == TERM_AND ? test->operands[0] : test;
    if (!test || (test->kind != TERM_LESS && test->kind != TERM_LESS_EQUAL) ||
        !is_about_live(guesser->arena, guesser->loop, test))
        return;
    Term rounds = term_binary(guesser->logic, TERM_SUBTRACT, test->operands[1], test->operands[0]);
    if (test->kind == TERM_LESS_EQUAL)
        rounds = term_binary(guesser->logic, TERM_ADD, rounds, term_number(guesser->logic, 1));
    PUSH(guesser->arena, &guesser->rounds, rounds);
}

/* A counter that rises in each round leaves room for those that are left. */
static void guess_room(const Guesser *guesser, Term order)
{
    Logic *logic = guesser->logic;
    if (!is_changed_by(guesser->loop, order) ||
        !is_about_live(guesser->arena, guesser->loop, order))
        return;
    guess(guesser, order);
    for (size_t i = 0; i < guesser->rounds.count; i++)
        guess(guesser, term_binary(logic, order->kind,
                                   term_binary(logic, TERM_ADD, order->operands[0],
                                               guesser->rounds.items[i]),
                                   order->operands[1]));
}

static void guess_totals(const Guesser *guesser, Term rest, Term size)
{
    Logic *logic = guesser->logic;
    const Location *loop = guesser->loop;
    TermList totals = {0};
    if (is_about_live(guesser->arena, guesser->loop, size))
        PUSH(guesser->arena, &totals, size);
    for (size_t i = 0; i < loop->live.count; i++) {
        Symbol *symbol = loop->live.items[i];
        if (symbol->kind == SYMBOL_LOCAL && symbol->type->kind == TYPE_OBJECT &&
            !symbol_listed(loop->written, symbol))
            PUSH(guesser->arena, &totals,
                 term_apply(logic, guesser->program->length->term, symbol->term));
    }
    for (size_t i = 0; i < guesser->counters.count; i++)
        for (size_t j = 0; j < totals.count; j++)
            guess(guesser,
                  term_equal(logic, term_binary(logic, TERM_ADD, guesser->counters.items[i], rest),
                             totals.items[j]));
    for (size_t i = 0; i < guesser->rounds.count; i++) {
        guess(guesser, term_binary(logic, TERM_LESS, guesser->rounds.items[i], rest));
        guess(guesser, term_binary(logic, TERM_LESS_EQUAL, guesser->rounds.items[i], rest));
    }
}

/* `size` counts the nodes that a root reaches, as the last conjunct of the set says. */
static void guess_walk(const Guesser *guesser, Term size, Term count)
{
    Logic *logic = guesser->logic;
    const Location *loop = guesser->loop;
    Term members = count->operands[0]->operands[0];
    Term reach = members->operands[members->count - 1];
    Term root = reach->operands[0];
    for (size_t i = 0; i < loop->written.count; i++) {
        Symbol *cursor = loop->written.items[i];
        if (cursor->kind != SYMBOL_LOCAL || cursor->type->kind != TYPE_OBJECT ||
            !symbol_listed(loop->live, cursor))
            continue;
        guess(guesser, term_reach(logic, cursor->term, term_null(logic), reach->operands + 2, 1));
        if (is_about_live(guesser->arena, guesser->loop, root))
            guess(guesser, term_reach(logic, root, cursor->term, reach->operands + 2, 1));
        guess_totals(guesser, term_replace(logic, count, root, cursor->term), size);
    }
}

static void guess_not_null(const Guesser *guesser)
{
    SymbolList variables = guesser->loop->variables;
    for (size_t i = 0; i < variables.count; i++) {
        Term variable = variables.items[i]->term;
        if (variable->type->kind == TYPE_OBJECT && is_changed_by(guesser->loop, variable) &&
            is_about_live(guesser->arena, guesser->loop, variable))
            guess(guesser, term_differ(guesser->logic, variable, term_null(guesser->logic)));
    }
}

/* A list of work that is still to do holds no null. */
static void guess_collections(const Guesser *guesser)
{
    const Program *program = guesser->program;
    const Method *method = guesser->loop->method;
    VariableList variables[] = {method->parameters, method->locals};
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        for (size_t j = 0; j < variables[i].count; j++) {
            const Variable *variable = variables[i].items[j];
            if (!java_is_collection(program, variable->type) ||
                !symbol_listed(guesser->loop->live, variable->symbol))
                continue;
            for (int of_values = 0; of_values <= java_is_map(program, variable->type);
                 of_values++) {
                Term lacks_null = collection_lacks_null(program, variable->symbol->term, of_values,
                                                        guesser->graph->specifications->some_index);
                if (needs_lemma(guesser->loop, lacks_null))
                    guess(guesser, lacks_null);
            }
        }
}

/* While one instance is in the middle of a change, the others keep the invariant. */
static void guess_others(const Guesser *guesser, const Candidates *candidates,
                         const Candidate *candidate, Term self)
{
    Logic *logic = guesser->logic;
    Candidate others = *candidate;
    others.clause.formula = term_implies(
        logic, term_differ(logic, candidate->class->self->term, self), candidate->clause.formula);
    Term formula = candidate_formula(candidates, &others);
    if (needs_lemma(guesser->loop, formula))
        guess(guesser, formula);
}

static void guess_from_invariant(const Guesser *guesser, const Candidates *candidates,
                                 const Method *place)
{
    Term self = place->self->symbol->term;
    for (size_t i = 0; i < candidates->list.count; i++) {
        const Candidate *candidate = candidates->list.items[i];
        if (!candidate->is_instance || !candidate_stands(candidate) ||
            !class_is_subtype(place->owner, candidate->class))
            continue;
        Term formula = term_substitute_one(guesser->logic, candidate->clause.formula,
                                           candidate->class->self, self);
        guess_others(guesser, candidates, candidate, self);
        if (formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL)
            guess_room(guesser, formula);
        else if (formula->kind == TERM_EQUAL && formula->operands[1]->kind == TERM_CARDINALITY)
            guess_walk(guesser, formula->operands[0], formula->operands[1]);
    }
}

void guess_progress(Arena *arena, const Candidates *candidates, const Graph *graph,
                    TermList *lemmas)
{
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *loop = graph->locations.items[i];
        if (loop->kind != LOCATION_LOOP)
            continue;
        Guesser guesser = {arena, graph->program->logic, graph->program, graph,
                           loop,  .lemmas = &lemmas[i]};
        find_rounds(&guesser);
        guess_not_null(&guesser);
        guess_collections(&guesser);
        guess_of_counters(&guesser);
        bool has_self = loop->method->self && symbol_listed(loop->live, loop->method->self->symbol);
        if (has_self || graph->method->self)
            guess_from_invariant(&guesser, candidates, has_self ? loop->method : graph->method);
    }
}
