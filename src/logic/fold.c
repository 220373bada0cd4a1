#include "logic/fold.h"

#include "logic/linear.h"
#include "logic/substitute.h"

static bool is_number(Term term, int64_t value)
{
    return term->kind == TERM_NUMBER && term->number == value;
}

Term term_count(Logic *logic, Symbol *variable, Term range)
{
    if (range->kind == TERM_FALSE)
        return term_number(logic, 0);
    return term_unary(logic, TERM_CARDINALITY,
                      term_bind(logic, TERM_COMPREHENSION, variable, range));
}

Term fold_term(Logic *logic, Fold fold)
{
    if (fold.kind == TERM_SUM && is_number(fold.value, 1) && fold.variable->type->kind == TYPE_INT)
        return term_count(logic, fold.variable, fold.range);
    return term_binary(logic, fold.kind,
                       term_bind(logic, TERM_COMPREHENSION, fold.variable, fold.range),
                       term_bind(logic, TERM_LAMBDA, fold.variable, fold.value));
}

Term term_sum(Logic *logic, Symbol *variable, Term range, Term value)
{
    return fold_term(logic, (Fold){TERM_SUM, variable, range, value});
}

Term term_product(Logic *logic, Symbol *variable, Term range, Term value)
{
    return fold_term(logic, (Fold){TERM_PRODUCT, variable, range, value});
}

Term term_maximum(Logic *logic, Symbol *variable, Term range, Term value)
{
    return fold_term(logic, (Fold){TERM_MAXIMUM, variable, range, value});
}

Term term_minimum(Logic *logic, Symbol *variable, Term range, Term value)
{
    Term zero = term_number(logic, 0);
    return term_minus(logic, zero,
                      term_maximum(logic, variable, range, term_minus(logic, zero, value)));
}

bool fold_parts(Logic *logic, Term term, Fold *fold)
{
    bool is_count = term->kind == TERM_CARDINALITY;
    if (!is_count && term->kind != TERM_SUM && term->kind != TERM_PRODUCT &&
        term->kind != TERM_MAXIMUM)
        return false;
    Term set = term->operands[0];
    if (set->kind != TERM_COMPREHENSION || (!is_count && term->operands[1]->kind != TERM_LAMBDA))
        return false;
    *fold = (Fold){is_count ? TERM_SUM : term->kind, set->symbol, set->operands[0],
                   term_number(logic, 1)};
    if (is_count)
        return true;
    Term function = term->operands[1];
    if (term_has_loose(function, set->symbol)) {
        fold->variable = symbol_version(logic, set->symbol);
        fold->range = term_substitute_one(logic, fold->range, set->symbol, fold->variable->term);
    }
    fold->value =
        term_substitute_one(logic, function->operands[0], function->symbol, fold->variable->term);
    return true;
}

/* The greater or the lesser of the two; `known` may be NULL. */
static Term tighter(Logic *logic, Term known, Term bound, bool is_lower)
{
    if (!known)
        return bound;
    return term_if(logic, term_less(logic, known, bound), is_lower ? bound : known,
                   is_lower ? known : bound);
}

bool interval_of(Logic *logic, const Symbol *variable, Term range, Interval *interval)
{
    TermList conjuncts = {0};
    term_conjuncts(logic_arena(logic), range, &conjuncts);
    *interval = (Interval){.filter = term_true(logic)};
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term margin = linear_margin(logic, conjuncts.items[i]);
        Term rest = NULL;
        int sign = margin ? linear_sign(logic, margin, variable, &rest) : 0;
        if (sign > 0)
            interval->low =
                tighter(logic, interval->low, term_minus(logic, term_number(logic, 0), rest), true);
        else if (sign < 0)
            interval->high = tighter(logic, interval->high, term_offset(logic, rest, 1), false);
        else
            interval->filter = term_and(logic, interval->filter, conjuncts.items[i]);
    }
    return interval->low && interval->high;
}

Term interval_range(Logic *logic, Term index, Interval interval)
{
    Term conjuncts[] = {term_at_most(logic, interval.low, index),
                        term_less(logic, index, interval.high), interval.filter};
    return term_make(logic, TERM_AND, conjuncts, COUNT_OF(conjuncts));
}

static bool starts_chain(Term formula, const Symbol *variable)
{
    return formula->kind == TERM_REACH && formula->count == 3 &&
           formula->operands[1] == variable->term &&
           !term_has_loose(formula->operands[0], variable) &&
           !term_has_loose(formula->operands[2], variable);
}

bool chain_of(Logic *logic, const Symbol *variable, Term range, Chain *chain)
{
    if (variable->type->kind != TYPE_OBJECT)
        return false;
    TermList conjuncts = {0};
    term_conjuncts(logic_arena(logic), range, &conjuncts);
    *chain = (Chain){.filter = term_true(logic)};
    bool leaves_out_null = false;
    Term null = term_null(logic);
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term conjunct = conjuncts.items[i];
        if (!chain->field && starts_chain(conjunct, variable))
            *chain = (Chain){conjunct->operands[2], conjunct->operands[0], chain->filter};
        else if (conjunct == term_differ(logic, variable->term, null) ||
                 conjunct == term_differ(logic, null, variable->term))
            leaves_out_null = true;
        else
            chain->filter = term_and(logic, chain->filter, conjunct);
    }
    return chain->field && leaves_out_null;
}

Term chain_range(Logic *logic, Term object, Chain chain)
{
    Term conjuncts[] = {term_reach(logic, chain.from, object, &chain.field, 1),
                        term_differ(logic, object, term_null(logic)), chain.filter};
    return term_make(logic, TERM_AND, conjuncts, COUNT_OF(conjuncts));
}
