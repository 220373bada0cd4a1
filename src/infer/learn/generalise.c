#include "infer/learn/generalise.h"

#include "infer/learn/cubes.h"
#include "infer/learn/separate.h"
#include "infer/learn/wording.h"
#include "infer/predicates/words.h"

typedef struct {
    Candidate clause;
    double price;
    size_t view;
    Part part;
} Choice;

typedef VECTOR(Separator *) SeparatorList;

typedef struct {
    Generaliser *generaliser;
    Cti *cti;
    CtiList others;
    const int *costs;
    const Bits *tests;
    bool has_cases;
    int budget;
    size_t fuel;
    Choice best;
    Arena *arena;
    SeparatorList separators[VIEW_COUNT];
    bool is_started[VIEW_COUNT];
} ClauseSearch;

static const Setting *setting_of(const ClauseSearch *search, size_t view)
{
    Generaliser *generaliser = search->generaliser;
    const Pool *pool = generaliser->pool;
    int *costs = arena_copy(search->arena, search->costs, pool->atoms.count * sizeof *costs);
    for (size_t i = 0; views[view].is_matrix && i < pool->atoms.count; i++)
        if (costs[i] == 0 && pool->atoms.items[i].variables == (HAS_J | HAS_K))
            costs[i] = CHEAPEST_ATOM;
    view_take_states(generaliser, view);
    Setting *setting = NEW(search->arena, Setting);
    *setting = (Setting){.pool = pool,
                         .has_cases = search->has_cases,
                         .tests = search->tests,
                         .variables = views[view].variables,
                         .heap = &generaliser->views[view].cubes,
                         .costs = costs};
    for (size_t i = 0; i < search->others.count; i++)
        setting->ctis[setting->cti_count++] = cti_cubes(generaliser, search->others.items[i], view);
    size_t words = bits_words(pool->atoms.count);
    Bits *affordable = NEW_ARRAY(search->arena, Bits, (DEAREST_ATOM + 1) * words);
    for (size_t i = 0; i < pool->atoms.count; i++) {
        if ((pool->atoms.items[i].variables & ~views[view].variables) ||
            bits_get(generaliser->undecided, i))
            continue;
        if (costs[i] == 0)
            setting->guards[setting->guard_count++] = i;
        for (size_t cost = (size_t)costs[i]; cost > 0 && cost <= DEAREST_ATOM; cost++)
            bits_set(affordable + cost * words, i);
    }
    for (size_t cost = 0; cost <= DEAREST_ATOM; cost++)
        setting->affordable[cost] = affordable + cost * words;
    return setting;
}

static void start_view(ClauseSearch *search, size_t view)
{
    RowList rows = cti_cubes(search->generaliser, search->cti, view)->rows;
    const Setting *setting = setting_of(search, view);
    for (size_t i = 0; i < rows.count; i++) {
        Separator *separator = separator_new(search->arena, setting, rows.items[i]);
        if (separator)
            PUSH(search->arena, &search->separators[view], separator);
    }
    search->is_started[view] = true;
}

/* Among equally cheap clauses, the one that says most. */
static const double weight_of_rarity = 0.01;

static double price_of(size_t view, const Part *part)
{
    return part->cost + part->doubt + views[view].cost + STEP * __builtin_popcount(part->missed) +
           weight_of_rarity * part->rarity;
}

static Part take_cheapest(size_t view, PartList *parts)
{
    size_t cheapest = 0;
    for (size_t i = 1; i < parts->count; i++)
        if (price_of(view, &parts->items[i]) < price_of(view, &parts->items[cheapest]))
            cheapest = i;
    Part part = parts->items[cheapest];
    parts->items[cheapest] = parts->items[--parts->count];
    return part;
}

/* A quantifier over all integers is slow, so most states are only searched around their arrays. */
static Structure *refuter_of(const Generaliser *generaliser, size_t view, const Part *part,
                             Term clause)
{
    Examples *examples = &generaliser->unknown->examples;
    StructureList states = examples->reachable;
    if (!(views[view].variables & HAS_J) || states.count <= FIRST_STATES)
        return examples_refute(examples, clause);
    for (size_t i = 0; i < states.count; i++)
        if (sample_has_part(generaliser->pool, views[view].variables, states.items[i], part->row,
                            part->atoms, part->count))
            return states.items[i];
    states.count = FIRST_STATES;
    return examples_refute(&(Examples){.reachable = states}, clause);
}

/* Improves on the best with the cheapest part that no reachable state has. False if a state that
 * was not among the cubes has shown a better one to be wrong, so that the search should go on. */
