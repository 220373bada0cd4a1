/* The types of the parameters and of the result at one call (JLS 15.12.2.6, 18.5.2). */
#include "front/java/check/invocation.h"

#include "front/java/check/wildcards.h"

const Operand *java_operand(Lowering *lowering, const Expression *value)
{
    const Operand *poly = table_get(&lowering->checker->polys, value);
    return poly ? poly : arena_copy(lowering->arena, &(Operand){.type = value->type}, sizeof *poly);
}

void java_constrain(Lowering *lowering, GenericCall *call, Relation relation, const JavaType *own,
                    const JavaType *type)
{
    Operand *operand = NEW(lowering->arena, Operand);
    operand->type = own;
    PUSH(lowering->arena, &call->constraints, (Constraint){relation, operand, type});
}

typedef struct {
    Lowering *lowering;
    const JavaType *object; /* NULL if it has no say */
    Class *owner;
    JavaTypeList declared;
    JavaTypeList values;
} View;

static const JavaType *seen(const View *view, const JavaType *type)
{
    Checker *checker = view->lowering->checker;
    if (!is_reference(type))
        return type;
    type = java_substitute(checker, type, view->declared, view->values);
    if (view->object)
        type = java_member_type(checker, view->object, view->owner, type);
    return java_as_seen_here(view->lowering, type);
}

/* The copies keep a recursive call's variables apart from the caller's. */
static void add_variables(View *view, JavaTypeList variables, GenericCall *call)
{
    Arena *arena = view->lowering->arena;
    for (size_t i = 0; i < variables.count; i++) {
        FullType *copy = arena_copy(arena, variables.items[i], sizeof *copy);
        copy->declarer = NULL;
        PUSH(arena, &view->declared, variables.items[i]);
        PUSH(arena, &view->values, &copy->erased);
        PUSH(arena, &call->variables, &copy->erased);
    }
}

static bool is_raw(const JavaType *instance)
{
    if (!instance || full(instance)->is_approximate || full(instance)->arguments.count)
        return false;
    const JavaType *enclosing = full(instance)->enclosing;
    return full(class_entry(instance->class)->type)->arguments.count ||
           (java_needs_enclosing(instance->class) && (!enclosing || is_raw(enclosing)));
}

static JavaTypeList thrown_variables(Checker *checker, const MethodEntry *method)
{
    JavaTypeList found = {0};
    for (size_t i = 0; i < method->declaration->types.count; i++) {
        const JavaType *type =
            java_resolve_type(checker, method->scope, method->declaration->types.items[i]);
        if (full(type)->declarer)
            PUSH(checker->arena, &found, type);
    }
    return found;
}

Candidate java_candidate(Lowering *lowering, const Invocation *invocation, MethodEntry *method)
{
    Checker *checker = lowering->checker;
    Candidate candidate = {.method = method};
    View view = {.lowering = lowering, .owner = method->method.owner};
    if (!method->method.is_static && !invocation->diamond)
        view.object = invocation->object;
    if (invocation->diamond && full(invocation->object)->enclosing) {
        view.object = full(invocation->object)->enclosing;
        view.owner = view.object->class;
    }
    if (invocation->diamond)
        add_variables(&view, full(invocation->diamond->type)->arguments, &candidate.call);
    bool is_erased = method->type_variables.count && view.object &&
                     is_raw(java_as_super(checker, view.object, view.owner));
    if (invocation->type_arguments.count && !invocation->diamond && !is_erased &&
        invocation->type_arguments.count == method->type_variables.count) {
        view.declared = method->type_variables;
        view.values = invocation->type_arguments;
    } else if (method->type_variables.count && !is_erased) {
        add_variables(&view, method->type_variables, &candidate.call);
    }
    for (size_t i = 0; i < view.declared.count; i++) {
        JavaTypeList bounds = full(view.declared.items[i])->bounds;
        for (size_t j = 0; j < bounds.count; j++)
            java_constrain(lowering, &candidate.call, RELATION_BOUND, view.values.items[i],
                           seen(&view, bounds.items[j]));
    }
    for (size_t i = 0; i < method->parameter_types.count; i++)
        PUSH(lowering->arena, &candidate.parameters, seen(&view, method->parameter_types.items[i]));
    if (candidate.call.variables.count > 0)
        candidate.thrown = thrown_variables(checker, method);
    for (size_t i = 0; i < candidate.thrown.count; i++)
        candidate.thrown.items[i] = seen(&view, candidate.thrown.items[i]);
    candidate.call.result =
        seen(&view, invocation->diamond ? invocation->diamond->type : method->result_type);
    return candidate;
}

