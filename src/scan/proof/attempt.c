#include "scan/proof/attempt.h"

#include "concrete/generate/search.h"
#include "infer/infer.h"
#include "infer/termination/ranking.h"
#include "ir/effects/dispatch.h"
#include "program/visit.h"
#include "prove/z3/solver.h"
#include "scan/proof/loop_guesses.h"
#include "verify/findings.h"

#include <math.h>

/* The checker gets its turn after inference, even if that has used up its time. */
static const double share_of_inference = 0.7;

/* Of the steps that the timeout stands for, what one inference of loop invariants may take. */
enum { PERCENT_FOR_CANDIDATES = 4, PERCENT_FOR_SAFETY = 8, PERCENT_FOR_A_LAST_TRY = 25 };

typedef enum { PART_OFFERED, PART_CANDIDATES, PART_SAFETY, PART_ANNOTATIONS } Part;

typedef struct {
    const ProofContext *context;
    ProofTask *task;
    Part part;
    Work work;
    Graph *graph;
    SpanList fatal; /* the Java asserts and the calls of the library */
    size_t claims;
    Provers *provers;
    ObligationFilter filter;
    CandidateList refuted;
} Trial;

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

static bool is_in_part(const Trial *trial, const Obligation *obligation)
{
    const Candidate *candidate = candidate_of(trial->context->candidates, obligation);
    if (candidate)
        return trial->part == PART_CANDIDATES ||
               (trial->part == PART_OFFERED && candidate->standing == STANDING_OFFERED);
    return trial->part == PART_SAFETY ||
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
static Trial *trial_new(const ProofContext *context, ProofTask *task, Part part, double seconds)
{
    Arena *arena = arena_new();
    Trial *trial = NEW(arena, Trial);
    *trial = (Trial){context, task, part, .work = *context->work};
    trial->work.arena = arena;
    trial->graph = graph_build(&trial->work, context->specifications, task->method);
    trial->work.deadline = fmin(trial->work.deadline, clock_now() + seconds);
    MethodList code = method_extent(context->specifications, task->original)->methods;
    for (size_t i = 0; part == PART_ANNOTATIONS && i < code.count; i++)
        body_visit(&(BodyVisitor){trial, note_assert, note_library_call}, code.items[i]->body);
    for (size_t i = 0; i < trial->graph->locations.count; i++)
        keep_part(trial, trial->graph->locations.items[i]);
    size_t kept = 0;
    for (size_t i = 0; i < trial->graph->obligations.count; i++)
        if (!candidate_of(context->candidates, trial->graph->obligations.items[i]))
            trial->graph->obligations.items[kept++] = trial->graph->obligations.items[i];
    trial->graph->obligations.count = kept;
    if (part != PART_SAFETY)
        trial->graph->cycles.count = 0;
    trial->provers = provers_open(&trial->work, true);
    return trial;
}

static void trial_free(Trial *trial)
{
    provers_close(trial->provers);
    trial->context->work->statistics = trial->work.statistics;
    arena_free(trial->work.arena);
}

static bool has_loops(const Trial *trial)
{
    for (size_t i = 0; i < trial->graph->locations.count; i++)
        if (trial->graph->locations.items[i]->kind == LOCATION_LOOP)
            return true;
    return false;
}

static TermList *recall(const Trial *trial, LoopLemmas lemmas)
{
    size_t count = trial->graph->locations.count;
    TermList *invariants = NEW_ARRAY(trial->work.arena, TermList, count);
    for (size_t i = 0; lemmas.count == count && i < count; i++)
        invariants[i] = hypotheses_with(trial->work.arena, (TermList){0}, lemmas.items[i]);
    return invariants;
}

static void remember(const Trial *trial, LoopLemmas *lemmas, const TermList *invariants)
{
    Arena *arena = trial->context->work->arena;
    lemmas->count = trial->graph->locations.count;
    lemmas->items = NEW_ARRAY(arena, TermList, lemmas->count);
    for (size_t i = 0; i < lemmas->count; i++)
        lemmas->items[i] = hypotheses_with(arena, (TermList){0}, invariants[i]);
}

static Proof check_with(Trial *trial, const TermList *invariants, Effort effort, bool goes_on)
{
    return prove_method(&trial->work, trial->provers, trial->graph,
                        (Attempt){invariants, effort, .goes_on = goes_on});
}

static Inference infer(Trial *trial, Explorer *explorer, TermList *known, int percent)
{
    Work *work = &trial->work;
    double deadline = work->deadline;
    work->deadline = clock_now() + share_of_inference * (deadline - clock_now());
    long last_step = work_limit_steps(work, percent);
    bool is_brief = percent < PERCENT_FOR_A_LAST_TRY;
    TermList *guesses = recall(trial, (LoopLemmas){known, trial->graph->locations.count});
    guess_progress(work->arena, trial->context->candidates, trial->graph, guesses);
    Provers *provers = provers_open(work, false);
    Inference inference = infer_as_requested(work, provers, trial->graph, explorer,
                                             (InferenceRequest){guesses, is_brief});
    provers_close(provers);
    work->deadline = deadline;
    work->last_step = last_step;
    return inference;
}

bool is_implied(const ProofContext *context, TermList hypotheses, Term goal)
{
    Provers *provers = provers_open(context->work, true);
    bool is_valid = prove(provers, &(Query){hypotheses, goal, .effort = EFFORT_QUICK}).is_valid;
    provers_close(provers);
    return is_valid;
}

void examine_task(const ProofContext *context, ProofTask *task)
{
    Trial *trial = trial_new(context, task, PART_SAFETY, 0);
    if (trial->graph->unsupported)
        task->unsupported = arena_format(context->work->arena, "%s", trial->graph->unsupported);
    trial_free(trial);
}

static bool is_open(const Condition *condition)
{
    return condition->obligation && !condition->prover;
}

static bool fails_before_loops(const Proof *proof)
{
    for (size_t i = 0; i < proof->conditions.count; i++)
        if (is_open(&proof->conditions.items[i]) &&
            proof->conditions.items[i].source->kind == LOCATION_ENTRY)
            return true;
    return false;
}

static bool counts_in_part(void *trial, const Obligation *obligation)
{
    return is_in_part(trial, obligation);
}

static Explorer *explorer_for(Trial *trial)
{
    Explorer *explorer = explorer_new(&trial->work, trial->context->specifications, trial->graph);
    trial->filter = (ObligationFilter){trial, counts_in_part};
    explorer_set_filter(explorer, &trial->filter);
    return explorer;
}

static void refute(Trial *trial, const Obligation *obligation)
{
    Candidate *candidate = candidate_of(trial->context->candidates, obligation);
    if (candidate && candidate->standing == STANDING_OFFERED)
        PUSH(trial->context->work->arena, &trial->refuted, candidate);
}

/* A run from an invented state is a counterexample to induction. */
static bool runs_refute(Trial *trial, Explorer *explorer)
{
    ClaimList claims =
        explorer_search(explorer, SEARCH_QUICK) ? explorer_false_claims(explorer) : (ClaimList){0};
    for (size_t i = 0; i < claims.count; i++)
        refute(trial, claims.items[i].obligation);
    return trial->refuted.count > 0;
}

static bool is_refuted_before_loops(Trial *trial, const Proof *proof)
{
    for (size_t i = 0; i < proof->conditions.count; i++)
        if (is_open(&proof->conditions.items[i]) &&
            proof->conditions.items[i].source->kind == LOCATION_ENTRY)
            refute(trial, proof->conditions.items[i].obligation);
    return fails_before_loops(proof);
}

/* What no loop invariant can help is found first, since inference would labour at it. */
static Proof prove_part(Trial *trial)
{
    ProofTask *task = trial->task;
    TermList *invariants = recall(trial, task->for_candidates);
    guess_invariant_kept(trial->work.arena, trial->graph, invariants);
    Proof proof = check_with(trial, invariants, EFFORT_NORMAL, true);
    if (proof.is_complete || is_refuted_before_loops(trial, &proof))
        return proof;
    Explorer *explorer = explorer_for(trial);
    if (!runs_refute(trial, explorer)) {
        Inference inference = infer(trial, explorer, proof.invariants, PERCENT_FOR_CANDIDATES);
        for (size_t i = 0; i < trial->graph->locations.count; i++)
            invariants[i] =
                hypotheses_with(trial->work.arena, proof.invariants[i], inference.invariants[i]);
        Proof second = runs_refute(trial, explorer)
                           ? proof
                           : check_with(trial, invariants, EFFORT_NORMAL, true);
        proof = second.is_complete || !work_is_late(&trial->work) ? second : proof;
        remember(trial, &task->for_candidates, proof.invariants);
    }
    explorer_free(explorer);
    return proof;
}

static CandidateList all_offered(const ProofContext *context)
{
    CandidateList offered = {0};
    CandidateList all = context->candidates->list;
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->standing == STANDING_OFFERED)
            PUSH(context->work->arena, &offered, all.items[i]);
    return offered;
}

