/* A heap as lines of text: a list as a chain of arrows, a tree with its branches. */
#ifndef BOHNE_CONCRETE_DRAWING_H
#define BOHNE_CONCRETE_DRAWING_H

#include "concrete/scene.h"

StringList draw_state(const Scene *scene, const Step *step);

#endif
