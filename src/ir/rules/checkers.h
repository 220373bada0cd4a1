/* A checker is a method with a loop or a recursion and no side effects, which a specification or an
 * `assert` calls. Its calls in code are known by what it computes, as they are in a formula. */
#ifndef BOHNE_IR_RULES_CHECKERS_H
#define BOHNE_IR_RULES_CHECKERS_H

#include "ir/index.h"
#include "program/functions/function.h"

/* What the `assert` statements of one verified method call, with all that is inlined into it. */
typedef struct {
    const Method *verified;
    Integers asked;
    Table calls;
    MethodList methods; /* the callees of those, and theirs */
} Checkers;

Checkers checkers_of(Specifications *specifications, Method *method, Integers asked);

/* Over the callee's `this` and parameters. False if the callee is no checker. */
bool checker_meaning(Specifications *specifications, const Checkers *checkers,
                     const Expression *call, Meaning *meaning);

#endif
