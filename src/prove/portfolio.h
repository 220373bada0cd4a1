/* Several provers at work on one query. Each is started when it is first asked. */
#ifndef BOHNE_PROVE_PORTFOLIO_H
#define BOHNE_PROVE_PORTFOLIO_H

#include "prove/prover.h"

typedef struct Portfolio Portfolio;

/* With no names, Z3 answers, and the others get only what it gives up on at full effort. */
Portfolio *portfolio_open(Work *work, StringList names);
void portfolio_close(Portfolio *portfolio);

bool portfolio_gives_models(const Portfolio *portfolio);

/* Changes whenever the answers might. */
const char *portfolio_identity(const Portfolio *portfolio);

/* A first prover that gives models gets the whole query. Then the goal is split, and each piece
 * goes to the provers that it suits, in turn; a piece that none proves goes to the last resort. */
Answer portfolio_ask(Portfolio *portfolio, const Query *query);

#endif
