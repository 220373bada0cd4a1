/* A proof takes each class to be initialised already. This finds where that would be wrong. */
#ifndef BOHNE_IR_RULES_INITIALISERS_INTERFERENCE_H
#define BOHNE_IR_RULES_INITIALISERS_INTERFERENCE_H

#include "ir/index.h"

/* A class whose initialisation can start in the middle of `method` and then matter to it, which
 * is not modelled; or NULL. */
const Class *interfering_initialiser(Specifications *specifications, Method *method);

#endif
