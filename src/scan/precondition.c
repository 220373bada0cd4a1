#include "scan/precondition.h"

#include "ir/formula.h"
#include "program/visit.h"
#include "scan/container.h"
#include "scan/getter.h"

#include <string.h>

/* What Java programmers call the number of elements. */
static const char *const size_names[] = {"size",      "length",   "count", "getSize",
                                         "getLength", "getCount", "n",     "N"};

/* An integer or a truth of the receiver or of a parameter. */
typedef struct {
    Term term;
    const char *text;
    Method *getter; /* if `term` is its answer */
} Quantity;

typedef VECTOR(Quantity) QuantityList;

typedef struct {
    Arena *arena;
    Specifications *specifications;
    Logic *logic;
    const IntegerUses *uses;
    Method *method;
    QuantityList bounds;
    PreconditionList list;
} Offer;

static Term number(const Offer *offer, int64_t value)
{
    return term_number(offer->logic, value);
}

static Term less(const Offer *offer, Term left, Term right)
{
    return term_binary(offer->logic, TERM_LESS, left, right);
}

static Term at_most(const Offer *offer, Term left, Term right)
{
    return term_binary(offer->logic, TERM_LESS_EQUAL, left, right);
}

static Term far_above(const Offer *offer, Term value, Term bound)
{
    return less(offer, term_binary(offer->logic, TERM_ADD, bound, number(offer, 1)), value);
}

static Precondition *add(Offer *offer, UsualKind kind, const char *text, Term formula, Term outside)
{
    Precondition *precondition = NEW(offer->arena, Precondition);
    *precondition = (Precondition){kind, offer->method, text, formula, .outside = outside};
    PUSH(offer->arena, &offer->list, precondition);
    return precondition;
}

static Precondition *about(Precondition *precondition, Quantity quantity)
{
    precondition->getter = quantity.getter;
    precondition->answer = quantity.getter ? quantity.term->symbol : NULL;
    precondition->bound = quantity.term->type->kind == TYPE_INT ? quantity.term : NULL;
    return precondition;
}

static bool has_receiver(const Offer *offer)
{
    return offer->method->self && offer->method->kind == METHOD_PLAIN;
}

/* Its term is NULL if the class has no such getter. */
static Quantity ask(const Offer *offer, const char *name, JavaKind kind)
{
    Method *getter = has_receiver(offer) ? find_getter(offer->method->owner, name, kind) : NULL;
    if (!getter || getter == offer->method)
        return (Quantity){0};
    const char *text = arena_format(offer->arena, "%s()", name);
    Term term =
        getter_term(offer->specifications->program, getter, offer->method->self->symbol->term);
    if (term)
        return (Quantity){term, text, NULL};
    Type type = getter->result->symbol->type;
    return (Quantity){symbol_new(offer->logic, SYMBOL_LOCAL, text, type)->term, text, getter};
}

static FieldList receiver_fields(const Offer *offer)
{
    FieldList fields = {0};
    for (const Class *class = offer->method->owner; class && !class->is_library;
         class = class->super)
        for (size_t i = 0; i < class->fields.count; i++) {
            Field *field = class->fields.items[i];
            if (field->symbol && !field->constant && (field->is_static || has_receiver(offer)))
                PUSH(offer->arena, &fields, field);
        }
    return fields;
}

static Term value_of_field(const Offer *offer, const Field *field)
{
    return field->is_static
               ? field->symbol->term
               : term_apply(offer->logic, field->symbol->term, offer->method->self->symbol->term);
}

static Quantity size_of_receiver(const Offer *offer)
{
    for (size_t i = 0; i < COUNT_OF(size_names); i++) {
        Quantity size = ask(offer, size_names[i], JAVA_INT);
        if (size.term)
            return size;
    }
    FieldList fields = receiver_fields(offer);
    for (size_t i = 0; i < COUNT_OF(size_names); i++)
        for (size_t j = 0; j < fields.count; j++)
            if (java_is_integer(fields.items[j]->type) &&
                strcmp(fields.items[j]->name, size_names[i]) == 0)
                return (Quantity){value_of_field(offer, fields.items[j]), size_names[i], NULL};
    return (Quantity){0};
}

