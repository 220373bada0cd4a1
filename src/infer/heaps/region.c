#include "infer/heaps/region.h"

#include "infer/heaps/implicates.h"
#include "infer/heaps/meaning.h"
#include "infer/heaps/samples.h"

/* The guess that no object of a region is in a cube. */
typedef struct {
    Region *region;
    Cube cube;
} Guess;

typedef struct {
    Analysis *analysis;
    Arena *scratch;
    TermList predicates;
    TermList of_some; /* the predicates, said of the arbitrary object */
    RegionList regions;
    bool is_blind; /* with neither reachable states nor models, `inhabited` shows too little to go
                      by */
    BooleanHeap *guessed_from; /* for each region, the `inhabited` that its `outside` belongs to */
    CubeList *outside;
    size_t rounds;
    VECTOR(Guess) guesses;
    TermList goals; /* one for each guess */
} Narrowed;

/* A cube that holds all that is left of an unproved one cannot be proved empty either. */
static CubeList unproved_hulls(const Narrowed *narrowed, const Region *region)
{
    CubeList hulls = {0};
    for (size_t i = 0; i < region->unproved.count; i++) {
        BooleanHeap left = heap_meet(region->possible, heap_of_cube(region->unproved.items[i]));
        if (left != HEAP_EMPTY) {
            Cube hull = heap_hull(left, first_predicates(narrowed->predicates.count));
            PUSH(narrowed->scratch, &hulls, hull);
        }
    }
    return hulls;
}

static bool holds_any(Cube cube, CubeList hulls)
{
    for (size_t i = 0; i < hulls.count; i++)
        if (cube_within(hulls.items[i], cube))
            return true;
    return false;
}

/* All cubes with no more literals than there have been rounds. */
static CubeList blind_cubes(const Narrowed *narrowed)
{
    CubeList cubes = {0};
    PUSH(narrowed->scratch, &cubes, (Cube){0});
    size_t bound = narrowed->rounds;
    for (size_t next = 0; next < cubes.count && cube_size(cubes.items[next]) < bound; next++) {
        Cube cube = cubes.items[next];
        for (size_t i = 0; i < narrowed->predicates.count; i++) {
            if (predicate_bit(i) > cube.occurring) {
                PUSH(narrowed->scratch, &cubes, cube_with(cube, i, true));
                PUSH(narrowed->scratch, &cubes, cube_with(cube, i, false));
            }
        }
    }
    return cubes;
}

static CubeList uninhabited_cubes(Narrowed *narrowed, size_t position)
{
    const Region *region = narrowed->regions.items[position];
    if (region->inhabited == HEAP_EMPTY || narrowed->is_blind)
        return blind_cubes(narrowed);
    if (narrowed->guessed_from[position] != region->inhabited) {
        narrowed->guessed_from[position] = region->inhabited;
        narrowed->outside[position] =
            prime_implicates(narrowed->scratch, region->inhabited, narrowed->predicates.count,
                             narrowed->analysis->cube_bound);
    }
    return narrowed->outside[position];
}

/* Guesses enough cubes to exclude all that short ones can. */
static void guess_for(Narrowed *narrowed, size_t position)
{
    Analysis *analysis = narrowed->analysis;
    Region *region = narrowed->regions.items[position];
    BooleanHeap open = heap_minus(region->possible, region->inhabited);
    if (open == HEAP_EMPTY)
        return;
    CubeList cubes = uninhabited_cubes(narrowed, position);
    CubeList hulls = unproved_hulls(narrowed, region);
    Term elsewhere =
        term_not(analysis->logic, said_of(analysis, region->condition, analysis->some));
    for (size_t i = 0; i < cubes.count && open != HEAP_EMPTY; i++) {
        Cube cube = cubes.items[i];
        if (!holds_any(cube, hulls) && heap_meets(open, cube) &&
            !heap_meets(region->inhabited, cube)) {
            /* A blind guess is too likely to be wrong to stand in for others. */
            open = narrowed->is_blind ? open : heap_minus(open, heap_of_cube(cube));
            Term clause = clause_meaning(analysis, narrowed->of_some, cube);
            PUSH(narrowed->scratch, &narrowed->guesses, (Guess){region, cube});
            PUSH(narrowed->scratch, &narrowed->goals, term_or(analysis->logic, clause, elsewhere));
        }
    }
}

