/* A Cartesian post looks at one predicate at a time, so it cannot see that two of them depend on
 * the same condition inside a command. Taking the command case by case shows it. */
#ifndef BOHNE_INFER_HEAPS_CASES_H
#define BOHNE_INFER_HEAPS_CASES_H

#include "ir/commands/graph.h"

/* A few commands that together do what `command` does, with fewer conditional updates. */
CommandList command_cases(Logic *logic, Arena *arena, const Command *command);

#endif
