/* A state in which a prover could not refute the hypotheses and the negated goal. It is only a
 * suggestion: it may be a fragment of a heap, or of none. */
#ifndef BOHNE_PROVE_MODEL_H
#define BOHNE_PROVE_MODEL_H

#include "logic/eval/structure.h"

typedef struct Model Model;
typedef VECTOR(Value) ValueList;

/* The objects (null first) or the integers at which quantified hypotheses were checked. */
ValueList model_domain(const Model *model, TypeKind kind);

/* The value of any bool, int or obj term, with quantifiers ranging over the domains. */
Value model_value(Model *model, Term term, Bindings bindings);

#endif
