/* Expressions, in the order of chapter 15 of the Java Language Specification. */
#include "concrete/run/arithmetic.h"
#include "concrete/run/library.h"
#include "concrete/run/machine.h"
#include "concrete/run/texts.h"
#include "ir/rules/integers.h"
#include "program/floating.h"

#include <string.h>

/* A variable, a field or a slot, with its operands evaluated and not yet checked. */
typedef struct {
    const Expression *expression;
    Value object;
    Value index;
} Lvalue;

static void fail_check(Machine *machine, ObligationKind kind, const Expression *expression,
                       Value object, Value number)
{
    machine_fail_check(machine, kind, expression->span,
                       (Failure){.expression = expression, .object = object, .number = number});
}

static Value operand(Machine *machine, const Expression *expression, size_t index)
{
    return machine_runs(machine) ? run_expression(machine, expression->operands.items[index]) : 0;
}

/* The first operand, which decides what else is evaluated. */
static bool decision(Machine *machine, const Expression *expression)
{
    return machine_mark(machine, expression->operands.items[0]->span,
                        operand(machine, expression, 0));
}

static Lvalue find_place(Machine *machine, const Expression *expression)
{
    Lvalue place = {.expression = expression};
    if (expression->operands.count > 0)
        place.object = operand(machine, expression, 0);
    if (expression->kind == EXPRESSION_ELEMENT)
        place.index = operand(machine, expression, 1);
    return place;
}

static Value length_of(const Machine *machine, Value array)
{
    return state_field(machine->state, machine->slice->program->length, array);
}

/* Whether the run goes on. */
static bool check_place(Machine *machine, Lvalue place)
{
    const Expression *expression = place.expression;
    if (!machine_runs(machine))
        return false;
    if (expression->kind == EXPRESSION_LOCAL || expression->kind == EXPRESSION_STATIC)
        return true;
    if (place.object == 0)
        fail_check(machine, OBLIGATION_NULL_DEREFERENCE, expression, 0, 0);
    else if (expression->kind != EXPRESSION_FIELD && !machine->heap->sorts[place.object]->element)
        machine_discard(machine);
    else if (expression->kind == EXPRESSION_ELEMENT &&
             (place.index < 0 || place.index >= length_of(machine, place.object)))
        fail_check(machine, OBLIGATION_ARRAY_BOUNDS, expression, place.object, place.index);
    return machine_runs(machine);
}

static Value defined_value(Machine *machine, const Field *field)
{
    Value value = 0;
    if (!structure_value(machine->state, field->constant, (Bindings){0}, &value))
        machine_discard(machine);
    return value;
}

static Value load(Machine *machine, Lvalue place)
{
    const Expression *expression = place.expression;
    if (!check_place(machine, place))
        return 0;
    if ((expression->kind == EXPRESSION_STATIC || expression->kind == EXPRESSION_FIELD) &&
        expression->field->constant)
        return defined_value(machine, expression->field);
    switch (expression->kind) {
    case EXPRESSION_LOCAL:
        return state_variable(machine->state, expression->variable->symbol);
    case EXPRESSION_STATIC:
        return expression->field->owner->is_library
                   ? library_static(machine, expression->field)
                   : state_variable(machine->state, expression->field->symbol);
    case EXPRESSION_FIELD:
        return state_field(machine->state, expression->field->symbol, place.object);
    case EXPRESSION_LENGTH:
        return length_of(machine, place.object);
    default:
        return heap_slot(machine->heap, machine->state, place.object, place.index);
    }
}

/* Of an object that stands for one of the library's, not all types are known. */
static void refuse_element(Machine *machine, Lvalue place, Value value)
{
    const Program *program = machine->slice->program;
    const JavaType *element = machine->heap->sorts[place.object]->element;
    const RunType *sort = machine->heap->sorts[value];
    bool is_vague = !sort->element && sort->class->is_library && !sort->class->is_final &&
                    sort->class != program->object;
    if (is_vague ||
        (element->kind == JAVA_CLASS && may_be_instance(program, sort->class, element->class)))
        machine_discard(machine);
    else
        fail_check(machine, OBLIGATION_ARRAY_STORE, place.expression, place.object, value);
}

