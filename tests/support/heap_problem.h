/* Seeded random queries about a forest, and the small heaps on which to judge them. */
#ifndef BOHNE_TESTS_SUPPORT_HEAP_PROBLEM_H
#define BOHNE_TESTS_SUPPORT_HEAP_PROBLEM_H

#include "prove/prove.h"

typedef struct {
    Logic *logic;
    uint64_t random;
    TermList backbone;
    Term derived; /* a field outside the backbone, or NULL */
    Term set;     /* of objects, or NULL */
    TermList variables;
    TermList scope;   /* the variables, and the bound ones while a formula is made */
    TermList updated; /* the backbone after some writes */
} HeapProblem;

/* The seed also decides the number of fields, and whether there are writes, a set and a derived
 * field. */
HeapProblem heap_problem_new(Logic *logic, uint64_t seed);

/* Its first hypothesis says that the backbone is a forest. */
Query heap_problem_query(HeapProblem *problem);
Term heap_problem_formula(HeapProblem *problem, int depth);

/* Whether the query fails on a heap. All forests of up to `objects` objects besides null are
 * tried with all values of the variables; the set and the derived field get random values. */
bool heap_problem_refutes(HeapProblem *problem, const Query *query, size_t objects);

/* A random heap with a forest, and hypotheses that only it satisfies. */
Structure *heap_problem_pin(HeapProblem *problem, size_t objects, TermList *hypotheses);

#endif
