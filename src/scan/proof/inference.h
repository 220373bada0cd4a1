/* Proves the entry points of a class, from the invariants and contracts that can be inferred. */
#ifndef BOHNE_SCAN_PROOF_INFERENCE_H
#define BOHNE_SCAN_PROOF_INFERENCE_H

#include "scan/proof/houdini.h"
#include "scan/search/search.h"

typedef struct {
    Houdini *houdini; /* its first tasks are those of the subject's entries, in their order */
    CallSearch *search;
    bool is_concluded;         /* until then, no invariant can be relied on */
    const ProofTask *in_doubt; /* one for whose sake no invariant can be relied on, or NULL */
} ClassProof;

ClassProof *class_proof_new(Work *work, CallSearch *search);

/* The subject's own entry points that are neither refuted, nor proved, nor unsupported. */
MethodList class_proof_open(const ClassProof *proof);

/* Adds the tier's candidates that can be proved, and tries the open entry points again. */
void class_proof_advance(ClassProof *proof, Tier tier, LemmaSource source);

/* The same for the candidates that were proved in an earlier scan. */
void class_proof_recall(ClassProof *proof, const json_t *names);

/* After a search for which the candidates were uninstalled: goes on with the preconditions that are
 * adopted by now. */
void class_proof_resume(ClassProof *proof);

/* Works out what the verdicts need to know: which preconditions are lasting, and whether a task is
 * in doubt. */
void class_proof_conclude(ClassProof *proof);

/* The same, after the last tries. */
void class_proof_finish(ClassProof *proof);

#endif
