/* Leaves only what MONA can express: equality, the backbone and reachability along it, sets of
 * objects, Booleans, and quantifiers over these. */
#ifndef BOHNE_PROVE_MONA_MONADIC_H
#define BOHNE_PROVE_MONA_MONADIC_H

#include "prove/mona/backbone.h"

/* Facts that are satisfiable if the given ones are; clears `*is_exact` unless the converse holds.
 * A foreign atom about one object, such as `v..data < k` or `v : old content`, is folded into a
 * set, and a closed one into a Boolean. Any other is approximated. */
TermList make_monadic(Logic *logic, Arena *arena, Backbone backbone, TermList facts,
                      bool *is_exact);

#endif
