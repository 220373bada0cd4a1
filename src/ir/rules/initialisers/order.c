#include "ir/rules/initialisers/order.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"

bool invariant_needs_start(const Invariant *invariant)
{
    return !invariant->is_instance || invariant->holds_for_null;
}

bool has_static_invariant(const Class *class)
{
    for (size_t i = 0; i < class->invariants.count; i++)
        if (invariant_needs_start(&class->invariants.items[i]))
            return true;
    return false;
}

Class *static_owner(const Specifications *specifications, const Symbol *symbol)
{
    const Field *field = field_of(specifications, symbol);
    return field && field->is_static && symbol_is_stored(symbol) && !field->owner->is_library &&
                   field != field->owner->hidden
               ? field->owner
               : NULL;
}

static bool has_default_method(const Class *interface)
{
    for (size_t i = 0; i < interface->methods.count; i++) {
        const Method *method = interface->methods.items[i];
        if (!method->is_static && (method->body || method->unsupported))
            return true;
    }
    return false;
}

/* With the supertypes that are initialised before it (JLS 12.4.2). */
static void add_used_class(const Specifications *specifications, Class *class, ClassList *classes)
{
    if (class->is_library || class_listed(*classes, class))
        return;
    PUSH(specifications->arena, classes, class);
    ClassList all = specifications->program->classes;
    for (size_t i = 0; !class->is_interface && i < all.count; i++) {
        Class *super = all.items[i];
        if (!super->is_library && class_is_subtype(class, super) &&
            (!super->is_interface || has_default_method(super)))
            class_list_add(specifications->arena, classes, super);
    }
}

ClassList classes_used_by(const Specifications *specifications, const Effects *effects)
{
    ClassList classes = {0};
    for (size_t i = 0; i < effects->classes.count; i++)
        add_used_class(specifications, effects->classes.items[i], &classes);
    for (size_t i = 0; i < effects->reads.count; i++) {
        Class *owner = static_owner(specifications, effects->reads.items[i]);
        if (owner)
            add_used_class(specifications, owner, &classes);
    }
    return classes;
}

bool writes_foreign_static(const Specifications *specifications, const Effects *effects,
                           const Class *class)
{
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Class *owner = static_owner(specifications, effects->writes.items[i]->symbol);
        if (owner && owner != class)
            return true;
    }
    return false;
}

bool initialiser_is_late(Specifications *specifications, Method *initialiser)
{
    const Effects *effects = method_effects(specifications, initialiser);
    /* What the code around unknown code reads is not listed. */
    if (effects->is_everything && initialiser->owner->initialiser_sees_objects)
        return true;
    for (size_t i = 0; i < effects->reads.count; i++) {
        const Class *owner = static_owner(specifications, effects->reads.items[i]);
        if (owner && owner != initialiser->owner)
            return true;
    }
    for (size_t i = 0; i < effects->classes.count; i++)
        if (effects->classes.items[i] != initialiser->owner &&
            has_static_invariant(effects->classes.items[i]))
            return true;
    return writes_foreign_static(specifications, effects, initialiser->owner);
}

bool class_is_ready(const Class *class, const Class *user)
{
    return class == user || (!class->is_interface && class_is_subtype(user, class));
}

void callee_set_add(Specifications *specifications, CalleeSet *callees, ExpressionList calls)
{
    for (size_t i = 0; i < calls.count; i++) {
        MethodList targets = call_targets(specifications, calls.items[i]);
        for (size_t j = 0; j < targets.count; j++) {
            if (table_get(&callees->seen, targets.items[j]))
                continue;
            table_put(specifications->arena, &callees->seen, targets.items[j], targets.items[j]);
            PUSH(specifications->arena, &callees->list, targets.items[j]);
        }
    }
}

bool initialiser_is_partly_known(Specifications *specifications, Method *initialiser)
{
    CalleeSet callees = {0};
    PUSH(specifications->arena, &callees.list, initialiser);
    for (size_t i = 0; i < callees.list.count; i++) {
        const Method *callee = callees.list.items[i];
        if (callee->unsupported || callee->unseen == UNSEEN_CALLS_BACK ||
            callee->unseen == UNSEEN_ANYTHING)
            return true;
        callee_set_add(specifications, &callees, method_footprint(specifications, callee)->calls);
    }
    return false;
}

static ClassList used_by_initialiser(Specifications *specifications, Class *class)
{
    Method *initialiser = class_initialiser(class);
    if (initialiser && !initialiser_is_partly_known(specifications, initialiser))
        return classes_used_by(specifications, method_effects(specifications, initialiser));
    ClassList classes = {0};
    add_used_class(specifications, class, &classes);
    for (size_t i = 0; i < class->initialiser_uses.count; i++)
        add_used_class(specifications, class->initialiser_uses.items[i], &classes);
    return classes;
}

ClassList initialised_classes(Specifications *specifications, ClassList classes, const Class *user)
{
    for (size_t i = 0; i < classes.count; i++) {
        if (user && class_is_ready(classes.items[i], user))
            continue;
        ClassList used = used_by_initialiser(specifications, classes.items[i]);
        for (size_t j = 0; j < used.count; j++)
            class_list_add(specifications->arena, &classes, used.items[j]);
    }
    return classes;
}

bool initialiser_triggers(Specifications *specifications, Method *initialiser, const Class *class)
{
    if (!initialiser)
        return false;
    ClassList used = used_by_initialiser(specifications, initialiser->owner);
    return class_listed(initialised_classes(specifications, used, NULL), class);
}
