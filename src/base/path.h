/* Names of files and folders. */
#ifndef BOHNE_BASE_PATH_H
#define BOHNE_BASE_PATH_H

#include "base/arena.h"

#include <stdbool.h>

/* `name` alone if it is absolute, or if `folder` is "". */
const char *path_join(Arena *arena, const char *folder, const char *name);

/* The folder that has the file; "." if the path names none. */
const char *path_folder(Arena *arena, const char *path);

/* Absolute and without links; NULL, with errno set, if there is no such file. */
const char *path_real(Arena *arena, const char *path);

/* The rest of `path` after `folder`, "" for the folder itself; NULL if it lies elsewhere. */
const char *path_below(const char *path, const char *folder);

/* "a/b" for "a.b". */
const char *path_of_dotted_name(Arena *arena, const char *name);

bool path_exists(const char *path);
bool path_is_folder(const char *path);

#endif
