#include "infer/heaps/forward.h"

#include "infer/heaps/clauses.h"
#include "infer/heaps/conjectures.h"
#include "infer/heaps/predicates.h"
#include "infer/heaps/propagate.h"
#include "infer/heaps/prune.h"
#include "infer/heaps/return_lemmas.h"
#include "infer/heaps/tree_drawing.h"
#include "infer/learn/learn.h"
#include "infer/lemmas.h"

/* The abstractions to try, cheapest first. */
typedef struct {
    Breadth breadth;
    bool instantiates;
    bool takes_suggestions; /* they stay for the later ones */
    size_t cube_bound;
    size_t most_predicates; /* with more at one site, the cubes are too many to go through */
} Precision;

static const Precision precisions[] = {
    {BREADTH_LOCAL, true, false, 3, PREDICATE_LIMIT},
    {BREADTH_REACHABILITY, true, false, 3, PREDICATE_LIMIT},
    {BREADTH_REACHABILITY, false, true, 3, PREDICATE_LIMIT},
    {BREADTH_REACHABILITY, false, false, 4, 24},
    {BREADTH_ALL, false, false, 3, PREDICATE_LIMIT},
};

typedef struct {
    Analysis *analysis;
    DutyList duties;
    size_t hardest; /* the duty that failed last, which is likely to fail again */
    ReachTree tree;
    TermList *clauses; /* for each site, from the tree's heaps and from propagation */
    Pruned best;
} Forward;

static TermList *current_clauses(Analysis *analysis)
{
    TermList *clauses = NEW_ARRAY(analysis->arena, TermList, analysis->site_count);
    for (size_t i = 0; i < analysis->site_count; i++) {
        const Site *site = &analysis->sites[i];
        if (site->location->kind == LOCATION_LOOP) {
            clauses[i] = terms_joined(analysis->arena, site->conjuncts,
                                      readable_clauses(analysis, site, site->reached));
        }
    }
    return clauses;
}

/* Whether the clauses meet every duty that starts at a loop. Lemmas are sought only when one of
 * the return point's goals fails without them. */
static bool clauses_suffice(Forward *forward)
{
    Analysis *analysis = forward->analysis;
    TermList *lemmas = &forward->clauses[analysis->site_count - 1];
    bool has_sought_lemmas = false;
    for (size_t step = 0; step < forward->duties.count; step++) {
        size_t i = (forward->hardest + step) % forward->duties.count;
        const Duty *duty = &forward->duties.items[i];
        TermList clauses = forward->clauses[duty->source->location->index];
        if (duty_is_met(analysis, duty, clauses, *lemmas))
            continue;
        if (duty_has_lemmas(duty) && !has_sought_lemmas) {
            has_sought_lemmas = true;
            *lemmas = return_lemmas(analysis, forward->clauses);
            if (lemmas->count > 0 && duty_is_met(analysis, duty, clauses, *lemmas))
                continue;
        }
        forward->hardest = i;
        return false;
    }
    return true;
}

static bool attempt(Forward *forward, Precision precision)
{
    Analysis *analysis = forward->analysis;
    analysis->cube_bound = precision.cube_bound;
    analysis->instantiates =
        precision.instantiates && analysis_uses(analysis, TECHNIQUE_INSTANTIATION);
    analysis_restart(analysis);
    forward->best = (Pruned){0};
    forward->tree = reach_start(analysis);

    /* The fixpoint is above the reachable states' heaps, so it is of no use if they are too weak.
     */
    forward->clauses = current_clauses(analysis);
    if (!clauses_suffice(forward))
        return false;
    size_t seeded = forward->tree.nodes.count;
    reach(analysis, &forward->tree);
    if (!forward->tree.is_complete)
        return false;
    if (forward->tree.nodes.count > seeded) {
        forward->clauses = current_clauses(analysis);
        if (!clauses_suffice(forward))
            return false;
    }
    forward->best = prune(analysis, forward->duties, forward->clauses);
    return !forward->best.unmet;
}

static void propagate_conjectures(Analysis *analysis)
{
    make_conjectures(analysis);
    if (analysis_uses(analysis, TECHNIQUE_PROPAGATION))
        propagate_conjuncts(analysis);
}