CandidateList refute_candidates(const ProofContext *context, ProofTask *task, double seconds)
{
    Trial *trial = trial_new(context, task, PART_OFFERED, seconds);
    Proof proof = {.is_complete = !trial->graph->unsupported};
    if (trial->claims)
        proof = prove_part(trial);
    for (size_t i = 0, known = trial->refuted.count; !known && i < proof.conditions.count; i++)
        if (is_open(&proof.conditions.items[i]))
            refute(trial, proof.conditions.items[i].obligation);
    /* If nothing else is open, the proofs have assumed a written loop invariant that is. */
    CandidateList refuted =
        proof.is_complete || trial->refuted.count ? trial->refuted : all_offered(context);
    trial_free(trial);
    return refuted;
}

static bool proves_part(const ProofContext *context, ProofTask *task, Part part, double seconds)
{
    Trial *trial = trial_new(context, task, part, seconds);
    bool is_proved =
        !trial->graph->unsupported && (!trial->claims || prove_part(trial).is_complete);
    trial_free(trial);
    return is_proved;
}

bool keeps_candidates(const ProofContext *context, ProofTask *task, double seconds)
{
    return proves_part(context, task, PART_CANDIDATES, seconds);
}

bool keeps_annotations(const ProofContext *context, ProofTask *task, double seconds)
{
    return proves_part(context, task, PART_ANNOTATIONS, seconds);
}

