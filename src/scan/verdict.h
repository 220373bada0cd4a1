/* What the search and the proof of a class have found, as JSON. */
#ifndef BOHNE_SCAN_VERDICT_H
#define BOHNE_SCAN_VERDICT_H

#include "scan/proof/inference.h"

/* Of the subject's own entry point with that index. `proof` is NULL if there is none yet. */
json_t *entry_point_result(CallSearch *search, const ClassProof *proof, size_t index);

/* With "signature", "requires" and "ensures". */
json_t *inferred_contract_to_json(const Candidates *candidates, const Method *method);

/* Sets "invariant" and "contracts". */
void describe_inferred(const ClassProof *proof, json_t *class);

#endif
