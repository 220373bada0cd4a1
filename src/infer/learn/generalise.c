#include "infer/learn/generalise.h"

#include "infer/learn/separate.h"
#include "infer/learn/wording.h"
#include "infer/predicates/words.h"

/* What a clause may quantify, and what that costs. */
static const struct {
    VariableSet variables;
    int cost;
    bool is_matrix; /* `j < k` is no guard */
} views[] = {
    {0, 0, false},
    {HAS_V, 0, false},
    {HAS_J, 0, false},
    {HAS_V | HAS_W, 1, false},
    {HAS_J | HAS_K, 0, true},
    {HAS_J | HAS_K, 0, false},
    {HAS_V | HAS_J, 1, false},
};

enum { VIEW_COUNT = COUNT_OF(views) };

/* Cubes are worked out only once a search needs them. */
typedef struct {
    CubeTable cubes;
    Table has;    /* the states that are in it: the first few, and those that refuted a clause */
    bool is_used; /* some predicate has all of the view's variables */
} View;

struct Generaliser {
    Unknown *unknown;
    const Pool *pool;
    Table refused;
    Bits *undecided;
    View views[VIEW_COUNT];
    TermList interest;
    size_t clauses; /* that it was asked for */
};

struct Cti {
    State state;
    const Generaliser *generaliser; /* over whose pool the rest is */
    CubeTable *cubes[VIEW_COUNT];
    Bits *is_undefined; /* the atoms that read through null or past an array, and so say little
                           about this state */
};

static void note_interest(Generaliser *generaliser, WordList words)
{
    for (size_t i = 0; i < words.count; i++)
        if (words.items[i].cost == 0 || words.items[i].term->kind == TERM_CARDINALITY)
            PUSH(generaliser->pool->arena, &generaliser->interest, words.items[i].term);
}

/* Sizes, and paths with a stop, mean nothing in a model that was not told of them. */
static bool has_axioms_of_its_own(Term atom)
{
    if (atom->kind == TERM_REACH)
        return atom->operands[2]->kind == TERM_UPDATE && atom->loose_count == 2;
    for (size_t i = 0; i < atom->count && atom->loose_count == 0; i++)
        if (atom->operands[i]->kind == TERM_CARDINALITY)
            return true;
    return false;
}

static void find_interest(Generaliser *generaliser)
{
    const Pool *pool = generaliser->pool;
    const Vocabulary *vocabulary = pool->vocabulary;
    note_interest(generaliser, vocabulary->objects);
    note_interest(generaliser, vocabulary->integers);
    for (size_t i = 0; i < pool->atoms.count; i++)
        if (has_axioms_of_its_own(pool->atoms.items[i].formula))
            PUSH(pool->arena, &generaliser->interest, pool->atoms.items[i].formula);
    Symbol *const *pair = pool->variables->of_sort[SORT_OBJECT];
    for (size_t i = 0; i < vocabulary->relations.count; i++) {
        Term fields = vocabulary->relations.items[i].term;
        PUSH(pool->arena, &generaliser->interest,
             term_reach(vocabulary->work->logic, pair[0]->term, pair[1]->term, fields->operands,
                        fields->count));
    }
}

Generaliser *generaliser_new(Unknown *unknown)
{
    const Pool *pool = unknown->pool;
    Generaliser *generaliser = NEW(pool->vocabulary->work->arena, Generaliser);
    *generaliser = (Generaliser){
        unknown, pool, .undecided = NEW_ARRAY(pool->arena, Bits, bits_words(pool->atoms.count))};
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        View *view = &generaliser->views[i];
        *view = (View){cube_table_new(pool->arena, pool->atoms.count), .is_used = i == 0};
        for (size_t j = 0; j < pool->atoms.count; j++)
            view->is_used |= pool->atoms.items[j].variables == views[i].variables;
        view->is_used &= !views[i].is_matrix || pool->vocabulary->cells.count > 0;
    }
    find_interest(generaliser);
    return generaliser;
}

TermList generaliser_interest(const Generaliser *generaliser)
{
    return generaliser->interest;
}

void generaliser_refuse(Generaliser *generaliser, Term clause)
{
    table_put(generaliser->pool->arena, &generaliser->refused, clause, clause);
}

static void add_cubes(Generaliser *generaliser, size_t view, State state, CubeTable *cubes)
{
    Arena *scratch = arena_new();
    RowList rows = sample_rows(scratch, generaliser->pool, views[view].variables, state,
                               generaliser->undecided);
    cube_table_add_state(cubes, rows);
    arena_free(scratch);
}

