#include "prove/portfolio.h"

#include "base/process.h"
#include "base/text.h"
#include "prove/splitting.h"
#include "prove/z3/z3_prover.h"

#include <string.h>

typedef struct {
    const Prover *prover;
    void *self;
} Seat;

struct Portfolio {
    Work *work;
    VECTOR(Seat) seats;
    bool is_default;
    Splitter splitter;
};

static bool is_seated(const Portfolio *portfolio, const Prover *prover)
{
    for (size_t i = 0; i < portfolio->seats.count; i++)
        if (portfolio->seats.items[i].prover == prover)
            return true;
    return false;
}

Portfolio *portfolio_open(Work *work, StringList names)
{
    Portfolio *portfolio = NEW(work->arena, Portfolio);
    *portfolio = (Portfolio){work, .is_default = names.count == 0, .splitter = {work->logic}};
    for (size_t i = 0; portfolio->is_default ? prover_at(i) != NULL : i < names.count; i++) {
        const Prover *prover = portfolio->is_default ? prover_at(i) : prover_named(names.items[i]);
        if (prover && !is_seated(portfolio, prover))
            PUSH(work->arena, &portfolio->seats, (Seat){prover, NULL});
    }
    work->open_provers++;
    return portfolio;
}

void portfolio_close(Portfolio *portfolio)
{
    for (size_t i = 0; i < portfolio->seats.count; i++) {
        Seat *seat = &portfolio->seats.items[i];
        if (seat->self)
            seat->prover->close(seat->self);
        seat->self = NULL;
    }
    if (--portfolio->work->open_provers == 0)
        z3_prover_release(portfolio->work);
}

static Seat *modelling_seat(const Portfolio *portfolio)
{
    for (size_t i = 0; i < portfolio->seats.count; i++)
        if (portfolio->seats.items[i].prover->gives_models)
            return &portfolio->seats.items[i];
    return NULL;
}

bool portfolio_gives_models(const Portfolio *portfolio)
{
    return modelling_seat(portfolio) != NULL;
}

const char *portfolio_identity(const Portfolio *portfolio)
{
    Arena *arena = portfolio->work->arena;
    const Options *options = portfolio->work->options;
    Text identity = {.arena = arena};
    text_format(&identity, "%d %d", portfolio->is_default, options->disabled[TECHNIQUE_FALLBACK]);
    for (size_t i = 0; i < portfolio->seats.count; i++) {
        const Prover *prover = portfolio->seats.items[i].prover;
        text_format(&identity, "\n%s %s", prover->name,
                    prover->command ? command_identity(arena, prover->command(options))
                                    : prover->version(arena, options));
    }
    return text_string(&identity);
}

static void *started(Portfolio *portfolio, Seat *seat)
{
    if (!seat->self)
        seat->self = seat->prover->open(portfolio->work);
    return seat->self;
}

static Answer ask_seat(Portfolio *portfolio, Seat *seat, const Query *query)
{
    Answer answer = seat->prover->ask(started(portfolio, seat), query);
    if ((answer.reply.is_valid || answer.is_refuted) && !answer.reply.prover)
        answer.reply.prover = seat->prover->name;
    return answer;
}

/* The last resort is slow, so lesser efforts get it only if there is nobody else. */
static bool may_fall_back(const Portfolio *portfolio, const Query *query)
{
    return !portfolio->work->options->disabled[TECHNIQUE_FALLBACK] &&
           (query->effort == EFFORT_FULL || portfolio->seats.count == 1);
}

/* Takes in the next prover's answer. True if that settles the query. */
static bool settles(Answer *so_far, Answer next)
{
    if (next.reply.is_valid || next.is_refuted) {
        *so_far = next;
        return true;
    }
    if (!so_far->reply.reason)
        so_far->reply.reason = next.reply.reason;
    return false;
}

static bool suits(const Portfolio *portfolio, const Seat *seat, const Query *piece)
{
    return !seat->prover->suits || seat->prover->suits(portfolio->work->logic, piece);
}

