#include "scan/proof/houdini.h"

#include "ir/effects/dispatch.h"
#include "program/visit.h"
#include "scan/proof/unseen.h"

#include <stdio.h>

static const double share_of_candidates = 0.3;
static const double share_of_patience = 0.8;

double houdini_seconds(const Houdini *houdini, double share)
{
    return share * (houdini->context.work->deadline - clock_now());
}

static void trace(const Houdini *houdini, const char *word, const Candidate *candidate,
                  const ProofTask *task)
{
    static const char *const kinds[] = {"invariant", "requires", "ensures", "always"};
    if (!houdini->context.work->options->trace || candidate->invariant)
        return;
    fprintf(stderr, "%s: %s %s %s%s%s\n",
            candidate->class ? candidate->class->name : candidate->method->name, word,
            kinds[candidate->kind], candidate->clause.span.source->text, task ? ", for " : "",
            task ? task->original->name : "");
}

static void note_class(void *context, Expression *expression)
{
    Lexis *lexis = context;
    if (expression->kind == EXPRESSION_CAST && expression->type->kind == JAVA_CLASS &&
        expression->type->class != lexis->program->object)
        class_list_add(lexis->arena, &lexis->casts, expression->type->class);
    if (expression->kind == EXPRESSION_NEW && expression->method->owner->is_library)
        class_list_add(lexis->arena, &lexis->made, expression->method->owner);
}

Houdini *houdini_new(Work *work, Specifications *specifications, const Subject *subject,
                     const Examples *examples, const RunSlice *slice)
{
    Arena *arena = work->arena;
    Logic *logic = work->logic;
    const Program *program = specifications->program;
    Houdini *houdini = NEW(arena, Houdini);
    *houdini = (Houdini){{work, specifications, .candidates = &houdini->candidates},
                         subject,
                         .candidates = {arena, specifications, .list = {0}}};
    unsigned slot_uses =
        uses_of(integer_uses(arena, specifications, subject), program->int_elements);
    houdini->lexis = (Lexis){arena,
                             logic,
                             program,
                             specifications,
                             &houdini->candidates,
                             examples,
                             slice,
                             .code = subject->code,
                             .has_index_slots = slot_uses & ~(unsigned)USE_STORED,
                             .ignores_asserts = work->options->no_asserts,
                             .index = symbol_new(logic, SYMBOL_BOUND, "j", type_int(logic)),
                             .second_index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic)),
                             .node = symbol_new(logic, SYMBOL_BOUND, "v", type_object(logic)),
                             .other = symbol_new(logic, SYMBOL_BOUND, "other", type_object(logic))};
    for (size_t i = 0; i < subject->code.count; i++)
        if (!subject->code.items[i]->owner->is_library)
            body_visit(&(BodyVisitor){&houdini->lexis, NULL, note_class},
                       subject->code.items[i]->body);
    proof_context_open(&houdini->context);
    return houdini;
}

void houdini_uninstall(const Houdini *houdini)
{
    Candidates none = houdini->candidates;
    none.list.count = 0;
    candidates_install(&none);
}

void houdini_free(Houdini *houdini)
{
    houdini_uninstall(houdini);
    tasks_free(houdini->tasks, houdini->context.specifications);
    proof_context_close(&houdini->context);
}

static void drop(Houdini *houdini, Candidate *candidate, const ProofTask *task)
{
    if (candidate->standing == STANDING_OFFERED)
        trace(houdini, "dropped", candidate, task);
    candidate_drop(&houdini->candidates, candidate);
}

static void drop_for_unsupported(Houdini *houdini, const ProofTask *task)
{
    for (size_t i = 0; i < houdini->candidates.list.count; i++) {
        Candidate *candidate = houdini->candidates.list.items[i];
        if (candidate->class && candidate->standing == STANDING_OFFERED &&
            ((task->original == class_initialiser(candidate->class) && !candidate->is_instance) ||
             may_break(houdini->lexis.arena, houdini->context.specifications, houdini->subject,
                       task->original, candidate_formula(&houdini->candidates, candidate))))
            drop(houdini, candidate, task);
    }
}

static bool may_assume(const Houdini *houdini, const ProofTask *task, const Candidate *candidate)
{
    if (candidate->kind == CANDIDATE_INVARIANT || candidate->kind == CANDIDATE_REQUIRES)
        return candidate->class || candidate->method == task->method;
    Specifications *specifications = houdini->context.specifications;
    ExpressionList calls = method_extent(specifications, task->original)->calls;
    for (size_t i = 0; i < calls.count; i++)
        if (method_listed(call_targets(specifications, calls.items[i]), candidate->method))
            return true;
    return false;
}

/* All tasks are tried with the lemmas at hand first, so that no labour goes into a candidate that
 * another task refutes at once. */
typedef enum { PROGRESS_NONE, PROGRESS_NEEDS_LEMMAS, PROGRESS_PASSED } Progress;

/* Of those that are equally far, the cheap ones come first: what they drop sets the others back. */
static size_t next_task(ProofTaskList tasks, const Progress *progress)
{
    size_t next = tasks.count - 1;
    for (size_t i = next; i-- > 0;)
        if (progress[i] < progress[next] ||
            (progress[i] == progress[next] && tasks.items[i]->cost < tasks.items[next]->cost))
            next = i;
    return next;
}

