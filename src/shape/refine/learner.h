/* What is known of the reachable states at one loop head, and the clauses that tell them from a
 * state that is suspected to be spurious. */
#ifndef BOHNE_SHAPE_REFINE_LEARNER_H
#define BOHNE_SHAPE_REFINE_LEARNER_H

#include "shape/refine/sample.h"

typedef struct Learner Learner;

typedef struct {
    Term formula;
    int cost;
} Lesson;

typedef VECTOR(Lesson) LessonList;

Learner *learner_new(const Lexicon *lexicon, const Variables *variables);
void learner_free(Learner *learner);

/* Starts afresh from the witnesses, with the predicates that cost at most `dearest`. */
void learner_widen(Learner *learner, int dearest);
size_t learner_predicates(const Learner *learner);

void learner_add_witness(Learner *learner, Structure *state);
size_t learner_witnesses(const Learner *learner);
bool learner_bears_out(const Learner *learner, Term formula);

/* Takes a state of a prover's model as reachable. */
void learner_concede(Learner *learner, State state);

/* Terms that a model must cover for the predicates to mean something in it. */
TermList learner_interest(const Learner *learner);

/* The cheapest clauses, if any cost at most `budget`, that hold in all reachable states so far and
 * fail in `model`. None of them is in `refused`. */
LessonList learner_separate(Learner *learner, Model *model, int budget, const Table *refused);

#endif