static bool try_precisions(Forward *forward, size_t rows)
{
    Analysis *analysis = forward->analysis;
    long previous = 0;
    for (size_t row = 0; row < rows && !analysis_must_stop(analysis); row++) {
        Precision precision = precisions[row];
        if (precision.takes_suggestions && analysis_uses(analysis, TECHNIQUE_REFINEMENT)) {
            suggest_lemmas(analysis->problem);
            propagate_conjectures(analysis);
        }
        if (choose_predicates(analysis, precision.breadth) > precision.most_predicates)
            continue;
        long count = analysis->work->statistics.predicates;
        bool is_new = row == 0 || count != previous ||
                      precision.cube_bound != precisions[row - 1].cube_bound ||
                      precision.instantiates != precisions[row - 1].instantiates;
        previous = count;
        if (is_new && attempt(forward, precision))
            return true;
    }
    return false;
}

/* Marks and returns the first node whose heaps are too weak for the duty, if one is by itself. */
static const ReachNode *blame(Forward *forward, const Duty *duty)
{
    Analysis *analysis = forward->analysis;
    for (size_t i = 0; i < forward->tree.nodes.count; i++) {
        ReachNode *node = forward->tree.nodes.items[i];
        if (node->site != duty->source)
            continue;
        TermList clauses = readable_clauses(analysis, node->site, heap_set_join(node->states));
        clauses = terms_joined(analysis->arena, node->site->conjuncts, clauses);
        if (!duty_is_met(analysis, duty, clauses, forward->clauses[analysis->site_count - 1])) {
            node->unproved = duty->obligation;
            return node;
        }
    }
    return NULL;
}

static const char *explain_failure(Forward *forward)
{
    Analysis *analysis = forward->analysis;
    if (analysis_must_stop(analysis)) {
        return heaps_are_exhausted() ? "the Boolean heaps outgrew their memory"
                                     : "time ran out before an invariant was found";
    }
    const Duty *duty =
        forward->best.unmet ? forward->best.unmet : &forward->duties.items[forward->hardest];
    const char *reason = arena_format(
        analysis->arena, "the predicates give no invariant that proves \"%s\" (line %d)",
        duty->obligation->text, span_position(duty->obligation->span).line);
    const ReachNode *node = blame(forward, duty);
    return node ? arena_format(analysis->arena, "%s after the abstract trace: %s", reason,
                               reach_trace(analysis->arena, node))
                : reason;
}

static TermList *propagated_conjuncts(const Analysis *analysis)
{
    TermList *conjuncts = NEW_ARRAY(analysis->arena, TermList, analysis->site_count);
    for (size_t i = 0; i < analysis->site_count; i++)
        conjuncts[i] = analysis->sites[i].conjuncts;
    return conjuncts;
}

/* After a failure, what is inductive still spares the user the obligations that it does prove. */
static TermList *salvage(Forward *forward)
{
    Analysis *analysis = forward->analysis;
    if (!forward->best.invariants && !analysis_must_stop(analysis))
        forward->best = prune(analysis, forward->duties, forward->clauses);
    return analysis_must_stop(analysis) ? propagated_conjuncts(analysis) : forward->best.invariants;
}

static Inference analyse(Analysis *analysis, bool is_brief)
{
    propagate_conjectures(analysis);
    Forward forward = {.analysis = analysis, .duties = method_duties(analysis)};
    size_t rows = is_brief ? BRIEF_PRECISIONS : COUNT_OF(precisions);
    Inference inference = {.is_sufficient = try_precisions(&forward, rows)};
    inference.invariants = inference.is_sufficient ? forward.best.invariants : salvage(&forward);
    if (!inference.is_sufficient)
        inference.reason = explain_failure(&forward);
    for (size_t i = 0; i < analysis->site_count; i++)
        inference.invariants[i] = merge_premises(analysis->work, inference.invariants[i]);
    if (analysis->work->options->draw_tree && forward.tree.nodes.count > 0)
        write_tree_drawing(analysis, &forward.tree, analysis->work->options->draw_tree);
    return inference;
}

Inference infer_by_reach(Problem *problem, bool is_brief)
{
    Analysis *analysis = analysis_open(problem);
    Inference inference = analyse(analysis, is_brief);
    analysis_close(analysis);
    return inference;
}
