#include "shape/refine/learner.h"

#include "shape/refine/separate.h"
#include "shape/refine/wording.h"

#include <stdlib.h>

enum { LESSONS_AT_ONCE = 4, SEARCH_FUEL = 400000, MOST_CUBES = 60000 };

static const struct {
    View view;
    int cost; /* of quantifying at all */
} views[] = {
    {{SORT_OBJECT, 0}, 0}, {{SORT_OBJECT, 1}, 0}, {{SORT_INDEX, 1}, 0},
    {{SORT_OBJECT, 2}, 1}, {{SORT_INDEX, 2}, 0},
};

enum { VIEW_COUNT = COUNT_OF(views) };

/* Cubes are worked out only once a search needs them. */
typedef struct {
    CubeTable cubes;
    size_t witnesses; /* how many are in it */
    bool is_used;     /* some predicate has all of the view's variables */
} Heap;

struct Learner {
    const Lexicon *lexicon;
    const Variables *variables;
    VECTOR(Structure *) witnesses;
    Arena *arena; /* of what follows */
    Pool *pool;
    Bits *undecided;
    Heap heaps[VIEW_COUNT];
    TermList interest;
};

Learner *learner_new(const Lexicon *lexicon, const Variables *variables)
{
    Learner *learner = NEW(lexicon->work->arena, Learner);
    learner->lexicon = lexicon;
    learner->variables = variables;
    return learner;
}

void learner_free(Learner *learner)
{
    if (learner->arena) {
        arena_free(learner->arena);
    }
}

void learner_add_witness(Learner *learner, Structure *state)
{
    PUSH(learner->lexicon->work->arena, &learner->witnesses, state);
}

size_t learner_witnesses(const Learner *learner)
{
    return learner->witnesses.count;
}

size_t learner_predicates(const Learner *learner)
{
    return learner->pool->atoms.count;
}

TermList learner_interest(const Learner *learner)
{
    return learner->interest;
}

bool learner_bears_out(const Learner *learner, Term formula)
{
    for (size_t i = 0; i < learner->witnesses.count; i++) {
        Value truth = 1;
        if (structure_value(learner->witnesses.items[i], formula, (Bindings){0}, &truth) && !truth) {
            return false;
        }
    }
    return true;
}

/* Whether, in a good part of the witnesses, a variable points into a cycle. */
static bool has_cycles(const Learner *learner)
{
    const Lexicon *lexicon = learner->lexicon;
    Logic *logic = lexicon->work->logic;
    for (size_t i = 0; i < lexicon->relations.count; i++) {
        Term fields = lexicon->relations.items[i].term;
        for (size_t j = 0; fields->count == 1 && j < lexicon->objects.count; j++) {
            Term ends = term_reach(logic, lexicon->objects.items[j].term, term_null(logic), fields->operands, 1);
            if (!learner_bears_out(learner, ends)) {
                return true;
            }
        }
    }
    return false;
}

static void note_interest(Learner *learner, WordList words)
{
    for (size_t i = 0; i < words.count; i++) {
        if (words.items[i].cost == 0) {
            PUSH(learner->arena, &learner->interest, words.items[i].term);
        }
    }
}

void learner_widen(Learner *learner, int dearest)
{
    learner_free(learner);
    Arena *arena = arena_new();
    learner->arena = arena;
    Pool *pool = pool_of(arena, learner->lexicon, learner->variables, dearest, has_cycles(learner));
    learner->pool = pool;
    learner->undecided = NEW_ARRAY(arena, Bits, bits_words(pool->atoms.count));
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        View view = views[i].view;
        learner->heaps[i] = (Heap){.cubes = cube_table_new(arena, pool->atoms.count), .is_used = view.arity == 0};
        for (size_t j = 0; j < pool->atoms.count; j++) {
            const Atom *atom = &pool->atoms.items[j];
            learner->heaps[i].is_used |= atom->sort == view.sort && atom->uses == (view.arity == 1 ? USES_FIRST : USES_BOTH);
        }
    }
    learner->interest = (TermList){0};
    note_interest(learner, learner->lexicon->objects);
    note_interest(learner, learner->lexicon->integers);
    WordList relations = learner->lexicon->relations;
    Symbol *const *pair = learner->variables->of_sort[SORT_OBJECT];
    for (size_t i = 0; i < relations.count; i++) {
        Term fields = relations.items[i].term;
        PUSH(arena, &learner->interest, term_reach(learner->lexicon->work->logic, pair[0]->term, pair[1]->term, fields->operands, fields->count));
    }
}

