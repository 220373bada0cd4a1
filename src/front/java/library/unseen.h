/* What the methods of the library that no model describes may do, going by their classes and
 * signatures. */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_UNSEEN_H
#define BOHNE_FRONT_JAVA_LIBRARY_UNSEEN_H

#include "front/java/check/checker.h"

/* Its instances never change and hold nothing of the program's. */
bool java_is_immutable(const Class *class);

/* Sets `unseen` of each method that is used. */
void java_classify_unseen(Checker *checker);

#endif
