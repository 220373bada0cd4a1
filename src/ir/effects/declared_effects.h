/* The effects that a method has whatever its body says. They matter where there is no body to go
 * by: the method is abstract, native, unsupported or a stub. */
#ifndef BOHNE_IR_EFFECTS_DECLARED_EFFECTS_H
#define BOHNE_IR_EFFECTS_DECLARED_EFFECTS_H

#include "ir/effects/effects.h"

Effects *declared_effects(Specifications *specifications, Method *method);

#endif
