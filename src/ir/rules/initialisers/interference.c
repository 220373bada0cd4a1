#include "ir/rules/initialisers/interference.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/rules/initialisers/order.h"
#include "ir/rules/initialisers/start.h"
#include "ir/rules/invariant.h"

/* Whether it can change state that exists already and is not its class's own. */
static bool has_side_effects(Specifications *specifications, Method *initialiser)
{
    const Effects *effects = method_effects(specifications, initialiser);
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Write *write = effects->writes.items[i];
        if (write->symbol->kind != SYMBOL_STATIC && (write->anywhere || write->places.count))
            return true;
    }
    return writes_foreign_static(specifications, effects, initialiser->owner);
}

static bool is_idle(Specifications *specifications, const Method *initialiser)
{
    const Footprint *footprint = method_footprint(specifications, initialiser);
    return !footprint->stores.count && !footprint->calls.count;
}

/* Of two initialisers that set each other off, either can run while the other is half done. A
 * subclass sets off its superclass before its own initialiser starts. */
static bool closes_cycle(Specifications *specifications, Method *initialiser, Method *method)
{
    return method->kind == METHOD_INITIALISER && initialiser != method &&
           !is_idle(specifications, initialiser) && !is_idle(specifications, method) &&
           initialiser_triggers(specifications, initialiser, method->owner);
}

/* Whether `method` can write the symbol before any code of `class` has run. */
static bool writes_early(Specifications *specifications, Method *method, const Class *class,
                         const Symbol *symbol)
{
    CalleeSet callees = {0};
    PUSH(specifications->arena, &callees.list, method);
    for (size_t i = 0; i < callees.list.count; i++) {
        Method *callee = callees.list.items[i];
        if (class_is_ready(class, callee->owner) ||
            !effects_write(method_effects(specifications, callee), symbol))
            continue;
        const Footprint *footprint = method_footprint(specifications, callee);
        if (!footprint->stores.count && !footprint->calls.count)
            return true;
        for (size_t j = 0; j < footprint->stores.count; j++)
            if (footprint->stores.items[j].symbol == symbol)
                return true;
        callee_set_add(specifications, &callees, footprint->calls);
    }
    return false;
}

/* The method assumes a static invariant from its start. That is right of one that is established
 * later only if what it reads of other classes has not changed by then. */
static bool is_assumed_too_early(Specifications *specifications, const Invariant *invariant,
                                 Method *method)
{
    SymbolList reads = invariant_reads(specifications, invariant);
    for (size_t i = 0; invariant_needs_start(invariant) && i < reads.count; i++) {
        const Field *field = field_of(specifications, reads.items[i]);
        if ((!field || field->owner != invariant->owner) &&
            writes_early(specifications, method, invariant->owner, reads.items[i]))
            return true;
    }
    return false;
}

/* Whether the initialiser's proof rests on a state that the method may have left by then. */
static bool may_start_too_late(Specifications *specifications, Method *initialiser, Method *method)
{
    if (!initialiser_is_late(specifications, initialiser) ||
        !initialiser_matters(specifications, initialiser))
        return false;
    const Class *class = initialiser->owner;
    InvariantList relied_on = method_invariants(specifications, initialiser);
    for (size_t i = 0; i < relied_on.count; i++)
        if (relied_on.items[i]->owner != class &&
            !holds_throughout(specifications, method, relied_on.items[i]))
            return true;
    for (size_t i = 0; i < class->invariants.count; i++)
        if (is_assumed_too_early(specifications, &class->invariants.items[i], method))
            return true;
    return false;
}

static bool intrudes(Specifications *specifications, Method *initialiser)
{
    if (initialiser_is_partly_known(specifications, initialiser))
        return initialiser->owner->initialiser_intrudes;
    return initialiser_is_late(specifications, initialiser) &&
           has_side_effects(specifications, initialiser);
}

static bool holds_objects(Type type)
{
    return type && (type->kind == TYPE_OBJECT || holds_objects(type->second) ||
                    (type->kind != TYPE_FUNCTION && holds_objects(type->first)));
}

static bool keeps_old_object(const Effects *effects)
{
    for (size_t i = 0; i < effects->writes.count; i++)
        if (effects->writes.items[i]->stores_old &&
            holds_objects(effects->writes.items[i]->symbol->type))
            return true;
    return false;
}

/* What an initialiser stores counts as there from the start, so it cannot be an object that the
 * method has made and left where the initialiser looks. */
static bool may_keep_new_object(Specifications *specifications, Method *initialiser, Method *method)
{
    Symbol *alloc = specifications->program->alloc;
    if (!initialiser->owner->initialiser_sees_objects)
        return false;
    const Effects *late = method_effects(specifications, initialiser);
    const Effects *effects = method_effects_from_birth(specifications, method);
    if (!keeps_old_object(late) || !effects_write(effects, alloc))
        return false;
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Write *write = effects->writes.items[i];
        if (write->symbol != alloc && (write->anywhere || write->places.count) &&
            holds_objects(write->symbol->type) &&
            (late->is_everything || effects_read(late, write->symbol)))
            return true;
    }
    return false;
}

static bool interferes(Specifications *specifications, Method *initialiser, Method *method)
{
    if (!initialiser->unsupported && closes_cycle(specifications, initialiser, method))
        return true;
    return !class_is_ready(initialiser->owner, method->owner) &&
           (intrudes(specifications, initialiser) ||
            may_keep_new_object(specifications, initialiser, method));
}

/* A call that can change everything accounts for what an initialiser changes during it, so it is
 * left out unless `in_full`. Then it counts with the code of it that is known. The callee's own
 * class is initialised before its contract applies. */
static ClassList triggered_classes(Specifications *specifications, Method *method, bool in_full)
{
    Effects uses = {0};
    CalleeSet callees = {0};
    PUSH(specifications->arena, &callees.list, method);
    for (size_t i = 0; i < callees.list.count; i++) {
        Method *callee = callees.list.items[i];
        effects_add_uses(specifications, &uses, own_effects(specifications, callee));
        ExpressionList calls = method_extent(specifications, callee)->calls;
        for (size_t j = 0; j < calls.count; j++) {
            const Effects *effects = call_effects(specifications, calls.items[j]);
            if (!effects->is_everything)
                effects_add_uses(specifications, &uses, effects);
            else if (in_full)
                callee_set_add(specifications, &callees, (ExpressionList){&calls.items[j], 1, 1});
            else if (calls.items[j]->kind == EXPRESSION_NEW || calls.items[j]->method->is_static)
                effects_add_class(specifications->arena, &uses, calls.items[j]->method->owner);
        }
    }
    return initialised_classes(specifications, classes_used_by(specifications, &uses),
                               method->owner);
}

static bool has_invariants(const Program *program)
{
    for (size_t i = 0; i < program->classes.count; i++)
        if (program->classes.items[i]->invariants.count)
            return true;
    return false;
}

const Class *interfering_initialiser(Specifications *specifications, Method *method)
{
    ClassList classes = triggered_classes(specifications, method, false);
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        Method *initialiser = class_initialiser(class);
        if (initialiser && interferes(specifications, initialiser, method))
            return class;
    }
    if (!has_invariants(specifications->program))
        return NULL;
    classes = triggered_classes(specifications, method, true);
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        Method *initialiser = class_initialiser(class);
        if (initialiser && !initialiser->unsupported && !class_is_ready(class, method->owner) &&
            may_start_too_late(specifications, initialiser, method))
            return class;
    }
    return NULL;
}
