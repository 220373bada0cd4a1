#include "prove/panel.h"

#include "base/process.h"
#include "base/text.h"
#include "prove/splitting.h"
#include "prove/z3/z3_prover.h"

#include <string.h>

typedef struct {
    const Prover *prover;
    void *self;
} Seat;

struct Panel {
    Work *work;
    VECTOR(Seat) seats;
    bool is_default;
    Splitter splitter;
};

static bool is_seated(const Panel *panel, const Prover *prover)
{
    for (size_t i = 0; i < panel->seats.count; i++)
        if (panel->seats.items[i].prover == prover)
            return true;
    return false;
}

Panel *panel_open(Work *work, StringList names)
{
    Panel *panel = NEW(work->arena, Panel);
    *panel = (Panel){work, .is_default = names.count == 0, .splitter = {work->logic}};
    for (size_t i = 0; panel->is_default ? prover_at(i) != NULL : i < names.count; i++) {
        const Prover *prover = panel->is_default ? prover_at(i) : prover_named(names.items[i]);
        if (prover && !is_seated(panel, prover))
            PUSH(work->arena, &panel->seats, (Seat){prover, NULL});
    }
    work->open_provers++;
    return panel;
}

void panel_close(Panel *panel)
{
    for (size_t i = 0; i < panel->seats.count; i++) {
        Seat *seat = &panel->seats.items[i];
        if (seat->self)
            seat->prover->close(seat->self);
        seat->self = NULL;
    }
    if (--panel->work->open_provers == 0)
        z3_prover_release(panel->work);
}

static Seat *modelling_seat(const Panel *panel)
{
    for (size_t i = 0; i < panel->seats.count; i++)
        if (panel->seats.items[i].prover->gives_models)
            return &panel->seats.items[i];
    return NULL;
}

bool panel_gives_models(const Panel *panel)
{
    return modelling_seat(panel) != NULL;
}

const char *panel_identity(const Panel *panel)
{
    Arena *arena = panel->work->arena;
    const Options *options = panel->work->options;
    Text identity = {.arena = arena};
    text_format(&identity, "%d %d", panel->is_default, options->disabled[TECHNIQUE_FALLBACK]);
    for (size_t i = 0; i < panel->seats.count; i++) {
        const Prover *prover = panel->seats.items[i].prover;
        text_format(&identity, "\n%s %s", prover->name,
                    prover->command ? command_identity(arena, prover->command(options))
                                    : prover->version(arena, options));
    }
    return text_string(&identity);
}

static void *started(Panel *panel, Seat *seat)
{
    if (!seat->self)
        seat->self = seat->prover->open(panel->work);
    return seat->self;
}

static Answer ask_seat(Panel *panel, Seat *seat, const Query *query)
{
    Answer answer = seat->prover->ask(started(panel, seat), query);
    if ((answer.reply.is_valid || answer.is_refuted) && !answer.reply.prover)
        answer.reply.prover = seat->prover->name;
    return answer;
}

/* The last resort is slow, so lesser efforts get it only if there is nobody else. */
static bool may_fall_back(const Panel *panel, const Query *query)
{
    return !panel->work->options->disabled[TECHNIQUE_FALLBACK] &&
           (query->effort == EFFORT_FULL || panel->seats.count == 1);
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

static bool suits(const Panel *panel, const Seat *seat, const Query *piece)
{
    return !seat->prover->suits || seat->prover->suits(panel->work->logic, piece);
}

/* Those whom a piece does not suit get it at full effort, or if nobody else gave an answer. */
static bool seats_settle(Panel *panel, const Query *piece, size_t first_seat, Answer *answer)
{
    bool was_asked = first_seat > 0;
    for (size_t i = first_seat; i < panel->seats.count; i++) {
        Seat *seat = &panel->seats.items[i];
        if (!suits(panel, seat, piece))
            continue;
        was_asked = true;
        if (settles(answer, ask_seat(panel, seat, piece)))
            return true;
    }
    if (was_asked && !answer->reply.reason && piece->effort != EFFORT_FULL)
        return false;
    for (size_t i = first_seat; i < panel->seats.count; i++) {
        Seat *seat = &panel->seats.items[i];
        if (!suits(panel, seat, piece) && settles(answer, ask_seat(panel, seat, piece)))
            return true;
    }
    return false;
}

static Answer ask_piece(Panel *panel, const Query *piece, size_t first_seat)
{
    Answer answer = {0};
    if (query_is_trivial(panel->work->arena, piece, &answer.reply) ||
        seats_settle(panel, piece, first_seat, &answer))
        return answer;
    for (size_t i = 0; may_fall_back(panel, piece) && i < panel->seats.count; i++) {
        Seat *seat = &panel->seats.items[i];
        if (seat->prover->fall_back &&
            settles(&answer, seat->prover->fall_back(started(panel, seat), piece)))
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

static Answer ask_in_pieces(Panel *panel, const Query *query, size_t first_seat)
{
    Arena *scratch = arena_new();
    QueryList pieces = split_query(&panel->splitter, scratch, query);
    Answer answer = {.reply.is_valid = true};
    StringList names = {0};
    for (size_t i = 0; answer.reply.is_valid && i < pieces.count; i++) {
        if (work_is_late(panel->work))
            answer = (Answer){.reply.reason = "time ran out"};
        else
            answer = ask_piece(panel, &pieces.items[i], first_seat);
        if (answer.reply.is_valid)
            add_name(scratch, &names, answer.reply.prover);
    }
    if (answer.reply.is_valid)
        answer.reply.prover = join_names(panel->work->arena, names);
    for (size_t i = 0; answer.reply.is_valid && query->wants_core && i < query->hypotheses.count;
         i++)
        PUSH(panel->work->arena, &answer.reply.core, query->hypotheses.items[i]);
    arena_free(scratch);
    return answer;
}

static bool deserves_others(const Panel *panel, const Query *query, const Reply *first)
{
    if (first->is_valid || panel->seats.count == 1)
        return false;
    if (panel->is_default)
        return query->effort == EFFORT_FULL && !query->wants_model && !first->model &&
               first->reason;
    return query->effort == EFFORT_FULL || !first->model;
}

Answer panel_ask(Panel *panel, const Query *query)
{
    Seat *modelling = modelling_seat(panel);
    if (!modelling || modelling != panel->seats.items) {
        Answer answer = ask_in_pieces(panel, query, 0);
        if (modelling && query->wants_model && !answer.reply.is_valid)
            return ask_seat(panel, modelling, query);
        return answer;
    }
    Answer first = ask_seat(panel, modelling, query);
    if (!deserves_others(panel, query, &first.reply))
        return first;
    Answer others = ask_in_pieces(panel, query, 1);
    return others.reply.is_valid || (others.is_refuted && !query->wants_model) ? others : first;
}
