/* A flow of types through variables, fields and results, with no regard to order or context. All
 * slots of arrays, and all that the library or unknown code keeps, count as one place. */
#include "ir/effects/covariance.h"

#include "ir/rules/trust.h"
#include "program/visit.h"

typedef struct {
    const void *place; /* a Variable, a Field, or the analysis itself for that one place */
    const JavaType *type;
    const Expression *value; /* NULL for all that the one place holds */
} Flow;

typedef struct Covariance {
    Specifications *specifications;
    Arena *arena;
    const Method *method; /* whose body is being read */
    VECTOR(Flow) flows;
    Table narrower; /* by place */
} Covariance;

/* Beside Object, an array is a Cloneable and a Serializable. */
static bool may_hold_array(const JavaType *type)
{
    if (type->kind == JAVA_ARRAY)
        return type_is_reference(type->element);
    return type->kind == JAVA_CLASS &&
           (!type->class->super || (type->class->is_library && type->class->is_interface));
}

static bool is_same_type(const JavaType *left, const JavaType *right)
{
    if (left->kind == JAVA_ARRAY && right->kind == JAVA_ARRAY)
        return is_same_type(left->element, right->element);
    return left->kind == right->kind && left->missing == right->missing &&
           (left->kind != JAVA_CLASS || left->class == right->class);
}

/* A class can have supertypes that are not known. */
static bool may_widen(const Program *program, const JavaType *from, const JavaType *to)
{
    if (from->kind == JAVA_ARRAY && to->kind == JAVA_ARRAY)
        return may_widen(program, from->element, to->element);
    if (from->kind == JAVA_CLASS && to->kind == JAVA_CLASS)
        return may_be_instance(program, from->class, to->class);
    return from->kind == JAVA_ARRAY ? may_hold_array(to) : from->kind == to->kind;
}

static void add_if_narrower(const Covariance *covariance, JavaTypeList *types, const JavaType *type,
                            const JavaType *bound)
{
    const Program *program = covariance->specifications->program;
    if (type->kind != JAVA_ARRAY || !may_hold_array(type) || is_same_type(type, bound) ||
        (bound->kind == JAVA_ARRAY && !may_widen(program, type, bound)))
        return;
    for (size_t i = 0; i < types->count; i++)
        if (is_same_type(types->items[i], type))
            return;
    PUSH(covariance->arena, types, type);
}

static void add_held(const Covariance *covariance, JavaTypeList *types, const void *place,
                     const JavaType *bound)
{
    const JavaTypeList *held = table_get(&covariance->narrower, place);
    for (size_t i = 0; held && i < held->count; i++)
        add_if_narrower(covariance, types, held->items[i], bound);
}

static void add_types(const Covariance *covariance, JavaTypeList *types, const Expression *value,
                      const JavaType *bound);

static bool is_opaque(const Covariance *covariance, const Method *method)
{
    Trust trust = method_trust(covariance->specifications, method);
    return trust == TRUST_LIBRARY || trust == TRUST_UNSUPPORTED ||
           (trust == TRUST_NO_BODY && !method->overriders.count);
}

/* Beside a copy, it can give what a function that it is passed has made. */
static bool takes_function(const Method *method)
{
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Class *class = method->parameters.items[i]->type->class;
        if (class && class->is_interface)
            return true;
    }
    return false;
}

/* A copy that the library makes of an array has the type of the original. */
static void add_results(const Covariance *covariance, JavaTypeList *types, const Expression *call,
                        const JavaType *bound)
{
    const Method *callee = call->method;
    if (!callee->result)
        return;
    if (!callee->owner->is_library || callee->overriders.count)
        add_held(covariance, types, callee->result, bound);
    if (!is_opaque(covariance, callee))
        return;
    for (size_t i = 0; i < call->operands.count; i++)
        if (call->operands.items[i]->type->kind == JAVA_ARRAY)
            add_types(covariance, types, call->operands.items[i], bound);
    if (callee->result->type->kind != JAVA_ARRAY || takes_function(callee))
        add_held(covariance, types, covariance, bound);
}

static void add_rows(const Covariance *covariance, JavaTypeList *types, const Expression *array,
                     const JavaType *bound)
{
    JavaTypeList outer = {0};
    add_types(covariance, &outer, array, array->type);
    for (size_t i = 0; i < outer.count; i++)
        add_if_narrower(covariance, types, outer.items[i]->element, bound);
    add_held(covariance, types, covariance, bound);
}

static void add_origins(const Covariance *covariance, JavaTypeList *types, const Expression *value)
{
    const JavaType *bound = value->type;
    ExpressionList operands = value->operands;
    switch (value->kind) {
    case EXPRESSION_LOCAL:
        add_held(covariance, types, value->variable, bound);
        break;
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
        add_held(covariance, types, value->field, bound);
        break;
    case EXPRESSION_ELEMENT:
        add_rows(covariance, types, operands.items[0], bound);
        break;
    case EXPRESSION_CALL:
        add_results(covariance, types, value, bound);
        break;
    case EXPRESSION_CONDITIONAL:
        add_types(covariance, types, operands.items[1], bound);
        add_types(covariance, types, operands.items[2], bound);
        break;
    case EXPRESSION_ASSIGN:
    case EXPRESSION_CAST:
    case EXPRESSION_SEQUENCE:
        add_types(covariance, types, operands.items[operands.count - 1], bound);
        break;
    default:
        break;
    }
}

