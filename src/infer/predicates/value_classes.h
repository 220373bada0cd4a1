/* Finer types than obj and int, found by unification: which values the method and its contract
 * ever compare, assign to each other, or pass to the same field. A predicate that mixes roles, an
 * index with a key say, is rarely true for a reason. */
#ifndef BOHNE_INFER_PREDICATES_VALUE_CLASSES_H
#define BOHNE_INFER_PREDICATES_VALUE_CLASSES_H

#include "ir/commands/graph.h"

typedef struct Roles Roles;

Roles *roles_of(Work *work, const Graph *graph);

/* Declares a variable to be an index of arrays. Any other new one fits every role. */
void roles_add_index(Roles *roles, Symbol *variable);

bool roles_admit(Roles *roles, Term atom);

#endif
