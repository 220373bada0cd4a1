/* The inference of helpers' contracts alone, from the runs of their callers. */
#ifndef BOHNE_SCAN_PROOF_HELPER_CONTRACTS_H
#define BOHNE_SCAN_PROOF_HELPER_CONTRACTS_H

#include "ir/rules/specification.h"
#include "logic/work.h"
#include "verify/schedule/worker.h"

typedef struct HelperContracts HelperContracts;

/* Installs what the proof of the method may use. NULL if it neither is nor calls a helper. */
HelperContracts *infer_helper_contracts(Work *work, Specifications *specifications, Method *method,
                                        Channel *channel);

/* Those that the method calls, with their whole contracts installed. None for a helper. */
MethodList helpers_to_prove(HelperContracts *contracts);

/* Completes the method's result, and leaves the program as it was. */
void conclude_with_helpers(HelperContracts *contracts, json_t *result);

#endif
