#include "ir/execute/by_contract.h"

#include "ir/background.h"
#include "ir/certain.h"
#include "ir/contract.h"
#include "ir/dispatch.h"
#include "ir/execute/exception.h"
#include "ir/execute/expression.h"
#include "ir/execute/hidden.h"
#include "ir/formula.h"
#include "ir/summary.h"

typedef struct {
    Builder *builder;
    const Expression *call;
    Effects *effects;     /* with the places as values from before the call */
    Substitution before;  /* what the written symbols held */
    Substitution meaning; /* of the callee's variables */
} Call;

void check_call_invariants(Builder *builder, const Expression *call)
{
    InvariantList invariants = call_invariants(builder->specifications, call);
    for (size_t i = 0; i < invariants.count; i++) {
        const Invariant *invariant = invariants.items[i];
        if (!invariant_listed(builder->steady, invariant))
            check(builder, call_invariant_obligation(builder->arena, call, invariant),
                  invariant_formula(builder->specifications, invariant));
    }
}

static Term value_before(void *context, Symbol *symbol)
{
    const Call *call = context;
    return substitution_get(&call->before, symbol);
}

/* A formula of the callee's contract, as a state term after the call. */
static Term instantiate(const Call *call, Term formula)
{
    Arena *arena = call->builder->arena;
    Substitution meaning = substitution_copy(arena, &call->meaning);
    SymbolList symbols = {0};
    term_symbols(arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (!symbol->is_old || symbol->definition)
            continue;
        const Substitution *source = symbol->kind == SYMBOL_LOCAL ? &call->meaning : &call->before;
        substitution_set(arena, &meaning, symbol, substitution_get(source, symbol->origin));
    }
    return term_substitute(call->builder->logic, formula, &meaning);
}

static TermList instantiate_all(const Call *call, TermList formulas)
{
    TermList instances = {0};
    for (size_t i = 0; i < formulas.count; i++)
        PUSH(call->builder->arena, &instances, instantiate(call, formulas.items[i]));
    return instances;
}

static void remember_state(Call *call)
{
    Builder *builder = call->builder;
    for (size_t i = 0; i < call->effects->writes.count; i++) {
        Write *write = call->effects->writes.items[i];
        substitution_set(builder->arena, &call->before, write->symbol,
                         hold(builder, write->symbol->term));
        for (size_t j = 0; j < write->places.count; j++)
            write->places.items[j] = hold(builder, write->places.items[j]);
    }
}

/* A field that is written at a few known objects keeps its term, which the provers prefer to a
 * new field with a frame condition. */
static void forget_at_places(Builder *builder, const Write *write)
{
    Logic *logic = builder->logic;
    Symbol *field = write->symbol;
    for (size_t i = 0; i < write->places.count; i++)
        assign(builder, field,
               term_update(logic, field->term, write->places.items[i],
                           new_input(builder, field->name, field->type->second)));
}

static void forget_writes(Call *call)
{
    Builder *builder = call->builder;
    remember_state(call);
    for (size_t i = 0; i < call->effects->writes.count; i++) {
        const Write *write = call->effects->writes.items[i];
        if (write_is_pointwise(write))
            forget_at_places(builder, write);
        else
            assign(builder, write->symbol, new_version(builder, write->symbol));
    }
    TermList background = state_background(&builder->vocabulary, (VariableList){0});
    for (size_t i = 0; i < background.count; i++)
        if (term_substitute(builder->logic, background.items[i], &call->before) !=
            background.items[i])
            assume(builder, background.items[i]);
    Change change = {&builder->vocabulary, call->effects, value_before, call, .has_updates = true};
    assume_all(builder, certain_facts(&change));
}

static void assume_invariants(const Call *call)
{
    Builder *builder = call->builder;
    InvariantList invariants = call_invariants(builder->specifications, call->call);
    for (size_t i = 0; i < invariants.count; i++) {
        const Invariant *invariant = invariants.items[i];
        if (invariant_listed(builder->vocabulary.visible, invariant) &&
            call_restores(builder->specifications, call->call, invariant))
            assume(builder, invariant_formula(builder->specifications, invariant));
    }
}

static void note_trust(Builder *builder, const Expression *call)
{
    MethodList targets = call_targets(builder->specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        const Method *target = targets.items[i];
        const char *reason = target->owner->is_library ? "is part of the library"
                             : target->unsupported     ? "is unsupported"
                             : !target->body           ? "has no body"
                                                       : NULL;
        if (!reason)
            continue;
        bool has_contract = contracts_of(builder->specifications, target).count;
        note_assumption(builder, arena_format(builder->arena, "%s, which %s, %s", target->name, reason,
                                              has_contract ? "meets its contract"
                                                           : "does not fail and keeps the invariants"));
    }
}

Term call_by_contract(Builder *builder, const Expression *call, const Promise *promise,
                      const Substitution *arguments)
{
    Call made = {builder, call, NEW(builder->arena, Effects),
                 .meaning = substitution_copy(builder->arena, arguments)};
    effects_add(builder->specifications, made.effects, call_effects(builder->specifications, call),
                arguments);
    if (builder->paths.count)
        note_trust(builder, call);
    forget_writes(&made);
    assume_invariants(&made);
    assume_all(builder, instantiate_all(&made, promise->frames));
    for (size_t i = 0; i < promise->exceptions.count; i++) {
        PathList returning = copy_paths(builder);
        throw_instance(builder, promise->exceptions.items[i], false, call->span);
        builder->paths = returning;
    }
    const Variable *declared = call->method->result;
    Term result = declared ? any_value(builder, declared->type, "result") : NULL;
    if (result) {
        substitution_set(builder->arena, &made.meaning, declared->symbol, result);
        assume_result_not_hidden(builder, call, result);
    }
    narrow(builder, call->span, call->method, instantiate_all(&made, promise->postconditions));
    return result;
}
