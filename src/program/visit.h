/* Visits all the statements and expressions of a body, each before its parts. */
#ifndef BOHNE_PROGRAM_VISIT_H
#define BOHNE_PROGRAM_VISIT_H

#include "program/body.h"

/* Either function may be NULL. */
typedef struct {
    void *context;
    void (*statement)(void *context, Statement *statement);
    void (*expression)(void *context, Expression *expression);
} BodyVisitor;

/* `statement` may be NULL. */
void body_visit(const BodyVisitor *visitor, Statement *statement);

/* What an assignment, simple or compound, changes; NULL for any other expression. */
Expression *expression_target(const Expression *expression);

#endif
