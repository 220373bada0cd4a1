/* Counterexamples without a prover: a reachable state with a few of the changed variables and
 * fields set at random, which still meets all lemmas. It differs from a reachable state in little
 * else than the reason for the failure, and it is a whole heap. */
#ifndef BOHNE_INFER_LEARN_MUTATE_STATE_H
#define BOHNE_INFER_LEARN_MUTATE_STATE_H

#include "concrete/generate/random.h"
#include "infer/problem.h"

typedef struct {
    Structure *state; /* NULL if none was found */
    Task *task;       /* that it refutes */
} MutatedState;

typedef struct {
    StructureList states;
    TermList hypotheses; /* of the source */
    TaskList tasks;      /* of one rule */
    size_t tries;
    Random *random;
} Mutator;

MutatedState mutate_state(Arena *arena, Mutator mutator);

#endif
