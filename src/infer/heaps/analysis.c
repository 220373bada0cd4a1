#include "infer/heaps/analysis.h"

#include "infer/heaps/cases.h"
#include "infer/heaps/samples.h"
#include "infer/predicates/relevance.h"

/* A model does the work of many witnesses; without models, each gap in them costs queries. */
enum { RUNS_WITH_MODELS = 40, RUNS_WITHOUT_MODELS = 400 };

static void add_edges(Analysis *analysis, Site *site)
{
    CommandList outgoing = site->location->outgoing;
    for (size_t index = 0; index < outgoing.count; index++) {
        const Command *command = outgoing.items[index];
        if (command->target->kind != LOCATION_LOOP) {
            continue;
        }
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

static void add_witnesses(Analysis *analysis, Explorer *explorer)
{
    size_t runs = analysis->has_models ? RUNS_WITH_MODELS : RUNS_WITHOUT_MODELS;
    WitnessList witnesses = explorer_witnesses(explorer, runs);
    for (size_t index = 0; index < witnesses.count; index++) {
        Site *site = &analysis->sites[witnesses.items[index].location->index];
        PUSH(analysis->arena, &site->witnesses, witnesses.items[index].state);
    }
    analysis->has_witnesses = witnesses.count > 0;
    analysis->work->statistics.witnesses += (long)witnesses.count;
}

Analysis *analysis_open(Work *work, Provers *provers, const Graph *graph, Explorer *explorer)
{
    Logic *logic = work->logic;
    Analysis *analysis = NEW(work->arena, Analysis);
    bool has_models = provers_give_models(provers);
    *analysis = (Analysis){
        .work = work,
        .logic = logic,
        .arena = work->arena,
        .provers = provers,
        .graph = graph,
        .sites = NEW_ARRAY(work->arena, Site, graph->locations.count),
        .site_count = graph->locations.count,
        .v = symbol_new(logic, SYMBOL_BOUND, "v", type_object(logic)),
        .some = symbol_new(logic, SYMBOL_CONSTANT, "some", type_object(logic))->term,
        .has_models = has_models,
        .post = has_models ? work->options->post : POST_CARTESIAN,
    };
    heaps_open();
    for (size_t index = 0; index < analysis->site_count; index++) {
        Site *site = &analysis->sites[index];
        site->location = graph->locations.items[index];
        location_facts(work->arena, site->location, &site->facts);
        add_edges(analysis, site);
    }
    if (explorer && analysis_uses(analysis, TECHNIQUE_WITNESSES)) {
        add_witnesses(analysis, explorer);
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
    for (size_t index = 0; index < predicates.count; index++) {
        Term pulled = command_pull(analysis->logic, edge->command, predicates.items[index]);
        PUSH(analysis->arena, &edge->pulled, pulled);
    }
}

void analysis_restart(Analysis *analysis)
{
    for (size_t index = 0; index < analysis->site_count; index++) {
        Site *site = &analysis->sites[index];
        site->reached = HEAP_EMPTY;
        take_samples(analysis, site);
        for (size_t number = 0; number < site->edges.count; number++) {
            restart_edge(analysis, site->edges.items[number]);
        }
    }
}

Site *return_site(const Analysis *analysis)
{
    return &analysis->sites[analysis->site_count - 1];
}

TermList terms_joined(Arena *arena, TermList first, TermList second)
{
    TermList both = {0};
    for (size_t index = 0; index < first.count; index++) {
        PUSH(arena, &both, first.items[index]);
    }
    for (size_t index = 0; index < second.count; index++) {
        term_list_add(arena, &both, second.items[index]);
    }
    return both;
}