/* Its term is NULL if the type has no length. */
static Quantity length_of(const Offer *offer, Term container, const JavaType *type,
                          const char *name)
{
    const Program *program = offer->specifications->program;
    return (Quantity){
        container_length(program, container, type),
        arena_format(offer->arena, "%s%s", name, container_length_text(program, type)), NULL};
}

static Quantity length_of_parameter(const Offer *offer, const Variable *parameter)
{
    return parameter->symbol
               ? length_of(offer, parameter->symbol->term, parameter->type, parameter->name)
               : (Quantity){0};
}

/* The first name for a value is the best. */
static void add_bound(Offer *offer, Quantity bound)
{
    for (size_t i = 0; i < offer->bounds.count; i++)
        if (offer->bounds.items[i].term == bound.term)
            return;
    if (bound.term)
        PUSH(offer->arena, &offer->bounds, bound);
}

static void add_field_bounds(Offer *offer, const Field *field)
{
    Term value = value_of_field(offer, field);
    Quantity length = length_of(offer, value, field->type, field->name);
    if (!length.term)
        return;
    MethodList methods = field->owner->methods;
    for (size_t i = 0; has_receiver(offer) && i < methods.count; i++) {
        const char *name = member_name(methods.items[i]);
        if (methods.items[i]->access != ACCESS_PRIVATE &&
            ask(offer, name, JAVA_INT).term == length.term)
            add_bound(offer, ask(offer, name, JAVA_INT));
    }
    add_bound(offer, length);
    if (field->type->kind != JAVA_ARRAY || field->type->element->kind != JAVA_ARRAY)
        return;
    Term rows = offer->specifications->program->object_elements->term;
    add_bound(offer,
              length_of(offer, formula_element(offer->logic, rows, value, number(offer, 0)),
                        field->type->element, arena_format(offer->arena, "%s[0]", field->name)));
}

static void find_bounds(Offer *offer)
{
    VariableList parameters = offer->method->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        add_bound(offer, length_of_parameter(offer, parameters.items[i]));
    add_bound(offer, size_of_receiver(offer));
    FieldList fields = receiver_fields(offer);
    for (size_t i = 0; i < fields.count; i++)
        add_field_bounds(offer, fields.items[i]);
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        if (java_is_integer(field->type) && (uses_of(offer->uses, field->symbol) & USE_SIZE))
            add_bound(offer, (Quantity){value_of_field(offer, field), field->name, NULL});
    }
}

static void offer_index(Offer *offer, const Variable *parameter)
{
    Term index = parameter->symbol->term;
    for (size_t i = 0; i < offer->bounds.count; i++) {
        Quantity bound = offer->bounds.items[i];
        Term outside = far_above(offer, index, bound.term);
        Precondition *weak =
            add(offer, USUAL_AT_MOST,
                arena_format(offer->arena, "%s <= %s", parameter->name, bound.text),
                at_most(offer, index, bound.term), outside);
        Precondition *strong = add(
            offer, USUAL_BELOW, arena_format(offer->arena, "%s < %s", parameter->name, bound.text),
            less(offer, index, bound.term), outside);
        about(weak, bound)->stronger = about(strong, bound);
    }
}

static void offer_range(Offer *offer, const Variable *first, const Variable *second)
{
    Term from = first->symbol->term;
    Term to = second->symbol->term;
    add(offer, USUAL_RANGE, arena_format(offer->arena, "%s <= %s", first->name, second->name),
        at_most(offer, from, to), far_above(offer, from, to));
    Term end = term_binary(offer->logic, TERM_ADD, from, to);
    for (size_t i = 0; i < offer->bounds.count; i++) {
        Quantity bound = offer->bounds.items[i];
        const char *text =
            arena_format(offer->arena, "%s + %s <= %s", first->name, second->name, bound.text);
        about(add(offer, USUAL_RANGE, text, at_most(offer, end, bound.term),
                  far_above(offer, end, bound.term)),
              bound);
    }
}

/* What a constructor is given and compares with a count is a capacity. */
static unsigned parameter_uses(const Offer *offer, const Variable *parameter)
{
    if (!java_is_integer(parameter->type))
        return 0;
    unsigned uses = uses_of(offer->uses, parameter->symbol);
    return offer->method->kind == METHOD_CONSTRUCTOR && (uses & USE_STORED) &&
                   !offer->method->owner->outer
               ? uses | USE_SIZE
               : uses;
}

