/* The conditions of a proof, shown to others: --emit-vcs and --cross-check. */
#ifndef BOHNE_VERIFY_AUDIT_H
#define BOHNE_VERIFY_AUDIT_H

#include "verify/conditions.h"
#include "verify/result.h"

/* A file that cannot be written is an error among the result's "warnings". */
void emit_conditions(Work *work, const Graph *graph, const Proof *proof, json_t *result);

/* Sets the result's "cross_check". A dispute makes the result an internal error. */
void cross_check_conditions(Work *work, const Proof *proof, json_t *result);

#endif
