/* Calls. Each local has one symbol, so a recursive call puts the caller's values aside. */
#include "concrete/run/library.h"
#include "concrete/run/machine.h"
#include "concrete/run/texts.h"
#include "ir/effects/call_cases.h"

enum { DEPTH_LIMIT = 100 };

typedef VECTOR(Interpretation *) Saved;

static void save_variable(Machine *machine, Saved *saved, const Variable *variable)
{
    const Interpretation *table =
        variable && variable->symbol ? structure_own(machine->state, variable->symbol) : NULL;
    if (table)
        PUSH(machine->arena, saved, interpretation_copy(machine->arena, table));
}

static void save_if_active(Machine *machine, Saved *saved, const Method *method)
{
    const Activation *activation = machine->activation;
    /* A copy of a method has its body, and so its variables. */
    while (activation && activation->method != method &&
           !(method->body && activation->method->body == method->body))
        activation = activation->caller;
    if (!activation)
        return;
    save_variable(machine, saved, method->self);
    for (size_t i = 0; i < method->parameters.count; i++)
        save_variable(machine, saved, method->parameters.items[i]);
    for (size_t i = 0; i < method->locals.count; i++)
        save_variable(machine, saved, method->locals.items[i]);
}

/* `arguments` start with the receiver, if there is one. */
static void bind(Machine *machine, const Method *method, const Value *arguments)
{
    if (method->self)
        state_set_variable(machine->state, method->self->symbol, *arguments++);
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol)
            state_set_variable(machine->state, method->parameters.items[i]->symbol, arguments[i]);
}

static void require(Machine *machine, const Expression *call, ClaimList claims)
{
    for (size_t i = 0; i < claims.count && machine_runs(machine); i++) {
        const Claim *claim = &claims.items[i];
        if (machine_judge(machine, claim->formula) == TRUTH_FALSE)
            machine_fail(machine, claim->obligation->kind, call->span,
                         (Failure){claim->obligation, claim->formula, .expression = call});
    }
}

static void check_invariants(Machine *machine, const Expression *call)
{
    if (!machine->settings.is_plain_java && !machine->activation->is_foreign)
        require(machine, call, run_slice_call(machine->slice, call)->requirements.invariants);
}

static void check_precondition(Machine *machine, const Expression *call)
{
    if (machine->settings.is_plain_java ||
        (machine->activation->is_foreign && !machine->settings.is_careful))
        return;
    if (machine->activation->is_foreign) {
        ClaimList claims = run_slice_call(machine->slice, call)->requirements.precondition;
        for (size_t i = 0; i < claims.count && machine_runs(machine); i++)
            if (machine_judge(machine, claims.items[i].formula) == TRUTH_FALSE)
                machine_discard(machine);
        return;
    }
    require(machine, call, run_slice_call(machine->slice, call)->requirements.precondition);
}

/* The claims about the way in which the method has just ended, with their symbols set. */
static ClaimList exit_claims(Machine *machine, Method *method, const Value *arguments)
{
    const Specification *specification = specification_of(machine->slice->specifications, method);
    bind(machine, method, arguments);
    if (machine->flow.kind == FLOW_THROW) {
        state_set_variable(machine->state, machine->slice->program->thrown, machine->flow.value);
        return specification->exceptional_exit;
    }
    if (method->result && method->result->symbol)
        state_set_variable(machine->state, method->result->symbol, machine->flow.value);
    return specification->normal_exit;
}

/* The method that ran answers for all contracts that the caller relies on, unless it is the
 * library's. */
static void check_promises(Machine *machine, const Expression *call, Method *callee,
                           const Value *arguments)
{
    Method *promiser = callee->owner->is_library ? call->method : callee;
    if (machine->flow.kind == FLOW_THROW) {
        machine->flow.thrown_at = (Step){call->span, .method = machine->activation->method,
                                         .scope = machine->activation->scope};
        if (!machine_is_declared(machine, promiser, machine->flow.value))
            machine_discard(machine);
    }
    /* A state from after a broken promise would refute invariants that the proof can have. */
    bool feeds_inference = machine->settings.states && !machine->activation->is_foreign;
    if (machine->flow.kind == FLOW_STOP || !(machine->settings.is_careful || feeds_inference))
        return;
    size_t effort = machine->run.effort;
    ClaimList claims = exit_claims(machine, promiser, arguments);
    for (size_t i = 0; i < claims.count && machine->flow.kind != FLOW_STOP; i++)
        if (machine_judge(machine, claims.items[i].formula) == TRUTH_FALSE)
            machine_discard(machine);
    if (!machine->settings.is_careful)
        machine->run.effort = effort;
}

/* The method whose contract says what one with no body does. */
static Method *speaker_for(const Activation *activation)
{
    Method *method = activation->method;
    bool has_own = method->contract && !method->owner->is_library;
    return has_own || !activation->call ? method : activation->call->method;
}

