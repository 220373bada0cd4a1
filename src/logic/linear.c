#include "logic/linear.h"

/* A sum that is larger than this is taken as one part. */
enum { MOST_PARTS = 12, MOST_STEPS = 100 };

typedef struct {
    Term parts[MOST_PARTS];
    int64_t factors[MOST_PARTS];
    size_t count;
    int64_t constant;
    size_t steps;
} Sum;

static bool add_part(Sum *sum, Term part, int64_t factor)
{
    size_t place = 0;
    while (place < sum->count && sum->parts[place] != part)
        place++;
    if (place == MOST_PARTS)
        return false;
    sum->count += place == sum->count;
    sum->parts[place] = part;
    return !__builtin_add_overflow(sum->factors[place], factor, &sum->factors[place]) &&
           sum->factors[place] != INT64_MIN;
}

static bool add_term(Sum *sum, Term term, int64_t factor)
{
    int64_t scaled = 0;
    if (++sum->steps > MOST_STEPS || factor == INT64_MIN)
        return false;
    if (term->kind == TERM_NUMBER)
        return !__builtin_mul_overflow(term->number, factor, &scaled) &&
               !__builtin_add_overflow(sum->constant, scaled, &sum->constant) &&
               sum->constant != INT64_MIN;
    if (term->kind == TERM_ADD || term->kind == TERM_SUBTRACT)
        return add_term(sum, term->operands[0], factor) &&
               add_term(sum, term->operands[1], term->kind == TERM_ADD ? factor : -factor);
    for (size_t i = 0; term->kind == TERM_MULTIPLY && i < 2; i++)
        if (term->operands[i]->kind == TERM_NUMBER)
            return !__builtin_mul_overflow(term->operands[i]->number, factor, &scaled) &&
                   add_term(sum, term->operands[1 - i], scaled);
    return add_part(sum, term, factor);
}

static Term add_multiple(Logic *logic, Term total, Term part, int64_t factor)
{
    Term size = term_number(logic, factor < 0 ? -factor : factor);
    return term_binary(logic, factor < 0 ? TERM_SUBTRACT : TERM_ADD, total,
                       term_binary(logic, TERM_MULTIPLY, size, part));
}

static Term sum_term(Logic *logic, const Sum *sum)
{
    Term total = term_number(logic, 0);
    for (size_t i = 0; i < sum->count; i++)
        if (sum->factors[i] > 0)
            total = add_multiple(logic, total, sum->parts[i], sum->factors[i]);
    bool leads = total->kind == TERM_NUMBER;
    if (leads)
        total = term_number(logic, sum->constant);
    for (size_t i = 0; i < sum->count; i++)
        if (sum->factors[i] < 0)
            total = add_multiple(logic, total, sum->parts[i], sum->factors[i]);
    return leads ? total : add_multiple(logic, total, term_number(logic, 1), sum->constant);
}

Term linear_gathered(Logic *logic, Term term)
{
    Sum sum = {0};
    return add_term(&sum, term, 1) ? sum_term(logic, &sum) : term;
}

Term term_plus(Logic *logic, Term left, Term right)
{
    return linear_gathered(logic, term_binary(logic, TERM_ADD, left, right));
}

Term term_minus(Logic *logic, Term left, Term right)
{
    return linear_gathered(logic, term_binary(logic, TERM_SUBTRACT, left, right));
}

Term term_offset(Logic *logic, Term term, int64_t offset)
{
    return term_plus(logic, term, term_number(logic, offset));
}

Term term_less(Logic *logic, Term left, Term right)
{
    int64_t distance = 0;
    return linear_distance(left, right, &distance) ? term_bool(logic, distance < 0)
                                                   : term_binary(logic, TERM_LESS, left, right);
}

Term term_at_most(Logic *logic, Term left, Term right)
{
    int64_t distance = 0;
    return linear_distance(left, right, &distance)
               ? term_bool(logic, distance <= 0)
               : term_binary(logic, TERM_LESS_EQUAL, left, right);
}

bool linear_distance(Term left, Term right, int64_t *distance)
{
    Sum sum = {0};
    if (!add_term(&sum, left, 1) || !add_term(&sum, right, -1))
        return false;
    for (size_t i = 0; i < sum.count; i++)
        if (sum.factors[i] != 0)
            return false;
    *distance = sum.constant;
    return true;
}

int linear_sign(Logic *logic, Term term, const Symbol *variable, Term *rest)
{
    Sum sum = {0};
    int64_t factor = 0;
    if (!add_term(&sum, term, 1))
        return 0;
    for (size_t i = 0; i < sum.count; i++) {
        if (sum.parts[i] == variable->term) {
            factor = sum.factors[i];
            sum.factors[i] = 0;
        } else if (sum.factors[i] != 0 && term_has_loose(sum.parts[i], variable)) {
            return 0;
        }
    }
    if (factor != 1 && factor != -1)
        return 0;
    *rest = sum_term(logic, &sum);
    return (int)factor;
}

Term linear_margin(Logic *logic, Term formula)
{
    bool is_negated = formula->kind == TERM_NOT;
    Term atom = is_negated ? formula->operands[0] : formula;
    if (atom->kind != TERM_LESS && atom->kind != TERM_LESS_EQUAL)
        return NULL;
    Term gap =
        term_binary(logic, TERM_SUBTRACT, atom->operands[!is_negated], atom->operands[is_negated]);
    return term_offset(logic, gap, (atom->kind == TERM_LESS) != is_negated ? -1 : 0);
}

Term linear_solution(Logic *logic, Term equation, const Symbol *variable)
{
    if (equation->kind != TERM_EQUAL || equation->operands[0]->type->kind != TYPE_INT)
        return NULL;
    Term rest = NULL;
    Term gap = term_binary(logic, TERM_SUBTRACT, equation->operands[0], equation->operands[1]);
    int sign = linear_sign(logic, gap, variable, &rest);
    return sign > 0 ? term_minus(logic, term_number(logic, 0), rest) : rest;
}
