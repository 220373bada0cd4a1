/* Jahob's flags: each does its work, or says what replaces it. */
#ifndef BOHNE_CLI_JAHOB_H
#define BOHNE_CLI_JAHOB_H

#include "cli/arguments.h"

/* Reads the flag at the start of the words. Returns how many it took: 0 if it is not Jahob's. */
int read_jahob_flag(Arguments *arguments, int count, const char *const *words);

#endif
