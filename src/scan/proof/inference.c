#include "scan/proof/inference.h"

#include "ir/effects/dispatch.h"
#include "ir/rules/inferred_contract.h"
#include "program/annotated.h"
#include "program/library.h"
#include "program/visit.h"
#include "scan/getter.h"
#include "scan/proof/unseen.h"

/* Of the time that is left, what one trial may take. */
static const double share_of_candidates = 0.3;
static const double share_of_safety = 0.15;
static const double share_of_last_try = 0.3;

static void note_jump(void *may_leave, Statement *statement)
{
    StatementKind kind = statement->kind;
    *(bool *)may_leave |= kind == STATEMENT_RETURN || kind == STATEMENT_THROW ||
                          kind == STATEMENT_BREAK || kind == STATEMENT_CONTINUE;
}

static void note_own_call(void *may_leave, Expression *expression)
{
    const Method *callee = expression->method;
    *(bool *)may_leave |=
        callee && (!callee->owner->is_library || method_has_own_overrider(callee));
}

/* One that can catch a fault, or drop it by leaving its `finally` block early. */
static void note_try(void *has_try, Statement *statement)
{
    if (statement->kind != STATEMENT_TRY)
        return;
    for (size_t i = 0; i < statement->catches.count; i++) {
        ClassList caught = statement->catches.items[i].classes;
        for (size_t j = 0; j < caught.count; j++)
            *(bool *)has_try |= !exception_is_checked(caught.items[j]);
    }
    body_visit(&(BodyVisitor){has_try, note_jump, note_own_call}, statement->otherwise);
}

/* Whether a run may go on after a fault in it or in a callee, and with the state changed. */
static bool may_outlive_fault(const ClassProof *proof, const ProofTask *task)
{
    Specifications *specifications = proof->houdini->context.specifications;
    MethodList code = method_extent(specifications, task->original)->methods;
    bool has_try = false;
    for (size_t i = 0; i < code.count; i++)
        body_visit(&(BodyVisitor){&has_try, note_try, NULL}, code.items[i]->body);
    return has_try && !task->unsupported && method_changes_state(specifications, task->original);
}

static bool is_open(const ClassProof *proof, ProofTask *task)
{
    if (table_get(&proof->search->faults, task->original))
        return false;
    ProofTaskList closure = task_closure(proof->houdini->lexis.arena, task);
    bool is_safe = true;
    for (size_t i = 0; i < closure.count; i++) {
        if (closure.items[i]->unsupported)
            return false;
        is_safe &= closure.items[i]->is_safe;
    }
    return !is_safe;
}

MethodList class_proof_open(const ClassProof *proof)
{
    MethodList open = {0};
    for (size_t i = 0; i < proof->houdini->subject->own.count; i++)
        if (is_open(proof, proof->houdini->tasks.items[i]))
            PUSH(proof->houdini->lexis.arena, &open, proof->houdini->subject->own.items[i]);
    return open;
}

static void mark_wanted(ClassProof *proof)
{
    for (size_t i = 0; i < proof->houdini->tasks.count; i++)
        proof->houdini->tasks.items[i]->is_wanted = false;
    for (size_t i = 0; i < proof->houdini->tasks.count; i++) {
        ProofTask *task = proof->houdini->tasks.items[i];
        if (!(i < proof->houdini->subject->own.count && is_open(proof, task)) &&
            !may_outlive_fault(proof, task))
            continue;
        ProofTaskList closure = task_closure(proof->houdini->lexis.arena, task);
        for (size_t j = 0; j < closure.count; j++)
            closure.items[j]->is_wanted =
                !closure.items[j]->is_safe && !closure.items[j]->unsupported;
    }
}

static void assume_for(ClassProof *proof, ProofTask *task, bool with_usual)
{
    PreconditionList usual = stage_preconditions(proof->search->stage, task->original);
    assume_client(proof->houdini->lexis.arena, proof->houdini->context.specifications, task,
                  with_usual ? usual : (PreconditionList){0}, proof->houdini->subject,
                  proof->houdini->lexis.casts);
}

static void assume_for_entries(ClassProof *proof)
{
    for (size_t i = 0; i < proof->houdini->subject->entries.count; i++)
        assume_for(proof, proof->houdini->tasks.items[i], true);
}

ClassProof *class_proof_new(Work *work, CallSearch *search)
{
    Specifications *specifications = search->stage->specifications;
    const Subject *subject = search->stage->subject;
    Examples *examples = examples_new(work->arena);
    CallObserver observer = examples_observer(examples);
    search_show_states(search, &observer);
    Houdini *houdini = houdini_new(work, specifications, subject, examples, search->stage->slice);
    houdini->infers_invariants = true;
    houdini->lexis.open_fields = fields_written_elsewhere(work->arena, specifications, subject);
    MethodList initialisers = {0};
    for (size_t i = 0; i < subject->hosts.count; i++)
        if (class_initialiser(subject->hosts.items[i]))
            PUSH(work->arena, &initialisers, class_initialiser(subject->hosts.items[i]));
    houdini->tasks = tasks_new(work->arena, specifications, subject->entries, initialisers);
    ClassProof *proof =
        arena_copy(work->arena, &(ClassProof){houdini, .search = search}, sizeof *proof);
    assume_for_entries(proof);
    for (size_t i = 0; i < houdini->tasks.count; i++)
        examine_task(&houdini->context, houdini->tasks.items[i]);
    return proof;
}

