/* A run fails to end if it breaks a written measure, comes back to a state that it was in, or
 * drifts away from its end. */
#include "base/text.h"
#include "concrete/run/drift.h"
#include "concrete/run/state_key.h"
#include "ir/rules/integers.h"
#include "ir/rules/measure.h"

#include <inttypes.h>
#include <string.h>

/* Most runs end soon, so only a careful one looks at its states from the start. */
enum { ROUNDS_UNWATCHED = 12, LONGEST_LOG = 1 << 16 };

static bool watches(const Machine *machine, size_t rounds)
{
    const RunSettings *settings = &machine->settings;
    return settings->seeks_endless_runs && (settings->is_careful || rounds >= ROUNDS_UNWATCHED);
}

void log_evaluation(Machine *machine, Evaluation evaluation)
{
    PUSH(machine->arena, &machine->log, evaluation);
    machine->keeps_log = machine->log.count < LONGEST_LOG;
}

static bool integers_wrap(const Machine *machine)
{
    return method_integers(machine->activation->method, machine->settings.integers) ==
           INTEGERS_WRAP;
}

/* The log starts with the first state that is watched. */
static StateKey take_key(Machine *machine, const Statement *code, const Variable *scope)
{
    machine->keeps_log = machine->log.count < LONGEST_LOG;
    return state_key(machine, code, scope);
}

static void fail(Machine *machine, Obligation obligation, const char *finding)
{
    machine_fail(machine, obligation.kind, obligation.span,
                 (Failure){&obligation, .finding = finding});
}

static bool is_checked(const Machine *machine, Span span)
{
    const Graph *graph = machine->slice->graph;
    for (size_t i = 0; i < graph->obligations.count && !machine->settings.is_plain_java; i++)
        if (graph->obligations.items[i]->kind == OBLIGATION_TERMINATION &&
            span_equal(graph->obligations.items[i]->span, span))
            return true;
    return false;
}

/* Empty if it cannot be had. */
static ValueList evaluate(Machine *machine, ClauseList measure)
{
    ValueList values = {0};
    for (size_t i = 0; i < measure.count; i++) {
        Value value = 0;
        if (!structure_value(machine->state, measure.items[i].formula, (Bindings){0}, &value))
            return (ValueList){0};
        PUSH(machine->arena, &values, value);
    }
    return values;
}

static bool fails_to_fall(ValueList before, ValueList after)
{
    for (size_t i = 0; i < before.count && i < after.count; i++) {
        if (after.items[i] > before.items[i])
            return true;
        if (after.items[i] < before.items[i] && before.items[i] >= 0)
            return false;
    }
    return before.count && after.count;
}

static const char *tuple_text(Arena *arena, ValueList values)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < values.count; i++)
        text_format(&text, "%s%" PRId64, i ? ", " : "", values.items[i]);
    return arena_format(arena, values.count > 1 ? "(%s)" : "%s", text_string(&text));
}

static void check_loop_measure(Machine *machine, const Statement *loop, LoopWatch *watch)
{
    Arena *arena = machine->arena;
    ValueList before = watch->measure;
    watch->measure = evaluate(machine, loop->measure);
    for (size_t i = 0; i < watch->measure.count; i++) {
        const SymbolList *holders =
            table_get(&machine->slice->graph->waiting, &loop->measure.items[i]);
        for (size_t j = 0; holders && j < holders->count; j++)
            state_set_variable(machine->state, holders->items[j], watch->measure.items[i]);
    }
    if (fails_to_fall(before, watch->measure))
        fail(machine, written_measure_obligation(arena, loop->measure),
             arena_format(arena, "the measure was %s before this round, and is %s after it",
                          tuple_text(arena, before), tuple_text(arena, watch->measure)));
}

static void check_repetition(Machine *machine, const Statement *loop, LoopWatch *watch,
                             size_t rounds)
{
    Arena *arena = machine->arena;
    StateKey key = take_key(machine, loop, loop->scope);
    size_t size = key.values.count * sizeof(Value);
    const size_t *earlier = size ? name_table_get(&watch->states, key.values.items, size) : NULL;
    if (earlier)
        fail(machine, loop_end_obligation(loop),
             arena_format(
                 arena,
                 "after round %zu, all that decides the course of the loop is as it was %s, "
                 "so it goes on for ever",
                 rounds,
                 *earlier ? arena_format(arena, "after round %zu", *earlier) : "at its start"));
    else if (!integers_wrap(machine) &&
             drifts_for_ever(machine, &watch->earlier[0], &watch->earlier[1], &key))
        fail(machine, loop_end_obligation(loop),
             "each round changes the numbers by the same amounts, and no test comes nearer to its "
             "other "
             "outcome, so the loop goes on for ever or until one overflows");
    else if (size)
        name_table_put(arena, &watch->states, key.values.items, size,
                       arena_copy(arena, &rounds, sizeof rounds));
    watch->earlier[0] = watch->earlier[1];
    watch->earlier[1] = key;
}

