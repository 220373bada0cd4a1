/* The stages that take one method to its verdict. */
#ifndef BOHNE_VERIFY_METHOD_H
#define BOHNE_VERIFY_METHOD_H

#include "verify/cache/cache.h"
#include "verify/session.h"
#include "verify/worker.h"

/* The caller owns the result. `cache` and `channel` may be NULL. */
json_t *verify_method(Session *session, Method *method, const Options *options,
                      const CachePlace *cache, Channel *channel);

#endif
