/* The ways to write a report. A new format is one function and one row in format.c. */
#ifndef BOHNE_REPORT_FORMAT_H
#define BOHNE_REPORT_FORMAT_H

#include "report/report.h"

#include <stdio.h>

typedef struct {
    SourceList sources; /* as they were verified; empty for a merged report */
    bool colour;
    bool statistics;
    bool shows_invariants; /* of a scan */
} Presentation;

/* The caller checks the stream for errors. */
typedef void FormatWriter(FILE *out, const json_t *report, const Presentation *presentation);

typedef struct {
    const char *name;
    FormatWriter *write;
} Format;

/* The first is the default. */
extern const Format formats[];
extern const size_t format_count;

/* NULL if there is none. */
const Format *format_named(const char *name);

#endif
