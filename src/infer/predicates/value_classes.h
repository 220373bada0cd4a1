/* Finer types than obj and int, found by unification: which values the method and its contract
 * ever compare, assign to each other, or pass to the same field. A predicate that mixes classes, an
 * index with a key say, is rarely true for a reason. */
#ifndef BOHNE_INFER_PREDICATES_VALUE_CLASSES_H
#define BOHNE_INFER_PREDICATES_VALUE_CLASSES_H

#include "ir/commands/graph.h"

typedef struct ValueClasses ValueClasses;

ValueClasses *value_classes_of(Work *work, const Graph *graph);

/* Declares a variable to be an index of arrays. Any other new one fits every class. */
void value_classes_add_index(ValueClasses *classes, Symbol *variable);

bool value_classes_admit(ValueClasses *classes, Term atom);

#endif
