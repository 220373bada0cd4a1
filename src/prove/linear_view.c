#include "prove/linear_view.h"

static bool is_nonlinear(TermKind kind, const Term *operands)
{
    if (kind != TERM_MULTIPLY && kind != TERM_DIV && kind != TERM_MOD)
        return false;
    return operands[1]->kind != TERM_NUMBER &&
           (kind != TERM_MULTIPLY || operands[0]->kind != TERM_NUMBER);
}

static Term uninterpreted(LinearView *view, TermKind kind, const Term *operands)
{
    static const char *const names[] = {"times", "quotient_of", "remainder_of"};
    Logic *logic = view->work->logic;
    size_t which = kind == TERM_MULTIPLY ? 0 : kind == TERM_DIV ? 1 : 2;
    Type number = type_int(logic);
    if (!view->functions[which])
        view->functions[which] =
            symbol_new(logic, SYMBOL_CONSTANT, names[which],
                       type_function(logic, number, type_function(logic, number, number)));
    return term_make(logic, TERM_APPLY,
                     (Term[]){view->functions[which]->term, operands[0], operands[1]}, 3);
}

/* A recursive function is left as it is: its laws are about its very text. */
static Term viewed(LinearView *view, Term term)
{
    Term result =
        term->count && term->kind != TERM_RECURSION ? table_get(&view->views, term) : term;
    if (result)
        return result;
    Term *operands = NEW_ARRAY(view->work->arena, Term, term->count);
    bool has_changed = false;
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = viewed(view, term->operands[i]);
        has_changed |= operands[i] != term->operands[i];
    }
    if (is_nonlinear(term->kind, operands))
        result = uninterpreted(view, term->kind, operands);
    else
        result = has_changed ? term_rebuild(view->work->logic, term, operands) : term;
    table_put(view->work->arena, &view->views, term, result);
    return result;
}

bool linear_view(LinearView *view, const Query *query, Query *linear)
{
    bool has_changed = viewed(view, query->goal) != query->goal;
    for (size_t i = 0; i < query->hypotheses.count && !has_changed; i++)
        has_changed = viewed(view, query->hypotheses.items[i]) != query->hypotheses.items[i];
    if (!has_changed)
        return false;
    *linear = (Query){.goal = viewed(view, query->goal),
                      .effort = query->effort < EFFORT_NORMAL ? query->effort : EFFORT_NORMAL,
                      .scope = query->scope ? (const char *)query->scope + 1 : NULL,
                      .is_batch = query->is_batch,
                      .is_suggestion = query->is_suggestion};
    for (size_t i = 0; i < query->hypotheses.count; i++)
        PUSH(view->work->arena, &linear->hypotheses, viewed(view, query->hypotheses.items[i]));
    return true;
}