const JavaType *java_parameter_type(const Candidate *candidate, size_t index, Phase phase)
{
    size_t last = candidate->parameters.count - 1;
    if (phase != PHASE_VARIADIC || index < last)
        return candidate->parameters.items[index];
    const JavaType *array = candidate->parameters.items[last];
    return array->element ? array->element : array;
}

GenericCall java_open_call(Lowering *lowering, const Candidate *candidate)
{
    GenericCall call = {.variables = candidate->call.variables, .result = candidate->call.result};
    for (size_t i = 0; i < candidate->call.constraints.count; i++)
        PUSH(lowering->arena, &call.constraints, candidate->call.constraints.items[i]);
    return call;
}

GenericCall java_call_with_arguments(Lowering *lowering, const Invocation *invocation,
                                     const Candidate *candidate, Phase phase)
{
    GenericCall call = java_open_call(lowering, candidate);
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        const Expression *argument = invocation->arguments.items[i];
        if (!full(argument->type)->function)
            PUSH(lowering->arena, &call.constraints,
                 (Constraint){RELATION_COMPATIBLE, java_operand(lowering, argument),
                              java_parameter_type(candidate, i, phase)});
    }
    return call;
}

static void doubt(Lowering *lowering, GenericCall *call, const JavaType *type)
{
    for (size_t i = 0; i < call->variables.count; i++)
        if (java_mentions(type, call->variables.items[i]))
            java_constrain(lowering, call, RELATION_EQUAL, lowering->checker->broken,
                           call->variables.items[i]);
}

/* The values of the variables that `wanted` mentions; NULL for the others and for those that are
 * not known. Unless it is `final`, those that a target which we do not know may change get none. */
static JavaTypeList solve(Lowering *lowering, const Invocation *invocation, const GenericCall *call,
                          JavaTypeList wanted, bool is_final)
{
    Checker *checker = lowering->checker;
    Inference inference = {.checker = checker, .fit = FIT_YES};
    JavaTypeList fresh = java_infer_call(&inference, call);
    const JavaType *result = java_substitute(checker, call->result, call->variables, fresh);
    if (invocation->target && (!is_final || invocation->diamond))
        java_infer_result(&inference, result, invocation->target);
    bool is_open = !is_final && !invocation->target && !invocation->is_standalone;
    JavaTypeList values = {0};
    for (size_t i = 0; i < fresh.count; i++) {
        bool is_wanted = false;
        for (size_t j = 0; j < wanted.count; j++)
            is_wanted |= java_mentions(wanted.items[j], call->variables.items[i]);
        is_wanted &= !is_open || java_is_independent(&inference, fresh.items[i], result);
        const JavaType *value = is_wanted ? java_solve(&inference, fresh.items[i]) : NULL;
        PUSH(lowering->arena, &values, value);
    }
    return values;
}

/* A choice among lambdas may have any kind. */
static bool has_implicit_parameters(const Expression *argument)
{
    const Syntax *function = full(argument->type)->function;
    return argument->kind == EXPRESSION_OPAQUE && function->kind == SYNTAX_LAMBDA &&
           (function->variables.count == 0 || !function->variables.items[0]->type);
}

/* Whether the bounds so far may make it a box that a constant would be narrowed to. */
static bool leans_to_narrow_box(Lowering *lowering, const Invocation *invocation,
                                const GenericCall *call, const JavaType *type)
{
    if (!type || !full(type)->bounds.count)
        return false;
    for (size_t i = 0; i < call->constraints.count; i++)
        if (call->constraints.items[i].type == type &&
            full(call->constraints.items[i].operand->type)->is_broken)
            return true;
    JavaTypeList values = solve(lowering, invocation, call, (JavaTypeList){&type, 1, 1}, true);
    const JavaType *plain = java_unboxed_type(
        lowering->checker, java_substitute(lowering->checker, type, call->variables, values));
    return plain && is_integral(plain) && plain->kind < JAVA_INT;
}

/* The variables in a lambda's parameter types are fixed before its body is looked at, and what the
 * body returns then bounds the others (JLS 18.5.2.2). */
