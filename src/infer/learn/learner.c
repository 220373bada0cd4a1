#include "infer/learn/learner.h"

#include "infer/learn/separate.h"
#include "infer/learn/wording.h"
#include "infer/predicates/affine.h"

enum {
    FIRST_WITNESSES = 32,
    MOST_WITNESSES = 3000,
    FUEL_FOR_A_CLAUSE = 400000,
    FUEL_FOR_A_BETTER_ONE = 30000
};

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
    Table has;    /* the witnesses that are in it: the first few, and those that refuted a clause */
    bool is_used; /* some predicate has all of the view's variables */
} Heap;

struct Learner {
    const Lexicon *lexicon;
    const Variables *variables;
    StructureList witnesses;
    Table refused;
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

void learner_add_witness(Learner *learner, Structure *state, bool has_refuted)
{
    if (has_refuted || learner->witnesses.count < MOST_WITNESSES) {
        PUSH(learner->lexicon->work->arena, &learner->witnesses, state);
    }
}

StructureList learner_witnesses(const Learner *learner)
{
    return learner->witnesses;
}

size_t learner_predicates(const Learner *learner)
{
    return learner->pool->atoms.count;
}

TermList learner_interest(const Learner *learner)
{
    return learner->interest;
}

/* A witness in which the formula is false, or NULL. It moves up, for it is likely to serve again.
 */
static Structure *refuter(Learner *learner, Term formula)
{
    Structure **witnesses = learner->witnesses.items;
    for (size_t i = 0; i < learner->witnesses.count; i++) {
        Structure *witness = witnesses[i];
        Value truth = 1;
        if (structure_value(witness, formula, (Bindings){0}, &truth) && !truth) {
            witnesses[i] = witnesses[i / 2];
            witnesses[i / 2] = witness;
            return witness;
        }
    }
    return NULL;
}

bool learner_bears_out(Learner *learner, Term formula)
{
    return !refuter(learner, formula);
}

/* Whether, in some witness, a variable points into a cycle. */
static bool has_cycles(Learner *learner)
{
    const Lexicon *lexicon = learner->lexicon;
    Logic *logic = lexicon->work->logic;
    for (size_t i = 0; i < lexicon->relations.count; i++) {
        Term fields = lexicon->relations.items[i].term;
        for (size_t j = 0; fields->count == 1 && j < lexicon->objects.count; j++) {
            Term ends = term_reach(logic, lexicon->objects.items[j].term, term_null(logic),
                                   fields->operands, 1);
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
        if (words.items[i].cost == 0 || words.items[i].term->kind == TERM_CARDINALITY) {
            PUSH(learner->arena, &learner->interest, words.items[i].term);
        }
    }
}

/* Sizes, and paths with a stop, mean nothing in a model that was not told of them. */
static bool has_axioms_of_its_own(Term atom)
{
    if (atom->kind == TERM_REACH) {
        return atom->operands[2]->kind == TERM_UPDATE && atom->loose_count == 2;
    }
    for (size_t i = 0; i < atom->count && atom->loose_count == 0; i++) {
        if (atom->operands[i]->kind == TERM_CARDINALITY) {
            return true;
        }
    }
    return false;
}

void learner_widen(Learner *learner, int dearest)
{
    learner_free(learner);
    Arena *arena = arena_new();
    learner->arena = arena;
    Observations seen = {has_cycles(learner),
                         affine_equations(learner->lexicon->work->logic, arena,
                                          learner->lexicon->integers, learner->witnesses.items,
                                          learner->witnesses.count)};
    Pool *pool = pool_of(arena, learner->lexicon, learner->variables, dearest, seen);
    learner->pool = pool;
    learner->undecided = NEW_ARRAY(arena, Bits, bits_words(pool->atoms.count));
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        View view = views[i].view;
        learner->heaps[i] =
            (Heap){.cubes = cube_table_new(arena, pool->atoms.count), .is_used = view.arity == 0};
        for (size_t j = 0; j < pool->atoms.count; j++) {
            const Atom *atom = &pool->atoms.items[j];
            learner->heaps[i].is_used |=
                atom->sort == view.sort && atom->uses == (view.arity == 1 ? USES_FIRST : USES_BOTH);
        }
    }
    learner->interest = (TermList){0};
    note_interest(learner, learner->lexicon->objects);
    note_interest(learner, learner->lexicon->integers);
    for (size_t i = 0; i < pool->atoms.count; i++) {
        if (has_axioms_of_its_own(pool->atoms.items[i].formula)) {
            PUSH(arena, &learner->interest, pool->atoms.items[i].formula);
        }
    }
    WordList relations = learner->lexicon->relations;
    Symbol *const *pair = learner->variables->of_sort[SORT_OBJECT];
    for (size_t i = 0; i < relations.count; i++) {
        Term fields = relations.items[i].term;
        PUSH(arena, &learner->interest,
             term_reach(learner->lexicon->work->logic, pair[0]->term, pair[1]->term,
                        fields->operands, fields->count));
    }
}

static void add_state(Learner *learner, size_t view, State state)
{
    Arena *scratch = arena_new();
    RowList rows = sample_rows(scratch, learner->pool, views[view].view, state, learner->undecided);
    for (size_t i = 0; i < rows.count; i++) {
        cube_table_add(&learner->heaps[view].cubes, rows.items[i]);
    }
    arena_free(scratch);
}

/* False if it is there already. */
static bool take_witness(Learner *learner, size_t view, Structure *witness)
{
    Heap *heap = &learner->heaps[view];
    if (table_get(&heap->has, witness)) {
        return false;
    }
    table_put(learner->arena, &heap->has, witness, witness);
    add_state(learner, view, (State){.structure = witness});
    return true;
}

void learner_concede(Learner *learner, State state)
{
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        if (learner->heaps[view].is_used) {
            add_state(learner, view, state);
        }
    }
}

