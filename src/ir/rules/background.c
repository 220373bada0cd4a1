#include "ir/rules/background.h"

#include "ir/formula.h"
#include "ir/hierarchy.h"
#include "ir/rules/axioms.h"
#include "ir/rules/separation.h"

bool type_widens(const Program *program, const JavaType *from, const JavaType *to)
{
    if (to->kind == JAVA_CLASS && to->class == program->object)
        return type_is_reference(from);
    if (from->kind != to->kind || from->is_single != to->is_single)
        return from->kind == JAVA_NULL;
    if (to->kind == JAVA_ARRAY)
        return type_widens(program, from->element, to->element);
    return to->kind != JAVA_CLASS || class_is_subtype(from->class, to->class);
}

static Term in_class(const ProofSlice *slice, Term object, const Class *class)
{
    return term_member(slice->specifications->logic, object, class->symbol->term);
}

static Term is_allocated(const ProofSlice *slice, Term object)
{
    const Specifications *specifications = slice->specifications;
    return term_member(specifications->logic, object, specifications->program->alloc->term);
}

/* In terms of the slice's classes; the lesser facts follow from those about subclasses. */
static Term class_typing(const ProofSlice *slice, Term object, const Class *class)
{
    Logic *logic = slice->specifications->logic;
    if (!class->super && !class->is_interface)
        return term_true(logic);
    if (class_listed(slice->classes, class))
        return in_class(slice, object, class);
    Term typing = term_true(logic);
    for (size_t i = 0; i < slice->classes.count; i++) {
        const Class *other = slice->classes.items[i];
        Term is_other = in_class(slice, object, other);
        if (class_is_subtype(class, other))
            typing = term_and(logic, typing, is_other);
        else if (!classes_may_overlap(slice->specifications, class, other))
            typing = term_and(
                logic, typing,
                term_implies(logic, is_other, term_equal(logic, object, term_null(logic))));
    }
    return typing;
}

Term value_typing(const ProofSlice *slice, Term value, const JavaType *type)
{
    Logic *logic = slice->specifications->logic;
    if (type->kind == JAVA_CLASS || type->kind == JAVA_ARRAY) {
        const Class *class =
            type->kind == JAVA_CLASS ? type->class : slice->specifications->program->array;
        Term allocated = slice->has_alloc ? is_allocated(slice, value) : term_true(logic);
        return term_and(logic, allocated, class_typing(slice, value, class));
    }
    bool is_narrow = type->kind == JAVA_BYTE || type->kind == JAVA_SHORT || type->kind == JAVA_CHAR;
    bool is_wide = type->kind == JAVA_INT || type->kind == JAVA_LONG;
    if (!is_narrow && !(is_wide && slice->has_bounded_integers))
        return term_true(logic);
    Range range = range_of(type->kind);
    return formula_between(logic, range.least, value, range.most);
}

Term exact_typing(const ProofSlice *slice, Term object, const Class *class)
{
    Logic *logic = slice->specifications->logic;
    Term typing = term_true(logic);
    for (size_t i = 0; i < slice->classes.count; i++) {
        const Class *other = slice->classes.items[i];
        Term is_other = in_class(slice, object, other);
        if (class_is_subtype(class, other))
            typing = term_and(logic, typing, is_other);
        else if (!may_be_instance(slice->specifications->program, class, other))
            typing = term_and(logic, typing, term_not(logic, is_other));
    }
    return typing;
}

typedef struct {
    const ProofSlice *slice;
    Logic *logic;
    Term object; /* the bound variable */
    TermList facts;
} Background;

static void add(Background *background, Term fact)
{
    if (fact->kind != TERM_TRUE)
        term_conjuncts(background->slice->specifications->arena, fact, &background->facts);
}

static void add_for_all(Background *background, Term fact)
{
    TermList conjuncts = {0};
    term_conjuncts(background->slice->specifications->arena, fact, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++)
        add(background,
            term_forall(background->logic, background->object->symbol, conjuncts.items[i]));
}

static void add_field(Background *background, const Field *field)
{
    const ProofSlice *slice = background->slice;
    Logic *logic = background->logic;
    Term null = term_null(logic);
    Term object = background->object;
    if (field == field->owner->hidden && slice->has_alloc && field->is_static &&
        !is_assigned_by_hand(slice->specifications, field)) {
        Term is_hidden = term_member(logic, object, field->symbol->term);
        add_for_all(background, term_implies(logic, is_hidden, is_allocated(slice, object)));
    }
    if (field->is_static) {
        add(background, value_typing(slice, field->symbol->term, field->type));
        return;
    }
    Term value = term_apply(logic, field->symbol->term, object);
    if (type_is_reference(field->type)) {
        add(background, term_equal(logic, term_apply(logic, field->symbol->term, null), null));
        Term is_set = formula_not_null(logic, value);
        if (slice->has_alloc)
            add_for_all(background, term_implies(logic, is_set, is_allocated(slice, object)));
        if (slice->classes.count)
            add_for_all(background,
                        term_implies(logic, is_set, class_typing(slice, object, field->owner)));
    }
    add_for_all(background, value_typing(slice, value, field->type));
}

