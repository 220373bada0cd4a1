/* Folds, walks and recursive calls in terms of helper symbols.
 *
 * A sum over a range is a difference of two prefix sums, so it splits anywhere with no lemma. A sum
 * along a list is a function of the list's first object. Writes to what is summed, and to the
 * list's links, are taken out exactly, as they are for reachability. */
#ifndef BOHNE_PROVE_THEORIES_FOLDS_FOLDS_H
#define BOHNE_PROVE_THEORIES_FOLDS_FOLDS_H

#include "prove/theories/helper.h"

/* Each takes a lowered term, and gives an equal one that is nearer to being encoded; or NULL. */
Term fold_with_helpers(Encoding *encoding, Term term);
Term walk_with_helper(Encoding *encoding, Term walk);
Term call_with_helper(Encoding *encoding, Term term);

/* The lowered number of objects, null apart, that `from` reaches. */
Term chain_length(Logic *logic, Term field, Term from);

/* The lemmas for those helpers, at the arguments that they have in these encoded terms. */
AxiomList fold_axioms(Encoding *encoding, Arena *arena, TermList encoded);

#endif