void learner_refuse(Learner *learner, Term clause)
{
    table_put(learner->lexicon->work->arena, &learner->refused, clause, clause);
}

void learner_pardon(Learner *learner)
{
    learner->refused = (Table){0};
}

struct Suspect {
    CubeTable cubes[VIEW_COUNT];
    Bits *reads_null; /* the atoms that do, and so say little about this state */
};

Suspect *learner_suspect(Learner *learner, State state)
{
    Arena *scratch = arena_new();
    Suspect *suspect = NEW(learner->arena, Suspect);
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        if (learner->heaps[view].is_used) {
            suspect->cubes[view] = cube_table_new(learner->arena, learner->pool->atoms.count);
            RowList rows =
                sample_rows(scratch, learner->pool, views[view].view, state, learner->undecided);
            for (size_t i = 0; i < rows.count; i++) {
                cube_table_add(&suspect->cubes[view], rows.items[i]);
            }
        }
    }
    suspect->reads_null = NEW_ARRAY(learner->arena, Bits, bits_words(learner->pool->atoms.count));
    for (size_t i = 0; i < learner->pool->atoms.count; i++) {
        TermList read = learner->pool->atoms.items[i].read;
        for (size_t j = 0; j < read.count; j++) {
            Value object = 1;
            if (state_value(learner->lexicon->work->logic, state, read.items[j], (Bindings){0},
                            &object) &&
                object == 0) {
                bits_set(suspect->reads_null, i);
            }
        }
    }
    arena_free(scratch);
    return suspect;
}

static const Setting *setting_of(Learner *learner, Arena *arena, size_t view, SuspectList suspects,
                                 const int *costs)
{
    Heap *heap = &learner->heaps[view];
    const Pool *pool = learner->pool;
    for (size_t i = 0; heap->has.count < FIRST_WITNESSES && i < learner->witnesses.count;
         i += 1 + learner->witnesses.count / FIRST_WITNESSES) {
        take_witness(learner, view, learner->witnesses.items[i]);
    }
    Setting *setting = NEW(arena, Setting);
    *setting = (Setting){.pool = pool, .heap = &heap->cubes, .costs = costs};
    size_t words = bits_words(pool->atoms.count);
    Bits *affordable = NEW_ARRAY(arena, Bits, (DEAREST_ATOM + 1) * words);
    for (size_t i = 0; i < pool->atoms.count; i++) {
        if (!view_has(views[view].view, &pool->atoms.items[i]) || bits_get(learner->undecided, i)) {
            continue;
        }
        if (costs[i] == 0) {
            setting->guards[setting->guard_count++] = i;
        }
        for (size_t cost = (size_t)costs[i]; cost > 0 && cost <= DEAREST_ATOM; cost++) {
            bits_set(affordable + cost * words, i);
        }
    }
    for (size_t cost = 0; cost <= DEAREST_ATOM; cost++) {
        setting->affordable[cost] = affordable + cost * words;
    }
    for (size_t i = suspects.count - 1; i > 0 && setting->suspect_count < MOST_SUSPECTS; i--) {
        setting->suspects[setting->suspect_count++] = &suspects.items[i - 1]->cubes[view];
    }
    return setting;
}

typedef VECTOR(Separator *) SeparatorList;

static SeparatorList start_searches(Learner *learner, Arena *arena, size_t view,
                                    SuspectList suspects, const int *costs)
{
    const Setting *setting = setting_of(learner, arena, view, suspects, costs);
    RowList rows = suspects.items[suspects.count - 1]->cubes[view].rows;
    SeparatorList separators = {0};
    for (size_t i = 0; i < rows.count; i++) {
        Separator *separator = separator_new(arena, setting, rows.items[i]);
        if (separator) {
            PUSH(arena, &separators, separator);
        }
    }
    return separators;
}

typedef struct {
    Lesson lesson;
    double price;
    size_t view;
    Part part;
} Choice;

/* Among equally cheap clauses, the one that says most. */
static const double weight_of_rarity = 0.01;

static double price_of(size_t view, const Part *part)
{
    return part->cost + views[view].cost + STEP * __builtin_popcount(part->missed) +
           weight_of_rarity * part->rarity;
}

static bool has_both_variables(const Pool *pool, const Part *part)
{
    unsigned uses = 0;
    for (size_t i = 0; i < part->count; i++) {
        uses |= pool->atoms.items[part->atoms[i]].uses;
    }
    return uses == USES_BOTH;
}

