#include "ir/rules/specification.h"

#include "ir/effects/escape.h"
#include "ir/effects/summary.h"
#include "ir/hierarchy.h"
#include "ir/rules/call_contract.h"
#include "ir/rules/contract.h"
#include "ir/rules/frame.h"
#include "ir/rules/inferred_contract.h"
#include "ir/rules/invariant.h"
#include "ir/rules/separation.h"
#include "ir/rules/trust.h"

/* The invariant as it holds when the body of `method` starts. */
static Term invariant_on_entry(Specifications *specifications, const Method *method,
                               const Invariant *invariant)
{
    if (method->kind != METHOD_CONSTRUCTOR)
        return invariant_formula(specifications, invariant);
    return invariant_without(specifications, invariant, method->self->symbol->term);
}

static void add_entry(Specifications *specifications, Method *method, ClaimList *claims)
{
    Arena *arena = specifications->arena;
    ClauseList precondition = method_precondition(specifications, method);
    for (size_t i = 0; i < precondition.count; i++) {
        Span span = precondition.items[i].span;
        claim_add(arena, claims,
                  (Obligation){OBLIGATION_PRECONDITION, span,
                               clause_wording(arena, precondition.items[i])},
                  precondition.items[i].formula);
    }
    add_inferred_precondition(specifications, method, claims);
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i < invariants.count; i++)
        claim_add(arena, claims, invariant_obligation(arena, invariants.items[i]),
                  invariant_on_entry(specifications, method, invariants.items[i]));
    add_separation(specifications, method, claims);
}

/* The constructor of an abstract class makes only a part of its object. */
static bool is_left_to_subclass(const Specifications *specifications, const Method *method,
                                const Invariant *invariant)
{
    if (method->kind != METHOD_CONSTRUCTOR || !invariant->is_instance ||
        class_is_subtype(method->owner, invariant->owner))
        return false;
    ClassList classes = constructed_classes(specifications, method);
    for (size_t i = 0; i < classes.count; i++)
        if (class_is_subtype(classes.items[i], invariant->owner))
            return true;
    return false;
}

static void add_exit(Specifications *specifications, Method *method, bool is_exceptional,
                     ClaimList *claims)
{
    Arena *arena = specifications->arena;
    InvariantList assumed = method_invariants(specifications, method);
    InvariantList owed = {0};
    const Class *class = method->owner;
    for (size_t i = 0; method->kind == METHOD_INITIALISER && i < class->invariants.count; i++)
        if (!invariant_listed(assumed, &class->invariants.items[i]))
            PUSH(arena, &owed, &class->invariants.items[i]);
    for (size_t i = 0; i < assumed.count; i++)
        PUSH(arena, &owed, assumed.items[i]);
    bool is_abandoned = is_exceptional && may_abandon_object(specifications, method);
    for (size_t i = 0; i < owed.count; i++)
        claim_add(arena, claims, invariant_obligation(arena, owed.items[i]),
                  is_abandoned || is_left_to_subclass(specifications, method, owed.items[i])
                      ? invariant_on_entry(specifications, method, owed.items[i])
                      : invariant_formula(specifications, owed.items[i]));
    add_inferred_postconditions(specifications, method, is_exceptional, claims);
    MethodList trusted = {0};
    if (!method_is_provable(specifications, method))
        PUSH(arena, &trusted, method);
    add_frames(specifications, method, method_effects(specifications, method), trusted, claims);
}

const Specification *specification_of(Specifications *specifications, Method *method)
{
    Specification *specification = table_get(&specifications->specifications, method);
    if (specification)
        return specification;
    specification = NEW(specifications->arena, Specification);
    add_entry(specifications, method, &specification->entry);
    add_postconditions(specifications, method, &specification->normal_exit);
    add_exit(specifications, method, false, &specification->normal_exit);
    if (method->throws.count) {
        add_exceptional_postconditions(specifications, method, &specification->exceptional_exit);
        add_exit(specifications, method, true, &specification->exceptional_exit);
    }
    table_put(specifications->arena, &specifications->specifications, method, specification);
    return specification;
}

void specifications_forget(Specifications *specifications)
{
    specifications->specifications = (Table){0};
    specifications->assumed = (Table){0};
    specifications->sensitivities = (Table){0};
}

Requirements call_requirements(Specifications *specifications, const Expression *call)
{
    Requirements requirements = {.precondition = call_contract(specifications, call).preconditions};
    if (call_is_inlined(specifications, call))
        return requirements;
    InvariantList invariants = call_invariants(specifications, call);
    for (size_t i = 0; i < invariants.count; i++)
        claim_add(specifications->arena, &requirements.invariants,
                  call_invariant_obligation(specifications->arena, call, invariants.items[i]),
                  invariant_formula(specifications, invariants.items[i]));
    return requirements;
}

bool call_frees_on_throw(Specifications *specifications, const Expression *call)
{
    /* Inlined code can throw what it does not declare. */
    return call->kind == EXPRESSION_NEW && !call->is_hidden &&
           (call->method->throws.count || call_is_inlined(specifications, call)) &&
           constructor_keeps_this(specifications, call->method);
}
