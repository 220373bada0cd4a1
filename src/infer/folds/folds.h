/* Candidate lemmas for a loop whose specification has folds, sequences or recursive calls. A loop
 * computes a fold piece by piece, so each is about the segments that its variables delimit. */
#ifndef BOHNE_INFER_FOLDS_FOLDS_H
#define BOHNE_INFER_FOLDS_FOLDS_H

#include "ir/commands/graph.h"
#include "logic/eval/structure.h"

typedef VECTOR(Structure *) StateList;

/* By location, given the reachable states at each: closed formulas that hold in all of those. */
TermList *fold_conjectures(Work *work, const Graph *graph, const StateList *states);

#endif
