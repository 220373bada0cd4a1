/* A fault as the result of its method. */
#ifndef BOHNE_SCAN_SEARCH_FINDING_H
#define BOHNE_SCAN_SEARCH_FINDING_H

#include "scan/search/shrink.h"

#include <jansson.h>

/* Makes the result `violated`, and writes the Java files that the options ask for. */
void describe_fault(Work *work, Stage *stage, const Fault *fault, json_t *result);

#endif
