#include "ir/rules/inferred_contract.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/footprint.h"
#include "ir/formula.h"
#include "program/library.h"
#include "program/renaming.h"

static void add_clauses(Arena *arena, ObligationKind kind, ClauseList clauses, ClaimList *claims)
{
    for (size_t i = 0; i < clauses.count; i++) {
        Span span = clauses.items[i].span;
        claim_add(arena, claims, (Obligation){kind, span, span_text(arena, span)},
                  clauses.items[i].formula);
    }
}

void add_inferred_precondition(Specifications *specifications, const Method *method,
                               ClaimList *claims)
{
    if (method->inferred)
        add_clauses(specifications->arena, OBLIGATION_PRECONDITION, method->inferred->requires,
                    claims);
}

void add_inferred_postconditions(Specifications *specifications, const Method *method,
                                 bool is_exceptional, ClaimList *claims)
{
    const InferredContract *contract = method->inferred;
    if (contract && !is_exceptional)
        add_clauses(specifications->arena, OBLIGATION_POSTCONDITION, contract->ensures, claims);
    if (contract)
        add_clauses(specifications->arena, OBLIGATION_POSTCONDITION, contract->always, claims);
}

static void add_target(Specifications *specifications, const Expression *call, const Method *target,
                       Term condition, CallContract *contract)
{
    Arena *arena = specifications->arena;
    Logic *logic = specifications->logic;
    Substitution renaming = method_renaming(arena, target, call->method);
    size_t first = contract->preconditions.count;
    add_inferred_precondition(specifications, target, &contract->preconditions);
    for (size_t i = first; i < contract->preconditions.count; i++) {
        Term *formula = &contract->preconditions.items[i].formula;
        *formula = term_implies(logic, condition, term_substitute(logic, *formula, &renaming));
    }
    const ClauseList clauses[] = {target->inferred->ensures, target->inferred->always};
    TermList *promised[] = {&contract->postconditions, &contract->frames};
    for (size_t list = 0; list < COUNT_OF(clauses); list++)
        for (size_t i = 0; i < clauses[list].count; i++)
            term_list_add(
                arena, promised[list],
                term_implies(logic, condition,
                             term_substitute(logic, clauses[list].items[i].formula, &renaming)));
}

void add_inferred_cases(Specifications *specifications, const Expression *call,
                        CallContract *contract)
{
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        const Method *target = targets.items[i];
        if (!target->inferred || call_is_inlined(specifications, call))
            continue;
        Term condition = targets.count == 1 ? term_true(specifications->logic)
                                            : dispatch_condition(specifications, call, target,
                                                                 call->method->self->symbol->term);
        add_target(specifications, call, target, condition, contract);
    }
}

bool exception_is_checked(const Class *exception)
{
    for (const Class *class = exception; class->super; class = class->super) {
        if (class_is_named(class, "java.lang.RuntimeException"))
            return false;
        if (class_is_named(class->super, "java.lang.Exception"))
            return true;
    }
    return false;
}

bool is_always_fault(const Method *method, const Class *exception)
{
    return method->inferred && method->inferred->throws_on_purpose &&
           !exception_is_checked(exception);
}

/* A method of the library passes on the exceptions of what it calls. */
static bool may_raise_fault(Specifications *specifications, const Expression *call,
                            MethodList *seen)
{
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        Method *target = targets.items[i];
        if (method_listed(*seen, target) ||
            (target->inferred && target->inferred->throws_on_purpose))
            continue;
        PUSH(specifications->arena, seen, target);
        if (target->throws.count)
            return true;
        ExpressionList calls = method_footprint(specifications, target)->calls;
        for (size_t j = 0; target->owner->is_library && j < calls.count; j++)
            if (may_raise_fault(specifications, calls.items[j], seen))
                return true;
    }
    return false;
}

bool call_throws_on_purpose(Specifications *specifications, const Expression *call)
{
    return !may_raise_fault(specifications, call, &(MethodList){0});
}
