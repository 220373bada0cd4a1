/* `try`, and the run-time checks that it turns into exceptions. */
#include "concrete/run/machine.h"

/* A class that the program only names has been erased to Object. */
static bool is_unknown(const Class *class)
{
    return !class->super;
}

/* The first clause that catches the class or, with `if_unsure`, that may. */
static const Catch *find_catch(const Statement *statement, const Class *thrown, bool if_unsure)
{
    for (size_t i = 0; i < statement->catches.count; i++) {
        const Catch *clause = &statement->catches.items[i];
        for (size_t j = 0; j < clause->classes.count; j++) {
            const Class *caught = clause->classes.items[j];
            if (is_unknown(caught) || is_unknown(thrown) ? if_unsure
                                                         : class_is_subtype(thrown, caught))
                return clause;
        }
    }
    return NULL;
}

void machine_throw(Machine *machine, Value exception, Span span)
{
    const Activation *activation = machine_own_activation(machine, &span);
    machine->flow =
        (Flow){FLOW_THROW, .value = exception,
               .thrown_at = {span, .method = activation->method, .scope = activation->scope},
               .is_intended = machine->activation->method->body &&
                              !machine->activation->method->owner->is_library};
}

/* Whether the contract that the running code answers for allows the exception. */
static bool is_signalled(const Machine *machine, const Class *class)
{
    const Activation *activation = machine->activation;
    while (activation->caller && run_slice_call(machine->slice, activation->call)->is_inlined)
        activation = activation->caller;
    for (size_t i = 0; class && i < activation->method->signalled.count; i++)
        if (class_is_subtype(class, activation->method->signalled.items[i]))
            return true;
    return false;
}

void machine_fail_check(Machine *machine, ObligationKind kind, Span span, Failure failure)
{
    const Program *program = machine->slice->program;
    Class *class = check_exception(program, kind);
    bool is_caught = is_signalled(machine, class);
    bool has_finally = false;
    for (const Handler *handler = machine->handler; handler; handler = handler->outer) {
        is_caught |= class && !handler->has_caught && find_catch(handler->statement, class, false);
        has_finally |= handler->statement->otherwise != NULL;
    }
    if (!is_caught)
        machine_fail(machine, kind, span, failure);
    if (!is_caught &&
        (!has_finally || kind == OBLIGATION_OVERFLOW || machine->run.outcome != OUTCOME_FAILED))
        return;
    machine->run.outcome = OUTCOME_PASSED;
    machine->flow.kind = FLOW_ON;
    Value exception = machine_allocate(
        machine, &(JavaType){.kind = JAVA_CLASS, .class = class ? class : program->object}, 0);
    if (!is_caught)
        PUSH(machine->arena, &machine->deferred,
             (Deferred){exception, machine->run.failure, machine->run.steps.count});
    machine_record(machine, span, "throws");
    if (machine_runs(machine))
        machine_throw(machine, exception, span);
}

bool machine_fail_deferred(Machine *machine)
{
    for (size_t i = 0; machine->flow.kind == FLOW_THROW && i < machine->deferred.count; i++) {
        const Deferred *deferred = &machine->deferred.items[i];
        if (deferred->exception == machine->flow.value) {
            machine->run.outcome = OUTCOME_FAILED;
            machine->run.failure = deferred->failure;
            machine->run.steps.count = deferred->steps;
            return true;
        }
    }
    return false;
}

static void run_catch(Machine *machine, const Statement *statement)
{
    const Class *thrown = machine->heap->sorts[machine->flow.value]->class;
    const Catch *clause = find_catch(statement, thrown, false);
    if (clause != find_catch(statement, thrown, true)) {
        machine_discard(machine);
    } else if (clause) {
        machine->flow.kind = FLOW_ON;
        if (clause->variable)
            state_set_variable(machine->state, clause->variable->symbol, machine->flow.value);
        run_statement(machine, clause->body);
    }
}

void run_try(Machine *machine, const Statement *statement)
{
    Handler handler = {statement, machine->handler, false};
    machine->handler = &handler;
    run_statement(machine, statement->body);
    handler.has_caught = true;
    if (machine->flow.kind == FLOW_THROW)
        run_catch(machine, statement);
    machine->handler = handler.outer;
    if (!statement->otherwise || machine->flow.kind == FLOW_STOP)
        return;
    Flow pending = machine->flow;
    machine->flow.kind = FLOW_ON;
    run_statement(machine, statement->otherwise);
    if (machine_runs(machine))
        machine->flow = pending;
}

bool machine_is_declared(Machine *machine, const Method *method, Value exception)
{
    const Class *thrown = machine->heap->sorts[exception]->class;
    for (size_t i = 0; i < method->throws.count; i++)
        if (!is_unknown(method->throws.items[i]) &&
            class_is_subtype(thrown, method->throws.items[i]))
            return true;
    if (is_unknown(thrown) && method->throws.count > 0)
        machine_discard(machine);
    return false;
}
