#include "logic/print_form.h"

#include "logic/refold.h"
#include "logic/sequence.h"
#include "logic/substitute.h"
#include "logic/unfold.h"

typedef struct {
    Logic *logic;
    Arena *arena;
    const PrintNames *names;
    Table done;
} Exposing;

/* A version has its origin's name but another definition, and `old` leaves locals alone. */
static bool is_nameless(const Exposing *exposing, Term term)
{
    const Symbol *symbol = term->kind == TERM_SYMBOL ? term->symbol : NULL;
    if (!symbol || !symbol->definition || symbol->kind == SYMBOL_CONSTANT)
        return false;
    const Symbol *origin = symbol->origin;
    if (symbol != origin && (symbol != origin->old || symbol->kind == SYMBOL_LOCAL))
        return true;
    return exposing->names && !exposing->names->spell(exposing->names, origin, MENTION_WHOLE, NULL);
}

static bool needs_unfolding(const Exposing *exposing, Term term)
{
    if (term->kind == TERM_MEMBER)
        return needs_unfolding(exposing, term->operands[1]);
    return is_nameless(exposing, term->kind == TERM_APPLY ? term->operands[0] : term);
}

static bool walks_old_list(Term term)
{
    bool found = term->kind == TERM_ITERATE && term->operands[0]->kind == TERM_SYMBOL &&
                 term->operands[0]->symbol->is_old;
    for (size_t index = 0; index < term->count && !found; index++)
        found = walks_old_list(term->operands[index]);
    return found;
}

/* Such a walk comes from a call under `old`, so a present field in it is one that is unchanged. */
static Term with_old_fields(const Exposing *exposing, Term sequence)
{
    SymbolList symbols = {0};
    term_symbols(exposing->arena, sequence, &symbols);
    Substitution ageing = {0};
    for (size_t index = 0; index < symbols.count; index++) {
        Symbol *symbol = symbols.items[index];
        if (!symbol->is_old && symbol->kind == SYMBOL_FIELD)
            substitution_set(exposing->arena, &ageing, symbol,
                             symbol_old(exposing->logic, symbol)->term);
    }
    return term_substitute(exposing->logic, sequence, &ageing);
}

static Term expose(Exposing *exposing, Term term)
{
    if (sequence_operation(term) == SEQUENCE_OF && walks_old_list(term))
        term = with_old_fields(exposing, term);
    if (needs_unfolding(exposing, term))
        return term_unfold(exposing->logic, term);
    Term result = term->count == 0 ? term : table_get(&exposing->done, term);
    if (result)
        return result;
    Term *operands = NEW_ARRAY(exposing->arena, Term, term->count);
    for (size_t index = 0; index < term->count; index++)
        operands[index] = expose(exposing, term->operands[index]);
    result = term_rebuild(exposing->logic, term, operands);
    table_put(exposing->arena, &exposing->done, term, result);
    return result;
}

Term term_in_own_words(Logic *logic, Arena *arena, Term term, const PrintScope *scope)
{
    Exposing exposing = {.logic = logic, .arena = arena, .names = scope->names};
    return term_fold(logic, arena, expose(&exposing, term), scope->definitions);
}

/* A field that keeps `t` where it is allows the same paths as one that has no step from `t`. */
static Term field_step(Logic *logic, Term field, Term from, Term to)
{
    if (field->kind == TERM_UPDATE && field->count == 3 && field->operands[1] == field->operands[2])
        return term_and(logic, field_step(logic, field->operands[0], from, to),
                        term_differ(logic, from, field->operands[1]));
    return term_equal(logic, term_apply(logic, field, from), to);
}

Term reach_step(Logic *logic, Term reach)
{
    Symbol *from = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic));
    Symbol *to = symbol_new(logic, SYMBOL_BOUND, "y", type_object(logic));
    Term step = term_false(logic);
    for (size_t index = 2; index < reach->count; index++)
        step =
            term_or(logic, step, field_step(logic, reach->operands[index], from->term, to->term));
    return term_bind(logic, TERM_LAMBDA, from, term_bind(logic, TERM_LAMBDA, to, step));
}

static Term updated(Logic *logic, Term function, const Term *rest, size_t count)
{
    if (count == 1)
        return rest[0];
    Term inner = updated(logic, term_apply(logic, function, rest[0]), rest + 1, count - 1);
    return term_update(logic, function, rest[0], inner);
}

Term update_value(Logic *logic, Term update)
{
    Term inner = term_apply(logic, update->operands[0], update->operands[1]);
    return updated(logic, inner, update->operands + 2, update->count - 2);
}

static Term tuple_of(Logic *logic, Arena *arena, Type type, SymbolList *parts)
{
    bool is_pair = type->kind == TYPE_PAIR;
    Symbol *first = symbol_new(logic, SYMBOL_BOUND, "", is_pair ? type->first : type);
    PUSH(arena, parts, first);
    return is_pair ? term_binary(logic, TERM_PAIR, first->term,
                                 tuple_of(logic, arena, type->second, parts))
                   : first->term;
}

Term split_variable(Logic *logic, Arena *arena, Symbol *variable, Term body, SymbolList *parts)
{
    if (variable->type->kind == TYPE_PAIR)
        return term_substitute_one(logic, body, variable,
                                   tuple_of(logic, arena, variable->type, parts));
    PUSH(arena, parts, variable);
    return body;
}
