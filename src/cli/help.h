#ifndef BOHNE_CLI_HELP_H
#define BOHNE_CLI_HELP_H

#include <stdbool.h>
#include <stdio.h>

/* The short form fits 24 lines of 80 columns. */
void write_help(FILE *out, bool in_full);

#endif
