#include "infer/learn/cubes.h"

const ViewKind views[VIEW_COUNT] = {
    {0, 0, false},
    {HAS_V, 0, false},
    {HAS_J, 0, false},
    {HAS_V | HAS_W, 1, false},
    {HAS_J | HAS_K, 0, true},
    {HAS_J | HAS_K, 0, false},
    {HAS_V | HAS_J, 1, false},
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

bool view_take_state(Generaliser *generaliser, size_t view, Structure *state)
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

void cti_bring_up_to_date(Cti *cti, const Generaliser *generaliser)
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

const CubeTable *cti_cubes(Generaliser *generaliser, Cti *cti, size_t view)
{
    cti_bring_up_to_date(cti, generaliser);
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
            cti_cubes(generaliser, cti, view);
    cti_bring_up_to_date(cti, generaliser);
    return cti;
}

bool cti_is_of_use(const Cti *cti, const Generaliser *generaliser)
{
    return cti->state.structure || cti->generaliser == generaliser;
}

void view_take_states(Generaliser *generaliser, size_t view)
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
            view_take_state(generaliser, view, states.items[i]);
}
