#include "ir/commands/wide_call.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"

enum { MOST_TARGETS = 16, MOST_WRITES = 80 };

static bool has_many_targets(Specifications *specifications, const Expression *call)
{
    return call_targets(specifications, call).count > MOST_TARGETS;
}

/* The frames name each field that the call can write, and the classes of all its targets. */
static bool are_many(Specifications *specifications, const Expression *call,
                     const CallContract *contract, const TermList *promises)
{
    if (promises != &contract->frames)
        return has_many_targets(specifications, call) && promises->count > MOST_TARGETS;
    return has_many_targets(specifications, call) ||
           call_effects(specifications, call)->writes.count > MOST_WRITES;
}

CallContract contract_for_slice(Specifications *specifications, const Expression *call)
{
    CallContract contract = call_contract(specifications, call);
    TermList *lists[] = {&contract.postconditions, &contract.signals, &contract.frames};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        if (are_many(specifications, call, &contract, lists[i]))
            *lists[i] = (TermList){0};
    return contract;
}

static bool is_in_slice(const ProofSlice *slice, Table *known, Term term)
{
    const Specifications *specifications = slice->specifications;
    if (table_get(known, term))
        return true;
    Symbol *symbol = term->kind == TERM_SYMBOL ? term->symbol : NULL;
    if (symbol && symbol->kind == SYMBOL_CLASS &&
        !class_listed(slice->classes, class_of(specifications, symbol)))
        return false;
    if (symbol && symbol_is_stored(symbol) && symbol->kind != SYMBOL_LOCAL &&
        !symbol_listed(slice->symbols, symbol->origin))
        return false;
    if (symbol && symbol->definition && !is_in_slice(slice, known, symbol->definition))
        return false;
    for (size_t i = 0; i < term->count; i++)
        if (!is_in_slice(slice, known, term->operands[i]))
            return false;
    table_put(specifications->arena, known, term, term);
    return true;
}

CallContract contract_in_slice(const ProofSlice *slice, const Expression *call)
{
    Specifications *specifications = slice->specifications;
    CallContract contract = call_contract(specifications, call);
    TermList *lists[] = {&contract.postconditions, &contract.signals, &contract.frames};
    Table known = {0};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        if (!are_many(specifications, call, &contract, lists[i]))
            continue;
        TermList kept = {0};
        for (size_t j = 0; j < lists[i]->count; j++)
            if (is_in_slice(slice, &known, as_viewed(slice, lists[i]->items[j])))
                PUSH(specifications->arena, &kept, lists[i]->items[j]);
        *lists[i] = kept;
    }
    return contract;
}

const Effects *effects_in_slice(const ProofSlice *slice, const Effects *effects)
{
    Arena *arena = slice->specifications->arena;
    effects = client_view_effects(slice->specifications, &slice->view, effects);
    /* A call must not write what the method, or a loop around it, is seen to leave alone. */
    if (slice->all_writes <= MOST_WRITES)
        return effects;
    Effects *sliced = arena_copy(arena, effects, sizeof *effects);
    sliced->writes = (WriteList){0};
    sliced->write_of = (Table){0};
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Symbol *symbol = effects->writes.items[i]->symbol;
        if (symbol->kind == SYMBOL_LOCAL || symbol_listed(slice->symbols, symbol) ||
            effects_write(slice->own_effects, symbol))
            effects_add_write(arena, sliced, *effects->writes.items[i]);
    }
    return sliced;
}