/* Those whom a piece does not suit get it at full effort, or if nobody else gave an answer. */
static bool seats_settle(Portfolio *portfolio, const Query *piece, size_t first_seat,
                         Answer *answer)
{
    bool was_asked = first_seat > 0;
    for (size_t i = first_seat; i < portfolio->seats.count; i++) {
        Seat *seat = &portfolio->seats.items[i];
        if (!suits(portfolio, seat, piece))
            continue;
        was_asked = true;
        if (settles(answer, ask_seat(portfolio, seat, piece)))
            return true;
    }
    if (was_asked && !answer->reply.reason && piece->effort != EFFORT_FULL)
        return false;
    for (size_t i = first_seat; i < portfolio->seats.count; i++) {
        Seat *seat = &portfolio->seats.items[i];
        if (!suits(portfolio, seat, piece) && settles(answer, ask_seat(portfolio, seat, piece)))
            return true;
    }
    return false;
}

static Answer ask_piece(Portfolio *portfolio, const Query *piece, size_t first_seat)
{
    Answer answer = {0};
    if (query_is_trivial(portfolio->work->arena, piece, &answer.reply) ||
        seats_settle(portfolio, piece, first_seat, &answer))
        return answer;
    for (size_t i = 0; may_fall_back(portfolio, piece) && i < portfolio->seats.count; i++) {
        Seat *seat = &portfolio->seats.items[i];
        if (seat->prover->fall_back &&
            settles(&answer, seat->prover->fall_back(started(portfolio, seat), piece)))
            return answer;
    }
    return answer;
}

static void add_name(Arena *arena, StringList *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++)
        if (strcmp(names->items[i], name) == 0)
            return;
    PUSH(arena, names, name);
}

/* The simplifier is named only if it did everything. */
static const char *join_names(Arena *arena, StringList names)
{
    Text joined = {.arena = arena};
    for (size_t i = 0; i < names.count; i++)
        if (strcmp(names.items[i], "simplifier") != 0)
            text_format(&joined, "%s%s", joined.length ? "+" : "", names.items[i]);
    return joined.length ? text_string(&joined) : "simplifier";
}

static Answer ask_in_pieces(Portfolio *portfolio, const Query *query, size_t first_seat)
{
    Arena *scratch = arena_new();
    QueryList pieces = split_query(&portfolio->splitter, scratch, query);
    Answer answer = {.reply.is_valid = true};
    StringList names = {0};
    for (size_t i = 0; answer.reply.is_valid && i < pieces.count; i++) {
        if (work_is_late(portfolio->work))
            answer = (Answer){.reply.reason = "time ran out"};
        else
            answer = ask_piece(portfolio, &pieces.items[i], first_seat);
        if (answer.reply.is_valid)
            add_name(scratch, &names, answer.reply.prover);
    }
    if (answer.reply.is_valid)
        answer.reply.prover = join_names(portfolio->work->arena, names);
    for (size_t i = 0; answer.reply.is_valid && query->wants_core && i < query->hypotheses.count;
         i++)
        PUSH(portfolio->work->arena, &answer.reply.core, query->hypotheses.items[i]);
    arena_free(scratch);
    return answer;
}

static bool deserves_others(const Portfolio *portfolio, const Query *query, const Reply *first)
{
    if (first->is_valid || portfolio->seats.count == 1)
        return false;
    if (portfolio->is_default)
        return query->effort == EFFORT_FULL && !query->wants_model && !first->model &&
               first->reason;
    return query->effort == EFFORT_FULL || !first->model;
}

Answer portfolio_ask(Portfolio *portfolio, const Query *query)
{
    Seat *modelling = modelling_seat(portfolio);
    if (!modelling || modelling != portfolio->seats.items) {
        Answer answer = ask_in_pieces(portfolio, query, 0);
        if (modelling && query->wants_model && !answer.reply.is_valid)
            return ask_seat(portfolio, modelling, query);
        return answer;
    }
    Answer first = ask_seat(portfolio, modelling, query);
    if (!deserves_others(portfolio, query, &first.reply))
        return first;
    Answer others = ask_in_pieces(portfolio, query, 1);
    return others.reply.is_valid || (others.is_refuted && !query->wants_model) ? others : first;
}
