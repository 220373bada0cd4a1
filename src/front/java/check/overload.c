/* Which method a call means (JLS 15.12.2). We may be unsure whether a method applies, but know that
 * some method does. The call is unsupported unless every way of settling the doubts gives the same
 * answer: we never guess. */
#include "front/java/check/generated.h"
#include "front/java/check/invocation.h"
#include "front/java/check/wildcards.h"
#include "front/java/library/containers.h"

typedef VECTOR(Candidate) CandidateList;

typedef struct {
    Lowering *lowering;
    Invocation *invocation;
    CandidateList candidates;
    bool by_erasure; /* type arguments are ignored */
} Choice;

/* Whether it is passed without boxing or unboxing. */
static bool is_strict(const Operand *operand, const JavaType *parameter)
{
    for (size_t i = 0; i < operand->branches.count; i++)
        if (!is_strict(operand->branches.items[i], parameter))
            return false;
    return operand->branches.count > 0 || full(operand->type)->is_broken ||
           full(parameter)->is_broken || is_reference(operand->type) == is_reference(parameter);
}

/* A lambda's body may yet rule a method out. */
static Fit fit_of_argument(const Choice *choice, const Expression *argument,
                           const JavaType *parameter, Phase phase)
{
    Checker *checker = choice->lowering->checker;
    if (full(argument->type)->function)
        return fit_both(FIT_MAYBE, java_fits(checker, argument->type, parameter));
    const Operand *poly = table_get(&checker->polys, argument);
    if (phase == PHASE_STRICT &&
        !is_strict(poly ? poly : &(Operand){.type = argument->type}, parameter))
        return FIT_NO;
    if (poly && !choice->by_erasure)
        return FIT_YES;
    Fit fit = java_fits_loosely(checker, argument->type, parameter);
    return poly && fit == FIT_NO && full(argument->type)->name ? FIT_MAYBE : fit;
}

static bool has_arity(const MethodEntry *method, size_t count, Phase phase)
{
    return phase == PHASE_VARIADIC
               ? method->is_variadic && count + 1 >= method->parameter_types.count
               : count == method->parameter_types.count;
}

static bool is_plain(const JavaType *type)
{
    while (type->element)
        type = type->element;
    return !is_reference(type) || type == class_entry(type->class)->raw;
}

static Fit applicability(const Choice *choice, const Candidate *candidate, Phase phase)
{
    Lowering *lowering = choice->lowering;
    ExpressionList arguments = choice->invocation->arguments;
    size_t written = choice->invocation->type_arguments.count;
    size_t declared = candidate->method->type_variables.count;
    if (!has_arity(candidate->method, arguments.count, phase) ||
        (written > 0 && candidate->call.variables.count > 0 && written != declared &&
         !choice->by_erasure))
        return FIT_NO;
    Fit fit = FIT_YES;
    bool is_generic = declared > 0 && written > 0;
    for (size_t i = 0; fit != FIT_NO && i < arguments.count; i++) {
        const JavaType *parameter = java_parameter_type(candidate, i, phase);
        fit = fit_both(fit, fit_of_argument(choice, arguments.items[i], parameter, phase));
        is_generic |=
            !is_plain(parameter) || table_get(&lowering->checker->polys, arguments.items[i]);
    }
    if (fit == FIT_NO || !is_generic)
        return fit;
    if (choice->by_erasure)
        return FIT_MAYBE;
    GenericCall call = java_call_with_arguments(lowering, choice->invocation, candidate, phase);
    Inference inference = {.checker = lowering->checker, .fit = fit};
    java_infer_call(&inference, &call);
    fit = inference.fit;
    /* Bounds that agree with each other may still have no solution. */
    for (size_t i = 0; fit == FIT_YES && i < inference.variables.count; i++)
        java_solve(&inference, (const JavaType *)inference.variables.items[i]);
    return fit == inference.fit ? fit : FIT_MAYBE;
}

/* JLS 15.12.2.5, 18.5.4. */
static Fit is_as_specific(const Choice *choice, const Candidate *candidate, const Candidate *other,
                          Phase phase)
{
    size_t count = choice->invocation->arguments.count;
    if (phase == PHASE_VARIADIC && candidate->parameters.count > count)
        count = candidate->parameters.count;
    if (phase == PHASE_VARIADIC && other->parameters.count > count)
        count = other->parameters.count;
    GenericCall call = java_open_call(choice->lowering, other);
    for (size_t i = 0; i < count; i++) {
        const JavaType *own = java_parameter_type(candidate, i, phase);
        java_constrain(choice->lowering, &call, RELATION_SUBTYPE, own,
                       java_parameter_type(other, i, phase));
    }
    Inference inference = {.checker = choice->lowering->checker, .fit = FIT_YES};
    java_infer_call(&inference, &call);
    return inference.is_unchecked ? fit_both(inference.fit, FIT_MAYBE) : inference.fit;
}

