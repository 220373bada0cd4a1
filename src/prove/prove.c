#include "prove/prove.h"

#include "prove/cache.h"
#include "prove/linear_view.h"
#include "prove/portfolio.h"

struct Provers {
    Work *work;
    Portfolio *portfolio;
    Cache *cache; /* made by the first query */
    bool is_final;
    LinearView linear;
};

Provers *provers_open(Work *work, bool is_final)
{
    Provers *provers = NEW(work->arena, Provers);
    *provers = (Provers){
        work, portfolio_open(work, work->options->provers), NULL, is_final, {.work = work}};
    return provers;
}

void provers_close(Provers *provers)
{
    if (provers)
        portfolio_close(provers->portfolio);
}

bool provers_give_models(const Provers *provers)
{
    return portfolio_gives_models(provers->portfolio);
}

const char *provers_identity(const Provers *provers)
{
    return portfolio_identity(provers->portfolio);
}

static Reply ask_portfolio(Provers *provers, const Query *query)
{
    double start = clock_now();
    Query posed = *query;
    posed.is_suggestion = !provers->is_final;
    Query linear;
    Reply reply = {0};
    if (linear_view(&provers->linear, &posed, &linear))
        reply = linear_reply(&posed, &linear, portfolio_ask(provers->portfolio, &linear).reply);
    if (!reply.is_valid)
        reply = portfolio_ask(provers->portfolio, &posed).reply;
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
        return ask_portfolio(provers, query);
    if (!provers->cache)
        provers->cache = cache_new(work, portfolio_identity(provers->portfolio), provers->is_final);
    if (cache_find(provers->cache, query, &reply)) {
        work->statistics.cache_hits++;
        return reply;
    }
    reply = ask_portfolio(provers, query);
    cache_add(provers->cache, query, &reply);
    return reply;
}
