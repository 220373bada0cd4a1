#include "front/jml/locset.h"

#include "logic/linear.h"
#include "program/library.h"

typedef struct {
    const Reading *reading;
    Jml *jml;
    Logic *logic;
    Term object; /* the two parts of some location */
    Term number;
    Meaning whole;
} Membership;

bool field_has_locations(const Field *field)
{
    return !field->constant && !field->symbol->is_rigid && field != field->owner->hidden;
}

static Term number_of(Jml *jml, const Field *field)
{
    Term number = table_get(&jml->field_numbers, field);
    if (!number) {
        number = term_number(jml->logic, -1 - (int64_t)jml->field_numbers.count);
        table_put(jml->arena, &jml->field_numbers, field, number);
    }
    return number;
}

static Term has(Logic *logic, Term set, Term object, Term number)
{
    return term_member(logic, term_binary(logic, TERM_PAIR, object, number), set);
}

Term locset_is_allocated(Jml *jml, Term set)
{
    Logic *logic = jml->logic;
    Symbol *object = symbol_new(logic, SYMBOL_BOUND, "o", type_object(logic));
    Symbol *number = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
    Term exists = term_implies(logic, has(logic, set, object->term, number->term),
                               term_member(logic, object->term, jml->program->alloc->term));
    return term_forall(logic, object, term_forall(logic, number, exists));
}

Term locset_has_field(Jml *jml, Term set, Term object, const Field *field)
{
    return has(jml->logic, set, field->is_static ? term_null(jml->logic) : object,
               number_of(jml, field));
}

Term locset_has_element(Jml *jml, Term set, Term array, Term index)
{
    return term_and(jml->logic, term_at_most(jml->logic, term_number(jml->logic, 0), index),
                    has(jml->logic, set, array, index));
}

/* NULL if it has no meaning. */
static Term operand_value(Membership *membership, const Expression *operand)
{
    Meaning meaning = expression_meaning(membership->reading, operand);
    meaning_require(membership->logic, &membership->whole, term_true(membership->logic), meaning);
    return membership->whole.unsupported ? NULL : meaning.value;
}

static Term is_element_of(const Membership *membership, Term array)
{
    Logic *logic = membership->logic;
    Term length = term_apply(logic, membership->jml->program->length->term, array);
    return term_and(logic, term_at_most(logic, term_number(logic, 0), membership->number),
                    term_less(logic, membership->number, length));
}

bool may_have_fields_of(ClassList classes, const Class *type, const Class *other)
{
    bool may = class_is_subtype(type, other) || class_is_subtype(other, type);
    bool are_mixed = other->fields.count && (type->is_interface || other->is_interface);
    for (size_t i = 0; !may && are_mixed && i < classes.count; i++)
        may = class_is_subtype(classes.items[i], type) && class_is_subtype(classes.items[i], other);
    return may;
}

/* The object may be of a subclass, and an Object may be an array. */
static Term is_part_of(const Membership *membership, Term object, const JavaType *type)
{
    Logic *logic = membership->logic;
    const Class *own = type->kind == JAVA_CLASS ? type->class : NULL;
    ClassList classes = membership->jml->program->classes;
    Term is_part =
        own && !class_has_arrays(own) ? term_false(logic) : is_element_of(membership, object);
    for (size_t i = 0; own && i < classes.count; i++) {
        const Class *class = classes.items[i];
        bool is_sure = class_is_subtype(own, class);
        if (!may_have_fields_of(classes, own, class))
            continue;
        Term has_them =
            is_sure ? term_true(logic) : term_member(logic, object, class->symbol->term);
        for (size_t j = 0; j < class->fields.count; j++) {
            const Field *field = class->fields.items[j];
            if (!field->is_static && field_has_locations(field))
                is_part = term_or(logic, is_part,
                                  term_and(logic, has_them,
                                           term_equal(logic, membership->number,
                                                      number_of(membership->jml, field))));
        }
    }
    return is_part;
}

static Term is_in_slice(Membership *membership, const Expression *slice, Term array)
{
    Logic *logic = membership->logic;
    Term is_within = is_element_of(membership, array);
    for (size_t i = 1; i < slice->operands.count; i++) {
        Term end = operand_value(membership, slice->operands.items[i]);
        if (!end)
            return NULL;
        is_within = term_and(logic, is_within,
                             i == 1 ? term_at_most(logic, end, membership->number)
                                    : term_at_most(logic, membership->number, end));
    }
    return is_within;
}

