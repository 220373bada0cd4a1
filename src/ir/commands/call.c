#include "ir/commands/call.h"

#include "ir/commands/allocation.h"
#include "ir/commands/by_contract.h"
#include "ir/commands/checker_call.h"
#include "ir/commands/exception.h"
#include "ir/commands/hidden.h"
#include "ir/commands/statement.h"
#include "ir/commands/termination.h"
#include "ir/commands/wide_call.h"
#include "ir/effects/call_cases.h"
#include "ir/effects/dispatch.h"
#include "ir/formula.h"
#include "ir/rules/call_contract.h"
#include "ir/rules/contract.h"

static bool is_active(const Builder *builder, const Method *method)
{
    for (const Activation *activation = builder->activation; activation;
         activation = activation->caller)
        if (activation->method == method)
            return true;
    return false;
}

static void bind_variables(Builder *builder, Activation *activation, const Substitution *arguments)
{
    const Method *method = activation->method;
    for (size_t i = 0; i < arguments->symbols.count; i++)
        assign(builder, arguments->symbols.items[i], arguments->values.items[i]);
    for (size_t i = 0; i < method->locals.count; i++) {
        Symbol *local = method->locals.items[i]->symbol;
        if (method->locals.items[i]->type->kind == JAVA_GHOST && symbol_is_stored(local))
            assign(builder, local, new_version(builder, local));
    }
    TermList formulas = method_footprint(builder->specifications, method)->formulas;
    SymbolList named = {0};
    for (size_t i = 0; i < formulas.count; i++)
        term_symbols(builder->arena, as_viewed(&builder->slice, formulas.items[i]), &named);
    for (size_t i = 0; i < named.count; i++)
        if (named.items[i]->is_old && !named.items[i]->definition)
            substitution_set(builder->arena, &activation->olds, named.items[i],
                             hold(builder, named.items[i]->origin->term));
}

static void forget_variables(Builder *builder, const Method *method)
{
    Table dead = {0};
    VariableList variables = method_inputs(builder->arena, method);
    for (size_t i = 0; i < method->locals.count; i++)
        PUSH(builder->arena, &variables, method->locals.items[i]);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->symbol)
            table_put(builder->arena, &dead, variables.items[i]->symbol, method);
    for (size_t i = 0; i < builder->paths.count; i++)
        path_forget(builder->paths.items[i], &dead);
}

static Term inline_call(Builder *builder, const Expression *call, const Substitution *arguments)
{
    Method *callee = call->method;
    if (is_active(builder, callee))
        give_up(builder, call->span, "the constructor %s calls itself", callee->name);
    Activation activation = {builder->activation, callee, call, .result = NULL};
    if (callee->result) {
        activation.result = new_temporary(builder, callee->result->symbol->type);
        assign(builder, activation.result, new_input(builder, "result", activation.result->type));
    }
    size_t first_jump = builder->jumps.count;
    size_t temporaries = builder->temporaries.count;
    bind_variables(builder, &activation, arguments);
    builder->activation = &activation;
    assume_all(builder, parameters_not_hidden(builder));
    execute(builder, callee->body);
    land_jumps(builder, first_jump, JUMP_RETURN, &activation);
    check_hidden_result(builder);
    builder->activation = activation.caller;
    release_temporaries(builder, temporaries);
    forget_variables(builder, callee);
    return activation.result ? activation.result->term : NULL;
}

static void refuse_unsupported(Builder *builder, const Expression *call)
{
    MethodList targets = call_targets(builder->specifications, call);
    const Method *culprit = unsupported_contract(call->method);
    for (size_t i = 0; i < targets.count && !culprit; i++)
        culprit = unsupported_contract(targets.items[i]);
    bool needs_body = (!has_written_contract(builder->specifications, call->method) ||
                       (call->method->contract && call->method->contract->is_transparent)) ||
                      (call->kind == EXPRESSION_CALL && call->method->kind == METHOD_CONSTRUCTOR);
    if (!culprit && call->method->unsupported && needs_body && targets.count == 1)
        culprit = call->method;
    if (culprit)
        give_up(builder, call->span, "%s in %s, which is called here", culprit->unsupported,
                culprit->name);
}

