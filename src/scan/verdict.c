#include "scan/verdict.h"

#include "base/text.h"
#include "ir/rules/invariant.h"
#include "verify/findings.h"

#include <string.h>

static const char *const client_assumptions[] = {
    "a client passes no null, not in an array or a collection either, and writes no field",
    "its keys obey the contracts of equals, hashCode and compareTo, and can be compared",
    "it goes on after an exception that the program throws itself, but not after a fault",
};

typedef struct {
    Arena *arena;
    CallSearch *search;
    const ClassProof *proof;
    Method *method;
    ProofTaskList closure;
    json_t *result;
} Judge;

static void give_up(const Judge *judge, const char *why)
{
    const char *search =
        table_get(&judge->search->called, judge->method)
            ? arena_format(judge->arena, "no fault was found in sequences of up to %zu calls",
                           judge->search->depth)
            : "the search could not run it, so it went 0 calls deep";
    result_set_verdict(judge->result, VERDICT_UNKNOWN,
                       arena_format(judge->arena, "%s; %s", why, search));
}

static const char *first_open(const Judge *judge, const ProofTask *task)
{
    const json_t *obligations = json_object_get(task->result, "obligations");
    for (size_t i = 0; i < json_array_size(obligations); i++) {
        const json_t *obligation = json_array_get(obligations, i);
        if (strcmp(json_text_at(obligation, "status"), "proved") != 0)
            return arena_format(judge->arena, "no invariant was found that proves \"%s\" (line %d)",
                                json_text_at(obligation, "text"), json_int_at(obligation, "line"));
    }
    return "time ran out (see --timeout)";
}

static bool rests_on_invariants(const Judge *judge)
{
    for (size_t i = 0; i < judge->closure.count; i++) {
        const ProofTask *task = judge->closure.items[i];
        InvariantList invariants =
            method_invariants(judge->proof->houdini->context.specifications, task->method);
        for (size_t j = 0; j < invariants.count; j++)
            if (!invariants.items[j]->is_inferred)
                return true;
        if (task->needs_candidates)
            return true;
    }
    return false;
}

static bool has_task(const Judge *judge, const Method *method)
{
    for (size_t i = 0; i < judge->closure.count; i++)
        if (judge->closure.items[i]->original == method)
            return true;
    return false;
}

static void add_assumptions(const Judge *judge)
{
    Graph graph = {.method = judge->method, .program = judge->proof->houdini->lexis.program};
    for (size_t i = 0; i < COUNT_OF(client_assumptions); i++)
        assumption_add(judge->arena, &graph.assumptions,
                       (Assumption){ASSUMPTION_CLIENT, .text = client_assumptions[i]});
    for (size_t i = 0; i < judge->closure.count; i++) {
        AssumptionList list = judge->closure.items[i]->assumptions;
        for (size_t j = 0; j < list.count; j++)
            if (list.items[j].kind != ASSUMPTION_CONTRACT || !has_task(judge, list.items[j].method))
                assumption_add(judge->arena, &graph.assumptions, list.items[j]);
    }
    describe_assumptions(&graph, judge->search->work->options, judge->result);
}

/* Its own, and those of other methods that the invariant needs. */
static void add_preconditions(const Judge *judge)
{
    json_t *requires = json_object_get(judge->result, "requires");
    MethodList entries = judge->search->stage->subject->entries;
    bool takes_lasting = rests_on_invariants(judge);
    Text all = {.arena = judge->arena};
    for (size_t i = 0; i <= entries.count; i++) {
        const Method *method = i ? entries.items[i - 1] : judge->method;
        PreconditionList list = stage_preconditions(judge->search->stage, method);
        for (size_t j = 0; (!i || method != judge->method) && j < list.count; j++) {
            if (i ? !(list.items[j]->is_lasting && takes_lasting)
                  : !precondition_counts(list.items[j]))
                continue;
            const char *text =
                i ? arena_format(judge->arena, "%s in %s", list.items[j]->text, method->name)
                  : list.items[j]->text;
            json_array_append_new(requires, string_to_json(text));
            text_format(&all, "%s%s", all.length ? ", " : "it requires ", text);
        }
    }
    result_set_verdict(judge->result, all.length ? VERDICT_CONDITIONAL : VERDICT_VERIFIED,
                       all.length ? text_string(&all) : NULL);
}

