/* Which annotations `bohne annotate` writes. Each is tried out first: the annotated program is
 * loaded, and verified with no inference. */
#ifndef BOHNE_CLI_ANNOTATE_PLAN_H
#define BOHNE_CLI_ANNOTATE_PLAN_H

#include "cli/arguments.h"
#include "report/annotate.h"

/* The edits for the verified methods of the session's report. A loop that is left out gets a
 * warning. */
EditList plan_annotations(const Arguments *arguments, Session *session, const json_t *report,
                          Diagnostics *warnings);

#endif
