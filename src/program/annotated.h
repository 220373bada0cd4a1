#ifndef BOHNE_PROGRAM_ANNOTATED_H
#define BOHNE_PROGRAM_ANNOTATED_H

#include "program/program.h"

/* Whether the user has written a contract, an invariant, or an assertion other than Java's. */
bool program_has_annotation(const Program *program);

/* The same within one top-level class. */
bool nest_has_annotation(const Program *program, const Class *nest);

#endif
