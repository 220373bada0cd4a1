/* Linear equations that all witnesses satisfy, such as `low + high + 1 = length`. */
#ifndef BOHNE_SHAPE_REFINE_AFFINE_H
#define BOHNE_SHAPE_REFINE_AFFINE_H

#include "logic/structure.h"
#include "shape/refine/lexicon.h"

/* Those with small coefficients, over the cheapest of the integers. */
TermList affine_equations(Logic *logic, Arena *arena, WordList integers,
                          Structure *const *witnesses, size_t count);

#endif
