/* The data files under src/ (.java, .css, .js, .json, .txt), which the build compiles into the
 * program so that it needs no other file to run. */
#ifndef BOHNE_BASE_EMBEDDED_H
#define BOHNE_BASE_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *path; /* below src/, such as "report/html/page.css" */
    const char *text; /* followed by a zero byte */
    size_t length;
} EmbeddedFile;

/* Sorted by path, and ended by a row with no path. */
extern const EmbeddedFile embedded_files[];

/* The file must exist. */
const EmbeddedFile *embedded_file(const char *path);

#endif