/* The one that surely applies and is more specific than all that may, or NULL. */
static const Candidate *most_specific(const Choice *choice, CandidateList candidates,
                                      const Fit *fits, Phase phase)
{
    const Candidate *best = NULL;
    for (size_t i = 0; i < candidates.count; i++) {
        bool wins = fits[i] == FIT_YES;
        for (size_t j = 0; wins && j < candidates.count; j++)
            wins = i == j || fits[j] == FIT_NO ||
                   is_as_specific(choice, &candidates.items[i], &candidates.items[j], phase) ==
                       FIT_YES;
        if (wins && best)
            return NULL;
        if (wins)
            best = &candidates.items[i];
    }
    return best;
}

typedef struct {
    const Candidate *candidate;
    Phase phase;
    bool is_ambiguous;
} Outcome;

static void add_outcome(Outcome *outcome, const Candidate *candidate, Phase phase)
{
    bool differs =
        outcome->candidate && (outcome->candidate != candidate ||
                               (outcome->phase == PHASE_VARIADIC) != (phase == PHASE_VARIADIC));
    *outcome = (Outcome){candidate, phase, outcome->is_ambiguous || differs || !candidate};
}

/* Returns whether one of them surely applies, which ends the search. */
static bool try_phase(const Choice *choice, CandidateList candidates, Phase phase, Outcome *outcome)
{
    Fit *fits = NEW_ARRAY(choice->lowering->arena, Fit, candidates.count);
    bool is_settled = false;
    for (size_t i = 0; i < candidates.count; i++) {
        fits[i] = applicability(choice, &candidates.items[i], phase);
        is_settled |= fits[i] == FIT_YES;
    }
    if (is_settled)
        add_outcome(outcome, most_specific(choice, candidates, fits, phase), phase);
    for (size_t i = 0; !is_settled && i < candidates.count; i++)
        if (fits[i] == FIT_MAYBE)
            add_outcome(outcome, &candidates.items[i], phase);
    return is_settled;
}

static Outcome choose(const Choice *choice)
{
    Outcome outcome = {0};
    for (Phase phase = PHASE_STRICT; phase <= PHASE_VARIADIC; phase++)
        if (try_phase(choice, choice->candidates, phase, &outcome))
            break;
    return outcome;
}

static bool may_have_unseen(const Checker *checker, const JavaType *type, const char *name)
{
    for (size_t i = 0; i < full(type)->bounds.count; i++)
        if (may_have_unseen(checker, full(type)->bounds.items[i], name))
            return true;
    return type->kind == JAVA_CLASS &&
           (full(type)->is_missing || (full(type)->is_approximate && !type->class->is_final) ||
            java_may_inherit_method(checker, class_entry(type->class), name));
}

/* A method that we do not see can be more specific only if an argument is narrower than its
 * parameter. */
static bool has_unseen_rival(const Choice *choice, Outcome outcome)
{
    const Invocation *invocation = choice->invocation;
    const Method *method = &outcome.candidate->method->method;
    if (method->kind != METHOD_PLAIN
            ? !java_may_have_generated_members(method->owner)
            : !(invocation->has_unseen_rivals ||
                may_have_unseen(choice->lowering->checker, invocation->object, invocation->name)))
        return false;
    for (size_t i = 0; outcome.phase != PHASE_VARIADIC && i < invocation->arguments.count; i++) {
        const JavaType *type = invocation->arguments.items[i]->type;
        if (full(type)->is_approximate || full(type)->function ||
            !java_same_erasure(type, outcome.candidate->parameters.items[i]))
            return true;
    }
    return outcome.phase == PHASE_VARIADIC;
}

static bool takes(const MethodEntry *method, size_t count)
{
    return has_arity(method, count, PHASE_STRICT) || has_arity(method, count, PHASE_VARIADIC);
}

static size_t count_of_arity(MethodEntryList methods, size_t count)
{
    size_t found = 0;
    for (size_t i = 0; i < methods.count; i++)
        found += takes(methods.items[i], count);
    return found;
}

/* If none is visible all are kept, so that the error can say which is private. */
static CandidateList gather(Lowering *lowering, const Invocation *invocation,
                            MethodEntryList methods)
{
    CandidateList candidates = {0};
    size_t count = invocation->arguments.count;
    bool has_visible = false;
    for (size_t i = 0; i < methods.count; i++) {
        has_visible |= java_is_visible(lowering, invocation, methods.items[i]);
    }
    candidates.items = NEW_ARRAY(lowering->arena, Candidate, count_of_arity(methods, count));
    for (size_t i = 0; i < methods.count; i++) {
        MethodEntry *method = methods.items[i];
        if (takes(method, count) && (!has_visible || java_is_visible(lowering, invocation, method)))
            candidates.items[candidates.count++] = java_candidate(lowering, invocation, method);
    }
    return candidates;
}

/* Such a method takes its signature from the call (JLS 15.12.3). */
static bool is_signature_polymorphic(const MethodEntry *method)
{
    const JavaType *owner = class_entry(method->method.owner)->raw;
    return method->is_variadic && (java_is_class(owner, "java.lang.invoke.MethodHandle") ||
                                   java_is_class(owner, "java.lang.invoke.VarHandle"));
}

/* A model's `$name` describes the JDK's own classes only. On an heir in the program the method can
 * fail just as well, so it may not pass for one that nothing is known of. */
