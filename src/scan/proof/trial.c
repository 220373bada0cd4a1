#include "scan/proof/trial.h"

#include "base/tuning.h"
#include "ir/effects/dispatch.h"
#include "program/visit.h"
#include "prove/z3/solver.h"
#include "scan/getter.h"
#include "scan/proof/loop_guesses.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* The checker gets its turn after inference, even if that has used up its time. */
static const double share_of_inference = 0.7;

void proof_context_open(const ProofContext *context)
{
    context->work->z3_context = context_open(context->work->arena);
    context->work->open_provers++;
}

void proof_context_close(const ProofContext *context)
{
    context_close(context->work->z3_context);
    context->work->z3_context = NULL;
    context->work->open_provers--;
}

bool is_implied(const ProofContext *context, TermList hypotheses, Term goal)
{
    Provers *provers = provers_open(context->work, true);
    bool is_valid = prove(provers, &(Query){hypotheses, goal, .effort = EFFORT_QUICK}).is_valid;
    provers_close(provers);
    return is_valid;
}

static void note_assert(void *context, Statement *statement)
{
    Trial *trial = context;
    if (statement->kind == STATEMENT_CHECK)
        PUSH(trial->work.arena, &trial->fatal, statement->span);
}

static void note_library_call(void *context, Expression *expression)
{
    Trial *trial = context;
    if (expression->method && expression->method->owner->is_library)
        PUSH(trial->work.arena, &trial->fatal, expression->span);
}

static bool is_annotation(const Trial *trial, const Obligation *obligation)
{
    ObligationKind kind = obligation->kind;
    if (kind == OBLIGATION_POSTCONDITION || kind == OBLIGATION_FRAME)
        return !trial->task->is_entry;
    for (size_t i = 0; kind != OBLIGATION_INVARIANT && i < trial->fatal.count; i++)
        if (span_equal(trial->fatal.items[i], obligation->span))
            return false;
    return kind == OBLIGATION_ASSERTION || kind == OBLIGATION_PRECONDITION ||
           kind == OBLIGATION_INVARIANT;
}

/* A JVM goes on past it, and may then do what the model does not. */
static bool guards_a_model(const Trial *trial, const Obligation *obligation)
{
    return obligation->kind == OBLIGATION_ASSERTION &&
           strcmp(obligation->text, "libraryCallIsModelled") == 0 &&
           method_changes_state(trial->context->specifications, trial->task->original);
}

static bool is_in_part(const Trial *trial, const Obligation *obligation)
{
    const Candidate *candidate = candidate_of(trial->context->candidates, obligation);
    if (candidate)
        return trial->part == PART_CANDIDATES ||
               (trial->part == PART_OFFERED && candidate->standing == STANDING_OFFERED);
    if (trial->task->is_entry && is_owed_to_library(trial->task->original, obligation))
        return false;
    return trial->part == PART_SAFETY || guards_a_model(trial, obligation) ||
           (trial->part == PART_ANNOTATIONS && is_annotation(trial, obligation));
}

/* A loop's written invariants are assumed at its head, so they stay in every part. */
static void keep_part(Trial *trial, Location *location)
{
    size_t kept = 0;
    for (size_t i = 0; i < location->checks.count; i++)
        if (is_in_part(trial, location->checks.items[i].claim.obligation))
            location->checks.items[kept++] = location->checks.items[i];
    trial->claims += location->checks.count = kept;
    if (location->kind == LOCATION_LOOP)
        return;
    kept = 0;
    for (size_t i = 0; i < location->goals.count; i++)
        if (is_in_part(trial, location->goals.items[i].obligation))
            location->goals.items[kept++] = location->goals.items[i];
    trial->claims += location->goals.count = kept;
}

/* Building the graph is not held to the trial's own time, so that it is always the same graph. */
Trial *trial_new(const ProofContext *context, ProofTask *task, Part part, double seconds)
{
    Arena *arena = arena_new();
    Trial *trial = NEW(arena, Trial);
    *trial = (Trial){context, task, part, *context->work, .start = clock_now()};
    trial->work.arena = arena;
    trial->graph = graph_build(&trial->work, context->specifications, task->method);
    trial->work.deadline = fmin(trial->work.deadline, clock_now() + seconds);
    MethodList code = method_extent(context->specifications, task->original)->methods;
    for (size_t i = 0; part == PART_ANNOTATIONS && i < code.count; i++)
        body_visit(&(BodyVisitor){trial, note_assert, note_library_call}, code.items[i]->body);
    trial->kept = guess_kept(arena, trial->graph);
    for (size_t i = 0; i < trial->graph->locations.count; i++)
        keep_part(trial, trial->graph->locations.items[i]);
    size_t kept = 0;
    for (size_t i = 0; i < trial->graph->obligations.count; i++)
        if (!candidate_of(context->candidates, trial->graph->obligations.items[i]) &&
            !(task->is_entry &&
              is_owed_to_library(task->original, trial->graph->obligations.items[i])))
            trial->graph->obligations.items[kept++] = trial->graph->obligations.items[i];
    trial->graph->obligations.count = kept;
    if (part != PART_SAFETY)
        trial->graph->cycles.count = 0;
    trial->provers = provers_open(&trial->work, true);
    return trial;
}

