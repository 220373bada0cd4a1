/* A counterexample that the reader steps through: the code on one side, the heap on the other.
 * Every step is in the page; page.js shows one at a time. */
#ifndef BOHNE_REPORT_HTML_STEPPER_H
#define BOHNE_REPORT_HTML_STEPPER_H

#include "report/finding.h"
#include "report/html/listing.h"

typedef struct {
    SourceList sources;
    Listing **of_source;
} Listings;

/* NULL if the report came without that file's text. */
const Listing *listing_named(Listings listings, const char *file);

/* `finding` is that of the violated `method`, the `index`-th of the report. */
void add_stepper(Text *out, Listings listings, const json_t *method, const Finding *finding,
                 int index);

#endif
