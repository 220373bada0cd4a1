#include "infer/infer.h"

#include "infer/heaps/clauses.h"
#include "infer/heaps/propagate.h"
#include "infer/heaps/tree_drawing.h"
#include "infer/learn/refine.h"
#include "infer/predicates/conjectures.h"
#include "infer/predicates/predicates.h"
#include "infer/prune.h"
#include "infer/return_lemmas.h"

/* If refinement can follow, the fixpoints leave it most of the time, and the wider abstractions. */
static const double share_before_refinement = 0.25;
enum { PRECISIONS_BEFORE_REFINEMENT = 2 };

/* The abstractions to try, cheapest first. */
typedef struct {
    Breadth breadth;
    bool instantiates;
    size_t cube_bound;
    size_t most_predicates; /* with more at one site, the cubes are too many to go through */
} Precision;

static const Precision precisions[] = {
    {BREADTH_LOCAL, true, 3, PREDICATE_LIMIT},
    {BREADTH_REACHABILITY, true, 3, PREDICATE_LIMIT},
    {BREADTH_ALL, false, 3, PREDICATE_LIMIT},
    {BREADTH_ALL, false, 4, 20},
};

typedef struct {
    Analysis *analysis;
    DutyList duties;
    size_t hardest; /* the duty that failed last, which is likely to fail again */
    ReachTree tree;
    TermList *clauses; /* for each site, from the tree's heaps and from propagation */
    Pruned best;
} Search;

static TermList *current_clauses(Analysis *analysis)
{
    TermList *clauses = NEW_ARRAY(analysis->arena, TermList, analysis->site_count);
    for (size_t index = 0; index < analysis->site_count; index++) {
        const Site *site = &analysis->sites[index];
        if (site->location->kind == LOCATION_LOOP) {
            clauses[index] = terms_joined(analysis->arena, site->conjuncts,
                                          readable_clauses(analysis, site, site->reached));
        }
    }
    return clauses;
}

/* Whether the clauses meet every duty that starts at a loop. Lemmas are sought only when one of
 * the return point's goals fails without them. */
static bool clauses_suffice(Search *search)
{
    Analysis *analysis = search->analysis;
    TermList *lemmas = &search->clauses[analysis->site_count - 1];
    bool has_sought_lemmas = false;
    for (size_t step = 0; step < search->duties.count; step++) {
        size_t index = (search->hardest + step) % search->duties.count;
        const Duty *duty = &search->duties.items[index];
        TermList clauses = search->clauses[duty->source->location->index];
        if (duty_is_met(analysis, duty, clauses, *lemmas)) {
            continue;
        }
        if (duty_has_lemmas(duty) && !has_sought_lemmas) {
            has_sought_lemmas = true;
            *lemmas = return_lemmas(analysis, search->clauses);
            if (lemmas->count > 0 && duty_is_met(analysis, duty, clauses, *lemmas)) {
                continue;
            }
        }
        search->hardest = index;
        return false;
    }
    return true;
}

static bool attempt(Search *search, Precision precision)
{
    Analysis *analysis = search->analysis;
    analysis->cube_bound = precision.cube_bound;
    analysis->instantiates =
        precision.instantiates && analysis_uses(analysis, TECHNIQUE_INSTANTIATION);
    analysis_restart(analysis);
    search->best = (Pruned){0};
    search->tree = reach_start(analysis);

    /* The fixpoint is above the witnesses' heaps, so it is of no use if they are too weak. */
    search->clauses = current_clauses(analysis);
    if (!clauses_suffice(search)) {
        return false;
    }
    size_t seeded = search->tree.nodes.count;
    reach(analysis, &search->tree);
    if (!search->tree.is_complete) {
        return false;
    }
    if (search->tree.nodes.count > seeded) {
        search->clauses = current_clauses(analysis);
        if (!clauses_suffice(search)) {
            return false;
        }
    }
    search->best = prune(analysis, search->duties, search->clauses);
    return !search->best.unmet;
}

static bool try_precisions(Search *search, size_t rows)
{
    Analysis *analysis = search->analysis;
    long previous = 0;
    for (size_t row = 0; row < rows && !analysis_must_stop(analysis); row++) {
        Precision precision = precisions[row];
        if (choose_predicates(analysis, precision.breadth) > precision.most_predicates) {
            break;
        }
        long count = analysis->work->statistics.predicates;
        bool is_new = row == 0 || count != previous ||
                      precision.cube_bound != precisions[row - 1].cube_bound ||
                      precision.instantiates != precisions[row - 1].instantiates;
        previous = count;
        if (is_new && attempt(search, precision)) {
            return true;
        }
    }
    return false;
}

