/* The types that no source can name: captures of wildcards, and intersections. Each is a type
 * variable with no declarer. */
#ifndef BOHNE_FRONT_JAVA_CHECK_WILDCARDS_H
#define BOHNE_FRONT_JAVA_CHECK_WILDCARDS_H

#include "front/java/check/types.h"

/* With a fresh variable for each wildcard among its arguments (JLS 5.1.10). */
const JavaType *java_capture(Checker *checker, const JavaType *type);

/* Without captures, as `var` has it (JLS 4.10.5). */
const JavaType *java_projection(Checker *checker, const JavaType *type);

/* The instance of the generic `class` that a value of `type` would be (JLS 18.5.5). */
const JavaType *java_downcast(Checker *checker, const JavaType *type, Class *class);

/* The greatest lower bound of one or more reference types. */
const JavaType *java_intersection(Checker *checker, JavaTypeList types);

/* Whether its erasure is whichever of its interfaces javac happens to put first. */
bool java_has_unordered_bounds(const JavaType *type);
/* The least upper bound (JLS 4.10.4) of one or more reference types. */
const JavaType *java_least_upper_bound(Checker *checker, JavaTypeList types);

#endif