static bool loses_description(Lowering *lowering, const Invocation *invocation,
                              const MethodEntry *method)
{
    const Class *owner = method->method.owner;
    const Class *class =
        invocation->is_by_heir ? &lowering->class->class : invocation->object->class;
    if (!class || class->is_library || !method->declaration->is_binary || owner->is_interface ||
        method->is_abstract || !owner->super)
        return false;
    Checker *checker = lowering->checker;
    const char *name =
        java_intern(&checker->words, arena_format(checker->arena, "$%s", method->name));
    JavaTypeList ancestors = ((const ClassEntry *)owner)->ancestors;
    for (size_t i = 0; i < ancestors.count; i++)
        if (java_own_methods(checker, class_entry(ancestors.items[i]->class), name))
            return true;
    return false;
}

/* The JDK fills a new collection through methods that an heir can override, unlike the model. */
static bool fills_heir(const Lowering *lowering, const Invocation *invocation, const Method *method)
{
    if (method->kind != METHOD_CONSTRUCTOR || !invocation->is_by_heir ||
        !method->owner->is_library || lowering->class->class.is_library ||
        invocation->method->declaration->is_binary || method->parameters.count != 1)
        return false;
    const Class *source = method->parameters.items[0]->type->class;
    return source && java_is_container(source);
}

/* The JVM looks through the superclasses before the interfaces, and stops even at a method that
 * the class does not inherit (JVMS 5.4.3.3). */
static bool is_eclipsed(const Class *class, const MethodEntry *method)
{
    for (; method->method.owner->is_interface && class && !class->is_library; class = class->super)
        for (const MethodEntry *own =
                 table_get(&((const ClassEntry *)class)->methods, method->name);
             own && !class->is_interface; own = own->next_overload)
            if (java_same_descriptor(own, method))
                return true;
    return false;
}

/* Below a raw type, `super.m(x)` may name a method that is overridden, and so reach its bridge. */
static bool is_bridged(Checker *checker, const Invocation *invocation, const MethodEntry *method)
{
    if (!invocation->is_by_heir || method->method.kind != METHOD_PLAIN || method->method.is_static)
        return false;
    JavaTypeList ancestors = class_entry(invocation->object->class)->ancestors;
    for (size_t i = 0; i < ancestors.count; i++) {
        ClassEntry *between = class_entry(ancestors.items[i]->class);
        if (between->class.is_library || !class_is_subtype(&between->class, method->method.owner))
            continue;
        const MethodEntry *overrider = java_find_virtual(checker, between, between, method);
        if (overrider && overrider != method)
            return true;
    }
    return false;
}

bool java_choose_method(Lowering *lowering, Invocation *invocation)
{
    for (size_t i = 0; i < invocation->candidates.count; i++)
        PUSH(lowering->arena, &lowering->entry->candidates, invocation->candidates.items[i]);
    for (size_t i = 0; i < invocation->arguments.count; i++)
        if (is_broken(invocation->arguments.items[i]) && invocation->candidates.count > 0)
            return false;
    invocation->object = java_capture(lowering->checker, invocation->object);
    Choice choice = {.lowering = lowering, .invocation = invocation};
    choice.candidates = gather(lowering, invocation, invocation->candidates);
    Outcome outcome = choose(&choice);
    if (!outcome.candidate && !outcome.is_ambiguous) {
        choice.by_erasure = true;
        outcome = choose(&choice);
    }
    if (outcome.is_ambiguous || (outcome.candidate && has_unseen_rival(&choice, outcome))) {
        java_unsupported(lowering, invocation->span, "a call of %s, which may mean several methods",
                         java_describe_call(lowering, invocation));
        return false;
    }
    if (!outcome.candidate) {
        java_report_no_method(lowering, invocation);
        return false;
    }
    MethodEntry *method = invocation->method = outcome.candidate->method;
    if (method->method.is_implicit && method->declaration->modifiers & MODIFIER_NATIVE) {
        java_unsupported(lowering, invocation->span, "a call of %s", method->method.unsupported);
        return false;
    }
    if (is_signature_polymorphic(method) || loses_description(lowering, invocation, method) ||
        fills_heir(lowering, invocation, &method->method) ||
        is_eclipsed(invocation->object->class, method) ||
        is_bridged(lowering->checker, invocation, method)) {
        java_unsupported(lowering, invocation->span, "a call of %s", method->method.name);
        return false;
    }
    java_observe(lowering->checker,
                 (Resolved){outcome.phase == PHASE_VARIADIC ? RESOLVED_SPREAD : RESOLVED_METHOD,
                            invocation->span, .method = &method->method});
    java_check_access(lowering, invocation->span, method->method.access, method->method.owner,
                      method->name);
    java_pass_arguments(lowering, invocation, outcome.candidate, outcome.phase, !choice.by_erasure);
    const JavaType *receiver = java_first_bound(invocation->object);
    if (is_reference(invocation->result) && full(receiver)->is_approximate &&
        method->method.kind == METHOD_PLAIN && !(receiver->class && receiver->class->is_final)) {
        invocation->result = java_approximation(lowering->checker, invocation->result);
        invocation->poly = NULL;
    }
    return true;
}
