#include "ir/rules/invariant.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/escape.h"
#include "ir/effects/summary.h"
#include "ir/effects/unseen.h"
#include "ir/formula.h"
#include "ir/rules/contract.h"
#include "ir/rules/initialisers/start.h"
#include "ir/rules/invariant_reads.h"
#include "ir/rules/trust.h"

bool invariant_listed(InvariantList list, const Invariant *invariant)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == invariant)
            return true;
    return false;
}

Term invariant_formula(const Specifications *specifications, const Invariant *invariant)
{
    if (!invariant->is_instance)
        return invariant->clause.formula;
    Logic *logic = specifications->logic;
    Symbol *self = invariant->owner->self;
    Term exists =
        term_and(logic, term_member(logic, self->term, specifications->program->alloc->term),
                 term_member(logic, self->term, invariant->owner->symbol->term));
    if (!invariant->holds_for_null)
        exists = term_and(logic, exists, formula_not_null(logic, self->term));
    return formula_for_all(logic, self, exists, invariant->clause.formula);
}

Term invariant_without(const Specifications *specifications, const Invariant *invariant,
                       Term object)
{
    Logic *logic = specifications->logic;
    Symbol *alloc = specifications->program->alloc;
    Term others =
        term_binary(logic, TERM_DIFFERENCE, alloc->term, formula_singleton(logic, object));
    return term_substitute_one(logic, invariant_formula(specifications, invariant), alloc, others);
}

Obligation invariant_obligation(Arena *arena, const Invariant *invariant)
{
    return (Obligation){OBLIGATION_INVARIANT, invariant->clause.span,
                        clause_wording(arena, invariant->clause)};
}

static const InvariantReads *sensitivity(Specifications *specifications, const Invariant *invariant)
{
    const InvariantReads *known = table_get(&specifications->sensitivities, invariant);
    if (!known) {
        known = invariant_reads_of(specifications, invariant_formula(specifications, invariant));
        table_put(specifications->arena, &specifications->sensitivities, invariant, known);
    }
    return known;
}

SymbolList invariant_reads(Specifications *specifications, const Invariant *invariant)
{
    return sensitivity(specifications, invariant)->reads;
}

bool invariant_is_disturbed(Specifications *specifications, const Invariant *invariant,
                            const Effects *effects)
{
    return is_disturbed(specifications, sensitivity(specifications, invariant), effects);
}

bool effects_are_involved(Specifications *specifications, const Effects *effects,
                          const Class *class)
{
    if (effects_run(effects, class) ||
        (class->claimed_by && effects_run(effects, class->claimed_by)))
        return true;
    for (size_t i = 0; i < class->invariants.count; i++) {
        const InvariantReads *sensitive = sensitivity(specifications, &class->invariants.items[i]);
        if (is_disturbed(specifications, sensitive, effects) ||
            is_observed(specifications, sensitive, effects))
            return true;
    }
    return false;
}

/* A helper may run while its class is in the middle of a change. */
static bool is_helper_of(const Method *method, const Class *class)
{
    const Class *nest = class_nest(method->owner);
    return method_is_internal(method) &&
           (class_nest(class) == nest ||
            (class->claimed_by && class_nest(class->claimed_by) == nest));
}

static bool are_related(const Class *left, const Class *right)
{
    return class_nest(left) == class_nest(right) || class_is_subtype(left, right) ||
           class_is_subtype(right, left);
}

/* The library would not repair what a helper that it calls has broken. */
static bool is_excused(Specifications *specifications, Method *method, const Invariant *invariant)
{
    if (method->helper && overrides_the_library(method) &&
        invariant_is_disturbed(specifications, invariant, method_effects(specifications, method)))
        return false;
    if (method->helper && are_related(method->owner, invariant->owner))
        return !invariant->binds_helpers || method->helper == HELPER_OF_CONSTRUCTOR;
    return !invariant->is_public && !invariant->binds_private &&
           is_helper_of(method, invariant->owner);
}

/* Another class's specvars change through that class's methods, which keep its invariants. */
static bool is_written_directly(const Specifications *specifications, const Method *method,
                                const Symbol *listed)
{
    const Field *field = field_of(specifications, listed);
    if (!field)
        return listed->kind == SYMBOL_ELEMENTS;
    return !field->owner->is_library &&
           (field->type->kind != JAVA_GHOST || class_is_subtype(method->owner, field->owner));
}

/* A method with no body, or a stub that assumes False, writes as its contract says, whatever other
 * classes have in their invariants. */
