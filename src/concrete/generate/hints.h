/* Numbers that drawing at random would not find, taken from a prover's models of short failing
 * paths. They only steer the generator. */
#ifndef BOHNE_CONCRETE_GENERATE_HINTS_H
#define BOHNE_CONCRETE_GENERATE_HINTS_H

#include "concrete/generate/generator.h"

typedef VECTOR(HintList) HintLists;

/* One list for each model. */
HintLists hints_from_provers(Work *work, Arena *arena, const RunSlice *slice);

#endif
