#include "logic/one_point.h"

#include "logic/substitute.h"

/* In what follows, a subformula is `needed` true or false: the value that it must have for the
 * body to be a witness of the existential, or a counterexample to the universal. */

/* Whether operand `index` has a needed value too, and which. */
static bool passes_need(Term term, bool needed, size_t index, bool *inner)
{
    *inner = needed;
    switch (term->kind) {
    case TERM_NOT:
        *inner = !needed;
        return true;
    case TERM_AND:
    case TERM_EXISTS:
        return needed;
    case TERM_OR:
    case TERM_FORALL:
        return !needed;
    case TERM_IMPLIES:
        *inner = index == 0;
        return !needed;
    default:
        return false;
    }
}

static Term find_point(Term term, bool needed, const Symbol *variable, bool enters_binders)
{
    if (!term_has_loose(term, variable) || (term_is_binder(term) && !enters_binders)) {
        return NULL;
    }
    for (size_t i = 0; i < term->count; i++) {
        bool inner = false;
        Term point = NULL;
        if (term->kind == TERM_EQUAL && needed && term->operands[i] == variable->term) {
            point = term_has_loose(term->operands[1 - i], variable) ? NULL : term->operands[1 - i];
        } else if (passes_need(term, needed, i, &inner)) {
            point = find_point(term->operands[i], inner, variable, enters_binders);
        }
        if (point) {
            return point;
        }
    }
    return NULL;
}

/* Strips the quantifiers above the equation, and lists the variables that take their place. */
static Term hoist(Logic *logic, Term term, bool needed, const Symbol *variable, SymbolList *hoisted)
{
    Arena *arena = logic_arena(logic);
    if (term->kind == TERM_FORALL || term->kind == TERM_EXISTS) {
        Symbol *fresh = symbol_new(logic, SYMBOL_BOUND, term->symbol->name, term->symbol->type);
        PUSH(arena, hoisted, fresh);
        Term body = term_substitute_one(logic, term->operands[0], term->symbol, fresh->term);
        return find_point(body, needed, variable, true)
                   ? hoist(logic, body, needed, variable, hoisted)
                   : body;
    }
    for (size_t i = 0; i < term->count; i++) {
        bool inner = false;
        if (passes_need(term, needed, i, &inner) &&
            find_point(term->operands[i], inner, variable, true)) {
            Term *operands = arena_copy(arena, term->operands, term->count * sizeof(Term));
            operands[i] = hoist(logic, operands[i], inner, variable, hoisted);
            return term_rebuild(logic, term, operands);
        }
    }
    return term;
}

Term term_quantify(Logic *logic, TermKind kind, Symbol *variable, Term body)
{
    bool needed = kind == TERM_EXISTS;
    if (!term_has_loose(body, variable)) {
        return body;
    }
    if (!find_point(body, needed, variable, true)) {
        return term_bind(logic, kind, variable, body);
    }
    SymbolList hoisted = {0};
    body = hoist(logic, body, needed, variable, &hoisted);
    Term point = find_point(body, needed, variable, false);
    body = point ? term_substitute_one(logic, body, variable, point)
                 : term_bind(logic, kind, variable, body);
    for (size_t i = hoisted.count; i > 0; i--) {
        body = point ? term_quantify(logic, kind, hoisted.items[i - 1], body)
                     : term_bind(logic, kind, hoisted.items[i - 1], body);
    }
    return body;
}
