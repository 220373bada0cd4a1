#include "ir/commands/hidden.h"

#include "ir/effects/dispatch.h"
#include "ir/formula.h"
#include "ir/rules/contract.h"

static bool is_inside(const Class *class, const Class *keeper)
{
    return class_nest(class) == class_nest(keeper);
}

static bool is_running(const Activation *activation, const Class *keeper)
{
    for (; activation; activation = activation->caller)
        if (is_inside(activation->method->owner, keeper))
            return true;
    return false;
}

/* The classes with hidden objects whose nest's code is running, directly or through inlining. */
static ClassList running_keepers(const Builder *builder)
{
    ClassList keepers = {0};
    ClassList classes = builder->program->classes;
    for (size_t i = 0; builder->work->options->check_hidden && i < classes.count; i++)
        if (classes.items[i]->hidden && is_running(builder->activation, classes.items[i]))
            PUSH(builder->arena, &keepers, classes.items[i]);
    return keepers;
}

static bool is_object(Term value)
{
    return value->type->kind == TYPE_OBJECT;
}

static Term is_hidden(const Builder *builder, const Class *keeper, Term object)
{
    return term_member(builder->logic, object, keeper->hidden->symbol->term);
}

static Term is_exposed(const Builder *builder, const Class *keeper, Term object)
{
    return term_not(builder->logic, is_hidden(builder, keeper, object));
}

static bool is_helper(const Method *method, const Class *keeper)
{
    return is_inside(method->owner, keeper) && method_is_internal(method);
}

/* Whether the running method is the one through which outside code came in. */
static bool is_way_in(const Builder *builder, const Class *keeper)
{
    const Activation *activation = builder->activation;
    return !is_helper(activation->method, keeper) && !is_running(activation->caller, keeper);
}

static void check_stays_inside(Builder *builder, Span span, Term formula)
{
    check(builder, (Obligation){OBLIGATION_ASSERTION, span, "no hidden object escapes"}, formula);
}

TermList parameters_not_hidden(const Builder *builder)
{
    TermList facts = {0};
    ClassList keepers = running_keepers(builder);
    VariableList parameters = builder->activation->method->parameters;
    for (size_t i = 0; i < keepers.count; i++)
        for (size_t j = 0; j < parameters.count && is_way_in(builder, keepers.items[i]); j++)
            if (type_is_reference(parameters.items[j]->type))
                PUSH(builder->arena, &facts,
                     is_exposed(builder, keepers.items[i], parameters.items[j]->symbol->term));
    return facts;
}

/* A receiver can be hidden, and so can an argument of the library. */
static Term is_handed_back(const Builder *builder, const Substitution *arguments, Term result)
{
    TermList cases = {0};
    for (size_t i = 0; i < arguments->values.count; i++)
        if (is_object(arguments->values.items[i]))
            PUSH(builder->arena, &cases,
                 term_equal(builder->logic, result, arguments->values.items[i]));
    return term_any(builder->logic, cases);
}

void assume_result_not_hidden(Builder *builder, const Expression *call,
                              const Substitution *arguments, Term result)
{
    ClassList keepers = running_keepers(builder);
    for (size_t i = 0; i < keepers.count && is_object(result); i++) {
        const Class *keeper = keepers.items[i];
        if (is_helper(call->method, keeper))
            continue;
        Term fact = is_exposed(builder, keeper, result);
        if (!is_inside(call->method->owner, keeper)) {
            note_assumption(
                builder, ASSUMPTION_HIDDEN,
                "no method of another class returns a hidden object that it was not given");
            fact = term_or(builder->logic, fact, is_handed_back(builder, arguments, result));
        }
        assume(builder, fact);
    }
}

/* A claim keeps others from writing a field, but not from reading it. */
static bool is_kept_in(const Field *field, const Class *keeper)
{
    return (field->access == ACCESS_PRIVATE || class_is_private(field->owner)) &&
           is_inside(field->owner, keeper);
}

