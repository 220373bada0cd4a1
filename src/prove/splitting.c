#include "prove/splitting.h"

#include "logic/substitute.h"

/* A goal is a graph, and may have far more paths than nodes. Past this many pieces, what is left
 * stays whole. */
enum { MOST_PIECES = 64 };

typedef struct {
    Splitter *splitter;
    Arena *arena;
    const Query *query;
    TermList hypotheses;
    QueryList pieces;
    size_t visits;
} Splitting;

static void split_goal(Splitting *splitting, Term goal);

/* The body of a quantifier at a constant of its own. No goal is below itself, so the constant is
 * new to the hypotheses. */
static Term at_constant(Splitter *splitter, Term quantified)
{
    Logic *logic = splitter->logic;
    Symbol *variable = quantified->symbol;
    Term body = table_get(&splitter->constants, quantified);
    if (!body) {
        Symbol *constant = symbol_new(logic, SYMBOL_CONSTANT, variable->name, variable->type);
        body = term_substitute_one(logic, quantified->operands[0], variable, constant->term);
        table_put(logic_arena(logic), &splitter->constants, quantified, body);
    }
    return body;
}

static void add_piece(Splitting *splitting, Term goal)
{
    Query piece = {.goal = goal, .effort = splitting->query->effort};
    piece.scope = splitting->query->scope;
    for (size_t i = 0; i < splitting->hypotheses.count; i++)
        PUSH(splitting->arena, &piece.hypotheses, splitting->hypotheses.items[i]);
    PUSH(splitting->arena, &splitting->pieces, piece);
}

static void split_under(Splitting *splitting, Term premise, Term goal)
{
    size_t count = splitting->hypotheses.count;
    term_conjuncts(splitting->arena, premise, &splitting->hypotheses);
    if (premise->kind != TERM_FALSE)
        split_goal(splitting, goal);
    splitting->hypotheses.count = count;
}

static void split_negation(Splitting *splitting, Term goal)
{
    Logic *logic = splitting->splitter->logic;
    Term negated = goal->operands[0];
    if (negated->kind == TERM_OR)
        for (size_t i = 0; i < negated->count; i++)
            split_goal(splitting, term_not(logic, negated->operands[i]));
    else if (negated->kind == TERM_EXISTS)
        split_goal(splitting, term_not(logic, at_constant(splitting->splitter, negated)));
    else
        add_piece(splitting, goal);
}

static void split_goal(Splitting *splitting, Term goal)
{
    if (goal->kind == TERM_TRUE || term_listed(splitting->hypotheses, goal))
        return;
    splitting->visits++;
    if (splitting->pieces.count >= MOST_PIECES ||
        splitting->visits >= (size_t)MOST_PIECES * MOST_PIECES) {
        add_piece(splitting, goal);
        return;
    }
    switch (goal->kind) {
    case TERM_AND:
        for (size_t i = 0; i < goal->count; i++)
            split_goal(splitting, goal->operands[i]);
        break;
    case TERM_IMPLIES:
        split_under(splitting, goal->operands[0], goal->operands[1]);
        break;
    case TERM_IF:
        split_under(splitting, goal->operands[0], goal->operands[1]);
        split_under(splitting, term_not(splitting->splitter->logic, goal->operands[0]),
                    goal->operands[2]);
        break;
    case TERM_FORALL:
        split_goal(splitting, at_constant(splitting->splitter, goal));
        break;
    case TERM_NOT:
        split_negation(splitting, goal);
        break;
    default:
        add_piece(splitting, goal);
    }
}

QueryList split_query(Splitter *splitter, Arena *arena, const Query *query)
{
    Splitting splitting = {.splitter = splitter, .arena = arena, .query = query};
    for (size_t i = 0; i < query->hypotheses.count; i++)
        term_conjuncts(arena, query->hypotheses.items[i], &splitting.hypotheses);
    if (query->is_batch)
        add_piece(&splitting, query->goal);
    else
        split_goal(&splitting, query->goal);
    return splitting.pieces;
}
