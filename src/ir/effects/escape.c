#include "ir/effects/escape.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/mentions.h"
#include "ir/rules/contract.h"
#include "program/library.h"

#include <string.h>

/* Variables and fields between which references flow are in one group, whatever the direction.
 * One group stands for the rest of the program. */
typedef struct Group Group;
struct Group {
    Group *parent;
};

typedef struct {
    Specifications *specifications;
    const Method *method;
    Table groups; /* by symbol */
    Group outside;
    bool follows_this;  /* else it follows arrays */
    MethodList methods; /* those whose variables are followed */
} Flow;

static void flow_statement(Flow *flow, const Statement *statement);
static void flow_expression(Flow *flow, const Expression *expression, Group *into);

static Group *root_of(Group *group)
{
    while (group->parent) {
        if (group->parent->parent)
            group->parent = group->parent->parent;
        group = group->parent;
    }
    return group;
}

/* NULL is a value that goes nowhere, or comes from nowhere. */
static void unite(Group *left, Group *right)
{
    if (left && right && root_of(left) != root_of(right))
        root_of(left)->parent = root_of(right);
}

static Group *group_of(Flow *flow, const Symbol *symbol)
{
    if (!symbol)
        return NULL;
    Group *group = table_get(&flow->groups, symbol);
    if (!group) {
        group = NEW(flow->specifications->arena, Group);
        table_put(flow->specifications->arena, &flow->groups, symbol, group);
    }
    return group;
}

static bool escapes(Flow *flow, const Symbol *symbol)
{
    return root_of(group_of(flow, symbol)) == root_of(&flow->outside);
}

/* The group of a LOCAL, STATIC, FIELD or ELEMENT. */
static Group *flow_access(Flow *flow, const Expression *access)
{
    for (size_t i = 0; i < access->operands.count; i++)
        flow_expression(flow, access->operands.items[i], NULL);
    if (access->kind == EXPRESSION_LOCAL)
        return group_of(flow, access->variable->symbol);
    if (access->kind == EXPRESSION_ELEMENT || flow->follows_this ||
        class_nest(access->field->owner) != class_nest(flow->method->owner) ||
        (access->field->access != ACCESS_PRIVATE && !class_is_private(access->field->owner)))
        return &flow->outside;
    return group_of(flow, access->field->symbol);
}

/* The library's routines for arrays keep no array parameter, and return a new array or none. */
static bool only_borrows(Flow *flow, const Method *callee)
{
    return callee->owner->is_library && callee->is_static && callee->contract &&
           (!callee->result || !type_is_reference(callee->result->type) ||
            promises_new_result(flow->specifications, callee));
}

static bool is_followed(Flow *flow, const Expression *call)
{
    if (!flow->follows_this)
        return method_is_internal(call->method) && call->method->body &&
               class_nest(call->method->owner) == class_nest(flow->method->owner);
    /* A model may store an argument by an annotation. */
    if (call->method->owner->is_library && call->method->kind == METHOD_PLAIN &&
        call->method->parameters.count)
        return false;
    if (!call->method->body || call_targets(flow->specifications, call).count > 1 ||
        call_targets(flow->specifications, call).items[0] != call->method)
        return false;
    if (!method_listed(flow->methods, call->method))
        PUSH(flow->specifications->arena, &flow->methods, call->method);
    return true;
}

/* Whether a value of the type can be a collection or a view of one, rather than an element. */
static bool may_be_view(const JavaType *type)
{
    return type->kind == JAVA_CLASS && type->class->is_library && type->class->super &&
           !class_is_value(type->class);
}

/* The methods of java.util keep no collection that they are given, but in a view that they return.
 */
static bool borrows_collection(const Flow *flow, const Method *callee, const Variable *input,
                               const Expression *operand)
{
    const Class *owner = callee->owner;
    if (flow->follows_this || !owner->is_library || !may_be_view(operand->type) ||
        (strcmp(owner->package, "java.util") != 0 && owner->super &&
         !class_is_named(owner, "java.lang.Iterable")))
        return false;
    for (size_t i = 0; input != callee->self && i < callee->overriders.count; i++)
        if (!callee->overriders.items[i]->owner->is_library)
            return false;
    return input == callee->self || may_be_view(input->type);
}

static bool gives_writable_view(const Method *callee)
{
    return callee->result && may_be_view(callee->result->type) &&
           !strstr(callee->name, ".unmodifiable");
}

static void flow_call(Flow *flow, const Expression *call, Group *into)
{
    const Method *callee = call->method;
    bool borrows = only_borrows(flow, callee);
    bool follows = !borrows && is_followed(flow, call);
    size_t receivers = call->kind == EXPRESSION_CALL && callee->self;
    bool is_view = false;
    for (size_t i = 0; i < call->operands.count; i++) {
        const Variable *input =
            i < receivers ? callee->self : callee->parameters.items[i - receivers];
        Group *group = follows ? group_of(flow, input->symbol) : &flow->outside;
        bool is_borrowed = borrows && input->type->kind == JAVA_ARRAY;
        if (borrows_collection(flow, callee, input, call->operands.items[i])) {
            is_view |= gives_writable_view(callee);
            group = gives_writable_view(callee) ? into : NULL;
        }
        flow_expression(flow, call->operands.items[i], is_borrowed ? NULL : group);
    }
    if (callee->result && !borrows && !is_view)
        unite(into, follows ? group_of(flow, callee->result->symbol) : &flow->outside);
}

static void flow_operands(Flow *flow, const Expression *expression, size_t first, Group *into)
{
    for (size_t i = first; i < expression->operands.count; i++)
        flow_expression(flow, expression->operands.items[i], into);
}

