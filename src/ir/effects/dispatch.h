/* The call graph: which bodies a call can run, and which calls are inlined. */
#ifndef BOHNE_IR_EFFECTS_DISPATCH_H
#define BOHNE_IR_EFFECTS_DISPATCH_H

#include "ir/index.h"

/* What a call can run. Calls that differ in nothing that bears on this share one. */
typedef struct {
    Method *named;
    MethodList targets;
    Table receivers; /* by target: the ClassList of the exact classes for which it runs */
    Table target_of; /* by exact class */
} Dispatch;

const Dispatch *call_dispatch(Specifications *specifications, const Expression *call);

/* Never empty: where the program has no body for it, the method that the call names. */
MethodList call_targets(Specifications *specifications, const Expression *call);

/* That the receiver is of the class, and of no subclass that has another target. */
Term runs_as(const Specifications *specifications, const Dispatch *dispatch, const Class *class,
             Term receiver);

/* Holds of `receiver` exactly if the virtual `call` runs `target`. */
Term dispatch_condition(Specifications *specifications, const Expression *call,
                        const Method *target, Term receiver);

/* All the code that is executed when one method is verified. */
typedef struct {
    MethodList methods;   /* the method itself, and then those that are inlined into it */
    ExpressionList calls; /* those of their calls that go by contract */
} Extent;

const Extent *method_extent(Specifications *specifications, Method *method);

/* Whether only its own nest can call it. */
bool method_is_internal(const Method *method);

#endif