/* Leaves the flow at FLOW_RETURN, FLOW_THROW or FLOW_STOP. */
static void run_body(Machine *machine, Activation *activation)
{
    Method *method = activation->method;
    VariableList parameters = method->parameters;
    activation->scope = parameters.count ? parameters.items[parameters.count - 1] : method->self;
    machine->activation = activation;
    /* Only the code that makes a closure knows what it holds, and where it is called. */
    if (method->owner->is_closure && method->self &&
        !machine_has_made(machine, state_variable(machine->state, method->self->symbol)))
        machine_invent(machine);
    for (size_t i = 0; i < method->locals.count; i++) {
        const Variable *local = method->locals.items[i];
        if (local->symbol && local->type->kind == JAVA_GHOST)
            machine_forget(machine, local->symbol, 0);
        else if (local->symbol)
            structure_declare(machine->state, local->symbol);
    }
    activation->is_shown = continues_recursion(machine);
    Step *step = activation->call ? machine_record(machine, method->span, "is called") : NULL;
    if (step)
        step->is_call = true;
    watch_call(machine);
    if (!machine_runs(machine))
        return;
    Native *native = library_native(method);
    Value result = 0;
    if (method->unsupported || !run_slice_has(machine->slice, method) ||
        activation->depth > DEPTH_LIMIT)
        machine_discard(machine);
    else if (native)
        result = native(machine, method);
    else if (!method->body)
        result = run_contract(machine, speaker_for(activation));
    else
        run_statement(machine, method->body);
    /* Jahob's stubs may end with no `return`. */
    if (machine_runs(machine) && method->body && !native && method->result) {
        machine->run.has_guessed = true;
        result = machine_guess(machine, method->result->type);
    }
    if (machine_runs(machine))
        machine->flow = (Flow){.kind = FLOW_RETURN, .value = result};
}

static void observe(Machine *machine, Method *method, const Value *arguments)
{
    const CallObserver *observer = machine->settings.observer;
    FlowKind flow = machine->flow.kind;
    if (!observer || flow == FLOW_STOP)
        return;
    bind(machine, method, arguments);
    if (flow == FLOW_RETURN && method->result && method->result->symbol)
        state_set_variable(machine->state, method->result->symbol, machine->flow.value);
    Moment exit = flow == FLOW_RETURN ? MOMENT_RETURN : MOMENT_THROW;
    observer->observe(observer->context, method, flow == FLOW_ON ? MOMENT_ENTRY : exit,
                      machine->state);
}

/* Whether a failure in a callee by contract is the caller's. Nobody wrote down what a helper may
 * rely on; only a scan, which judges throws by their purpose, asks no more than its contract. */
static bool follows(const Machine *machine, const Method *callee)
{
    return callee->body && !callee->owner->is_library &&
           (machine->settings.is_client ||
            (callee->inferred && !callee->inferred->throws_on_purpose));
}

static Value invoke(Machine *machine, const Expression *call, Method *callee,
                    const Value *arguments)
{
    Activation *caller = machine->activation;
    bool by_contract = !run_slice_call(machine->slice, call)->is_inlined;
    bool is_followed = by_contract && follows(machine, callee);
    by_contract &= !is_followed;
    Saved saved = {0};
    save_if_active(machine, &saved, callee);
    if (callee != call->method)
        save_if_active(machine, &saved, call->method);
    bind(machine, call->method, arguments);
    check_precondition(machine, call);
    if (call->kind != EXPRESSION_NEW)
        check_invariants(machine, call);
    if (!machine_runs(machine))
        return 0;
    bind(machine, callee, arguments);
    Structure *past = machine->state->past;
    const Handler *handler = machine->handler;
    if (by_contract && !machine->settings.is_plain_java)
        machine->handler = NULL;
    bool is_native = library_native(callee);
    if ((by_contract && (!is_native || callee->self)) ||
        (is_followed && machine->settings.observer) ||
        table_get(&machine->slice->naming_old, callee))
        machine->state->past = structure_copy(machine->arena, machine->state);
    machine->state->generation++;
    Activation activation = {callee,
                             call,
                             caller,
                             caller->depth + 1,
                             caller->is_foreign ||
                                 (by_contract && !machine->settings.is_plain_java),
                             .scope = NULL};
    if (is_followed)
        observe(machine, callee, arguments);
    run_body(machine, &activation);
    if (is_followed)
        observe(machine, callee, arguments);
    machine->activation = caller;
    machine->handler = handler;
    if (by_contract && !machine->settings.is_plain_java && !is_native)
        check_promises(machine, call, callee, arguments);
    machine->state->past = past;
    machine->state->generation++;
    for (size_t i = 0; i < saved.count; i++)
        structure_install(machine->state, saved.items[i]);
    if (machine->flow.kind == FLOW_RETURN)
        machine->flow.kind = FLOW_ON;
    return machine->flow.value;
}

/* The case of a split call that has the target. */
static const Expression *case_for(Machine *machine, const Expression *call, const Method *target,
                                  const Value *arguments)
{
    CallCaseList cases = run_slice_call(machine->slice, call)->cases;
    size_t index = 0;
    while (index < cases.count && !method_listed(cases.items[index].targets, target))
        index++;
    for (size_t i = 0; cases.count && i < target->parameters.count; i++) {
        const JavaType *type = target->parameters.items[i]->type;
        if (type->kind == JAVA_CLASS &&
            type->class != call->method->parameters.items[i]->type->class && arguments[i + 1] &&
            !heap_is_instance(machine->heap, arguments[i + 1], type))
            machine_discard(machine);
    }
    if (cases.count && index == cases.count)
        machine_discard(machine);
    return index < cases.count ? cases.items[index].call : call;
}

