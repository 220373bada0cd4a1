#include "verify/clause_text.h"

#include <string.h>

typedef struct {
    Work *work;
    const Location *location;
    Table done;
} Ageing;

/* An atom about the entry state, with the statics and fields that are unchanged made old too. */
static Term aged_atom(const Ageing *ageing, Term atom)
{
    Work *work = ageing->work;
    SymbolList symbols = {0};
    term_symbols(work->arena, atom, &symbols);
    Substitution to_old = {0};
    bool has_old = false;
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        has_old |= symbol->is_old;
        if (symbol->definition || symbol->origin != symbol || symbol->kind == SYMBOL_LOCAL)
            continue;
        if (symbol_listed(ageing->location->changed, symbol))
            return atom;
        substitution_set(work->arena, &to_old, symbol, symbol_old(work->logic, symbol)->term);
    }
    return has_old ? term_substitute(work->logic, atom, &to_old) : atom;
}

static Term aged(Ageing *ageing, Term term)
{
    Term result = table_get(&ageing->done, term);
    if (result)
        return result;
    bool has_formulas = term->count > 0 && (term->operands[0]->type->kind == TYPE_BOOL ||
                                            term->operands[0]->type->kind == TYPE_SET);
    if (has_formulas) {
        Term *operands = NEW_ARRAY(ageing->work->arena, Term, term->count);
        for (size_t i = 0; i < term->count; i++)
            operands[i] = aged(ageing, term->operands[i]);
        result = term_rebuild(ageing->work->logic, term, operands);
    } else {
        result = aged_atom(ageing, term);
    }
    table_put(ageing->work->arena, &ageing->done, term, result);
    return result;
}

const char *clause_text(Work *work, const Location *location, Term clause, const PrintScope *scope)
{
    const char *plain = term_print(work->logic, work->arena, clause, scope);
    Term other = aged(&(Ageing){.work = work, .location = location}, clause);
    if (other == clause)
        return plain;
    const char *text = term_print(work->logic, work->arena, other, scope);
    return strlen(text) < strlen(plain) ? text : plain;
}