static void judge_proof(const Judge *judge)
{
    const ProofTask *open = NULL;
    for (size_t i = judge->closure.count; i-- > 0;) {
        const ProofTask *task = judge->closure.items[i];
        open = !task->is_safe && !(open && open->unsupported) ? task : open;
    }
    const json_t *attempt = open ? open->result : judge->closure.items[0]->result;
    if (attempt)
        json_object_set(judge->result, "obligations", json_object_get(attempt, "obligations"));
    if (open && open->unsupported) {
        result_set_verdict(judge->result, VERDICT_UNSUPPORTED, open->unsupported);
    } else if (open) {
        give_up(judge, first_open(judge, open));
    } else if (!judge->proof->is_concluded && rests_on_invariants(judge)) {
        give_up(judge, "time ran out (see --timeout)");
    } else if (judge->proof->in_doubt && rests_on_invariants(judge)) {
        give_up(judge, arena_format(judge->arena, "it rests on an invariant that %s may break",
                                    judge->proof->in_doubt->original->name));
    } else {
        json_object_set(judge->result, "invariants", json_object_get(attempt, "invariants"));
        add_assumptions(judge);
        add_preconditions(judge);
    }
}

json_t *entry_point_result(CallSearch *search, const ClassProof *proof, size_t index)
{
    const Subject *subject = search->stage->subject;
    Method *method = subject->own.items[index];
    Judge judge = {
        search->work->arena, search, proof, method, {0}, result_new(method, VERDICT_UNKNOWN, NULL)};
    json_object_set_new(judge.result, "class", string_to_json(subject->class->full_name));
    json_object_set_new(judge.result, "requires", json_array());
    const json_t *finding = table_get(&search->findings, method);
    if (finding) {
        json_object_update(judge.result, (json_t *)finding);
    } else if (!proof) {
        give_up(&judge, "no proof was made");
    } else {
        judge.closure = task_closure(judge.arena, proof->houdini->tasks.items[index]);
        judge_proof(&judge);
    }
    return judge.result;
}

json_t *inferred_contract_to_json(const Candidates *candidates, const Method *method)
{
    json_t *contract = json_pack("{so s[] s[]}", "signature", string_to_json(method->signature),
                                 "requires", "ensures");
    for (size_t i = 0; i < candidates->list.count; i++) {
        const Candidate *candidate = candidates->list.items[i];
        if (candidate->method == method && candidate->standing == STANDING_PROVED &&
            !candidate->invariant)
            json_array_append_new(json_object_get(contract, candidate->kind == CANDIDATE_REQUIRES
                                                                ? "requires"
                                                                : "ensures"),
                                  string_to_json(candidate->clause.span.source->text));
    }
    return contract;
}

void describe_inferred(const ClassProof *proof, json_t *class)
{
    const Class *scanned = proof->houdini->subject->class;
    for (size_t i = 0; i < proof->houdini->candidates.list.count && !proof->in_doubt; i++) {
        const Candidate *candidate = proof->houdini->candidates.list.items[i];
        if (!candidate->class || class_nest(candidate->class) != scanned ||
            candidate->standing != STANDING_PROVED)
            continue;
        const char *text = candidate->clause.span.source->text;
        if (candidate->class != scanned)
            text = arena_format(proof->houdini->lexis.arena, "of %s: %s", candidate->class->name,
                                text);
        json_array_append_new(json_object_get(class, "invariant"), string_to_json(text));
    }
    for (size_t i = 0; i < proof->houdini->candidates.methods.count && !proof->in_doubt; i++)
        if (class_nest(proof->houdini->candidates.methods.items[i]->owner) == scanned)
            json_array_append_new(
                json_object_get(class, "contracts"),
                inferred_contract_to_json(&proof->houdini->candidates,
                                          proof->houdini->candidates.methods.items[i]));
}
