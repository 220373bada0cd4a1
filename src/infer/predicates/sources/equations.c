/* Linear equations that all reachable states satisfy, such as `low + high + 1 = length`: those with
 * small factors, over the cheapest of the integers. */
#include "infer/predicates/sources.h"

#include <stdlib.h>

enum { COLUMNS = MOST_AFFINE_WORDS + 1, LARGEST_VALUE = 1 << 16 };

/* A factor for each word, and last for the number 1; their sum is 0. */
typedef struct {
    int64_t factors[COLUMNS];
} Equation;

typedef struct {
    Equation equations[COLUMNS];
    size_t count;
} System;

static int64_t common_divisor(int64_t first, int64_t second)
{
    return second == 0 ? llabs(first) : common_divisor(second, first % second);
}

static int64_t residue(const Equation *equation, const Equation *values)
{
    int64_t sum = 0;
    for (size_t i = 0; i < COLUMNS; i++)
        sum += equation->factors[i] * values->factors[i];
    return sum;
}

/* The combination of two equations that `values` satisfy. False if its factors are too large. */
static bool combine(Equation *equation, const Equation *pivot, const Equation *values)
{
    int64_t own = residue(equation, values);
    int64_t other = residue(pivot, values);
    int64_t divisor = 0;
    for (size_t i = 0; i < COLUMNS; i++) {
        equation->factors[i] = (equation->factors[i] * other) - (pivot->factors[i] * own);
        divisor = common_divisor(divisor, equation->factors[i]);
    }
    bool is_small = divisor != 0;
    for (size_t i = 0; is_small && i < COLUMNS; i++) {
        equation->factors[i] /= divisor;
        is_small = llabs(equation->factors[i]) <= LARGEST_VALUE;
    }
    return is_small;
}

/* Keeps the combinations of the equations that hold for these values too. */
static void admit(System *system, const Equation *values)
{
    Equation pivot = {0};
    bool has_pivot = false;
    size_t kept = 0;
    for (size_t i = 0; i < system->count; i++) {
        Equation equation = system->equations[i];
        if (residue(&equation, values) != 0 && !has_pivot) {
            pivot = equation;
            has_pivot = true;
        } else if (residue(&equation, values) == 0 || combine(&equation, &pivot, values)) {
            system->equations[kept++] = equation;
        }
    }
    system->count = kept;
}

static Term equation_term(Logic *logic, TermList words, const Equation *equation)
{
    Term sides[2] = {term_number(logic, 0), term_number(logic, 0)};
    for (size_t i = 0; i <= words.count; i++) {
        int64_t factor = equation->factors[i < words.count ? i : MOST_AFFINE_WORDS];
        if (llabs(factor) > LARGEST_FACTOR)
            return NULL;
        Term size = term_number(logic, llabs(factor));
        Term summand =
            i < words.count ? term_binary(logic, TERM_MULTIPLY, size, words.items[i]) : size;
        sides[factor < 0] = term_binary(logic, TERM_ADD, sides[factor < 0], summand);
    }
    return term_equal(logic, sides[1], sides[0]);
}

static bool read_values(Structure *state, TermList words, Equation *values)
{
    *values = (Equation){.factors[MOST_AFFINE_WORDS] = 1};
    for (size_t i = 0; i < words.count; i++) {
        Value *value = &values->factors[i];
        if (!structure_value(state, words.items[i], (Bindings){0}, value) ||
            *value < -LARGEST_VALUE || *value > LARGEST_VALUE)
            return false;
    }
    return true;
}

void add_equations(PoolBuilder *builder)
{
    WordList integers = builder->vocabulary->integers;
    StructureList states = builder->reachable;
    TermList words = {0};
    System system = {.equations[0].factors[MOST_AFFINE_WORDS] = 1, .count = 1};
    for (int cost = 0; cost <= 1; cost++) {
        for (size_t i = 0; i < integers.count && words.count < MOST_AFFINE_WORDS; i++) {
            if (integers.items[i].cost == cost && integers.items[i].term->kind != TERM_NUMBER) {
                system.equations[system.count++].factors[words.count] = 1;
                PUSH(builder->arena, &words, integers.items[i].term);
            }
        }
    }
    size_t admitted = 0;
    for (size_t i = 0; i < states.count && system.count > 0; i++) {
        Equation values;
        if (read_values(states.items[i], words, &values)) {
            admit(&system, &values);
            admitted++;
        }
    }
    for (size_t i = 0; admitted > words.count && i < system.count; i++) {
        Term equation = equation_term(builder->logic, words, &system.equations[i]);
        if (equation)
            add_priced(builder, equation, PLAIN_ATOM);
    }
}
