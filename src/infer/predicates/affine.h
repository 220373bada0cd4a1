/* Linear equations that all witnesses satisfy, such as `low + high + 1 = length`. */
#ifndef BOHNE_INFER_PREDICATES_AFFINE_H
#define BOHNE_INFER_PREDICATES_AFFINE_H

#include "infer/predicates/lexicon.h"
#include "logic/eval/structure.h"

/* Those with small coefficients, over the cheapest of the integers. */
TermList affine_equations(Logic *logic, Arena *arena, WordList integers,
                          Structure *const *witnesses, size_t count);

#endif
