#include "scan/search/search.h"

#include "scan/search/draw.h"

#include <stdio.h>

/* In about the number of statements that are run. */
enum {
    TRIAL_EFFORT = 60000,
    BRIEF_EFFORT = 500000,
    DEEP_EFFORT = 3000000,
    DOUBT_EFFORT = 25000,
    SHOWN_EFFORT = 120000,
    EFFORT_FOR_AN_ENTRY = 3000,
};

enum { SIGHTINGS_SHRUNK = 3, LOST_RUNS_WATCHED = 20 };

static bool is_weaker(const Precondition *one, const Precondition *other)
{
    if ((one->kind == USUAL_POSITIVE) != (other->kind == USUAL_POSITIVE))
        return other->kind == USUAL_POSITIVE;
    if (one->broken.returned != other->broken.returned)
        return one->broken.returned < other->broken.returned;
    return one->kind < other->kind;
}

/* The one that rules out the fewest calls that go well; of the last call's, if it has any. */
static Precondition *weakest_broken(const Fault *fault)
{
    const Method *latest = fault->broken.items[fault->broken.count - 1]->method;
    Precondition *best = NULL;
    for (size_t i = 0; i < fault->broken.count; i++)
        if (fault->broken.items[i]->method == latest &&
            (!best || is_weaker(fault->broken.items[i], best)))
            best = fault->broken.items[i];
    return best;
}

static size_t *sightings_of(CallSearch *search, const Method *method)
{
    if (!table_get(&search->sightings, method))
        table_put(search->work->arena, &search->sightings, method,
                  NEW(search->work->arena, size_t));
    return table_get(&search->sightings, method);
}

static void examine(CallSearch *search, Arena *scratch, Sequence sequence)
{
    Arena *arena = search->work->arena;
    Fault fault;
    if (*sightings_of(search, sequence.items[sequence.count - 1].method) >= SIGHTINGS_SHRUNK ||
        !replay_fault(scratch, search->stage, sequence, &fault))
        return;
    fault = shrink_fault(arena, search->stage, fault);
    const Fault *kept = arena_copy(arena, &fault, sizeof fault);
    if (fault.broken.count) {
        Precondition *adopted = weakest_broken(&fault);
        adopted->is_adopted = true;
        if (search->work->options->trace)
            fprintf(stderr, "%s: adopted %s\n", adopted->method->name, adopted->text);
        table_put(arena, &search->reasons, adopted, kept);
        return;
    }
    ++*sightings_of(search, fault.method);
    const Fault *known = table_get(&search->faults, fault.method);
    if (search->work->options->disabled[TECHNIQUE_SEARCH])
        return;
    if (!known || fault.sequence.count < known->sequence.count)
        table_put(arena, &search->faults, fault.method, kept);
}

static void note_calls(CallSearch *search, Sequence sequence, Play end)
{
    Arena *arena = search->work->arena;
    size_t calls = 0;
    for (size_t i = 0; i + (end != PLAY_DONE) < sequence.count; i++) {
        Method *method = sequence.items[i].method;
        calls += method != NULL;
        if (method)
            table_put(arena, &search->called, method, method);
    }
    search->depth = calls > search->depth ? calls : search->depth;
}

typedef struct {
    size_t effort;
    const size_t *lengths; /* ending in 0 */
    MethodList suspects;
    const CallObserver *observer;
    bool is_blind; /* to faults */
} Campaign;

static const size_t short_lengths[] = {3, 6, 4, 10, 8, 16, 6, 12, 24, 5, 12, 40, 0};
static const size_t long_lengths[] = {8,  12, 16, 24, 10, 32, 14,  48,
                                      20, 12, 80, 16, 24, 12, 300, 0};

static bool may_be_endless(const Player *player, Sequence sequence, Play end)
{
    return end == PLAY_LOST && player->last.run.outcome == OUTCOME_DISCARDED && sequence.count &&
           sequence.items[sequence.count - 1].method;
}

/* The effort of shrinking does not count. To watch for an endless run costs much, so it is left to
 * the replay of a run that was cut short. */
