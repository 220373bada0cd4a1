#include "prove/z3/induction.h"

#include "logic/linear.h"
#include "logic/substitute.h"

enum { MOST_PREDECESSORS = 4 };

typedef struct {
    Logic *logic;
    Arena *arena;
    Table seen;
    Symbol *index;
    TermList predecessors; /* terms in `index` */
} Induction;

static void note_predecessors(Induction *induction, Term term)
{
    if ((!term->has_binder && term->loose_count == 0) || table_get(&induction->seen, term)) {
        return;
    }
    table_put(induction->arena, &induction->seen, term, term);
    for (size_t i = 0; i < term->count; i++) {
        Term operand = term->operands[i];
        if (term->kind == TERM_APPLY && operand->type->kind == TYPE_INT && operand->count > 0 &&
            operand->loose_count == 1 && operand->loose[0]->type == operand->type &&
            !operand->has_binder && induction->predecessors.count < MOST_PREDECESSORS) {
            term_list_add(induction->arena, &induction->predecessors,
                          term_substitute_one(induction->logic, operand, operand->loose[0],
                                              induction->index->term));
        }
        note_predecessors(induction, operand);
    }
}

/* Whether the formula has this value only where the variable is above something else than the least
 * value of its type. */
static bool bounds_below(Logic *logic, Term formula, bool value, const Symbol *variable)
{
    if (formula->kind == TERM_NOT) {
        return bounds_below(logic, formula->operands[0], !value, variable);
    }
    if (value ? formula->kind == TERM_AND
              : formula->kind == TERM_OR || formula->kind == TERM_IMPLIES) {
        for (size_t i = 0; i < formula->count; i++) {
            bool inner = value || (formula->kind == TERM_IMPLIES && i == 0);
            if (bounds_below(logic, formula->operands[i], inner, variable)) {
                return true;
            }
        }
        return false;
    }
    Term margin = linear_margin(logic, value ? formula : term_not(logic, formula));
    Term rest = NULL;
    return margin && linear_sign(logic, margin, variable, &rest) > 0 &&
           !(rest->kind == TERM_NUMBER && rest->number >= INT32_MAX);
}

static Term holds_if_below(Logic *logic, Term denial, Term index)
{
    Term there = term_substitute_one(logic, denial->operands[0], denial->symbol, index);
    return term_implies(logic, term_less(logic, index, denial->symbol->term),
                        term_not(logic, there));
}

static Term with_least_witness(const Induction *induction, Term denial)
{
    Logic *logic = induction->logic;
    Symbol *variable = denial->symbol;
    Term body = denial->operands[0];
    if (variable->type->kind != TYPE_INT || !bounds_below(logic, body, true, variable)) {
        return denial;
    }
    for (size_t i = 0; i < induction->predecessors.count; i++) {
        Term index = term_substitute_one(logic, induction->predecessors.items[i], induction->index,
                                         variable->term);
        body = term_and(logic, body, holds_if_below(logic, denial, index));
    }
    return term_exists(logic, variable, body);
}

static Term strengthened(Induction *induction, Term formula)
{
    if (!formula->has_binder || formula->kind == TERM_FORALL) {
        return formula;
    }
    Term result = table_get(&induction->seen, formula);
    if (result) {
        return result;
    }
    if (formula->kind == TERM_EXISTS && !formula->operands[0]->has_binder) {
        result = with_least_witness(induction, formula);
    } else {
        Term *operands = NEW_ARRAY(induction->arena, Term, formula->count);
        for (size_t i = 0; i < formula->count; i++) {
            operands[i] = strengthened(induction, formula->operands[i]);
        }
        result = term_rebuild(induction->logic, formula, operands);
    }
    table_put(induction->arena, &induction->seen, formula, result);
    return result;
}

Term with_least_witnesses(Logic *logic, Arena *arena, Term denial, TermList context)
{
    Induction induction = {logic, arena,
                           .index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic))};
    for (size_t i = 0; i < context.count; i++) {
        note_predecessors(&induction, context.items[i]);
    }
    induction.seen = (Table){0};
    return induction.predecessors.count ? strengthened(&induction, denial) : denial;
}

Term in_sequence(Logic *logic, Term goal)
{
    if (goal->kind != TERM_AND) {
        return goal;
    }
    Term earlier = term_true(logic);
    Term result = earlier;
    for (size_t i = 0; i < goal->count; i++) {
        Term conjunct = goal->operands[i];
        result = term_and(logic, result, term_implies(logic, earlier, conjunct));
        earlier = conjunct->kind == TERM_FORALL ? term_and(logic, earlier, conjunct) : earlier;
    }
    return result;
}