/* Improves on `best` with the cheapest part that all witnesses bear out. False if a witness that
 * was not among the cubes has shown a better one to be wrong, so that the search should go on. */
static bool choose(Learner *learner, Arena *arena, size_t view, PartList parts, Choice *best)
{
    bool is_settled = true;
    while (parts.count > 0) {
        size_t cheapest = 0;
        for (size_t i = 1; i < parts.count; i++) {
            cheapest = price_of(view, &parts.items[i]) < price_of(view, &parts.items[cheapest])
                           ? i
                           : cheapest;
        }
        Part part = parts.items[cheapest];
        parts.items[cheapest] = parts.items[--parts.count];
        if (best->lesson.formula && price_of(view, &part) >= best->price) {
            break;
        }
        Term clause =
            cube_table_has_part(&learner->heaps[view].cubes, part.row, part.atoms, part.count)
                ? NULL
                : clause_of_part(arena, learner->pool, &part);
        if (!clause || table_get(&learner->refused, clause) ||
            (views[view].view.arity == 2 && !has_both_variables(learner->pool, &part))) {
            continue;
        }
        Structure *witness = refuter(learner, clause);
        if (!witness) {
            *best = (Choice){{clause, part.cost + views[view].cost, part.missed},
                             price_of(view, &part),
                             view,
                             part};
            return true;
        }
        /* The cubes lack what it takes to see it: an index far from the arrays, say. */
        learner_refuse(learner, clause);
        is_settled &= !take_witness(learner, view, witness);
    }
    return is_settled;
}

typedef struct {
    Arena *arena;
    SuspectList suspects;
    const int *costs;
    int budget;
    size_t fuel;
    SeparatorList separators[VIEW_COUNT];
    bool is_started[VIEW_COUNT];
    Choice best;
} Search;

static void search_view(Learner *learner, Search *search, size_t view, int total)
{
    /* A clause about two elements that is worth having has two atoms at least. */
    int extra = views[view].cost;
    bool is_binary = views[view].view.arity == 2;
    if (!learner->heaps[view].is_used ||
        (is_binary && (search->best.lesson.formula || total < extra + 2 * CHEAPEST_ATOM))) {
        return;
    }
    if (!search->is_started[view]) {
        search->separators[view] =
            start_searches(learner, search->arena, view, search->suspects, search->costs);
        search->is_started[view] = true;
    }
    PartList parts = {0};
    do {
        parts.count = 0;
        for (size_t i = 0; i < search->separators[view].count; i++) {
            separator_search(search->separators[view].items[i], search->budget - extra,
                             total - extra, &search->fuel, &parts);
        }
    } while (!choose(learner, search->arena, view, parts, &search->best));
}

static Choice search_up_to(Learner *learner, SuspectList suspects, const int *costs, int budget,
                           int last_total, size_t fuel)
{
    Search search = {
        .arena = arena_new(), .suspects = suspects, .costs = costs, .budget = budget, .fuel = fuel};
    for (int total = PLAIN_ATOM;
         total <= last_total && !search.best.lesson.formula && search.fuel > 0; total++) {
        for (size_t view = 0; view < VIEW_COUNT; view++) {
            search_view(learner, &search, view, total);
        }
        total += total >= 3 * PLAIN_ATOM && total + 1 < last_total;
    }
    arena_free(search.arena);
    return search.best;
}

/* The cheapest clause for the last suspect alone is found soon, and bounds the search for one that
 * does for the others too. */
Lesson learner_separate(Learner *learner, SuspectList suspects, SymbolList relevant, int budget)
{
    int *costs = NEW_ARRAY(learner->arena, int, learner->pool->atoms.count);
    for (size_t i = 0; i < learner->pool->atoms.count; i++) {
        const Atom *atom = &learner->pool->atoms.items[i];
        bool reads_null = bits_get(suspects.items[suspects.count - 1]->reads_null, i);
        costs[i] = atom->cost + surcharge(atom->symbols, relevant) + (reads_null ? 2 * STEP : 0);
    }
    SuspectList last = {&suspects.items[suspects.count - 1], 1, 1};
    Choice alone = search_up_to(learner, last, costs, budget, budget, FUEL_FOR_A_CLAUSE);
    if (!alone.lesson.formula) {
        return alone.lesson;
    }
    for (size_t i = 0; i + 1 < suspects.count && i < MOST_SUSPECTS; i++) {
        const CubeTable *cubes = &suspects.items[suspects.count - 2 - i]->cubes[alone.view];
        alone.lesson.missed |= (unsigned)!cube_table_has_part(cubes, alone.part.row,
                                                              alone.part.atoms, alone.part.count)
                               << i;
    }
    int total = alone.lesson.cost + STEP * __builtin_popcount(alone.lesson.missed);
    Choice shared = alone.lesson.missed ? search_up_to(learner, suspects, costs, budget, total - 1,
                                                       FUEL_FOR_A_BETTER_ONE)
                                        : alone;
    return shared.lesson.formula ? shared.lesson : alone.lesson;
}
