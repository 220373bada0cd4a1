#include "front/spec/encapsulation.h"

#include "program/visit.h"

static void remember(Resolver *resolver, const void *subject, const Item *item)
{
    table_put(resolver->arena, &resolver->encapsulated, subject,
              arena_copy(resolver->arena, &item->encapsulation, sizeof item->encapsulation));
}

void encapsulate_field(Resolver *resolver, const Field *field, const Item *item)
{
    if (field->access != ACCESS_PRIVATE && !field->claimed_by)
        resolver_error(resolver, item->span, "an 'encap' field must be private or claimed");
    else if (field->type->class == field->owner)
        resolver_error(resolver, item->span,
                       "an 'encap' field cannot hold an object of its own class, whose methods "
                       "could let it out");
    remember(resolver, field, item);
}

void encapsulate_in_header(Resolver *resolver, const Method *method, const Item *item)
{
    const void *subject = item->span.start < method->span.start ? method : NULL;
    for (size_t index = 0; !subject && index < method->parameters.count; index++) {
        const Variable *parameter = method->parameters.items[index];
        if (!parameter->is_synthetic && parameter->span.start > item->span.start)
            subject = parameter;
    }
    if (!subject)
        item_misplaced(resolver->diagnostics, item);
    else if (subject != method && method->access != ACCESS_PRIVATE)
        resolver_error(resolver, item->span, "only a private method can have an 'encap' parameter");
    else
        remember(resolver, subject, item);
}

/* What a value may be: any of these at once. With none, it is null, new or no reference. */
enum { SHARED = 1, OWNED = 2, OWNED_WITH_CONTENTS = 4, KEPT = OWNED | OWNED_WITH_CONTENTS };

/* A local may be whatever is assigned to it anywhere, or what it is stored in. */
typedef struct {
    Resolver *resolver;
    const Method *method;
    Table locals; /* Variable: int */
    bool has_grown;
} Flow;

static bool is_reference(const JavaType *type)
{
    return type && (type->kind == JAVA_CLASS || type->kind == JAVA_ARRAY);
}

static int declared(const Flow *flow, const void *subject)
{
    const Encapsulation *kind = table_get(&flow->resolver->encapsulated, subject);
    if (!kind)
        return SHARED;
    return *kind == ENCAPSULATION_CONTENTS ? OWNED_WITH_CONTENTS : OWNED;
}

static int *status_of_local(Flow *flow, const Variable *variable)
{
    int *status = table_get(&flow->locals, variable);
    if (!status) {
        status = NEW(flow->resolver->scratch, int);
        table_put(flow->resolver->scratch, &flow->locals, variable, status);
    }
    return status;
}

static bool is_this(const Flow *flow, const Expression *expression)
{
    return expression->kind == EXPRESSION_LOCAL && expression->variable == flow->method->self;
}

static int status_of(Flow *flow, const Expression *value)
{
    Expression *const *operands = value->operands.items;
    if (!is_reference(value->type))
        return 0;
    switch (value->kind) {
    case EXPRESSION_LOCAL:
        return *status_of_local(flow, value->variable);
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
        return declared(flow, value->field);
    case EXPRESSION_ELEMENT:
        return status_of(flow, operands[0]) & OWNED_WITH_CONTENTS ? OWNED : SHARED;
    case EXPRESSION_CONDITIONAL:
        return status_of(flow, operands[1]) | status_of(flow, operands[2]);
    case EXPRESSION_ASSIGN:
        return status_of(flow, operands[0]) | status_of(flow, operands[1]);
    case EXPRESSION_CAST:
    case EXPRESSION_SEQUENCE:
        return status_of(flow, operands[0]);
    case EXPRESSION_CALL: /* The library's results that are arrays are copies. */
        return value->method->owner->is_library && value->type->kind == JAVA_ARRAY ? 0 : SHARED;
    default:
        return 0;
    }
}

static void widen(Flow *flow, const Variable *variable, int more)
{
    int *status = status_of_local(flow, variable);
    flow->has_grown = flow->has_grown || (*status | more) != *status;
    *status |= more;
}

static void widen_value(Flow *flow, const Expression *value, int more)
{
    if (value->kind == EXPRESSION_LOCAL && is_reference(value->type))
        widen(flow, value->variable, more);
    else if (value->kind == EXPRESSION_CAST || value->kind == EXPRESSION_SEQUENCE ||
             value->kind == EXPRESSION_ASSIGN || value->kind == EXPRESSION_CONDITIONAL)
        for (size_t index = 0; index < value->operands.count; index++)
            widen_value(flow, value->operands.items[index], more);
}

static void follow_copy(Flow *flow, const Variable *local, const Expression *value)
{
    widen(flow, local, status_of(flow, value));
    widen_value(flow, value, *status_of_local(flow, local) & KEPT);
}