void watch_loop(Machine *machine, const Statement *loop, LoopWatch *watch, size_t rounds)
{
    if (!machine_runs(machine) || machine->activation->is_foreign)
        return;
    if (loop->measure.count && is_checked(machine, loop->measure.items[0].span))
        check_loop_measure(machine, loop, watch);
    if (machine_runs(machine) && watches(machine, rounds))
        check_repetition(machine, loop, watch, rounds);
}

static Activation *outermost(Activation *activation)
{
    while (activation->caller)
        activation = activation->caller;
    return activation;
}

bool continues_recursion(const Machine *machine)
{
    Activation *activation = machine->activation;
    if (!machine->settings.records_steps || !machine->settings.seeks_endless_runs ||
        !activation->is_foreign ||
        (activation->caller->is_foreign && !activation->caller->is_shown))
        return false;
    return run_slice_call(machine->slice, activation->call)->is_inlined ||
           is_recursive_callee(machine->slice->specifications, outermost(activation)->method,
                               activation->method);
}

/* A callee by contract answers for itself, but for its part in a recursion of the verified method.
 */
static void fail_in_recursion(Machine *machine, Obligation obligation, const char *finding)
{
    Activation *activation = machine->activation;
    if (is_recursive_callee(machine->slice->specifications, outermost(activation)->method,
                            activation->method))
        activation->is_foreign = false;
    fail(machine, obligation, finding);
}

static void check_call_measure(Machine *machine)
{
    Arena *arena = machine->arena;
    Activation *activation = machine->activation;
    const Activation *first = outermost(activation);
    if (activation->caller &&
        (activation->caller->is_foreign || !is_checked(machine, activation->call->span) ||
         !is_recursive_callee(machine->slice->specifications, first->method, activation->method)))
        return;
    activation->measure = evaluate(machine, activation->method->measure);
    if (activation == first || !fails_to_fall(first->measure, activation->measure))
        return;
    Obligation obligation = written_measure_obligation(arena, first->method->measure);
    obligation.span = activation->call->span;
    fail_in_recursion(machine, obligation,
                      arena_format(arena, "the measure was %s on entry, and is %s in this call",
                                   tuple_text(arena, first->measure),
                                   tuple_text(arena, activation->measure)));
}

/* The one of the same method that is waiting for it, or NULL. */
static const Activation *waiting_for(const Activation *activation)
{
    const Activation *earlier = activation ? activation->caller : NULL;
    while (earlier && earlier->method != activation->method)
        earlier = earlier->caller;
    return earlier;
}

static bool repeats_call(const Activation *activation)
{
    ValueList key = activation->key.values;
    for (const Activation *earlier = waiting_for(activation); earlier && key.count;
         earlier = waiting_for(earlier))
        if (earlier->key.values.count == key.count &&
            memcmp(earlier->key.values.items, key.items, key.count * sizeof(Value)) == 0)
            return true;
    return false;
}

/* On a JVM the stack runs out long before a number wraps round. */
static bool drifts_in_calls(const Machine *machine)
{
    const Activation *second = waiting_for(machine->activation);
    const Activation *first = waiting_for(second);
    return first && (machine->settings.is_plain_java || !integers_wrap(machine)) &&
           drifts_for_ever(machine, &first->key, &second->key, &machine->activation->key);
}

static void check_repeated_call(Machine *machine)
{
    Activation *activation = machine->activation;
    Method *method = activation->method;
    activation->key = take_key(machine, method->body, NULL);
    const char *why = repeats_call(activation) ? "all that decides its course is as it was then"
                      : drifts_in_calls(machine)
                          ? "no test comes nearer to its other outcome from call to call"
                          : NULL;
    const Method *blamed = activation->is_foreign ? outermost(activation)->method : method;
    if (why)
        fail_in_recursion(
            machine, recursion_end_obligation(machine->arena, blamed),
            arena_format(machine->arena,
                         "%s is called again before it returns, and %s, so it recurs for ever",
                         method->name, why));
}

void watch_call(Machine *machine)
{
    const Activation *activation = machine->activation;
    if (activation->method->measure.count && !machine->settings.is_plain_java)
        check_call_measure(machine);
    if (machine_runs(machine) && activation->method->body && watches(machine, activation->depth))
        check_repeated_call(machine);
}