static void offer_integer(Offer *offer, const Variable *parameter, const Variable *before)
{
    unsigned uses = parameter_uses(offer, parameter);
    if (!(uses & (USE_INDEX | USE_SIZE | USE_DIVISOR)))
        return;
    size_t first = offer->list.count;
    Term value = parameter->symbol->term;
    Term is_negative = less(offer, value, number(offer, 0));
    Precondition *weak =
        add(offer, USUAL_NOT_NEGATIVE, arena_format(offer->arena, "%s >= 0", parameter->name),
            at_most(offer, number(offer, 0), value), is_negative);
    if (uses & (USE_SIZE | USE_DIVISOR))
        weak->stronger =
            add(offer, USUAL_POSITIVE, arena_format(offer->arena, "%s > 0", parameter->name),
                less(offer, number(offer, 0), value), is_negative);
    if (uses & USE_INDEX)
        offer_index(offer, parameter);
    if (before && (parameter_uses(offer, before) & USE_INDEX))
        offer_range(offer, before, parameter);
    for (size_t i = first; i < offer->list.count; i++)
        offer->list.items[i]->is_stored = uses & USE_STORED;
}

static void offer_array(Offer *offer, const Variable *parameter)
{
    Quantity length = length_of_parameter(offer, parameter);
    VariableList parameters = offer->method->parameters;
    for (size_t i = 0; i < parameters.count; i++) {
        Quantity other = length_of_parameter(offer, parameters.items[i]);
        if (parameters.items[i] == parameter || !other.term)
            continue;
        add(offer, USUAL_ARRAY, arena_format(offer->arena, "%s >= %s", length.text, other.text),
            at_most(offer, other.term, length.term), less(offer, length.term, other.term));
    }
    Term has_element = less(offer, number(offer, 0), length.term);
    add(offer, USUAL_ARRAY, arena_format(offer->arena, "%s > 0", length.text), has_element,
        term_not(offer->logic, has_element));
}

static Precondition *add_truth(Offer *offer, UsualKind kind, const char *text, Term formula)
{
    return add(offer, kind, text, formula, term_not(offer->logic, formula));
}

/* A class that cannot be asked whether it is empty has a counter, or a first node. */
static void offer_field_not_empty(Offer *offer, const Field *field)
{
    Term value = value_of_field(offer, field);
    if (java_is_collection(offer->specifications->program, field->type))
        add_truth(
            offer, USUAL_NOT_EMPTY, arena_format(offer->arena, "!%s.isEmpty()", field->name),
            less(offer, number(offer, 0), length_of(offer, value, field->type, field->name).term));
    if (field->is_final)
        return;
    if (java_is_integer(field->type) && (uses_of(offer->uses, field->symbol) & USE_INDEX)) {
        add_truth(offer, USUAL_NOT_EMPTY, arena_format(offer->arena, "%s >= 0", field->name),
                  at_most(offer, number(offer, 0), value));
        add_truth(offer, USUAL_NOT_EMPTY, arena_format(offer->arena, "%s > 0", field->name),
                  less(offer, number(offer, 0), value));
    } else if (field->type->kind == JAVA_CLASS && !field->type->class->is_library) {
        add_truth(offer, USUAL_NOT_EMPTY, arena_format(offer->arena, "%s != null", field->name),
                  formula_not_null(offer->logic, value));
    }
}

static bool holds_elements(const Offer *offer)
{
    FieldList fields = receiver_fields(offer);
    for (size_t i = 0; i < fields.count; i++)
        if (fields.items[i]->type->kind == JAVA_ARRAY || fields.items[i]->type->kind == JAVA_CLASS)
            return true;
    return false;
}

static void offer_not_empty(Offer *offer)
{
    Quantity is_empty = ask(offer, "isEmpty", JAVA_BOOLEAN);
    is_empty = is_empty.term ? is_empty : ask(offer, "empty", JAVA_BOOLEAN);
    Quantity size = holds_elements(offer) ? size_of_receiver(offer) : (Quantity){0};
    if (is_empty.term) {
        about(add_truth(offer, USUAL_NOT_EMPTY, arena_format(offer->arena, "!%s", is_empty.text),
                        term_not(offer->logic, is_empty.term)),
              is_empty);
    } else if (size.term) {
        about(add_truth(offer, USUAL_NOT_EMPTY, arena_format(offer->arena, "%s > 0", size.text),
                        less(offer, number(offer, 0), size.term)),
              size)
            ->bound = NULL;
    } else {
        FieldList fields = receiver_fields(offer);
        for (size_t i = 0; i < fields.count; i++)
            offer_field_not_empty(offer, fields.items[i]);
    }
}