static void flow_expression(Flow *flow, const Expression *expression, Group *into)
{
    if (!expression)
        return;
    if (!type_is_reference(expression->type))
        into = NULL;
    switch (expression->kind) {
    case EXPRESSION_LOCAL:
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
    case EXPRESSION_ELEMENT:
        unite(into, flow_access(flow, expression));
        break;
    case EXPRESSION_ASSIGN: {
        Group *target = flow_access(flow, expression->operands.items[0]);
        flow_operands(flow, expression, 1, target);
        unite(into, target);
        break;
    }
    case EXPRESSION_CONDITIONAL:
    case EXPRESSION_CAST:
    case EXPRESSION_SEQUENCE:
        flow_statement(flow, expression->statement);
        flow_operands(flow, expression, 0, into);
        break;
    case EXPRESSION_CALL:
    case EXPRESSION_NEW:
        flow_call(flow, expression, into);
        break;
    case EXPRESSION_ARRAY_OF:
    case EXPRESSION_OPAQUE:
        flow_operands(flow, expression, 0,
                      expression->is_joined && !flow->follows_this ? NULL : &flow->outside);
        unite(expression->kind == EXPRESSION_OPAQUE ? into : NULL, &flow->outside);
        break;
    default:
        flow_operands(flow, expression, 0, NULL);
        break;
    }
}

static Group *destination(Flow *flow, const Statement *statement)
{
    const Variable *result = flow->method->result;
    switch (statement->kind) {
    case STATEMENT_DECLARE:
        return group_of(flow, statement->variable->symbol);
    case STATEMENT_RETURN:
        return result ? group_of(flow, result->symbol) : NULL;
    case STATEMENT_THROW:
        return &flow->outside;
    default:
        return NULL;
    }
}

static void flow_statement(Flow *flow, const Statement *statement)
{
    if (!statement)
        return;
    flow_expression(flow, statement->expression, destination(flow, statement));
    for (size_t i = 0; i < statement->statements.count; i++)
        flow_statement(flow, statement->statements.items[i]);
    for (size_t i = 0; i < statement->catches.count; i++)
        flow_statement(flow, statement->catches.items[i].body);
    flow_statement(flow, statement->body);
    flow_statement(flow, statement->update);
    flow_statement(flow, statement->otherwise);
}

static void let_out_variables(Flow *flow, const Method *method)
{
    for (size_t i = 0; i < method->parameters.count; i++)
        unite(group_of(flow, method->parameters.items[i]->symbol), &flow->outside);
    if (method->result)
        unite(group_of(flow, method->result->symbol), &flow->outside);
}

static void flow_member(Flow *flow, const Method *method)
{
    flow->method = method;
    flow_statement(flow, method->body);
    if (!method_is_internal(method) || method->unsupported)
        let_out_variables(flow, method);
}

/* An unsupported method may let out whatever its text names. */
static void flow_text(Flow *flow, const Method *method)
{
    ClassList classes = flow->specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        if (class_nest(class) != class_nest(method->owner))
            continue;
        for (size_t j = 0; j < class->fields.count; j++)
            if (text_use(method, class->fields.items[j]) == TEXT_USES)
                unite(group_of(flow, class->fields.items[j]->symbol), &flow->outside);
        for (size_t j = 0; j < class->methods.count; j++)
            if (text_may_call(method, class->methods.items[j]))
                let_out_variables(flow, class->methods.items[j]);
    }
}

/* With no groups and no method if some code of the nest cannot be seen. */
static Flow *flow_in_nest(Specifications *specifications, const Class *nest)
{
    Flow *flow = table_get(&specifications->flows, nest);
    if (flow)
        return flow;
    flow = NEW(specifications->arena, Flow);
    flow->specifications = specifications;
    table_put(specifications->arena, &specifications->flows, nest, flow);
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        MethodList methods = classes.items[i]->methods;
        for (size_t j = 0; class_nest(classes.items[i]) == nest && j < methods.count; j++) {
            const Method *method = methods.items[j];
            bool is_abstract = method->owner->is_abstract || method->owner->is_interface;
            if (method->unsupported) {
                flow_text(flow, method);
            } else if (!method->body && !is_abstract) {
                flow->method = NULL;
                return flow;
            }
            flow_member(flow, method);
        }
    }
    return flow;
}

bool field_is_confined(Specifications *specifications, const Field *field)
{
    return field->type->kind == JAVA_ARRAY && field_keeps_to_nest(specifications, field);
}

bool field_keeps_to_nest(Specifications *specifications, const Field *field)
{
    if (field->access != ACCESS_PRIVATE && !class_is_private(field->owner))
        return false;
    Flow *flow = flow_in_nest(specifications, class_nest(field->owner));
    return flow->method && !escapes(flow, field->symbol);
}

bool is_out_of_reach(Specifications *specifications, const Field *field, const Effects *effects)
{
    /* Library code on its own may be running for the nest. */
    return effects_run_user_code(effects) && !effects_run_nest(effects, field->owner) &&
           field_is_confined(specifications, field);
}

bool constructor_keeps_this(Specifications *specifications, const Method *constructor)
{
    if (!constructor->body)
        return false;
    Flow flow = {specifications, .follows_this = true};
    PUSH(specifications->arena, &flow.methods, (Method *)constructor);
    for (size_t i = 0; i < flow.methods.count; i++) {
        flow.method = flow.methods.items[i];
        flow_statement(&flow, flow.method->body);
    }
    return !escapes(&flow, constructor->self->symbol);
}
