#include "ir/separation.h"

#include "ir/escape.h"
#include "ir/formula.h"
#include "ir/invariant.h"
#include "ir/summary.h"

/* The fields of array type that the method can read, or that its invariants do. */
static FieldList array_fields(Specifications *specifications, Method *method)
{
    Arena *arena = specifications->arena;
    SymbolList symbols = {0};
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i <= invariants.count; i++) {
        SymbolList reads = i ? invariant_reads(specifications, invariants.items[i - 1])
                             : method_effects(specifications, method)->reads;
        for (size_t j = 0; j < reads.count; j++)
            if (field_of(specifications, reads.items[j]) &&
                field_of(specifications, reads.items[j])->type->kind == JAVA_ARRAY)
                symbol_list_add(arena, &symbols, reads.items[j]);
    }
    FieldList fields = {0};
    for (size_t i = 0; i < symbols.count; i++)
        PUSH(arena, &fields, field_of(specifications, symbols.items[i]));
    return fields;
}

static Term held(const Specifications *specifications, const Field *field, const Symbol *holder)
{
    Term term = field->symbol->term;
    return field->is_static ? term : term_apply(specifications->logic, term, holder->term);
}

static Term for_all_holders(const Specifications *specifications, const Field *field,
                            Symbol *holder, Term formula)
{
    return field->is_static ? formula : term_forall(specifications->logic, holder, formula);
}

static Term is_not_in(const Specifications *specifications, Term array, const Field *confined)
{
    Logic *logic = specifications->logic;
    Symbol *holder = specifications->some_holder;
    Term is_same = term_equal(logic, held(specifications, confined, holder), array);
    return for_all_holders(
        specifications, confined, holder,
        term_implies(logic, is_same, term_equal(logic, array, term_null(logic))));
}

static bool has_same_elements(const Program *program, const JavaType *type, const Field *field)
{
    return type->kind == JAVA_ARRAY && program_elements(program, type->element) ==
                                           program_elements(program, field->type->element);
}

static void separate(Specifications *specifications, const Method *method, const Field *confined,
                     FieldList fields, ClaimList *claims)
{
    Arena *arena = specifications->arena;
    const Program *program = specifications->program;
    Obligation obligation = {
        OBLIGATION_INVARIANT, confined->span,
        arena_format(arena, "no other class has the array in %s", confined->name)};
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        if (has_same_elements(program, parameter->type, confined))
            claim_add(arena, claims, obligation,
                      is_not_in(specifications, parameter->symbol->term, confined));
    }
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        Symbol *holder = specifications->some_object;
        if (class_nest(field->owner) != class_nest(confined->owner) &&
            has_same_elements(program, field->type, confined))
            claim_add(arena, claims, obligation,
                      for_all_holders(specifications, field, holder,
                                      is_not_in(specifications, held(specifications, field, holder),
                                                confined)));
    }
}

void add_separation(Specifications *specifications, Method *method, ClaimList *claims)
{
    if (method->owner->is_library)
        return;
    FieldList fields = array_fields(specifications, method);
    for (size_t i = 0; i < fields.count; i++)
        if (class_nest(fields.items[i]->owner) != class_nest(method->owner) &&
            field_is_confined(specifications, fields.items[i]))
            separate(specifications, method, fields.items[i], fields, claims);
}
