/* Findings that do not fail a run: those that a baseline report has already, and those that a
 * comment `bohne-ignore RULE: reason` silences. The verdict stays; the result gains "baseline"
 * ("unchanged" or "new") and "silenced" (the reason). */
#ifndef BOHNE_REPORT_EXCUSE_H
#define BOHNE_REPORT_EXCUSE_H

#include "report/finding.h"

typedef struct Excuses Excuses;

/* `baseline` is a report's file, or NULL. One that cannot be read and a malformed comment are
 * errors among the diagnostics. */
Excuses *excuses_new(Arena *arena, const char *baseline, SourceList sources,
                     Diagnostics *diagnostics);

void excuse_result(const Excuses *excuses, json_t *result);
bool result_is_excused(const json_t *result);

#endif
