#include "scan/proof/inference.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/invariant_reads.h"
#include "program/visit.h"
#include "scan/getter.h"
#include "scan/proof/templates.h"
#include "scan/proof/unseen.h"

#include <stdio.h>

/* Of the time that is left, what one trial may take. */
static const double share_of_candidates = 0.15;
static const double share_of_safety = 0.1;
static const double share_of_last_try = 0.3;

static const struct {
    Tier tier;
    void (*offer)(Site *site);
} templates[] = {
    {TIER_SCALARS, offer_scalar_facts},
    {TIER_SCALARS, offer_collection_facts},
    {TIER_ARRAYS, offer_array_facts},
    {TIER_SHAPES, offer_shape_facts},
};

static void offer_tier(Site *site, Tier tier)
{
    for (size_t i = 0; site->examples.count && i < COUNT_OF(templates); i++)
        if (templates[i].tier == tier)
            templates[i].offer(site);
}

static double seconds(const ClassProof *proof, double share)
{
    return share * (proof->context.work->deadline - clock_now());
}

static void trace(const ClassProof *proof, const char *word, const Candidate *candidate,
                  const ProofTask *task)
{
    static const char *const kinds[] = {"invariant", "requires", "ensures", "always"};
    if (!proof->context.work->options->trace || candidate->invariant)
        return;
    fprintf(stderr, "%s: %s %s %s%s%s\n",
            candidate->class ? candidate->class->name : candidate->method->name, word,
            kinds[candidate->kind], candidate->clause.span.source->text, task ? ", for " : "",
            task ? task->original->name : "");
}

static void note_cast(void *context, Expression *expression)
{
    Lexis *lexis = context;
    if (expression->kind == EXPRESSION_CAST && expression->type->kind == JAVA_CLASS &&
        expression->type->class != lexis->program->object)
        class_list_add(lexis->arena, &lexis->casts, expression->type->class);
}

static void note_try(void *has_try, Statement *statement)
{
    *(bool *)has_try |= statement->kind == STATEMENT_TRY;
}

/* Whether a run may go on after a fault in it or in a callee, and with the state changed. */
static bool may_outlive_fault(const ClassProof *proof, const ProofTask *task)
{
    Specifications *specifications = proof->context.specifications;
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
    ProofTaskList closure = task_closure(proof->lexis.arena, task);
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
    for (size_t i = 0; i < proof->subject->own.count; i++)
        if (is_open(proof, proof->tasks.items[i]))
            PUSH(proof->lexis.arena, &open, proof->subject->own.items[i]);
    return open;
}

static void mark_wanted(ClassProof *proof)
{
    for (size_t i = 0; i < proof->tasks.count; i++)
        proof->tasks.items[i]->is_wanted = false;
    for (size_t i = 0; i < proof->tasks.count; i++) {
        ProofTask *task = proof->tasks.items[i];
        if (!(i < proof->subject->own.count && is_open(proof, task)) &&
            !may_outlive_fault(proof, task))
            continue;
        ProofTaskList closure = task_closure(proof->lexis.arena, task);
        for (size_t j = 0; j < closure.count; j++)
            closure.items[j]->is_wanted =
                !closure.items[j]->is_safe && !closure.items[j]->unsupported;
    }
}

static void assume_for(ClassProof *proof, ProofTask *task, bool with_usual)
{
    PreconditionList usual = stage_preconditions(proof->search->stage, task->original);
    assume_client(proof->lexis.arena, proof->context.specifications, task,
                  with_usual ? usual : (PreconditionList){0}, proof->subject, proof->lexis.casts);
}

static void assume_for_entries(ClassProof *proof)
{
    for (size_t i = 0; i < proof->subject->entries.count; i++)
        assume_for(proof, proof->tasks.items[i], true);
}

static Lexis lexis_for(ClassProof *proof)
{
    Work *work = proof->context.work;
    Specifications *specifications = proof->context.specifications;
    Logic *logic = work->logic;
    Examples *examples = examples_new(work->arena);
    CallObserver observer = examples_observer(examples);
    search_show_states(proof->search, &observer);
    Lexis lexis = {work->arena,
                   logic,
                   specifications->program,
                   specifications,
                   &proof->candidates,
                   examples,
                   proof->search->stage->slice,
                   fields_written_elsewhere(work->arena, specifications, proof->subject),
                   .has_index_slots =
                       uses_of(proof->search->stage->uses, specifications->program->int_elements) &
                       ~(unsigned)USE_STORED,
                   .index = symbol_new(logic, SYMBOL_BOUND, "j", type_int(logic)),
                   .node = symbol_new(logic, SYMBOL_BOUND, "v", type_object(logic)),
                   .other = symbol_new(logic, SYMBOL_BOUND, "other", type_object(logic))};
    for (size_t i = 0; i < proof->subject->code.count; i++)
        if (!proof->subject->code.items[i]->owner->is_library)
            body_visit(&(BodyVisitor){&lexis, NULL, note_cast},
                       proof->subject->code.items[i]->body);
    return lexis;
}

