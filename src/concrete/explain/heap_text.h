/* A heap as lines of text: a list as a chain of arrows, a tree with its branches. */
#ifndef BOHNE_CONCRETE_EXPLAIN_HEAP_TEXT_H
#define BOHNE_CONCRETE_EXPLAIN_HEAP_TEXT_H

#include "concrete/explain/naming.h"

StringList draw_state(const ObjectNaming *naming, const Step *step);

#endif
