/* The files that the scan of a class reads. The rest of the program is a client like any other: its
 * keys, functions and collections are known by their contracts alone. So a verdict, and the time
 * that it takes, do not depend on unrelated code. */
#ifndef BOHNE_SCAN_SURROUNDINGS_H
#define BOHNE_SCAN_SURROUNDINGS_H

#include "verify/session.h"

/* In the program's order: the file of the class, those with written invariants, and in turn each
 * that declares a class which one of them names, or that extends or writes a field of one of their
 * classes. */
SourceList surroundings_of(Arena *arena, const Session *session, const Class *class);

#endif
