/* The report of a run: the JSON object of schema/report.schema.json, from which every format is
 * written. The warnings of each method are among its "diagnostics" too. */
#ifndef BOHNE_REPORT_REPORT_H
#define BOHNE_REPORT_REPORT_H

#include "verify/result.h"
#include "verify/schedule/selection.h"

typedef enum {
    STATUS_VERIFIED,
    STATUS_VIOLATED,
    STATUS_BAD_INPUT,
    STATUS_UNKNOWN,
    STATUS_INTERNAL_ERROR,
} ExitStatus;

json_t *report_new(const Diagnostics *diagnostics);
void report_add_method(json_t *report, json_t *result);

/* Records the files and, for a shard, what `merge` needs to tell that it has them all. */
void report_set_origin(json_t *report, SourceList sources, const Selection *selection);

/* An error that has no place in the source. */
void report_add_error(json_t *report, const char *message);

size_t report_count(const json_t *report, Verdict verdict);
size_t report_excused(const json_t *report);
size_t report_errors(const json_t *report);
ExitStatus report_status(const json_t *report);

#endif
