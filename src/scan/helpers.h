/* For `verify`: the contracts of private recursive methods that have none. Such a helper may
 * require what all its calls establish, and ensures what can be proved from that. */
#ifndef BOHNE_SCAN_HELPERS_H
#define BOHNE_SCAN_HELPERS_H

#include "verify/schedule/run.h"

/* A run's task. It is `verify_method`, with the contracts of the helpers that the method is or
 * calls. A helper's result has its own as "contract". */
json_t *verify_with_helpers(const struct Commons *commons, Method *method, Channel *channel);

#endif
