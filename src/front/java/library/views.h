/* A collection is modelled as changing only when it is told to. One that unseen code makes of
 * another, or of an array, may be a view of that. */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_VIEWS_H
#define BOHNE_FRONT_JAVA_LIBRARY_VIEWS_H

#include "front/java/check/checker.h"

/* Makes each method unsupported that keeps such a view. One may be copied at once. One that is
 * read-only may be returned at once too, and then the same rule holds for the callers. */
void java_refuse_views(Checker *checker);

#endif