static Expression *pass_function(Lowering *lowering, const Invocation *invocation,
                                 GenericCall *call, Expression *argument, const JavaType *parameter,
                                 const GenericCall *cautious)
{
    Checker *checker = lowering->checker;
    FunctionType function = java_function_type(checker, parameter);
    JavaTypeList values = solve(lowering, invocation, cautious, function.parameters, false);
    lowering->lambdas_may_narrow = leans_to_narrow_box(lowering, invocation, call, function.result);
    Expression *value = java_convert(lowering, argument,
                                     java_substitute(checker, parameter, call->variables, values));
    lowering->lambdas_may_narrow = false;
    for (size_t i = 0; i < values.count; i++)
        if (values.items[i])
            java_constrain(lowering, call, RELATION_EQUAL, values.items[i],
                           call->variables.items[i]);
    for (size_t i = 0; i < function.parameters.count; i++)
        doubt(lowering, call, function.parameters.items[i]);
    /* What the body throws bounds these, and is not worked out. */
    JavaTypeList thrown =
        function.method ? thrown_variables(checker, function.method) : (JavaTypeList){0};
    for (size_t i = 0; i < thrown.count; i++)
        doubt(lowering, call,
              java_member_type(checker, function.interface, function.method->method.owner,
                               thrown.items[i]));
    const ExpressionList *results = table_get(&checker->lambda_results, value);
    if (!results || !function.method)
        doubt(lowering, call, parameter);
    for (size_t i = 0; results && function.method && i < results->count; i++) {
        if (full(results->items[i]->type)->function)
            doubt(lowering, call, function.result);
        else if (is_reference(function.result))
            PUSH(lowering->arena, &call->constraints,
                 (Constraint){RELATION_COMPATIBLE, java_operand(lowering, results->items[i]),
                              function.result});
    }
    return value;
}

/* javac may take a later function first, if what it returns, or the types that it gives its
 * parameters, bound a parameter type of this one. */
static GenericCall doubting_later(Lowering *lowering, const Invocation *invocation,
                                  const Candidate *candidate, const GenericCall *call, size_t index,
                                  Phase phase)
{
    GenericCall cautious = *call;
    cautious.constraints.capacity = cautious.constraints.count;
    for (size_t i = index; i < invocation->arguments.count; i++) {
        const Expression *argument = invocation->arguments.items[i];
        if (!full(argument->type)->function || (i == index && has_implicit_parameters(argument)))
            continue;
        const JavaType *parameter = java_parameter_type(candidate, i, phase);
        FunctionType function = java_function_type(lowering->checker, parameter);
        bool gives_result_only = function.method && has_implicit_parameters(argument);
        doubt(lowering, &cautious, gives_result_only ? function.result : parameter);
    }
    return cautious;
}

/* An array that is known to hold nothing but what it starts with, as that of a missing class. */
static const JavaType *with_unknown_element(Checker *checker, const JavaType *type)
{
    if (type->element)
        return java_array_of(checker, with_unknown_element(checker, type->element));
    FullType *element = arena_copy(checker->arena, java_erasure(checker, type), sizeof *element);
    element->erased.missing = full(checker->broken)->name;
    return &element->erased;
}

/* The array of the last arguments has the type that is inferred, which a store into it can tell.
 * Where the target is not known, the narrowest is the safe one. */
static const JavaType *gathered_type(Lowering *lowering, const Invocation *invocation,
                                     const GenericCall *call, const JavaType *parameter)
{
    Checker *checker = lowering->checker;
    JavaTypeList values =
        solve(lowering, invocation, call, (JavaTypeList){&parameter, 1, 1}, !invocation->target);
    const JavaType *type = java_substitute(checker, parameter, call->variables, values);
    bool is_sure = java_is_known(java_erasure(checker, type)) && !java_has_unordered_bounds(type);
    type = is_sure ? java_erasure(checker, type) : with_unknown_element(checker, parameter);
    java_use_type(checker, type);
    return type;
}

static void convert_arguments(Lowering *lowering, Invocation *invocation,
                              const Candidate *candidate, GenericCall *call, Phase phase)
{
    JavaTypeList declared = candidate->method->parameter_types;
    ExpressionList passed = {0};
    Expression *rest = NULL;
    size_t last = declared.count - 1;
    if (phase == PHASE_VARIADIC)
        rest = java_expression(lowering, EXPRESSION_ARRAY_OF, invocation->span,
                               declared.items[last], NULL, NULL);
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        Expression *value = invocation->arguments.items[i];
        const JavaType *parameter = java_parameter_type(candidate, i, phase);
        if (full(value->type)->function && call->variables.count > 0) {
            GenericCall cautious = doubting_later(lowering, invocation, candidate, call, i, phase);
            value = pass_function(lowering, invocation, call, value, parameter, &cautious);
        } else {
            value = java_convert(lowering, value, parameter);
        }
        ExpressionList *list = rest && i >= last ? &rest->operands : &passed;
        PUSH(lowering->arena, list, value);
    }
    if (rest && !candidate->method->method.owner->is_library)
        rest->type = gathered_type(lowering, invocation, call, candidate->parameters.items[last]);
    if (rest)
        PUSH(lowering->arena, &passed, rest);
    invocation->arguments = passed;
}