/* As in an assignable clause, null has no locations. NULL if it has no meaning. */
static Term is_at(Membership *membership, const Expression *place)
{
    Logic *logic = membership->logic;
    const Field *field = place->field;
    if (field && (!field_has_locations(field) || table_get(&membership->jml->groups, field) ||
                  field->symbol->definition ||
                  jml_variable_notes(membership->jml, field->span)->flags & JML_MODEL)) {
        membership->whole = meaningless("a model field, a data group or a constant in a \\locset");
        return NULL;
    }
    Term is_that_field =
        field ? term_equal(logic, membership->number, number_of(membership->jml, field)) : NULL;
    if (field && field->is_static)
        return term_and(logic, term_equal(logic, membership->object, term_null(logic)),
                        is_that_field);
    Term owner = operand_value(membership, place->operands.items[0]);
    Term is_part = !owner || field ? is_that_field
                   : place->specified->form == FORM_SLICE
                       ? is_in_slice(membership, place, owner)
                       : is_part_of(membership, owner, place->tested);
    if (!owner || !is_part)
        return NULL;
    return term_and(logic,
                    term_and(logic, term_equal(logic, membership->object, owner),
                             term_differ(logic, owner, term_null(logic))),
                    is_part);
}

static Term is_new(const Membership *membership)
{
    Logic *logic = membership->logic;
    Term before = symbol_old(logic, membership->jml->program->alloc)->term;
    return term_not(logic, term_member(logic, membership->object, before));
}

/* What the word says of one location, given whether that is in each operand. */
static Term pointwise(Membership *membership, const LocsetWord *word, TermList is_in)
{
    Logic *logic = membership->logic;
    switch (word->kind) {
    case LOCSET_INTERSECT:
        return term_all(logic, is_in);
    case LOCSET_MINUS:
        return term_and(logic, is_in.items[0], term_not(logic, is_in.items[1]));
    case LOCSET_SUBSET:
        return term_implies(logic, is_in.items[0], is_in.items[1]);
    case LOCSET_DISJOINT:
        return term_not(logic, term_all(logic, is_in));
    case LOCSET_FRESH:
        return term_implies(logic, is_in.items[0], is_new(membership));
    case LOCSET_GAINS_FRESH: {
        Meaning *whole = &membership->whole;
        whole->safe = term_and(logic, whole->safe, reading_old(membership->reading, whole->safe));
        whole->ends = term_and(logic, whole->ends, reading_old(membership->reading, whole->ends));
        return term_implies(
            logic, is_in.items[0],
            term_or(logic, reading_old(membership->reading, is_in.items[0]), is_new(membership)));
    }
    default:
        return term_any(logic, is_in);
    }
}

Meaning locset_meaning(const Reading *reading, const Expression *call)
{
    Jml *jml = reading->jml;
    Logic *logic = jml->logic;
    const LocsetWord *word = locset_word(call->specified->name);
    Type pair = java_logic_type(logic, jml->locset)->first;
    Symbol *object = symbol_new(logic, SYMBOL_BOUND, "o", pair->first);
    Symbol *number = symbol_new(logic, SYMBOL_BOUND, "k", pair->second);
    Membership membership = {reading,      jml,          logic,
                             object->term, number->term, meaning_of_term(logic, NULL)};
    size_t count = call->operands.count;
    TermList is_in = {NEW_ARRAY(jml->arena, Term, count), count, count};
    for (size_t i = 0; i < count; i++) {
        const Expression *operand = call->operands.items[i];
        bool is_place = word->kind == LOCSET_LISTED || word->kind == LOCSET_FIELDS;
        Term value = is_place ? is_at(&membership, operand) : operand_value(&membership, operand);
        if (!value)
            return membership.whole;
        is_in.items[i] = is_place ? value : has(logic, value, object->term, number->term);
    }
    Term holds = pointwise(&membership, word, is_in);
    if (word->kind >= LOCSET_SUBSET) {
        membership.whole.value = term_forall(logic, object, term_forall(logic, number, holds));
        return membership.whole;
    }
    Symbol *location = symbol_new(logic, SYMBOL_BOUND, "location", pair);
    Substitution parts = {0};
    substitution_set(jml->arena, &parts, object, term_unary(logic, TERM_FIRST, location->term));
    substitution_set(jml->arena, &parts, number, term_unary(logic, TERM_SECOND, location->term));
    membership.whole.value =
        term_bind(logic, TERM_COMPREHENSION, location, term_substitute(logic, holds, &parts));
    return membership.whole;
}
