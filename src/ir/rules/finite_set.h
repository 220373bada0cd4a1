/* The logic's universe is finite, but a run can make ever more objects. So a set such as that of
 * all unallocated objects can shrink for ever. */
#ifndef BOHNE_IR_RULES_FINITE_SET_H
#define BOHNE_IR_RULES_FINITE_SET_H

#include "ir/index.h"

/* Whether its form shows that the set of objects has, at any time, no more members than the run
 * has made objects or taken steps. */
bool is_finite_set(Specifications *specifications, Term set);

#endif