static void store(Machine *machine, Lvalue place, Value value)
{
    const Expression *expression = place.expression;
    if (!check_place(machine, place))
        return;
    if (expression->kind != EXPRESSION_LOCAL)
        library_note_write(machine, place.object);
    if (expression->kind == EXPRESSION_LOCAL)
        state_set_variable(machine->state, expression->variable->symbol, value);
    else if (expression->kind == EXPRESSION_STATIC)
        state_set_variable(machine->state, expression->field->symbol, value);
    else if (expression->kind == EXPRESSION_FIELD)
        state_set_field(machine->state, expression->field->symbol, place.object, value);
    else if (value == 0 || !java_is_reference(expression->type) ||
             heap_is_instance(machine->heap, value, machine->heap->sorts[place.object]->element))
        heap_set_slot(machine->heap, machine->state, place.object, place.index, value);
    else
        refuse_element(machine, place, value);
}

static Integers running_integers(const Machine *machine)
{
    const Activation *activation = machine->activation;
    while (activation->caller && activation->method->owner->is_library)
        activation = activation->caller;
    return method_integers(activation->method, machine->settings.integers);
}

static Value calculate(Machine *machine, const Expression *expression, Value left, Value right)
{
    Value result = 0;
    if (!machine_runs(machine))
        return 0;
    ArithmeticOutcome outcome =
        arithmetic_apply(expression->operation, expression->computed_in, left, right, &result);
    if (outcome == ARITHMETIC_BY_ZERO)
        fail_check(machine, OBLIGATION_DIVISION_BY_ZERO, expression, 0, 0);
    if (outcome != ARITHMETIC_OVERFLOW)
        return result;
    Integers mode = running_integers(machine);
    if (mode == INTEGERS_MATH)
        machine_discard(machine);
    else if (mode == INTEGERS_CHECKED && expression->operation != OPERATOR_SHIFT_LEFT)
        fail_check(machine, OBLIGATION_OVERFLOW, expression, left, right);
    return arithmetic_narrow(expression->computed_in, result);
}

static Value binary(Machine *machine, const Expression *expression)
{
    Value left = operand(machine, expression, 0);
    Value right = operand(machine, expression, 1);
    if (machine_runs(machine) && expression->computed_in == JAVA_CLASS &&
        library_may_be_same(machine, left, right))
        machine_discard(machine);
    return calculate(machine, expression, left, right);
}

static Value floating(Machine *machine, const Expression *expression)
{
    Value left = operand(machine, expression, 0);
    Value right = expression->operands.count > 1 ? operand(machine, expression, 1) : 0;
    return floating_compute(expression, left, right);
}

static Value assign(Machine *machine, const Expression *expression)
{
    Lvalue place = find_place(machine, expression->operands.items[0]);
    Value value = operand(machine, expression, 1);
    store(machine, place, value);
    return value;
}

static Value compound(Machine *machine, const Expression *expression)
{
    const Expression *target = expression->operands.items[0];
    Lvalue place = find_place(machine, target);
    Value before = load(machine, place);
    Value right = operand(machine, expression, 1);
    Value after =
        arithmetic_narrow(target->type->kind, calculate(machine, expression, before, right));
    store(machine, place, after);
    return expression->is_postfix ? before : after;
}

static bool is_instance(Machine *machine, Value object, const JavaType *type)
{
    if (heap_is_instance(machine->heap, object, type))
        return true;
    const RunType *sort = object ? machine->heap->sorts[object] : NULL;
    if (sort && !sort->element && type->kind == JAVA_CLASS &&
        model_may_stand_for(sort->class, type->class))
        machine_discard(machine);
    return false;
}

static Value cast(Machine *machine, const Expression *expression)
{
    Value object = operand(machine, expression, 0);
    if (machine_runs(machine) && object != 0 && !is_instance(machine, object, expression->type) &&
        machine_runs(machine))
        fail_check(machine, OBLIGATION_CAST, expression, object, 0);
    return object;
}

static Value instance_of(Machine *machine, const Expression *expression)
{
    Value object = operand(machine, expression, 0);
    return machine_runs(machine) && is_instance(machine, object, expression->tested);
}

