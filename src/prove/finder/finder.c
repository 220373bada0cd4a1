#include "prove/finder/finder.h"

#include "prove/finder/atoms.h"
#include "prove/finder/conflict.h"

/* Branching on fractions need not end, and Z3 has cuts. */
enum { MOST_BRANCHES = 40, SIMPLEX_WORK_FOR_A_CONFLICT = 2000 };

/* Congruent applications are equal numbers. Such a bound's reason is the complement of the
 * variable that is their difference. */
static bool equate_numbers(Finder *finder)
{
    MergeList *merges = &finder->congruence.congruent_numbers;
    while (merges->count) {
        Merge merge = merges->items[--merges->count];
        int64_t one = finder->meanings.items[merge.one].sum.monomials.items[0].variable;
        int64_t other = finder->meanings.items[merge.other].sum.monomials.items[0].variable;
        Monomial sides[] = {{one < other ? one : other, 1}, {one < other ? other : one, -1}};
        int difference = simplex_sum(&finder->simplex, (MonomialList){sides, 2, 2});
        int *nodes = meaning_of_variable(finder, difference)->nodes;
        nodes[0] = merge.one;
        nodes[1] = merge.other;
        if (!simplex_bound(&finder->simplex, difference, SIDE_LOWER, 0, ~difference) ||
            !simplex_bound(&finder->simplex, difference, SIDE_UPPER, 0, ~difference))
            return false;
    }
    return true;
}

static bool take(void *context, Literal literal)
{
    Finder *finder = context;
    Atom atom = finder->atoms.items[literal >> 1];
    bool is_negated = literal & 1;
    finder->is_arithmetic_conflict =
        atom.variable != NO_VARIABLE &&
        !simplex_bound(&finder->simplex, atom.variable, is_negated ? SIDE_LOWER : SIDE_UPPER,
                       checked_sum(atom.bound, is_negated, &finder->simplex.has_failed), literal);
    return !finder->is_arithmetic_conflict && congruence_take(&finder->congruence, literal);
}

static bool check(void *context)
{
    Finder *finder = context;
    finder->is_arithmetic_conflict = true;
    return equate_numbers(finder) && simplex_check(&finder->simplex);
}

static void explain(void *context, Literal literal, IntList *causes)
{
    Finder *finder = context;
    Congruence *congruence = &finder->congruence;
    if (literal != NO_LITERAL || !finder->is_arithmetic_conflict) {
        congruence_explain_literal(congruence, literal, causes);
        return;
    }
    for (size_t i = 0; i < finder->simplex.conflict.count; i++) {
        int reason = finder->simplex.conflict.items[i];
        const int *nodes = reason < 0 ? finder->variables.items[~reason].nodes : NULL;
        if (nodes)
            congruence_explain(congruence, nodes[0], nodes[1], causes);
        else
            PUSH(finder->arena, causes, reason);
    }
}

static void push(void *context)
{
    Finder *finder = context;
    PUSH(finder->arena, &finder->levels,
         (TheoryLevel){finder->congruence.unions.count, finder->simplex.trail.count});
}

static void pop_to(void *context, size_t level)
{
    Finder *finder = context;
    congruence_undo(&finder->congruence, finder->levels.items[level].unions);
    simplex_undo(&finder->simplex, finder->levels.items[level].bounds);
    finder->levels.count = level;
}

Finder *finder_new(void)
{
    Arena *arena = arena_new();
    Finder *finder = NEW(arena, Finder);
    finder->arena = finder->simplex.arena = arena;
    PUSH(arena, &finder->atoms, (Atom){NO_VARIABLE, 0});
    sat_start(&finder->sat, arena, (Theory){finder, take, check, explain, push, pop_to});
    finder->congruence.sat = &finder->sat;
    return finder;
}

void finder_free(Finder *finder)
{
    if (finder)
        arena_free(finder->arena);
}

/* Adds a bound between the integers next to the first variable that is a fraction, if any is. */
static bool branches(Finder *finder)
{
    for (size_t i = 0; i < finder->integers.count; i++) {
        Rational value = finder->simplex.variables.items[finder->integers.items[i]].value;
        if (value.denominator == 1)
            continue;
        sat_backtrack(&finder->sat, 0);
        Literal below = bound_of(finder, finder->integers.items[i],
                                 floor_quotient(value.numerator, value.denominator));
        finder->sat.variables.items[below >> 1].phase = value.numerator > 0;
        return true;
    }
    return false;
}

/* A number, a truth value, or else the root of the node's class. */
static Value value_of(Finder *finder, int index)
{
    const Node *node = &finder->congruence.nodes.items[index];
    if (node->literal != NO_LITERAL)
        return finder->sat.values.items[node->literal] > 0;
    if (!node->is_number)
        return node->root;
    bool *overflows = &finder->simplex.has_failed;
    Sum sum = finder->meanings.items[index].sum;
    for (size_t i = 0; i < sum.monomials.count; i++) {
        Monomial part = sum.monomials.items[i];
        int64_t value = finder->simplex.variables.items[part.variable].value.numerator;
        sum.constant =
            checked_sum(sum.constant, checked_product(part.factor, value, overflows), overflows);
    }
    return sum.constant;
}

/* Model-based theory combination (de Moura and Bjørner, 2007): where a function has two values at
 * numbers that merely happen to be equal, the solver gets their equation to decide. */