static bool choose(ClauseSearch *search, size_t view, PartList parts)
{
    Generaliser *generaliser = search->generaliser;
    Examples *examples = &generaliser->unknown->examples;
    bool is_settled = true;
    while (parts.count > 0) {
        Part part = take_cheapest(view, &parts);
        if (search->best.clause.formula && price_of(view, &part) >= search->best.price)
            break;
        if (cube_table_has_part(&generaliser->views[view].cubes, part.row, part.atoms, part.count))
            continue;
        Term clause = clause_of_part(search->arena, generaliser->pool, &part);
        if (table_get(&generaliser->refused, clause) || table_get(&examples->refuted, clause))
            continue;
        Structure *state = refuter_of(generaliser, view, &part, clause);
        if (!state) {
            search->best = (Choice){{clause, part.cost + views[view].cost, part.missed},
                                    price_of(view, &part),
                                    view,
                                    part};
            search->fuel =
                search->fuel < FUEL_FOR_A_BETTER_ONE ? search->fuel : FUEL_FOR_A_BETTER_ONE;
            return true;
        }
        /* The cubes may lack what it takes to see it: an index far from the arrays, say. */
        generaliser_refuse(generaliser, clause);
        is_settled &= !view_take_state(generaliser, view, state);
    }
    return is_settled;
}

static void search_view(ClauseSearch *search, size_t view, int total)
{
    /* A clause about two elements that is worth having has two atoms at least. */
    int extra = views[view].cost;
    bool is_binary = __builtin_popcount(views[view].variables) == 2;
    bool is_found = search->best.clause.formula && search->best.price < total + 1;
    if (!search->generaliser->views[view].is_used ||
        (is_binary && (is_found || total < extra + 2 * CHEAPEST_ATOM)))
        return;
    if (!search->is_started[view])
        start_view(search, view);
    PartList parts = {0};
    do {
        parts.count = 0;
        for (size_t i = 0; i < search->separators[view].count; i++)
            separator_search(search->separators[view].items[i], search->budget - extra,
                             total - extra, &search->fuel, &parts);
    } while (!choose(search, view, parts));
}

static Choice search_up_to(ClauseSearch search, int last_total)
{
    search.arena = arena_new();
    for (int total = PLAIN_ATOM; total <= last_total && search.fuel > 0; total++) {
        for (size_t view = 0; view < VIEW_COUNT; view++)
            search_view(&search, view, total);
        if (search.best.clause.formula && search.best.price < total + 2)
            break;
        total += total >= 3 * PLAIN_ATOM && total + 1 < last_total;
    }
    arena_free(search.arena);
    return search.best;
}

static const int *costs_of(const Pool *pool, const Cti *cti, Preference preference)
{
    int *costs = NEW_ARRAY(pool->arena, int, pool->atoms.count);
    for (size_t i = 0; i < pool->atoms.count; i++) {
        const Atom *atom = &pool->atoms.items[i];
        bool is_aside = preference.cases.count > 0 && atom->cost > 0;
        costs[i] = atom->cost + surcharge(atom->symbols, preference.relevant) +
                   (bits_get(cti->is_undefined, i) ? PRICE_OF_AN_UNDEFINED_READ : 0) +
                   (is_aside ? STEP : 0);
    }
    for (size_t i = 0; i < 2 * preference.cases.count; i++) {
        const Atom *atom =
            pool_find(pool, pool_instance(pool, preference.cases.items[i / 2], i % 2));
        if (atom && atom->cost > 0)
            costs[atom - pool->atoms.items] = CHEAPEST_ATOM;
    }
    return costs;
}

static const Bits *tested_atoms(const Pool *pool, Preference preference)
{
    Bits *tested = NEW_ARRAY(pool->arena, Bits, bits_words(pool->atoms.count));
    for (size_t i = 0; i < preference.tests.count && preference.cases.count == 0; i++) {
        Term test = vocabulary_restate(pool->vocabulary, preference.tests.items[i]);
        const Atom *atom = test->has_binder || !word_is_small(test) ? NULL : pool_find(pool, test);
        if (atom)
            bits_set(tested, (size_t)(atom - pool->atoms.items));
    }
    return tested;
}

/* The cheapest clause for the one counterexample is found soon, and bounds the search for one that
 * does for the others too. */
Candidate generalise(Generaliser *generaliser, Cti *cti, Preference preference, int budget)
{
    cti_bring_up_to_date(cti, generaliser);
    const int *costs = costs_of(generaliser->pool, cti, preference);
    CtiList others = preference.others;
    ClauseSearch search = {generaliser,
                           cti,
                           .costs = costs,
                           .tests = tested_atoms(generaliser->pool, preference),
                           .has_cases = preference.cases.count > 0,
                           .budget = budget,
                           .fuel = FUEL_FOR_A_CLAUSE};
    Choice best = search_up_to(search, budget);
    generaliser->clauses++;
    if (!preference.is_sure && best.price > budget)
        return (Candidate){0};
    for (size_t i = 0; best.clause.formula && i < others.count; i++) {
        if (!cube_table_has_part(cti_cubes(generaliser, others.items[i], best.view), best.part.row,
                                 best.part.atoms, best.part.count)) {
            best.clause.missed |= 1U << i;
            best.price += STEP;
        }
    }
    if (!best.clause.missed)
        return best.clause;
    search.others = others;
    search.fuel = FUEL_FOR_A_BETTER_ONE;
    search.best = best;
    return search_up_to(search, (int)best.price - 1).clause;
}
