/* The terms for Java's integers that code and specifications share, so that the same text gives the
 * same term in both. */
#ifndef BOHNE_PROGRAM_ARITHMETIC_H
#define BOHNE_PROGRAM_ARITHMETIC_H

#include "program/program.h"

typedef struct {
    int64_t least;
    int64_t most;
} Range;

Range range_of(JavaKind integer);
Term integer_fits(Logic *logic, Term value, JavaKind kind);

/* The one value in the range of a type, other than long, that is congruent to `value`. */
Term wrapped_integer(Logic *logic, Term value, JavaKind kind);

/* The value as the JVM converts it between two integer types. */
Term convert_integer(Logic *logic, Term value, JavaKind from, JavaKind to);

Term negated_integer(Logic *logic, Term value);

/* Java's `==`. Constants go to the right, so that equal tests are the same term. */
Term equality_test(Logic *logic, Term left, Term right);

#endif
