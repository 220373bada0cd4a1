#include "prove/refutation.h"

#include "logic/substitute.h"
#include "logic/unfold.h"

typedef struct {
    Logic *logic;
    Arena *arena;
    TermList facts;
} Cutting;

/* Adds formulas whose conjunction is `formula`. */
static void distribute(Logic *logic, Arena *arena, Term formula, TermList *parts)
{
    if (formula->kind != TERM_FORALL && formula->kind != TERM_IMPLIES) {
        term_conjuncts(arena, formula, parts);
        return;
    }
    TermList inner = {0};
    distribute(logic, arena, formula->operands[formula->count - 1], &inner);
    for (size_t i = 0; i < inner.count; i++)
        term_list_add(arena, parts,
                      formula->kind == TERM_FORALL
                          ? term_forall(logic, formula->symbol, inner.items[i])
                          : term_implies(logic, formula->operands[0], inner.items[i]));
}

static Term at_witness(Logic *logic, Term quantified)
{
    Symbol *variable = quantified->symbol;
    Symbol *witness = symbol_new(logic, SYMBOL_CONSTANT, variable->name, variable->type);
    return term_substitute_one(logic, quantified->operands[0], variable, witness->term);
}

static void cut(Cutting *cutting, Term fact)
{
    Logic *logic = cutting->logic;
    Term negated = fact->kind == TERM_NOT ? fact->operands[0] : fact;
    TermKind negated_kind = fact->kind == TERM_NOT ? negated->kind : TERM_TRUE;
    if (fact->kind == TERM_AND) {
        for (size_t i = 0; i < fact->count; i++)
            cut(cutting, fact->operands[i]);
    } else if (fact->kind == TERM_EXISTS) {
        cut(cutting, at_witness(logic, fact));
    } else if (negated_kind == TERM_OR) {
        for (size_t i = 0; i < negated->count; i++)
            cut(cutting, term_not(logic, negated->operands[i]));
    } else if (negated_kind == TERM_IMPLIES) {
        cut(cutting, negated->operands[0]);
        cut(cutting, term_not(logic, negated->operands[1]));
    } else if (negated_kind == TERM_FORALL) {
        cut(cutting, term_not(logic, at_witness(logic, negated)));
    } else if (negated_kind == TERM_EXISTS) {
        cut(cutting, term_forall(logic, negated->symbol, term_not(logic, negated->operands[0])));
    } else {
        distribute(logic, cutting->arena, fact, &cutting->facts);
    }
}

static TermList cut_all(Logic *logic, Arena *arena, TermList facts, const Substitution *solution)
{
    Cutting cutting = {.logic = logic, .arena = arena};
    for (size_t i = 0; i < facts.count; i++)
        cut(&cutting, solution->symbols.count ? term_substitute(logic, facts.items[i], solution)
                                              : facts.items[i]);
    return cutting.facts;
}

static bool is_said_to_be_tree(TermList facts, Term field)
{
    for (size_t i = 0; i < facts.count; i++)
        for (size_t j = 0; facts.items[i]->kind == TERM_TREE && j < facts.items[i]->count; j++)
            if (facts.items[i]->operands[j] == field)
                return true;
    return false;
}

/* A compound object or number keeps its name, which is cheaper than its copies. */
static bool may_replace(TermList facts, Term name, Term value)
{
    if (name->kind != TERM_SYMBOL)
        return false;
    if (value->kind == TERM_SYMBOL)
        return value->symbol->id < name->symbol->id;
    return value->count == 0 || (!type_is_basic(name->type) && !is_said_to_be_tree(facts, name) &&
                                 !term_mentions(value, name->symbol));
}

/* Keeps the solution idempotent; an equation that has to wait is found in the next round. */
static void add_solution(Arena *arena, Substitution *solution, Symbol *symbol, Term value)
{
    for (size_t i = 0; i < solution->symbols.count; i++)
        if (solution->symbols.items[i] == symbol ||
            term_mentions(value, solution->symbols.items[i]) ||
            term_mentions(solution->values.items[i], symbol))
            return;
    substitution_set(arena, solution, symbol, value);
}

static Substitution solve(Logic *logic, Arena *arena, TermList facts)
{
    Substitution solution = {0};
    for (size_t i = 0; i < facts.count; i++) {
        Term fact = facts.items[i];
        Term atom = fact->kind == TERM_NOT ? fact->operands[0] : fact;
        if (atom->kind == TERM_SYMBOL)
            add_solution(arena, &solution, atom->symbol, term_bool(logic, atom == fact));
        for (size_t side = 0; fact->kind == TERM_EQUAL && side < 2; side++)
            if (may_replace(facts, fact->operands[side], fact->operands[1 - side]))
                add_solution(arena, &solution, fact->operands[side]->symbol,
                             fact->operands[1 - side]);
    }
    return solution;
}

Refutation refutation_simplify(Logic *logic, Arena *arena, Refutation refutation)
{
    Substitution solution = {0};
    do {
        refutation.hypotheses = cut_all(logic, arena, refutation.hypotheses, &solution);
        refutation.denial = cut_all(logic, arena, refutation.denial, &solution);
        solution = solve(logic, arena, refutation_facts(arena, refutation));
    } while (solution.symbols.count);
    return refutation;
}

static TermList transform_all(Logic *logic, Arena *arena, TermList facts,
                              Term (*transform)(Logic *, Term))
{
    TermList results = {0};
    for (size_t i = 0; i < facts.count; i++)
        PUSH(arena, &results, transform(logic, facts.items[i]));
    return results;
}

/* Equations between fields and between sets are used before they are taken apart. */
Refutation refutation_of(Logic *logic, Arena *arena, const Query *query)
{
    Refutation refutation = {.hypotheses = query->hypotheses};
    PUSH(arena, &refutation.denial, term_not(logic, query->goal));
    Term (*const stages[])(Logic *, Term) = {term_unfold, term_first_order};
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        refutation.hypotheses = transform_all(logic, arena, refutation.hypotheses, stages[i]);
        refutation.denial = transform_all(logic, arena, refutation.denial, stages[i]);
        refutation = refutation_simplify(logic, arena, refutation);
    }
    return refutation;
}

TermList refutation_facts(Arena *arena, Refutation refutation)
{
    TermList facts = {0};
    for (size_t i = 0; i < refutation.denial.count; i++)
        PUSH(arena, &facts, refutation.denial.items[i]);
    for (size_t i = 0; i < refutation.hypotheses.count; i++)
        PUSH(arena, &facts, refutation.hypotheses.items[i]);
    return facts;
}
