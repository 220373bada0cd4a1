/* Fractions of 64-bit integers. An operation that overflows says so, and gives some fraction. */
#ifndef BOHNE_PROVE_FINDER_RATIONAL_H
#define BOHNE_PROVE_FINDER_RATIONAL_H

#include <stdbool.h>
#include <stdint.h>

/* In lowest terms, with a positive denominator. */
typedef struct {
    int64_t numerator;
    int64_t denominator;
} Rational;

/* INT64_MIN counts as an overflow, so that every result can be negated. */
static inline int64_t checked_sum(int64_t left, int64_t right, bool *overflows)
{
    int64_t sum = 0;
    if (!__builtin_add_overflow(left, right, &sum) && sum != INT64_MIN)
        return sum;
    *overflows = true;
    return 1;
}

static inline int64_t checked_product(int64_t left, int64_t right, bool *overflows)
{
    int64_t product = 0;
    if (!__builtin_mul_overflow(left, right, &product) && product != INT64_MIN)
        return product;
    *overflows = true;
    return 1;
}

/* Positive, unless both are zero. */
static inline int64_t common_divisor(int64_t left, int64_t right)
{
    while (right) {
        int64_t rest = left % right;
        left = right;
        right = rest;
    }
    return left < 0 ? -left : left;
}

/* The divisor is positive. */
static inline int64_t floor_quotient(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

static inline Rational fraction(int64_t numerator, int64_t denominator)
{
    if (denominator == 1)
        return (Rational){numerator, 1};
    int64_t divisor = common_divisor(numerator, denominator) * (denominator < 0 ? -1 : 1);
    return (Rational){numerator / divisor, denominator / divisor};
}

static inline Rational rational_negation(Rational value)
{
    return (Rational){-value.numerator, value.denominator};
}

static inline Rational rational_sum(Rational left, Rational right, bool *overflows)
{
    if ((left.denominator | right.denominator) == 1)
        return (Rational){checked_sum(left.numerator, right.numerator, overflows), 1};
    return fraction(checked_sum(checked_product(left.numerator, right.denominator, overflows),
                                checked_product(right.numerator, left.denominator, overflows),
                                overflows),
                    checked_product(left.denominator, right.denominator, overflows));
}

static inline Rational rational_product(Rational left, Rational right, bool *overflows)
{
    if ((left.denominator | right.denominator) == 1)
        return (Rational){checked_product(left.numerator, right.numerator, overflows), 1};
    return fraction(checked_product(left.numerator, right.numerator, overflows),
                    checked_product(left.denominator, right.denominator, overflows));
}

/* Negative, zero or positive as the value is below, at or above the integer. */
static inline int rational_compare(Rational value, int64_t integer)
{
    bool is_whole = value.denominator == 1;
    int64_t floor = is_whole ? value.numerator : floor_quotient(value.numerator, value.denominator);
    return floor < integer ? -1 : floor > integer || !is_whole;
}

#endif
