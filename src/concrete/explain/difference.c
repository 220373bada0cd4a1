#include "concrete/explain/difference.h"

#include "base/text.h"
#include "concrete/explain/explanation.h"

#include <inttypes.h>

static const char *operand_text(const Explanation *explanation, const Expression *expression,
                                size_t index)
{
    if (index < expression->operands.count)
        expression = expression->operands.items[index];
    return expression->span.source ? span_text(explanation->arena, expression->span) : "it";
}

static void explain_check(Explanation *explanation, const Failure *failure)
{
    const ObjectNaming *naming = explanation->naming;
    const Expression *expression = failure->expression;
    switch (failure->obligation->kind) {
    case OBLIGATION_NULL_DEREFERENCE:
        SAY(explanation, "%s is null",
            operand_text(explanation, expression, failure->number ? SIZE_MAX : 0));
        return;
    case OBLIGATION_ARRAY_BOUNDS:
        SAY(explanation, "the index is %" PRId64 ", and %s has length %" PRId64, failure->number,
            naming->names[failure->object],
            naming_length(naming, explanation->state, failure->object));
        return;
    case OBLIGATION_ARRAY_SIZE:
        SAY(explanation, "the size is %" PRId64, failure->number);
        return;
    case OBLIGATION_DIVISION_BY_ZERO:
        SAY(explanation, "%s is 0", operand_text(explanation, expression, 1));
        return;
    case OBLIGATION_CAST:
        SAY(explanation, "%s is of class %s, not %s", naming->names[failure->object],
            sort_text(naming->arena, naming->heap->sorts[failure->object]),
            java_type_text(naming->arena, expression->type));
        return;
    case OBLIGATION_ARRAY_STORE:
        SAY(explanation, "%s was made as a %s, and %s is of class %s",
            naming->names[failure->object],
            sort_text(naming->arena, naming->heap->sorts[failure->object]),
            naming->names[failure->number],
            sort_text(naming->arena, naming->heap->sorts[failure->number]));
        return;
    case OBLIGATION_TERMINATION:
        SAY(explanation, "%s", failure->finding);
        return;
    case OBLIGATION_OVERFLOW:
        SAY(explanation, "with the operands %" PRId64 " and %" PRId64 ", the result is no %s",
            failure->object, failure->number,
            expression->computed_in == JAVA_LONG ? "long" : "int");
        return;
    case OBLIGATION_EXCEPTION:
        /* A client's run is of no one method, and has an empty graph. */
        if (!naming->slice->graph->locations.count)
            SAY(explanation, "%s is thrown", naming->heap->sorts[failure->object]->class->name);
        else
            SAY(explanation, "%s is thrown, which %s does not declare",
                naming->heap->sorts[failure->object]->class->name, naming->slice->method->name);
        return;
    default:
        if (expression->kind != EXPRESSION_CONSTANT)
            SAY(explanation, "%s is false", operand_text(explanation, expression, SIZE_MAX));
        return;
    }
}

static void add_argument(Explanation *explanation, Text *text, const Variable *variable)
{
    if (variable && !variable->is_synthetic)
        text_format(text, "%s%s = %s", text->length ? ", " : "", variable->name,
                    naming_variable(explanation->naming, explanation->state,
                                    (Visible){variable->name, variable->symbol, variable->type}));
}

/* A precondition is in the callee's names. */
static void explain_arguments(Explanation *explanation, const Method *callee)
{
    Text text = {.arena = explanation->arena};
    add_argument(explanation, &text, callee->self);
    for (size_t i = 0; i < callee->parameters.count; i++)
        add_argument(explanation, &text, callee->parameters.items[i]);
    if (text.length > 0)
        SAY(explanation, "%s is called with %s", callee->name, text_string(&text));
}

StringList explain_failure(const ObjectNaming *naming, const Failure *failure)
{
    Explanation explanation = {naming, naming->arena, naming->slice->logic,
                               .state = structure_copy(naming->arena, failure->step.state)};
    if (!failure->formula) {
        explain_check(&explanation, failure);
        return explanation.lines;
    }
    if (failure->is_at_exit && failure->object)
        SAY(&explanation, "the method ends by throwing %s",
            naming->heap->sorts[failure->object]->class->name);
    if (failure->obligation->kind == OBLIGATION_PRECONDITION)
        explain_arguments(&explanation, failure->expression->method);
    explain_formula(&explanation, failure->formula, false);
    return explanation.lines;
}
