#include "infer/infer.h"

#include "infer/heaps/forward.h"
#include "infer/learn/learn.h"
#include "infer/lemmas.h"

static void add_candidates(Problem *problem, const TermList *formulas)
{
    for (size_t i = 0; formulas && i < problem->unknowns.count; i++) {
        Unknown *unknown = problem->unknowns.items[i];
        for (size_t j = 0; unknown->vocabulary && j < formulas[i].count; j++)
            lemmas_add(problem, unknown, formulas[i].items[j], 0);
    }
}

static Inference infer_by_learning(Problem *problem, InferenceRequest request)
{
    Work *work = problem->work;
    Inference inference = {NEW_ARRAY(work->arena, TermList, problem->unknowns.count),
                           .reason = learn(problem, request.is_brief)};
    inference.is_sufficient = !inference.reason;
    for (size_t i = 0; i < problem->unknowns.count; i++)
        inference.invariants[i] = lemmas_solution(work, problem->unknowns.items[i]);
    return inference;
}

static Inference reach_briefly(Problem *problem)
{
    Work *work = problem->work;
    long last_step = work_limit_steps(work, PERCENT_FOR_REACH);
    Inference inference = infer_by_reach(problem, true);
    work->last_step = last_step;
    return inference;
}

static Inference solve(Problem *problem, InferenceRequest request)
{
    const Options *options = problem->work->options;
    add_candidates(problem, request.candidates);
    if (options->engine == ENGINE_REACH || options->disabled[TECHNIQUE_REFINEMENT] ||
        !provers_give_models(problem->provers))
        return infer_by_reach(problem, false);
    if (options->post == POST_CARTESIAN && options->engine != ENGINE_LEARN) {
        Inference inference = reach_briefly(problem);
        if (inference.is_sufficient)
            return inference;
        add_candidates(problem, inference.invariants);
        return infer_by_learning(problem, request);
    }
    Inference inference = infer_by_learning(problem, request);
    /* The tree is only for the eye then. */
    if (options->draw_tree)
        reach_briefly(problem);
    return inference;
}

Inference infer_as_requested(Work *work, Provers *provers, const Graph *graph, Explorer *explorer,
                             InferenceRequest request)
{
    Problem *problem = problem_new(work, provers);
    problem_add_graph(problem, graph, explorer);
    Inference inference = solve(problem, request);
    problem_free(problem);
    return inference;
}

Inference infer_invariants(Work *work, Provers *provers, const Graph *graph, Explorer *explorer)
{
    return infer_as_requested(work, provers, graph, explorer, (InferenceRequest){0});
}
