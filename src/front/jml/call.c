/* A call in a clause means the body that would run. Where there is none, it means what a pure
 * method's postcondition equates its result with. It is defined only within the precondition. */
#include "front/jml/contract.h"
#include "front/jml/observer.h"

enum { MOST_RECEIVER_CLASSES = 64 };

static Substitution binding(Arena *arena, const Method *method, TermList arguments)
{
    Substitution actual = {0};
    size_t first = method->self != NULL;
    if (method->self)
        substitution_set(arena, &actual, method->self->symbol, arguments.items[0]);
    for (size_t i = 0; i < method->parameters.count; i++)
        substitution_set(arena, &actual, method->parameters.items[i]->symbol,
                         arguments.items[first + i]);
    return actual;
}

static Meaning body_meaning(Jml *jml, Method *method, TermList arguments)
{
    if (jml_integers(jml, method->owner, method) == INTEGERS_WRAP && !jml_is_model(jml, method))
        return function_code_call(jml->program, method, arguments, INTEGERS_WRAP);
    Reading callee = reading_in_method(jml, method, READING_CALLEE);
    return function_model_call(jml->program, method, arguments, special_reader(&callee));
}

static size_t ancestor_count(const Class *class)
{
    return class->super ? ancestor_count(class->super) + 1 : 0;
}

/* Each after its superclasses. */
static ClassList receiver_classes(Jml *jml, const Class *type)
{
    ClassList found = {0};
    ClassList classes = jml->program->classes;
    for (size_t i = 0; i < classes.count && found.count <= MOST_RECEIVER_CLASSES; i++) {
        Class *class = classes.items[i];
        if (class->is_abstract || !class_is_subtype(class, type))
            continue;
        PUSH(jml->arena, &found, class);
        size_t at = found.count - 1;
        for (; at > 0 && ancestor_count(found.items[at - 1]) > ancestor_count(class); at--)
            found.items[at] = found.items[at - 1];
        found.items[at] = class;
    }
    return found;
}

static Meaning dispatched_meaning(Jml *jml, const Expression *call, TermList arguments)
{
    Logic *logic = jml->logic;
    const Class *type = call->operands.items[0]->type->class;
    ClassList classes = receiver_classes(
        jml, type && class_is_subtype(type, call->method->owner) ? type : call->method->owner);
    if (classes.count == 0 || classes.count > MOST_RECEIVER_CLASSES)
        return meaningless(classes.count ? "it has too many overriders" : "it has no body");
    Meaning whole = body_meaning(jml, method_dispatch(classes.items[0], call->method), arguments);
    for (size_t i = 1; i < classes.count && !whole.unsupported; i++) {
        Meaning own = body_meaning(jml, method_dispatch(classes.items[i], call->method), arguments);
        if (own.unsupported)
            return own;
        Term applies = term_member(logic, arguments.items[0], classes.items[i]->symbol->term);
        whole = (Meaning){term_if(logic, applies, own.value, whole.value),
                          term_if(logic, applies, own.safe, whole.safe),
                          term_if(logic, applies, own.ends, whole.ends),
                          .repeats = own.repeats || whole.repeats,
                          .can_overflow = own.can_overflow || whole.can_overflow,
                          .is_promised = own.is_promised || whole.is_promised};
    }
    return whole;
}

/* An overrider lacks a contract that some other subclass gives to the method. */
static bool binds_all(const Method *method, const Method *source)
{
    for (size_t i = 0; i < method->overriders.count; i++)
        if (!method_answers_for(method->overriders.items[i], source))
            return false;
    return method_answers_for(method, source);
}

static Meaning stated_meaning(Jml *jml, const Method *method, TermList arguments)
{
    for (size_t i = 0; i <= method->overrides.count; i++) {
        const Method *source = i ? method->overrides.items[i - 1] : method;
        Meaning stated = stated_result(jml, source);
        Substitution actual = binding(jml->arena, source, arguments);
        if (!stated.unsupported && binds_all(method, source))
            return meaning_substitute(jml->logic, stated, &actual);
    }
    return meaningless("nothing states its result");
}

