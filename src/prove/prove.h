/* Is this formula valid? The one door to the cache, the splitter and the provers. */
#ifndef BOHNE_PROVE_PROVE_H
#define BOHNE_PROVE_PROVE_H

#include "logic/work.h"
#include "prove/model.h"

/* How long to look for a proof before a failure is believed. */
typedef enum { EFFORT_QUICK, EFFORT_NORMAL, EFFORT_FULL } Effort;

/* Free symbols are universally quantified; no term has a loose variable. */
typedef struct {
    TermList hypotheses;
    Term goal;
    Effort effort;
    /* Queries with the same scope share most hypotheses, and so an incremental solver. */
    const void *scope;
    bool is_batch;      /* the goal is many small ones that are likely to hold: do not cut it up */
    bool is_suggestion; /* set here for all but a final check: a proof need not be confirmed */
    bool is_aside;      /* little hangs on it, so it is worth a short search only */
    bool wants_core;
    bool wants_model;
    TermList interest; /* terms whose values, and relations whose axioms, a model must cover */
} Query;

typedef struct {
    bool is_valid;
    const char *prover; /* who proved it: "z3", or "mona+cvc5" if each proved a part */
    TermList core;      /* if wanted: hypotheses that suffice */
    Model *model;       /* if wanted and there is one; it lasts until the next query */
    const char *reason; /* if a prover gave up or failed, rather than finding no proof */
    bool is_overgrown;  /* the search for instances met its limits, though the solver kept up */
} Reply;

typedef struct Provers Provers;

/* Whether `--prover` takes this name. */
bool prover_is_known(const char *name);

/* Starts nothing until it is needed. For a final check, the solvers start empty and the cache
 * gives exact matches only. */
Provers *provers_open(Work *work, bool is_final);
void provers_close(Provers *provers);

bool provers_give_models(const Provers *provers);

/* Changes whenever the answers might: with the choice of provers, and with their versions. */
const char *provers_identity(const Provers *provers);

Reply prove(Provers *provers, const Query *query);

#endif
