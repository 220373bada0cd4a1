#include "ir/commands/proof_slice.h"

#include "ir/commands/wide_call.h"
#include "ir/effects/covariance.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/axioms.h"
#include "ir/rules/contract.h"
#include "ir/rules/integers.h"

/* Nothing is an instance of more than a few of the classes that an array may have been made for. */
enum { MOST_ELEMENT_CLASSES = 4 };

static bool is_insider(const Method *method, const Class *class)
{
    const Class *nest = class_nest(method->owner);
    return class_nest(class) == nest || class_is_subtype(method->owner, class) ||
           (class->claimed_by && class_nest(class->claimed_by) == nest);
}

static bool is_accessed(Specifications *specifications, Method *method, const Symbol *symbol)
{
    MethodList methods = method_extent(specifications, method)->methods;
    for (size_t i = 0; i < methods.count; i++)
        if (symbol_listed(method_footprint(specifications, methods.items[i])->accessed, symbol))
            return true;
    return false;
}

/* A mere client of a class has no use for the invariants of its representation. */
static bool is_visible(Specifications *specifications, Method *method, const Invariant *invariant)
{
    if (invariant->is_public || is_insider(method, invariant->owner))
        return true;
    SymbolList reads = invariant_reads(specifications, invariant);
    for (size_t i = 0; i < reads.count; i++) {
        const Field *field = field_of(specifications, reads.items[i]);
        if ((field && !field_is_private_state(field)) ||
            is_accessed(specifications, method, reads.items[i]))
            return true;
    }
    return false;
}

static void add_visible(ProofSlice *slice, Method *method, InvariantList steady)
{
    Specifications *specifications = slice->specifications;
    ExpressionList calls = method_extent(specifications, method)->calls;
    for (size_t i = 0; i <= calls.count; i++) {
        InvariantList invariants = i ? call_invariants(specifications, calls.items[i - 1])
                                     : method_invariants(specifications, method);
        for (size_t j = 0; j < invariants.count; j++) {
            const Invariant *invariant = invariants.items[j];
            if (!invariant_listed(slice->visible, invariant) &&
                (!invariant_listed(steady, invariant) ||
                 is_visible(specifications, method, invariant)))
                PUSH(specifications->arena, &slice->visible, invariant);
        }
    }
}

Term as_viewed(const ProofSlice *slice, Term formula)
{
    if (!slice->view.stand_ins.count)
        return formula;
    return term_substitute(slice->specifications->logic, formula, &slice->view.hiding);
}

bool invariant_is_known(const ProofSlice *slice, const Invariant *invariant)
{
    return !slice->view.stand_ins.count || invariant_listed(slice->visible, invariant);
}

static void add_formula(ProofSlice *slice, Term formula, SymbolList *symbols)
{
    slice->looks_out_of_bounds |= has_unbounded_index(slice->specifications, formula);
    term_symbols(slice->specifications->arena, as_viewed(slice, formula), symbols);
}

static void add_formulas(ProofSlice *slice, TermList formulas, SymbolList *symbols)
{
    for (size_t i = 0; i < formulas.count; i++)
        add_formula(slice, formulas.items[i], symbols);
}

/* A client's view has only the visible invariants, which are added on their own. */
static void add_claims(ProofSlice *slice, ClaimList claims, SymbolList *symbols)
{
    for (size_t i = 0; i < claims.count; i++)
        if (!slice->view.stand_ins.count ||
            claims.items[i].obligation->kind != OBLIGATION_INVARIANT)
            add_formula(slice, claims.items[i].formula, symbols);
}

