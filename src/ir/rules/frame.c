#include "ir/rules/frame.h"

#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/contract.h"
#include "ir/rules/invariant_reads.h"
#include "ir/rules/trust.h"
#include "program/library.h"

typedef struct {
    Specifications *specifications;
    Logic *logic;
    const Method *method;
    const Contract *contract; /* or NULL */
    const Effects *effects;
    MethodList trusted;
    ClaimList *claims;
} Framing;

/* What the modifies clause allows for one symbol. */
typedef struct {
    bool is_whole;
    bool is_partial;
    TermList objects;
    VECTOR(const Modifies *) regions;
} Licence;

static bool frames_all_state(const Framing *framing)
{
    return framing->contract && framing->contract->frames_all_state;
}

static Licence licence_for(const Framing *framing, const Symbol *symbol)
{
    Arena *arena = framing->specifications->arena;
    Licence licence = {0};
    for (size_t i = 0; framing->contract && i < framing->contract->modifies.count; i++) {
        const Modifies *item = &framing->contract->modifies.items[i];
        if (item->symbol != symbol)
            continue;
        licence.is_whole |= !item->object && !item->only_new && !item->region;
        licence.is_partial = true;
        if (item->region)
            PUSH(arena, &licence.regions, item);
        else if (item->object)
            term_list_add(arena, &licence.objects, item->object);
    }
    if (framing->method->kind == METHOD_CONSTRUCTOR && symbol->kind == SYMBOL_FIELD)
        term_list_add(arena, &licence.objects, framing->method->self->symbol->term);
    return licence;
}

static bool is_covered(const Write *write, const Licence *licence)
{
    for (size_t i = 0; i < write->places.count; i++)
        if (!term_listed(licence->objects, write->places.items[i]))
            return false;
    return !write->anywhere;
}

static Term old(const Framing *framing, Symbol *symbol)
{
    return symbol_old(framing->logic, symbol)->term;
}

/* That `object` is none of those which the method may change. */
static Term is_protected(const Framing *framing, const Licence *licence, Term object,
                         bool needs_allocation)
{
    Logic *logic = framing->logic;
    Symbol *alloc = framing->specifications->program->alloc;
    Term condition = term_true(logic);
    if (needs_allocation || effects_write(framing->effects, alloc))
        condition = term_member(logic, object, old(framing, alloc));
    for (size_t i = 0; i < licence->objects.count; i++) {
        Term listed =
            formula_on_entry(framing->specifications, framing->method, licence->objects.items[i]);
        condition = term_and(logic, condition, term_differ(logic, object, listed));
    }
    for (size_t i = 0; i < framing->effects->classes.count; i++) {
        const Field *hidden = framing->effects->classes.items[i]->hidden;
        if (!hidden)
            continue;
        Term is_hidden = term_member(logic, object, old(framing, hidden->symbol));
        condition = term_and(logic, condition, term_not(logic, is_hidden));
    }
    return condition;
}

static void add_frame(const Framing *framing, const char *what, const Licence *licence,
                      Term formula)
{
    Specifications *specifications = framing->specifications;
    const char *text = arena_format(specifications->arena, "%s is unchanged%s", what,
                                    !licence->is_partial        ? ""
                                    : frames_all_state(framing) ? " outside the assignable clause"
                                                                : " outside the modifies clause");
    if (framing->contract)
        formula = term_implies(framing->logic,
                               contract_applies(specifications, framing->method, framing->contract),
                               formula);
    claim_add(specifications->arena, framing->claims,
              (Obligation){OBLIGATION_FRAME, framing->method->span, text}, formula);
}

static Term is_in_region(const Framing *framing, const Modifies *item, Term array, Term index)
{
    Logic *logic = framing->logic;
    Term inner = item->region->operands[0];
    Substitution place = {0};
    substitution_set(framing->specifications->arena, &place, item->region->symbol, array);
    substitution_set(framing->specifications->arena, &place, inner->symbol, index);
    Term within =
        term_and(logic, item->object ? term_equal(logic, array, item->object) : term_true(logic),
                 term_substitute(logic, inner->operands[0], &place));
    return formula_on_entry(framing->specifications, framing->method, within);
}

static Term is_outside_regions(const Framing *framing, const Licence *licence, Term array,
                               Term index)
{
    Logic *logic = framing->logic;
    Term is_outside = term_true(logic);
    for (size_t i = 0; i < licence->regions.count; i++)
        is_outside = term_and(
            logic, is_outside,
            term_not(logic, is_in_region(framing, licence->regions.items[i], array, index)));
    return is_outside;
}

