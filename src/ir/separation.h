/* An array that is confined to one nest is none of those that other code has. */
#ifndef BOHNE_IR_SEPARATION_H
#define BOHNE_IR_SEPARATION_H

#include "ir/index.h"

/* Adds this, as of the entry, for the confined arrays of the other nests that `method` uses. */
void add_separation(Specifications *specifications, Method *method, ClaimList *claims);

#endif
