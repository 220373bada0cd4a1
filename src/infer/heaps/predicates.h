/* Abstraction predicates, from the pool and from `track`. */
#ifndef BOHNE_INFER_HEAPS_PREDICATES_H
#define BOHNE_INFER_HEAPS_PREDICATES_H

#include "infer/heaps/analysis.h"

/* How many predicates to take. Each breadth includes the narrower ones. */
typedef enum {
    BREADTH_LOCAL,        /* variables, sets, and atoms of contracts, commands and candidates */
    BREADTH_REACHABILITY, /* what is reached from the variables that move */
    BREADTH_ALL,          /* all that is plain to say of an object */
} Breadth;

/* Sets the predicates, singletons and key of each loop head, and returns the largest number
 * of predicates that one of them has. */
size_t choose_predicates(Analysis *analysis, Breadth breadth);

#endif
