/* For a method with no contract, the clause that would rule out the start states from which a
 * run-time check fails. It is picked from simple candidates by running the method, not proved. */
#ifndef BOHNE_CONCRETE_EXPLAIN_SUGGESTION_H
#define BOHNE_CONCRETE_EXPLAIN_SUGGESTION_H

#include "concrete/explain/naming.h"
#include "concrete/generate/explorer.h"

/* A sentence, or NULL if the start state is not to blame. */
const char *suggest_clause(Explorer *explorer, const ObjectNaming *naming, const Run *failed);

#endif
