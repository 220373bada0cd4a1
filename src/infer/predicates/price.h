/* How far-fetched a predicate is. Refinement believes the cheapest clause that fits the witnesses,
 * so prices stand for what loop invariants usually speak of. They decide how soon an invariant is
 * found and how it reads, never whether it is right. */
#ifndef BOHNE_INFER_PREDICATES_PRICE_H
#define BOHNE_INFER_PREDICATES_PRICE_H

#include "infer/predicates/lexicon.h"

/* A word's cost is counted in steps. */
enum { STEP = 2, CHEAPEST_ATOM = 3, PLAIN_ATOM = 4, DEAREST_ATOM = 15 };

/* `steps` is what its words cost, and how unusual its form is. */
int atom_price(const Lexicon *lexicon, Term atom, int steps);

/* What an atom with these symbols costs extra for a task that has the `relevant` ones. */
int surcharge(SymbolList symbols, SymbolList relevant);

#endif
