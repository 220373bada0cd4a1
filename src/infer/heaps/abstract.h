/* The abstraction function. The entry has no predicates of its own: the precondition is abstracted
 * where the commands from the entry arrive, which loses less. */
#ifndef BOHNE_INFER_HEAPS_ABSTRACT_H
#define BOHNE_INFER_HEAPS_ABSTRACT_H

#include "infer/heaps/analysis.h"

/* Heaps of the target that cover all states to which the edge leads from its source's facts. */
HeapSet abstract(Analysis *analysis, const Edge *edge);

#endif
