#include "verify/method.h"

#include "base/tuning.h"
#include "infer/infer.h"
#include "infer/termination/ranking.h"
#include "ir/commands/graph_text.h"
#include "prove/z3/solver.h"
#include "verify/audit.h"
#include "verify/explanation.h"
#include "verify/vacuity.h"

#include <stdio.h>

/* A stage that may fail ends by counted steps. The clock only kills: these shares of the time that
 * is left keep some for the report. */
static const double share_of_inference = 0.85;
static const double share_of_a_stage = 0.95;

enum { UNLIMITED = 0 };

typedef struct {
    Work work;
    double start;
    bool ran_out_of_time;
    Specifications *specifications;
    const Graph *graph;
    const Graph *measured; /* for which `termination` was inferred */
    Termination termination;
    Explorer *explorer;
    Provers *provers; /* for the final check */
    MethodCache *cache;
    Channel *channel;
    json_t *result;
} Verifier;

static void set_deadline(Verifier *verifier, double share)
{
    double now = clock_now();
    verifier->work.deadline =
        now + share * (verifier->start + verifier->work.options->timeout - now);
}

static void begin_stage(Verifier *verifier, int percent, const char *note)
{
    set_deadline(verifier, share_of_a_stage);
    verifier->work.last_step = 0;
    if (percent != UNLIMITED)
        work_limit_steps(&verifier->work, percent);
    channel_note(verifier->channel, note);
}

static bool finds_violation(Verifier *verifier, SearchDepth depth)
{
    if (verifier->work.options->disabled[TECHNIQUE_SEARCH])
        return false;
    begin_stage(verifier, UNLIMITED, "in the search for a failing run");
    if (!explorer_search(verifier->explorer, depth))
        return false;
    begin_stage(verifier, UNLIMITED, "while a failing run was made smaller");
    Counterexample counterexample = explorer_counterexample(verifier->explorer);
    const Obligation *obligation = counterexample.obligation;
    result_set_verdict(verifier->result, VERDICT_VIOLATED,
                       arena_format(verifier->work.arena,
                                    "a run fails the %s check \"%s\" on line %d",
                                    obligation_kind_name(obligation->kind), obligation->text,
                                    span_position(obligation->span).line));
    json_object_set_new(verifier->result, "counterexample", counterexample.json);
    describe_violation(verifier->graph, obligation, counterexample.others, verifier->result);
    return true;
}

static bool finds_vacuity(Verifier *verifier)
{
    begin_stage(verifier, PERCENT_FOR_VACUITY,
                "in the search for a state that meets the precondition");
    ClaimList entry = specification_of(verifier->specifications, verifier->graph->method)->entry;
    if (!entry.count || explorer_has_start_state(verifier->explorer))
        return false;
    const char *reason = find_vacuity(&verifier->work, verifier->provers, verifier->graph, entry);
    if (reason)
        result_set_verdict(verifier->result, VERDICT_VACUOUS, reason);
    return reason != NULL;
}

static Proof attempt_proof(Verifier *verifier, int percent, Attempt attempt)
{
    begin_stage(verifier, percent, "in the proof of the obligations");
    return prove_method(&verifier->work, verifier->provers, verifier->graph, attempt);
}

/* The search for measures is made once, as it does not depend much on the attempt. */
static Proof attempt_with_measures(Verifier *verifier, int percent, Attempt attempt,
                                   const Proof *safety)
{
    begin_stage(verifier, UNLIMITED, "in the search for measures");
    set_deadline(verifier, share_of_inference);
    Termination termination =
        infer_termination(&verifier->work, verifier->graph, safety->invariants);
    verifier->measured = verifier->graph;
    verifier->termination = termination;
    attempt = (Attempt){termination.invariants, EFFORT_FULL, attempt.goes_on, termination.rankings};
    return attempt_proof(verifier, percent, attempt);
}

static void audit(Verifier *verifier, const Proof *proof)
{
    Work *work = &verifier->work;
    if (work->options->emit_vcs) {
        begin_stage(verifier, UNLIMITED, "while the obligations were written");
        emit_conditions(work, verifier->graph, proof, verifier->result);
    }
    if (work->options->cross_check) {
        begin_stage(verifier, UNLIMITED, "in the cross-check");
        cross_check_conditions(work, proof, verifier->result);
    }
}

