#include "ir/rules/initialiser.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/invariant.h"

static bool needs_start(const Invariant *invariant)
{
    return !invariant->is_instance || invariant->holds_for_null;
}

static bool has_static_invariant(const Class *class)
{
    for (size_t i = 0; i < class->invariants.count; i++)
        if (needs_start(&class->invariants.items[i]))
            return true;
    return false;
}

/* The class whose static variable it is, or NULL. */
static Class *static_owner(const Specifications *specifications, const Symbol *symbol)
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

/* The classes whose statics or code the effects use, which makes the JVM initialise them. */
static ClassList used_classes(const Specifications *specifications, const Effects *effects)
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

static bool writes_foreign_static(const Specifications *specifications, const Effects *effects,
                                  const Class *class)
{
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Class *owner = static_owner(specifications, effects->writes.items[i]->symbol);
        if (owner && owner != class)
            return true;
    }
    return false;
}

static bool is_late(Specifications *specifications, Method *initialiser)
{
    const Effects *effects = method_effects(specifications, initialiser);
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

static bool is_declared_before(const Program *program, const Class *first, const Class *second)
{
    for (size_t i = 0; i < program->classes.count && program->classes.items[i] != second; i++)
        if (program->classes.items[i] == first)
            return true;
    return false;
}

/* Whether the initialisation of `class` has begun before any code of `user` runs. */
static bool is_ready(const Class *class, const Class *user)
{
    return class == user || (!class->is_interface && class_is_subtype(user, class));
}

typedef struct {
    MethodList list;
    Table seen;
} Callees;

static void add_targets(Specifications *specifications, Callees *callees, ExpressionList calls)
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

/* Whether it runs code that is unsupported or unseen. That part is taken to change no other class,
 * so the front end's summary of the rest stands for its effects. */
static bool is_partly_known(Specifications *specifications, Method *initialiser)
{
    Callees callees = {0};
    PUSH(specifications->arena, &callees.list, initialiser);
    for (size_t i = 0; i < callees.list.count; i++) {
        const Method *callee = callees.list.items[i];
        if (callee->unsupported || callee->unseen == UNSEEN_CALLS_BACK ||
            callee->unseen == UNSEEN_ANYTHING)
            return true;
        add_targets(specifications, &callees, method_footprint(specifications, callee)->calls);
    }
    return false;
}

static ClassList used_by_initialiser(Specifications *specifications, Class *class)
{
    Method *initialiser = class_initialiser(class);
    if (initialiser && !is_partly_known(specifications, initialiser))
        return used_classes(specifications, method_effects(specifications, initialiser));
    ClassList classes = {0};
    add_used_class(specifications, class, &classes);
    for (size_t i = 0; i < class->initialiser_uses.count; i++)
        add_used_class(specifications, class->initialiser_uses.items[i], &classes);
    return classes;
}

/* With those that their initialisers use in turn. `user`, unless NULL, is a class whose code is
 * running already. */
static ClassList initialised_classes(Specifications *specifications, ClassList classes,
                                     const Class *user)
{
    for (size_t i = 0; i < classes.count; i++) {
        if (user && is_ready(classes.items[i], user))
            continue;
        ClassList used = used_by_initialiser(specifications, classes.items[i]);
        for (size_t j = 0; j < used.count; j++)
            class_list_add(specifications->arena, &classes, used.items[j]);
    }
    return classes;
}

static bool triggers(Specifications *specifications, Method *initialiser, const Class *class)
{
    if (!initialiser)
        return false;
    ClassList used = used_by_initialiser(specifications, initialiser->owner);
    return class_listed(initialised_classes(specifications, used, NULL), class);
}

bool holds_before_initialiser(Specifications *specifications, const Invariant *invariant,
                              Method *initialiser)
{
    const Class *class = initialiser->owner;
    if (!needs_start(invariant))
        return true;
    if (invariant->owner == class)
        return false;
    Method *other = class_initialiser(invariant->owner);
    bool is_other_late = other && is_late(specifications, other);
    bool is_earlier = is_declared_before(specifications->program, invariant->owner, class);
    if (!is_late(specifications, initialiser))
        return is_earlier && !is_other_late;
    return !is_other_late || triggers(specifications, initialiser, invariant->owner) ||
           (is_earlier && !triggers(specifications, other, class));
}

/* All that can have happened before an initialiser that is not late. */
static Effects *earlier_effects(Specifications *specifications, const Class *class)
{
    Effects *effects = NEW(specifications->arena, Effects);
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; classes.items[i] != class; i++) {
        Method *other = class_initialiser(classes.items[i]);
        if (other && !is_late(specifications, other))
            effects_add(specifications, effects, method_effects(specifications, other),
                        &(Substitution){0});
    }
    return effects;
}

/* `earlier` is NULL if anything can have happened that does not initialise `class`. */
static bool is_untouched(const Field *field, const Class *class, const Effects *earlier)
{
    if (field->owner == class && (field->is_static || !earlier))
        return true;
    if (!earlier)
        return field->claimed_by == class;
    if (field->is_static && field->type->kind != JAVA_GHOST)
        return false;
    return !effects_write(earlier, field->symbol);
}

static Term start_value(const Specifications *specifications, const Field *field)
{
    Logic *logic = specifications->logic;
    if (field->is_static)
        return term_equal(logic, field->symbol->term, field_default(specifications, field, NULL));
    if (field->type->kind != JAVA_GHOST && !type_is_reference(field->type))
        return term_true(logic);
    Term object = specifications->some_object->term;
    return term_forall(logic, specifications->some_object,
                       term_equal(logic, term_apply(logic, field->symbol->term, object),
                                  field_default(specifications, field, object)));
}

