#include "infer/heaps/clauses.h"

#include "infer/heaps/implicates.h"
#include "infer/heaps/meaning.h"

/* The singleton whose object the clause is about, or the number of predicates. */
static size_t subject_of(const Site *site, Cube excluded)
{
    PredicateSet subjects = excluded.positive & site->singletons;
    return subjects ? (size_t)__builtin_ctzll(subjects) : site->predicates.count;
}

static bool is_null_test(Term literal)
{
    return literal->kind == TERM_EQUAL && literal->operands[1]->kind == TERM_NULL &&
           literal->operands[0]->kind == TERM_SYMBOL;
}

/* Negations and tests for null read best as premises. */
static Term as_implication(Logic *logic, Term clause)
{
    if (clause->kind != TERM_OR)
        return clause;
    Term premise = term_true(logic);
    Term conclusion = term_false(logic);
    for (size_t i = 0; i < clause->count; i++) {
        Term literal = clause->operands[i];
        bool is_needed = i + 1 == clause->count && conclusion->kind == TERM_FALSE;
        if (!is_needed && (literal->kind == TERM_NOT || is_null_test(literal)))
            premise = term_and(logic, premise, term_not(logic, literal));
        else
            conclusion = term_or(logic, conclusion, literal);
    }
    return term_implies(logic, premise, conclusion);
}

/* null = x, from an instance of v = x, is written x = null. */
static Term with_null_last(Logic *logic, Term atom)
{
    bool is_mirrored = atom->kind == TERM_EQUAL && atom->operands[0]->kind == TERM_NULL;
    return is_mirrored ? term_equal(logic, atom->operands[1], atom->operands[0]) : atom;
}

static Term readable_clause(Analysis *analysis, const Site *site, Cube excluded)
{
    TermList predicates = site->predicates;
    size_t subject = subject_of(site, excluded);
    if (subject < predicates.count) {
        predicates = all_said_of(analysis, predicates, predicates.items[subject]->operands[1]);
        for (size_t i = 0; i < predicates.count; i++)
            predicates.items[i] = with_null_last(analysis->logic, predicates.items[i]);
        excluded = cube_without(excluded, predicate_bit(subject));
    }
    Term clause = clause_meaning(analysis, predicates, excluded);
    return said_of_all(analysis, as_implication(analysis->logic, clause));
}

/* Counts literals, and a quantifier as one and a half. */
static size_t complexity(const Site *site, Cube excluded)
{
    size_t size = 2 * cube_size(excluded);
    if (subject_of(site, excluded) < site->predicates.count)
        return size - 2;
    return excluded.occurring & ~site->state_predicates ? size + 3 : size;
}

static CubeList simplest_first(Arena *arena, const Site *site, CubeList cubes)
{
    CubeList sorted = {0};
    for (size_t wanted = 0; sorted.count < cubes.count; wanted++) {
        for (size_t i = 0; i < cubes.count; i++)
            if (complexity(site, cubes.items[i]) == wanted)
                PUSH(arena, &sorted, cubes.items[i]);
    }
    return sorted;
}

static CubeList chosen_implicates(Analysis *analysis, const Site *site, BooleanHeap heap)
{
    Arena *arena = analysis->arena;
    size_t count = site->predicates.count;
    CubeList primes =
        simplest_first(arena, site, prime_implicates(arena, heap, count, analysis->cube_bound));
    CubeList chosen = {0};
    BooleanHeap described = HEAP_FULL;
    for (size_t i = 0; i < primes.count; i++) {
        Cube cube = primes.items[i];
        if (cube_size(cube) <= ALWAYS_KEPT || heap_meets(described, cube)) {
            described = heap_minus(described, heap_of_cube(cube));
            PUSH(arena, &chosen, cube);
        }
    }
    complete_clauses(arena, heap, count, MOST_CLAUSES, &chosen);
    return simplest_first(arena, site, chosen);
}

TermList readable_clauses(Analysis *analysis, const Site *site, BooleanHeap heap)
{
    CubeList cubes = chosen_implicates(analysis, site, heap);
    TermList clauses = {0};
    for (size_t i = 0; i < cubes.count; i++) {
        Term clause = readable_clause(analysis, site, cubes.items[i]);
        if (clause->kind != TERM_TRUE)
            term_list_add(analysis->arena, &clauses, clause);
    }
    return clauses;
}
