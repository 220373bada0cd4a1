/* Which methods are verified. */
#ifndef BOHNE_VERIFY_SCHEDULE_SELECTION_H
#define BOHNE_VERIFY_SCHEDULE_SELECTION_H

#include "verify/session.h"

/* A zeroed selection takes all that `methods_to_verify` lists. */
typedef struct {
    StringList methods; /* names or signatures */
    StringList classes; /* simple or full names */
    int shard;          /* from 1 */
    int shards;         /* 0: no sharding */
} Selection;

/* In source order. A name that matches nothing is an error among the session's diagnostics, and so
 * is a selection that is empty before sharding. The session must have loaded without an error. */
MethodList select_methods(Session *session, const Selection *selection);

/* The same with other methods in the place of that list, and with no sharding. */
MethodList select_among(Session *session, const Selection *selection, MethodList methods);

bool is_in_shard(const Selection *selection, const char *name);

#endif
