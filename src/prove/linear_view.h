/* A query whose products and quotients of two unknowns are uninterpreted functions. What is valid
 * so is valid with their meaning. Most proofs only need that equal operands give equal results, or
 * that a product grows with its factors, which the view states; and
 * a prover that is shown nonlinear arithmetic seldom ends. */
#ifndef BOHNE_PROVE_LINEAR_VIEW_H
#define BOHNE_PROVE_LINEAR_VIEW_H

#include "prove/prove.h"

/* Zeroed but for `work`, it is ready. */
typedef struct {
    Work *work;
    Symbol *functions[3];
    Table views;
} LinearView;

/* False if the query has nothing of the kind. */
bool linear_view(LinearView *view, const Query *query, Query *linear);

/* The reply to `linear`, with its core in the terms of `query`. */
Reply linear_reply(const Query *query, const Query *linear, Reply reply);

#endif
