/* Cuts a query into pieces that are all valid exactly if it is. Abstract variables stay folded. */
#ifndef BOHNE_PROVE_SPLITTING_H
#define BOHNE_PROVE_SPLITTING_H

#include "prove/prove.h"

/* Start one with `{logic}`. It remembers its Skolem constants, so equal goals split equally. */
typedef struct {
    Logic *logic;
    Table constants;
} Splitter;

typedef VECTOR(Query) QueryList;

/* The pieces want neither a core nor a model, and none of their hypotheses is a conjunction. */
QueryList split_query(Splitter *splitter, Arena *arena, const Query *query);

#endif
