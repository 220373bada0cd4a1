/* The report for people. It can be written as a whole, or piece by piece as results come. */
#ifndef BOHNE_REPORT_TEXT_H
#define BOHNE_REPORT_TEXT_H

#include "report/format.h"
#include "report/terminal.h"

Style verdict_style(Verdict verdict);

void write_text(FILE *out, const json_t *report, const Presentation *presentation);

void write_text_diagnostics(FILE *out, const json_t *diagnostics, const Presentation *presentation);

/* With its warnings. */
void write_text_method(FILE *out, const json_t *result, const Presentation *presentation);

/* The assumptions, the statistics if they are asked for, and the line that sums up. */
void write_text_summary(FILE *out, const json_t *report, const Presentation *presentation);

#endif
