/* What the front end takes each piece of code to mean, for tests/judge to compare with javac. */
#ifndef BOHNE_FRONT_JAVA_CHECK_OBSERVER_H
#define BOHNE_FRONT_JAVA_CHECK_OBSERVER_H

#include "program/body.h"

typedef enum {
    RESOLVED_VALUE,  /* `value`; a choice is told again if it is converted branch by branch */
    RESOLVED_NAME,   /* `value` is a local or a field; or else the name is that of `type` */
    RESOLVED_METHOD, /* `method`, at its name */
    RESOLVED_SPREAD, /* the same, and the last arguments are gathered into an array */
} ResolvedKind;

typedef struct {
    ResolvedKind kind;
    Span span;
    const Expression *value;
    const JavaType *type;
    const Method *method;
} Resolved;

typedef void JavaObserver(Resolved resolved);

#endif
