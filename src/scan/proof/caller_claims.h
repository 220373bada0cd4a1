/* What the callers of a recursive helper are said to need and to achieve. The helper does most of
 * their work, so its contract is likely to say the same of its own parameters. */
#ifndef BOHNE_SCAN_PROOF_CALLER_CLAIMS_H
#define BOHNE_SCAN_PROOF_CALLER_CLAIMS_H

#include "ir/rules/specification.h"

/* A conjunct of a contract, a class invariant or an `assert`, with its specvars unfolded. */
typedef struct {
    const Method *caller;
    Term formula;
} CallerClaim;

typedef VECTOR(CallerClaim) CallerClaimList;

CallerClaimList caller_claims(Arena *arena, Specifications *specifications, MethodList callers);

#endif
