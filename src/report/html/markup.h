/* Text into HTML, or into Graphviz's labels, such that it stays text. */
#ifndef BOHNE_REPORT_HTML_MARKUP_H
#define BOHNE_REPORT_HTML_MARKUP_H

#include "base/text.h"

/* Safe between tags and inside a quoted attribute. */
void markup_add_bytes(Text *out, const char *bytes, size_t length);

/* Adds `pattern`, in which %s stands for a string that is escaped, %m for one that is markup
 * already, and %d for an int. */
void markup(Text *out, const char *pattern, ...);

#endif
