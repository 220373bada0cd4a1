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

static Term in_class(const ProofSlice *vocabulary, Term object, const Class *class)
{
    return term_member(vocabulary->specifications->logic, object, class->symbol->term);
}

static Term is_allocated(const ProofSlice *vocabulary, Term object)
{
    const Specifications *specifications = vocabulary->specifications;
    return term_member(specifications->logic, object, specifications->program->alloc->term);
}

/* In terms of the vocabulary's classes; the lesser facts follow from those about subclasses. */
static Term class_typing(const ProofSlice *vocabulary, Term object, const Class *class)
{
    Logic *logic = vocabulary->specifications->logic;
    if (!class->super && !class->is_interface)
        return term_true(logic);
    if (class_listed(vocabulary->classes, class))
        return in_class(vocabulary, object, class);
    Term typing = term_true(logic);
    for (size_t i = 0; i < vocabulary->classes.count; i++) {
        const Class *other = vocabulary->classes.items[i];
        Term is_other = in_class(vocabulary, object, other);
        if (class_is_subtype(class, other))
            typing = term_and(logic, typing, is_other);
        else if (!classes_may_overlap(vocabulary->specifications, class, other))
            typing = term_and(
                logic, typing,
                term_implies(logic, is_other, term_equal(logic, object, term_null(logic))));
    }
    return typing;
}

Term value_typing(const ProofSlice *vocabulary, Term value, const JavaType *type)
{
    Logic *logic = vocabulary->specifications->logic;
    if (type->kind == JAVA_CLASS || type->kind == JAVA_ARRAY) {
        const Class *class =
            type->kind == JAVA_CLASS ? type->class : vocabulary->specifications->program->array;
        Term allocated = vocabulary->has_alloc ? is_allocated(vocabulary, value) : term_true(logic);
        return term_and(logic, allocated, class_typing(vocabulary, value, class));
    }
    bool is_narrow = type->kind == JAVA_BYTE || type->kind == JAVA_SHORT || type->kind == JAVA_CHAR;
    bool is_wide = type->kind == JAVA_INT || type->kind == JAVA_LONG;
    if (!is_narrow && !(is_wide && vocabulary->has_bounded_integers))
        return term_true(logic);
    Range range = range_of(type->kind);
    return formula_between(logic, range.least, value, range.most);
}

Term exact_typing(const ProofSlice *vocabulary, Term object, const Class *class)
{
    Logic *logic = vocabulary->specifications->logic;
    Term typing = term_true(logic);
    for (size_t i = 0; i < vocabulary->classes.count; i++) {
        const Class *other = vocabulary->classes.items[i];
        Term is_other = in_class(vocabulary, object, other);
        if (class_is_subtype(class, other))
            typing = term_and(logic, typing, is_other);
        else if (!may_be_instance(vocabulary->specifications->program, class, other))
            typing = term_and(logic, typing, term_not(logic, is_other));
    }
    return typing;
}

typedef struct {
    const ProofSlice *vocabulary;
    Logic *logic;
    Term object; /* the bound variable */
    TermList facts;
} Background;

static void add(Background *background, Term fact)
{
    if (fact->kind != TERM_TRUE)
        term_conjuncts(background->vocabulary->specifications->arena, fact, &background->facts);
}

static void add_for_all(Background *background, Term fact)
{
    TermList conjuncts = {0};
    term_conjuncts(background->vocabulary->specifications->arena, fact, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++)
        add(background,
            term_forall(background->logic, background->object->symbol, conjuncts.items[i]));
}

static void add_field(Background *background, const Field *field)
{
    const ProofSlice *vocabulary = background->vocabulary;
    Logic *logic = background->logic;
    Term null = term_null(logic);
    Term object = background->object;
    if (field == field->owner->hidden && vocabulary->has_alloc && field->is_static &&
        !is_assigned_by_hand(vocabulary->specifications, field)) {
        Term is_hidden = term_member(logic, object, field->symbol->term);
        add_for_all(background, term_implies(logic, is_hidden, is_allocated(vocabulary, object)));
    }
    if (field->is_static) {
        add(background, value_typing(vocabulary, field->symbol->term, field->type));
        return;
    }
    Term value = term_apply(logic, field->symbol->term, object);
    if (type_is_reference(field->type)) {
        add(background, term_equal(logic, term_apply(logic, field->symbol->term, null), null));
        Term is_set = formula_not_null(logic, value);
        if (vocabulary->has_alloc)
            add_for_all(background, term_implies(logic, is_set, is_allocated(vocabulary, object)));
        if (vocabulary->classes.count)
            add_for_all(background, term_implies(logic, is_set,
                                                 class_typing(vocabulary, object, field->owner)));
    }
    add_for_all(background, value_typing(vocabulary, value, field->type));
}

