/* `claimedby` and `readonly`: who may write a field. */
#ifndef BOHNE_FRONT_SPEC_ACCESS_H
#define BOHNE_FRONT_SPEC_ACCESS_H

#include "front/spec/resolver.h"

/* The annotations among the modifiers of a class and of its Java fields. */
void read_modifiers(Resolver *resolver, Class *class);

/* Reports each write, in Java or in an annotation, that the method's class has no right to. */
void check_writes(Resolver *resolver, Method *method);

#endif
