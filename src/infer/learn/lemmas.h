/* Which clauses are believed at each loop head, what has been proved, and from which of them.
 * Only a clause that some obligation rests on, directly or not, has to be proved inductive. */
#ifndef BOHNE_INFER_LEARN_LEMMAS_H
#define BOHNE_INFER_LEARN_LEMMAS_H

#include "infer/learn/learner.h"

typedef struct Belief Belief;
typedef struct Task Task;
typedef VECTOR(Belief *) BeliefList;
typedef VECTOR(Task *) TaskList;

struct Belief {
    Term formula;
    int cost;
    bool is_dropped;
    bool is_needed;
    bool is_firm;      /* it was dropped as useless once, and called for again */
    TaskList arrivals; /* that each incoming command establishes it */
};

/* The tasks that one query can take: those of a command, or a location's checks. */
typedef struct {
    const Location *source;
    const Command *command; /* or NULL */
    TaskList tasks;
    bool is_split; /* the provers could not take them together */
} Batch;

struct Task {
    Batch *batch;
    Belief *owner;                /* or NULL, and then */
    const Obligation *obligation; /* is set */
    TermList path;                /* a check's */
    Term goal;
    bool is_proved;
    bool is_abandoned;
    bool was_inherited; /* its goal has been offered to the source as a belief */
    BeliefList uses;
    SuspectList suspects; /* the states that have refuted it since it was last proved */
    BeliefList lessons;   /* for each of them, the belief that excludes it */
};

typedef struct {
    Work *work;
    const Graph *graph;
    BeliefList *beliefs; /* by location */
    VECTOR(Batch *) batches;
    Table batch_of; /* by command */
} Ledger;

Ledger ledger_new(Work *work, const Graph *graph);

/* NULL if the formula is believed there already. */
Belief *ledger_believe(Ledger *ledger, const Location *location, Term formula, int cost);

/* Reopens the tasks that rest on it. */
void ledger_drop(Ledger *ledger, Belief *belief);

/* Brings `is_needed` up to date. */
void ledger_trace(Ledger *ledger);

/* Whether the proof as it stands relies on the task. */
bool task_counts(const Task *task);
bool task_uses(const Task *task, const Belief *belief);

/* The stored symbols of its goal and of the way there. */
SymbolList task_symbols(Work *work, const Task *task);

#endif
