/* What the models of collections need to know of the program's bodies. */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_CONTAINERS_H
#define BOHNE_FRONT_JAVA_LIBRARY_CONTAINERS_H

#include "front/java/check/checker.h"

bool java_is_container(const Class *class);

/* A collection is modelled as changing only when it is told to. So a method is unsupported if it
 * gets one from unseen code that was given another, or an array, unless it copies that at once. */
void java_refuse_views(Checker *checker);

/* A private `List` that is only ever given a `new ArrayList` is an ArrayList. */
void java_narrow_container_fields(Checker *checker);

#endif
