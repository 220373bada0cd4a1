/* The files and folders that an analysis has read, as a JSON object, so that a change on disk is
 * noticed whether or not the editor tells of it. */
#ifndef BOHNE_LSP_INPUTS_H
#define BOHNE_LSP_INPUTS_H

#include "base/arena.h"

#include <jansson.h>
#include <stdbool.h>
#include <time.h>

/* The same for every name of a file, also of one that is not saved yet. */
const char *canonical_path(Arena *arena, const char *path);

/* The time by the clock that dates files. */
struct timespec file_clock_now(void);

/* Notes a file or folder as it is, or that there is none. One that has changed since `start`, when
 * the reading began, counts as changed again. */
void inputs_add(json_t *inputs, const char *path, struct timespec start);

/* A file for which an editor's buffer stood. */
void inputs_add_buffer(json_t *inputs, const char *path);

bool inputs_have(const json_t *inputs, const char *path);
bool inputs_have_changed(json_t *inputs);

#endif
