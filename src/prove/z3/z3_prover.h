/* Z3 in process. It sees ground formulas only: quantifiers are instantiated here, where a model
 * breaks them. */
#ifndef BOHNE_PROVE_Z3_Z3_PROVER_H
#define BOHNE_PROVE_Z3_Z3_PROVER_H

#include "prove/prove.h"

typedef struct Z3Prover Z3Prover;

Z3Prover *z3_prover_open(Work *work);
void z3_prover_close(Z3Prover *prover);

/* Frees what the provers of this work shared. None of them may be open. */
void z3_prover_release(Work *work);

Reply z3_prover_ask(Z3Prover *prover, const Query *query);
const char *z3_prover_version(void);

#endif
