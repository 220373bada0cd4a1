/* The stages that take one method to its verdict. */
#ifndef BOHNE_VERIFY_METHOD_H
#define BOHNE_VERIFY_METHOD_H

#include "verify/cache/cache.h"
#include "verify/schedule/worker.h"
#include "verify/session.h"

/* What the methods of one run have in common. */
typedef struct Commons {
    Session *session;
    const Options *options;
    const CachePlace *cache; /* or NULL */
    /* An empty one, or NULL. It is for workers: each uses up the copy that it got by `fork`. */
    struct Context *z3_context;
    bool has_idle_core; /* beside those of the workers */
} Commons;

/* The caller owns the result. `channel` is NULL outside a worker. */
json_t *verify_method(const Commons *commons, Method *method, Channel *channel);

/* The same, or NULL unless it takes no prover and no search. */
json_t *recall_method(const Commons *commons, Method *method, ProofCache *cache);

#endif
