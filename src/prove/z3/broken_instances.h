/* Finds the instances of universal formulas that a model breaks. */
#ifndef BOHNE_PROVE_Z3_BROKEN_INSTANCES_H
#define BOHNE_PROVE_Z3_BROKEN_INSTANCES_H

#include "prove/z3/domain.h"

/* Asserts some of them, and returns how many: none only if there are none. */
size_t instantiate_broken(Scope *scope, Model *model, const Domain *domain, size_t round);

#endif
