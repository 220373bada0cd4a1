/* The invariant of the return point: facts about abstract sets that one prover can show from their
 * definitions, and another needs for a goal but cannot show. */
#ifndef BOHNE_INFER_HEAPS_RETURN_LEMMAS_H
#define BOHNE_INFER_HEAPS_RETURN_LEMMAS_H

#include "infer/heaps/analysis.h"

/* How each abstract set relates to its value on entry and to the objects that the contract names,
 * as far as that follows on every arrival from the `invariants` of each site. */
TermList return_lemmas(Analysis *analysis, const TermList *invariants);

#endif
