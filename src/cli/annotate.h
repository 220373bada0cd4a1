/* bohne annotate: the sources with their inferred invariants, printed, copied or in place. */
#ifndef BOHNE_CLI_ANNOTATE_H
#define BOHNE_CLI_ANNOTATE_H

#include "cli/arguments.h"

ExitStatus run_annotate(const Arguments *arguments);

#endif
