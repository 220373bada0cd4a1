/* The order in which a class is searched and proved. */
#ifndef BOHNE_SCAN_STAGES_H
#define BOHNE_SCAN_STAGES_H

#include "ir/rules/specification.h"
#include "scan/memory.h"
#include "verify/schedule/worker.h"

/* A result for the method that stands for the class, `unknown` unless all is decided. It has the
 * results of the entry points as "methods", and what is known of the whole as "class". The timeout
 * counts from `start`. */
json_t *scan_stages(Specifications *specifications, const Options *options, const Class *class,
                    Channel *channel, const ScanMemory *memory, double start);

#endif
