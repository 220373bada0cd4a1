#include "verify/explanation.h"

#include "base/fatal.h"
#include "base/text.h"
#include "program/library.h"
#include "verify/result.h"

#include <string.h>

enum { MOST_CALLS_NAMED = 3 };

static int line_of(Span span)
{
    return span_position(span).line;
}

/* Those that come later may be open only because this one is. */
static const Condition *first_open(const Proof *proof)
{
    for (size_t i = 0; i < proof->conditions.count; i++)
        if (proof->conditions.items[i].obligation && !proof->conditions.items[i].prover)
            return &proof->conditions.items[i];
    fatal("a failed proof has no open obligation");
}

static void name_obligations(Arena *arena, const Proof *proof, Text *reason)
{
    const Obligation *first = first_open(proof)->obligation;
    Table open = {0};
    for (size_t i = 0; i < proof->conditions.count; i++) {
        const Condition *condition = &proof->conditions.items[i];
        if (condition->obligation && !condition->prover)
            table_put(arena, &open, condition->obligation, condition);
    }
    text_format(reason, "the %s obligation \"%s\" on line %d is open",
                obligation_kind_name(first->kind), first->text, line_of(first->span));
    if (open.count > 1)
        text_format(reason, ", with %zu more", open.count - 1);
}

static bool is_inside(const Location *location, const Location *loop)
{
    while (location && location != loop)
        location = location->enclosing;
    return location != NULL;
}

static bool blame_written_invariant(Explorer *explorer, const Condition *open, Text *reason,
                                    json_t *result)
{
    if (open->obligation->kind != OBLIGATION_LOOP_INVARIANT || !open->target ||
        !is_inside(open->source, open->target))
        return false;
    Counterexample state = explorer_induction_failure(explorer, open->target, (TermList){0}, NULL);
    int line = line_of(open->target->loop->span);
    if (!state.json) {
        text_format(reason, "; the written invariant of the loop on line %d may not be inductive",
                    line);
        return false;
    }
    text_format(reason,
                "; the written invariant of the loop on line %d is not inductive: one iteration "
                "breaks it from a state that meets it, though no run was seen to reach that state",
                line);
    json_object_set_new(result, "induction_failure", state.json);
    return true;
}

static bool is_on_the_way(const Narrowing *narrowing, const Condition *open)
{
    if (narrowing->source != open->source)
        return narrowing->source->index < open->source->index ||
               is_inside(narrowing->source, open->source);
    for (size_t i = 0; i < narrowing->after.count; i++) {
        Term term = narrowing->after.items[i];
        if (term->kind != TERM_AND && term->kind != TERM_TRUE &&
            !term_listed(open->query.hypotheses, term))
            return open->target != NULL; /* where paths are joined, the terms differ */
    }
    return true;
}

/* The search runs through the bodies of callees, and the proof has only their contracts. */
static void blame_callees(Arena *arena, const Graph *graph, const Condition *open, Text *reason)
{
    Table named = {0};
    for (size_t i = 0; i < graph->narrowings.count && named.count < MOST_CALLS_NAMED; i++) {
        const Narrowing *narrowing = &graph->narrowings.items[i];
        const Method *callee = narrowing->callee;
        if (!callee || table_get(&named, callee) || !is_on_the_way(narrowing, open) ||
            (class_is_box(callee->owner) && strstr(callee->name, ".valueOf")))
            continue;
        text_format(reason, "%s%s (called on line %d)",
                    named.count ? " or " : "; no run was seen to fail, so the contract of ",
                    callee->name, line_of(narrowing->span));
        table_put(arena, &named, callee, callee);
    }
    if (named.count)
        text_add(reason, " may be too weak");
}

static void blame_loop(const Work *work, const Condition *open, Failure failure, Text *reason)
{
    if (failure.inference_end)
        text_format(reason, "; inference stopped: %s", failure.inference_end);
    if (open->source->loop)
        text_format(reason, "; the loop on line %d may need a stronger invariant (%s)",
                    line_of(open->source->loop->span),
                    work->options->no_infer ? "--no-infer keeps Bohne from adding to it"
                                            : "inference adds to one that you write");
}

static void show_unexcluded_state(Explorer *explorer, const Proof *proof, json_t *result)
{
    const Condition *open = first_open(proof);
    if (!open->source->loop || json_object_get(result, "induction_failure"))
        return;
    Counterexample state = explorer_induction_failure(
        explorer, open->source, proof->invariants[open->source->index], open->obligation);
    if (state.json)
        json_object_set_new(result, "unexcluded_state", state.json);
}

static bool lacks_measure(const Graph *graph, const Condition *open)
{
    for (size_t i = 0; i < graph->cycles.count; i++)
        if (graph->cycles.items[i].obligation == open->obligation)
            return true;
    return false;
}

void explain_unknown(Work *work, const Graph *graph, Explorer *explorer, Failure failure,
                     json_t *result)
{
    const Condition *open = first_open(failure.proof);
    Text reason = {.arena = work->arena};
    if (failure.ran_out_of_time)
        text_add(&reason, "time ran out (see --timeout); ");
    name_obligations(work->arena, failure.proof, &reason);
    if (open->reason && !failure.ran_out_of_time)
        text_format(&reason, "; %s", open->reason);
    if (work->prover_trouble && !strstr(text_string(&reason), work->prover_trouble))
        text_format(&reason, "; %s", work->prover_trouble);
    if (lacks_measure(graph, open))
        text_add(&reason, "; no run was seen to go on for ever, so it may end by a measure that "
                          "you write (decreases), or need a precondition");
    else if (!failure.ran_out_of_time && !work->prover_trouble &&
             !blame_written_invariant(explorer, open, &reason, result)) {
        size_t length = reason.length;
        blame_callees(work->arena, graph, open, &reason);
        blame_loop(work, open, failure, &reason);
        if (reason.length == length)
            text_add(&reason, "; no run was seen to fail, so it may be true and need a lemma "
                              "(noteThat), or fail only on a larger heap");
    }
    if (!lacks_measure(graph, open))
        show_unexcluded_state(explorer, failure.proof, result);
    result_set_verdict(result, VERDICT_UNKNOWN, text_string(&reason));
}
