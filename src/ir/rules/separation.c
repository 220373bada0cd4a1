#include "ir/rules/separation.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/escape.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/hierarchy.h"
#include "ir/rules/invariant.h"

/* If the callees read more, as they do in a large program, only the method's own reads count. */
enum { MOST_READS = 80 };

/* A variable or field of array type. */
typedef struct {
    Symbol *symbol;
    const JavaType *element;
    const Field *field; /* or NULL */
} Holder;

typedef VECTOR(Holder) HolderList;

static HolderList holders_among(const Specifications *specifications, SymbolList symbols,
                                VariableList variables)
{
    HolderList holders = {0};
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (variable->type->kind == JAVA_ARRAY)
            PUSH(specifications->arena, &holders,
                 (Holder){variable->symbol, variable->type->element, NULL});
    }
    for (size_t i = 0; i < symbols.count; i++) {
        const Field *field = field_of(specifications, symbols.items[i]);
        if (field && field->type->kind == JAVA_ARRAY)
            PUSH(specifications->arena, &holders,
                 (Holder){field->symbol, field->type->element, field});
    }
    return holders;
}

static bool share_element_state(const Program *program, Holder left, Holder right)
{
    return program_elements(program, left.element) == program_elements(program, right.element);
}

/* That the two hold no array in common. */
static Term are_apart(const Specifications *specifications, Holder left, Holder right)
{
    Logic *logic = specifications->logic;
    Symbol *holders[] = {left.symbol, right.symbol};
    Symbol *objects[] = {specifications->some_object, specifications->some_holder};
    Term arrays[COUNT_OF(holders)];
    for (size_t i = 0; i < COUNT_OF(holders); i++)
        arrays[i] = holders[i]->kind == SYMBOL_FIELD
                        ? term_apply(logic, holders[i]->term, objects[i]->term)
                        : holders[i]->term;
    Term formula = term_implies(logic, term_equal(logic, arrays[0], arrays[1]),
                                term_equal(logic, arrays[0], term_null(logic)));
    for (size_t i = 0; i < COUNT_OF(holders); i++)
        if (holders[i]->kind == SYMBOL_FIELD)
            formula = term_forall(logic, objects[i], formula);
    return formula;
}

static void add_array_fields(const Specifications *specifications, SymbolList candidates,
                             SymbolList *symbols)
{
    for (size_t i = 0; i < candidates.count; i++) {
        const Field *field = field_of(specifications, candidates.items[i]);
        if (field && field->type->kind == JAVA_ARRAY)
            symbol_list_add(specifications->arena, symbols, candidates.items[i]);
    }
}

static bool library_writes_elements(Specifications *specifications, Method *method,
                                    SymbolList symbols)
{
    ExpressionList calls = method_extent(specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Effects *effects = call_effects(specifications, calls.items[i]);
        for (size_t j = 0; j < symbols.count && !effects_run_user_code(effects); j++) {
            const Write *write = effects_write(effects, symbols.items[j]);
            if (write && write->symbol->kind == SYMBOL_ELEMENTS && write->places.count)
                return true;
        }
    }
    return false;
}

/* What the method can read, what its invariants do, and the specvars that it has to keep from the
 * library's routines. */
static SymbolList symbols_read(Specifications *specifications, Method *method)
{
    SymbolList symbols = {0};
    SymbolList read = method_effects(specifications, method)->reads;
    add_array_fields(specifications,
                     read.count > MOST_READS ? own_effects(specifications, method)->reads : read,
                     &symbols);
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i < invariants.count; i++)
        add_array_fields(specifications, invariant_reads(specifications, invariants.items[i]),
                         &symbols);
    for (size_t i = 0; i < specifications->public_abstracts.count; i++) {
        SymbolList reads = specifications->public_abstracts.items[i].symbols;
        if (library_writes_elements(specifications, method, reads))
            add_array_fields(specifications, reads, &symbols);
    }
    return symbols;
}

static const Class *nest_of(const Method *method, Holder holder)
{
    return class_nest(holder.field ? holder.field->owner : method->owner);
}

void add_separation(Specifications *specifications, Method *method, ClaimList *claims)
{
    if (method->owner->is_library)
        return;
    Arena *arena = specifications->arena;
    HolderList holders =
        holders_among(specifications, symbols_read(specifications, method), method->parameters);
    for (size_t i = 0; i < holders.count; i++) {
        Holder confined = holders.items[i];
        if (nest_of(method, confined) == class_nest(method->owner) ||
            !field_is_confined(specifications, confined.field))
            continue;
        Obligation obligation = {
            OBLIGATION_INVARIANT, confined.field->span,
            arena_format(arena, "no other class has the array in %s", confined.field->name)};
        for (size_t j = 0; j < holders.count; j++)
            if (nest_of(method, holders.items[j]) != nest_of(method, confined) &&
                share_element_state(specifications->program, holders.items[j], confined))
                claim_add(arena, claims, obligation,
                          are_apart(specifications, holders.items[j], confined));
    }
}

bool may_be_same_type(const Specifications *specifications, const JavaType *left,
                      const JavaType *right)
{
    if (left->kind == JAVA_CLASS && right->kind == JAVA_CLASS)
        return classes_may_overlap(specifications, left->class, right->class);
    if (left->kind == JAVA_ARRAY && right->kind == JAVA_ARRAY)
        return may_be_same_type(specifications, left->element, right->element);
    return left->kind == right->kind || (type_is_reference(left) && type_is_reference(right));
}

Term arrays_differ_by_type(const Specifications *specifications, SymbolList symbols,
                           VariableList variables)
{
    const Program *program = specifications->program;
    HolderList holders = holders_among(specifications, symbols, variables);
    TermList facts = {0};
    for (size_t i = 0; i < holders.count; i++)
        for (size_t j = 0; j < i; j++) {
            Holder left = holders.items[j];
            Holder right = holders.items[i];
            if (share_element_state(program, left, right) &&
                symbol_listed(symbols, program_elements(program, left.element)) &&
                !may_be_same_type(specifications, left.element, right.element))
                PUSH(specifications->arena, &facts, are_apart(specifications, left, right));
        }
    return term_all(specifications->logic, facts);
}
