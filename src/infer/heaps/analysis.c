#include "infer/heaps/analysis.h"

#include "infer/heaps/cases.h"
#include "infer/heaps/relevance.h"
#include "infer/heaps/samples.h"

static void add_edges(Analysis *analysis, Site *site)
{
    CommandList outgoing = site->location->outgoing;
    for (size_t i = 0; i < outgoing.count; i++) {
        const Command *command = outgoing.items[i];
        if (command->target->kind != LOCATION_LOOP)
            continue;
        CommandList cases = command_cases(analysis->logic, analysis->arena, command);
        for (size_t number = 0; number < cases.count; number++) {
            Edge *edge = NEW(analysis->arena, Edge);
            *edge = (Edge){.command = cases.items[number],
                           .source = site,
                           .target = &analysis->sites[command->target->index]};
            PUSH(analysis->arena, &site->edges, edge);
        }
    }
}

Analysis *analysis_open(Problem *problem)
{
    Work *work = problem->work;
    Provers *provers = problem->provers;
    const Graph *graph = problem->unknowns.items[0]->graph;
    Logic *logic = work->logic;
    Analysis *analysis = NEW(work->arena, Analysis);
    bool has_models = provers_give_models(provers);
    *analysis = (Analysis){
        .work = work,
        .logic = logic,
        .arena = work->arena,
        .problem = problem,
        .provers = provers,
        .graph = graph,
        .sites = NEW_ARRAY(work->arena, Site, graph->locations.count),
        .site_count = graph->locations.count,
        .v = problem->variables.of_sort[SORT_OBJECT][0],
        .some = symbol_new(logic, SYMBOL_CONSTANT, "some", type_object(logic))->term,
        .has_models = has_models,
        .post = has_models ? work->options->post : POST_CARTESIAN,
    };
    heaps_open();
    problem_draw_examples(problem, has_models ? RUNS_WITH_MODELS : RUNS_WITHOUT_MODELS);
    for (size_t i = 0; i < analysis->site_count; i++) {
        Site *site = &analysis->sites[i];
        site->unknown = problem->unknowns.items[i];
        site->location = site->unknown->location;
        site->facts = site->unknown->facts;
        analysis->has_states |= site->unknown->examples.reachable.count > 0;
        if (site->unknown->vocabulary)
            unknown_fill_pool(problem, site->unknown, DEAREST_FOR_REACH);
        add_edges(analysis, site);
    }
    find_relevant_symbols(analysis);
    return analysis;
}

void analysis_close(Analysis *analysis)
{
    (void)analysis;
    heaps_close();
}

bool analysis_uses(const Analysis *analysis, Technique technique)
{
    return !analysis->work->options->disabled[technique];
}

bool analysis_must_stop(const Analysis *analysis)
{
    return work_is_late(analysis->work) || heaps_are_exhausted();
}

static void restart_edge(Analysis *analysis, Edge *edge)
{
    *edge = (Edge){.command = edge->command, .source = edge->source, .target = edge->target};
    TermList predicates = edge->target->predicates;
    for (size_t i = 0; i < predicates.count; i++) {
        Term pulled = command_pull(analysis->logic, edge->command, predicates.items[i]);
        PUSH(analysis->arena, &edge->pulled, pulled);
    }
}

void analysis_restart(Analysis *analysis)
{
    for (size_t i = 0; i < analysis->site_count; i++) {
        Site *site = &analysis->sites[i];
        site->reached = HEAP_EMPTY;
        take_samples(analysis, site);
        for (size_t number = 0; number < site->edges.count; number++)
            restart_edge(analysis, site->edges.items[number]);
    }
}

Site *return_site(const Analysis *analysis)
{
    return &analysis->sites[analysis->site_count - 1];
}