static void follow_statement(void *context, Statement *statement)
{
    if (statement->kind == STATEMENT_DECLARE && statement->expression)
        follow_copy(context, statement->variable, statement->expression);
}

static void follow_expression(void *context, Expression *expression)
{
    if (expression->kind != EXPRESSION_ASSIGN)
        return;
    const Expression *target = expression->operands.items[0];
    const Expression *value = expression->operands.items[1];
    if (target->kind == EXPRESSION_LOCAL)
        follow_copy(context, target->variable, value);
    else if (status_of(context, value) == 0)
        widen_value(context, value, status_of(context, target) & KEPT);
}

static void check_transfer(Flow *flow, const Expression *value, int destination)
{
    int status = status_of(flow, value);
    const char *problem = NULL;
    if (destination & SHARED)
        problem = status & KEPT ? "this lets an 'encap' object out" : NULL;
    else if (status & SHARED)
        problem = "others may hold this object, so it cannot become an 'encap' one";
    else if (status && status != destination)
        problem = "this mixes 'encap' and 'encap+'";
    if (problem)
        resolver_error(flow->resolver, value->span, "%s", problem);
}

static bool is_own(Flow *flow, const Expression *object)
{
    return is_this(flow, object) || !(status_of(flow, object) & SHARED);
}

static void check_store(Flow *flow, const Expression *assignment, const Expression *target)
{
    if (target->kind == EXPRESSION_LOCAL)
        return;
    bool is_inside = target->kind != EXPRESSION_STATIC && is_own(flow, target->operands.items[0]);
    if (declared(flow, flow->method) != SHARED && !is_inside)
        resolver_error(flow->resolver, target->span,
                       "an 'encap' method can write only to 'this' and to 'encap' objects");
    else if (target->kind == EXPRESSION_FIELD && declared(flow, target->field) != SHARED &&
             !is_inside)
        resolver_error(flow->resolver, target->span,
                       "this writes an 'encap' field of another object");
    else if (assignment->kind == EXPRESSION_ASSIGN && is_reference(target->type))
        check_transfer(flow, assignment->operands.items[1], status_of(flow, target));
}

/* The library keeps no reference to what it is given. */
static void check_call(Flow *flow, const Expression *call)
{
    const Method *callee = call->method;
    if (callee->owner->is_library && call->kind == EXPRESSION_CALL)
        return;
    bool has_receiver = call->kind == EXPRESSION_CALL && !callee->is_static;
    if (declared(flow, flow->method) != SHARED &&
        (declared(flow, callee) == SHARED ||
         (has_receiver && !is_own(flow, call->operands.items[0]))))
        resolver_error(flow->resolver, call->span,
                       "an 'encap' method can call only 'encap' methods, on 'this' or on 'encap' "
                       "objects");
    for (size_t index = 0;
         index < callee->parameters.count && index + has_receiver < call->operands.count; index++) {
        const Expression *argument = call->operands.items[index + has_receiver];
        int destination = declared(flow, callee->parameters.items[index]);
        if (destination == OWNED_WITH_CONTENTS && argument->type->kind == JAVA_CLASS)
            resolver_error(flow->resolver, argument->span, "'encap+' is for arrays");
        else
            check_transfer(flow, argument, destination);
    }
}

static void check_expression(void *context, Expression *expression)
{
    const Expression *target = expression_target(expression);
    if (target)
        check_store(context, expression, target);
    else if (expression->kind == EXPRESSION_CALL || expression->kind == EXPRESSION_NEW)
        check_call(context, expression);
    else if (expression->kind == EXPRESSION_ARRAY_OF)
        for (size_t index = 0; index < expression->operands.count; index++)
            check_transfer(context, expression->operands.items[index], SHARED);
}

static void check_statement(void *context, Statement *statement)
{
    if ((statement->kind == STATEMENT_RETURN || statement->kind == STATEMENT_THROW) &&
        statement->expression)
        check_transfer(context, statement->expression, SHARED);
}

void check_encapsulation(Resolver *resolver, Method *method)
{
    if (resolver->encapsulated.count == 0)
        return;
    Flow flow = {.resolver = resolver, .method = method};
    if (method->self)
        widen(&flow, method->self, SHARED);
    for (size_t index = 0; index < method->parameters.count; index++)
        widen(&flow, method->parameters.items[index],
              declared(&flow, method->parameters.items[index]));
    do {
        flow.has_grown = false;
        body_visit(&(BodyVisitor){&flow, follow_statement, follow_expression}, method->body);
    } while (flow.has_grown);
    body_visit(&(BodyVisitor){&flow, check_statement, check_expression}, method->body);
}
