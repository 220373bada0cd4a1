/* Where a report goes. In the text format, diagnostics about the input go to standard error. */
#ifndef BOHNE_CLI_OUTPUT_H
#define BOHNE_CLI_OUTPUT_H

#include "cli/arguments.h"

bool output_is_text(const Arguments *arguments);

/* As text, to standard error. */
void output_diagnostics(const Arguments *arguments, const Diagnostics *diagnostics);

/* These take the report, write the HTML file too, and return the exit status. `session` may be
 * NULL. */
ExitStatus output_report(const Arguments *arguments, const Session *session, json_t *report);

/* Of a report that has only diagnostics. */
ExitStatus output_refusal(const Arguments *arguments, const Session *session, json_t *report);

/* Of a report whose text has been written up to its summary. */
ExitStatus output_summary(const Arguments *arguments, const Session *session, json_t *report);

#endif