static void add_out_of_bounds(Background *background, Symbol *elements)
{
    const Specifications *specifications = background->vocabulary->specifications;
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
    const ProofSlice *vocabulary = background->vocabulary;
    const Program *program = vocabulary->specifications->program;
    Logic *logic = background->logic;
    if (vocabulary->has_length) {
        Term zero = term_number(logic, 0);
        Term length = term_apply(logic, program->length->term, background->object);
        add(background,
            term_equal(logic, term_apply(logic, program->length->term, term_null(logic)), zero));
        add_for_all(background, vocabulary->has_bounded_integers
                                    ? formula_between(logic, 0, length, INT32_MAX)
                                    : term_binary(logic, TERM_LESS_EQUAL, zero, length));
    }
    for (size_t i = 0; vocabulary->looks_out_of_bounds && i < vocabulary->symbols.count; i++)
        if (vocabulary->symbols.items[i]->kind == SYMBOL_ELEMENTS)
            add_out_of_bounds(background, vocabulary->symbols.items[i]);
    if (vocabulary->has_alloc && symbol_listed(vocabulary->symbols, program->object_elements)) {
        Symbol *index = vocabulary->specifications->some_index;
        Term element =
            formula_element(logic, program->object_elements->term, background->object, index->term);
        add_for_all(background, term_forall(logic, index, is_allocated(vocabulary, element)));
    }
}

static Term class_relation(const Background *background, const Class *left, const Class *right)
{
    const ProofSlice *vocabulary = background->vocabulary;
    Logic *logic = background->logic;
    Term in_left = in_class(vocabulary, background->object, left);
    Term in_right = in_class(vocabulary, background->object, right);
    if (class_is_subtype(left, right))
        return term_implies(logic, in_left, in_right);
    if (class_is_subtype(right, left))
        return term_implies(logic, in_right, in_left);
    if (classes_may_overlap(vocabulary->specifications, left, right))
        return term_true(logic);
    return term_implies(logic, term_and(logic, in_left, in_right),
                        term_equal(logic, background->object, term_null(logic)));
}

static void add_classes(Background *background)
{
    const ProofSlice *vocabulary = background->vocabulary;
    ClassList classes = vocabulary->classes;
    for (size_t i = 0; i < classes.count; i++) {
        add(background, in_class(vocabulary, term_null(background->logic), classes.items[i]));
        if (classes.items[i] == vocabulary->specifications->program->object)
            add_for_all(background, in_class(vocabulary, background->object, classes.items[i]));
        for (size_t j = 0; j < i; j++)
            add_for_all(background, class_relation(background, classes.items[j], classes.items[i]));
    }
}

TermList state_background(const ProofSlice *vocabulary, VariableList variables)
{
    const Specifications *specifications = vocabulary->specifications;
    Background background = {
        vocabulary, specifications->logic, specifications->some_object->term, {0}};
    if (vocabulary->has_alloc)
        add(&background, is_allocated(vocabulary, term_null(background.logic)));
    for (size_t i = 0; i < vocabulary->symbols.count; i++) {
        const Field *field = field_of(specifications, vocabulary->symbols.items[i]);
        if (field)
            add_field(&background, field);
    }
    add_arrays(&background);
    add_classes(&background);
    for (size_t i = 0; i < vocabulary->axioms.count; i++)
        add(&background, vocabulary->axioms.items[i]);
    add(&background,
        arrays_differ_by_type(vocabulary->specifications, vocabulary->symbols, variables));
    for (size_t i = 0; i < variables.count; i++)
        add(&background,
            value_typing(vocabulary, variables.items[i]->symbol->term, variables.items[i]->type));
    return background.facts;
}

TermList room_to_allocate(const ProofSlice *vocabulary)
{
    const Specifications *specifications = vocabulary->specifications;
    Logic *logic = specifications->logic;
    Background background = {vocabulary, logic, specifications->some_object->term, {0}};
    Term is_free = term_not(logic, is_allocated(vocabulary, background.object));
    for (size_t i = 0; i < vocabulary->classes.count; i++) {
        Term is_instance = in_class(vocabulary, background.object, vocabulary->classes.items[i]);
        add(&background,
            term_exists(logic, specifications->some_object, term_and(logic, is_instance, is_free)));
    }
    if (!vocabulary->classes.count)
        add(&background, term_exists(logic, specifications->some_object, is_free));
    return background.facts;
}