static Value new_array(Machine *machine, const Expression *expression, Value length)
{
    if (machine_runs(machine) && length < 0)
        fail_check(machine, OBLIGATION_ARRAY_SIZE, expression, 0, length);
    JavaType type = library_array_type(machine, expression->type);
    Value array = machine_allocate(machine, &type, length);
    const Field *hidden = machine->activation->method->owner->hidden;
    if (machine_runs(machine) && expression->is_hidden && hidden)
        state_set_field(machine->state, hidden->symbol, array, true);
    return array;
}

static Value array_of(Machine *machine, const Expression *expression)
{
    Value array = new_array(machine, expression, (Value)expression->operands.count);
    for (size_t i = 0; i < expression->operands.count; i++) {
        Value element = operand(machine, expression, i);
        if (machine_runs(machine))
            heap_set_slot(machine->heap, machine->state, array, (Value)i, element);
    }
    return array;
}

static Value opaque(Machine *machine, const Expression *expression)
{
    if (class_is_named(expression->type->class, "java.lang.String"))
        return run_text(machine, expression);
    for (size_t i = 0; i < expression->operands.count; i++)
        operand(machine, expression, i);
    if (!machine_runs(machine) || expression->type->kind == JAVA_VOID)
        return 0;
    if (!java_is_reference(expression->type)) {
        machine->run.has_guessed = true;
        return machine_guess(machine, expression->type);
    }
    return machine_allocate(machine, expression->type, 0);
}

static Value constant(Term term)
{
    return term->kind == TERM_NUMBER ? term->number : term->kind == TERM_TRUE;
}

static Value run_by_kind(Machine *machine, const Expression *expression)
{
    switch (expression->kind) {
    case EXPRESSION_CONSTANT:
        return constant(expression->constant);
    case EXPRESSION_LOCAL:
        return state_variable(machine->state, expression->variable->symbol);
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
    case EXPRESSION_ELEMENT:
    case EXPRESSION_LENGTH:
        return load(machine, find_place(machine, expression));
    case EXPRESSION_NOT:
        return !operand(machine, expression, 0);
    case EXPRESSION_BINARY:
        return binary(machine, expression);
    case EXPRESSION_AND_THEN:
        return decision(machine, expression) && operand(machine, expression, 1);
    case EXPRESSION_OR_ELSE:
        return decision(machine, expression) || operand(machine, expression, 1);
    case EXPRESSION_CONDITIONAL:
        return operand(machine, expression, decision(machine, expression) ? 1 : 2);
    case EXPRESSION_ASSIGN:
        return assign(machine, expression);
    case EXPRESSION_COMPOUND:
        return compound(machine, expression);
    case EXPRESSION_CONVERT:
        return arithmetic_narrow(expression->type->kind, operand(machine, expression, 0));
    case EXPRESSION_FLOATING:
        return floating(machine, expression);
    case EXPRESSION_CAST:
        return cast(machine, expression);
    case EXPRESSION_INSTANCE_OF:
        return instance_of(machine, expression);
    case EXPRESSION_CALL:
    case EXPRESSION_NEW:
        return run_call(machine, expression);
    case EXPRESSION_NEW_ARRAY:
        return new_array(machine, expression, operand(machine, expression, 0));
    case EXPRESSION_ARRAY_OF:
        return array_of(machine, expression);
    case EXPRESSION_OPAQUE:
        return opaque(machine, expression);
    case EXPRESSION_SEQUENCE:
        run_statement(machine, expression->statement);
        return operand(machine, expression, 0);
    case EXPRESSION_SPECIFIED:
        break;
    }
    return 0;
}

Value run_expression(Machine *machine, const Expression *expression)
{
    size_t first = machine->log.count;
    Value value = run_by_kind(machine, expression);
    if (machine->keeps_log)
        log_evaluation(machine, (Evaluation){expression, value, first});
    const Table *waiting = &machine->slice->graph->waiting;
    const SymbolList *holders = waiting->count ? table_get(waiting, expression) : NULL;
    for (size_t i = 0; holders && i < holders->count; i++)
        state_set_variable(machine->state, holders->items[i], value);
    return value;
}
