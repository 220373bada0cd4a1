/* Paths as URIs, and back. */
#ifndef BOHNE_REPORT_URI_H
#define BOHNE_REPORT_URI_H

#include "base/arena.h"

/* A file URI for an absolute path, and a relative reference for any other. */
const char *uri_from_path(Arena *arena, const char *path);

/* NULL unless the URI names a file of this machine. */
const char *uri_to_path(Arena *arena, const char *uri);

#endif
