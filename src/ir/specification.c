#include "ir/specification.h"

#include "ir/contract.h"
#include "ir/frame.h"
#include "ir/invariant.h"
#include "ir/promise.h"
#include "ir/summary.h"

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
    ClauseList requires = method_precondition(specifications, method);
    for (size_t i = 0; i < requires.count; i++) {
        Span span = requires.items[i].span;
        claim_add(arena, claims,
                  (Obligation){OBLIGATION_PRECONDITION, span, span_text(arena, span)},
                  requires.items[i].formula);
    }
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i < invariants.count; i++)
        claim_add(arena, claims, invariant_obligation(arena, invariants.items[i]),
                  invariant_on_entry(specifications, method, invariants.items[i]));
}

static void add_invariant(Specifications *specifications, const Invariant *invariant,
                          ClaimList *claims)
{
    claim_add(specifications->arena, claims, invariant_obligation(specifications->arena, invariant),
              invariant_formula(specifications, invariant));
}

/* What an initialiser establishes. */
static void add_initial_state(Specifications *specifications, Method *method, ClaimList *claims)
{
    Arena *arena = specifications->arena;
    const Class *class = method->owner;
    InvariantList assumed = method_invariants(specifications, method);
    for (size_t i = 0; i < class->invariants.count; i++)
        if (!invariant_listed(assumed, &class->invariants.items[i]))
            add_invariant(specifications, &class->invariants.items[i], claims);
    for (size_t i = 0; i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        if (!field->is_static || !field->initial || !field->symbol->definition)
            continue;
        const char *text = arena_format(arena, "%s has its stated initial value", field->name);
        claim_add(arena, claims, (Obligation){OBLIGATION_INVARIANT, field->span, text},
                  term_equal(specifications->logic, field->symbol->term, field->initial));
    }
}

const Specification *specification_of(Specifications *specifications, Method *method)
{
    Specification *specification = table_get(&specifications->specifications, method);
    if (specification)
        return specification;
    Arena *arena = specifications->arena;
    specification = NEW(arena, Specification);
    add_entry(specifications, method, &specification->entry);
    ClaimList *always = &specification->exceptional_exit;
    if (method->kind == METHOD_INITIALISER)
        add_initial_state(specifications, method, always);
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i < invariants.count; i++)
        add_invariant(specifications, invariants.items[i], always);
    add_frames(specifications, method, method_effects(specifications, method), always);
    add_postconditions(specifications, method, &specification->normal_exit);
    for (size_t i = 0; i < always->count; i++)
        PUSH(arena, &specification->normal_exit, always->items[i]);
    table_put(arena, &specifications->specifications, method, specification);
    return specification;
}

ClaimList call_requirements(Specifications *specifications, Method *verified,
                            const Expression *call)
{
    (void)verified;
    ClaimList claims = call_promise(specifications, call).preconditions;
    if (call_is_inlined(specifications, call))
        return claims;
    InvariantList invariants = call_invariants(specifications, call);
    for (size_t i = 0; i < invariants.count; i++)
        claim_add(specifications->arena, &claims,
                  call_invariant_obligation(specifications->arena, call, invariants.items[i]),
                  invariant_on_entry(specifications, call->method, invariants.items[i]));
    return claims;
}
