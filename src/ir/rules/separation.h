/* Arrays that share an element state and yet cannot be the same. */
#ifndef BOHNE_IR_RULES_SEPARATION_H
#define BOHNE_IR_RULES_SEPARATION_H

#include "ir/index.h"

/* An array that is confined to one nest is none of those that other code has. Adds this, as of
 * the entry, for the other nests that `method` uses. */
void add_separation(Specifications *specifications, Method *method, ClaimList *claims);

/* Whether some value can have both types. */
bool may_be_same_type(const Specifications *specifications, const JavaType *left,
                      const JavaType *right);

/* That a `byte[]` is no `int[]`, and so on, for the fields among `symbols` and the variables. */
Term arrays_differ_by_type(const Specifications *specifications, SymbolList symbols,
                           VariableList variables);

#endif
