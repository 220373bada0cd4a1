/* Which arrays the program lets reach a place of a wider type, as in `Item[] row = new Book[2]`.
 * Only a store into one of those can fail for the class of what is stored. */
#ifndef BOHNE_IR_EFFECTS_COVARIANCE_H
#define BOHNE_IR_EFFECTS_COVARIANCE_H

#include "ir/index.h"

/* The array types, each narrower than that of the expression, that its value can have. */
JavaTypeList narrower_arrays(Specifications *specifications, const Expression *value);

#endif
