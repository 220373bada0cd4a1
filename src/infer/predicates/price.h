/* How far-fetched a predicate is. The learner takes the cheapest clause that fits the reachable
 * states, so prices stand for what loop invariants usually speak of. They decide how soon an
 * invariant is found and how it reads, never whether it is right. */
#ifndef BOHNE_INFER_PREDICATES_PRICE_H
#define BOHNE_INFER_PREDICATES_PRICE_H

#include "infer/predicates/vocabulary.h"

/* `steps` is what its words cost, and how unusual its form is. */
int atom_price(const Vocabulary *vocabulary, Term atom, int steps);

/* What an atom with these symbols costs extra for a task that has the `relevant` ones. */
int surcharge(SymbolList symbols, SymbolList relevant);

#endif
