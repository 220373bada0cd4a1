#include "logic/linear.h"
#include "program/floating.h"
#include "program/functions/execution.h"
#include "program/library.h"

#include <string.h>

static bool evaluate_operands(Execution *execution, LocalState *state, const Expression *expression,
                              TermList *values)
{
    for (size_t i = 0; i < expression->operands.count; i++) {
        Term value = execute_expression(execution, state, expression->operands.items[i]);
        if (!value)
            refuse(execution, "it uses a value that is not modelled");
        PUSH(execution->arena, values, value);
    }
    return !execution->unsupported;
}

static void require_object(const Execution *execution, LocalState *state, Term object)
{
    const Method *method = execution->method;
    if (!method || !method->self || object != method->self->symbol->term)
        state_require(execution, state,
                      term_differ(execution->logic, object, term_null(execution->logic)), NULL);
}

static Term read_heap(const Execution *execution, LocalState *state, const Expression *access,
                      TermList values)
{
    Logic *logic = execution->logic;
    if (values.count)
        require_object(execution, state, values.items[0]);
    if (access->kind == EXPRESSION_STATIC || access->kind == EXPRESSION_FIELD) {
        const Field *field = access->field;
        if (field->constant)
            return field->constant;
        return values.count ? term_apply(logic, field->symbol->term, values.items[0])
                            : field->symbol->term;
    }
    Term length = term_apply(logic, execution->program->length->term, values.items[0]);
    if (access->kind == EXPRESSION_LENGTH)
        return length;
    Term index = values.items[1];
    state_require(execution, state,
                  term_and(logic, term_at_most(logic, term_number(logic, 0), index),
                           term_less(logic, index, length)),
                  NULL);
    Term elements = program_elements(execution->program, access->type)->term;
    return term_make(logic, TERM_APPLY, (Term[]){elements, values.items[0], index}, 3);
}

static Term assign_local(Execution *execution, LocalState *state, const Expression *assignment)
{
    const Expression *target = assignment->operands.items[0];
    Symbol *symbol = target->kind == EXPRESSION_LOCAL ? target->variable->symbol : NULL;
    if (!symbol ||
        (!symbol_listed(state->values.symbols, symbol) && !target->variable->is_synthetic)) {
        refuse(execution, "it assigns to %s", span_text(execution->arena, target->span));
        return NULL;
    }
    Term before = substitution_get(&state->values, symbol);
    Term after = execute_expression(execution, state, assignment->operands.items[1]);
    if (after && assignment->kind == EXPRESSION_COMPOUND) {
        after = operator_value(execution, state, assignment, before, after);
        after = after ? convert_integer(execution->logic, after, assignment->computed_in,
                                        target->type->kind)
                      : NULL;
    }
    if (!after || after->type != symbol->type) {
        refuse(execution, "it uses a value that is not modelled");
        return NULL;
    }
    substitution_set(execution->arena, &state->values, symbol, after);
    return assignment->kind == EXPRESSION_COMPOUND && assignment->is_postfix ? before : after;
}

/* `&&`, `||` and `?:` */
static Term choose(Execution *execution, LocalState *state, const Expression *choice)
{
    Logic *logic = execution->logic;
    Expression *const *operands = choice->operands.items;
    Term condition = execute_expression(execution, state, operands[0]);
    LocalState then = state_branch(execution, state);
    LocalState otherwise = state_branch(execution, state);
    bool is_or = choice->kind == EXPRESSION_OR_ELSE;
    Term first = is_or ? term_true(logic) : execute_expression(execution, &then, operands[1]);
    Term second = choice->kind == EXPRESSION_AND_THEN
                      ? term_false(logic)
                      : execute_expression(execution, &otherwise, operands[is_or ? 1 : 2]);
    if (!condition || !first || !second || first->type != second->type) {
        refuse(execution, "it uses a value that is not modelled");
        return NULL;
    }
    state_join(execution, state, condition, &then, &otherwise);
    return term_if(logic, condition, first, second);
}

/* Null counts as an instance. */
static Term is_instance(Execution *execution, const Expression *operand, Term value,
                        const JavaType *type)
{
    Logic *logic = execution->logic;
    const JavaType *known = operand->type;
    if (type->kind != JAVA_CLASS || value->type->kind != TYPE_OBJECT)
        return unknown_value(execution, type_bool(logic));
    if (type->class == execution->program->object ||
        (known->kind == JAVA_CLASS && class_is_subtype(known->class, type->class)))
        return term_true(logic);
    return term_member(logic, value, type->class->symbol->term);
}

static Term take_meaning(Execution *execution, LocalState *state, Meaning meaning)
{
    if (meaning.unsupported) {
        refuse(execution, "%s", meaning.unsupported);
        return NULL;
    }
    execution->repeats |= meaning.repeats;
    execution->can_overflow |= meaning.can_overflow;
    execution->is_promised |= meaning.is_promised;
    state_require(execution, state, meaning.safe, meaning.ends);
    return meaning.value;
}

static Term read_specially(Execution *execution, LocalState *state, const Expression *expression)
{
    Meaning meaning = execution->reader.special(execution->reader.context, expression);
    Term *parts[] = {&meaning.value, &meaning.safe, &meaning.ends};
    for (size_t i = 0; i < COUNT_OF(parts) && !meaning.unsupported; i++)
        if (*parts[i])
            *parts[i] = term_substitute(execution->logic, *parts[i], &state->values);
    return take_meaning(execution, state, meaning);
}

