/* One line on standard error, if that is a terminal, that tells what is being verified. */
#ifndef BOHNE_CLI_PROGRESS_H
#define BOHNE_CLI_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool is_wanted;
    bool is_shown;
    double start;
} Progress;

Progress progress_start(void);
void progress_show(Progress *progress, size_t done, size_t total, const char *name);

/* Before anything else is written. */
void progress_hide(Progress *progress);

#endif
