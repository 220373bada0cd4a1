/* Method contracts. */
#ifndef BOHNE_FRONT_SPEC_CONTRACT_H
#define BOHNE_FRONT_SPEC_CONTRACT_H

#include "front/spec/resolver.h"

/* Gives each method of the class its contract: the clauses after its header, and those among the
 * class's `items` that stand just before it. */
void read_contracts(Resolver *resolver, Class *class, ItemList items);

#endif