static bool adds_equations(Finder *finder)
{
    Arena *arena = arena_new();
    NameTable points = {0};
    MergeList wanted = {0};
    const Node *nodes = finder->congruence.nodes.items;
    for (size_t i = 0; i < finder->indexed.count; i++) {
        const Node *node = &nodes[finder->indexed.items[i]];
        size_t size = (size_t)(node->arity + 1) * sizeof(Value);
        Value *point = arena_allocate(arena, size);
        point[node->arity] = node->function;
        for (int j = 0; j < node->arity; j++)
            point[j] = value_of(finder, node->arguments[j]);
        const Node *other = name_table_get(&points, point, size);
        if (!other)
            name_table_put(arena, &points, point, size, node);
        else if (value_of(finder, (int)(other - nodes)) != value_of(finder, (int)(node - nodes)))
            for (int j = 0; j < node->arity; j++)
                if (nodes[node->arguments[j]].root != nodes[other->arguments[j]].root)
                    PUSH(arena, &wanted,
                         (Merge){node->arguments[j], other->arguments[j], NO_LITERAL});
    }
    if (wanted.count)
        sat_backtrack(&finder->sat, 0);
    for (size_t i = 0; i < wanted.count; i++) {
        Literal equal = equation_of(finder, wanted.items[i].one, wanted.items[i].other);
        finder->sat.variables.items[equal >> 1].phase = true;
    }
    arena_free(arena);
    return wanted.count > 0;
}

long finder_conflicts(const Finder *finder)
{
    return finder->sat.conflicts;
}

bool finder_is_out_of_depth(const Finder *finder)
{
    return finder->lacks_theory || finder->simplex.has_failed;
}

Outcome finder_check(Finder *finder, TermList assumptions, long conflicts)
{
    Sat *sat = &finder->sat;
    sat_backtrack(sat, 0);
    for (size_t i = 0; i < finder->assumptions.count; i++)
        sat->variables.items[finder->assumptions.items[i] >> 1].phase = false;
    finder->assumptions.count = 0;
    for (size_t i = 0; i < assumptions.count; i++) {
        Literal literal = literal_of(finder, assumptions.items[i]);
        PUSH(finder->arena, &finder->assumptions, literal);
    }
    finder->simplex.work_limit = finder->simplex.work + SIMPLEX_WORK_FOR_A_CONFLICT * conflicts;
    long limit = sat->conflicts + conflicts;
    /* Each new search counts as a conflict. */
    for (int count = 0; !finder_is_out_of_depth(finder); sat->conflicts++) {
        Outcome outcome = sat_solve(sat, finder->assumptions, limit);
        if (outcome == OUTCOME_SATISFIABLE && branches(finder))
            finder->lacks_theory = ++count == MOST_BRANCHES;
        else if (outcome != OUTCOME_SATISFIABLE || !adds_equations(finder))
            return finder_is_out_of_depth(finder) ? OUTCOME_UNKNOWN : outcome;
    }
    return OUTCOME_UNKNOWN;
}

/* By root. Null is 0. */
static Value *number_classes(Finder *finder, Arena *arena, size_t *objects)
{
    const Node *nodes = finder->congruence.nodes.items;
    Value *numbers = NEW_ARRAY(arena, Value, finder->meanings.count);
    int null = NO_NODE;
    *objects = 1;
    for (size_t i = 0; i < finder->meanings.count; i++) {
        if (nodes[i].literal != NO_LITERAL || nodes[i].is_number)
            continue;
        if (finder->meanings.items[i].term->kind == TERM_NULL)
            null = nodes[i].root;
        if (nodes[i].root == (int)i)
            numbers[i] = (Value)(*objects)++;
    }
    if (null != NO_NODE)
        numbers[null] = 0;
    return numbers;
}

void finder_read_model(Finder *finder, Model *model)
{
    Arena *arena = arena_new();
    const Node *nodes = finder->congruence.nodes.items;
    size_t objects = 0;
    Value *values = number_classes(finder, arena, &objects);
    for (size_t i = 0; i < finder->meanings.count; i++)
        values[i] = nodes[i].is_number || nodes[i].literal != NO_LITERAL ? value_of(finder, (int)i)
                                                                         : values[nodes[i].root];
    model_reset(model, objects);
    VECTOR(Value) arguments = {0};
    for (size_t i = 0; i < finder->meanings.count; i++) {
        Term term = finder->meanings.items[i].term;
        if (!values[i] || !term || (term->kind != TERM_SYMBOL && term->kind != TERM_APPLY))
            continue;
        arguments.count = 0;
        for (int j = 0; j < nodes[i].arity; j++)
            PUSH(arena, &arguments, values[nodes[i].arguments[j]]);
        model_set(model, (term->count ? term->operands[0] : term)->symbol, arguments.items,
                  arguments.count, values[i]);
    }
    arena_free(arena);
}

void finder_read_core(Finder *finder, TermList assumptions, bool *needed)
{
    const SatClause *failure = finder->sat.failure;
    for (size_t i = 0; i < failure->count && !finder->sat.refutation; i++)
        for (size_t j = 0; j < assumptions.count; j++)
            needed[j] |= finder->assumptions.items[j] == (failure->literals[i] ^ 1);
}

IntList finder_origins(Finder *finder)
{
    IntList origins = {0};
    trace_origins(&finder->sat, &origins);
    return origins;
}