/* Marks and returns the first node whose heaps are too weak for the duty, if one is by itself. */
static const ReachNode *blame(Search *search, const Duty *duty)
{
    Analysis *analysis = search->analysis;
    for (size_t index = 0; index < search->tree.nodes.count; index++) {
        ReachNode *node = search->tree.nodes.items[index];
        if (node->site != duty->source) {
            continue;
        }
        TermList clauses = readable_clauses(analysis, node->site, heap_set_join(node->states));
        clauses = terms_joined(analysis->arena, node->site->conjuncts, clauses);
        if (!duty_is_met(analysis, duty, clauses, search->clauses[analysis->site_count - 1])) {
            node->unproved = duty->obligation;
            return node;
        }
    }
    return NULL;
}

static const char *explain_failure(Search *search)
{
    Analysis *analysis = search->analysis;
    if (analysis_must_stop(analysis)) {
        return heaps_are_exhausted() ? "the Boolean heaps outgrew their memory"
                                     : "time ran out before an invariant was found";
    }
    const Duty *duty =
        search->best.unmet ? search->best.unmet : &search->duties.items[search->hardest];
    const char *reason = arena_format(
        analysis->arena, "the predicates give no invariant that proves \"%s\" (line %d)",
        duty->obligation->text, span_position(duty->obligation->span).line);
    const ReachNode *node = blame(search, duty);
    return node ? arena_format(analysis->arena, "%s after the abstract trace: %s", reason,
                               reach_trace(analysis->arena, node))
                : reason;
}

static TermList *propagated_conjuncts(const Analysis *analysis)
{
    TermList *conjuncts = NEW_ARRAY(analysis->arena, TermList, analysis->site_count);
    for (size_t index = 0; index < analysis->site_count; index++) {
        conjuncts[index] = analysis->sites[index].conjuncts;
    }
    return conjuncts;
}

/* After a failure, what is inductive still spares the user the obligations that it does prove. */
static TermList *salvage(Search *search)
{
    Analysis *analysis = search->analysis;
    if (!search->best.invariants && !analysis_must_stop(analysis)) {
        search->best = prune(analysis, search->duties, search->clauses);
    }
    return analysis_must_stop(analysis) ? propagated_conjuncts(analysis) : search->best.invariants;
}

static Inference infer_by_reach(Analysis *analysis, bool can_refine)
{
    make_conjectures(analysis);
    if (analysis_uses(analysis, TECHNIQUE_PROPAGATION)) {
        propagate_conjuncts(analysis);
    }
    Search search = {.analysis = analysis, .duties = method_duties(analysis)};
    size_t rows = can_refine ? PRECISIONS_BEFORE_REFINEMENT : COUNT_OF(precisions);
    Inference inference = {.is_sufficient = try_precisions(&search, rows)};
    inference.invariants = inference.is_sufficient ? search.best.invariants : salvage(&search);
    if (!inference.is_sufficient) {
        inference.reason = explain_failure(&search);
    }
    for (size_t index = 0; index < analysis->site_count; index++) {
        inference.invariants[index] = merge_premises(analysis->work, inference.invariants[index]);
    }
    if (analysis->work->options->draw_tree && search.tree.nodes.count > 0) {
        write_tree_drawing(analysis, &search.tree, analysis->work->options->draw_tree);
    }
    return inference;
}

Inference infer_invariants(Work *work, Provers *provers, const Graph *graph, Explorer *explorer)
{
    const Options *options = work->options;
    bool can_refine = !options->disabled[TECHNIQUE_REFINEMENT] && provers_give_models(provers);
    if (can_refine && options->post == POST_GUIDED && !options->draw_tree) {
        return refine_invariants(work, provers, graph, explorer, NULL);
    }
    double deadline = work->deadline;
    if (can_refine) {
        double now = clock_now();
        work->deadline = now + (share_before_refinement * (deadline - now));
    }
    Analysis *analysis = analysis_open(work, provers, graph, explorer);
    Inference inference = infer_by_reach(analysis, can_refine);
    analysis_close(analysis);
    work->deadline = deadline;
    if (inference.is_sufficient || !can_refine) {
        return inference;
    }
    return refine_invariants(work, provers, graph, explorer, inference.invariants);
}
