/* Measures: tuples of integers and finite sets, most significant first. An integer falls if it gets
 * smaller and was not negative; a set falls if it loses members and gains none. A measure falls if
 * some part does and no earlier part rises, which cannot go on for ever while it never rises. */
#ifndef BOHNE_IR_RULES_MEASURE_H
#define BOHNE_IR_RULES_MEASURE_H

#include "ir/index.h"

/* The lists have the values of the parts at two times. What only one of them has is ignored. */
Term measure_falls(Logic *logic, TermList before, TermList after);
Term measure_never_rises(Logic *logic, TermList before, TermList after);

/* Whether the term is an integer, or a set that is finite in every state of a real run. */
bool is_well_founded(Specifications *specifications, Method *method, Term part);

Obligation written_measure_obligation(Arena *arena, ClauseList clauses);

/* That of a loop or a recursion for which no measure is written. */
Obligation loop_end_obligation(const Statement *loop);
Obligation recursion_end_obligation(Arena *arena, const Method *method);

/* Whether `callee`, which the verification of `method` takes by contract, can call it again so. */
bool is_recursive_callee(Specifications *specifications, Method *method, Method *callee);

/* All those of which that is true, directly or not; with the method, which comes first. */
MethodList recursion_members(Specifications *specifications, Method *method);

#endif
