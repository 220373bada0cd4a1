/* Writing over a user's file, so that whatever happens, its old or its new contents survive. */
#ifndef BOHNE_BASE_REPLACE_FILE_H
#define BOHNE_BASE_REPLACE_FILE_H

#include "base/arena.h"

/* Writes a new file beside the one that `path` leads to, with its mode and owner, and renames it.
 * A file with several hard links is then overwritten instead, and the new one is its backup until
 * that is done. Makes the file if there is none. Returns NULL, or what went wrong. */
const char *replace_file(Arena *arena, const char *path, const char *bytes, size_t length);

#endif
