/* Says what is wrong at a failure, in terms of the objects in its drawing. */
#ifndef BOHNE_CONCRETE_DIFFERENCE_H
#define BOHNE_CONCRETE_DIFFERENCE_H

#include "concrete/scene.h"

StringList explain_failure(const Scene *scene, const Failure *failure);

#endif
