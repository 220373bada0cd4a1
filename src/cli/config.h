/* bohne.json: a project's options, under their names without the dashes. */
#ifndef BOHNE_CLI_CONFIG_H
#define BOHNE_CLI_CONFIG_H

#include "cli/arguments.h"

/* The bohne.json in `folder` or the nearest above it, or NULL. "" is the current folder. */
const char *find_config(Arena *arena, const char *folder);

/* Takes the options that the arguments' command has a use for. Faults are errors among the
 * arguments' diagnostics. Returns the file's "paths". */
StringList apply_config(Arguments *arguments, const char *path);

#endif
