/* Calls of recursive functions. One that comes back to its own arguments does not end; one that
 * goes too deep or on for too long has no value that can be had. */
#include "logic/eval/evaluation.h"

enum { DEEPEST_CALL = 200, MOST_CALLS = 20000 };

typedef struct RecursiveCall RecursiveCall;
struct RecursiveCall {
    Term function;
    const Scope *scope; /* of the function */
    const RecursiveCall *caller;
    size_t depth;
    size_t *calls;
    size_t count;
    Scalar arguments[ARGUMENT_LIMIT];
};

static bool is_under_way(Sweep *sweep, const RecursiveCall *call)
{
    for (const RecursiveCall *other = call->caller; other; other = other->caller) {
        size_t same = 0;
        while (same < call->count &&
               sweep_equal(sweep, call->arguments[same], other->arguments[same]))
            same++;
        if (same == call->count)
            return true;
    }
    return false;
}

/* Evaluates the body at the arguments at the front of `spine`, and takes the rest of it. */
static Scalar enter(Evaluation *evaluation, RecursiveCall *call, const Spine *spine)
{
    for (const Spine *step = spine; step && step->argument; step = step->rest) {
        if (call->count == ARGUMENT_LIMIT || !type_is_scalar(step->type))
            return scalar_unknown(STATUS_UNDECIDED);
        Scalar argument = operand_force(evaluation, step->argument, NULL);
        if (argument.status != STATUS_KNOWN)
            return argument;
        call->arguments[call->count++] = argument;
    }
    if (is_under_way(&evaluation->sweep, call))
        return scalar_known(0);
    if (call->depth > DEEPEST_CALL || ++*call->calls > MOST_CALLS)
        return scalar_unknown(STATUS_UNDECIDED);
    Operand self = {OPERAND_RECURSIVE, .call = call};
    Spine longer = {.argument = &self, .type = call->function->type, .rest = spine};
    return evaluate(evaluation, call->function->operands[0], call->scope, &longer);
}

/* The value of an inner call matters only if it ends, so that need not be asked. */
Scalar evaluate_inner_call(Evaluation *evaluation, const RecursiveCall *caller, const Spine *spine)
{
    RecursiveCall call = {caller->function, caller->scope, caller, caller->depth + 1,
                          .calls = caller->calls};
    return enter(evaluation, &call, spine);
}

static Scalar call_from_outside(Evaluation *evaluation, Term term, const Scope *scope,
                                const Spine *spine)
{
    size_t calls = 0;
    return enter(evaluation, &(RecursiveCall){term, scope, .calls = &calls}, spine);
}

Scalar evaluate_recursion(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    Spine asks_end[ARGUMENT_LIMIT + 1];
    size_t count = 0;
    const Spine *rest = spine;
    for (; rest->argument && count < ARGUMENT_LIMIT; rest = rest->rest, count++) {
        asks_end[count] = *rest;
        asks_end[count].rest = &asks_end[count + 1];
    }
    if (rest->argument)
        return scalar_unknown(STATUS_UNDECIDED);
    asks_end[count] = (Spine){.is_second = false};
    Scalar ends = call_from_outside(evaluation, term, scope, asks_end);
    if (ends.status != STATUS_KNOWN || !ends.value || !rest->is_second)
        return ends;
    return call_from_outside(evaluation, term, scope, spine);
}
