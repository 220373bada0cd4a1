/* Frames: the public state that a method can write but may not change. */
#ifndef BOHNE_IR_RULES_FRAME_H
#define BOHNE_IR_RULES_FRAME_H

#include "ir/effects/effects.h"

/* Adds the frame conditions of `method`, but for those that follow from the places in `effects`.
 * With more effects each condition only gets weaker, so a caller may assume those for the effects
 * of all that it can dispatch to. `trusted` are those of them that are not shown to keep it. */
void add_frames(Specifications *specifications, const Method *method, const Effects *effects,
                MethodList trusted, ClaimList *claims);

#endif
