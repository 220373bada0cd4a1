#include "infer/heaps/prune.h"

typedef struct {
    const Site *site;
    Term formula;
    bool is_taken;
    bool is_needed;
    bool is_rejected; /* it could not be proved to be preserved */
    size_t taken_for; /* the position of the demand that first needed it */
} Item;

typedef VECTOR(Item *) ItemList;

typedef struct {
    Duty duty;
    Item *owner; /* the clause that it preserves, or NULL */
    bool is_unmet;
} Demand;

typedef struct {
    Analysis *analysis;
    ItemList items; /* by site, so that lemmas come last */
    VECTOR(Demand) demands;
} Pruning;

static bool is_available(const Pruning *pruning, const Demand *demand, const Item *item)
{
    return !item->is_rejected &&
           (item->site == demand->duty.source ||
            (item->site == return_site(pruning->analysis) && duty_has_lemmas(&demand->duty)));
}

static void add_item(Arena *arena, const Demand *demand, const Item *item, TermList lists[2])
{
    TermList *list = &lists[item->site != demand->duty.source];
    PUSH(arena, list, item->formula);
}

/* With the clauses that are taken, and the first `count` of `extra`. */
static bool is_met(const Pruning *pruning, const Demand *demand, ItemList extra, size_t count)
{
    Arena *scratch = arena_new();
    TermList lists[2] = {0};
    for (size_t i = 0; i < pruning->items.count; i++) {
        const Item *item = pruning->items.items[i];
        if (item->is_taken && is_available(pruning, demand, item))
            add_item(scratch, demand, item, lists);
    }
    for (size_t i = 0; i < count; i++)
        add_item(scratch, demand, extra.items[i], lists);
    bool result = duty_is_met(pruning->analysis, &demand->duty, lists[0], lists[1]);
    arena_free(scratch);
    return result;
}

static bool is_met_already(const Pruning *pruning, const Demand *demand)
{
    return is_met(pruning, demand, (ItemList){0}, 0);
}

static void take(Pruning *pruning, Item *item, size_t position)
{
    item->is_taken = true;
    item->taken_for = position;
    CommandList incoming = item->site->location->incoming;
    for (size_t i = 0; i < incoming.count; i++) {
        Duty duty = arrival_duty(pruning->analysis, incoming.items[i], item->formula);
        PUSH(pruning->analysis->arena, &pruning->demands, (Demand){.duty = duty, .owner = item});
    }
}

/* The last clause of the shortest prefix that suffices is needed; and so on with those before. */
static bool meet(Pruning *pruning, size_t position)
{
    Demand demand = pruning->demands.items[position];
    if (is_met_already(pruning, &demand))
        return true;
    ItemList open = {0};
    for (size_t i = 0; i < pruning->items.count; i++) {
        Item *item = pruning->items.items[i];
        if (!item->is_taken && is_available(pruning, &demand, item))
            PUSH(pruning->analysis->arena, &open, item);
    }
    size_t enough = open.count;
    if (enough == 0 || !is_met(pruning, &demand, open, enough))
        return false;
    do {
        for (size_t too_few = 0; enough - too_few > 1;) {
            size_t middle = (too_few + enough) / 2;
            if (is_met(pruning, &demand, open, middle))
                enough = middle;
            else
                too_few = middle;
        }
        take(pruning, open.items[--enough], position);
    } while (enough > 0 && !is_met_already(pruning, &demand));
    return true;
}

static void start_over(Pruning *pruning, size_t duty_count)
{
    pruning->demands.count = duty_count;
    for (size_t i = 0; i < pruning->items.count; i++)
        pruning->items.items[i]->is_taken = false;
}

static bool meet_all(Pruning *pruning)
{
    size_t duty_count = pruning->demands.count;
    for (size_t position = 0; position < pruning->demands.count;) {
        if (analysis_must_stop(pruning->analysis)) {
            start_over(pruning, duty_count);
            return false;
        }
        if (pruning->demands.items[position].is_unmet || meet(pruning, position)) {
            position++;
        } else if (position < duty_count) {
            pruning->demands.items[position].is_unmet = true;
        } else {
            pruning->demands.items[position].owner->is_rejected = true;
            start_over(pruning, duty_count);
            position = 0;
        }
    }
    return true;
}

static bool misses(const Pruning *pruning, size_t position, const Item *dropped)
{
    const Demand *demand = &pruning->demands.items[position];
    return (!demand->owner || demand->owner->is_taken) && is_available(pruning, demand, dropped) &&
           !is_met_already(pruning, demand);
}

/* Drops the clause, and those that are not preserved without it. False as soon as that costs a
 * duty or a clause that is known to be needed. */
static bool drop(const Pruning *pruning, Item *item, ItemList *dropped)
{
    item->is_taken = false;
    PUSH(pruning->analysis->arena, dropped, item);
    for (size_t step = 0; step < pruning->demands.count; step++) {
        size_t position = (item->taken_for + step) % pruning->demands.count;
        Item *owner = pruning->demands.items[position].owner;
        if (misses(pruning, position, item) &&
            (!owner || owner->is_needed || !drop(pruning, owner, dropped)))
            return false;
    }
    return true;
}

/* A clause that was taken later may do the work of earlier ones. */
static void drop_if_spare(const Pruning *pruning, Item *item)
{
    ItemList dropped = {0};
    item->is_needed = !drop(pruning, item, &dropped);
    for (size_t i = 0; i < dropped.count; i++)
        dropped.items[i]->is_taken = item->is_needed;
}

Pruned prune(Analysis *analysis, DutyList duties, const TermList *candidates)
{
    Arena *arena = analysis->arena;
    Pruning pruning = {.analysis = analysis};
    for (size_t site = 0; site < analysis->site_count; site++) {
        for (size_t i = 0; i < candidates[site].count; i++) {
            Item *item = NEW(arena, Item);
            *item = (Item){.site = &analysis->sites[site], .formula = candidates[site].items[i]};
            PUSH(arena, &pruning.items, item);
        }
    }
    for (size_t i = 0; i < duties.count; i++)
        PUSH(arena, &pruning.demands, (Demand){.duty = duties.items[i]});
    bool is_finished = meet_all(&pruning);

    Pruned pruned = {.invariants = NEW_ARRAY(arena, TermList, analysis->site_count)};
    for (size_t i = duties.count; i-- > 0;)
        if (!is_finished || pruning.demands.items[i].is_unmet)
            pruned.unmet = &duties.items[i];
    for (size_t i = pruning.items.count; i-- > 0 && !pruned.unmet;)
        if (pruning.items.items[i]->is_taken)
            drop_if_spare(&pruning, pruning.items.items[i]);
    for (size_t i = 0; i < pruning.items.count; i++) {
        const Item *item = pruning.items.items[i];
        if (item->is_taken)
            PUSH(arena, &pruned.invariants[item->site->location->index], item->formula);
    }
    return pruned;
}
