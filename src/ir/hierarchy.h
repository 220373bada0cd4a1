/* The classes below a class, without a search through the whole program. */
#ifndef BOHNE_IR_HIERARCHY_H
#define BOHNE_IR_HIERARCHY_H

#include "ir/index.h"

void index_subtypes(Specifications *specifications);

/* With the class itself, in the program's order. */
ClassList class_subtypes(const Specifications *specifications, const Class *class);

/* Whether some object may be an instance of both. */
bool classes_may_overlap(const Specifications *specifications, const Class *left,
                         const Class *right);

/* The exact classes that the object of a constructor can have while that is verified: its own, or
 * for an abstract class those that complete it. */
ClassList constructed_classes(const Specifications *specifications, const Method *constructor);

#endif
