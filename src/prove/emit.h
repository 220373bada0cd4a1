/* Obligations as files in the provers' own languages. */
#ifndef BOHNE_PROVE_EMIT_H
#define BOHNE_PROVE_EMIT_H

#include "prove/prove.h"

/* Writes NAME.smt2, NAME.thy and, if the query has a `tree` hypothesis, NAME.mona into `folder`,
 * which is made if need be. In NAME, which must be unique in the run, each run of characters other
 * than ASCII letters and digits becomes "_". `description` goes into a comment. Returns NULL, or a
 * message for the user if a file cannot be written. */
const char *emit_query(Work *work, const char *folder, const char *name, const char *description,
                       const Query *query);

#endif
