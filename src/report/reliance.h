/* A proof takes the contracts of its callees for granted. Which of those were proved is known only
 * when a run has ended, or when its shards are merged. */
#ifndef BOHNE_REPORT_RELIANCE_H
#define BOHNE_REPORT_RELIANCE_H

#include "verify/result.h"

/* Makes the "assumptions" of each result name the contracts that none of the results proves, and
 * warns at a verified method whose callee has another verdict. It may be done again with more. */
void settle_results(const json_t *results);

/* The same for the methods of a report, with its "diagnostics". */
void settle_report(json_t *report);

/* Whether it is such a warning. */
bool is_about_callee(const json_t *diagnostic);

#endif
