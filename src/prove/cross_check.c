#include "prove/cross_check.h"

#include "prove/portfolio.h"

#include <string.h>

/* A second opinion is a courtesy, and must leave the method its time. */
static const double SECONDS_FOR_AN_OPINION = 3;

typedef struct {
    const char *first;
    Portfolio *portfolio;
} Rivals;

struct CrossCheck {
    Work *work;
    VECTOR(Rivals) rivals;
};

CrossCheck *cross_check_open(Work *work)
{
    CrossCheck *check = NEW(work->arena, CrossCheck);
    check->work = work;
    return check;
}

void cross_check_close(CrossCheck *check)
{
    for (size_t i = 0; check && i < check->rivals.count; i++)
        portfolio_close(check->rivals.items[i].portfolio);
}

static bool took_part(const Prover *prover, const char *first)
{
    return strstr(first, prover->name) || (prover->fall_back && strstr(first, "fallback"));
}

static Portfolio *rivals_of(CrossCheck *check, const char *first)
{
    Arena *arena = check->work->arena;
    for (size_t i = 0; i < check->rivals.count; i++)
        if (strcmp(check->rivals.items[i].first, first) == 0)
            return check->rivals.items[i].portfolio;
    StringList names = {0};
    for (size_t i = 0; prover_at(i); i++)
        if (!took_part(prover_at(i), first))
            PUSH(arena, &names, prover_at(i)->name);
    if (names.count == 0)
        return NULL;
    Rivals rivals = {arena_format(arena, "%s", first), portfolio_open(check->work, names)};
    PUSH(arena, &check->rivals, rivals);
    return rivals.portfolio;
}

/* The method's counters stay those of its own proof. */
static Answer ask_within(Work *work, Portfolio *portfolio, const Query *query, double seconds)
{
    Query again = {.hypotheses = query->hypotheses, .goal = query->goal, .effort = EFFORT_FULL};
    again.scope = query->scope;
    Statistics statistics = work->statistics;
    double deadline = work->deadline;
    work->deadline = clock_now() + seconds;
    Answer answer = portfolio_ask(portfolio, &again);
    work->deadline = deadline;
    work->statistics = statistics;
    return answer;
}

Opinion cross_check(CrossCheck *check, const Query *query, const char *first)
{
    Portfolio *portfolio = rivals_of(check, first);
    double share = (check->work->deadline - clock_now()) / 4;
    if (!portfolio || share <= 0)
        return (Opinion){OPINION_NONE, NULL};
    Answer answer = ask_within(check->work, portfolio, query,
                               share < SECONDS_FOR_AN_OPINION ? share : SECONDS_FOR_AN_OPINION);
    if (answer.reply.is_valid)
        return (Opinion){OPINION_CONFIRMED, answer.reply.prover};
    return answer.is_refuted ? (Opinion){OPINION_DISPUTED, answer.reply.prover}
                             : (Opinion){OPINION_NONE, NULL};
}
