/* Infers the class invariants and the helpers' contracts, and proves the entry points from them.
 *
 * Candidates come in tiers, the cheapest first. Those of a tier are installed together; each task
 * is given to the checker, and what it cannot prove is dropped, until all that is left is proved
 * of every task (Houdini: Flanagan and Leino, 2001). */
#ifndef BOHNE_SCAN_PROOF_INFERENCE_H
#define BOHNE_SCAN_PROOF_INFERENCE_H

#include "scan/proof/attempt.h"
#include "scan/proof/site.h"
#include "scan/search/search.h"

typedef enum { TIER_NONE, TIER_SCALARS, TIER_ARRAYS, TIER_SHAPES, TIER_COUNT } Tier;

typedef struct {
    ProofContext context;
    CallSearch *search;
    const Subject *subject;
    ProofTaskList tasks; /* first those of the subject's entries, in their order */
    Candidates candidates;
    Lexis lexis;
    const ProofTask *in_doubt; /* one for whose sake no invariant can be relied on, or NULL */
} ClassProof;

ClassProof *class_proof_new(Work *work, CallSearch *search);

/* Leaves the program as it was. */
void class_proof_free(ClassProof *proof);

/* The subject's own entry points that are neither refuted, nor proved, nor unsupported. */
MethodList class_proof_open(const ClassProof *proof);

/* Adds the tier's candidates that can be proved, and tries the open entry points again. */
void class_proof_advance(ClassProof *proof, Tier tier);

/* For a search in between, the program has nothing that was inferred. The proof then goes on with
 * the preconditions that are adopted by then. */
void class_proof_suspend(ClassProof *proof);
void class_proof_resume(ClassProof *proof);

/* The last tries, and what the verdicts need to know: which preconditions are lasting, and whether
 * a task is in doubt. */
void class_proof_finish(ClassProof *proof);

#endif
