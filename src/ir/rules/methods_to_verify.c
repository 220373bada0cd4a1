/* Which methods are verified on their own, and which only where they are inlined. */
#include "ir/effects/declared_effects.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/footprint.h"
#include "ir/effects/summary.h"
#include "ir/rules/contract.h"
#include "ir/rules/initialisers/start.h"
#include "ir/rules/invariant.h"

typedef struct {
    Table inlined;
    Table by_contract;
    Table dispatches; /* whose targets are among those */
    bool has_invariants;
    bool has_fragile_invariant; /* one that unknown code can break */
} Uses;

static bool is_implicit(const Method *method)
{
    return method->is_implicit || method->kind == METHOD_INITIALISER;
}

/* Whether a method that the user did not write has a contract to keep or an invariant to establish.
 */
static bool is_needed(Specifications *specifications, Method *method, const Uses *uses)
{
    if (method->kind == METHOD_CONSTRUCTOR && has_written_contract(specifications, method))
        return true;
    if (method->kind == METHOD_PLAIN)
        return has_own_contract(specifications, method);
    if (method->kind == METHOD_INITIALISER && owes_start_state(method->owner))
        return true;
    if (!uses->has_invariants || (method->kind == METHOD_CONSTRUCTOR &&
                                  (method_is_internal(method) || method->owner->is_abstract)))
        return false;
    if (runs_unknown_code(specifications, method))
        return uses->has_fragile_invariant;
    if (method->kind == METHOD_INITIALISER)
        return initialiser_matters(specifications, method);
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i < invariants.count; i++) {
        const Invariant *invariant = invariants.items[i];
        if (invariant->is_instance && class_is_subtype(method->owner, invariant->owner))
            return true;
        if (invariant_is_disturbed(specifications, invariant,
                                   method_effects(specifications, method)))
            return true;
    }
    return false;
}

static void note_calls(Specifications *specifications, Method *caller, Uses *uses)
{
    Arena *arena = specifications->arena;
    bool is_checked = !is_implicit(caller) || is_needed(specifications, caller, uses);
    ExpressionList calls = method_footprint(specifications, caller)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Expression *call = calls.items[i];
        if (call_is_inlined(specifications, call)) {
            if (is_checked)
                table_put(arena, &uses->inlined, call->method, call);
            continue;
        }
        const Dispatch *dispatch = call_dispatch(specifications, call);
        if (table_get(&uses->dispatches, dispatch))
            continue;
        table_put(arena, &uses->dispatches, dispatch, call);
        MethodList targets = dispatch->targets;
        for (size_t j = 0; j < targets.count; j++)
            table_put(arena, &uses->by_contract, targets.items[j], call);
    }
}

/* KeY's examples leave it to the method that makes an object to establish its invariants. As for a
 * written constructor with no contract, that will do if no other package can make one. */
static bool is_step_of_maker(Specifications *specifications, Method *method, const Uses *uses)
{
    return method->kind == METHOD_CONSTRUCTOR && method->access < ACCESS_PROTECTED &&
           class_nest(method->owner)->speaks_jml && table_get(&uses->inlined, method) &&
           !has_written_contract(specifications, method);
}

static bool is_root(Specifications *specifications, Method *method, const Uses *uses)
{
    if (!method->body && !method->unsupported)
        return false;
    if (table_get(&uses->by_contract, method) && method->body)
        return true;
    if (is_implicit(method))
        return is_needed(specifications, method, uses) &&
               !is_step_of_maker(specifications, method, uses);
    if (method->unsupported || has_written_contract(specifications, method))
        return true;
    if (method->access >= ACCESS_PROTECTED && !method_is_internal(method))
        return true;
    return !table_get(&uses->inlined, method);
}

static void note_invariants(Specifications *specifications, const Class *class, Uses *uses)
{
    uses->has_invariants |= class->invariants.count > 0;
    for (size_t i = 0; i < class->invariants.count && !uses->has_fragile_invariant; i++)
        uses->has_fragile_invariant = invariant_is_disturbed(
            specifications, &class->invariants.items[i], effects_of_unknown_code(specifications));
}

MethodList methods_to_verify(Specifications *specifications)
{
    ClassList classes = specifications->program->classes;
    MethodList all = {0};
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; !classes.items[i]->is_library && j < classes.items[i]->methods.count;
             j++)
            PUSH(specifications->arena, &all, classes.items[i]->methods.items[j]);
    Uses uses = {0};
    for (size_t i = 0; i < classes.count; i++)
        note_invariants(specifications, classes.items[i], &uses);
    for (size_t i = 0; i < all.count; i++)
        note_calls(specifications, all.items[i], &uses);
    MethodList roots = {0};
    for (size_t i = 0; i < all.count; i++)
        if (is_root(specifications, all.items[i], &uses))
            PUSH(specifications->arena, &roots, all.items[i]);
    return roots;
}
