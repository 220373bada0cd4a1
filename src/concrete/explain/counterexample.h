/* A failing run as the JSON of the report. */
#ifndef BOHNE_CONCRETE_EXPLAIN_COUNTEREXAMPLE_H
#define BOHNE_CONCRETE_EXPLAIN_COUNTEREXAMPLE_H

#include "concrete/explain/naming.h"

#include <jansson.h>

/* Of a run whose steps were recorded, and which began in `first`. */
json_t *failing_run_to_json(const ObjectNaming *naming, const Step *first, const Run *run);

#endif