void class_proof_resume(ClassProof *proof)
{
    assume_for_entries(proof);
    candidates_install(&proof->houdini->candidates);
}

/* `put(key, null)` may stand for a deletion, but no client passes null. */
static void forget_dead_calls(ClassProof *proof, ProofTask *task)
{
    size_t kept = 0;
    for (size_t i = 0; i < task->callees.count; i++) {
        ProofTask *callee = task->callees.items[i];
        if (!is_open(proof, callee) ||
            !never_calls(&proof->houdini->context, task, callee,
                         houdini_seconds(proof->houdini, share_of_safety)))
            task->callees.items[kept++] = callee;
        else
            task->needs_candidates = true;
    }
    task->callees.count = kept;
}

/* What has a receiver is likely to need the invariant, and inference would labour for lack of it.
 */
static void attempt_wanted(ClassProof *proof, Try try)
{
    bool is_last = try == TRY_LAST;
    mark_wanted(proof);
    for (size_t i = 0; i < proof->houdini->tasks.count; i++) {
        ProofTask *task = proof->houdini->tasks.items[i];
        if (!task->is_wanted || work_is_late(proof->houdini->context.work))
            continue;
        attempt_safety(
            &proof->houdini->context, task,
            houdini_seconds(proof->houdini, is_last ? share_of_last_try : share_of_safety),
            try == TRY_FIRST && task->method->is_static ? TRY_LATER : try);
        task->needs_candidates = proof->houdini->candidates.list.count > 0;
    }
    for (size_t i = 0; i < proof->houdini->subject->own.count && !is_last; i++)
        if (proof->houdini->tasks.items[i]->is_safe && proof->houdini->candidates.list.count)
            forget_dead_calls(proof, proof->houdini->tasks.items[i]);
}

void class_proof_advance(ClassProof *proof, Tier tier, LemmaSource source)
{
    bool has_grown = tier != TIER_NONE && houdini_add_tier(proof->houdini, tier, source);
    proof->is_concluded &= !has_grown;
    if (has_grown || tier == TIER_NONE || tier == TIER_SCALARS)
        attempt_wanted(proof, tier <= TIER_NULLS ? TRY_FIRST : TRY_LATER);
}

void class_proof_recall(ClassProof *proof, const json_t *names)
{
    if (houdini_add_named(proof->houdini, names))
        attempt_wanted(proof, TRY_LATER);
}

static void find_lasting(ClassProof *proof, ProofTask *task)
{
    PreconditionList usual = stage_preconditions(proof->search->stage, task->original);
    bool has_usual = false;
    for (size_t i = 0; i < usual.count; i++)
        has_usual |= precondition_counts(usual.items[i]) && !usual.items[i]->getter;
    if (!has_usual || task->unsupported ||
        (task->original->kind == METHOD_PLAIN &&
         !method_changes_state(proof->houdini->context.specifications, task->original)))
        return;
    assume_for(proof, task, false);
    bool is_lasting = !keeps_candidates(&proof->houdini->context, task,
                                        houdini_seconds(proof->houdini, share_of_candidates));
    assume_for(proof, task, true);
    for (size_t i = 0; i < usual.count; i++)
        usual.items[i]->is_lasting =
            is_lasting && precondition_counts(usual.items[i]) && !usual.items[i]->getter;
}

static bool is_in_doubt(ClassProof *proof, ProofTask *task)
{
    if (task->unsupported ||
        (task->is_entry && task->original->kind == METHOD_PLAIN &&
         !method_changes_state(proof->houdini->context.specifications, task->original)))
        return false;
    ProofTaskList closure = task_closure(proof->houdini->lexis.arena, task);
    for (size_t i = 0; may_outlive_fault(proof, task) && i < closure.count; i++)
        if (!closure.items[i]->is_safe)
            return true;
    return !task->is_safe && program_has_annotation(proof->houdini->lexis.program) &&
           !keeps_annotations(&proof->houdini->context, task,
                              houdini_seconds(proof->houdini, share_of_candidates));
}

void class_proof_conclude(ClassProof *proof)
{
    for (size_t i = 0; !proof->is_concluded && proof->houdini->candidates.list.count &&
                       i < proof->houdini->subject->entries.count;
         i++)
        find_lasting(proof, proof->houdini->tasks.items[i]);
    if (!proof->is_concluded || proof->in_doubt) {
        proof->in_doubt = NULL;
        for (size_t i = 0; i < proof->houdini->tasks.count && !proof->in_doubt; i++)
            if (is_in_doubt(proof, proof->houdini->tasks.items[i]))
                proof->in_doubt = proof->houdini->tasks.items[i];
    }
    proof->is_concluded = true;
}

void class_proof_finish(ClassProof *proof)
{
    attempt_wanted(proof, TRY_LAST);
    class_proof_conclude(proof);
}
