/* Where answers outlast a method. It may lose any of them at any time. */
#ifndef BOHNE_PROVE_STORE_H
#define BOHNE_PROVE_STORE_H

#include "prove/fingerprint.h"

/* A key covers the query, its definitions and the provers, but not the build of Bohne. An answer
 * is one short line of ASCII. */
typedef struct ProofStore {
    void *context;
    const char *(*get)(void *context, Arena *arena, const Digest *key); /* NULL if absent */
    void (*put)(void *context, const Digest *key, const char *answer);  /* replaces */
} ProofStore;

#endif
