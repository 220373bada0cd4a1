/* Paths stay apart while they are few, since each is then an easy question. Beyond that they are
 * joined with TERM_IF, and stay so, which makes a run of branches cost linear time. */
#ifndef BOHNE_IR_COMMANDS_JOIN_H
#define BOHNE_IR_COMMANDS_JOIN_H

#include "ir/commands/path.h"

/* A symbol that it makes to choose between two paths is added to `inputs`. */
void join_paths(Work *work, PathList *paths, Table *inputs);

#endif
