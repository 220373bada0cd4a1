/* Lombok adds members to a class as it is compiled. We do not know which, so a member that is not
 * found may exist, and whatever could be generated over an inherited method is unsupported. */
#ifndef BOHNE_FRONT_JAVA_CHECK_GENERATED_H
#define BOHNE_FRONT_JAVA_CHECK_GENERATED_H

#include "front/java/check/checker.h"

#define JAVA_GENERATED "which a tool such as Lombok may generate"

/* In the class, or in one that it inherits from or is nested in. */
bool java_may_have_generated_members(const Class *class);

/* Once the members that are written have been added. */
void java_add_generated_members(Checker *checker, ClassEntry *class);

/* Likewise, stands in for each method of an interface that a missing superclass may implement. */
void java_add_unseen_implementations(Checker *checker, ClassEntry *class);

#endif
