/* From a counterexample to induction to a clause: the cheapest one over an unknown's pool that is
 * false in the counterexample and true in every state that counts as reachable. */
#ifndef BOHNE_INFER_LEARN_GENERALISE_H
#define BOHNE_INFER_LEARN_GENERALISE_H

#include "infer/learn/sample.h"
#include "infer/problem.h"

/* The cubes of an unknown's examples. It lasts as long as the unknown's pool. */
typedef struct Generaliser Generaliser;

Generaliser *generaliser_new(Unknown *unknown);

/* Takes a state of a prover's model as reachable. */
void generaliser_admit(Generaliser *generaliser, State state);

/* Terms that a model must cover for the predicates to mean something in it. */
TermList generaliser_interest(const Generaliser *generaliser);

/* Keeps a clause from being chosen again from this pool. */
void generaliser_refuse(Generaliser *generaliser, Term clause);

/* A concrete state is kept for good; of a model, only the cubes over the present pool are. */
Cti *cti_new(Generaliser *generaliser, State state);
bool cti_is_of_use(const Cti *cti, const Generaliser *generaliser);

typedef VECTOR(Cti *) CtiList;

typedef struct {
    Term formula; /* or NULL */
    int cost;
    unsigned missed; /* bit i is set if it holds in the other counterexample i */
} Candidate;

/* What makes one clause better than another for a task, besides its price. */
typedef struct {
    CtiList others;      /* that it should exclude too; MOST_CTIS at most */
    SymbolList relevant; /* that the task depends on */
    bool is_sure;   /* the counterexample is none that a prover could refute with more effort */
    TermList tests; /* on the way: a quantified clause that has one only restates the goal */
    TermList cases; /* if there are any, the atoms that it should be made of */
} Preference;

/* The best clause that costs at most `budget`. */
Candidate generalise(Generaliser *generaliser, Cti *cti, Preference preference, int budget);

#endif
