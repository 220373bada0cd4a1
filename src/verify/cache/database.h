/* Texts by digest, in an SQLite file that several processes may share. It may lose any of them at
 * any time, but never gives back another text than was put: each carries a checksum.
 * A database must be closed before its process forks. */
#ifndef BOHNE_VERIFY_CACHE_DATABASE_H
#define BOHNE_VERIFY_CACHE_DATABASE_H

#include "base/digest.h"

#include <stdbool.h>

typedef struct Database Database;

/* Makes the file if it is missing, and empties one of another format version or a damaged one.
 * A file that is not a cache of Bohne's is left alone. NULL on failure, with the reason in
 * `problem`. `megabytes` bounds the file; 0 does not. */
Database *database_open(Arena *arena, const char *path, long megabytes, const char **problem);

/* Writes what was put, in one transaction. The oldest entries make room. */
void database_close(Database *database);

/* NULL if it is absent. Does not see what was put since opening. */
const char *database_get(Database *database, Arena *arena, const Digest *key);
void database_put(Database *database, const Digest *key, const char *text);

#endif