Value run_call(Machine *machine, const Expression *call)
{
    bool is_new = call->kind == EXPRESSION_NEW;
    Method *callee = call->method;
    Value *arguments = NEW_ARRAY(machine->arena, Value, call->operands.count + 1);
    for (size_t i = 0; i < call->operands.count && machine_runs(machine); i++)
        arguments[i + is_new] = run_expression(machine, call->operands.items[i]);
    if (is_new) {
        check_invariants(machine, call);
        arguments[0] = machine_allocate(machine, call->type, 0);
    }
    if (machine_runs(machine) && callee->self && arguments[0] == 0)
        machine_fail_check(machine, OBLIGATION_NULL_DEREFERENCE, call->span,
                           (Failure){.expression = call});
    if (!machine_runs(machine))
        return 0;
    const Field *hidden = machine->activation->method->owner->hidden;
    if (call->is_hidden && hidden)
        state_set_field(machine->state, hidden->symbol, arguments[0], true);
    if (call->is_virtual) {
        Method *target = method_dispatch(machine->heap->sorts[arguments[0]]->class, callee);
        callee = target ? target : callee;
        call = case_for(machine, call, callee, arguments);
    }
    if (!machine_runs(machine))
        return 0;
    bool copies_unknown = texts_pass_in(machine, callee, arguments);
    Value result = invoke(machine, call, callee, arguments);
    if (copies_unknown && machine_runs(machine))
        texts_pass_out(machine, callee, arguments, result);
    if (machine->flow.kind == FLOW_THROW &&
        call_frees_on_throw(machine->slice->specifications, call))
        machine_free(machine, arguments[0]);
    return is_new ? arguments[0] : result;
}

static void check_exit(Machine *machine, Method *method, const Value *arguments)
{
    Flow flow = machine->flow;
    bool is_intended = machine->settings.is_client && flow.is_intended;
    if (flow.kind == FLOW_THROW && !is_intended &&
        !machine_is_declared(machine, method, flow.value)) {
        if (machine->flow.kind == FLOW_STOP)
            return;
        machine_fail(machine, OBLIGATION_EXCEPTION, flow.thrown_at.span,
                     (Failure){.object = flow.value});
        machine->run.failure.step.method = flow.thrown_at.method;
        machine->run.failure.step.scope = flow.thrown_at.scope;
        return;
    }
    ClaimList claims = exit_claims(machine, method, arguments);
    VariableList parameters = method->parameters;
    machine->activation->scope = parameters.count ? parameters.items[parameters.count - 1] : NULL;
    for (size_t i = 0; i < claims.count; i++) {
        const Claim *claim = &claims.items[i];
        if (machine_judge(machine, claim->formula) != TRUTH_FALSE)
            continue;
        if (machine->run.outcome == OUTCOME_FAILED)
            PUSH(machine->arena, &machine->run.failure.others,
                 (Claim){machine_obligation(machine, *claim->obligation), claim->formula});
        else
            machine_fail(machine, claim->obligation->kind, claim->obligation->span,
                         (Failure){claim->obligation, claim->formula,
                                   .object = flow.kind == FLOW_THROW ? flow.value : 0,
                                   .is_at_exit = true});
    }
    machine->run.failure.step.has_result = flow.kind == FLOW_RETURN;
}

void run_outermost(Machine *machine, Method *method, const Value *arguments)
{
    Activation activation = {.method = method};
    bind(machine, method, arguments);
    run_body(machine, &activation);
    if (machine->flow.kind != FLOW_STOP && !machine_fail_deferred(machine))
        check_exit(machine, method, arguments);
    machine->run.has_returned = machine->flow.kind == FLOW_RETURN;
    machine->activation = NULL;
}

Run run_method(Arena *arena, const Heap *start, RunSettings settings)
{
    Method *method = start->slice->method;
    Heap *entry = heap_copy(arena, start);
    if (!library_settle(arena, entry))
        return (Run){OUTCOME_DISCARDED, start, .entry = entry};
    Machine machine = {.arena = arena,
                       .slice = start->slice,
                       .settings = settings,
                       .run = {.start = start, .entry = entry},
                       .heap = entry,
                       .state = structure_successor(arena, entry->structure),
                       .random = {start->seed}};
    Value *arguments = NEW_ARRAY(arena, Value, method->parameters.count + 1);
    size_t count = 0;
    if (method->self)
        arguments[count++] = state_variable(machine.state, method->self->symbol);
    for (size_t i = 0; i < method->parameters.count; i++, count++)
        if (method->parameters.items[i]->symbol)
            arguments[count] = state_variable(machine.state, method->parameters.items[i]->symbol);
    run_outermost(&machine, method, arguments);
    return machine.run;
}
