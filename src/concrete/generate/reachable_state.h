/* States that real runs reach at loop heads. They seed the inference. */
#ifndef BOHNE_CONCRETE_GENERATE_REACHABLE_STATE_H
#define BOHNE_CONCRETE_GENERATE_REACHABLE_STATE_H

#include "ir/commands/graph.h"
#include "logic/eval/structure.h"

typedef struct {
    const Location *location;
    /* Interprets the program's symbols that are in scope, and their old versions. */
    Structure *state;
} ReachableState;

typedef VECTOR(ReachableState) ReachableStateList;

/* Keeps the start states and runs of one method between the calls that use them. */
typedef struct Explorer Explorer;

Explorer *explorer_new(Work *work, Specifications *specifications, const Graph *graph);
void explorer_free(Explorer *explorer);

/* The states of about `runs` more runs that reach a loop, from start states that meet the
 * precondition and are as varied as can be, in size (up to six or seven objects), shape, aliasing
 * and order of keys. Branches, loops and numbers of iterations that few runs have met are sought
 * out. The result depends on nothing but the method and the calls so far. */
ReachableStateList explorer_reachable_states(Explorer *explorer, size_t runs);

/* Frees the states that it has given so far. */
void explorer_release_states(Explorer *explorer);

/* Whether some run has failed, so that inference is pointless. */
bool explorer_has_failure(const Explorer *explorer);

#endif
