/* A task's graph with only a part of its obligations, and the means to prove them. Loop invariants
 * come from the one inference engine, and the proof from the one checker. The other obligations are
 * assumed where they stand, which is sound if they too are proved, or if a run ends where one of
 * them fails. */
#ifndef BOHNE_SCAN_PROOF_TRIAL_H
#define BOHNE_SCAN_PROOF_TRIAL_H

#include "scan/proof/candidate.h"
#include "scan/proof/sieve.h"
#include "scan/proof/task.h"

#include "concrete/generate/search.h"
#include "infer/infer.h"
#include "verify/conditions.h"

typedef struct {
    Work *work;
    Specifications *specifications;
    Candidates *candidates;
    bool is_patient; /* candidates get the effort and the steps of a last try */
} ProofContext;

/* In between, all trials share what it costs to start the prover. */
void proof_context_open(const ProofContext *context);
void proof_context_close(const ProofContext *context);

bool is_implied(const ProofContext *context, TermList hypotheses, Term goal);

typedef enum { PART_OFFERED, PART_CANDIDATES, PART_SAFETY, PART_ANNOTATIONS } Part;

typedef struct {
    const ProofContext *context;
    ProofTask *task;
    Part part;
    Work work;
    double start;
    Graph *graph;
    TermList *kept; /* by location: what the method assumes or owes, as lemmas for its loops */
    SpanList fatal; /* the Java asserts and the calls of the library */
    size_t claims;
    Provers *provers;
    ObligationFilter filter;
    CandidateList refuted;
} Trial;

Trial *trial_new(const ProofContext *context, ProofTask *task, Part part, double seconds);
void trial_free(Trial *trial);

/* By location, the lemmas of both; either may be NULL. */
TermList *trial_lemmas(const Trial *trial, const TermList *some, const TermList *others);
TermList *trial_recall(const Trial *trial, LoopLemmas lemmas);
void trial_remember(const Trial *trial, LoopLemmas *lemmas, const TermList *invariants);

/* Guesses lemmas for the loops. */
Sifted trial_sift(Trial *trial);

Proof trial_check(Trial *trial, const TermList *invariants, Effort effort, bool goes_on);

/* Its runs fail only for an obligation of the part. */
Explorer *trial_explorer(Trial *trial);

/* `percent` is of the steps that the timeout stands for. */
Inference trial_infer(Trial *trial, Explorer *explorer, const TermList *known, int percent);

#endif
