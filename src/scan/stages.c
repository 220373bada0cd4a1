#include "scan/stages.h"

#include "scan/contract_notes.h"
#include "scan/search/finding.h"
#include "scan/verdict.h"

#include <stdio.h>

/* Of the whole time, when each stage must have ended. */
static const double end_of_brief_search = 0.3;
static const double end_of_tiers = 0.75;
static const double end_of_proof = 0.92;

/* Of its time, how much a scan must have had a processor for the machine to count as free. */
static const double share_on_free_machine = 0.8;

typedef struct {
    Work work;
    double start;
    const Method *representative;
    Channel *channel;
    CallSearch *search;
    const ScanMemory *memory;
    double busy_at_start;
    bool was_cut; /* by the clock */
} Scanner;

static void begin_stage(Scanner *scanner, double end, const char *name)
{
    scanner->was_cut |= scanner->search && work_is_late(&scanner->work);
    scanner->work.deadline = scanner->start + end * scanner->work.options->timeout;
    if (scanner->work.options->trace)
        fprintf(stderr, "%s: %s, after %.2f s\n", class_nest(scanner->representative->owner)->name,
                name, clock_now() - scanner->start);
}

static void describe_faults(Scanner *scanner)
{
    CallSearch *search = scanner->search;
    MethodList own = search->stage->subject->own;
    for (size_t i = 0; i < own.count; i++) {
        const Fault *fault = table_get(&search->faults, own.items[i]);
        if (!fault || table_get(&search->findings, own.items[i]))
            continue;
        json_t *result = result_new(own.items[i], VERDICT_UNKNOWN, NULL);
        describe_fault(&scanner->work, search->stage, fault, result);
        table_put(scanner->work.arena, &search->findings, own.items[i], result);
    }
}

static json_t *outcome_of(Scanner *scanner, const ClassProof *proof)
{
    json_t *outcome = result_new(scanner->representative, VERDICT_VERIFIED, NULL);
    json_t *methods = json_array();
    for (size_t i = 0; i < scanner->search->stage->subject->own.count; i++) {
        json_t *result = entry_point_result(scanner->search, proof, i);
        if (result_verdict(result) == VERDICT_UNKNOWN)
            result_set_verdict(outcome, VERDICT_UNKNOWN, json_text_at(result, "reason"));
        json_array_append_new(methods, result);
    }
    json_t *class =
        json_pack("{s[] s[] si}", "invariant", "contracts", "depth", (int)scanner->search->depth);
    if (proof && proof->is_concluded)
        describe_inferred(proof, class);
    if (proof && proof->is_concluded && scanner->work.options->writes_contracts)
        json_object_set_new(class, "notes", contract_notes(proof));
    json_object_set_new(outcome, "methods", methods);
    json_object_set_new(outcome, "class", class);
    result_set_statistics(outcome, &scanner->work.statistics);
    json_object_set_new(outcome, "seconds", json_real(clock_now() - scanner->start));
    return outcome;
}

static void send_interim(Scanner *scanner, const ClassProof *proof)
{
    describe_faults(scanner);
    if (scanner->channel)
        channel_send(scanner->channel, json_pack("[o]", outcome_of(scanner, proof)));
}

/* What is proved so far stands, even if the worker is killed in a later stage. */
static void secure(Scanner *scanner, ClassProof *proof)
{
    if (!work_is_late(&scanner->work))
        class_proof_conclude(proof);
    send_interim(scanner, proof);
}

static void advance(Scanner *scanner, ClassProof *proof, Tier tier, LemmaSource source,
                    const char *name)
{
    if ((tier != TIER_NONE && scanner->work.options->no_infer) || !class_proof_open(proof).count ||
        work_is_late(&scanner->work))
        return;
    begin_stage(scanner, end_of_tiers, name);
    class_proof_advance(proof, tier, source);
}

