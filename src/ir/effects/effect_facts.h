/* What the effects of some code alone say about the states before and after it. */
#ifndef BOHNE_IR_EFFECTS_EFFECT_FACTS_H
#define BOHNE_IR_EFFECTS_EFFECT_FACTS_H

#include "ir/commands/proof_slice.h"

typedef struct {
    const ProofSlice *slice;
    const Effects *effects;
    /* The value that a symbol had before. Afterwards it is the symbol itself. */
    Term (*before)(void *context, Symbol *symbol);
    void *context;
    bool has_updates; /* the pointwise writes are expressed as updates already */
} Change;

/* Whether it is to a field, at a few known objects only. */
bool write_is_pointwise(const Write *write);

TermList effect_facts(const Change *change);

#endif
