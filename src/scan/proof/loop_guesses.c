#include "scan/proof/loop_guesses.h"

static bool is_changed_by(const Location *loop, Term term)
{
    for (size_t i = 0; i < loop->written.count; i++)
        if (term_mentions(term, loop->written.items[i]))
            return true;
    return false;
}

void guess_invariant_kept(Arena *arena, const Graph *graph, TermList *lemmas)
{
    ClaimList goals = graph->locations.items[graph->locations.count - 1]->goals;
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *loop = graph->locations.items[i];
        for (size_t j = 0; loop->kind == LOCATION_LOOP && j < goals.count; j++)
            if (goals.items[j].obligation->kind == OBLIGATION_INVARIANT &&
                is_changed_by(loop, goals.items[j].formula))
                term_list_add(arena, &lemmas[i], goals.items[j].formula);
    }
}

typedef struct {
    Arena *arena;
    Logic *logic;
    const Program *program;
    const Location *loop;
    TermList *lemmas;
    TermList counters; /* the integer locals that it writes */
    TermList rounds;   /* how many are left, by its test */
} Guesser;

static void guess(const Guesser *guesser, Term formula)
{
    term_list_add(guesser->arena, guesser->lemmas, formula);
}

static bool is_about_live(const Guesser *guesser, Term term)
{
    SymbolList symbols = {0};
    term_symbols(guesser->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_LOCAL &&
            !symbol_listed(guesser->loop->live, symbols.items[i]))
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
        !is_about_live(guesser, test))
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
    if (!is_changed_by(guesser->loop, order) || !is_about_live(guesser, order))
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
    if (is_about_live(guesser, size))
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
        if (is_about_live(guesser, root))
            guess(guesser, term_reach(logic, root, cursor->term, reach->operands + 2, 1));
        guess_totals(guesser, term_replace(logic, count, root, cursor->term), size);
    }
}

void guess_progress(Arena *arena, const Candidates *candidates, const Graph *graph,
                    TermList *lemmas)
{
    const Method *method = graph->method;
    Logic *logic = graph->program->logic;
    for (size_t i = 0; method->self && i < graph->locations.count; i++) {
        Guesser guesser = {arena, logic, graph->program, graph->locations.items[i], &lemmas[i],
                           {0},   {0}};
        if (guesser.loop->kind != LOCATION_LOOP)
            continue;
        const Method *place = guesser.loop->method;
        Symbol *self =
            (place->self && symbol_listed(guesser.loop->live, place->self->symbol) ? place : method)
                ->self->symbol;
        find_rounds(&guesser);
        for (size_t j = 0; j < candidates->list.count; j++) {
            const Candidate *candidate = candidates->list.items[j];
            if (!candidate->is_instance || !candidate_stands(candidate) ||
                !class_is_subtype(method->owner, candidate->class))
                continue;
            Term formula = term_substitute_one(logic, candidate->clause.formula,
                                               candidate->class->self, self->term);
            if (formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL)
                guess_room(&guesser, formula);
            else if (formula->kind == TERM_EQUAL && formula->operands[1]->kind == TERM_CARDINALITY)
                guess_walk(&guesser, formula->operands[0], formula->operands[1]);
        }
    }
}
