/* Java's `assert`, which a JVM runs only with -ea. */
#ifndef BOHNE_PROGRAM_ASSERTS_H
#define BOHNE_PROGRAM_ASSERTS_H

#include "program/program.h"

/* Leaves an empty block in the place of each. */
void program_drop_asserts(Program *program);

#endif