/* False if it is there already. */
static bool take_state(Generaliser *generaliser, size_t view, Structure *state)
{
    View *taken = &generaliser->views[view];
    if (table_get(&taken->has, state))
        return false;
    table_put(generaliser->pool->arena, &taken->has, state, state);
    add_cubes(generaliser, view, (State){.structure = state}, &taken->cubes);
    return true;
}

void generaliser_admit(Generaliser *generaliser, State state)
{
    for (size_t view = 0; view < VIEW_COUNT; view++)
        if (generaliser->views[view].is_used)
            add_cubes(generaliser, view, state, &generaliser->views[view].cubes);
}

static void bring_up_to_date(Cti *cti, const Generaliser *generaliser)
{
    if (cti->generaliser == generaliser)
        return;
    const Pool *pool = generaliser->pool;
    *cti = (Cti){cti->state, generaliser,
                 .is_undefined = NEW_ARRAY(pool->arena, Bits, bits_words(pool->atoms.count))};
    for (size_t i = 0; i < pool->atoms.count; i++) {
        TermList conditions = pool->atoms.items[i].conditions;
        for (size_t j = 0; j < conditions.count; j++) {
            Value truth = 1;
            if (state_value(pool->vocabulary->work->logic, cti->state, conditions.items[j],
                            (Bindings){0}, &truth) &&
                !truth)
                bits_set(cti->is_undefined, i);
        }
    }
}

static const CubeTable *cubes_of(Generaliser *generaliser, Cti *cti, size_t view)
{
    bring_up_to_date(cti, generaliser);
    if (!cti->cubes[view]) {
        const Pool *pool = generaliser->pool;
        cti->cubes[view] = NEW(pool->arena, CubeTable);
        *cti->cubes[view] = cube_table_new(pool->arena, pool->atoms.count);
        add_cubes(generaliser, view, cti->state, cti->cubes[view]);
    }
    return cti->cubes[view];
}

Cti *cti_new(Generaliser *generaliser, State state)
{
    Cti *cti = NEW(generaliser->pool->vocabulary->work->arena, Cti);
    cti->state = state;
    for (size_t view = 0; state.model && view < VIEW_COUNT; view++)
        if (generaliser->views[view].is_used)
            cubes_of(generaliser, cti, view);
    bring_up_to_date(cti, generaliser);
    return cti;
}

bool cti_is_of_use(const Cti *cti, const Generaliser *generaliser)
{
    return cti->state.structure || cti->generaliser == generaliser;
}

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

/* The longer the search for an invariant goes on, the more evidence a clause is judged by. */
static void take_states(Generaliser *generaliser, size_t view)
{
    StructureList states = generaliser->unknown->examples.reachable;
    size_t wanted = FIRST_STATES + STATES_FOR_A_LESSON * generaliser->clauses;
    wanted = wanted < MOST_CUBED_STATES ? wanted : MOST_CUBED_STATES;
    /* Neighbours come from one run, so the states are taken in strides. */
    const View *taken = &generaliser->views[view];
    size_t stride = 1 + states.count / FIRST_STATES;
    for (size_t first = 0; first < stride; first++)
        for (size_t i = first;
             i < states.count && taken->has.count < wanted && taken->cubes.rows.count < MOST_CUBES;
             i += stride)
            take_state(generaliser, view, states.items[i]);
}

static const Setting *setting_of(const ClauseSearch *search, size_t view)
{
    Generaliser *generaliser = search->generaliser;
    const Pool *pool = generaliser->pool;
    int *costs = arena_copy(search->arena, search->costs, pool->atoms.count * sizeof *costs);
    for (size_t i = 0; views[view].is_matrix && i < pool->atoms.count; i++)
        if (costs[i] == 0 && pool->atoms.items[i].variables == (HAS_J | HAS_K))
            costs[i] = CHEAPEST_ATOM;
    take_states(generaliser, view);
    Setting *setting = NEW(search->arena, Setting);
    *setting = (Setting){.pool = pool,
                         .has_cases = search->has_cases,
                         .tests = search->tests,
                         .variables = views[view].variables,
                         .heap = &generaliser->views[view].cubes,
                         .costs = costs};
    for (size_t i = 0; i < search->others.count; i++)
        setting->ctis[setting->cti_count++] = cubes_of(generaliser, search->others.items[i], view);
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
    RowList rows = cubes_of(search->generaliser, search->cti, view)->rows;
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
        if (sample_has_part(generaliser->pool, views[view].variables,
                            (State){.structure = states.items[i]}, part->row, part->atoms,
                            part->count))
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
        is_settled &= !take_state(generaliser, view, state);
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
    bring_up_to_date(cti, generaliser);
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
        if (!cube_table_has_part(cubes_of(generaliser, others.items[i], best.view), best.part.row,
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