static bool is_poly(const GenericCall *call)
{
    for (size_t i = 0; i < call->variables.count; i++)
        if (java_mentions(call->result, call->variables.items[i]))
            return true;
    return false;
}

static bool is_variable(const JavaType *type)
{
    return type->element ? is_variable(type->element) : full(type)->bounds.count > 0;
}

static bool gives_own_variable(const MethodEntry *method)
{
    for (size_t i = 0; i < method->type_variables.count; i++)
        if (method->type_variables.items[i] == method->result_type)
            return true;
    return false;
}

/* JLS 4.3.2. */
static const JavaType *class_of(Checker *checker, const JavaType *object, const JavaType *declared)
{
    if (full(declared)->arguments.count != 1)
        return declared;
    FullType *type = arena_copy(checker->arena, declared, sizeof *type);
    type->arguments = (JavaTypeList){0};
    PUSH(checker->arena, &type->arguments, java_wildcard(checker, java_erasure(checker, object)));
    return &type->erased;
}

void java_pass_arguments(Lowering *lowering, Invocation *invocation, const Candidate *candidate,
                         Phase phase, bool is_sure)
{
    Checker *checker = lowering->checker;
    const MethodEntry *method = candidate->method;
    GenericCall call = java_call_with_arguments(lowering, invocation, candidate, phase);
    Inference trial = {.checker = checker, .fit = FIT_YES};
    if (is_reference(call.result))
        java_infer_call(&trial, &call);
    /* One that is thrown may become RuntimeException (JLS 18.4). */
    for (size_t i = 0; i < candidate->thrown.count; i++)
        doubt(lowering, &call, candidate->thrown.items[i]);
    convert_arguments(lowering, invocation, candidate, &call, phase);
    const JavaType *erased =
        java_erasure(checker, invocation->diamond ? call.result : method->result_type);
    invocation->result = call.result;
    invocation->poly = NULL;
    if (!is_reference(call.result))
        return;
    /* After an unchecked conversion javac erases the inferred type, and the JLS the declared one.
     */
    if (!is_sure || trial.is_in_dispute ||
        (trial.is_unchecked && !invocation->diamond && is_variable(method->result_type))) {
        invocation->result = java_approximation(checker, erased);
    } else if (trial.is_unchecked) {
        invocation->result = erased;
    } else if (is_poly(&call)) {
        JavaTypeList wanted = {&call.result, 1, 1};
        invocation->result = java_substitute(checker, call.result, call.variables,
                                             solve(lowering, invocation, &call, wanted, true));
        Operand poly = {invocation->result, arena_copy(lowering->arena, &call, sizeof call), {0}};
        invocation->poly = arena_copy(lowering->arena, &poly, sizeof poly);
    } else if (invocation->type_arguments.count > 0 && gives_own_variable(method)) {
        /* A choice looks at the declared type, and so does not unbox it (JLS 15.25). */
        invocation->poly =
            arena_copy(lowering->arena, &(Operand){.type = call.result}, sizeof(Operand));
    } else if (!method->method.owner->super &&
               method->name == java_intern(&checker->words, "getClass")) {
        invocation->result = class_of(checker, invocation->object, call.result);
    }
}

Expression *java_note_poly(Lowering *lowering, const Invocation *invocation, Expression *value)
{
    if (invocation->poly)
        table_put(lowering->arena, &lowering->checker->polys, value, invocation->poly);
    return value;
}

void java_take_context(const Lowering *lowering, const Syntax *syntax, Invocation *invocation)
{
    bool is_known = lowering->context.syntax == syntax;
    invocation->target = is_known ? lowering->context.target : NULL;
    invocation->is_standalone = is_known && !invocation->target;
    for (size_t i = 0; i < syntax->others.count; i++) {
        const JavaType *type =
            java_resolve_type(lowering->checker, lowering->types, syntax->others.items[i]);
        PUSH(lowering->arena, &invocation->type_arguments, is_reference(type) ? type : NULL);
    }
}