static void try_last_invariant(Scanner *scanner, ClassProof *proof)
{
    json_t *clauses = recall_clauses(scanner->memory);
    if (json_object_size(clauses) && class_proof_open(proof).count)
        class_proof_recall(proof, clauses);
    json_decref(clauses);
}

static void note_end_of_proof(Scanner *scanner, const ClassProof *proof)
{
    json_t *clauses = candidates_proved(&proof->houdini->candidates);
    keep_clauses(scanner->memory, clauses);
    json_decref(clauses);
    for (size_t i = 0; i < proof->houdini->tasks.count; i++)
        scanner->was_cut |= proof->houdini->tasks.items[i]->was_cut;
}

/* Cheap facts settle most methods. What they leave open is more likely a fault than a hard proof.
 */
static json_t *prove_class(Scanner *scanner)
{
    begin_stage(scanner, end_of_tiers, "examples");
    ClassProof *proof = class_proof_new(&scanner->work, scanner->search);
    advance(scanner, proof, TIER_NONE, LEMMAS_GUESSED, "proof with no invariant");
    send_interim(scanner, proof);
    try_last_invariant(scanner, proof);
    advance(scanner, proof, TIER_NULLS, LEMMAS_GUESSED, "what is not null");
    advance(scanner, proof, TIER_SCALARS, LEMMAS_GUESSED, "scalar facts");
    begin_stage(scanner, end_of_tiers, "deep search");
    houdini_uninstall(proof->houdini);
    search_deeply(scanner->search, class_proof_open(proof));
    class_proof_resume(proof);
    secure(scanner, proof);
    advance(scanner, proof, TIER_ARRAYS, LEMMAS_GUESSED, "array facts");
    secure(scanner, proof);
    advance(scanner, proof, TIER_ARRAYS, LEMMAS_INFERRED,
            "the same, with inferred loop invariants");
    advance(scanner, proof, TIER_SHAPES, LEMMAS_INFERRED, "shapes");
    begin_stage(scanner, end_of_proof, "last tries");
    secure(scanner, proof);
    class_proof_finish(proof);
    json_t *outcome = outcome_of(scanner, proof);
    note_end_of_proof(scanner, proof);
    houdini_free(proof->houdini);
    return outcome;
}

static bool another_run_may_get_further(const Scanner *scanner)
{
    double busy = clock_busy() - scanner->busy_at_start;
    return (scanner->was_cut || work_is_late(&scanner->work)) &&
           busy < share_on_free_machine * (clock_now() - scanner->start);
}

static json_t *search_and_prove(Scanner *scanner, Specifications *specifications,
                                const Subject *subject)
{
    scanner->search = call_search_new(&scanner->work, specifications, subject);
    search_briefly(scanner->search);
    send_interim(scanner, NULL);
    json_t *outcome = NULL;
    if (scanner->work.options->disabled[TECHNIQUE_PROOF]) {
        begin_stage(scanner, end_of_proof, "deep search");
        search_deeply(scanner->search, subject->own);
        describe_faults(scanner);
        outcome = outcome_of(scanner, NULL);
    } else {
        outcome = prove_class(scanner);
    }
    for (size_t i = 0; i < subject->own.count; i++)
        json_decref(table_get(&scanner->search->findings, subject->own.items[i]));
    if (result_verdict(outcome) != VERDICT_UNKNOWN || !another_run_may_get_further(scanner))
        keep_outcome(scanner->memory, outcome);
    return outcome;
}

json_t *scan_stages(Specifications *specifications, const Options *options, const Class *class,
                    Channel *channel, const ScanMemory *memory, double start)
{
    Arena *arena = arena_new();
    const Subject *subject = subject_new(arena, specifications, class);
    Scanner scanner = {{specifications->logic, arena, .options = options},
                       start,
                       subject->own.items[0],
                       channel,
                       .memory = memory,
                       .busy_at_start = clock_busy()};
    begin_stage(&scanner, end_of_brief_search, "search");
    json_t *outcome = search_and_prove(&scanner, specifications, subject);
    arena_free(arena);
    return outcome;
}
