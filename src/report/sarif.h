/* SARIF 2.1.0: one result for each diagnostic and for each method that is not verified. */
#ifndef BOHNE_REPORT_SARIF_H
#define BOHNE_REPORT_SARIF_H

#include "report/format.h"

FormatWriter write_sarif;

#endif