/* `holder` is NULL for a static variable, and `field` for an element. */
static void check_stored(Builder *builder, Span span, const Field *field, Term holder, Term value)
{
    ClassList keepers = running_keepers(builder);
    for (size_t i = 0; i < keepers.count && is_object(value); i++) {
        const Class *keeper = keepers.items[i];
        if (field && is_kept_in(field, keeper))
            continue;
        Term allowed = is_exposed(builder, keeper, value);
        if (holder)
            allowed = term_or(builder->logic, allowed, is_hidden(builder, keeper, holder));
        check_stays_inside(builder, span, allowed);
    }
}

void check_hidden_store(Builder *builder, const Expression *access, TermList values, Term value)
{
    check_stored(builder, access->span, access->kind == EXPRESSION_ELEMENT ? NULL : access->field,
                 access->kind == EXPRESSION_STATIC ? NULL : values.items[0], value);
}

void check_hidden_thrown(Builder *builder, Span span, Term exception)
{
    check_stored(builder, span, NULL, NULL, exception);
}

void check_hidden_element(Builder *builder, Span span, Term array, Term value)
{
    check_stored(builder, span, NULL, array, value);
}

/* That a routine of the library finds no hidden object to store in this argument. */
static Term gives_none(const Builder *builder, const Class *keeper, const Variable *parameter,
                       Term argument)
{
    Logic *logic = builder->logic;
    if (parameter->type->kind != JAVA_ARRAY)
        return is_exposed(builder, keeper, argument);
    if (!type_is_reference(parameter->type->element))
        return term_true(logic);
    Symbol *index = builder->specifications->some_index;
    Term element =
        formula_element(logic, builder->program->object_elements->term, argument, index->term);
    return term_or(logic, is_exposed(builder, keeper, argument),
                   term_forall(logic, index, is_exposed(builder, keeper, element)));
}

/* Such a routine stores into the array that it lists, or else into its new result. */
static void check_library_stores(Builder *builder, const Class *keeper, const Expression *call,
                                 const Substitution *arguments)
{
    const Method *callee = call->method;
    const Contract *contract = callee->contract;
    Term target = contract && contract->modifies.count ? contract->modifies.items[0].object : NULL;
    if (!target && !promises_new_result(builder->specifications, callee))
        return;
    Term is_safe =
        target ? is_hidden(builder, keeper, term_substitute(builder->logic, target, arguments))
               : term_false(builder->logic);
    for (size_t i = 0; i < callee->parameters.count; i++) {
        const Variable *parameter = callee->parameters.items[i];
        if (!type_is_reference(parameter->type) || parameter->symbol->term == target)
            continue;
        Term argument = substitution_get(arguments, parameter->symbol);
        check_stays_inside(
            builder, call->span,
            term_or(builder->logic, is_safe, gives_none(builder, keeper, parameter, argument)));
    }
}

static void check_passed(Builder *builder, const Class *keeper, const Expression *call,
                         const Substitution *arguments)
{
    const Method *callee = call->method;
    if (callee->self && !is_inside(callee->owner, keeper))
        note_assumption(builder, ASSUMPTION_HIDDEN,
                        "no method of another class lets out a hidden receiver");
    for (size_t i = 0; i < callee->parameters.count; i++) {
        Term argument = substitution_get(arguments, callee->parameters.items[i]->symbol);
        if (is_object(argument))
            check_stays_inside(builder, call->span, is_exposed(builder, keeper, argument));
    }
}

void check_hidden_arguments(Builder *builder, const Expression *call, const Substitution *arguments)
{
    ClassList keepers = running_keepers(builder);
    for (size_t i = 0; i < keepers.count; i++)
        if (call->method->owner->is_library)
            check_library_stores(builder, keepers.items[i], call, arguments);
        else if (!is_helper(call->method, keepers.items[i]))
            check_passed(builder, keepers.items[i], call, arguments);
}

void check_hidden_result(Builder *builder)
{
    const Activation *activation = builder->activation;
    if (!activation->result || !is_object(activation->result->term))
        return;
    ClassList keepers = running_keepers(builder);
    for (size_t i = 0; i < keepers.count; i++)
        if (is_way_in(builder, keepers.items[i]))
            check_stays_inside(builder, activation->method->span,
                               is_exposed(builder, keepers.items[i], activation->result->term));
}