static bool proves(Verifier *verifier, int percent, Attempt attempt, Proof *proof)
{
    Work *work = &verifier->work;
    if (verifier->measured == verifier->graph) {
        attempt.invariants = verifier->termination.invariants;
        attempt.rankings = verifier->termination.rankings;
    }
    *proof = attempt_proof(verifier, percent, attempt);
    if (proof->lacks_only_measures && verifier->measured != verifier->graph)
        *proof = attempt_with_measures(verifier, percent, attempt, proof);
    if (!proof->is_complete)
        return false;
    Findings findings = findings_of(work->arena, verifier->graph, proof);
    begin_stage(verifier, PERCENT_FOR_DEAD_CODE, "in the search for unreachable code");
    find_dead_code(work, verifier->provers, verifier->graph, &findings);
    const char *lack = find_lack_of_objects(work->arena, verifier->graph, &findings);
    if (lack) {
        result_set_verdict(verifier->result, VERDICT_VACUOUS, lack);
        return true;
    }
    findings.never_returns = !explorer_has_returned(verifier->explorer) &&
                             never_returns(work, verifier->provers, verifier->graph, &findings);
    for (size_t i = 0; i < verifier->graph->locations.count; i++) {
        findings.invariants[i] = without_stand_ins(work, findings.invariants[i]);
        findings.measures[i] = without_stand_ins(work, findings.measures[i]);
    }
    result_set_verdict(verifier->result, VERDICT_VERIFIED, NULL);
    describe_findings(work, verifier->graph, &findings, verifier->result);
    cache_keep_findings(verifier->cache, &findings);
    audit(verifier, proof);
    return true;
}

static bool needs_inference(const Verifier *verifier)
{
    for (size_t i = 0; i < verifier->graph->locations.count; i++)
        if (verifier->graph->locations.items[i]->kind == LOCATION_LOOP)
            return !verifier->work.options->no_infer;
    return false;
}

/* Written invariants that suffice, as those that `annotate` wrote do, get nothing added. */
static bool proves_with_written_invariants(Verifier *verifier)
{
    bool has_written = false;
    for (size_t i = 0; i < verifier->graph->locations.count; i++) {
        const Location *location = verifier->graph->locations.items[i];
        has_written |= location->kind == LOCATION_LOOP && location->goals.count > 0;
    }
    Proof proof;
    return has_written && proves(verifier, PERCENT_FOR_WRITTEN_INVARIANTS,
                                 (Attempt){.effort = EFFORT_FULL}, &proof);
}

static bool proves_with_old_invariants(Verifier *verifier)
{
    Proof proof;
    Attempt attempt = {cache_old_invariants(verifier->cache, verifier->graph),
                       .effort = EFFORT_NORMAL};
    return attempt.invariants && proves(verifier, PERCENT_FOR_OLD_INVARIANTS, attempt, &proof);
}

static Inference infer(Verifier *verifier, int percent)
{
    Work *work = &verifier->work;
    begin_stage(verifier, percent, "in the inference of loop invariants");
    set_deadline(verifier, share_of_inference);
    Provers *provers = provers_open(work, false);
    Inference inference = infer_invariants(work, provers, verifier->graph, verifier->explorer);
    provers_close(provers);
    verifier->ran_out_of_time = !inference.is_sufficient && work_is_late(work);
    return inference;
}

static bool proves_view(Verifier *verifier)
{
    Attempt attempt = {.effort = EFFORT_NORMAL};
    if (needs_inference(verifier)) {
        if (proves_with_written_invariants(verifier) || proves_with_old_invariants(verifier))
            return true;
        Inference inference = infer(verifier, PERCENT_FOR_A_CLIENT_VIEW);
        if (!inference.is_sufficient)
            return false;
        attempt = (Attempt){inference.invariants, .effort = EFFORT_FULL};
    }
    Proof proof;
    return proves(verifier, PERCENT_FOR_A_CLIENT_VIEW, attempt, &proof);
}

/* Contracts are usually enough for a client, and spare it the other classes' representations. */
static bool proves_as_client(Verifier *verifier)
{
    const Graph *graph = verifier->graph;
    const Graph *view = graph_client_view(&verifier->work, verifier->specifications, graph);
    if (!view)
        return false;
    Explorer *explorer = verifier->explorer;
    verifier->graph = view;
    verifier->explorer = explorer_new(&verifier->work, verifier->specifications, view);
    bool is_proved = proves_view(verifier);
    explorer_free(verifier->explorer);
    verifier->graph = graph;
    verifier->explorer = explorer;
    verifier->ran_out_of_time = false;
    return is_proved;
}

static void give_up(Verifier *verifier, const Proof *proof, const char *inference_end)
{
    Work *work = &verifier->work;
    Failure failure = {proof, inference_end, verifier->ran_out_of_time || work_is_late(work)};
    Findings findings = findings_of(work->arena, verifier->graph, proof);
    describe_findings(work, verifier->graph, &findings, verifier->result);
    begin_stage(verifier, UNLIMITED, "while an open obligation was explained");
    explain_unknown(work, verifier->graph, verifier->explorer, failure, verifier->result);
    audit(verifier, proof);
}