static void frame_field(const Framing *framing, const Field *field, const Licence *licence)
{
    Logic *logic = framing->logic;
    Symbol *symbol = field->symbol;
    Symbol *variable = framing->specifications->some_object;
    Term object = field->is_static ? term_null(logic) : variable->term;
    Term is_outside = is_outside_regions(framing, licence, object, term_number(logic, 0));
    if (field->is_static) {
        add_frame(
            framing, symbol->name, licence,
            term_implies(logic, is_outside, term_equal(logic, symbol->term, old(framing, symbol))));
        return;
    }
    bool is_specvar = field->type->kind == JAVA_GHOST;
    Term condition =
        term_and(logic, is_protected(framing, licence, object, is_specvar), is_outside);
    if (is_specvar)
        condition =
            term_and(logic, condition, term_member(logic, object, field->owner->symbol->term));
    if (symbol->definition)
        condition = term_and(logic, condition, formula_not_null(logic, object));
    Term same = term_equal(logic, term_apply(logic, symbol->term, object),
                           term_apply(logic, old(framing, symbol), object));
    add_frame(framing, symbol->name, licence, formula_for_all(logic, variable, condition, same));
}

static Term is_not_held(const Framing *framing, const Field *field, Term array)
{
    Logic *logic = framing->logic;
    if (field->is_static)
        return term_differ(logic, array, old(framing, field->symbol));
    Symbol *holder = framing->specifications->some_holder;
    Term held = term_apply(logic, old(framing, field->symbol), holder->term);
    return term_forall(logic, holder, term_differ(logic, held, array));
}

static Term element_is_kept(const Framing *framing, Symbol *elements, Term array, Term index)
{
    Logic *logic = framing->logic;
    return term_equal(logic, formula_element(logic, elements->term, array, index),
                      formula_element(logic, old(framing, elements), array, index));
}

/* An array of which only a part is listed gets a condition of its own, which needs no quantifier
 * over arrays. It then counts as listed. */
static void frame_slices(const Framing *framing, Symbol *elements, Licence *licence)
{
    Specifications *specifications = framing->specifications;
    Logic *logic = framing->logic;
    Term index = specifications->some_index->term;
    TermList sliced = {0};
    for (size_t i = 0; i < licence->regions.count; i++)
        if (licence->regions.items[i]->object)
            term_list_add(specifications->arena, &sliced, licence->regions.items[i]->object);
    for (size_t i = 0; i < sliced.count; i++) {
        Term array = formula_on_entry(specifications, framing->method, sliced.items[i]);
        Term length = term_apply(logic, specifications->program->length->term, array);
        Term is_kept =
            term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index),
                     term_binary(logic, TERM_LESS, index, length));
        is_kept = term_and(logic, is_kept, is_outside_regions(framing, licence, array, index));
        for (size_t j = 0; j < licence->objects.count; j++)
            is_kept = term_and(logic, is_kept,
                               term_differ(logic, array,
                                           formula_on_entry(specifications, framing->method,
                                                            licence->objects.items[j])));
        add_frame(framing, "every array", licence,
                  formula_for_all(logic, index->symbol, is_kept,
                                  element_is_kept(framing, elements, array, index)));
    }
    size_t kept = 0;
    for (size_t i = 0; i < licence->regions.count; i++)
        if (!licence->regions.items[i]->object)
            licence->regions.items[kept++] = licence->regions.items[i];
    licence->regions.count = kept;
    for (size_t i = 0; i < sliced.count; i++)
        term_list_add(specifications->arena, &licence->objects, sliced.items[i]);
}

static void frame_elements(const Framing *framing, Symbol *elements, const Licence *licence)
{
    Specifications *specifications = framing->specifications;
    Logic *logic = framing->logic;
    Term array = specifications->some_object->term;
    Term index = specifications->some_index->term;
    Term condition = is_protected(framing, licence, array, false);
    for (size_t i = 0; i < specifications->fields.count && !frames_all_state(framing); i++) {
        const Field *field = specifications->fields.items[i];
        if (field->type->kind == JAVA_ARRAY && field_is_private_state(field) &&
            program_elements(specifications->program, field->type->element) == elements &&
            effects_run_nest(framing->effects,
                             field->claimed_by ? field->claimed_by : field->owner))
            condition = term_and(logic, condition, is_not_held(framing, field, array));
    }
    Term same = term_implies(logic, is_outside_regions(framing, licence, array, index),
                             element_is_kept(framing, elements, array, index));
    add_frame(framing, frames_all_state(framing) ? "every array" : "Array.arrayState", licence,
              formula_for_all(logic, specifications->some_object, condition,
                              term_forall(logic, specifications->some_index, same)));
}

