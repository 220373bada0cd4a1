/* What the parts of the learner share. */
#ifndef BOHNE_INFER_LEARN_LEARNER_H
#define BOHNE_INFER_LEARN_LEARNER_H

#include "infer/learn/generalise.h"
#include "infer/lemmas.h"

/* Each phase has more predicates, dearer clauses and more examples than the one before. */
typedef struct {
    int dearest_atom;
    int quick_budget; /* for a clause, before the prover has tried hard */
    int budget;
    size_t runs; /* at least */
} Phase;

typedef struct {
    Problem *problem;
    Work *work;
    Generaliser **generalisers; /* by unknown; NULL for a closed one */
    size_t phase;
    size_t lessons;  /* since the last start, as is */
    size_t setbacks; /* the count of refuted candidates and stuck tasks */
    size_t patience;
    Random random;
} Learner;

/* phase.c */
const Phase *current_phase(const Learner *learner);
bool is_last_phase(const Learner *learner);
/* Whether it has had to widen the pools or to restart. */
bool learner_is_in_trouble(const Learner *learner);
void start_phase(Learner *learner, size_t phase);

/* Whether lemmas are sought for one of its premises. */
bool has_open_premise(const Rule *rule);

/* Tasks of one rule, and which lemmas they may use. */
typedef struct {
    TaskList tasks;
    Effort effort;
    bool needed_only;
    const Lemma *without;
    bool wants_model;
} TaskQuery;

/* query.c. If the reply is that they are valid, the tasks are marked as proved. */
Reply learner_ask(Learner *learner, TaskQuery wanted);

/* Whether the other lemmas of its unknown imply this one. */
bool learner_is_implied(Learner *learner, const Lemma *lemma);

/* lesson.c. Each adds a candidate that excludes a counterexample to induction, if it can: a mutated
 * reachable state that refutes one of the tasks, or a model that refutes this one. Unless it
 * `is_sure` that no more effort will refute the model, only a convincing clause is taken. */
bool learns_from_mutation(Learner *learner, TaskList tasks, bool is_last_resort);
bool learns_from_model(Learner *learner, Task *task, Model *model, bool is_sure);

/* Drops the candidates that were learnt for the task, but for those that a proof rests on. */
void drop_spare_lessons(const Task *task, bool even_firm_ones);

/* inherit.c. Offers the lemmas that the tasks establish to their source. */
void inherit_lemmas(Learner *learner, TaskList tasks);

/* step.c. One step on open tasks of one rule: proves them, learns a clause, or gives something up.
 */
void learner_step(Learner *learner, TaskList tasks);

/* trim.c. Does without needed lemmas, the dearest first, as long as the proof gets by. */
void learner_trim(Learner *learner);

/* A proof may rest on a candidate by accident. Before more is spent on one that is hard to
 * establish, this tries to do without it, and returns whether it could. */
bool learner_sheds(Learner *learner, Lemma *candidate);

#endif