static void note_cost(const Trial *trial)
{
    static const char *const parts[] = {"new clauses", "all clauses", "safety", "annotations"};
    long steps = work_steps(&trial->work) - work_steps(trial->context->work);
    trial->task->was_cut |= steps && clock_now() >= trial->work.deadline;
    trial->task->cost = steps > trial->task->cost ? steps : trial->task->cost;
    if (trial->work.options->trace && steps)
        fprintf(stderr, "%s: trial of %s, %ld steps, %.2f s\n", trial->task->original->name,
                parts[trial->part], steps, clock_now() - trial->start);
}

void trial_free(Trial *trial)
{
    note_cost(trial);
    provers_close(trial->provers);
    trial->context->work->statistics = trial->work.statistics;
    arena_free(trial->work.arena);
}

TermList *trial_lemmas(const Trial *trial, const TermList *some, const TermList *others)
{
    Arena *arena = trial->work.arena;
    TermList *lemmas = NEW_ARRAY(arena, TermList, trial->graph->locations.count);
    for (size_t i = 0; i < trial->graph->locations.count; i++) {
        lemmas[i] = some ? hypotheses_with(arena, lemmas[i], some[i]) : lemmas[i];
        lemmas[i] = others ? hypotheses_with(arena, lemmas[i], others[i]) : lemmas[i];
    }
    return lemmas;
}

TermList *trial_recall(const Trial *trial, LoopLemmas lemmas)
{
    return trial_lemmas(trial, lemmas.count == trial->graph->locations.count ? lemmas.items : NULL,
                        NULL);
}

void trial_remember(const Trial *trial, LoopLemmas *lemmas, const TermList *invariants)
{
    Arena *arena = trial->context->work->arena;
    lemmas->count = trial->graph->locations.count;
    lemmas->items = NEW_ARRAY(arena, TermList, lemmas->count);
    for (size_t i = 0; i < lemmas->count; i++)
        lemmas->items[i] = hypotheses_with(arena, (TermList){0}, invariants[i]);
}

Proof trial_check(Trial *trial, const TermList *invariants, Effort effort, bool goes_on)
{
    return prove_method(&trial->work, trial->provers, trial->graph,
                        (Attempt){invariants, effort, .goes_on = goes_on});
}

Sifted trial_sift(Trial *trial)
{
    TermList *guesses = trial_lemmas(trial, trial_recall(trial, trial->task->learnt), trial->kept);
    guess_progress(trial->work.arena, trial->context->candidates, trial->graph, guesses);
    return sift_lemmas(&trial->work, trial->graph, guesses);
}

Inference trial_infer(Trial *trial, Explorer *explorer, const TermList *known, int percent)
{
    Work *work = &trial->work;
    double deadline = work->deadline;
    work->deadline = clock_now() + share_of_inference * (deadline - clock_now());
    long last_step = work_limit_steps(work, percent);
    bool is_brief = percent < PERCENT_FOR_A_LAST_TRY;
    Provers *provers = provers_open(work, false);
    Inference inference = infer_as_requested(work, provers, trial->graph, explorer,
                                             (InferenceRequest){known, is_brief});
    provers_close(provers);
    trial->task->was_cut |= clock_now() >= work->deadline;
    work->deadline = deadline;
    work->last_step = last_step;
    LoopLemmas *learnt = &trial->task->learnt;
    trial_remember(trial, learnt,
                   trial_lemmas(trial, trial_recall(trial, *learnt), inference.invariants));
    return inference;
}

static bool counts_in_part(void *trial, const Obligation *obligation)
{
    return is_in_part(trial, obligation);
}

Explorer *trial_explorer(Trial *trial)
{
    Explorer *explorer = explorer_new(&trial->work, trial->context->specifications, trial->graph);
    trial->filter = (ObligationFilter){trial, counts_in_part};
    explorer_set_filter(explorer, &trial->filter);
    return explorer;
}
