/* Which changes of the state can make a true formula false. */
#ifndef BOHNE_IR_RULES_INVARIANT_READS_H
#define BOHNE_IR_RULES_INVARIANT_READS_H

#include "ir/effects/effects.h"

typedef struct {
    SymbolList reads;    /* the stored symbols, but for Object.alloc */
    ClassList instances; /* it is about all allocated instances of these */
    bool any_allocation; /* it depends on Object.alloc in some other way that is not monotone */
    FieldList holders;   /* the Java fields through which it reads the elements of arrays */
    bool any_array;      /* it reads elements in some other way, perhaps of unallocated arrays */
} InvariantReads;

const InvariantReads *invariant_reads_of(const Specifications *specifications, Term formula);

/* The same for any change in the value of a term. */
const InvariantReads *value_sensitivity(const Specifications *specifications, Term term);

bool is_disturbed(Specifications *specifications, const InvariantReads *sensitivity,
                  const Effects *effects);

/* Whether a call of the library is handed something that the formula may be about, to change or to
 * copy it. */
bool is_handed_to_library(Specifications *specifications, const InvariantReads *sensitivity,
                          const Expression *call, const Method *callee);

/* Whether code with these effects can read what the formula is about. */
bool is_observed(Specifications *specifications, const InvariantReads *sensitivity,
                 const Effects *effects);

#endif
