#include "ir/execute/hidden.h"

#include "ir/dispatch.h"

static bool applies(const Builder *builder, Term value)
{
    return builder->work->options->check_hidden && builder->method->owner->hidden &&
           value->type->kind == TYPE_OBJECT;
}

static Term is_hidden(const Builder *builder, Term object)
{
    return term_member(builder->logic, object, builder->method->owner->hidden->symbol->term);
}

static Term is_exposed(const Builder *builder, Term object)
{
    return term_not(builder->logic, is_hidden(builder, object));
}

static bool is_helper(const Builder *builder, const Method *method)
{
    return method->owner == builder->method->owner && method_is_internal(method);
}

static void check_stays_inside(Builder *builder, Span span, Term formula)
{
    check(builder, (Obligation){OBLIGATION_ASSERTION, span, "no hidden object escapes"}, formula);
}

TermList parameters_not_hidden(const Builder *builder)
{
    TermList facts = {0};
    VariableList parameters = builder->method->parameters;
    for (size_t i = 0; i < parameters.count && !is_helper(builder, builder->method); i++)
        if (applies(builder, parameters.items[i]->symbol->term))
            PUSH(builder->arena, &facts, is_exposed(builder, parameters.items[i]->symbol->term));
    return facts;
}

void assume_result_not_hidden(Builder *builder, const Expression *call, Term result)
{
    if (!applies(builder, result) || is_helper(builder, call->method))
        return;
    if (call->method->owner != builder->method->owner)
        note_assumption(builder, "no method of another class returns a hidden object");
    assume(builder, is_exposed(builder, result));
}

void check_hidden_store(Builder *builder, const Expression *access, TermList values, Term value)
{
    if (!applies(builder, value))
        return;
    if (access->kind != EXPRESSION_ELEMENT && access->field->owner == builder->method->owner &&
        field_is_private_state(access->field))
        return;
    Term allowed = is_exposed(builder, value);
    if (access->kind != EXPRESSION_STATIC)
        allowed = term_or(builder->logic, allowed, is_hidden(builder, values.items[0]));
    check_stays_inside(builder, access->span, allowed);
}

void check_hidden_arguments(Builder *builder, const Expression *call, const Substitution *arguments)
{
    const Method *callee = call->method;
    if (is_helper(builder, callee) || callee->owner->is_library)
        return;
    for (size_t i = 0; i < callee->parameters.count; i++) {
        Term argument = substitution_get(arguments, callee->parameters.items[i]->symbol);
        if (applies(builder, argument))
            check_stays_inside(builder, call->span, is_exposed(builder, argument));
    }
}

void check_hidden_result(Builder *builder)
{
    const Method *method = builder->method;
    if (method->result && !is_helper(builder, method) &&
        applies(builder, method->result->symbol->term))
        check_stays_inside(builder, method->span,
                           is_exposed(builder, method->result->symbol->term));
}
