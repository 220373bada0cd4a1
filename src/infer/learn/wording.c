#include "infer/learn/wording.h"

#include "logic/one_point.h"

static Term negation(Logic *logic, Term formula)
{
    if (formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL) {
        return term_binary(logic, formula->kind == TERM_LESS ? TERM_LESS_EQUAL : TERM_LESS,
                           formula->operands[1], formula->operands[0]);
    }
    return term_not(logic, formula);
}

/* How well the negation of a literal reads as a conclusion. */
static int weight(const Atom *atom, Term literal)
{
    Term formula = atom->formula;
    bool is_comparison = formula->kind == TERM_EQUAL || formula->kind == TERM_LESS ||
                         formula->kind == TERM_LESS_EQUAL;
    bool is_plain = formula->count == 0 || (is_comparison && formula->operands[0]->count == 0 &&
                                            formula->operands[1]->count == 0);
    bool is_order = is_comparison && formula->kind != TERM_EQUAL;
    bool is_range =
        is_order && ((formula->operands[0]->count == 0 && formula->operands[0]->loose_count > 0) ||
                     (formula->operands[1]->count == 0 && formula->operands[1]->loose_count > 0));
    if (formula->kind == TERM_IMPLIES || formula->kind == TERM_OR || formula->kind == TERM_AND)
        return literal->kind == TERM_NOT ? 6 : 0;
    if (atom->cost == 0 || is_range)
        return 0;
    if (is_plain) {
        return literal->kind == TERM_NOT && formula->count > 0 &&
                       formula->operands[1]->kind != TERM_NULL
                   ? 2
                   : 1;
    }
    return is_order ? 5 : 3 + (literal->kind == TERM_NOT);
}

Term clause_of_part(Arena *arena, const Pool *pool, const Part *part)
{
    Logic *logic = pool->vocabulary->work->logic;
    TermList literals = {0};
    size_t conclusion = 0;
    int heaviest = -1;
    /* In the order of the pool, so that one clause has one spelling. */
    for (size_t last = 0; literals.count < part->count;) {
        size_t next = SIZE_MAX;
        for (size_t i = 0; i < part->count; i++)
            next = part->atoms[i] >= last && part->atoms[i] < next ? part->atoms[i] : next;
        const Atom *atom = &pool->atoms.items[next];
        Term literal = bits_get(part->row, next) ? atom->formula : negation(logic, atom->formula);
        if (weight(atom, literal) >= heaviest) {
            heaviest = weight(atom, literal);
            conclusion = literals.count;
        }
        PUSH(arena, &literals, literal);
        last = next + 1;
    }
    Term clause = term_false(logic);
    if (literals.count > 0) {
        clause = negation(logic, literals.items[conclusion]);
        literals.items[conclusion] = term_true(logic);
        Term premise = term_all(logic, literals);
        if (clause->kind == TERM_IMPLIES) {
            premise = term_and(logic, clause->operands[0], premise);
            clause = clause->operands[1];
        }
        clause = term_implies(logic, premise, clause);
    }
    while (clause->loose_count > 0)
        clause = term_quantify(logic, TERM_FORALL, clause->loose[clause->loose_count - 1], clause);
    return clause;
}

Term clause_under(Logic *logic, Term condition, Term clause)
{
    if (clause->kind == TERM_FORALL)
        return term_forall(logic, clause->symbol,
                           clause_under(logic, condition, clause->operands[0]));
    if (clause->kind != TERM_IMPLIES)
        return term_implies(logic, condition, clause);
    return term_implies(logic, term_and(logic, condition, clause->operands[0]),
                        clause->operands[1]);
}
