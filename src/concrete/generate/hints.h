/* Numbers that drawing at random would not find, taken from a prover's models of short failing
 * paths, or of paths that no run has taken. They only steer the generator. */
#ifndef BOHNE_CONCRETE_GENERATE_HINTS_H
#define BOHNE_CONCRETE_GENERATE_HINTS_H

#include "concrete/generate/generator.h"
#include "concrete/generate/random.h"

typedef VECTOR(HintList) HintLists;

/* One list for each model. */
HintLists hints_from_provers(Work *work, Arena *arena, const RunSlice *slice);

/* Exact ones, from a small model of a path to the loop head; none if there is no such model. With
 * `random`, it is another model each time, and takes some command from there. */
HintList hints_to_reach(Work *work, Arena *arena, const RunSlice *slice, const Location *loop,
                        Random *random);

#endif
