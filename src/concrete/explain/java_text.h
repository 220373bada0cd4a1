/* Java source for a reproducer: literals, and formulas as expressions that Reproducer.java
 * evaluates. */
#ifndef BOHNE_CONCRETE_EXPLAIN_JAVA_TEXT_H
#define BOHNE_CONCRETE_EXPLAIN_JAVA_TEXT_H

#include "base/text.h"
#include "concrete/run/run_slice.h"

/* A string literal in ASCII. */
const char *java_literal(Arena *arena, const char *bytes);

/* As Class.forName knows it. */
const char *java_binary_name(Arena *arena, const Class *class);

/* The formula as an expression over the snapshots `now` and `old`. NULL if it is about something
 * that a JVM does not have: ghost state, or locals other than the parameters and the result. */
const char *java_formula(Arena *arena, const RunSlice *slice, Term formula);

#endif
