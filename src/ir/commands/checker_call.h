/* Calls of checkers; see ir/rules/checkers.h. */
#ifndef BOHNE_IR_COMMANDS_CHECKER_CALL_H
#define BOHNE_IR_COMMANDS_CHECKER_CALL_H

#include "ir/commands/builder.h"

typedef struct {
    Term value; /* NULL if the callee is no checker */
    Term returns;
} CheckerCall;

/* Before the call: makes the checks that take the place of an inlined body, and in an `assert`
 * demands that the call ends. */
CheckerCall begin_checker_call(Builder *builder, const Expression *call,
                               const Substitution *arguments, bool is_inlined);

/* Where it has returned `result`, which is NULL if nothing was executed for it. */
Term end_checker_call(Builder *builder, CheckerCall call, Term result);

#endif
