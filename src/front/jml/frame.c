/* The locations of an assignable clause, as items of a modifies clause. */
#include "front/jml/contract.h"
#include "front/jml/locset.h"
#include "front/jml/observer.h"
#include "logic/context.h"
#include "logic/linear.h"
#include "program/library.h"

typedef struct {
    const Reading *reading;
    Jml *jml;
    Logic *logic;
    Contract *contract;
    Span span;
    Substitution self;   /* within a data group */
    FieldList enclosing; /* the groups that are being spelt out */
} Locations;

/* The logic gives 0 for a division by zero and for a call that does not end. Such a location could
 * be any, so that no write is known to be allowed by it. */
static Term value_of(const Locations *locations, Expression *expression, Type type)
{
    static const TermKind partial[] = {TERM_DIV, TERM_MOD, TERM_RECURSION};
    Logic *logic = locations->logic;
    JmlFormula formula = {expression, .span = expression->span};
    Meaning meaning = formula_meaning(locations->reading, formula, type);
    Term value = meaning.value;
    for (size_t i = 0; i < COUNT_OF(partial) && value == meaning.value; i++)
        if (term_has_kind(locations->jml->arena, value, partial[i]))
            value = term_if(logic, meaning_defined(logic, meaning), value,
                            symbol_new(logic, SYMBOL_CONSTANT, "undefined", type)->term);
    return term_substitute(logic, value, &locations->self);
}

static void add_item(const Locations *locations, Symbol *symbol, Term object, Term region)
{
    PUSH(locations->jml->arena, &locations->contract->modifies,
         (Modifies){symbol, object, .region = region, .span = locations->span});
}

static Term region_of(Logic *logic, Symbol *object, Symbol *index, Term is_within)
{
    return term_bind(logic, TERM_LAMBDA, object, term_bind(logic, TERM_LAMBDA, index, is_within));
}

static void add_formula(Locations locations, JmlFormula formula);

static void add_group(Locations locations, Field *field, Term object)
{
    Jml *jml = locations.jml;
    object = field->is_static ? NULL : object;
    const JmlClauseList *members = table_get(&jml->groups, field);
    for (size_t i = 0; i < locations.enclosing.count; i++)
        if (locations.enclosing.items[i] == field)
            return;
    locations.enclosing.capacity = locations.enclosing.count;
    PUSH(jml->arena, &locations.enclosing, field);
    for (size_t i = 0; members && i < members->count; i++) {
        const JmlClause *member = members->items[i];
        locations.self = (Substitution){0};
        if (object)
            substitution_set(jml->arena, &locations.self, member->classes.items[0]->self, object);
        add_formula(locations, member->formulas.items[0]);
    }
}

static void add_field(Locations locations, Field *field, Term object)
{
    if (!field->constant)
        add_item(&locations, field->symbol, field->is_static ? NULL : object, NULL);
    add_group(locations, field, object);
}

static void add_elements(const Locations *locations, Term array, Term region)
{
    const Program *program = locations->jml->program;
    Symbol *elements[] = {program->object_elements, program->int_elements, program->bool_elements};
    for (size_t i = 0; i < COUNT_OF(elements); i++)
        add_item(locations, elements[i], array, region);
}

/* Any field and any element may be in it. */
static void add_locset(const Locations *locations, Expression *expression)
{
    Jml *jml = locations->jml;
    Logic *logic = locations->logic;
    const Program *program = jml->program;
    Term set = value_of(locations, expression, java_logic_type(logic, expression->type));
    Symbol *object = symbol_new(logic, SYMBOL_BOUND, "o", type_object(logic));
    Symbol *index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
    note_whole_object(jml, locations->contract, program->object);
    for (size_t i = 0; i < program->classes.count; i++)
        for (size_t j = 0; j < program->classes.items[i]->fields.count; j++) {
            const Field *field = program->classes.items[i]->fields.items[j];
            if (field_has_locations(field) && !field->is_final && !field->symbol->definition)
                add_item(locations, field->symbol, NULL,
                         region_of(logic, object, index,
                                   locset_has_field(jml, set, object->term, field)));
        }
    add_elements(
        locations, NULL,
        region_of(logic, object, index, locset_has_element(jml, set, object->term, index->term)));
}

/* The object may be of a subclass, and an Object may be an array. */
static void add_all_fields(Locations locations, const Class *type, Term object)
{
    note_whole_object(locations.jml, locations.contract, type);
    ClassList classes = locations.jml->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        if (object ? !may_have_fields_of(classes, type, class) : !class_is_subtype(type, class))
            continue;
        for (size_t j = 0; j < class->fields.count; j++) {
            Field *field = class->fields.items[j];
            if (field->is_static == !object && !field->is_final)
                add_field(locations, field, object);
        }
    }
    if (object && class_has_arrays(type))
        add_elements(&locations, object, NULL);
}