static void add_out_of_bounds(Background *background, Symbol *elements)
{
    const Specifications *specifications = background->slice->specifications;
    Logic *logic = background->logic;
    Term index = specifications->some_index->term;
    Term length = term_apply(logic, specifications->program->length->term, background->object);
    Term is_outside = term_or(logic, term_binary(logic, TERM_LESS, index, term_number(logic, 0)),
                              term_binary(logic, TERM_LESS_EQUAL, length, index));
    Term element = formula_element(logic, elements->term, background->object, index);
    add_for_all(background,
                formula_for_all(logic, index->symbol, is_outside,
                                term_equal(logic, element, formula_default(logic, element->type))));
}

static void add_arrays(Background *background)
{
    const ProofSlice *slice = background->slice;
    const Program *program = slice->specifications->program;
    Logic *logic = background->logic;
    if (slice->has_length) {
        Term zero = term_number(logic, 0);
        Term length = term_apply(logic, program->length->term, background->object);
        add(background,
            term_equal(logic, term_apply(logic, program->length->term, term_null(logic)), zero));
        add_for_all(background, slice->has_bounded_integers
                                    ? formula_between(logic, 0, length, INT32_MAX)
                                    : term_binary(logic, TERM_LESS_EQUAL, zero, length));
    }
    for (size_t i = 0; slice->looks_out_of_bounds && i < slice->symbols.count; i++)
        if (slice->symbols.items[i]->kind == SYMBOL_ELEMENTS)
            add_out_of_bounds(background, slice->symbols.items[i]);
    if (slice->has_alloc && symbol_listed(slice->symbols, program->object_elements)) {
        Symbol *index = slice->specifications->some_index;
        Term element =
            formula_element(logic, program->object_elements->term, background->object, index->term);
        add_for_all(background, term_forall(logic, index, is_allocated(slice, element)));
    }
}

static Term class_relation(const Background *background, const Class *left, const Class *right)
{
    const ProofSlice *slice = background->slice;
    Logic *logic = background->logic;
    Term in_left = in_class(slice, background->object, left);
    Term in_right = in_class(slice, background->object, right);
    if (class_is_subtype(left, right))
        return term_implies(logic, in_left, in_right);
    if (class_is_subtype(right, left))
        return term_implies(logic, in_right, in_left);
    if (classes_may_overlap(slice->specifications, left, right))
        return term_true(logic);
    return term_implies(logic, term_and(logic, in_left, in_right),
                        term_equal(logic, background->object, term_null(logic)));
}

static void add_classes(Background *background)
{
    const ProofSlice *slice = background->slice;
    ClassList classes = slice->classes;
    for (size_t i = 0; i < classes.count; i++) {
        add(background, in_class(slice, term_null(background->logic), classes.items[i]));
        if (classes.items[i] == slice->specifications->program->object)
            add_for_all(background, in_class(slice, background->object, classes.items[i]));
        for (size_t j = 0; j < i; j++)
            add_for_all(background, class_relation(background, classes.items[j], classes.items[i]));
    }
}

TermList state_background(const ProofSlice *slice, VariableList variables)
{
    const Specifications *specifications = slice->specifications;
    Background background = {slice, specifications->logic, specifications->some_object->term, {0}};
    if (slice->has_alloc)
        add(&background, is_allocated(slice, term_null(background.logic)));
    for (size_t i = 0; i < slice->symbols.count; i++) {
        const Field *field = field_of(specifications, slice->symbols.items[i]);
        if (field)
            add_field(&background, field);
    }
    add_arrays(&background);
    add_classes(&background);
    for (size_t i = 0; i < slice->axioms.count; i++)
        add(&background, slice->axioms.items[i]);
    add(&background, arrays_differ_by_type(slice->specifications, slice->symbols, variables));
    for (size_t i = 0; i < variables.count; i++)
        add(&background,
            value_typing(slice, variables.items[i]->symbol->term, variables.items[i]->type));
    return background.facts;
}

TermList room_to_allocate(const ProofSlice *slice)
{
    const Specifications *specifications = slice->specifications;
    Logic *logic = specifications->logic;
    Background background = {slice, logic, specifications->some_object->term, {0}};
    Term is_free = term_not(logic, is_allocated(slice, background.object));
    for (size_t i = 0; i < slice->classes.count; i++) {
        Term is_instance = in_class(slice, background.object, slice->classes.items[i]);
        add(&background,
            term_exists(logic, specifications->some_object, term_and(logic, is_instance, is_free)));
    }
    if (!slice->classes.count)
        add(&background, term_exists(logic, specifications->some_object, is_free));
    return background.facts;
}
