/* Calls of recursive functions. One that comes back to its own arguments does not end; one that
 * goes too deep or on for too long has no value that can be had. */
#include "logic/eval/evaluation.h"

#include <string.h>

enum { DEEPEST_CALL = 200, MOST_CALLS = 4000, REMEMBERED = 16, KEY_LENGTH = 6 };

/* The arguments of a call, and then the sides of pairs that are taken of it. */
typedef struct {
    size_t length; /* 0 if the call cannot be remembered */
    Value parts[KEY_LENGTH];
} Key;

/* What all the calls that come of one from outside share. */
typedef struct {
    size_t calls;
    bool has_met_cycle; /* so that results may depend on the calls under way */
    size_t results;
    Key keys[REMEMBERED]; /* of the latest results */
    Value values[REMEMBERED];
} History;

typedef struct RecursiveCall RecursiveCall;
struct RecursiveCall {
    Term function;
    const Scope *scope; /* of the function */
    const RecursiveCall *caller;
    size_t depth;
    History *history;
    size_t count;
    Scalar arguments[ARGUMENT_LIMIT];
};

static bool is_under_way(Sweep *sweep, const RecursiveCall *call)
{
    /* A cycle goes on, so deep down it is enough to look now and then. */
    if (call->depth > 2 * REMEMBERED && call->depth % REMEMBERED != 0)
        return false;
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

static Key key_of(const Evaluation *evaluation, const RecursiveCall *call, const Spine *spine)
{
    Key key = {0};
    for (; spine; spine = spine->rest, key.length++) {
        bool is_argument = key.length < call->count;
        if (key.length == KEY_LENGTH || evaluation->structure->is_partial ||
            (is_argument ? call->arguments[key.length].is_moving != 0 : spine->argument != NULL))
            return (Key){0};
        key.parts[key.length] = is_argument ? call->arguments[key.length].value : spine->is_second;
    }
    return key;
}

static Scalar run_body(Evaluation *evaluation, const RecursiveCall *call, const Spine *spine)
{
    History *history = call->history;
    Key key = key_of(evaluation, call, spine);
    for (size_t i = 0; key.length && i < history->results && i < REMEMBERED; i++)
        if (memcmp(&history->keys[i], &key, sizeof key) == 0)
            return scalar_known(history->values[i]);
    if (call->depth > DEEPEST_CALL || ++history->calls > MOST_CALLS)
        return scalar_unknown(STATUS_UNDECIDED);
    Operand self = {OPERAND_RECURSIVE, .call = call};
    Spine longer = {.argument = &self, .type = call->function->type, .rest = spine};
    Scalar result = evaluate(evaluation, call->function->operands[0], call->scope, &longer);
    if (key.length && result.status == STATUS_KNOWN && !result.is_moving &&
        !history->has_met_cycle) {
        history->keys[history->results % REMEMBERED] = key;
        history->values[history->results++ % REMEMBERED] = result.value;
    }
    return result;
}

/* Evaluates the body at the arguments at the front of `spine`, and takes the rest of it. */
static Scalar enter(Evaluation *evaluation, RecursiveCall *call, const Spine *spine)
{
    for (const Spine *step = spine; step && step->argument; step = step->rest) {
        if (call->count == ARGUMENT_LIMIT || !type_is_basic(step->type))
            return scalar_unknown(STATUS_UNDECIDED);
        Scalar argument = operand_force(evaluation, step->argument, NULL);
        if (argument.status != STATUS_KNOWN)
            return argument;
        /* A result is remembered only for fixed arguments, and a branching recursion needs that. */
        if (call->history->calls > REMEMBERED && call->caller &&
            argument.value != call->caller->arguments[call->count].value)
            argument = sweep_pin(&evaluation->sweep, argument);
        call->arguments[call->count++] = argument;
    }
    if (!is_under_way(&evaluation->sweep, call))
        return run_body(evaluation, call, spine);
    call->history->has_met_cycle = true;
    return scalar_known(0);
}

/* The value of an inner call matters only if it ends, so that need not be asked. */
Scalar evaluate_inner_call(Evaluation *evaluation, const RecursiveCall *caller, const Spine *spine)
{
    RecursiveCall call = {caller->function, caller->scope, caller, caller->depth + 1,
                          .history = caller->history};
    return enter(evaluation, &call, spine);
}

static Scalar call_from_outside(Evaluation *evaluation, Term term, const Scope *scope,
                                const Spine *spine)
{
    History history = {0};
    return enter(evaluation, &(RecursiveCall){term, scope, .history = &history}, spine);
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
