/* What the effects of some code alone say about the states before and after it. */
#ifndef BOHNE_IR_CERTAIN_H
#define BOHNE_IR_CERTAIN_H

#include "ir/vocabulary.h"

typedef struct {
    const Vocabulary *vocabulary;
    const Effects *effects;
    /* The value that a symbol had before. Afterwards it is the symbol itself. */
    Term (*before)(void *context, Symbol *symbol);
    void *context;
    bool has_updates; /* the pointwise writes are expressed as updates already */
} Change;

/* Whether it is to a field, at a few known objects only. */
bool write_is_pointwise(const Write *write);

TermList certain_facts(const Change *change);

#endif
