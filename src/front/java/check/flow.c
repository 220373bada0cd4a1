/* Which statements can be reached, and which locals may be read before they are set. Jahob's
 * examples do both things that javac refuses here, so they are warnings. */
#include "front/java/lower/lowering.h"

/* Bit 0: the point can be reached. Bit n: the n-th local that was declared without a value may
 * still have none; locals past the 63rd are not followed. Paths join by union. */
typedef uint64_t Flow;

enum { REACHABLE = 1, FOLLOWED_LOCALS = 63 };

typedef struct {
    Flow broken;
    Flow continued;
} Jumps;

typedef struct {
    Lowering *lowering;
    bool warns;
    bool counts_every_jump; /* even one that a `finally` never lets arrive */
    VariableList locals;
    Table jumps; /* by their target */
} FlowAnalysis;

typedef struct {
    Flow if_true;
    Flow if_false;
} Outcomes;

static Flow after_statement(FlowAnalysis *analysis, const Statement *statement, Flow flow);
static Flow after_expression(FlowAnalysis *analysis, const Expression *expression, Flow flow);

static Flow bit_of(const FlowAnalysis *analysis, const Variable *variable)
{
    for (size_t i = 0; i < analysis->locals.count; i++)
        if (analysis->locals.items[i] == variable)
            return (Flow)2 << i;
    return 0;
}

static Outcomes after_condition(FlowAnalysis *analysis, const Expression *condition, Flow flow)
{
    Expression *const *operands = condition->operands.items;
    if (condition->kind == EXPRESSION_CONSTANT)
        return condition->constant->kind == TERM_FALSE ? (Outcomes){0, flow} : (Outcomes){flow, 0};
    if (condition->kind != EXPRESSION_NOT && condition->kind != EXPRESSION_AND_THEN &&
        condition->kind != EXPRESSION_OR_ELSE && condition->kind != EXPRESSION_CONDITIONAL) {
        flow = after_expression(analysis, condition, flow);
        return (Outcomes){flow, flow};
    }
    Outcomes first = after_condition(analysis, operands[0], flow);
    if (condition->kind == EXPRESSION_NOT)
        return (Outcomes){first.if_false, first.if_true};
    if (condition->kind == EXPRESSION_OR_ELSE) {
        Outcomes second = after_condition(analysis, operands[1], first.if_false);
        return (Outcomes){first.if_true | second.if_true, second.if_false};
    }
    Outcomes second = after_condition(analysis, operands[1], first.if_true);
    Outcomes third = condition->kind == EXPRESSION_AND_THEN
                         ? (Outcomes){0, first.if_false}
                         : after_condition(analysis, operands[2], first.if_false);
    return (Outcomes){second.if_true | third.if_true, second.if_false | third.if_false};
}

static Flow after_expression(FlowAnalysis *analysis, const Expression *expression, Flow flow)
{
    if (!expression || analysis->locals.count == 0)
        return flow;
    ExpressionKind kind = expression->kind;
    if (kind == EXPRESSION_AND_THEN || kind == EXPRESSION_OR_ELSE ||
        kind == EXPRESSION_CONDITIONAL) {
        Outcomes outcomes = after_condition(analysis, expression, flow);
        return outcomes.if_true | outcomes.if_false;
    }
    if (kind == EXPRESSION_LOCAL && flow & bit_of(analysis, expression->variable)) {
        java_report(analysis->lowering->checker, SEVERITY_WARNING, expression->span,
                    "javac would refuse this: '%s' may not be set, and then has any value",
                    expression->variable->name);
        return flow & ~bit_of(analysis, expression->variable);
    }
    if (kind == EXPRESSION_ASSIGN && expression->operands.items[0]->kind == EXPRESSION_LOCAL)
        return after_expression(analysis, expression->operands.items[1], flow) &
               ~bit_of(analysis, expression->operands.items[0]->variable);
    flow = after_statement(analysis, expression->statement, flow);
    /* A local class captures by name, and so perhaps a local that it never reads. */
    size_t captures = kind == EXPRESSION_NEW && expression->method
                          ? class_entry(expression->method->owner)->captures.count
                          : 0;
    for (size_t i = 0; i + captures < expression->operands.count; i++)
        flow = after_expression(analysis, expression->operands.items[i], flow);
    return flow;
}

static Jumps *jumps_to(FlowAnalysis *analysis, const Statement *target)
{
    Jumps *jumps = table_get(&analysis->jumps, target);
    if (!jumps) {
        jumps = NEW(analysis->lowering->arena, Jumps);
        table_put(analysis->lowering->arena, &analysis->jumps, target, jumps);
    }
    return jumps;
}