static void describe(Trial *trial, const Proof *proof)
{
    ProofTask *task = trial->task;
    Arena *arena = trial->context->work->arena;
    json_decref(task->result);
    task->result = result_new(task->original, VERDICT_UNKNOWN, NULL);
    Findings findings = findings_of(trial->work.arena, trial->graph, proof);
    describe_findings(&trial->work, trial->graph, &findings, task->result);
    task->assumptions = (AssumptionList){0};
    for (size_t i = 0; i < trial->graph->assumptions.count; i++) {
        Assumption assumption = trial->graph->assumptions.items[i];
        assumption.text = arena_format(arena, "%s", assumption.text);
        PUSH(arena, &task->assumptions, assumption);
    }
    task->is_safe = proof->is_complete;
}

/* A run that fails from an invented state is no finding. It only shows that what stands is too
 * weak, so that a proof is not worth trying. */
void attempt_safety(const ProofContext *context, ProofTask *task, double seconds, bool is_last)
{
    Trial *trial = trial_new(context, task, PART_SAFETY, seconds);
    if (trial->graph->unsupported) {
        trial_free(trial);
        return;
    }
    TermList *invariants = recall(trial, task->for_safety);
    Proof proof = check_with(trial, invariants, EFFORT_NORMAL, is_last);
    bool is_open_for_faults = !proof.is_complete && !proof.lacks_only_measures;
    if (is_open_for_faults && has_loops(trial) && !fails_before_loops(&proof)) {
        Explorer *explorer = explorer_for(trial);
        if (!explorer_search(explorer, SEARCH_QUICK) && !trial->work.options->no_infer) {
            Inference inference = infer(trial, explorer, proof.invariants,
                                        is_last ? PERCENT_FOR_A_LAST_TRY : PERCENT_FOR_SAFETY);
            remember(trial, &task->for_safety, inference.invariants);
            if (inference.is_sufficient || is_last)
                proof = check_with(trial, inference.invariants,
                                   inference.is_sufficient ? EFFORT_FULL : EFFORT_NORMAL, is_last);
        }
        explorer_free(explorer);
    } else if (is_open_for_faults && is_last && !has_loops(trial)) {
        proof = check_with(trial, invariants, EFFORT_FULL, true);
    }
    if (proof.lacks_only_measures) {
        Termination found = infer_termination(&trial->work, trial->graph, proof.invariants);
        proof = prove_method(&trial->work, trial->provers, trial->graph,
                             (Attempt){found.invariants, EFFORT_FULL, is_last, found.rankings});
    }
    if (proof.is_complete || is_last)
        describe(trial, &proof);
    trial_free(trial);
}
