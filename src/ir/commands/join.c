#include "ir/commands/join.h"

enum { MOST_PATHS = 12 };

static size_t fact_count(const Fact *fact)
{
    return fact ? fact->count : 0;
}

static const Fact *last_shared(const Fact *left, const Fact *right)
{
    while (left != right) {
        if (fact_count(left) >= fact_count(right))
            left = left->earlier;
        else
            right = right->earlier;
    }
    return left;
}

static TermList facts_after(Arena *arena, const Path *path, const Fact *shared)
{
    TermList facts = path_facts(arena, path);
    size_t skipped = fact_count(shared);
    if (skipped == facts.count)
        return (TermList){0};
    return (TermList){facts.items + skipped, facts.count - skipped, facts.count - skipped};
}

/* True on the left path and false on the right one. Where no test tells them apart, both can be
 * taken from one state, and an input chooses. */
static Term selector(Work *work, TermList left, TermList right, Table *inputs)
{
    for (size_t i = 0; i < left.count; i++)
        if (term_listed(right, term_not(work->logic, left.items[i])))
            return left.items[i];
    Symbol *choice = symbol_new(work->logic, SYMBOL_CONSTANT, "choice", type_bool(work->logic));
    table_put(work->arena, inputs, choice, choice);
    return choice->term;
}

/* Adds the facts of one side. Those of both sides need no condition. */
static void add_side(Work *work, Path *joined, Term condition, TermList own, TermList other)
{
    TermList conditional = {0};
    for (size_t i = 0; i < own.count; i++) {
        if (term_listed(other, own.items[i]))
            path_assume(work, joined, own.items[i]);
        else if (own.items[i] != condition)
            PUSH(work->arena, &conditional, own.items[i]);
    }
    path_assume(work, joined,
                term_implies(work->logic, condition, term_all(work->logic, conditional)));
}

static void join_states(Work *work, Path *joined, Term condition, const Path *left,
                        const Path *right)
{
    const Path *sides[] = {left, right};
    for (size_t side = 0; side < COUNT_OF(sides); side++) {
        SymbolList symbols = sides[side]->state.symbols;
        for (size_t i = 0; i < symbols.count; i++) {
            Symbol *symbol = symbols.items[i];
            substitution_set(work->arena, &joined->state, symbol,
                             term_if(work->logic, condition, substitution_get(&left->state, symbol),
                                     substitution_get(&right->state, symbol)));
        }
    }
}

static Path *join_two(Work *work, const Path *left, const Path *right, Table *inputs)
{
    Path *joined = NEW(work->arena, Path);
    joined->source = left->source;
    joined->latest = last_shared(left->latest, right->latest);
    joined->is_joined = true;
    TermList left_facts = facts_after(work->arena, left, joined->latest);
    TermList right_facts = facts_after(work->arena, right, joined->latest);
    Term condition = selector(work, left_facts, right_facts, inputs);
    add_side(work, joined, condition, left_facts, right_facts);
    add_side(work, joined, term_not(work->logic, condition), right_facts, left_facts);
    join_states(work, joined, condition, left, right);
    return joined;
}

/* Joins the two that forked last. False if no two can be joined. */
static bool join_closest(Work *work, PathList *paths, Table *inputs, bool joins_all)
{
    size_t first = 0;
    size_t second = 0;
    size_t most_shared = 0;
    for (size_t i = 0; i < paths->count; i++) {
        const Path *left = paths->items[i];
        for (size_t j = i + 1; j < paths->count && j <= i + MOST_PATHS; j++) {
            const Path *right = paths->items[j];
            if (left->source != right->source ||
                !(joins_all || (left->is_joined && right->is_joined)))
                continue;
            size_t shared = 1 + fact_count(last_shared(left->latest, right->latest));
            if (shared > most_shared) {
                most_shared = shared;
                first = i;
                second = j;
            }
        }
    }
    if (!most_shared)
        return false;
    paths->items[first] = join_two(work, paths->items[first], paths->items[second], inputs);
    for (size_t i = second + 1; i < paths->count; i++)
        paths->items[i - 1] = paths->items[i];
    paths->count--;
    return true;
}

/* A stable insertion sort, which brings together the paths that can be joined. */
static void sort_by_source(PathList *paths)
{
    for (size_t i = 1; i < paths->count; i++) {
        Path *path = paths->items[i];
        size_t j = i;
        for (; j && paths->items[j - 1]->source->location.index > path->source->location.index; j--)
            paths->items[j] = paths->items[j - 1];
        paths->items[j] = path;
    }
}

void join_paths(Work *work, PathList *paths, Table *inputs)
{
    bool joins_all = paths->count > MOST_PATHS;
    if (joins_all)
        sort_by_source(paths);
    while (join_closest(work, paths, inputs, joins_all))
        continue;
}