ClassProof *class_proof_new(Work *work, CallSearch *search)
{
    ClassProof *proof = NEW(work->arena, ClassProof);
    Specifications *specifications = search->stage->specifications;
    const Subject *subject = search->stage->subject;
    *proof = (ClassProof){{work, specifications, &proof->candidates},
                          search,
                          subject,
                          .candidates = {work->arena, specifications, .list = {0}}};
    proof->lexis = lexis_for(proof);
    proof_context_open(&proof->context);
    MethodList initialisers = {0};
    for (size_t i = 0; i < subject->hosts.count; i++)
        if (class_initialiser(subject->hosts.items[i]))
            PUSH(work->arena, &initialisers, class_initialiser(subject->hosts.items[i]));
    proof->tasks = tasks_new(work->arena, specifications, subject->entries, initialisers);
    assume_for_entries(proof);
    for (size_t i = 0; i < proof->tasks.count; i++)
        examine_task(&proof->context, proof->tasks.items[i]);
    return proof;
}

void class_proof_suspend(ClassProof *proof)
{
    Candidates none = proof->candidates;
    none.list.count = 0;
    candidates_install(&none);
}

void class_proof_free(ClassProof *proof)
{
    class_proof_suspend(proof);
    tasks_free(proof->tasks, proof->context.specifications);
    proof_context_close(&proof->context);
}

void class_proof_resume(ClassProof *proof)
{
    assume_for_entries(proof);
    candidates_install(&proof->candidates);
}

static bool is_helper(const ProofTask *task)
{
    return !task->is_entry && !task->unsupported && task->method->kind != METHOD_INITIALISER;
}

static void offer_restated(ClassProof *proof, const Site *site, CandidateKind kind,
                           const Candidate *invariant)
{
    Term formula = candidate_formula(&proof->candidates, invariant);
    if (!site->examples.count || site_holds(site, formula))
        candidate_offer(&proof->candidates,
                        (Candidate){kind, .method = site->form.method, .clause = {formula},
                                    .invariant = invariant});
}

/* A private helper takes no part in the invariant, but may well need and keep some of it. */
static void restate_invariants(ClassProof *proof, Site *entry, Site *exit)
{
    Specifications *specifications = proof->context.specifications;
    Method *method = entry->form.method;
    const Effects *effects = method_effects_from_birth(specifications, method);
    for (size_t i = 0; method_is_internal(method) && i < proof->candidates.list.count; i++) {
        const Candidate *invariant = proof->candidates.list.items[i];
        if (!invariant->class || !candidate_stands(invariant) ||
            class_nest(invariant->class) != class_nest(method->owner))
            continue;
        const InvariantReads *reads =
            invariant_reads_of(specifications, candidate_formula(&proof->candidates, invariant));
        bool disturbs = is_disturbed(specifications, reads, effects);
        if (disturbs || is_observed(specifications, reads, effects) || effects->writes.count)
            offer_restated(proof, entry, CANDIDATE_REQUIRES, invariant);
        if (disturbs)
            offer_restated(proof, exit, CANDIDATE_ENSURES, invariant);
        if (disturbs && method->throws.count)
            offer_restated(proof, exit, CANDIDATE_ALWAYS, invariant);
    }
}

/* A method that only tells something promises what that is. */
static void offer_result(const ClassProof *proof, Site *exit)
{
    Method *method = exit->form.method;
    Term value = method->self && method->result && !method->parameters.count
                     ? getter_term(proof->lexis.program, method, method->self->symbol->term)
                     : NULL;
    if (value)
        site_offer(exit, term_equal(exit->logic, method->result->symbol->term, value));
}

/* With no example to go by, the best guess is that nothing is null. */
static void offer_unexampled(ClassProof *proof, Method *method)
{
    Candidates *candidates = &proof->candidates;
    for (size_t i = 0; i <= method->parameters.count; i++) {
        const Variable *variable = i ? method->parameters.items[i - 1] : method->result;
        if (variable && java_is_reference(variable->type))
            candidate_offer(
                candidates,
                (Candidate){
                    i ? CANDIDATE_REQUIRES : CANDIDATE_ENSURES, .method = method,
                    .clause = {formula_not_null(proof->lexis.logic, variable->symbol->term)}});
    }
}

