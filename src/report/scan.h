/* What the report of a scan has beyond its methods: "classes" and "findings". */
#ifndef BOHNE_REPORT_SCAN_H
#define BOHNE_REPORT_SCAN_H

#include "report/format.h"

bool report_is_scan(const json_t *report);

/* Works out the verdict of each of the "classes", and the "findings", from the methods. */
void summarise_scan(json_t *report);

bool method_belongs_to(const json_t *method, const json_t *class);

/* The method with the shortest calls. */
const json_t *method_of_finding(const json_t *report, const json_t *finding);

/* The findings, and then a line for each class. */
void write_text_scan(FILE *out, const json_t *report, const Presentation *presentation);

#endif
