/* The effects that a method has whatever its body says. They matter where there is no body to go
 * by: the method is abstract, native, unsupported or a stub. */
#ifndef BOHNE_IR_EFFECTS_DECLARED_EFFECTS_H
#define BOHNE_IR_EFFECTS_DECLARED_EFFECTS_H

#include "ir/effects/effects.h"

/* Those of unknown code are left unlisted. */
Effects *declared_effects(Specifications *specifications, Method *method);

/* All that any method can do. */
const Effects *effects_of_unknown_code(Specifications *specifications);

/* The constructor may set any field of its object. */
void effects_add_constructed(const Specifications *specifications, Effects *effects,
                             const Method *constructor);

#endif