/* Adds those types of the value that are narrower than `bound`. */
static void add_types(const Covariance *covariance, JavaTypeList *types, const Expression *value,
                      const JavaType *bound)
{
    if (!may_hold_array(value->type))
        return;
    JavaTypeList origins = {0};
    add_origins(covariance, &origins, value);
    add_if_narrower(covariance, types, value->type, bound);
    for (size_t i = 0; i < origins.count; i++)
        add_if_narrower(covariance, types, origins.items[i], bound);
}

static void add_flow(Covariance *covariance, const void *place, const JavaType *type,
                     const Expression *value)
{
    if (value && may_hold_array(type) && may_hold_array(value->type))
        PUSH(covariance->arena, &covariance->flows, (Flow){place, type, value});
}

static void read_arguments(Covariance *covariance, const Expression *call)
{
    VariableList parameters = call->method->parameters;
    for (size_t i = 1; i <= parameters.count && i <= call->operands.count; i++) {
        const Variable *parameter = parameters.items[parameters.count - i];
        const Expression *argument = call->operands.items[call->operands.count - i];
        add_flow(covariance, parameter, parameter->type, argument);
        if (parameter->type->kind != JAVA_ARRAY && is_opaque(covariance, call->method))
            add_flow(covariance, covariance, parameter->type, argument);
    }
}

static void read_expression(void *context, Expression *expression)
{
    Covariance *covariance = context;
    if (expression->kind == EXPRESSION_CALL || expression->kind == EXPRESSION_NEW)
        read_arguments(covariance, expression);
    for (size_t i = 0; expression->kind == EXPRESSION_ARRAY_OF && i < expression->operands.count;
         i++)
        add_flow(covariance, covariance, expression->type->element, expression->operands.items[i]);
    if (expression->kind != EXPRESSION_ASSIGN)
        return;
    const Expression *target = expression->operands.items[0];
    const void *place =
        target->kind == EXPRESSION_LOCAL ? (const void *)target->variable : target->field;
    add_flow(covariance, target->kind == EXPRESSION_ELEMENT ? covariance : place, target->type,
             expression->operands.items[1]);
}

static void read_statement(void *context, Statement *statement)
{
    Covariance *covariance = context;
    const Variable *target = statement->kind == STATEMENT_DECLARE  ? statement->variable
                             : statement->kind == STATEMENT_RETURN ? covariance->method->result
                                                                   : NULL;
    if (target)
        add_flow(covariance, target, target->type, statement->expression);
}

static Expression *value_in(const Covariance *covariance, Variable *variable)
{
    Expression *value = NEW(covariance->arena, Expression);
    *value = (Expression){EXPRESSION_LOCAL, .type = variable->type, .variable = variable};
    return value;
}

/* The library may keep what an overrider gives it, and pass it all that it keeps. */
static void share_with_library(Covariance *covariance, const Method *method)
{
    if (method->result)
        add_flow(covariance, covariance, method->result->type,
                 value_in(covariance, method->result));
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        if (may_hold_array(parameter->type))
            PUSH(covariance->arena, &covariance->flows, (Flow){parameter, parameter->type, NULL});
    }
}

static void pass_on(Covariance *covariance, const Variable *to, Variable *from)
{
    if (to && from && may_hold_array(from->type))
        add_flow(covariance, to, to->type, value_in(covariance, from));
}

static void read_method(Covariance *covariance, Method *method)
{
    covariance->method = method;
    body_visit(&(BodyVisitor){covariance, read_statement, read_expression}, method->body);
    for (size_t i = 0; i < method->overrides.count; i++) {
        const Method *overridden = method->overrides.items[i];
        if (overridden->owner->is_library && !method->owner->is_library)
            share_with_library(covariance, method);
        pass_on(covariance, overridden->result, method->result);
        for (size_t j = 0; j < method->parameters.count && j < overridden->parameters.count; j++)
            pass_on(covariance, method->parameters.items[j], overridden->parameters.items[j]);
    }
}

static bool follow(Covariance *covariance, const Flow *flow)
{
    JavaTypeList *held = table_get(&covariance->narrower, flow->place);
    if (!held) {
        held = NEW(covariance->arena, JavaTypeList);
        table_put(covariance->arena, &covariance->narrower, flow->place, held);
    }
    size_t before = held->count;
    if (flow->value)
        add_types(covariance, held, flow->value, flow->type);
    else
        add_held(covariance, held, covariance, flow->type);
    return held->count > before;
}

static const Covariance *analyse(Specifications *specifications)
{
    Covariance *covariance = NEW(specifications->arena, Covariance);
    *covariance = (Covariance){specifications, .arena = specifications->arena};
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < classes.items[i]->methods.count; j++)
            read_method(covariance, classes.items[i]->methods.items[j]);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < covariance->flows.count; i++)
            has_grown |= follow(covariance, &covariance->flows.items[i]);
    }
    return covariance;
}

JavaTypeList narrower_arrays(Specifications *specifications, const Expression *value)
{
    JavaTypeList types = {0};
    if (!may_hold_array(value->type))
        return types;
    if (!specifications->covariance)
        specifications->covariance = analyse(specifications);
    add_types(specifications->covariance, &types, value, value->type);
    return types;
}
