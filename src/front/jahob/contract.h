/* Method contracts. */
#ifndef BOHNE_FRONT_JAHOB_CONTRACT_H
#define BOHNE_FRONT_JAHOB_CONTRACT_H

#include "front/spec/resolver.h"

/* Hands each contract that stands just before a method from the class's annotations to the
 * method's. */
void move_leading_contracts(Resolver *resolver, Class *class);

void read_contract(Resolver *resolver, Method *method);

#endif
