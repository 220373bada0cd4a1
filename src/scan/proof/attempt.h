/* One try at part of a task's obligations. */
#ifndef BOHNE_SCAN_PROOF_ATTEMPT_H
#define BOHNE_SCAN_PROOF_ATTEMPT_H

#include "scan/proof/trial.h"

/* Sets `unsupported`, if it is. */
void examine_task(const ProofContext *context, ProofTask *task);

typedef struct {
    bool is_borne_out;     /* the task is proved to keep all the offered candidates */
    CandidateList refuted; /* else, those that no loop invariant can save */
    CandidateList open;    /* or else those that are not proved, unless the lemmas were at hand */
} Refutation;

/* Where loop invariants come from. */
typedef enum { LEMMAS_AT_HAND, LEMMAS_GUESSED, LEMMAS_INFERRED } LemmaSource;

Refutation refute_candidates(const ProofContext *context, ProofTask *task, double seconds,
                             LemmaSource source);

/* Whether no run of the task gets to a call of `callee`. No candidate may be on offer. */
bool never_calls(const ProofContext *context, ProofTask *task, const ProofTask *callee,
                 double seconds);

/* Whether it bears out all that stand, with its precondition as it is now. */
bool keeps_candidates(const ProofContext *context, ProofTask *task, double seconds);

/* From the second on, loop invariants are inferred. The last also says what is left open. */
typedef enum { TRY_FIRST, TRY_LATER, TRY_LAST } Try;

/* Tries all obligations but the candidates'. */
void attempt_safety(const ProofContext *context, ProofTask *task, double seconds, Try try);

/* Whether it meets the annotations that its callers and the candidates take for granted, and at
 * whose failure a JVM would go on. */
bool keeps_annotations(const ProofContext *context, ProofTask *task, double seconds);

#endif
