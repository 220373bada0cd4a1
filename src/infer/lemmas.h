/* The lemmas of each unknown, what has been proved, and from which of them. A lemma starts as a
 * candidate, which only has to be shown inductive if some obligation rests on it. It is proved once
 * every rule establishes it from proved lemmas and those that are proved along with it. A proved
 * lemma is never dropped. */
#ifndef BOHNE_INFER_LEMMAS_H
#define BOHNE_INFER_LEMMAS_H

#include "infer/problem.h"

struct Lemma {
    Unknown *unknown;
    Term formula;
    int cost;
    Task *cause;       /* the obligation for whose sake it was learnt, or NULL */
    size_t effort;     /* the lessons that its arrivals have called for */
    size_t doubted_at; /* what that was when the proof last tried to do without it */
    bool is_dropped;
    bool is_needed; /* some obligation rests on it, directly or not */
    bool is_proved;
    bool is_case;      /* it was learnt from the cases of a goal */
    bool is_firm;      /* it was dropped as useless once, and called for again */
    TaskList arrivals; /* that each incoming rule establishes it */
};

/* NULL if the unknown has the formula already. */
Lemma *lemmas_add(Problem *problem, Unknown *unknown, Term formula, int cost);

/* Reopens the tasks that rest on the candidate. */
void lemmas_drop(Lemma *lemma);

/* Drops the candidates that are false in a state that counts as reachable, and counts them. */
size_t lemmas_drop_refuted(Problem *problem, Unknown *unknown, State state);

/* Leaves only the proved lemmas, and what rests on them alone. */
void lemmas_drop_candidates(Problem *problem);

/* Brings `is_needed` and `is_proved` up to date. */
void lemmas_review(Problem *problem);

/* The formulas of the needed lemmas that are proved, or quick to check. */
TermList lemmas_solution(Work *work, const Unknown *unknown);

/* The same conjunction, with the implications that share a premise made one. */
TermList merge_premises(Work *work, TermList clauses);

/* Whether the proof as it stands relies on the task. */
bool task_counts(const Task *task);
bool task_uses(const Task *task, const Lemma *lemma);

/* The obligation for whose sake it has to be proved, or NULL. */
Task *task_cause(Task *task);

#endif
