/* What is known of the reachable states at one loop head, and the clauses that tell them from a
 * state that is suspected to be spurious. */
#ifndef BOHNE_INFER_LEARN_LEARNER_H
#define BOHNE_INFER_LEARN_LEARNER_H

#include "infer/learn/sample.h"

typedef struct Learner Learner;

typedef VECTOR(Structure *) StructureList;
typedef struct Suspect Suspect;
typedef VECTOR(Suspect *) SuspectList;

typedef struct {
    Term formula; /* or NULL */
    int cost;
    unsigned missed; /* bit i is set if it holds in the suspect i + 1 places before the last */
} Lesson;

Learner *learner_new(const Lexicon *lexicon, const Variables *variables);
void learner_free(Learner *learner);

/* Starts afresh from the witnesses, with the predicates that cost at most `dearest`. */
void learner_widen(Learner *learner, int dearest);
size_t learner_predicates(const Learner *learner);

/* Once there are plenty, only one that has refuted a belief is kept. */
void learner_add_witness(Learner *learner, Structure *state, bool has_refuted);
StructureList learner_witnesses(const Learner *learner);
bool learner_bears_out(Learner *learner, Term formula);

/* Takes a state of a prover's model as reachable. */
void learner_concede(Learner *learner, State state);

/* Terms that a model must cover for the predicates to mean something in it. */
TermList learner_interest(const Learner *learner);

/* A state that refutes a task, as cubes. It lasts until the pool is widened. */
Suspect *learner_suspect(Learner *learner, State state);

/* The best clause, if one costs at most `budget`, that holds in all reachable states so far and
 * fails in the last of the suspects; one that fails in the others too is better. */
Lesson learner_separate(Learner *learner, SuspectList suspects, SymbolList relevant, int budget);

/* Keeps a clause from being chosen again, until all are pardoned. */
void learner_refuse(Learner *learner, Term clause);
void learner_pardon(Learner *learner);

#endif
