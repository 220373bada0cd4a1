/* What the parts of refinement share while they work on one method. */
#ifndef BOHNE_INFER_LEARN_REFINER_H
#define BOHNE_INFER_LEARN_REFINER_H

#include "infer/learn/array_padding.h"
#include "infer/learn/learner.h"
#include "infer/learn/mutate_state.h"
#include "infer/learn/refine.h"

typedef struct {
    Learner *learner; /* NULL unless it is a loop head */
    Lexicon *lexicon;
    TermList facts;
    Margins margins;
} Place;

typedef struct {
    Work *work;
    Provers *provers;
    const Graph *graph;
    Explorer *explorer; /* NULL if witnesses are not to be used */
    Variables variables;
    Place *places; /* by location */
    Ledger ledger;
    size_t phase;
    size_t runs;
    size_t lessons;  /* since the last start, as is */
    size_t setbacks; /* the count of refuted beliefs and stuck tasks */
    size_t patience;
    Random random;
    const Obligation *unproved; /* the first that was given up */
} Refiner;

/* Tasks of one batch, and which of the source's beliefs they may use. */
typedef struct {
    TaskList tasks;
    Effort effort;
    bool needed_only;
    const Belief *without;
    bool wants_model;
} Question;

/* If the reply is that they are valid, the tasks are marked as proved. */
Reply refiner_ask(Refiner *refiner, Question question);

/* One step on open tasks of one batch: proves them, learns a clause, or gives something up. */
void refiner_work_on(Refiner *refiner, TaskList tasks);

/* Drops needed beliefs, the dearest first, as long as the proof gets by without them. */
void refiner_trim(Refiner *refiner);

/* Whether the location's other beliefs imply this one. */
bool refiner_is_implied(Refiner *refiner, const Location *location, const Belief *belief);

#endif
