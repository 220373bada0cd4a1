#include "verify/clause_text.h"

#include <string.h>

typedef struct {
    Work *work;
    const Location *location;
    Table done;
    bool is_jml;
} Ageing;

/* An atom about the entry state, with the statics and fields that are unchanged made old too. */
static Term aged_atom(const Ageing *ageing, Term atom, bool is_read_on_entry)
{
    Work *work = ageing->work;
    SymbolList symbols = {0};
    term_symbols(work->arena, atom, &symbols);
    Substitution to_old = {0};
    bool has_old = is_read_on_entry;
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

/* Likewise for the operands of a read in the entry state, since \old reaches those too. */
static Term aged_operands(const Ageing *ageing, Term term)
{
    if (term->count == 0)
        return term;
    bool is_old =
        term->kind == TERM_APPLY && term->operands[0]->symbol && term->operands[0]->symbol->is_old;
    Term *operands = NEW_ARRAY(ageing->work->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = aged_operands(ageing, term->operands[i]);
        operands[i] = is_old && i > 0 ? aged_atom(ageing, operands[i], true) : operands[i];
    }
    return term_rebuild(ageing->work->logic, term, operands);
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
        result = ageing->is_jml ? aged_operands(ageing, term) : aged_atom(ageing, term, false);
    }
    table_put(ageing->work->arena, &ageing->done, term, result);
    return result;
}

static bool is_in_scope(const Location *location, const Symbol *symbol)
{
    const Method *method = location->method;
    for (const Variable *variable = location->loop->scope; variable; variable = variable->outer)
        if (variable->symbol == symbol)
            return !variable->is_synthetic;
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol == symbol)
            return true;
    return method->self && method->self->symbol == symbol;
}

static bool has_foreign_local(Arena *arena, const Location *location, Term term)
{
    SymbolList symbols = {0};
    term_symbols(arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_LOCAL && !is_in_scope(location, symbols.items[i]))
            return true;
    return false;
}

/* In an inlined method, its parameters stand for the arguments that they are known to equal. */
static Term in_own_names(Work *work, const Location *location, Term clause)
{
    for (size_t i = 0; i < location->known.count; i++) {
        Term fact = location->known.items[i];
        for (size_t side = 0; fact->kind == TERM_EQUAL && side < 2; side++) {
            Term own = fact->operands[side];
            Term other = fact->operands[1 - side];
            if (own->kind != TERM_SYMBOL || !is_in_scope(location, own->symbol) ||
                !has_foreign_local(work->arena, location, other))
                continue;
            clause = other->kind == TERM_SYMBOL
                         ? term_substitute_one(work->logic, clause, other->symbol, own)
                         : term_replace(work->logic, clause, other, own);
        }
    }
    return clause;
}

/* There, `old p` is the value of the parameter at the call, even if the body has changed it. */
static Term with_old_parameters(Work *work, const Location *location, Term clause)
{
    const Expression *call = location->calls.items[location->calls.count - 1];
    VariableList parameters = location->method->parameters;
    if (call->method != location->method || call->operands.count < parameters.count)
        return clause;
    Expression *const *arguments = call->operands.items + (call->operands.count - parameters.count);
    for (size_t i = 0; i < parameters.count; i++) {
        if (arguments[i]->kind != EXPRESSION_LOCAL)
            continue;
        Symbol *argument = arguments[i]->variable->symbol;
        Symbol *old = symbol_old(work->logic, parameters.items[i]->symbol);
        if (argument->type == old->type && !symbol_listed(location->written, argument))
            clause = term_substitute_one(work->logic, clause, argument, old->term);
    }
    return clause;
}

const char *clause_text(Work *work, const Location *location, Term clause, const PrintScope *scope)
{
    if (location->calls.count > 0)
        clause = with_old_parameters(work, location, in_own_names(work, location, clause));
    const char *plain = term_print(work->logic, work->arena, clause, scope);
    Term other =
        aged(&(Ageing){.work = work, .location = location, .is_jml = scope->dialect}, clause);
    if (other == clause)
        return plain;
    const char *text = term_print(work->logic, work->arena, other, scope);
    return strlen(text) < strlen(plain) ? text : plain;
}
