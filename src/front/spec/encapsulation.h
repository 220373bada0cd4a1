/* `encap`: a syntactic check that an object stays with its owner. No proof relies on it. */
#ifndef BOHNE_FRONT_SPEC_ENCAPSULATION_H
#define BOHNE_FRONT_SPEC_ENCAPSULATION_H

#include "front/spec/resolver.h"

void encapsulate_field(Resolver *resolver, const Field *field, const Item *item);

/* The item is about the parameter that follows it, or before the method's name about the method. */
void encapsulate_in_header(Resolver *resolver, const Method *method, const Item *item);

void check_encapsulation(Resolver *resolver, Method *method);

#endif
