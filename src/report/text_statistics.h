/* The table of the paper's figures for each method, and the sum of each counter. */
#ifndef BOHNE_REPORT_TEXT_STATISTICS_H
#define BOHNE_REPORT_TEXT_STATISTICS_H

#include "report/terminal.h"

#include <jansson.h>

void write_text_statistics(Terminal terminal, const json_t *methods);

#endif
