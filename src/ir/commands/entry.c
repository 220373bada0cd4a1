#include "ir/commands/entry.h"

#include "ir/commands/hidden.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/hierarchy.h"
#include "ir/rules/background.h"
#include "ir/rules/contract.h"
#include "ir/rules/initialisers/start.h"
#include "ir/rules/separation.h"

/* A constructor's callers establish the invariants before its object is allocated, when the
 * fields of that object may hold anything. */
static Term before_birth(const Builder *builder, const Invariant *invariant,
                         const Substitution *unborn)
{
    Specifications *specifications = builder->specifications;
    Effects birth = {0};
    effects_add_construction(specifications, &birth, builder->method);
    if (!invariant_is_disturbed(specifications, invariant, &birth))
        return invariant_formula(specifications, invariant);
    Term formula =
        invariant_without(specifications, invariant, builder->method->self->symbol->term);
    return term_substitute(builder->logic, formula, unborn);
}

static Substitution unborn_fields(const Builder *builder)
{
    Logic *logic = builder->logic;
    Substitution unborn = {0};
    Effects birth = {0};
    effects_add_construction(builder->specifications, &birth, builder->method);
    for (size_t i = 0; i < birth.writes.count; i++) {
        Symbol *field = birth.writes.items[i]->symbol;
        if (field->kind != SYMBOL_FIELD)
            continue;
        Symbol *value = symbol_new(logic, SYMBOL_CONSTANT, field->name, field->type->second);
        substitution_set(
            builder->arena, &unborn, field,
            term_update(logic, field->term, builder->method->self->symbol->term, value->term));
    }
    return unborn;
}

static void add_invariants(const Builder *builder, TermList *facts)
{
    bool is_constructor = builder->method->kind == METHOD_CONSTRUCTOR;
    Substitution unborn = is_constructor ? unborn_fields(builder) : (Substitution){0};
    InvariantList invariants = method_invariants(builder->specifications, builder->method);
    for (size_t i = 0; i < invariants.count; i++)
        if (invariant_is_known(&builder->slice, invariants.items[i]))
            PUSH(builder->arena, facts,
                 is_constructor ? before_birth(builder, invariants.items[i], &unborn)
                                : invariant_formula(builder->specifications, invariants.items[i]));
}

/* That `symbol` does not hold the object under construction. */
static Term does_not_hold(const Builder *builder, const Symbol *symbol, Term self)
{
    Logic *logic = builder->logic;
    Symbol *object = builder->specifications->some_object;
    Symbol *index = builder->specifications->some_index;
    if (symbol == builder->program->object_elements) {
        Term element = formula_element(logic, symbol->term, object->term, index->term);
        return term_forall(logic, object,
                           term_forall(logic, index, term_differ(logic, element, self)));
    }
    const Field *field = field_of(builder->specifications, symbol);
    if (!field || !type_is_reference(field->type))
        return term_true(logic);
    if (field->is_static)
        return term_differ(logic, symbol->term, self);
    Term is_null = term_equal(logic, term_apply(logic, symbol->term, self), term_null(logic));
    Term held = term_apply(logic, symbol->term, object->term);
    return term_and(logic, is_null, term_forall(logic, object, term_differ(logic, held, self)));
}

static void add_newborn(const Builder *builder, TermList *facts)
{
    Arena *arena = builder->arena;
    Logic *logic = builder->logic;
    const Method *method = builder->method;
    Term self = method->self->symbol->term;
    ClassList classes = constructed_classes(builder->specifications, method);
    TermList typings = {0};
    for (size_t i = 0; i < classes.count; i++)
        term_list_add(arena, &typings, exact_typing(&builder->slice, self, classes.items[i]));
    PUSH(arena, facts, term_any(logic, typings));
    FieldList fields = fields_set_at_birth(builder->specifications, method->owner);
    for (size_t i = 0; i < fields.count; i++)
        PUSH(arena, facts,
             term_equal(logic, term_apply(logic, fields.items[i]->symbol->term, self),
                        field_default(builder->specifications, fields.items[i], self)));
    for (size_t i = 0; i < builder->slice.symbols.count; i++)
        PUSH(arena, facts, does_not_hold(builder, builder->slice.symbols.items[i], self));
    for (size_t i = 0; i < method->parameters.count; i++)
        if (type_is_reference(method->parameters.items[i]->type))
            PUSH(arena, facts, term_differ(logic, method->parameters.items[i]->symbol->term, self));
}

static void add_all(Arena *arena, TermList *facts, TermList added)
{
    for (size_t i = 0; i < added.count; i++)
        PUSH(arena, facts, added.items[i]);
}

TermList known_on_entry(Builder *builder)
{
    Arena *arena = builder->arena;
    Method *method = builder->method;
    const ProofSlice *slice = &builder->slice;
    TermList facts = {0};
    ClauseList precondition = method_precondition(builder->specifications, method);
    for (size_t i = 0; i < precondition.count; i++)
        PUSH(arena, &facts, precondition.items[i].formula);
    for (size_t i = 0; method->inferred && i < method->inferred->requires.count; i++)
        PUSH(arena, &facts, method->inferred->requires.items[i].formula);
    add_invariants(builder, &facts);
    ClaimList separation = {0};
    add_separation(builder->specifications, method, &separation);
    for (size_t i = 0; i < separation.count; i++)
        PUSH(arena, &facts, separation.items[i].formula);
    if (method->kind == METHOD_CONSTRUCTOR)
        add_newborn(builder, &facts);
    if (method->kind == METHOD_INITIALISER)
        add_all(arena, &facts,
                initialiser_start(builder->specifications, method, slice->symbols, slice->classes));
    add_all(arena, &facts, parameters_not_hidden(builder));
    TermList known = {0};
    for (size_t i = 0; i < facts.count; i++)
        if (facts.items[i]->kind != TERM_TRUE)
            term_conjuncts(arena, as_viewed(slice, facts.items[i]), &known);
    return known;
}
