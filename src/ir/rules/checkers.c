#include "ir/rules/checkers.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/footprint.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/contract.h"
#include "ir/rules/integers.h"
#include "logic/context.h"
#include "program/library.h"
#include "program/visit.h"

typedef struct {
    Arena *arena;
    Checkers *checkers;
} Collector;

static void note_callee(const Collector *collector, const Expression *call)
{
    if (call->kind == EXPRESSION_CALL && !call->method->owner->is_library &&
        !method_listed(collector->checkers->methods, call->method))
        PUSH(collector->arena, &collector->checkers->methods, call->method);
}

static void note_call(void *context, Expression *expression)
{
    const Collector *collector = context;
    if (expression->kind == EXPRESSION_CALL)
        table_put(collector->arena, &collector->checkers->calls, expression, expression);
    note_callee(collector, expression);
}

static void note_assertion(void *context, Statement *statement)
{
    if (statement->kind == STATEMENT_CHECK)
        body_visit(&(BodyVisitor){context, NULL, note_call}, statement);
}

Checkers checkers_of(Specifications *specifications, Method *method, Integers asked)
{
    Checkers checkers = {method, asked, .methods = {0}};
    Collector collector = {specifications->arena, &checkers};
    MethodList extent = method_extent(specifications, method)->methods;
    for (size_t i = 0; i < extent.count; i++)
        body_visit(&(BodyVisitor){&collector, note_assertion, NULL}, extent.items[i]->body);
    for (size_t i = 0; i < checkers.methods.count; i++) {
        ExpressionList calls = method_footprint(specifications, checkers.methods.items[i])->calls;
        for (size_t j = 0; j < calls.count; j++)
            note_callee(&collector, calls.items[j]);
    }
    return checkers;
}

static void note_annotation(void *has_annotation, Statement *statement)
{
    StatementKind kind = statement->kind;
    *(bool *)has_annotation |= kind == STATEMENT_ASSERT || kind == STATEMENT_GHOST ||
                               kind == STATEMENT_HAVOC || statement->invariants.count ||
                               statement->measure.count;
}

/* Whether the method, or one that it calls, has an annotation among its statements or calls a
 * method with a contract. Its meaning leaves both out. */
static bool has_own_checks(Specifications *specifications, Method *method, MethodList *seen)
{
    if (method->owner->is_library || method_listed(*seen, method))
        return false;
    PUSH(specifications->arena, seen, method);
    bool has_checks = false;
    body_visit(&(BodyVisitor){&has_checks, note_annotation, NULL}, method->body);
    ExpressionList calls = method_footprint(specifications, method)->calls;
    for (size_t i = 0; i < calls.count && !has_checks; i++) {
        MethodList targets = call_targets(specifications, calls.items[i]);
        for (size_t j = 0; j < targets.count && !has_checks; j++) {
            Method *target = targets.items[j];
            has_checks = (target != method && !target->owner->is_library &&
                          contracts_of(specifications, target).count) ||
                         has_own_checks(specifications, target, seen);
        }
    }
    return has_checks;
}

/* Its meaning also leaves out what the library's equals or compare sets off in the program. */
static bool changes_state(Specifications *specifications, const Expression *call)
{
    WriteList writes = call_effects(specifications, call)->writes;
    for (size_t i = 0; i < writes.count; i++)
        if (writes.items[i]->symbol != specifications->program->alloc &&
            (writes.items[i]->anywhere || writes.items[i]->places.count))
            return true;
    return false;
}

/* A loop with no closed form is better left to inference, unless a formula speaks of it. */
static bool can_replace_body(Arena *arena, Meaning meaning, bool is_specified)
{
    return is_specified || !(term_has_kind(arena, meaning.value, TERM_RECURSION) ||
                             term_has_kind(arena, meaning.safe, TERM_RECURSION) ||
                             term_has_kind(arena, meaning.ends, TERM_RECURSION));
}

/* A function takes the laws of keys for granted, which code does not where the library may run the
 * program's methods or where a key follows its state. */
static bool asks_unlawful_keys(Specifications *specifications, Method *callee)
{
    const Library *library = specifications->program->library;
    const Effects *effects = method_effects(specifications, callee);
    const Field *keys[] = {library->equals_key, library->hash, library->rank,
                           library->comparator_rank};
    const bool changes[] = {library->has_changing_keys, library->has_changing_keys,
                            library->has_changing_ranks, false};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i] && effects_read(effects, keys[i]->symbol) &&
            (changes[i] || effects_write(effects, keys[i]->symbol)))
            return true;
    return false;
}

bool checker_meaning(Specifications *specifications, const Checkers *checkers,
                     const Expression *call, Meaning *meaning)
{
    Method *callee = call->method;
    const Program *program = specifications->program;
    bool is_specified = function_is_specified(program, callee);
    if (call->kind != EXPRESSION_CALL || callee == checkers->verified || !callee->result ||
        callee->owner->is_library || (call->is_virtual && callee->overriders.count) ||
        !(is_specified || method_listed(checkers->methods, callee)))
        return false;
    VariableList inputs = method_inputs(specifications->arena, callee);
    TermList arguments = {0};
    for (size_t i = 0; i < inputs.count && inputs.items[i]->symbol; i++)
        PUSH(specifications->arena, &arguments, inputs.items[i]->symbol->term);
    *meaning =
        function_code_call(program, callee, arguments, method_integers(callee, checkers->asked));
    if (meaning->unsupported || meaning->is_promised || asks_unlawful_keys(specifications, callee))
        return false;
    if (!call_is_inlined(specifications, call))
        return meaning->repeats || is_specified;
    return meaning->repeats && can_replace_body(specifications->arena, *meaning, is_specified) &&
           !has_own_checks(specifications, callee, &(MethodList){0}) &&
           !changes_state(specifications, call);
}
