/* One try at part of a task's obligations. Loop invariants come from the one inference engine, and
 * the proof from the one checker. The other obligations are assumed where they stand, which is
 * sound if they too are proved, or if a run ends where one of them fails. */
#ifndef BOHNE_SCAN_PROOF_ATTEMPT_H
#define BOHNE_SCAN_PROOF_ATTEMPT_H

#include "scan/proof/candidate.h"
#include "scan/proof/task.h"

#include "logic/work.h"

typedef struct {
    Work *work;
    Specifications *specifications;
    Candidates *candidates;
} ProofContext;

/* In between, all tries share what it costs to start the prover. */
void proof_context_open(const ProofContext *context);
void proof_context_close(const ProofContext *context);

bool is_implied(const ProofContext *context, TermList hypotheses, Term goal);

/* Sets `unsupported`, if it is. */
void examine_task(const ProofContext *context, ProofTask *task);

/* The offered candidates that the task was not shown to bear out. */
CandidateList refute_candidates(const ProofContext *context, ProofTask *task, double seconds);

/* Whether it bears out all that stand, with its precondition as it is now. */
bool keeps_candidates(const ProofContext *context, ProofTask *task, double seconds);

/* Tries all obligations but the candidates'. The last try also says what is left open. */
void attempt_safety(const ProofContext *context, ProofTask *task, double seconds, bool is_last);

/* Whether it meets the annotations that its callers and the candidates take for granted, and at
 * whose failure a JVM would go on. */
bool keeps_annotations(const ProofContext *context, ProofTask *task, double seconds);

#endif
