#include "scan/proof/attempt.h"

#include "base/tuning.h"
#include "infer/termination/ranking.h"
#include "scan/proof/short_runs.h"
#include "verify/findings.h"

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

static void refute_without_rounds(Trial *trial, const Proof *proof)
{
    for (size_t i = 0; i < proof->conditions.count; i++)
        if (is_open(&proof->conditions.items[i]) &&
            proof->conditions.items[i].source->kind == LOCATION_ENTRY)
            refute(trial, proof->conditions.items[i].obligation);
    if (fails_before_loops(proof))
        return;
    ClaimList claims = fail_in_short_runs(&trial->work, trial->graph, true);
    for (size_t i = 0; i < claims.count; i++)
        refute(trial, claims.items[i].obligation);
}

static bool refutes_unlikely(Trial *trial, const Proof *proof)
{
    for (size_t i = 0; i < proof->conditions.count; i++) {
        const Condition *condition = &proof->conditions.items[i];
        const Candidate *candidate =
            candidate_of(trial->context->candidates, condition->obligation);
        if (is_open(condition) && candidate && candidate->is_unlikely)
            refute(trial, condition->obligation);
    }
    return trial->refuted.count > 0;
}

static Proof infer_and_check(Trial *trial, Explorer *explorer, Proof first)
{
    Inference inference =
        trial_infer(trial, explorer, first.invariants,
                    trial->context->is_patient ? PERCENT_FOR_A_LAST_TRY : PERCENT_FOR_CANDIDATES);
    if (runs_refute(trial, explorer))
        return first;

    TermList *lemmas = inference.is_sufficient
                           ? inference.invariants
                           : trial_lemmas(trial, first.invariants, inference.invariants);
    Proof second = trial_check(trial, lemmas, EFFORT_NORMAL, true);
    return second.is_complete || !work_is_late(&trial->work) ? second : first;
}

static Proof prove_part(Trial *trial, LemmaSource source)
{
    Proof proof = trial_check(trial, trial_recall(trial, trial->task->served), EFFORT_NORMAL, true);
    if (trial->context->is_patient && fails_before_loops(&proof))
        proof = trial_check(trial, proof.invariants, EFFORT_FULL, true);
    if (proof.is_complete || fails_before_loops(&proof) || source == LEMMAS_AT_HAND) {
        if (!proof.is_complete)
            refute_without_rounds(trial, &proof);
        return proof;
    }
    Sifted sifted = trial_sift(trial);
    proof =
        trial_check(trial, sifted.needed ? sifted.needed : sifted.inductive, EFFORT_NORMAL, true);
    if (!proof.is_complete && source == LEMMAS_INFERRED && !refutes_unlikely(trial, &proof)) {
        Explorer *explorer = trial_explorer(trial);
        if (!runs_refute(trial, explorer))
            proof = infer_and_check(trial, explorer, proof);
        explorer_free(explorer);
    }
    trial_remember(trial, &trial->task->served, proof.invariants);
    return proof;
}

Refutation refute_candidates(const ProofContext *context, ProofTask *task, double seconds,
                             LemmaSource source)
{
    Trial *trial = trial_new(context, task, PART_OFFERED, seconds);
    Proof proof = {.is_complete = !trial->graph->unsupported};
    if (trial->claims)
        proof = prove_part(trial, source);
    Refutation refutation = {proof.is_complete, .refuted = trial->refuted};
    if (!proof.is_complete && !trial->refuted.count && source != LEMMAS_AT_HAND) {
        for (size_t i = 0; i < proof.conditions.count; i++)
            if (is_open(&proof.conditions.items[i]))
                refute(trial, proof.conditions.items[i].obligation);
        /* If nothing else is open, the proofs have assumed a written loop invariant that is. */
        refutation.open =
            trial->refuted.count ? trial->refuted : candidates_offered(context->candidates);
    }
    trial_free(trial);
    return refutation;
}

/* The callee is given the precondition `false` for one trial. */
bool never_calls(const ProofContext *context, ProofTask *task, const ProofTask *callee,
                 double seconds)
{
    if (callee->method == task->method)
        return false;
    Clause never = {.formula = term_false(context->work->logic)};
    Candidate *candidate =
        candidate_offer(context->candidates,
                        (Candidate){CANDIDATE_REQUIRES, .method = callee->method, .clause = never});
    candidates_install(context->candidates);
    Trial *trial = trial_new(context, task, PART_OFFERED, seconds);
    bool is_proved =
        !trial->graph->unsupported && trial_check(trial, NULL, EFFORT_NORMAL, false).is_complete;
    trial_free(trial);
    candidate_drop(context->candidates, candidate);
    candidates_install(context->candidates);
    return is_proved;
}

static bool proves_part(const ProofContext *context, ProofTask *task, Part part, double seconds)
{
    Trial *trial = trial_new(context, task, part, seconds);
    bool is_proved = !trial->graph->unsupported &&
                     (!trial->claims || prove_part(trial, LEMMAS_INFERRED).is_complete);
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

static bool is_open_for_faults(const Proof *proof)
{
    return !proof->is_complete && !proof->lacks_only_measures;
}

/* A run that fails from an invented state is no finding. It only shows that what stands is too
 * weak, so that inference is not worth trying. */
static Proof prove_with_lemmas(Trial *trial, Proof proof, Try try)
{
    bool is_last = try == TRY_LAST;
    bool is_hopeless = fail_in_short_runs(&trial->work, trial->graph, false).count > 0;
    if (is_hopeless && !is_last)
        return proof;
    Sifted sifted = trial_sift(trial);
    if (sifted.needed || is_last)
        proof = trial_check(trial, sifted.needed ? sifted.needed : sifted.inductive,
                            is_last && sifted.needed ? EFFORT_FULL : EFFORT_NORMAL, is_last);
    if (!is_open_for_faults(&proof) || is_hopeless || try == TRY_FIRST)
        return proof;
    Explorer *explorer = trial_explorer(trial);
    if (!explorer_search(explorer, SEARCH_QUICK)) {
        Inference inference = trial_infer(trial, explorer, sifted.inductive,
                                          is_last ? PERCENT_FOR_A_LAST_TRY : PERCENT_FOR_SAFETY);

        if (inference.is_sufficient)
            proof = trial_check(trial, inference.invariants, EFFORT_FULL, is_last);
    }
    explorer_free(explorer);
    return proof;
}

void attempt_safety(const ProofContext *context, ProofTask *task, double seconds, Try try)
{
    bool is_last = try == TRY_LAST;
    Trial *trial = trial_new(context, task, PART_SAFETY, seconds);
    if (trial->graph->unsupported) {
        trial_free(trial);
        return;
    }
    Proof proof = trial_check(trial, NULL, EFFORT_NORMAL, is_last);
    if (is_last && fails_before_loops(&proof) && is_open_for_faults(&proof))
        proof = trial_check(trial, NULL, EFFORT_FULL, true);
    if (is_open_for_faults(&proof) && !fails_before_loops(&proof) && !trial->work.options->no_infer)
        proof = prove_with_lemmas(trial, proof, try);
    if (proof.lacks_only_measures) {
        Termination found = infer_termination(&trial->work, trial->graph, proof.invariants);
        proof = prove_method(&trial->work, trial->provers, trial->graph,
                             (Attempt){found.invariants, EFFORT_FULL, is_last, found.rankings});
    }
    if (proof.is_complete || is_last)
        describe(trial, &proof);
    trial_free(trial);
}