static bool is_unknown_to(Specifications *specifications, const Method *method,
                          const Invariant *invariant)
{
    if (!contract_tells_all(specifications, method) || are_related(method->owner, invariant->owner))
        return false;
    ContractList contracts = contracts_of(specifications, method);
    for (size_t i = 0; i < contracts.count; i++)
        for (size_t j = 0; j < contracts.items[i]->modifies.count; j++) {
            Modifies item = contracts.items[i]->modifies.items[j];
            if (!item.only_new && is_written_directly(specifications, method, item.symbol) &&
                term_mentions(invariant->clause.formula, item.symbol))
                return true;
        }
    return false;
}

static InvariantList find_invariants(Specifications *specifications, Method *method)
{
    InvariantList invariants = {0};
    const Effects *effects = method_effects_from_birth(specifications, method);
    if (!effects_run_user_code(effects))
        return invariants;
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        if (!class->invariants.count || !effects_are_involved(specifications, effects, class))
            continue;
        for (size_t j = 0; j < class->invariants.count; j++) {
            const Invariant *invariant = &class->invariants.items[j];
            if (is_excused(specifications, method, invariant) ||
                is_unknown_to(specifications, method, invariant))
                continue;
            if (method->kind != METHOD_INITIALISER ||
                holds_before_initialiser(specifications, invariant, method))
                PUSH(specifications->arena, &invariants, invariant);
        }
    }
    return invariants;
}

InvariantList method_invariants(Specifications *specifications, Method *method)
{
    InvariantList *invariants = table_get(&specifications->assumed, method);
    if (!invariants) {
        invariants = NEW(specifications->arena, InvariantList);
        *invariants = find_invariants(specifications, method);
        table_put(specifications->arena, &specifications->assumed, method, invariants);
    }
    return *invariants;
}

InvariantList call_invariants(Specifications *specifications, const Expression *call)
{
    InvariantList invariants = {0};
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        InvariantList own = method_invariants(specifications, targets.items[i]);
        for (size_t j = 0; j < own.count; j++)
            if (!invariant_listed(invariants, own.items[j]))
                PUSH(specifications->arena, &invariants, own.items[j]);
    }
    return invariants;
}

bool may_abandon_object(Specifications *specifications, const Method *method)
{
    return method->kind == METHOD_CONSTRUCTOR && method->throws.count &&
           constructor_keeps_this(specifications, method);
}

/* Whether the invariant can depend on an object that the call abandons. */
static bool may_leave_broken(Specifications *specifications, const Expression *call,
                             const Invariant *invariant)
{
    if (!may_abandon_object(specifications, call->method))
        return false;
    return term_mentions(invariant_formula(specifications, invariant),
                         specifications->program->alloc) ||
           invariant_is_disturbed(specifications, invariant, call_effects(specifications, call));
}

/* The library has the program's methods that it calls restore the invariant, and knows nothing of
 * it otherwise. */
static bool target_restores(Specifications *specifications, const Expression *call, Method *target,
                            const Invariant *invariant)
{
    return invariant_listed(method_invariants(specifications, target), invariant) &&
           !(target->owner->is_library &&
             is_handed_to_library(specifications, sensitivity(specifications, invariant), call,
                                  target));
}

bool call_restores(Specifications *specifications, const Expression *call,
                   const Invariant *invariant)
{
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        Method *target = targets.items[i];
        if (!target_restores(specifications, call, target, invariant) &&
            invariant_is_disturbed(specifications, invariant,
                                   method_effects_from_birth(specifications, target)))
            return false;
    }
    return true;
}

static bool is_left_alone(Specifications *specifications, Method *method, const Effects *own,
                          const Invariant *invariant)
{
    ExpressionList calls = method_extent(specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++)
        if (!call_restores(specifications, calls.items[i], invariant) ||
            may_leave_broken(specifications, calls.items[i], invariant))
            return false;
    return !invariant_is_disturbed(specifications, invariant, own);
}

bool holds_throughout(Specifications *specifications, Method *method, const Invariant *invariant)
{
    return is_left_alone(specifications, method, own_effects(specifications, method), invariant);
}

InvariantList steady_invariants(Specifications *specifications, Method *method)
{
    InvariantList invariants = method_invariants(specifications, method);
    const Effects *own = own_effects(specifications, method);
    InvariantList steady = {0};
    for (size_t i = 0; i < invariants.count; i++)
        if (is_left_alone(specifications, method, own, invariants.items[i]))
            PUSH(specifications->arena, &steady, invariants.items[i]);
    return steady;
}
