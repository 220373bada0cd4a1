/* For a method with no contract, the clause that would rule out the start states from which a
 * run-time check fails. It is picked from simple candidates by running the method, not proved. */
#ifndef BOHNE_CONCRETE_EXPLAIN_SUGGESTION_H
#define BOHNE_CONCRETE_EXPLAIN_SUGGESTION_H

#include "concrete/explain/naming.h"
#include "concrete/generate/explorer.h"

typedef struct {
    const char *sentence; /* NULL if the start state is not to blame */
    const char
        *requires; /* the same as a comment before the method, if that says it all; or NULL */
} Suggestion;

Suggestion suggest_clause(Explorer *explorer, const ObjectNaming *naming, const Run *failed);

#endif
