#include "ir/rules/client_view.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"

static bool is_foreign(const Method *method, const Effects *own, const Field *field)
{
    const Class *owner = field->owner;
    return !field->has_public_definition && !effects_run_nest(own, owner) &&
           !class_is_subtype(method->owner, owner) &&
           !(owner->claimed_by && effects_run_nest(own, owner->claimed_by));
}

/* No contract says what an allocation, or a routine of the library, does to the specvar. */
static bool changes_by_contract_only(Specifications *specifications, Method *method,
                                     const Effects *own, const InvariantReads *sensitivity)
{
    ExpressionList calls = method_extent(specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Expression *call = calls.items[i];
        Effects birth = {0};
        if (call->kind == EXPRESSION_NEW)
            effects_add_birth(specifications, &birth, call->method->owner);
        const Effects *effects = call_effects(specifications, call);
        if (is_disturbed(specifications, sensitivity, &birth) ||
            (!effects_run_user_code(effects) && is_disturbed(specifications, sensitivity, effects)))
            return false;
    }
    return !is_disturbed(specifications, sensitivity, own);
}

static void add_stand_in(const Specifications *specifications, ClientView *view, Symbol *specvar,
                         const InvariantReads *sensitivity)
{
    Arena *arena = specifications->arena;
    Logic *logic = specifications->logic;
    Symbol *symbol = symbol_new(logic, specvar->kind, specvar->name, specvar->type);
    symbol->meaning = specvar->term;
    symbol_old(logic, symbol)->meaning = symbol_old(logic, specvar)->term;
    PUSH(arena, &view->stand_ins, (StandIn){symbol, sensitivity});
    substitution_set(arena, &view->hiding, specvar, symbol->term);
    substitution_set(arena, &view->hiding, symbol_old(logic, specvar), symbol->old->term);
}

ClientView client_view_for(Specifications *specifications, Method *method, SymbolList symbols)
{
    ClientView view = {0};
    const Effects *own = own_effects(specifications, method);
    for (size_t i = 0; i < specifications->public_abstracts.count; i++) {
        const Field *field = specifications->public_abstracts.items[i].field;
        Symbol *specvar = field->symbol;
        if (!symbol_listed(symbols, specvar) || !is_foreign(method, own, field))
            continue;
        const InvariantReads *sensitivity = value_sensitivity(specifications, specvar->term);
        if (changes_by_contract_only(specifications, method, own, sensitivity))
            add_stand_in(specifications, &view, specvar, sensitivity);
    }
    return view;
}

const Effects *client_view_effects(Specifications *specifications, const ClientView *view,
                                   const Effects *effects)
{
    if (!view->stand_ins.count)
        return effects;
    Effects *viewed = NEW(specifications->arena, Effects);
    effects_add(specifications, viewed, effects, &(Substitution){0});
    for (size_t i = 0; i < view->stand_ins.count; i++)
        if (is_disturbed(specifications, view->stand_ins.items[i].sensitivity, effects))
            effects_add_write(specifications->arena, viewed,
                              (Write){.symbol = view->stand_ins.items[i].symbol, .anywhere = true});
    return viewed;
}
