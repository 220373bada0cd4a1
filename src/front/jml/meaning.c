#include "front/jml/meaning.h"

#include "front/jml/array_class.h"
#include "front/jml/locset.h"
#include "logic/context.h"
#include "logic/linear.h"
#include "program/arithmetic.h"

#include <string.h>

static Reading reading_new(Jml *jml, ReadingPlace place, const Class *class, const Symbol *self)
{
    Logic *logic = jml->logic;
    return (Reading){jml, place, class,
                     .known = self ? term_differ(logic, self->term, term_null(logic))
                                   : term_true(logic)};
}

Reading reading_in_class(Jml *jml, const Class *class, ReadingPlace place)
{
    return reading_new(jml, place, class, class->self);
}

Reading reading_in_method(Jml *jml, const Method *method, ReadingPlace place)
{
    Reading reading =
        reading_new(jml, place, method->owner, method->self ? method->self->symbol : NULL);
    reading.method = method;
    return reading;
}

Integers jml_integers(const Jml *jml, const Class *class, const Method *method)
{
    while (class->outer)
        class = class->outer;
    Integers own = method && method->integers ? method->integers : class->integers;
    Integers mode = jml->program->options.integers ? jml->program->options.integers : own;
    return mode ? mode : INTEGERS_MATH;
}

Term fits_variable(const Jml *jml, const Method *method, const Variable *variable, Term value)
{
    const JavaType *type = variable->type;
    bool has_limits =
        is_integral(type) && type != jml->bigint &&
        (type->kind < JAVA_INT || jml_integers(jml, method->owner, method) != INTEGERS_MATH);
    return has_limits ? integer_fits(jml->logic, value, type->kind) : term_true(jml->logic);
}

Meaning meaning_of_term(Logic *logic, Term value)
{
    return (Meaning){value, term_true(logic), .ends = term_true(logic)};
}

Meaning meaningless(const char *reason)
{
    return (Meaning){.unsupported = reason};
}

Term meaning_defined(Logic *logic, Meaning meaning)
{
    return term_and(logic, meaning.safe, meaning.ends);
}

void meaning_require(Logic *logic, Meaning *whole, Term condition, Meaning part)
{
    if (whole->unsupported || part.unsupported) {
        *whole = whole->unsupported ? *whole : part;
        return;
    }
    Term safe = term_implies(logic, condition, term_given(logic, condition, part.safe));
    Term ends = term_implies(logic, condition, term_given(logic, condition, part.ends));
    whole->safe = term_and(logic, whole->safe, safe);
    whole->ends = term_and(logic, whole->ends, ends);
    whole->repeats |= part.repeats;
    whole->can_overflow |= part.can_overflow;
    whole->is_promised |= part.is_promised;
}

Meaning meaning_substitute(Logic *logic, Meaning meaning, const Substitution *substitution)
{
    Term *parts[] = {&meaning.value, &meaning.safe, &meaning.ends};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (*parts[i])
            *parts[i] = term_substitute(logic, *parts[i], substitution);
    return meaning;
}

static bool has_old_version(const Reading *reading, const Symbol *local)
{
    for (size_t i = 0; reading->place == READING_BODY && i < reading->method->parameters.count; i++)
        if (reading->method->parameters.items[i]->symbol == local)
            return true;
    return false;
}

Term reading_old(const Reading *reading, Term term)
{
    Jml *jml = reading->jml;
    Term old = term_old(jml->logic, term);
    SymbolList symbols = {0};
    term_symbols(jml->arena, old, &symbols);
    Substitution kept = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->is_old && symbol->kind == SYMBOL_LOCAL &&
            !has_old_version(reading, symbol->origin))
            substitution_set(jml->arena, &kept, symbol, symbol->origin->term);
    }
    return term_substitute(jml->logic, old, &kept);
}

static Meaning meaning_on_entry(const Reading *reading, Meaning meaning)
{
    return (Meaning){reading_old(reading, meaning.value), reading_old(reading, meaning.safe),
                     reading_old(reading, meaning.ends), .repeats = meaning.repeats,
                     .is_promised = meaning.is_promised && reading->place == READING_CALLEE};
}

static Term is_exactly(const Program *program, Term object, const Class *class)
{
    Logic *logic = program->logic;
    Term exact = term_bool(logic, !class->is_abstract);
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *other = program->classes.items[i];
        Term is_other = term_member(logic, object, other->symbol->term);
        if (class_is_subtype(other, class))
            exact = term_and(logic, exact, other == class ? is_other : term_not(logic, is_other));
    }
    return exact;
}

static Term reach_of(Jml *jml, const Specified *reach, Term from, Term to)
{
    Logic *logic = jml->logic;
    TermList fields = {0};
    for (size_t i = 0; i < reach->fields.count; i++)
        PUSH(jml->arena, &fields, reach->fields.items[i]->symbol->term);
    Term path = term_reach(logic, from, to, fields.items, fields.count);
    return reach->is_nullable ? path
                              : term_and(logic, term_differ(logic, to, term_null(logic)), path);
}

/* Whether code could make the call. A variable of a model method may hold any integer, so there
 * its value decides. */
static Term takes_java_values(const Reading *reading, const Expression *call)
{
    Logic *logic = reading->jml->logic;
    Term takes = term_true(logic);
    for (size_t i = 0; i < call->operands.count; i++) {
        const Expression *argument = call->operands.items[i];
        if (!is_unbounded(reading, argument))
            continue;
        if (reading->place != READING_CALLEE || argument->kind == EXPRESSION_BINARY ||
            argument->type == reading->jml->bigint)
            return term_false(logic);
        takes = term_and(
            logic, takes,
            integer_fits(logic, expression_meaning(reading, argument).value, call->type->kind));
    }
    return takes;
}

