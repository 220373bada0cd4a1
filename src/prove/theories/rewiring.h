/* Paths after writes, in terms of those before: first cut the written edges, then add their final
 * versions. Adding an edge has an exact rule in any graph. Cutting has one along a single field,
 * and along several that form a forest, or a tree below where the path starts. */
#ifndef BOHNE_PROVE_THEORIES_REWIRING_H
#define BOHNE_PROVE_THEORIES_REWIRING_H

#include "prove/theories/fresh.h"

typedef struct {
    size_t field; /* its index */
    Term source;
    Term target; /* after all the writes */
} Edge;

typedef struct {
    Term object;
    bool is_fresh; /* then it has no edge to cut */
    VECTOR(Edge) edges;
} Written;

/* The targets, and the rule for paths, are right under the guard of `fresh`. */
typedef struct {
    TermList bases; /* the fields before the writes */
    VECTOR(Written) written;
    Fresh fresh;
} Rewiring;

/* The symbols that a field is built from, and its writes. */
typedef struct {
    Table seen;
    TermList bases;
    TermList sources;
    TermList values;
    Term choice; /* a TERM_IF whose branches have different bases */
    bool is_foreign;
} Writes;

Writes writes_of(Arena *arena, Term field);

/* Each field must have one base. */
Rewiring rewiring_of(Encoding *encoding, TermList fields);

/* With all written edges cut, and those of the first `added` objects put back. With several
 * fields, this is exact for a forest and a target that is not null. */
Term rewired_reach(Encoding *encoding, const Relation *base, const Rewiring *rewiring, size_t added,
                   Term from, Term to);

#endif
