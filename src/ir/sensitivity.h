/* Which changes of the state can make a true formula false. */
#ifndef BOHNE_IR_SENSITIVITY_H
#define BOHNE_IR_SENSITIVITY_H

#include "ir/effects.h"

typedef struct {
    SymbolList reads;    /* the stored symbols, but for Object.alloc */
    ClassList instances; /* it is about all allocated instances of these */
    bool any_allocation; /* it depends on Object.alloc in some other way that is not monotone */
    FieldList holders;   /* the Java fields through which it reads the elements of arrays */
    bool any_array;      /* it reads elements in some other way, perhaps of unallocated arrays */
} Sensitivity;

const Sensitivity *sensitivity_of(const Specifications *specifications, Term formula);

/* The same for any change in the value of a term. */
const Sensitivity *value_sensitivity(const Specifications *specifications, Term term);

bool is_disturbed(Specifications *specifications, const Sensitivity *sensitivity,
                  const Effects *effects);

/* Whether code with these effects can read what the formula is about. */
bool is_observed(Specifications *specifications, const Sensitivity *sensitivity,
                 const Effects *effects);

#endif