/* A task is checked again if it has failed, or may have assumed what was dropped since. */
static void drop_until_inductive(Houdini *houdini, LemmaSource source)
{
    ProofTaskList tasks = houdini->tasks;
    double share = houdini->context.is_patient ? share_of_patience : share_of_candidates;
    Progress *progress = NEW_ARRAY(houdini->lexis.arena, Progress, tasks.count);
    for (size_t i = next_task(tasks, progress);
         candidates_offered(&houdini->candidates).count && progress[i] != PROGRESS_PASSED;
         i = next_task(tasks, progress)) {
        Refutation refutation = {.is_borne_out = true};
        if (work_is_late(houdini->context.work))
            refutation.open = candidates_offered(&houdini->candidates);
        else if (!tasks.items[i]->unsupported)
            refutation = refute_candidates(&houdini->context, tasks.items[i],
                                           houdini_seconds(houdini, share),
                                           progress[i] == PROGRESS_NONE ? LEMMAS_AT_HAND : source);
        CandidateList dropped = refutation.open.count ? refutation.open : refutation.refuted;
        houdini->lacks_inference |= refutation.open.count && source != LEMMAS_INFERRED;
        progress[i] = dropped.count             ? PROGRESS_NONE
                      : refutation.is_borne_out ? PROGRESS_PASSED
                                                : PROGRESS_NEEDS_LEMMAS;
        for (size_t j = 0; j < dropped.count; j++) {
            dropped.items[j]->is_unlikely |= refutation.open.count && source == LEMMAS_INFERRED;
            dropped.items[j]->is_refuted = !houdini->lacks_inference && source != LEMMAS_INFERRED;
            drop(houdini, dropped.items[j], tasks.items[i]);
            for (size_t k = 0; k < tasks.count; k++)
                if (may_assume(houdini, tasks.items[k], dropped.items[j]))
                    progress[k] = PROGRESS_NONE;
        }
        if (dropped.count)
            candidates_install(&houdini->candidates);
    }
}

static bool is_beside(const Candidate *one, const Candidate *other)
{
    return one->kind == other->kind && one->class == other->class && one->method == other->method &&
           one->is_instance == other->is_instance && !other->clause.formula->has_binder &&
           !other->invariant;
}

/* The later ones of a site are the more far-fetched, and go first. */
static void trim(Houdini *houdini, Candidate *candidate)
{
    Logic *logic = houdini->lexis.logic;
    Term self = symbol_new(logic, SYMBOL_CONSTANT, "this", type_object(logic))->term;
    TermList others = {0};
    for (size_t i = 0; i < houdini->candidates.list.count; i++) {
        const Candidate *other = houdini->candidates.list.items[i];
        if (other != candidate && candidate_stands(other) && is_beside(candidate, other))
            PUSH(houdini->lexis.arena, &others,
                 other->is_instance
                     ? term_substitute_one(logic, other->clause.formula, other->class->self, self)
                     : other->clause.formula);
    }
    Term goal = candidate->clause.formula;
    goal = candidate->is_instance ? term_substitute_one(logic, goal, candidate->class->self, self)
                                  : goal;
    if (!others.count || !is_implied(&houdini->context, others, goal))
        return;
    candidate->standing = STANDING_IMPLIED;
}

static bool settle_offered(Houdini *houdini, LemmaSource source)
{
    houdini->lacks_inference = false;
    CandidateList all = houdini->candidates.list;
    for (size_t i = 0; i < houdini->tasks.count; i++)
        if (houdini->tasks.items[i]->unsupported)
            drop_for_unsupported(houdini, houdini->tasks.items[i]);
    candidates_install(&houdini->candidates);
    drop_until_inductive(houdini, source);
    bool is_new = candidates_offered(&houdini->candidates).count > 0;
    for (size_t i = all.count; i-- > 0;)
        if (all.items[i]->standing == STANDING_OFFERED && is_beside(all.items[i], all.items[i]))
            trim(houdini, all.items[i]);
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->standing == STANDING_OFFERED) {
            all.items[i]->standing = STANDING_PROVED;
            trace(houdini, "proved", all.items[i], NULL);
        }
    candidates_install(&houdini->candidates);
    return is_new;
}

bool houdini_add_tier(Houdini *houdini, Tier tier, LemmaSource source)
{
    bool insists =
        houdini->has_lost_named || (houdini->lacks_inference && source == LEMMAS_INFERRED);
    return houdini_offer(houdini, tier, insists) && settle_offered(houdini, source);
}

bool houdini_add_named(Houdini *houdini, const json_t *names)
{
    houdini_offer_named(houdini, names);
    bool is_new = settle_offered(houdini, LEMMAS_INFERRED);
    for (size_t i = 0; i < houdini->candidates.list.count; i++) {
        Candidate *candidate = houdini->candidates.list.items[i];
        houdini->has_lost_named |= candidate->standing == STANDING_DROPPED;
        candidate->is_unlikely = false;
    }
    return is_new;
}
