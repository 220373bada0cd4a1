#include "program/visit.h"

static void visit_expression(const BodyVisitor *visitor, Expression *expression)
{
    if (!expression)
        return;
    if (visitor->expression)
        visitor->expression(visitor->context, expression);
    body_visit(visitor, expression->statement);
    for (size_t index = 0; index < expression->operands.count; index++)
        visit_expression(visitor, expression->operands.items[index]);
}

void body_visit(const BodyVisitor *visitor, Statement *statement)
{
    if (!statement)
        return;
    if (visitor->statement)
        visitor->statement(visitor->context, statement);
    visit_expression(visitor, statement->expression);
    for (size_t index = 0; index < statement->statements.count; index++)
        body_visit(visitor, statement->statements.items[index]);
    body_visit(visitor, statement->body);
    body_visit(visitor, statement->update);
    for (size_t index = 0; index < statement->catches.count; index++)
        body_visit(visitor, statement->catches.items[index].body);
    body_visit(visitor, statement->otherwise);
}

Expression *expression_target(const Expression *expression)
{
    bool assigns = expression->kind == EXPRESSION_ASSIGN || expression->kind == EXPRESSION_COMPOUND;
    return assigns ? expression->operands.items[0] : NULL;
}
