/* Abstraction predicates, from the program's text and from `track`. */
#ifndef BOHNE_INFER_HEAPS_PREDICATES_H
#define BOHNE_INFER_HEAPS_PREDICATES_H

#include "infer/heaps/analysis.h"

/* How many predicates to take. Each breadth includes the narrower ones. */
typedef enum {
    BREADTH_LOCAL,        /* variables, abstract sets, and atoms of contracts and commands */
    BREADTH_REACHABILITY, /* what is reached from the variables that move */
    BREADTH_ALL,          /* tests said of every object, and who points to or reaches a variable */
} Breadth;

/* Sets the predicates, singletons and key of each loop head, and returns the largest number
 * of predicates that one of them has. */
size_t choose_predicates(Analysis *analysis, Breadth breadth);

#endif
