/* The stages that take one method to its verdict. */
#ifndef BOHNE_VERIFY_METHOD_H
#define BOHNE_VERIFY_METHOD_H

#include "verify/run.h"
#include "verify/worker.h"

/* The caller owns the result. `channel` may be NULL. */
json_t *verify_method(Session *session, Method *method, const Settings *settings, Channel *channel);

#endif
