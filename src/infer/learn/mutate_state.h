/* Counterexamples without a prover: a witness with a few of the changed variables and fields set at
 * random, which still meets all that is believed. It differs from a reachable state in little else
 * than the reason for the failure, and it is a whole heap. */
#ifndef BOHNE_INFER_LEARN_MUTATE_STATE_H
#define BOHNE_INFER_LEARN_MUTATE_STATE_H

#include "concrete/generate/random.h"
#include "infer/learn/lemmas.h"

typedef struct {
    Structure *state; /* NULL if none was found */
    Task *task;       /* that it refutes */
} NearMiss;

typedef struct {
    StructureList witnesses;
    TermList hypotheses; /* of the source */
    TaskList tasks;      /* of one batch */
    size_t tries;
    Random *random;
} NearMissSearch;

NearMiss find_near_miss(Arena *arena, NearMissSearch search);

#endif
