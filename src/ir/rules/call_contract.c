#include "ir/rules/call_contract.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/contract.h"
#include "ir/rules/frame.h"
#include "ir/rules/inferred_contract.h"
#include "ir/rules/trust.h"
#include "program/renaming.h"

/* The contracts of `method`, which speak for the call where `condition` holds. */
typedef struct {
    const Expression *call;
    const Method *method;
    Term condition;
    Substitution renaming;
} Case;

static Term restate(const Specifications *specifications, const Case *chosen, Term formula)
{
    Logic *logic = specifications->logic;
    return term_implies(logic, chosen->condition,
                        term_substitute(logic, formula, &chosen->renaming));
}

static void add_restated(const Specifications *specifications, const Case *chosen, ClaimList claims,
                         TermList *formulas)
{
    for (size_t i = 0; i < claims.count; i++)
        term_list_add(specifications->arena, formulas,
                      restate(specifications, chosen, claims.items[i].formula));
}

static MethodList trusted_targets(Specifications *specifications, const Expression *call)
{
    MethodList trusted = {0};
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        Method *target = targets.items[i];
        if (method_trust(specifications, target) != TRUST_NONE)
            PUSH(specifications->arena, &trusted, target);
    }
    return trusted;
}

static void add_case(Specifications *specifications, Case chosen, CallContract *contract)
{
    Arena *arena = specifications->arena;
    chosen.renaming = method_renaming(arena, chosen.method, chosen.call->method);
    ClauseList precondition = method_precondition(specifications, chosen.method);
    for (size_t i = 0; i < precondition.count; i++) {
        const char *text = arena_format(arena, "%s requires %s", chosen.method->name,
                                        clause_wording(arena, precondition.items[i]));
        claim_add(arena, &contract->preconditions,
                  (Obligation){OBLIGATION_PRECONDITION, chosen.call->span, text},
                  restate(specifications, &chosen, precondition.items[i].formula));
    }
    if (call_is_inlined(specifications, chosen.call))
        return;
    ClaimList postconditions = {0};
    ClaimList signals = {0};
    ClaimList frames = {0};
    add_postconditions(specifications, chosen.method, &postconditions);
    add_exceptional_postconditions(specifications, chosen.method, &signals);
    add_frames(specifications, chosen.method, call_effects(specifications, chosen.call),
               trusted_targets(specifications, chosen.call), &frames);
    add_restated(specifications, &chosen, postconditions, &contract->postconditions);
    add_restated(specifications, &chosen, signals, &contract->signals);
    add_restated(specifications, &chosen, frames, &contract->frames);
}

/* A method that a subclass uses to implement an interface has that interface's contract, but its
 * overriders in other subclasses do not. */
static bool has_contracts_of(const Method *target, const Method *named)
{
    for (size_t i = 0; i < named->overrides.count; i++) {
        const Method *source = named->overrides.items[i];
        if (source->contract && method_answers_for(named, source) &&
            !method_answers_for(target, source))
            return false;
    }
    return method_answers_for(target, named);
}

/* Whether every target is checked against the contracts of the method that the call names. */
static bool is_inherited(Specifications *specifications, const Expression *call)
{
    MethodList targets = call_targets(specifications, call);
    bool has_contract = has_written_contract(specifications, call->method);
    for (size_t i = 0; i < targets.count; i++)
        if (targets.items[i] != call->method &&
            !(has_contract && has_contracts_of(targets.items[i], call->method)))
            return false;
    return true;
}

static void add_target_cases(Specifications *specifications, const Expression *call,
                             CallContract *contract)
{
    MethodList targets = call_targets(specifications, call);
    Term receiver = call->method->self->symbol->term;
    TermList conditions = {0};
    for (size_t i = 0; i < targets.count; i++) {
        Term condition = targets.count == 1
                             ? term_true(specifications->logic)
                             : dispatch_condition(specifications, call, targets.items[i], receiver);
        PUSH(specifications->arena, &conditions, condition);
        add_case(specifications, (Case){call, targets.items[i], .condition = condition}, contract);
    }
    PUSH(specifications->arena, &contract->frames, term_any(specifications->logic, conditions));
}

/* A method of the library passes on what the user's methods that it calls declare. */
static void add_exceptions(Specifications *specifications, const Expression *call, MethodList *seen,
                           ClassList *exceptions)
{
    Arena *arena = specifications->arena;
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        Method *target = targets.items[i];
        if (method_listed(*seen, target))
            continue;
        PUSH(arena, seen, target);
        for (size_t j = 0; j < target->throws.count; j++)
            class_list_add(arena, exceptions, target->throws.items[j]);
        ExpressionList calls = method_footprint(specifications, target)->calls;
        for (size_t j = 0; target->owner->is_library && target->body && j < calls.count; j++)
            add_exceptions(specifications, calls.items[j], seen, exceptions);
    }
}

CallContract call_contract(Specifications *specifications, const Expression *call)
{
    CallContract contract = {0};
    if (is_inherited(specifications, call))
        add_case(specifications,
                 (Case){call, call->method, .condition = term_true(specifications->logic)},
                 &contract);
    else
        add_target_cases(specifications, call, &contract);
    add_inferred_cases(specifications, call, &contract);
    add_exceptions(specifications, call, &(MethodList){0}, &contract.exceptions);
    return contract;
}

Obligation call_invariant_obligation(Arena *arena, const Expression *call,
                                     const Invariant *invariant)
{
    const char *text = arena_format(arena, "%s, at the call of %s",
                                    clause_wording(arena, invariant->clause), call->method->name);
    Span span = invariant->is_inferred ? invariant->clause.span : call->span;
    return (Obligation){OBLIGATION_INVARIANT, span, text};
}