static void offer_for_classes(ClassProof *proof, Tier tier)
{
    for (size_t i = 0; i < 2 * proof->subject->hosts.count; i++) {
        Class *host = proof->subject->hosts.items[i / 2];
        const Class *scanned = proof->subject->class;
        if (tier == TIER_SHAPES && class_nest(host) != scanned && !class_is_subtype(scanned, host))
            continue;
        Site *site = class_site(&proof->lexis, host, i % 2 == 0);
        if (site->form.is_instance || class_initialiser(host))
            offer_tier(site, tier);
    }
}

static void offer_for_helpers(ClassProof *proof, Tier tier)
{
    for (size_t i = 0; i < proof->tasks.count; i++) {
        if (!is_helper(proof->tasks.items[i]))
            continue;
        Method *method = proof->tasks.items[i]->method;
        Site *entry = helper_site(&proof->lexis, method, CANDIDATE_REQUIRES);
        Site *exit = helper_site(&proof->lexis, method, CANDIDATE_ENSURES);
        offer_tier(entry, tier);
        offer_tier(exit, tier);
        if (tier == TIER_SCALARS && !entry->examples.count)
            offer_unexampled(proof, method);
        if (tier == TIER_SCALARS)
            offer_result(proof, exit);
    }
}

static void restate_for_helpers(ClassProof *proof)
{
    for (size_t i = 0; i < proof->tasks.count; i++) {
        Method *method = proof->tasks.items[i]->method;
        if (is_helper(proof->tasks.items[i]))
            restate_invariants(proof, helper_site(&proof->lexis, method, CANDIDATE_REQUIRES),
                               helper_site(&proof->lexis, method, CANDIDATE_ENSURES));
    }
}

static void drop(ClassProof *proof, Candidate *candidate, const ProofTask *task)
{
    if (candidate->standing == STANDING_OFFERED)
        trace(proof, "dropped", candidate, task);
    candidate_drop(&proof->candidates, candidate);
}

static void drop_for_unsupported(ClassProof *proof, const ProofTask *task)
{
    for (size_t i = 0; i < proof->candidates.list.count; i++) {
        Candidate *candidate = proof->candidates.list.items[i];
        if (candidate->class && candidate->standing == STANDING_OFFERED &&
            ((task->original == class_initialiser(candidate->class) && !candidate->is_instance) ||
             may_break(proof->lexis.arena, proof->context.specifications, proof->subject,
                       task->original, candidate_formula(&proof->candidates, candidate))))
            drop(proof, candidate, task);
    }
}

static size_t count_offered(const ClassProof *proof)
{
    size_t count = 0;
    for (size_t i = 0; i < proof->candidates.list.count; i++)
        count += proof->candidates.list.items[i]->standing == STANDING_OFFERED;
    return count;
}

static bool may_assume(const ClassProof *proof, const ProofTask *task, const Candidate *candidate)
{
    if (candidate->kind == CANDIDATE_INVARIANT || candidate->kind == CANDIDATE_REQUIRES)
        return candidate->class || candidate->method == task->method;
    Specifications *specifications = proof->context.specifications;
    ExpressionList calls = method_extent(specifications, task->original)->calls;
    for (size_t i = 0; i < calls.count; i++)
        if (method_listed(call_targets(specifications, calls.items[i]), candidate->method))
            return true;
    return false;
}

/* A task is checked again if it has failed, or may have assumed what was dropped since. Helpers
 * come first, as their callers rest on them. */
static void drop_until_inductive(ClassProof *proof)
{
    ProofTaskList tasks = proof->tasks;
    bool *has_passed = NEW_ARRAY(proof->lexis.arena, bool, tasks.count);
    for (size_t passes = 0, i = tasks.count - 1; passes < tasks.count && count_offered(proof);) {
        CandidateList refuted = {0};
        if (!has_passed[i] && !tasks.items[i]->unsupported)
            refuted = refute_candidates(&proof->context, tasks.items[i],
                                        seconds(proof, share_of_candidates));
        has_passed[i] = !refuted.count;
        for (size_t j = 0; j < refuted.count; j++) {
            drop(proof, refuted.items[j], tasks.items[i]);
            for (size_t k = 0; k < tasks.count; k++)
                has_passed[k] &= !may_assume(proof, tasks.items[k], refuted.items[j]);
        }
        if (refuted.count)
            candidates_install(&proof->candidates);
        passes = refuted.count ? 0 : passes + 1;
        i = refuted.count ? i : (i + tasks.count - 1) % tasks.count;
    }
}

static bool is_beside(const Candidate *one, const Candidate *other)
{
    return one->kind == other->kind && one->class == other->class && one->method == other->method &&
           one->is_instance == other->is_instance && !other->clause.formula->has_binder &&
           !other->invariant;
}

