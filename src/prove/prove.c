#include "prove/prove.h"

#include "prove/cache.h"
#include "prove/panel.h"

struct Provers {
    Work *work;
    Panel *panel;
    Cache *cache; /* made by the first query */
    bool is_final;
};

Provers *provers_open(Work *work, bool is_final)
{
    Provers *provers = NEW(work->arena, Provers);
    *provers = (Provers){work, panel_open(work, work->options->provers), NULL, is_final};
    return provers;
}

void provers_close(Provers *provers)
{
    if (provers)
        panel_close(provers->panel);
}

bool provers_give_models(const Provers *provers)
{
    return panel_gives_models(provers->panel);
}

const char *provers_identity(const Provers *provers)
{
    return panel_identity(provers->panel);
}

static Reply ask_panel(Provers *provers, const Query *query)
{
    double start = clock_now();
    Reply reply = panel_ask(provers->panel, query).reply;
    provers->work->statistics.prover_seconds += clock_now() - start;
    return reply;
}

Reply prove(Provers *provers, const Query *query)
{
    Work *work = provers->work;
    Reply reply = {0};
    if (query_is_trivial(work->arena, query, &reply))
        return reply;
    work->statistics.prover_calls++;
    if (work->options->disabled[TECHNIQUE_CACHING])
        return ask_panel(provers, query);
    if (!provers->cache)
        provers->cache = cache_new(work, panel_identity(provers->panel), provers->is_final);
    if (cache_find(provers->cache, query, &reply)) {
        work->statistics.cache_hits++;
        return reply;
    }
    reply = ask_panel(provers, query);
    cache_add(provers->cache, query, &reply);
    return reply;
}
