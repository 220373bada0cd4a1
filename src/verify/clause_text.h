/* An inferred clause as the user reads it. */
#ifndef BOHNE_VERIFY_CLAUSE_TEXT_H
#define BOHNE_VERIFY_CLAUSE_TEXT_H

#include "ir/commands/graph.h"
#include "logic/print.h"

/* A location has no old version of what has not been written yet, so there `old content` is a set
 * over the old `next` and the present `first`. It is printed as `old content` all the same. A
 * loop of an inlined method gets that method's names where it can. */
const char *clause_text(Work *work, const Location *location, Term clause, const PrintScope *scope);

#endif