Term execute_method(Execution *execution, LocalState *state, Method *method, TermList values)
{
    if (method->owner->is_library && strcmp(method->name, "Model.invent") == 0) {
        refuse(execution, "the library's answer is not modelled");
        return NULL;
    }
    return take_meaning(execution, state, call_within(execution, method, values));
}

/* As in code, these are taken never to be null. */
static bool is_standard_stream(const Expression *receiver)
{
    return receiver->kind == EXPRESSION_STATIC &&
           class_is_named(receiver->field->owner, "java.lang.System");
}

static Term call(Execution *execution, LocalState *state, const Expression *expression)
{
    Method *method = expression->method;
    if (execution->reader.special && !method->owner->is_library)
        return read_specially(execution, state, expression);
    TermList values = {0};
    if (!evaluate_operands(execution, state, expression, &values))
        return NULL;
    if (method->self && values.count > 0 && !is_standard_stream(expression->operands.items[0]))
        require_object(execution, state, values.items[0]);
    if (method->owner->is_library)
        state_require(execution, state, model_precondition(execution, method, values), NULL);
    if (expression->is_virtual && method->owner->is_library)
        return execute_library_call(execution, state, expression, values);
    if (expression->is_virtual && method->overriders.count) {
        refuse(execution, "it calls %s, which may be overridden", method->name);
        return NULL;
    }
    return execute_method(execution, state, method, values);
}

static Term run_sequence(Execution *execution, LocalState *state, const Expression *expression)
{
    Summary summary = summarise(execution, state, expression->statement);
    Term completes = summary_takes(execution, &summary, 0);
    Term safe = summary.state.safe;
    for (size_t i = 0; i < summary.exits.count; i++)
        if (summary.exits.items[i].kind != STATEMENT_THROW)
            refuse(execution, "it jumps out of an expression");
    Term exit = substitution_get(&state->values, execution->exit);
    state->values = summary.state.values;
    substitution_set(execution->arena, &state->values, execution->exit, exit);
    state_require(execution, state, term_and(execution->logic, safe, completes),
                  summary.state.ends);
    return execute_expression(execution, state, expression->operands.items[0]);
}

/* An expression that first evaluates all its operands. */
static Term evaluate_strict(Execution *execution, LocalState *state, const Expression *expression)
{
    Logic *logic = execution->logic;
    TermList values = {0};
    if (!evaluate_operands(execution, state, expression, &values))
        return NULL;
    Expression *const *operands = expression->operands.items;
    switch (expression->kind) {
    case EXPRESSION_NOT:
        return term_not(logic, values.items[0]);
    case EXPRESSION_BINARY:
        return operator_value(execution, state, expression, values.items[0], values.items[1]);
    case EXPRESSION_CONVERT:
        return convert_integer(logic, values.items[0], operands[0]->type->kind,
                               expression->type->kind);
    case EXPRESSION_FLOATING: {
        Term exact = floating_exact_term(logic, expression, values);
        return exact ? exact : unknown_value(execution, java_logic_type(logic, expression->type));
    }
    case EXPRESSION_CAST:
        state_require(execution, state,
                      is_instance(execution, operands[0], values.items[0], expression->type), NULL);
        return values.items[0];
    case EXPRESSION_INSTANCE_OF:
        return term_and(logic, term_differ(logic, values.items[0], term_null(logic)),
                        is_instance(execution, operands[0], values.items[0], expression->tested));
    case EXPRESSION_OPAQUE:
        return unknown_value(execution, java_logic_type(logic, expression->type));
    default:
        return read_heap(execution, state, expression, values);
    }
}

Term execute_expression(Execution *execution, LocalState *state, const Expression *expression)
{
    if (!may_go_on(execution))
        return NULL;
    switch (expression->kind) {
    case EXPRESSION_CONSTANT:
        return expression->constant;
    case EXPRESSION_LOCAL:
        return substitution_get(&state->values, expression->variable->symbol);
    case EXPRESSION_AND_THEN:
    case EXPRESSION_OR_ELSE:
    case EXPRESSION_CONDITIONAL:
        return choose(execution, state, expression);
    case EXPRESSION_ASSIGN:
    case EXPRESSION_COMPOUND:
        return assign_local(execution, state, expression);
    case EXPRESSION_SEQUENCE:
        return run_sequence(execution, state, expression);
    case EXPRESSION_CALL:
        return call(execution, state, expression);
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
    case EXPRESSION_ELEMENT:
    case EXPRESSION_LENGTH:
    case EXPRESSION_NOT:
    case EXPRESSION_BINARY:
    case EXPRESSION_CONVERT:
    case EXPRESSION_FLOATING:
    case EXPRESSION_CAST:
    case EXPRESSION_INSTANCE_OF:
    case EXPRESSION_OPAQUE:
        return evaluate_strict(execution, state, expression);
    case EXPRESSION_NEW:
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_ARRAY_OF:
        refuse(execution, "it creates an object");
        return NULL;
    default:
        if (execution->reader.special)
            return read_specially(execution, state, expression);
        refuse(execution, "it has an expression that is not modelled");
        return NULL;
    }
}