static void run_campaign(CallSearch *search, Campaign campaign)
{
    Stage *stage = search->stage;
    const size_t *length = campaign.lengths;
    size_t watched = 0;
    for (size_t spent = 0; spent < campaign.effort && !work_is_late(search->work);) {
        Arena *scratch = arena_new();
        size_t before = stage->effort;
        stage->settings.observer = campaign.observer;
        stage->settings.seeks_endless_runs = false;
        Player *player = player_new(scratch, stage);
        stage->settings.observer = NULL;
        stage->settings.seeks_endless_runs = true;
        size_t suspect = random_below(&search->random, 2 * campaign.suspects.count);
        DrawWish wish = {
            *length, suspect < campaign.suspects.count ? campaign.suspects.items[suspect] : NULL,
            &search->faults, campaign.observer};
        length = length[1] ? length + 1 : campaign.lengths;
        Sequence sequence = {0};
        Play end = draw_sequence(player, &search->random, wish, &sequence);
        spent += stage->effort - before + wish.length;
        note_calls(search, sequence, end);
        bool is_watched = may_be_endless(player, sequence, end) && watched++ < LOST_RUNS_WATCHED;
        if ((end == PLAY_FAULT || is_watched) && !campaign.is_blind)
            examine(search, scratch, sequence);
        arena_free(scratch);
    }
}

/* A class with many methods gets more. */
static size_t effort_for(const CallSearch *search, size_t effort)
{
    return effort + search->stage->subject->own.count * EFFORT_FOR_AN_ENTRY;
}

CallSearch *call_search_new(Work *work, Specifications *specifications, const Subject *subject)
{
    CallSearch *search = NEW(work->arena, CallSearch);
    *search =
        (CallSearch){work, .stage = stage_new(work->arena, specifications, subject, work->options)};
    MethodList tried = {0};
    for (size_t i = 0; i < subject->entries.count; i++)
        if (stage_preconditions(search->stage, subject->entries.items[i]).count)
            PUSH(work->arena, &tried, subject->entries.items[i]);
    search->stage->keeps_tally = true;
    if (tried.count)
        run_campaign(search, (Campaign){effort_for(search, TRIAL_EFFORT), short_lengths, tried,
                                        .is_blind = true});
    search->stage->keeps_tally = false;
    return search;
}

/* One that was adopted early may have been made needless by later ones. It is let go, and comes
 * back if a fault calls for it. */
static void doubt(CallSearch *search, Precondition *precondition)
{
    Arena *scratch = arena_new();
    const Fault *reason = table_get(&search->reasons, precondition);
    Fault fault;
    precondition->is_adopted = false;
    if (replay_fault(scratch, search->stage, reason->sequence, &fault))
        precondition->is_adopted = true;
    else
        run_campaign(search, (Campaign){DOUBT_EFFORT, short_lengths,
                                        .suspects = {&precondition->method, 1, 1}});
    arena_free(scratch);
}

static void doubt_preconditions(CallSearch *search)
{
    MethodList entries = search->stage->subject->entries;
    for (size_t i = 0; i < entries.count; i++) {
        PreconditionList list = stage_preconditions(search->stage, entries.items[i]);
        for (size_t j = 0; j < list.count; j++)
            if (precondition_counts(list.items[j]))
                doubt(search, list.items[j]);
    }
}

void search_briefly(CallSearch *search)
{
    run_campaign(search, (Campaign){effort_for(search, BRIEF_EFFORT), short_lengths,
                                    .suspects = search->stage->subject->own});
    doubt_preconditions(search);
}

void search_deeply(CallSearch *search, MethodList suspects)
{
    size_t effort = suspects.count ? DEEP_EFFORT : DEEP_EFFORT / 6;
    run_campaign(search, (Campaign){effort, long_lengths, .suspects = suspects});
}

void search_show_states(CallSearch *search, const CallObserver *observer)
{
    run_campaign(search, (Campaign){effort_for(search, SHOWN_EFFORT), short_lengths,
                                    search->stage->subject->entries, observer, true});
}