/* The callee's `this` and parameters, as terms that the call cannot change. */
static Substitution bind_arguments(Builder *builder, const Expression *call, TermList values)
{
    VariableList inputs = method_inputs(builder->arena, call->method);
    size_t skipped = call->kind == EXPRESSION_NEW;
    Substitution arguments = {0};
    for (size_t i = 0; i < values.count && i + skipped < inputs.count; i++) {
        Term value = values.items[i];
        if (!value)
            continue;
        bool is_local = value->kind == TERM_SYMBOL && value->symbol->kind == SYMBOL_LOCAL;
        substitution_set(builder->arena, &arguments, inputs.items[i + skipped]->symbol,
                         is_local ? value : hold(builder, value));
    }
    return arguments;
}

static Term execute_whole(Builder *builder, const Expression *call, TermList values)
{
    Logic *logic = builder->logic;
    const Method *callee = call->method;
    bool is_inlined = call_is_inlined(builder->specifications, call);
    refuse_unsupported(builder, call);
    Substitution arguments = bind_arguments(builder, call, values);
    if (call->kind == EXPRESSION_CALL && callee->self)
        run_time_check(builder, OBLIGATION_NULL_DEREFERENCE, call->span, call->operands.items[0],
                       formula_not_null(logic, values.items[0]));
    if (!is_inlined) {
        check_hidden_arguments(builder, call, &arguments);
        check_call_invariants(builder, call);
    }
    Term created = call->kind == EXPRESSION_NEW ? allocate_object(builder, call) : NULL;
    if (created)
        substitution_set(builder->arena, &arguments, callee->self->symbol, created);
    CallContract contract = contract_in_slice(&builder->slice, call);
    for (size_t i = 0; i < contract.preconditions.count; i++) {
        Claim claim = contract.preconditions.items[i];
        check(builder, *claim.obligation,
              term_substitute(logic, as_viewed(&builder->slice, claim.formula), &arguments));
    }
    if (!is_inlined)
        note_recursion(builder, call, &arguments);
    size_t first_jump = builder->jumps.count;
    CheckerCall checker = begin_checker_call(builder, call, &arguments, is_inlined);
    Term result = NULL;
    if (!is_inlined)
        result = call_by_contract(builder, call, &contract, &arguments);
    else if (!checker.value)
        result = inline_call(builder, call, &arguments);
    result = end_checker_call(builder, checker, result);
    if (builder->jumps.count > first_jump && call_frees_on_throw(builder->specifications, call))
        free_abandoned(builder, call, created, first_jump);
    return created ? created : result;
}

/* Leaves the paths that take the case, and returns those that may take a later one. */
static PathList choose_case(Builder *builder, const CallCase *chosen, bool is_last,
                            const Substitution *arguments)
{
    Logic *logic = builder->logic;
    PathList others = {0};
    if (!is_last)
        others = chosen->condition
                     ? fork_paths(builder, term_substitute(logic, chosen->condition, arguments))
                     : copy_paths(builder);
    if (builder->paths.count && chosen->typing->kind != TERM_TRUE) {
        note_assumption(builder, ASSUMPTION_JAVA, "a value of a generic type has that type");
        assume(builder, term_substitute(logic, chosen->typing, arguments));
    }
    return others;
}

Term execute_call(Builder *builder, const Expression *call, TermList values)
{
    CallCaseList cases = call_cases(builder->specifications, call);
    if (cases.count == 0)
        return execute_whole(builder, call, values);
    Substitution arguments = bind_arguments(builder, call, values);
    run_time_check(builder, OBLIGATION_NULL_DEREFERENCE, call->span, call->operands.items[0],
                   formula_not_null(builder->logic, values.items[0]));
    const Variable *declared = call->method->result;
    Symbol *result = declared ? new_temporary(builder, declared->symbol->type) : NULL;
    PathList done = {0};
    for (size_t i = 0; i < cases.count && builder->paths.count; i++) {
        PathList others = choose_case(builder, &cases.items[i], i + 1 == cases.count, &arguments);
        size_t temporaries = builder->temporaries.count;
        Term value =
            builder->paths.count ? execute_whole(builder, cases.items[i].call, values) : NULL;
        if (result && value)
            assign(builder, result, value);
        release_temporaries(builder, temporaries);
        meet_paths(builder, done);
        done = take_paths(builder);
        builder->paths = others;
    }
    builder->paths = done;
    return result ? result->term : NULL;
}
