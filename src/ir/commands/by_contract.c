#include "ir/commands/by_contract.h"

#include "ir/commands/exception.h"
#include "ir/commands/expression.h"
#include "ir/commands/hidden.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/effect_facts.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/background.h"
#include "ir/rules/inferred_contract.h"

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
                  seen_invariant(builder, invariant));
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
    formula = as_viewed(&call->builder->slice, formula);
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
    TermList background = state_background(&builder->slice, (VariableList){0});
    for (size_t i = 0; i < background.count; i++)
        if (term_substitute(builder->logic, background.items[i], &call->before) !=
            background.items[i])
            assume(builder, background.items[i]);
    Change change = {&builder->slice, call->effects, value_before, call, .has_updates = true};
    assume_all(builder, effect_facts(&change));
}

/* `abandoned` is an object that they do not cover, or NULL. */
static void assume_invariants(const Call *call, Term abandoned)
{
    Builder *builder = call->builder;
    Specifications *specifications = builder->specifications;
    InvariantList restored = call_invariants(specifications, call->call);
    InvariantList visible = builder->slice.visible;
    for (size_t i = 0; i < visible.count; i++) {
        const Invariant *invariant = visible.items[i];
        bool is_restored = invariant_listed(restored, invariant) &&
                           call_restores(specifications, call->call, invariant);
        if (is_restored || invariant_listed(builder->steady, invariant))
            assume(builder, abandoned
                                ? as_viewed(&builder->slice,
                                            invariant_without(specifications, invariant, abandoned))
                                : seen_invariant(builder, invariant));
    }
}

static void assume_signals(const Call *call, size_t first_jump, TermList signals)
{
    Builder *builder = call->builder;
    for (size_t i = first_jump; i < builder->jumps.count && signals.count; i++) {
        Jump *thrown = &builder->jumps.items[i];
        builder->paths = thrown->paths;
        for (size_t j = 0; j < signals.count; j++)
            assume(builder, about_exception(builder, &thrown->exception,
                                            instantiate(call, signals.items[j])));
        thrown->paths = take_paths(builder);
    }
}

static void throw_declared(const Call *call, ClassList exceptions, TermList signals)
{
    Builder *builder = call->builder;
    const Method *callee = call->call->method;
    Term abandoned = may_abandon_object(builder->specifications, callee)
                         ? substitution_get(&call->meaning, callee->self->symbol)
                         : NULL;
    for (size_t i = 0; i < exceptions.count; i++) {
        PathList returning = copy_paths(builder);
        size_t first_jump = builder->jumps.count;
        assume_invariants(call, abandoned);
        throw_instance(builder, exceptions.items[i], false, call->call->span);
        assume_signals(call, first_jump, signals);
        builder->paths = returning;
    }
}

/* Unseen code is taken not to fail, but a `catch` clause around it says that it may throw. */
static ClassList expected_exceptions(const Builder *builder, const Expression *call)
{
    ClassList classes = {0};
    bool may_throw = false;
    MethodList targets = call_targets(builder->specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        const Method *target = targets.items[i];
        may_throw |= target->unseen > UNSEEN_SILENT ||
                     (target->owner->is_library && target->owner->is_interface && !target->body);
    }
    for (const Handler *handler = builder->handler; may_throw && handler; handler = handler->outer)
        for (size_t i = 0; i < handler->statement->catches.count; i++) {
            ClassList caught = handler->statement->catches.items[i].classes;
            for (size_t j = 0; j < caught.count; j++)
                if (caught.items[j]->super)
                    class_list_add(builder->arena, &classes, caught.items[j]);
        }
    return classes;
}

static void note_assumptions(const Builder *builder, const Expression *call)
{
    const Expression *site = call;
    for (const Activation *frame = builder->activation;
         frame->call && frame->method->owner->is_library; frame = frame->caller)
        site = frame->call;
    add_call_assumptions(builder->specifications, call, &builder->graph->assumptions);
    add_callback_assumptions(builder->specifications, call, site, &builder->graph->assumptions);
}

Term call_by_contract(Builder *builder, const Expression *call, const CallContract *contract,
                      const Substitution *arguments)
{
    Call made = {builder, call, NEW(builder->arena, Effects),
                 .meaning = substitution_copy(builder->arena, arguments)};
    effects_add(builder->specifications, made.effects,
                seen_effects(builder, call_effects(builder->specifications, call)), arguments);
    if (builder->paths.count)
        note_assumptions(builder, call);
    forget_writes(&made);
    assume_all(builder, instantiate_all(&made, contract->frames));
    size_t first_jump = builder->jumps.count;
    throw_declared(&made, contract->exceptions, contract->signals);
    if (call_throws_on_purpose(builder->specifications, call))
        intend_throws(builder, first_jump);
    throw_declared(&made, expected_exceptions(builder, call), (TermList){0});
    assume_invariants(&made, NULL);
    const Variable *declared = call->method->result;
    Term result = declared ? any_value(builder, declared->type, "result") : NULL;
    if (result) {
        substitution_set(builder->arena, &made.meaning, declared->symbol, result);
        assume_result_not_hidden(builder, call, arguments, result);
    }
    narrow(builder, call->span, call->method, instantiate_all(&made, contract->postconditions));
    return result;
}
