/* What the models of collections need to know of the program's bodies. */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_CONTAINERS_H
#define BOHNE_FRONT_JAVA_LIBRARY_CONTAINERS_H

#include "front/java/check/checker.h"

bool java_is_container(const Class *class);

/* A private `List` that is only ever given a `new ArrayList` is an ArrayList. */
void java_narrow_container_fields(Checker *checker);

#endif
