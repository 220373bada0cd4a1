/* The report as one HTML file that loads nothing else. */
#ifndef BOHNE_REPORT_HTML_HTML_H
#define BOHNE_REPORT_HTML_HTML_H

#include "report/format.h"

FormatWriter write_html;

#endif
