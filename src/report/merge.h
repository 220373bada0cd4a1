/* Joins reports into the one that a single run would have given. */
#ifndef BOHNE_REPORT_MERGE_H
#define BOHNE_REPORT_MERGE_H

#include "report/report.h"

/* Each file, or standard input for "-", holds one or more reports. A file that holds anything
 * else, a missing or repeated shard, and shards of different runs are errors in the result. */
json_t *merge_reports(StringList paths);

/* The reports in the files, as an array; "-" is standard input. */
json_t *read_report_files(StringList paths, Diagnostics *problems);

#endif