/* A contract is read, and proved, for values of the parameters' types alone. */
static Term arguments_fit(const Reading *reading, const Expression *call, TermList arguments)
{
    Jml *jml = reading->jml;
    const Method *method = call->method;
    size_t first = method->self != NULL;
    Term fit = term_true(jml->logic);
    for (size_t i = first; i < arguments.count; i++)
        if (is_unbounded(reading, call->operands.items[i]))
            fit = term_and(jml->logic, fit,
                           fits_variable(jml, method, method->parameters.items[i - first],
                                         arguments.items[i]));
    return fit;
}

static Meaning precondition_at(const Reading *reading, const Expression *call, TermList arguments)
{
    Jml *jml = reading->jml;
    const Method *method = call->method;
    Meaning meaning = meaning_of_term(jml->logic, NULL);
    TermList cases = {0};
    for (size_t i = 0; i <= method->overrides.count; i++) {
        const Method *source = i ? method->overrides.items[i - 1] : method;
        Term own = own_precondition(jml, source);
        Substitution actual = binding(jml->arena, source, arguments);
        if (own)
            PUSH(jml->arena, &cases, term_substitute(jml->logic, own, &actual));
        meaning.is_promised |= rests_on_promise(jml, source);
    }
    meaning.safe = cases.count ? term_any(jml->logic, cases) : meaning.safe;
    /* Only a quantifier is read with the limits of the parameters in mind. */
    if (meaning.safe->has_binder)
        meaning.safe = term_and(jml->logic, arguments_fit(reading, call, arguments), meaning.safe);
    return given_invariants(reading, meaning);
}

static Meaning promised_meaning(const Reading *reading, const Expression *call, TermList arguments)
{
    Jml *jml = reading->jml;
    Meaning stated = stated_meaning(jml, call->method, arguments);
    stated.is_promised |= !call->method->helper;
    stated = given_invariants(reading, stated);
    stated.is_promised = true;
    if (!stated.unsupported)
        stated.safe = term_and(jml->logic, arguments_fit(reading, call, arguments), stated.safe);
    if (!stated.unsupported && is_in_change(reading) && call->method->self && !call->method->helper)
        stated.safe =
            term_and(jml->logic, invariant_for(reading, call, arguments.items).value, stated.safe);
    return stated;
}

static Meaning result_meaning(const Reading *reading, const Expression *call, TermList arguments)
{
    Jml *jml = reading->jml;
    Method *method = call->method;
    if (call->is_virtual && method->overriders.count) {
        Meaning stated = promised_meaning(reading, call, arguments);
        Meaning observed = stated.unsupported ? observer_meaning(jml, method, arguments) : stated;
        return observed.unsupported
                   ? given_invariants(reading, dispatched_meaning(jml, call, arguments))
                   : observed;
    }
    Meaning computed = given_invariants(reading, body_meaning(jml, method, arguments));
    Meaning stated = computed.unsupported ? promised_meaning(reading, call, arguments) : computed;
    if (stated.unsupported && !method->body && !method->unsupported)
        return observer_meaning(jml, method, arguments);
    return stated.unsupported ? computed : stated;
}

Meaning call_meaning(const Reading *reading, const Expression *call)
{
    Jml *jml = reading->jml;
    Logic *logic = jml->logic;
    const Method *method = call->method;
    Meaning whole = meaning_of_term(logic, NULL);
    size_t count = call->operands.count;
    TermList arguments = {NEW_ARRAY(jml->arena, Term, count + 1), count, count};
    for (size_t i = 0; i < count; i++) {
        Meaning argument = expression_meaning(reading, call->operands.items[i]);
        meaning_require(logic, &whole, term_true(logic), argument);
        arguments.items[i] = argument.value;
    }
    if (whole.unsupported)
        return whole;
    bool is_nested = reading->place == READING_CALLEE;
    const Variable *self = is_nested ? reading->method->self : NULL;
    if (method->self && !(self && arguments.items[0] == self->symbol->term))
        whole.safe =
            term_and(logic, whole.safe, term_differ(logic, arguments.items[0], term_null(logic)));
    Meaning result = result_meaning(reading, call, arguments);
    if (result.unsupported)
        return meaningless(
            arena_format(jml->arena, "a call of %s (%s)", method->name, result.unsupported));
    if (!is_nested)
        meaning_require(logic, &whole, term_true(logic), precondition_at(reading, call, arguments));
    meaning_require(logic, &whole, term_true(logic), result);
    whole.value = result.value;
    return whole;
}