static bool is_framed(const Framing *framing, const Field *field, const Licence *licence)
{
    const Library *library = framing->specifications->program->library;
    if (field == library->size_walked || field == library->changes_walked)
        return false;
    if (frames_all_state(framing) && !(field->owner->is_library && field->is_static))
        return field != field->owner->hidden;
    if (field == field->owner->hidden || field->owner->is_library ||
        (field->is_jml && !framing->contract))
        return false;
    /* A helper that names the objects whose private state it changes is held to that. */
    if (field_is_private_state(field))
        return framing->method->access == ACCESS_PRIVATE && licence->is_partial;
    /* The library is not held to the default contract. */
    return framing->contract ||
           (field->type->kind == JAVA_GHOST && !framing->method->owner->is_library);
}

static void frame_write(const Framing *framing, const Write *write)
{
    Licence licence = licence_for(framing, write->symbol);
    if (!licence.is_whole)
        frame_slices(framing, write->symbol, &licence);
    if (licence.is_whole || is_covered(write, &licence))
        return;
    const Field *field = field_of(framing->specifications, write->symbol);
    if (field && is_framed(framing, field, &licence))
        frame_field(framing, field, &licence);
    else if (write->symbol->kind == SYMBOL_ELEMENTS && framing->contract)
        frame_elements(framing, write->symbol, &licence);
}

static bool rests_on_listed(const Abstract *abstract, const Contract *contract)
{
    for (size_t i = 0; contract && i < contract->modifies.count; i++)
        if (!contract->modifies.items[i].only_new &&
            symbol_listed(abstract->symbols, contract->modifies.items[i].symbol))
            return true;
    return false;
}

/* What the method does that its contract does not answer for. */
static const Effects *unlisted_effects(Specifications *specifications, Method *method)
{
    const Effects *effects = method_effects(specifications, method);
    Trust trust = method_trust(specifications, method);
    if (method->owner->is_library)
        return effects;
    Effects *allocations = NEW(specifications->arena, Effects);
    for (size_t i = 0; trust == TRUST_NO_BODY && i < effects->created.count; i++)
        effects_add_created(specifications, allocations, effects->created.items[i]);
    return allocations;
}

/* A contract that nothing checks need not know of the specvars that are defined from its state. */
static bool may_change_unseen(const Framing *framing, const Abstract *abstract,
                              const Licence *licence)
{
    Specifications *specifications = framing->specifications;
    for (size_t i = 0; i < framing->trusted.count; i++) {
        Method *target = framing->trusted.items[i];
        if (licence->is_partial && !target->owner->is_library)
            continue;
        if ((!target->owner->is_library && rests_on_listed(abstract, framing->contract)) ||
            is_disturbed(specifications,
                         value_sensitivity(specifications, abstract->field->symbol->term),
                         unlisted_effects(specifications, target)))
            return true;
    }
    return false;
}

static void frame_abstract(const Framing *framing, const Abstract *abstract)
{
    bool may_change = false;
    for (size_t i = 0; i < abstract->symbols.count && !may_change; i++)
        may_change = effects_write(framing->effects, abstract->symbols.items[i]);
    if (!may_change)
        return;
    Licence licence = licence_for(framing, abstract->field->symbol);
    if (!licence.is_whole && !may_change_unseen(framing, abstract, &licence))
        frame_field(framing, abstract->field, &licence);
}

static void frame_contract(const Framing *framing)
{
    const Contract *contract = framing->contract;
    if (contract &&
        (contract->modifies_everything || (contract->is_supplement && !contract->frames_all_state)))
        return;
    /* Where all stored state is framed, so is whatever is defined from it. */
    for (size_t i = 0;
         i < framing->specifications->public_abstracts.count && !frames_all_state(framing); i++)
        if (!framing->specifications->public_abstracts.items[i].field->is_jml)
            frame_abstract(framing, &framing->specifications->public_abstracts.items[i]);
    for (size_t i = 0; i < framing->effects->writes.count; i++)
        frame_write(framing, framing->effects->writes.items[i]);
}

void add_frames(Specifications *specifications, const Method *method, const Effects *effects,
                MethodList trusted, ClaimList *claims)
{
    Framing framing = {specifications, specifications->logic, method, NULL, effects, trusted,
                       claims};
    ContractList contracts = contracts_of(specifications, method);
    if (!contracts.count && method->body && method->kind != METHOD_INITIALISER)
        frame_contract(&framing);
    for (size_t i = 0; i < contracts.count; i++) {
        framing.contract = contracts.items[i];
        frame_contract(&framing);
    }
}
