/* Source text as numbered lines, with annotations, comments and keywords told apart. */
#ifndef BOHNE_REPORT_HTML_LISTING_H
#define BOHNE_REPORT_HTML_LISTING_H

#include "base/text.h"
#include "report/format.h"

typedef struct {
    const Source *source;
    int index;        /* in the report, for the lines' anchors */
    StringList lines; /* as markup; the first is line 1 */
} Listing;

Listing *listing_new(Arena *arena, const Source *source, int index);

/* One numbered line. `attributes` and `code` are markup. */
void listing_add_line(Text *out, const char *attributes, int number, const char *code);

/* All of the file, with the verdicts, invariants and diagnostics of `report` in their places. */
void listing_add_annotated(Text *out, const Listing *listing, const json_t *report);

/* The verdict of a method, as a coloured word. */
void add_badge(Text *out, const json_t *method);

#endif
