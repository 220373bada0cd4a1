/* A counterexample as a story: what fails, the heap on entry, the steps, the heap at the end. */
#ifndef BOHNE_REPORT_TEXT_COUNTEREXAMPLE_H
#define BOHNE_REPORT_TEXT_COUNTEREXAMPLE_H

#include "report/terminal.h"

#include <jansson.h>

void write_text_counterexample(Terminal terminal, const json_t *counterexample);

/* The same of one iteration that breaks a written invariant. */
void write_text_induction_failure(Terminal terminal, const json_t *iteration);

/* A state at a loop head that the best invariant allows, and the open obligation fails from. */
void write_text_unexcluded_state(Terminal terminal, const json_t *run);

#endif
