/* Java's operators on integers and Booleans, as far as they agree with mathematics. */
#ifndef BOHNE_CONCRETE_RUN_ARITHMETIC_H
#define BOHNE_CONCRETE_RUN_ARITHMETIC_H

#include "concrete/run/run_type.h"
#include "program/body.h"

typedef enum {
    ARITHMETIC_EXACT,
    ARITHMETIC_BY_ZERO,
    ARITHMETIC_OVERFLOW, /* the JVM's result is this one, narrowed */
} ArithmeticOutcome;

ArithmeticOutcome arithmetic_apply(Operator operation, JavaKind computed_in, Value left,
                                   Value right, Value *result);

/* As a cast does. */
Value arithmetic_narrow(JavaKind kind, Value value);

#endif
