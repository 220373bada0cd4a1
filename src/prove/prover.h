/* What each prover is to the rest. Adding one takes such a row, listed in prover.c. */
#ifndef BOHNE_PROVE_PROVER_H
#define BOHNE_PROVE_PROVER_H

#include "prove/prove.h"

typedef struct {
    Reply reply;
    bool is_refuted; /* the prover took the query exactly as it is, and found it not valid */
} Answer;

typedef struct {
    const char *name;
    const char *purpose;
    const char *package; /* Debian's */
    bool gives_models;
    /* The command line that starts it; NULL for a prover in this process. */
    const char *(*command)(const Options *options);
    const char *(*version)(Arena *arena, const Options *options); /* gives NULL if it is missing */
    void *(*open)(Work *work);
    void (*close)(void *self);
    bool (*suits)(Logic *logic, const Query *piece); /* NULL if every piece does */
    Answer (*ask)(void *self, const Query *query);
    Answer (*fall_back)(void *self, const Query *query); /* a last resort, or NULL */
} Prover;

/* In the default order; NULL past the last. */
const Prover *prover_at(size_t index);
const Prover *prover_named(const char *name);

/* Whether the goal is true, or a hypothesis is false or the goal itself. If so, sets `reply`. */
bool query_is_trivial(Arena *arena, const Query *query, Reply *reply);

bool query_assumes_tree(Logic *logic, const Query *query);

#endif