static Flow after_declaration(FlowAnalysis *analysis, const Statement *declaration, Flow flow)
{
    if (declaration->expression || !analysis->warns || declaration->variable->is_synthetic ||
        analysis->locals.count == FOLLOWED_LOCALS || !flow)
        return after_expression(analysis, declaration->expression, flow);
    PUSH(analysis->lowering->arena, &analysis->locals, declaration->variable);
    return flow | bit_of(analysis, declaration->variable);
}

/* A later round can only have set more, so one round is enough. */
/* Warnings follow definite assignment. Else the question is one of JLS 14.22, for which only the
 * whole test of a loop can be constant. */
static Outcomes after_test(FlowAnalysis *analysis, const Statement *statement, Flow flow)
{
    const Expression *test = statement->expression;
    const Statement *body = statement->body;
    bool ends_do = body->kind == STATEMENT_BREAK && body->target->update == statement;
    bool is_constant = ends_do
                           ? test->operands.items[0]->kind == EXPRESSION_CONSTANT
                           : statement->kind == STATEMENT_LOOP && test->kind == EXPRESSION_CONSTANT;
    return analysis->warns || is_constant ? after_condition(analysis, test, flow)
                                          : (Outcomes){flow, flow};
}

static Flow after_loop(FlowAnalysis *analysis, const Statement *loop, Flow flow)
{
    Outcomes test = loop->expression ? after_test(analysis, loop, flow) : (Outcomes){flow, 0};
    flow = after_statement(analysis, loop->body, test.if_true);
    after_statement(analysis, loop->update, flow | jumps_to(analysis, loop)->continued);
    return test.if_false;
}

static Flow after_try(FlowAnalysis *analysis, const Statement *attempt, Flow flow)
{
    Flow last = attempt->otherwise ? after_statement(analysis, attempt->otherwise, flow) : ~(Flow)0;
    Table jumps = analysis->jumps;
    bool stops_jumps = !last && !analysis->counts_every_jump;
    if (stops_jumps)
        analysis->jumps = (Table){0};
    Flow end = after_statement(analysis, attempt->body, flow);
    for (size_t i = 0; i < attempt->catches.count; i++)
        end |= after_statement(analysis, attempt->catches.items[i].body, flow);
    if (stops_jumps)
        analysis->jumps = jumps;
    return end & last;
}

static Flow at_end(FlowAnalysis *analysis, const Statement *statement, Flow flow)
{
    switch (statement->kind) {
    case STATEMENT_BLOCK:
        for (size_t i = 0; i < statement->statements.count; i++)
            flow = after_statement(analysis, statement->statements.items[i], flow);
        return flow;
    case STATEMENT_DECLARE:
        return after_declaration(analysis, statement, flow);
    case STATEMENT_IF: {
        Outcomes test = after_test(analysis, statement, flow);
        flow = after_statement(analysis, statement->body, test.if_true);
        return flow | after_statement(analysis, statement->otherwise, test.if_false);
    }
    case STATEMENT_LOOP:
        return after_loop(analysis, statement, flow);
    case STATEMENT_TRY:
        return after_try(analysis, statement, flow);
    case STATEMENT_BREAK:
        jumps_to(analysis, statement->target)->broken |= flow;
        return 0;
    case STATEMENT_CONTINUE:
        jumps_to(analysis, statement->target)->continued |= flow;
        return 0;
    case STATEMENT_RETURN:
    case STATEMENT_THROW:
        after_expression(analysis, statement->expression, flow);
        return 0;
    default:
        return after_expression(analysis, statement->expression, flow);
    }
}

static Flow after_statement(FlowAnalysis *analysis, const Statement *statement, Flow flow)
{
    if (!statement)
        return flow;
    flow = at_end(analysis, statement, flow);
    const Jumps *jumps = table_get(&analysis->jumps, statement);
    return jumps ? flow | jumps->broken : flow;
}

bool java_can_complete(Lowering *lowering, const Statement *statement)
{
    FlowAnalysis analysis = {.lowering = lowering};
    return after_statement(&analysis, statement, REACHABLE) != 0;
}

bool java_breaks_to(Lowering *lowering, const Statement *statement, const Statement *target)
{
    FlowAnalysis analysis = {.lowering = lowering, .counts_every_jump = true};
    after_statement(&analysis, statement, REACHABLE);
    return jumps_to(&analysis, target)->broken != 0;
}

bool java_check_flow(Lowering *lowering, const Statement *body)
{
    FlowAnalysis analysis = {.lowering = lowering, .warns = true};
    return after_statement(&analysis, body, REACHABLE) != 0;
}
