#include "ir/rules/measure.h"

#include "base/components.h"
#include "base/text.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/effects/unseen.h"
#include "ir/rules/finite_set.h"
#include "logic/fold.h"
#include "logic/linear.h"

/* `wider` has a member that `narrower` lacks. */
static Term has_more(Logic *logic, Term wider, Term narrower)
{
    Symbol *member = symbol_new(logic, SYMBOL_BOUND, "lost", wider->type->first);
    return term_exists(logic, member,
                       term_and(logic, term_member(logic, member->term, wider),
                                term_not(logic, term_member(logic, member->term, narrower))));
}

static Term part_never_rises(Logic *logic, Term before, Term after)
{
    if (before->type->kind == TYPE_SET)
        return term_binary(logic, TERM_SUBSET, after, before);
    return term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0),
                       term_minus(logic, before, after));
}

static Term part_falls(Logic *logic, Term before, Term after)
{
    if (before == after)
        return term_false(logic);
    if (before->type->kind == TYPE_SET)
        return term_and(logic, part_never_rises(logic, before, after),
                        has_more(logic, before, after));
    return term_and(
        logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), before),
        term_binary(logic, TERM_LESS, term_number(logic, 0), term_minus(logic, before, after)));
}

/* `at_end` says whether it will do that no part falls. */
static Term compare(Logic *logic, TermList before, TermList after, bool at_end)
{
    Term rest = term_bool(logic, at_end);
    for (size_t i = before.count < after.count ? before.count : after.count; i-- > 0;) {
        Term stays =
            term_and(logic, part_never_rises(logic, before.items[i], after.items[i]), rest);
        rest = rest->kind == TERM_TRUE
                   ? stays
                   : term_or(logic, part_falls(logic, before.items[i], after.items[i]), stays);
    }
    return rest;
}

Term measure_falls(Logic *logic, TermList before, TermList after)
{
    return compare(logic, before, after, false);
}

Term measure_never_rises(Logic *logic, TermList before, TermList after)
{
    return compare(logic, before, after, true);
}

/* Whether it tests an instance field of the program at the variable, which it otherwise ignores. */
static bool tests_own_field(const Specifications *specifications, Term test, const Symbol *variable)
{
    while (test->kind == TERM_NOT)
        test = test->operands[0];
    if (test->kind == TERM_EQUAL && !term_has_loose(test->operands[1], variable))
        test = test->operands[0];
    if (test->kind != TERM_APPLY || test->count != 2 || test->operands[0]->kind != TERM_SYMBOL)
        return false;
    const Field *field = field_of(specifications, test->operands[0]->symbol);
    return field && !field->owner->is_library && test->operands[1] == variable->term;
}

/* A run can make any number of objects, and strings count as allocated from the start. So it takes
 * more than the finite universe of the logic to bound a set of objects. */
static bool has_few_objects(Specifications *specifications, Method *method, Term set)
{
    Symbol *alloc = specifications->program->alloc;
    const Symbol *variable = set->symbol;
    bool is_allocated = !effects_write(method_effects(specifications, method), alloc);
    bool is_of_program = false;
    TermList conjuncts = {0};
    term_conjuncts(specifications->arena, set->operands[0], &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term conjunct = conjuncts.items[i];
        if (conjunct->kind == TERM_REACH && conjunct->operands[1] == variable->term &&
            !term_has_loose(conjunct->operands[0], variable))
            return true;
        is_allocated |= conjunct == term_member(specifications->logic, variable->term, alloc->term);
        is_of_program |= tests_own_field(specifications, conjunct, variable);
    }
    return is_allocated && is_of_program;
}

static bool is_finite_specvar(Specifications *specifications, Method *method, Term set)
{
    Symbol *alloc = specifications->program->alloc;
    Term head = set->kind == TERM_APPLY ? set->operands[0] : set;
    return head->kind == TERM_SYMBOL && field_of(specifications, head->symbol) &&
           !term_mentions(set, alloc) &&
           (!effects_write(method_effects(specifications, method), alloc) ||
            is_finite_set(specifications, set));
}

bool is_well_founded(Specifications *specifications, Method *method, Term part)
{
    if (part->type->kind != TYPE_SET)
        return part->type->kind == TYPE_INT;
    bool has_objects = part->type->first->kind == TYPE_OBJECT;
    if (part->kind != TERM_COMPREHENSION)
        return has_objects && is_finite_specvar(specifications, method, part);
    Interval interval;
    return has_objects
               ? has_few_objects(specifications, method, part)
               : part->type->first->kind == TYPE_INT &&
                     interval_of(specifications->logic, part->symbol, part->operands[0], &interval);
}

Obligation written_measure_obligation(Arena *arena, ClauseList clauses)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < clauses.count; i++)
        text_format(&text, "%s%s", i ? ", " : "", clause_wording(arena, clauses.items[i]));
    text_add(&text, " decreases and is not negative");
    return (Obligation){OBLIGATION_TERMINATION, clauses.items[0].span, text_string(&text)};
}

Obligation loop_end_obligation(const Statement *loop)
{
    Span head = loop->span;
    const Expression *test = loop->expression;
    if (test && test->span.source == head.source && head.start < test->span.start &&
        test->span.end < head.end)
        head.end = test->span.end;
    return (Obligation){OBLIGATION_TERMINATION, head, "the loop ends"};
}

Obligation recursion_end_obligation(Arena *arena, const Method *method)
{
    return (Obligation){OBLIGATION_TERMINATION, method->span,
                        arena_format(arena, "the recursion of %s ends", method->name)};
}

/* The graph of effects ends at code that may do anything. */
static bool may_lead_back(Specifications *specifications, Method *callee, Method *caller)
{
    return may_recur(specifications, callee, caller) ||
           (runs_unknown_code(specifications, callee) && runs_unknown_code(specifications, caller));
}

static void add_contract_callees(void *context, void *method, Arena *arena, NodeList *callees)
{
    if (((Method *)method)->unseen == UNSEEN_ANYTHING)
        PUSH(arena, callees, call_of_callbacks(context)->method);
    const Extent *extent = method_extent(context, method);
    /* No proof of the library answers for the program's code that it runs. */
    for (size_t i = 0; ((Method *)method)->owner->is_library && i < extent->methods.count; i++) {
        Method *inlined = extent->methods.items[i];
        if (!inlined->owner->is_library && may_lead_back(context, inlined, method))
            PUSH(arena, callees, inlined);
    }
    ExpressionList calls = extent->calls;
    for (size_t i = 0; i < calls.count; i++) {
        MethodList targets = call_targets(context, calls.items[i]);
        for (size_t j = 0; j < targets.count; j++)
            if (may_lead_back(context, targets.items[j], method))
                PUSH(arena, callees, targets.items[j]);
    }
}

static const Component *recursion_of(Specifications *specifications, Method *method)
{
    ComponentSearch search = {specifications, add_contract_callees, NULL};
    return component_of(specifications->arena, &specifications->recursion_by_contract, search,
                        method);
}

bool is_recursive_callee(Specifications *specifications, Method *method, Method *callee)
{
    return may_lead_back(specifications, callee, method) &&
           recursion_of(specifications, method) == recursion_of(specifications, callee);
}

MethodList recursion_members(Specifications *specifications, Method *method)
{
    NodeList members = recursion_of(specifications, method)->members;
    MethodList methods = {0};
    PUSH(specifications->arena, &methods, method);
    for (size_t i = 0; i < members.count; i++)
        if (members.items[i] != method)
            PUSH(specifications->arena, &methods, members.items[i]);
    return methods;
}
