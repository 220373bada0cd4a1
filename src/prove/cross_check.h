/* A second opinion on what has been proved. It never uses the cache. */
#ifndef BOHNE_PROVE_CROSS_CHECK_H
#define BOHNE_PROVE_CROSS_CHECK_H

#include "prove/prove.h"

typedef enum {
    OPINION_CONFIRMED, /* other provers proved it too */
    OPINION_NONE,      /* only the first could take it */
    OPINION_DISPUTED,  /* another prover took it exactly as it is, and refuted it */
} OpinionKind;

typedef struct {
    OpinionKind kind;
    const char *prover; /* who confirmed or disputed it */
} Opinion;

typedef struct CrossCheck CrossCheck;

CrossCheck *cross_check_open(Work *work);
void cross_check_close(CrossCheck *check);

/* `first` is the `prover` of the reply that called the query valid. */
Opinion cross_check(CrossCheck *check, const Query *query, const char *first);

#endif