static void add_code(ProofSlice *slice, const Method *method, SymbolList *symbols)
{
    Specifications *specifications = slice->specifications;
    const Footprint *footprint = method_footprint(specifications, method);
    add_formulas(slice, footprint->formulas, symbols);
    for (size_t i = 0; i < footprint->accessed.count; i++)
        symbol_list_add(specifications->arena, symbols, footprint->accessed.items[i]);
    for (size_t i = 0; i < footprint->filled.count; i++) {
        JavaTypeList types = narrower_arrays(specifications, footprint->filled.items[i]);
        for (size_t j = 0; j < types.count && j < MOST_ELEMENT_CLASSES; j++)
            if (types.items[j]->element->kind == JAVA_CLASS)
                symbol_list_add(specifications->arena, symbols,
                                types.items[j]->element->class->symbol);
    }
    for (size_t i = 0; i < footprint->calls.count; i++) {
        const Method *callee = footprint->calls.items[i]->method;
        /* A copy that is longer than its original is padded from there. */
        slice->looks_out_of_bounds |=
            callee->owner->is_library && promises_new_result(specifications, callee);
        CallContract contract = contract_for_slice(specifications, footprint->calls.items[i]);
        add_claims(slice, contract.preconditions, symbols);
        add_formulas(slice, contract.postconditions, symbols);
        add_formulas(slice, contract.frames, symbols);
        if (contract.exceptions.count)
            add_formulas(slice, contract.signals, symbols);
        Meaning meaning;
        if (checker_meaning(specifications, &slice->checkers, footprint->calls.items[i], &meaning))
            add_formulas(slice,
                         (TermList){(Term[]){meaning.value, meaning.safe, meaning.ends}, 3, 3},
                         symbols);
    }
}

/* The symbols of the code, the method's specification and the contracts of its callees. */
static SymbolList used_symbols(ProofSlice *slice, Method *method)
{
    Specifications *specifications = slice->specifications;
    Symbol *alloc = specifications->program->alloc;
    SymbolList symbols = {0};
    const Specification *specification = specification_of(specifications, method);
    add_claims(slice, specification->entry, &symbols);
    add_claims(slice, specification->normal_exit, &symbols);
    add_claims(slice, specification->exceptional_exit, &symbols);
    MethodList methods = method_extent(specifications, method)->methods;
    for (size_t i = 0; i < methods.count; i++)
        add_code(slice, methods.items[i], &symbols);
    for (size_t i = 0; i < slice->visible.count; i++)
        add_formula(slice, invariant_formula(specifications, slice->visible.items[i]), &symbols);
    if (effects_write(method_effects_from_birth(specifications, method), alloc))
        symbol_list_add(specifications->arena, &symbols, alloc);
    return symbols;
}

static SymbolList used_origins(ProofSlice *slice, Method *method)
{
    SymbolList symbols = used_symbols(slice, method);
    SymbolList origins = {0};
    for (size_t i = 0; i < symbols.count; i++)
        symbol_list_add(slice->specifications->arena, &origins, symbols.items[i]->origin);
    return origins;
}

static void add_class(ProofSlice *slice, Class *class)
{
    if (class)
        class_list_add(slice->specifications->arena, &slice->classes, class);
}

static void add_type(ProofSlice *slice, const JavaType *type)
{
    const Program *program = slice->specifications->program;
    for (; type->kind == JAVA_ARRAY; type = type->element)
        add_class(slice, program->array);
    if (type->kind == JAVA_CLASS && type->class != program->object)
        add_class(slice, type->class);
}

/* The classes that the code does not name as such, but by which objects can be told apart. */
static void add_implied_classes(ProofSlice *slice, Method *method)
{
    Specifications *specifications = slice->specifications;
    for (size_t i = 0; i < slice->symbols.count; i++) {
        const Field *field = field_of(specifications, slice->symbols.items[i]);
        if (!field || !type_is_reference(field->type))
            continue;
        if (!field->is_static)
            add_class(slice, field->owner);
        add_type(slice, field->type);
    }
    VariableList inputs = method_inputs(specifications->arena, method);
    for (size_t i = 0; i < inputs.count; i++)
        add_type(slice, inputs.items[i]->type);
    for (size_t i = 0; i < method->throws.count; i++)
        add_type(slice, &(JavaType){.kind = JAVA_CLASS, .class = method->throws.items[i]});
}

