/* A Java program that builds the start state, calls the user's unchanged method, and shows the
 * failure: as an exception, or by evaluating the clause on the JVM's heap. */
#ifndef BOHNE_CONCRETE_EXPLAIN_REPRODUCER_H
#define BOHNE_CONCRETE_EXPLAIN_REPRODUCER_H

#include "concrete/explain/naming.h"
#include "concrete/generate/explorer.h"

typedef struct {
    const char *path;    /* or NULL, */
    const char *problem; /* and then why there is none */
} Reproducer;

/* For the run from the naming's heap, into the folder that the options name. */
Reproducer write_reproducer(const Explorer *explorer, const ObjectNaming *naming);

#endif
