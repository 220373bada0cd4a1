/* The fields that MONA's string or tree stands for. */
#ifndef BOHNE_PROVE_MONA_BACKBONE_H
#define BOHNE_PROVE_MONA_BACKBONE_H

#include "prove/refutation.h"

/* Distinct field symbols that a fact says are a forest. There may be none. */
typedef TermList Backbone;
typedef VECTOR(Backbone) BackboneList;

/* The choices for these facts, the most promising first. */
BackboneList backbones_of(Arena *arena, Refutation refutation);

/* Equivalent facts, given that the backbone is a forest. Closures, and `tree` and reachability
 * over the updated backbone and over the `derived` fields, become quantifiers over sets; the tree
 * itself never changes. */
TermList backbone_expand(Logic *logic, Arena *arena, Backbone backbone, TermList derived,
                         TermList facts);

#endif
