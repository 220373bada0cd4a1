#include "prove/approximate.h"

bool formula_is_compound(Term formula)
{
    switch (formula->kind) {
    case TERM_TRUE:
    case TERM_FALSE:
    case TERM_NOT:
    case TERM_AND:
    case TERM_OR:
    case TERM_IMPLIES:
    case TERM_IF:
    case TERM_FORALL:
    case TERM_EXISTS:
        return true;
    case TERM_EQUAL:
        return formula->operands[0]->type->kind == TYPE_BOOL;
    default:
        return false;
    }
}

static Direction opposite(Direction direction)
{
    return direction == DIRECTION_WEAKER ? DIRECTION_STRONGER : DIRECTION_WEAKER;
}

/* `if condition then first else second`, in which the condition has both polarities. */
static Term approximate_choice(Approximation *approximation, const Term *operands,
                               Direction direction)
{
    Logic *logic = approximation->logic;
    Term along = approximate(approximation, operands[0], direction);
    Term against = approximate(approximation, operands[0], opposite(direction));
    Term first = approximate(approximation, operands[1], direction);
    Term second = approximate(approximation, operands[2], direction);
    if (along == against)
        return first == term_not(logic, second) ? term_equal(logic, along, first)
                                                : term_if(logic, along, first, second);
    return term_and(logic, term_implies(logic, against, first), term_or(logic, along, second));
}

static Term approximate_equivalence(Approximation *approximation, Term formula, Direction direction)
{
    Term left = formula->operands[0];
    Term right = formula->operands[1];
    Term choice[] = {left, right, term_not(approximation->logic, right)};
    return approximate_choice(approximation, choice, direction);
}

static Term approximate_compound(Approximation *approximation, Term formula, Direction direction)
{
    if (formula->kind == TERM_IF)
        return approximate_choice(approximation, formula->operands, direction);
    if (formula->kind == TERM_EQUAL)
        return approximate_equivalence(approximation, formula, direction);
    Term *operands = NEW_ARRAY(approximation->arena, Term, formula->count + 1);
    for (size_t i = 0; i < formula->count; i++) {
        bool is_negated = formula->kind == TERM_NOT || (formula->kind == TERM_IMPLIES && i == 0);
        operands[i] = approximate(approximation, formula->operands[i],
                                  is_negated ? opposite(direction) : direction);
    }
    return term_rebuild(approximation->logic, formula, operands);
}

Term approximate(Approximation *approximation, Term formula, Direction direction)
{
    Term result = table_get(&approximation->results[direction], formula);
    if (result)
        return result;
    if (formula_is_compound(formula)) {
        result = approximate_compound(approximation, formula, direction);
    } else {
        result = approximation->atom(approximation, formula, direction);
        if (!result)
            result = term_bool(approximation->logic, direction == DIRECTION_WEAKER);
        approximation->has_changed |= result != formula;
    }
    table_put(approximation->arena, &approximation->results[direction], formula, result);
    return result;
}

TermList weaken_all(Approximation *approximation, TermList facts)
{
    TermList weaker = {0};
    for (size_t i = 0; i < facts.count; i++)
        term_conjuncts(approximation->arena,
                       approximate(approximation, facts.items[i], DIRECTION_WEAKER), &weaker);
    return weaker;
}
