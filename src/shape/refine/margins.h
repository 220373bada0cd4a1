/* A run reads no element outside an array's bounds, and a witness holds 0 or null there. The logic
 * leaves them open, so a clause must not owe its truth to them. */
#ifndef BOHNE_SHAPE_REFINE_MARGINS_H
#define BOHNE_SHAPE_REFINE_MARGINS_H

#include "concrete/random.h"
#include "logic/structure.h"

/* The state, or if it has arrays a copy with arbitrary elements just outside each. They are the
 * same now and on entry. */
Structure *with_filled_margins(Arena *arena, Structure *state, const Symbol *length,
                               Random *random);

#endif