/* A proof that is likely to work comes before the deep search, and the last effort after it. */
static void decide(Verifier *verifier)
{
    if (finds_violation(verifier, SEARCH_QUICK) || finds_vacuity(verifier) ||
        proves_as_client(verifier) || proves_with_written_invariants(verifier))
        return;
    Inference inference = {.is_sufficient = true};
    Attempt attempt = {.effort = EFFORT_NORMAL};
    if (needs_inference(verifier)) {
        if (proves_with_old_invariants(verifier))
            return;
        inference = infer(verifier, UNLIMITED);
        attempt = (Attempt){inference.invariants, .effort = EFFORT_FULL};
    }
    Proof proof;
    if (inference.is_sufficient && !explorer_has_failure(verifier->explorer) &&
        proves(verifier, UNLIMITED, attempt, &proof))
        return;
    if (finds_violation(verifier, SEARCH_DEEP))
        return;
    attempt = (Attempt){inference.invariants,
                        verifier->ran_out_of_time ? EFFORT_NORMAL : EFFORT_FULL, .goes_on = true};
    if (!proves(verifier, UNLIMITED, attempt, &proof))
        give_up(verifier, &proof, inference.is_sufficient ? NULL : inference.reason);
}

static void search_alone(Verifier *verifier)
{
    if (!finds_violation(verifier, SEARCH_QUICK) && !finds_violation(verifier, SEARCH_DEEP))
        result_set_verdict(verifier->result, VERDICT_UNKNOWN,
                           "no run was seen to fail, and the proof is switched off");
}

static bool recalls(Verifier *verifier, ProofCache *cache)
{
    Work *work = &verifier->work;
    const Graph *graph = verifier->graph;
    if (graph->unsupported) {
        result_set_verdict(verifier->result, VERDICT_UNSUPPORTED, graph->unsupported);
        return true;
    }
    describe_assumptions(graph, work->options, verifier->result);
    verifier->cache = cache_for_method(cache, work, graph);
    Findings findings;
    if (!cache_find_findings(verifier->cache, &findings))
        return false;
    result_set_verdict(verifier->result, VERDICT_VERIFIED, NULL);
    describe_findings(work, graph, &findings, verifier->result);
    json_object_set_new(verifier->result, "cached", json_true());
    return true;
}

static Verifier begin_method(const Commons *commons, Method *method, Channel *channel)
{
    Session *session = commons->session;
    Verifier verifier = {
        .work = {session->logic, arena_new(), commons->options, .z3_context = commons->z3_context},
        .start = clock_now(),
        .specifications = session->specifications,
        .channel = channel,
        .result = result_new(method, VERDICT_UNKNOWN, NULL)};
    /* A worker's end frees Z3's context sooner than the last of its provers would, and an
     * inherited one may serve its next method. */
    verifier.work.open_provers = channel || commons->z3_context;
    begin_stage(&verifier, UNLIMITED, "while the method was turned into formulas");
    verifier.graph = graph_build(&verifier.work, session->specifications, method);
    return verifier;
}

static json_t *end_method(Verifier *verifier, ProofCache *cache)
{
    result_set_statistics(verifier->result, &verifier->work.statistics);
    json_object_set_new(verifier->result, "seconds", json_real(clock_now() - verifier->start));
    cache_keep_result(cache, verifier->graph->method, verifier->result);
    arena_free(verifier->work.arena);
    return verifier->result;
}

json_t *verify_method(const Commons *commons, Method *method, Channel *channel)
{
    logic_freeze(commons->session->logic);
    Verifier verifier = begin_method(commons, method, channel);
    if (commons->options->print_commands && !verifier.graph->unsupported)
        (void)fputs(graph_text(&verifier.work, verifier.graph), stderr);
    ProofCache *cache = cache_open(commons->cache);
    if (!recalls(&verifier, cache)) {
        if (channel && commons->has_idle_core && !verifier.work.z3_context)
            verifier.work.z3_context = context_open_aside(verifier.work.arena);
        verifier.explorer = explorer_new(&verifier.work, verifier.specifications, verifier.graph);
        verifier.provers = provers_open(&verifier.work, true);
        if (commons->options->disabled[TECHNIQUE_PROOF])
            search_alone(&verifier);
        else
            decide(&verifier);
        provers_close(verifier.provers);
        explorer_free(verifier.explorer);
    }
    json_t *result = end_method(&verifier, cache);
    cache_close(cache);
    return result;
}

json_t *recall_method(const Commons *commons, Method *method, ProofCache *cache)
{
    Verifier verifier = begin_method(commons, method, NULL);
    bool is_known = recalls(&verifier, cache);
    json_t *result = end_method(&verifier, cache);
    if (is_known)
        return result;
    json_decref(result);
    return NULL;
}