/* The later ones of a site are the more far-fetched, and go first. */
static void trim(ClassProof *proof, Candidate *candidate)
{
    Logic *logic = proof->lexis.logic;
    Term self = symbol_new(logic, SYMBOL_CONSTANT, "this", type_object(logic))->term;
    TermList others = {0};
    for (size_t i = 0; i < proof->candidates.list.count; i++) {
        const Candidate *other = proof->candidates.list.items[i];
        if (other != candidate && candidate_stands(other) && is_beside(candidate, other))
            PUSH(proof->lexis.arena, &others,
                 other->is_instance
                     ? term_substitute_one(logic, other->clause.formula, other->class->self, self)
                     : other->clause.formula);
    }
    Term goal = candidate->clause.formula;
    goal = candidate->is_instance ? term_substitute_one(logic, goal, candidate->class->self, self)
                                  : goal;
    if (!others.count || !is_implied(&proof->context, others, goal))
        return;
    candidate->standing = STANDING_IMPLIED;
}

/* Whether anything new is proved. */
static bool add_tier(ClassProof *proof, Tier tier)
{
    size_t known = proof->candidates.list.count;
    offer_for_classes(proof, tier);
    offer_for_helpers(proof, tier);
    if (proof->candidates.list.count == known)
        return false;
    for (Tier lower = TIER_SCALARS; lower < tier; lower++) {
        offer_for_classes(proof, lower);
        offer_for_helpers(proof, lower);
    }
    restate_for_helpers(proof);
    CandidateList all = proof->candidates.list;
    for (size_t i = 0; i < proof->tasks.count; i++)
        if (proof->tasks.items[i]->unsupported)
            drop_for_unsupported(proof, proof->tasks.items[i]);
    candidates_install(&proof->candidates);
    drop_until_inductive(proof);
    bool is_new = count_offered(proof) > 0;
    for (size_t i = all.count; i-- > 0;)
        if (all.items[i]->standing == STANDING_OFFERED && is_beside(all.items[i], all.items[i]))
            trim(proof, all.items[i]);
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->standing == STANDING_OFFERED) {
            all.items[i]->standing = STANDING_PROVED;
            trace(proof, "proved", all.items[i], NULL);
        }
    candidates_install(&proof->candidates);
    return is_new;
}

static void attempt_wanted(ClassProof *proof, bool is_last)
{
    mark_wanted(proof);
    for (size_t i = 0; i < proof->tasks.count; i++) {
        ProofTask *task = proof->tasks.items[i];
        if (!task->is_wanted || work_is_late(proof->context.work))
            continue;
        attempt_safety(&proof->context, task,
                       seconds(proof, is_last ? share_of_last_try : share_of_safety), is_last);
        task->needs_candidates = proof->candidates.list.count > 0;
    }
}

void class_proof_advance(ClassProof *proof, Tier tier)
{
    if (tier == TIER_NONE || add_tier(proof, tier))
        attempt_wanted(proof, false);
}

static void find_lasting(ClassProof *proof, ProofTask *task)
{
    PreconditionList usual = stage_preconditions(proof->search->stage, task->original);
    bool has_usual = false;
    for (size_t i = 0; i < usual.count; i++)
        has_usual |= precondition_counts(usual.items[i]) && !usual.items[i]->getter;
    if (!has_usual || task->unsupported ||
        (task->original->kind == METHOD_PLAIN &&
         !method_changes_state(proof->context.specifications, task->original)))
        return;
    assume_for(proof, task, false);
    bool is_lasting = !keeps_candidates(&proof->context, task, seconds(proof, share_of_candidates));
    assume_for(proof, task, true);
    for (size_t i = 0; i < usual.count; i++)
        usual.items[i]->is_lasting =
            is_lasting && precondition_counts(usual.items[i]) && !usual.items[i]->getter;
}

static bool is_in_doubt(ClassProof *proof, ProofTask *task)
{
    if (task->unsupported || (task->is_entry && task->original->kind == METHOD_PLAIN &&
                              !method_changes_state(proof->context.specifications, task->original)))
        return false;
    ProofTaskList closure = task_closure(proof->lexis.arena, task);
    for (size_t i = 0; may_outlive_fault(proof, task) && i < closure.count; i++)
        if (!closure.items[i]->is_safe)
            return true;
    return !task->is_safe &&
           !keeps_annotations(&proof->context, task, seconds(proof, share_of_candidates));
}

void class_proof_finish(ClassProof *proof)
{
    for (size_t i = 0; proof->candidates.list.count && i < proof->subject->entries.count; i++)
        find_lasting(proof, proof->tasks.items[i]);
    attempt_wanted(proof, true);
    for (size_t i = 0; i < proof->tasks.count && !proof->in_doubt; i++)
        if (is_in_doubt(proof, proof->tasks.items[i]))
            proof->in_doubt = proof->tasks.items[i];
}
