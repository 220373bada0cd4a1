/* What the report of a scan has beyond its methods: "classes" and "findings". */
#ifndef BOHNE_REPORT_SCAN_H
#define BOHNE_REPORT_SCAN_H

#include "report/format.h"

bool report_is_scan(const json_t *report);

/* Works out the verdict of each of the "classes", and the "findings", from the methods. */
void summarise_scan(json_t *report);

/* The findings, and then a line for each class. */
void write_text_scan(FILE *out, const json_t *report, const Presentation *presentation);

#endif