PreconditionList usual_preconditions(Arena *arena, Specifications *specifications,
                                     const IntegerUses *uses, Method *method)
{
    Offer offer = {arena, specifications, specifications->logic, uses, method, {0}, {0}};
    find_bounds(&offer);
    Quantity has_next = ask(&offer, "hasNext", JAVA_BOOLEAN);
    if (has_next.term && strncmp(member_name(method), "next", strlen("next")) == 0)
        about(add_truth(&offer, USUAL_HAS_NEXT, has_next.text, has_next.term), has_next);
    bool has_key = false;
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        offer_integer(&offer, parameter, i ? method->parameters.items[i - 1] : NULL);
        if (length_of_parameter(&offer, parameter).term)
            offer_array(&offer, parameter);
        has_key |= !(parameter_uses(&offer, parameter) & USE_INDEX);
    }
    size_t first = offer.list.count;
    if (!has_key && method->kind == METHOD_PLAIN)
        offer_not_empty(&offer);
    for (size_t i = first; i < offer.list.count; i++)
        offer.list.items[i]->is_guessed = !strstr(offer.list.items[i]->text, "()");
    return offer.list;
}

static bool is_element(const Method *method)
{
    const JavaType *type = method->result ? method->result->type : NULL;
    if (!type || type->kind == JAVA_ARRAY || type->kind == JAVA_BOOLEAN)
        return false;
    for (size_t i = 0; i < COUNT_OF(size_names); i++)
        if (strcmp(member_name(method), size_names[i]) == 0)
            return false;
    /* Of Object's methods, and of Iterable's. */
    return method->parameters.count || (strcmp(member_name(method), "toString") != 0 &&
                                        strcmp(member_name(method), "hashCode") != 0 &&
                                        strcmp(member_name(method), "iterator") != 0);
}

static void find_choice_in_statement(void *has_choice, Statement *statement)
{
    const Statement *last = statement->kind == STATEMENT_IF ? statement->body : NULL;
    while (last && last->kind == STATEMENT_BLOCK && last->statements.count)
        last = last->statements.items[last->statements.count - 1];
    *(bool *)has_choice |= last && last->kind == STATEMENT_RETURN;
    *(bool *)has_choice |= statement->kind == STATEMENT_RETURN && statement->expression &&
                           statement->expression->kind == EXPRESSION_CONDITIONAL;
}

/* Whether it has a way out for the empty container, and is seen to take it. */
static bool answers_when_empty(const Precondition *precondition)
{
    bool has_choice = false;
    body_visit(&(BodyVisitor){&has_choice, find_choice_in_statement, NULL},
               precondition->method->body);
    return precondition->broken.threw || (precondition->broken.returned && has_choice);
}

bool precondition_is_admissible(const Precondition *precondition)
{
    Tally outside = precondition->far_outside;
    bool is_refused = outside.threw && !outside.faulted && !outside.returned;
    bool is_handled = !outside.faulted && outside.threw + outside.returned > 0 &&
                      (outside.threw || !precondition->is_stored);
    switch (precondition->kind) {
    case USUAL_HAS_NEXT:
    case USUAL_POSITIVE:
        return !is_refused;
    case USUAL_ARRAY:
        return !is_refused && (outside.faulted || precondition->method->kind == METHOD_CONSTRUCTOR);
    case USUAL_NOT_NEGATIVE:
    case USUAL_AT_MOST:
        return !is_handled;
    case USUAL_BELOW:
        return !is_handled && !precondition->rises;
    case USUAL_RANGE:
        return outside.faulted && !outside.returned;
    case USUAL_NOT_EMPTY:
        return !answers_when_empty(precondition) &&
               (precondition->falls || (!precondition->rises && is_element(precondition->method)));
    }
    return false;
}

bool precondition_counts(const Precondition *precondition)
{
    return precondition->is_adopted &&
           !(precondition->stronger && precondition->stronger->is_adopted);
}