static bool is_slice(const Expression *expression)
{
    return expression->specified && expression->specified->form == FORM_SLICE;
}

static bool is_single(const Expression *slice)
{
    return slice->operands.count == 3 &&
           span_equal(slice->operands.items[1]->span, slice->operands.items[2]->span);
}

static Term slice_has(const Locations *locations, const Expression *slice, Term index)
{
    Logic *logic = locations->logic;
    Term within = term_true(logic);
    for (size_t i = 1; i < slice->operands.count; i++) {
        Term end = value_of(locations, slice->operands.items[i], index->type);
        if (is_single(slice))
            return term_equal(logic, index, end);
        within =
            term_and(logic, within,
                     i == 1 ? term_at_most(logic, end, index) : term_at_most(logic, index, end));
    }
    return within;
}

/* The one array that the expression stands for; NULL if it stands for several. */
static Term single_array(const Locations *locations, Expression *arrays)
{
    Logic *logic = locations->logic;
    if (!is_slice(arrays))
        return value_of(locations, arrays, type_object(logic));
    Term outer = is_single(arrays) ? single_array(locations, arrays->operands.items[0]) : NULL;
    if (!outer)
        return NULL;
    Term index = value_of(locations, arrays->operands.items[1], type_int(logic));
    return term_make(logic, TERM_APPLY,
                     (Term[]){locations->jml->program->object_elements->term, outer, index}, 3);
}

/* That `array` is one of those. */
static Term is_among(const Locations *locations, Expression *arrays, Term array)
{
    Logic *logic = locations->logic;
    const Program *program = locations->jml->program;
    Term single = single_array(locations, arrays);
    if (single)
        return term_equal(logic, array, single);
    Symbol *index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
    Symbol *row = symbol_new(logic, SYMBOL_BOUND, "row", type_object(logic));
    Term only = single_array(locations, arrays->operands.items[0]);
    Term outer = only ? only : row->term;
    Term element = term_make(logic, TERM_APPLY,
                             (Term[]){program->object_elements->term, outer, index->term}, 3);
    Term exists =
        term_and(logic, term_at_most(logic, term_number(logic, 0), index->term),
                 term_less(logic, index->term, term_apply(logic, program->length->term, outer)));
    Term found = term_and(logic, term_and(logic, exists, slice_has(locations, arrays, index->term)),
                          term_equal(logic, element, array));
    found = term_exists(logic, index, found);
    return only ? found
                : term_exists(logic, row,
                              term_and(logic, is_among(locations, arrays->operands.items[0], outer),
                                       found));
}

static void add_slice(const Locations *locations, const Expression *slice)
{
    Logic *logic = locations->logic;
    Symbol *array = symbol_new(logic, SYMBOL_BOUND, "array", type_object(logic));
    Symbol *index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
    Term object = single_array(locations, slice->operands.items[0]);
    Term region = slice_has(locations, slice, index->term);
    if (!object)
        region =
            term_and(logic, is_among(locations, slice->operands.items[0], array->term), region);
    add_item(locations, program_elements(locations->jml->program, slice->type), object,
             object && region->kind == TERM_TRUE ? NULL : region_of(logic, array, index, region));
}

static void add_formula(Locations locations, JmlFormula formula)
{
    Logic *logic = locations.logic;
    const Program *program = locations.jml->program;
    if (formula.unsupported) {
        add_item(&locations, program->object_elements,
                 formula_meaning(locations.reading, formula, type_object(logic)).value, NULL);
        return;
    }
    const Expression *place = formula.expression;
    if (is_slice(place)) {
        add_slice(&locations, place);
        return;
    }
    /* A field in a data group is a location, whatever its type. */
    bool is_set = place->type->is_locset && !(locations.enclosing.count && place->field);
    if (is_set)
        add_locset(&locations, formula.expression);
    if (is_set && !place->field)
        return;
    Term object = place->operands.count
                      ? value_of(&locations, place->operands.items[0], type_object(logic))
                      : NULL;
    if (object && object->loose_count) /* a field of any instance, in a static group */
        object = NULL;
    if (is_set)
        add_group(locations, place->field, object);
    else if (place->field)
        add_field(locations, place->field, object);
    else if (place->specified && place->specified->form == FORM_EVERYTHING)
        locations.contract->modifies_everything = true;
    else if (place->specified && place->tested && place->tested->kind == JAVA_ARRAY)
        add_item(&locations, program_elements(program, place->tested->element), object, NULL);
    else if (place->specified && place->tested && place->tested->class)
        add_all_fields(locations, place->tested->class, object);
}

void add_locations(const Reading *reading, JmlFormula locations, Contract *contract)
{
    add_formula(
        (Locations){reading, reading->jml, reading->jml->logic, contract, .span = locations.span},
        locations);
}
