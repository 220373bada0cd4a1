/* Says what is wrong at a failure, in terms of the objects in its drawing. */
#ifndef BOHNE_CONCRETE_EXPLAIN_DIFFERENCE_H
#define BOHNE_CONCRETE_EXPLAIN_DIFFERENCE_H

#include "concrete/explain/naming.h"

StringList explain_failure(const ObjectNaming *naming, const Failure *failure);

#endif