/* The logic has no number as large as the modulus of a long, so one must stay in its range. */
static Meaning fitted(const Reading *reading, const Expression *expression, Meaning meaning)
{
    Logic *logic = reading->jml->logic;
    const Expression *operand = expression->operands.items[0];
    bool is_long = expression->type->kind == JAVA_LONG;
    Integers integers = jml_integers(reading->jml, reading->class, reading->method);
    JmlForm form = expression->specified->form;
    Term applies = form == FORM_AS_IN_CODE ? takes_java_values(reading, operand) : term_true(logic);
    if (applies->kind == TERM_FALSE)
        return meaning;
    if (form == FORM_AS_IN_CODE)
        form = integers == INTEGERS_WRAP ? FORM_WRAPPED : FORM_IN_RANGE;
    if (form == FORM_WRAPPED && !is_long) {
        meaning.value =
            term_if(logic, applies, convert_integer(logic, meaning.value, JAVA_LONG, JAVA_INT),
                    meaning.value);
        return meaning;
    }
    if (expression->type == reading->jml->bigint || operand->type->kind < JAVA_INT ||
        (form == FORM_IN_RANGE && integers == INTEGERS_MATH))
        return meaning;
    Term fits = integer_fits(logic, meaning.value, is_long ? JAVA_LONG : JAVA_INT);
    meaning.safe = term_and(logic, meaning.safe, term_implies(logic, applies, fits));
    return meaning;
}

/* `whole` is defined where all the operands are, and they have these values. */
static Meaning strict_meaning(const Reading *reading, const Expression *expression, Meaning whole,
                              const Term *values)
{
    Logic *logic = reading->jml->logic;
    Term null = term_null(logic);
    whole.value = values[0];
    switch (expression->specified->form) {
    case FORM_OLD:
        return meaning_on_entry(reading, whole);
    case FORM_REACH:
        whole.value = reach_of(reading->jml, expression->specified, values[0], values[1]);
        return whole;
    case FORM_EXACT_CLASS:
    case FORM_SUBCLASS:
        whole.safe = term_and(logic, whole.safe, term_differ(logic, values[0], null));
        whole.value = term_true(logic);
        if (expression->tested->kind == JAVA_ARRAY)
            return is_only_array_type(reading->jml->program, expression->tested)
                       ? whole
                       : meaningless("\\typeof of an array that may be of a narrower type");
        whole.value = expression->specified->form == FORM_SUBCLASS
                          ? term_member(logic, values[0], expression->tested->class->symbol->term)
                          : is_exactly(reading->jml->program, values[0], expression->tested->class);
        return whole;
    case FORM_WRAPPED:
    case FORM_IN_RANGE:
    case FORM_AS_IN_CODE:
        return fitted(reading, expression, whole);
    case FORM_BUILT_IN:
    case FORM_SEQUENCE: {
        Meaning own = expression->specified->form == FORM_SEQUENCE
                          ? sequence_meaning(reading, expression, values)
                          : built_in_meaning(reading, expression, values);
        meaning_require(logic, &whole, term_true(logic), own);
        if (strcmp(expression->specified->name, "\\not_modified") == 0 && !whole.unsupported)
            meaning_require(logic, &whole, term_true(logic), meaning_on_entry(reading, whole));
        whole.value = own.value;
        return whole;
    }
    default:
        return meaningless("a set of locations as a value");
    }
}

static Meaning implication_meaning(const Reading *reading, const Expression *implication)
{
    Logic *logic = reading->jml->logic;
    Meaning whole = expression_meaning(reading, implication->operands.items[0]);
    Meaning conclusion = expression_meaning(reading, implication->operands.items[1]);
    meaning_require(logic, &whole, whole.value, conclusion);
    if (!whole.unsupported)
        whole.value = term_implies(logic, whole.value, conclusion.value);
    return whole;
}

static Meaning special_meaning(void *context, const Expression *expression)
{
    const Reading *reading = context;
    Logic *logic = reading->jml->logic;
    if (expression->kind == EXPRESSION_CALL)
        return call_meaning(reading, expression);
    if (expression->kind != EXPRESSION_SPECIFIED)
        return meaningless("an expression that is not modelled");
    if (expression->specified->form == FORM_QUANTIFIER)
        return quantifier_meaning(reading, expression);
    if (expression->specified->form == FORM_IMPLIES)
        return implication_meaning(reading, expression);
    if (expression->specified->form == FORM_LOCSET)
        return locset_meaning(reading, expression);
    Meaning whole = meaning_of_term(logic, NULL);
    Term *values = NEW_ARRAY(reading->jml->arena, Term, expression->operands.count + 1);
    for (size_t i = 0; i < expression->operands.count; i++) {
        Meaning operand = expression_meaning(reading, expression->operands.items[i]);
        meaning_require(logic, &whole, term_true(logic), operand);
        values[i] = operand.value;
    }
    return whole.unsupported ? whole : strict_meaning(reading, expression, whole, values);
}

SpecialReader special_reader(const Reading *reading)
{
    return (SpecialReader){special_meaning, (void *)reading,
                           reading->place == READING_CALLEE ? reading->method : NULL};
}

Meaning expression_meaning(const Reading *reading, const Expression *expression)
{
    Meaning meaning =
        function_expression(reading->jml->program, expression, special_reader(reading));
    return meaning.value || meaning.unsupported ? meaning : meaningless("a call that has no value");
}
