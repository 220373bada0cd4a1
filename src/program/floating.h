/* A float or a double is held as an integer, its rank. Ranks are in the order of the numbers, with
 * 0.0 at 0 and -0.0 at -1, and every integer beyond the two infinities is NaN. A float has the rank
 * of the double that is equal to it. So comparisons are exact in the logic of integers. */
#ifndef BOHNE_PROGRAM_FLOATING_H
#define BOHNE_PROGRAM_FLOATING_H

#include "program/body.h"

#define FLOATING_INFINITY INT64_C(0x7FF0000000000000)

int64_t floating_encode(double number);
double floating_decode(int64_t rank);

/* Whether a float can have this rank. */
bool floating_is_single(int64_t rank);

/* A Java expression with this value, as short as it can be. */
const char *floating_text(Arena *arena, const JavaType *type, int64_t rank);

/* The value of an EXPRESSION_FLOATING whose operands have these values, as on a JVM. */
int64_t floating_compute(const Expression *expression, int64_t left, int64_t right);

Term floating_is_number(Logic *logic, Term rank);
/* The value of an EXPRESSION_FLOATING that does not round, such as a comparison; else NULL. */
Term floating_exact_term(Logic *logic, const Expression *expression, TermList operands);

#endif