static bool has_fields_of_several_classes(const ProofSlice *slice)
{
    const Class *owner = NULL;
    for (size_t i = 0; i < slice->symbols.count; i++) {
        const Field *field = field_of(slice->specifications, slice->symbols.items[i]);
        if (!field || field->is_static || !type_is_reference(field->type))
            continue;
        if (owner && owner != field->owner)
            return true;
        owner = field->owner;
    }
    return false;
}

static bool names_alloc(Specifications *specifications, Method *method)
{
    SymbolList symbols =
        formula_symbols(specifications->arena, method_footprint(specifications, method));
    contract_symbols(specifications, method, &symbols);
    InvariantList invariants = method_invariants(specifications, method);
    for (size_t i = 0; i < invariants.count; i++)
        if (!invariants.items[i]->is_instance)
            term_symbols(specifications->arena, invariants.items[i]->clause.formula, &symbols);
    return symbol_listed(symbols, specifications->program->alloc);
}

static void list_old_versions(ProofSlice *slice, Method *method)
{
    Arena *arena = slice->specifications->arena;
    SymbolList *symbols = &slice->with_old_version;
    for (size_t i = 0; i < slice->symbols.count; i++)
        PUSH(arena, symbols, slice->symbols.items[i]);
    const Effects *effects = effects_in_slice(slice, method_effects(slice->specifications, method));
    for (size_t i = 0; i < effects->writes.count; i++)
        symbol_list_add(arena, symbols, effects->writes.items[i]->symbol);
    VariableList inputs = method_inputs(arena, method);
    for (size_t i = 0; i < inputs.count; i++)
        PUSH(arena, symbols, inputs.items[i]->symbol);
}

/* Those of the nests whose code is part of the method. */
static void add_hidden_sets(Specifications *specifications, Method *method, SymbolList *symbols)
{
    MethodList methods = method_extent(specifications, method)->methods;
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; classes.items[i]->hidden && j < methods.count; j++)
            if (class_nest(classes.items[i]) == class_nest(methods.items[j]->owner))
                symbol_list_add(specifications->arena, symbols, classes.items[i]->hidden->symbol);
}

ProofSlice proof_slice_of(Specifications *specifications, Method *method, InvariantList steady,
                          const Options *options, bool is_client_view)
{
    const Program *program = specifications->program;
    ProofSlice slice = {specifications, .has_bounded_integers = has_bounded_integers(
                                            specifications, method, options->integers)};
    slice.checkers = checkers_of(specifications, method, options->integers);
    slice.own_effects = own_effects(specifications, method);
    slice.all_writes = method_effects(specifications, method)->writes.count;
    add_visible(&slice, method, steady);
    if (is_client_view)
        slice.view = client_view_for(specifications, method, used_origins(&slice, method));
    SymbolList used = used_origins(&slice, method);
    if (options->check_hidden)
        add_hidden_sets(specifications, method, &used);
    slice.axioms = library_axioms(specifications, used);
    for (size_t i = 0; i < slice.axioms.count; i++)
        term_symbols(specifications->arena, slice.axioms.items[i], &used);
    for (size_t i = 0; i < used.count; i++) {
        Symbol *symbol = used.items[i];
        add_class(&slice, class_of(specifications, symbol));
        slice.has_length |= symbol == program->length;
        if (symbol_is_stored(symbol) && symbol->kind != SYMBOL_LOCAL)
            symbol_list_add(specifications->arena, &slice.symbols, symbol);
    }
    slice.has_length |= slice.looks_out_of_bounds;
    slice.has_alloc = symbol_listed(slice.symbols, program->alloc);
    slice.names_alloc = names_alloc(specifications, method);
    if (slice.classes.count || has_fields_of_several_classes(&slice))
        add_implied_classes(&slice, method);
    list_old_versions(&slice, method);
    return slice;
}