static Term has_no_instance(const Specifications *specifications, const Class *class)
{
    Logic *logic = specifications->logic;
    Term object = specifications->some_object->term;
    Term exists = term_and(logic, term_member(logic, object, class->symbol->term),
                           term_member(logic, object, specifications->program->alloc->term));
    return formula_for_all(logic, specifications->some_object, exists,
                           term_equal(logic, object, term_null(logic)));
}

/* A lambda that captures nothing is an opaque object too. */
static bool may_hold_lambda(const Class *class)
{
    return class->is_interface || class->is_closure;
}

TermList initialiser_start(Specifications *specifications, Method *initialiser, SymbolList symbols,
                           ClassList classes)
{
    Arena *arena = specifications->arena;
    Logic *logic = specifications->logic;
    Symbol *alloc = specifications->program->alloc;
    const Class *class = initialiser->owner;
    const Effects *earlier =
        is_late(specifications, initialiser) ? NULL : earlier_effects(specifications, class);
    TermList facts = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        const Field *field = field_of(specifications, symbols.items[i]);
        if (field && !field->owner->is_library && is_untouched(field, class, earlier))
            term_conjuncts(arena, start_value(specifications, field), &facts);
    }
    if (!symbol_listed(symbols, alloc))
        return facts;
    /* Strings and the like count as allocated from the start. */
    bool has_opaque_object = (earlier && earlier->has_opaque_object) ||
                             method_effects(specifications, initialiser)->has_opaque_object;
    if (earlier && !earlier->created.count && !has_opaque_object) {
        PUSH(arena, &facts,
             term_equal(logic, alloc->term, formula_singleton(logic, term_null(logic))));
        return facts;
    }
    for (size_t i = 0; i < classes.count; i++) {
        const Class *other = classes.items[i];
        bool is_empty = earlier ? !other->is_library && !effects_create(earlier, other)
                                : other == class && !class->is_interface;
        if (is_empty && !(has_opaque_object && may_hold_lambda(other)))
            PUSH(arena, &facts, has_no_instance(specifications, other));
    }
    return facts;
}

bool owes_start_state(const Class *class)
{
    if (has_static_invariant(class))
        return true;
    for (size_t i = 0; i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        if (field->is_static && field->initial && field->symbol->definition)
            return true;
    }
    return false;
}

bool initialiser_matters(Specifications *specifications, Method *initialiser)
{
    if (owes_start_state(initialiser->owner))
        return true;
    const Effects *effects = method_effects(specifications, initialiser);
    InvariantList invariants = method_invariants(specifications, initialiser);
    for (size_t i = 0; i < invariants.count; i++)
        if (invariant_is_disturbed(specifications, invariants.items[i], effects))
            return true;
    return false;
}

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
           triggers(specifications, initialiser, method->owner);
}

/* Whether `method` can write the symbol before any code of `class` has run. */
static bool writes_early(Specifications *specifications, Method *method, const Class *class,
                         const Symbol *symbol)
{
    Callees callees = {0};
    PUSH(specifications->arena, &callees.list, method);
    for (size_t i = 0; i < callees.list.count; i++) {
        Method *callee = callees.list.items[i];
        if (is_ready(class, callee->owner) ||
            !effects_write(method_effects(specifications, callee), symbol))
            continue;
        const Footprint *footprint = method_footprint(specifications, callee);
        if (!footprint->stores.count && !footprint->calls.count)
            return true;
        for (size_t j = 0; j < footprint->stores.count; j++)
            if (footprint->stores.items[j].symbol == symbol)
                return true;
        add_targets(specifications, &callees, footprint->calls);
    }
    return false;
}

/* The method assumes a static invariant from its start. That is right of one that is established
 * later only if what it reads of other classes has not changed by then. */
static bool is_assumed_too_early(Specifications *specifications, const Invariant *invariant,
                                 Method *method)
{
    SymbolList reads = invariant_reads(specifications, invariant);
    for (size_t i = 0; needs_start(invariant) && i < reads.count; i++) {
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
    if (!is_late(specifications, initialiser) || !initialiser_matters(specifications, initialiser))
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
    if (is_partly_known(specifications, initialiser))
        return initialiser->owner->initialiser_intrudes;
    return is_late(specifications, initialiser) && has_side_effects(specifications, initialiser);
}

/* A call that can change everything accounts for what an initialiser changes, so it is left out
 * unless `in_full`. Then it counts with the code of it that is known. */
static ClassList triggered_classes(Specifications *specifications, Method *method, bool in_full)
{
    Effects uses = {0};
    Callees callees = {0};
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
                add_targets(specifications, &callees, (ExpressionList){&calls.items[j], 1, 1});
        }
    }
    return initialised_classes(specifications, used_classes(specifications, &uses), method->owner);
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
        if (initialiser &&
            ((!initialiser->unsupported && closes_cycle(specifications, initialiser, method)) ||
             (!is_ready(class, method->owner) && intrudes(specifications, initialiser))))
            return class;
    }
    if (!has_invariants(specifications->program))
        return NULL;
    classes = triggered_classes(specifications, method, true);
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        Method *initialiser = class_initialiser(class);
        if (initialiser && !initialiser->unsupported && !is_ready(class, method->owner) &&
            may_start_too_late(specifications, initialiser, method))
            return class;
    }
    return NULL;
}
