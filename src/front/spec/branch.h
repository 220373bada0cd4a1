/* The proof commands that reason on a side branch, and pass on only what holds without it. */
#ifndef BOHNE_FRONT_SPEC_BRANCH_H
#define BOHNE_FRONT_SPEC_BRANCH_H

#include "front/spec/command.h"

typedef struct {
    const Item *opener;
    Sequence sequence;
    SymbolList picked;
    Clause hypothesis; /* the opener's formula, or True; NULL after an error */
} Branch;

/* Starts the branch's sequence. The caller then adds the rest of the block to it. */
void branch_open(Branch *branch, const Scope *scope, const Item *opener);

/* Adds the branch, and what follows from it, to `outer`. */
void branch_close(Branch *branch, Sequence *outer);

#endif