static void add_state(Learner *learner, size_t view, State state)
{
    Arena *scratch = arena_new();
    RowList rows = sample_rows(scratch, learner->pool, views[view].view, state, true, learner->undecided);
    for (size_t i = 0; i < rows.count; i++) {
        cube_table_add(&learner->heaps[view].cubes, rows.items[i]);
    }
    arena_free(scratch);
}

void learner_concede(Learner *learner, State state)
{
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        if (learner->heaps[view].is_used) {
            add_state(learner, view, state);
        }
    }
}

typedef VECTOR(Separator *) SeparatorList;

static SeparatorList start_searches(Learner *learner, Arena *arena, size_t view, Model *model)
{
    Heap *heap = &learner->heaps[view];
    const Pool *pool = learner->pool;
    while (heap->witnesses < learner->witnesses.count && heap->cubes.rows.count < MOST_CUBES) {
        add_state(learner, view, (State){.structure = learner->witnesses.items[heap->witnesses++]});
    }
    Bits *usable = NEW_ARRAY(arena, Bits, bits_words(pool->atoms.count));
    for (size_t i = 0; i < pool->atoms.count; i++) {
        if (view_has(views[view].view, &pool->atoms.items[i]) && !bits_get(learner->undecided, i)) {
            bits_set(usable, i);
        }
    }
    RowList rows = sample_rows(arena, pool, views[view].view, (State){.model = model}, false, learner->undecided);
    SeparatorList separators = {0};
    for (size_t i = 0; i < rows.count; i++) {
        Separator *separator = separator_new(arena, pool, &heap->cubes, usable, rows.items[i]);
        if (separator) {
            PUSH(arena, &separators, separator);
        }
    }
    return separators;
}

typedef struct {
    Lesson lesson;
    double support; /* as a share of the view's cubes */
    size_t order;
} Candidate;

typedef VECTOR(Candidate) CandidateList;

static int compare_candidates(const void *left, const void *right)
{
    const Candidate *first = left;
    const Candidate *second = right;
    if (first->lesson.cost != second->lesson.cost) {
        return first->lesson.cost - second->lesson.cost;
    }
    if (first->support != second->support) {
        return first->support > second->support ? -1 : 1;
    }
    return first->order < second->order ? -1 : 1;
}

static void add_candidates(const Learner *learner, Arena *arena, size_t view, PartList parts, const Table *refused, CandidateList *candidates)
{
    for (size_t i = 0; i < parts.count; i++) {
        const Part *part = &parts.items[i];
        Term formula = clause_of_part(arena, learner->pool, part);
        bool is_new = !table_get(refused, formula);
        for (size_t j = 0; is_new && j < candidates->count; j++) {
            is_new = candidates->items[j].lesson.formula != formula;
        }
        if (is_new) {
            double cubes = (double)learner->heaps[view].cubes.rows.count + 1;
            Candidate candidate = {{formula, part->cost + views[view].cost}, part->support / cubes, candidates->count};
            PUSH(arena, candidates, candidate);
        }
    }
}

LessonList learner_separate(Learner *learner, Model *model, int budget, const Table *refused)
{
    Arena *arena = arena_new();
    SeparatorList searches[VIEW_COUNT] = {0};
    bool is_started[VIEW_COUNT] = {0};
    CandidateList candidates = {0};
    size_t fuel = SEARCH_FUEL;
    for (int spent = CHEAPEST_ATOM; spent <= budget && candidates.count == 0 && fuel > 0; spent++) {
        for (size_t view = 0; view < VIEW_COUNT; view++) {
            /* A clause about two elements that is worth having has two atoms at least. */
            int least = views[view].cost + CHEAPEST_ATOM * (views[view].view.arity == 2 ? 2 : 1);
            if (!learner->heaps[view].is_used || spent < least || (views[view].view.arity == 2 && candidates.count > 0)) {
                continue;
            }
            if (!is_started[view]) {
                searches[view] = start_searches(learner, arena, view, model);
                is_started[view] = true;
            }
            PartList parts = {0};
            for (size_t i = 0; i < searches[view].count; i++) {
                separator_search(searches[view].items[i], spent - views[view].cost, &fuel, &parts);
            }
            add_candidates(learner, arena, view, parts, refused, &candidates);
        }
    }
    LessonList lessons = {0};
    if (candidates.count > 0) {
        qsort(candidates.items, candidates.count, sizeof *candidates.items, compare_candidates);
    }
    for (size_t i = 0; i < candidates.count && i < LESSONS_AT_ONCE; i++) {
        PUSH(learner->lexicon->work->arena, &lessons, candidates.items[i].lesson);
    }
    arena_free(arena);
    return lessons;
}
