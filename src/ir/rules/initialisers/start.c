#include "ir/rules/initialisers/start.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/mentions.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/initialisers/order.h"
#include "ir/rules/invariant.h"

static bool is_declared_before(const Program *program, const Class *first, const Class *second)
{
    for (size_t i = 0; i < program->classes.count && program->classes.items[i] != second; i++)
        if (program->classes.items[i] == first)
            return true;
    return false;
}

bool holds_before_initialiser(Specifications *specifications, const Invariant *invariant,
                              Method *initialiser)
{
    const Class *class = initialiser->owner;
    if (!invariant_needs_start(invariant))
        return true;
    if (invariant->owner == class)
        return false;
    Method *other = class_initialiser(invariant->owner);
    bool is_other_late = other && initialiser_is_late(specifications, other);
    bool is_earlier = is_declared_before(specifications->program, invariant->owner, class);
    if (!initialiser_is_late(specifications, initialiser))
        return is_earlier && !is_other_late;
    return !is_other_late || initialiser_triggers(specifications, initialiser, invariant->owner) ||
           (is_earlier && !initialiser_triggers(specifications, other, class));
}

/* All that can have happened before an initialiser that is not late. */
static Effects *earlier_effects(Specifications *specifications, const Class *class)
{
    Effects *effects = NEW(specifications->arena, Effects);
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; classes.items[i] != class; i++) {
        Method *other = class_initialiser(classes.items[i]);
        if (other && !initialiser_is_late(specifications, other))
            effects_add(specifications, effects, method_effects(specifications, other),
                        &(Substitution){0});
    }
    return effects;
}

/* How often the method gives the field a value that need not be its default. Each constructor and
 * initialiser of its class begins by giving a specvar that. */
static size_t count_changes(Specifications *specifications, const Method *method,
                            const Field *field)
{
    if (method->unsupported)
        return text_assigns(method, field);
    const Footprint *footprint = method_footprint(specifications, method);
    size_t count = 0;
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Store *store = &footprint->stores.items[i];
        count += store->symbol == field->symbol &&
                 !(store->value && store->value->type->kind == JAVA_NULL);
    }
    bool sets_default =
        field->type->kind == JAVA_GHOST && method->owner == field->owner &&
        method->kind == (field->is_static ? METHOD_INITIALISER : METHOD_CONSTRUCTOR);
    return count - (count && sets_default);
}

/* A claim lets the field's own class write it too, and those that are nested with either. */
static bool is_left_to_claimer(Specifications *specifications, const Field *field)
{
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        bool may_write = class_nest(class) == class_nest(field->owner) ||
                         class_nest(class) == class_nest(field->claimed_by);
        for (size_t j = 0; may_write && class != field->claimed_by && j < class->methods.count; j++)
            if (count_changes(specifications, class->methods.items[j], field))
                return false;
    }
    return true;
}

/* `earlier` is NULL if anything can have happened that does not initialise `class`. */
static bool is_untouched(Specifications *specifications, const Field *field, const Class *class,
                         const Effects *earlier)
{
    if (field->owner == class && (field->is_static || !earlier))
        return true;
    if (!earlier)
        return field->claimed_by == class && is_left_to_claimer(specifications, field);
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
    const Effects *earlier = initialiser_is_late(specifications, initialiser)
                                 ? NULL
                                 : earlier_effects(specifications, class);
    /* Strings and the like count as allocated from the start. */
    bool has_opaque_object = (earlier && earlier->has_opaque_object) ||
                             method_effects(specifications, initialiser)->has_opaque_object;
    TermList facts = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        const Field *field = field_of(specifications, symbols.items[i]);
        has_opaque_object |= field && holds_library_object(field);
        if (field && !field->owner->is_library &&
            is_untouched(specifications, field, class, earlier))
            term_conjuncts(arena, start_value(specifications, field), &facts);
    }
    if (!symbol_listed(symbols, alloc))
        return facts;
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
