/* What is said of one method, as it would be said of another with the same signature. */
#ifndef BOHNE_PROGRAM_RENAMING_H
#define BOHNE_PROGRAM_RENAMING_H

#include "logic/substitute.h"
#include "program/program.h"

/* Takes `this`, the parameters and the result of one method to those of one like it. */
Substitution method_renaming(Arena *arena, const Method *from, const Method *to);

#endif