static bool make_guesses(Narrowed *narrowed)
{
    narrowed->guesses.count = 0;
    narrowed->goals.count = 0;
    for (size_t position = 0; position < narrowed->regions.count; position++)
        guess_for(narrowed, position);
    return narrowed->guesses.count > 0;
}

static void record_answers(Narrowed *narrowed, const bool *is_proved)
{
    for (size_t i = 0; i < narrowed->guesses.count; i++) {
        Guess guess = narrowed->guesses.items[i];
        if (!is_proved || is_proved[i])
            guess.region->possible = heap_minus(guess.region->possible, heap_of_cube(guess.cube));
        else
            PUSH(narrowed->analysis->arena, &guess.region->unproved, guess.cube);
    }
}

/* Whether the model has refuted a guess. */
static bool learn_from(Narrowed *narrowed, Model *model)
{
    Analysis *analysis = narrowed->analysis;
    ValueList objects = model_domain(model, TYPE_OBJECT);
    for (size_t i = 0; i < objects.count; i++) {
        Value object = objects.items[i];
        BooleanHeap cube = heap_of_cube(model_cube(analysis, model, narrowed->predicates, object));
        for (size_t position = 0; position < narrowed->regions.count; position++) {
            Region *region = narrowed->regions.items[position];
            if (heap_within(cube, region->possible) &&
                model_satisfies(analysis, model, region->condition, object))
                region->inhabited = heap_join(region->inhabited, cube);
        }
    }
    for (size_t i = 0; i < narrowed->guesses.count; i++) {
        Guess guess = narrowed->guesses.items[i];
        if (heap_meets(guess.region->inhabited, guess.cube))
            return true;
    }
    return false;
}

static TermList terms_of_interest(const Narrowed *narrowed)
{
    TermList interest = terms_joined(narrowed->scratch, narrowed->of_some, (TermList){0});
    for (size_t i = 0; i < narrowed->regions.count; i++) {
        Analysis *analysis = narrowed->analysis;
        Term condition = narrowed->regions.items[i]->condition;
        term_list_add(narrowed->scratch, &interest, said_of(analysis, condition, analysis->some));
    }
    return interest;
}

static void narrow(Narrowed *narrowed, Premises premises)
{
    Analysis *analysis = narrowed->analysis;
    TermList interest = terms_of_interest(narrowed);
    while (narrowed->rounds < HALVING_ROUNDS && !analysis_must_stop(analysis)) {
        if (!make_guesses(narrowed)) {
            narrowed->rounds++;
            continue;
        }
        if (analysis->has_models) {
            Term all = term_all(analysis->logic, narrowed->goals);
            Reply reply = entails_or_model(analysis, premises, all, interest);
            if (reply.is_valid) {
                record_answers(narrowed, NULL);
                return;
            }
            if (reply.model && learn_from(narrowed, reply.model))
                continue;
        }
        record_answers(narrowed, entailed_goals(analysis, premises, narrowed->goals));
        narrowed->rounds++;
    }
}

void narrow_regions(Analysis *analysis, Premises premises, TermList predicates, RegionList regions)
{
    Arena *scratch = arena_new();
    Narrowed narrowed = {.analysis = analysis,
                         .scratch = scratch,
                         .predicates = predicates,
                         .of_some = all_said_of(analysis, predicates, analysis->some),
                         .regions = regions,
                         .is_blind = !analysis->has_models && !analysis->has_states,
                         .guessed_from = NEW_ARRAY(scratch, BooleanHeap, regions.count),
                         .outside = NEW_ARRAY(scratch, CubeList, regions.count)};
    narrow(&narrowed, premises);
    arena_free(scratch);
}

void narrow_region(Analysis *analysis, Premises premises, TermList predicates, Region *region)
{
    narrow_regions(analysis, premises, predicates, (RegionList){&region, 1, 1});
}
