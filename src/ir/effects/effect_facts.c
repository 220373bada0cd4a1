#include "ir/effects/effect_facts.h"

#include "ir/effects/escape.h"
#include "ir/formula.h"

bool write_is_pointwise(const Write *write)
{
    return write->symbol->kind == SYMBOL_FIELD && !write->anywhere && !write->at_new;
}

static Term before(const Change *change, Symbol *symbol)
{
    return change->before(change->context, symbol);
}

static Term existed(const Change *change, Term object)
{
    const Specifications *specifications = change->slice->specifications;
    return term_member(specifications->logic, object,
                       before(change, specifications->program->alloc));
}

static void add_growth(const Change *change, TermList *facts)
{
    const Specifications *specifications = change->slice->specifications;
    Logic *logic = specifications->logic;
    Symbol *variable = specifications->some_object;
    Term exists = term_member(logic, variable->term, specifications->program->alloc->term);
    Term was_there = existed(change, variable->term);
    PUSH(specifications->arena, facts, formula_for_all(logic, variable, was_there, exists));
    ClassList classes = change->slice->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        bool is_closed = !class->is_library || class == specifications->program->array;
        if (!is_closed || effects_create(change->effects, class))
            continue;
        Term is_instance = term_member(logic, variable->term, class->symbol->term);
        PUSH(specifications->arena, facts,
             formula_for_all(logic, variable, term_and(logic, exists, is_instance), was_there));
    }
}

/* That the symbol is as it was at the bound object. */
static Term is_same(const Change *change, Symbol *symbol)
{
    const Specifications *specifications = change->slice->specifications;
    Logic *logic = specifications->logic;
    Term object = specifications->some_object->term;
    Term earlier = before(change, symbol);
    if (symbol->kind == SYMBOL_STATIC)
        return term_equal(logic, term_member(logic, object, symbol->term),
                          term_member(logic, object, earlier));
    if (symbol->kind == SYMBOL_FIELD)
        return term_equal(logic, term_apply(logic, symbol->term, object),
                          term_apply(logic, earlier, object));
    Symbol *index = specifications->some_index;
    return term_forall(logic, index,
                       term_equal(logic, formula_element(logic, symbol->term, object, index->term),
                                  formula_element(logic, earlier, object, index->term)));
}

static Term same_elsewhere(const Change *change, const Write *write)
{
    const Specifications *specifications = change->slice->specifications;
    Logic *logic = specifications->logic;
    Term object = specifications->some_object->term;
    Term is_elsewhere = write->at_new ? existed(change, object) : term_true(logic);
    for (size_t i = 0; i < write->places.count; i++)
        is_elsewhere =
            term_and(logic, is_elsewhere, term_differ(logic, object, write->places.items[i]));
    return formula_for_all(logic, specifications->some_object, is_elsewhere,
                           is_same(change, write->symbol));
}

/* That a field holds what it held, or else no array that existed before. */
static Term same_or_new(const Change *change, const Field *field)
{
    const Specifications *specifications = change->slice->specifications;
    Logic *logic = specifications->logic;
    Term now = field->symbol->term;
    Term earlier = before(change, field->symbol);
    if (!field->is_static) {
        now = term_apply(logic, now, specifications->some_object->term);
        earlier = term_apply(logic, earlier, specifications->some_object->term);
    }
    Term is_old = formula_not_null(logic, now);
    if (change->slice->has_alloc)
        is_old = term_and(logic, is_old, existed(change, now));
    Term fact = term_implies(logic, is_old, term_equal(logic, now, earlier));
    return field->is_static ? fact : term_forall(logic, specifications->some_object, fact);
}

/* The arrays that are confined to a nest whose code does not run stay as they are. */
static void add_out_of_reach(const Change *change, Symbol *elements, TermList *facts)
{
    Specifications *specifications = change->slice->specifications;
    Logic *logic = specifications->logic;
    SymbolList symbols = change->slice->symbols;
    for (size_t i = 0; i < symbols.count; i++) {
        const Field *field = field_of(specifications, symbols.items[i]);
        if (!field || !is_out_of_reach(specifications, field, change->effects) ||
            program_elements(specifications->program, field->type->element) != elements)
            continue;
        Symbol *holder = specifications->some_holder;
        Term array = field->is_static ? field->symbol->term
                                      : term_apply(logic, field->symbol->term, holder->term);
        Term same = term_substitute_one(logic, is_same(change, elements),
                                        specifications->some_object, array);
        PUSH(specifications->arena, facts,
             field->is_static ? same : term_forall(logic, holder, same));
    }
}

static void add_write(const Change *change, const Write *write, TermList *facts)
{
    const Specifications *specifications = change->slice->specifications;
    Logic *logic = specifications->logic;
    Symbol *symbol = write->symbol;
    if (!write->anywhere && !(change->has_updates && write_is_pointwise(write)))
        PUSH(specifications->arena, facts, same_elsewhere(change, write));
    if (symbol->kind == SYMBOL_ELEMENTS && write->anywhere)
        add_out_of_reach(change, symbol, facts);
    /* A frame exempts the array in a variable or field, even if that is null. */
    if (symbol->kind == SYMBOL_ELEMENTS && change->has_updates &&
        (write->anywhere || write->places.count))
        PUSH(specifications->arena, facts,
             term_substitute_one(logic, is_same(change, symbol), specifications->some_object,
                                 term_null(logic)));
    const Field *field = field_of(specifications, symbol);
    if (!field || field->type->kind == JAVA_GHOST)
        return;
    if (field->type->kind == JAVA_ARRAY && !write->stores_old)
        PUSH(specifications->arena, facts, same_or_new(change, field));
    if (!field->is_static && !type_is_reference(field->type))
        PUSH(specifications->arena, facts,
             term_equal(logic, term_apply(logic, symbol->term, term_null(logic)),
                        term_apply(logic, before(change, symbol), term_null(logic))));
}

TermList effect_facts(const Change *change)
{
    const ProofSlice *slice = change->slice;
    TermList facts = {0};
    for (size_t i = 0; i < change->effects->writes.count; i++) {
        const Write *write = change->effects->writes.items[i];
        if (!symbol_listed(slice->symbols, write->symbol))
            continue;
        if (write->symbol == slice->specifications->program->alloc)
            add_growth(change, &facts);
        else
            add_write(change, write, &facts);
    }
    return facts;
}
