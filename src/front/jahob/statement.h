/* The annotations in a method's body. */
#ifndef BOHNE_FRONT_JAHOB_STATEMENT_H
#define BOHNE_FRONT_JAHOB_STATEMENT_H

#include "front/spec/resolver.h"

/* Declares the local specvars, gives loops their invariants and replaces each annotation. */
void read_body(Resolver *resolver, Method *method);

#endif
