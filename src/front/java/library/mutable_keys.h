/* The laws of keys do not hold of an object whose equals, hashCode or compareTo follows its state.
 */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_MUTABLE_KEYS_H
#define BOHNE_FRONT_JAVA_LIBRARY_MUTABLE_KEYS_H

#include "front/java/check/checker.h"

/* The library's classes of that kind, such as List and Date, whose instances the program uses as
 * keys or lets pass for any object. One class stands for all collections, and Record for
 * the program's records. */
ClassList java_find_mutable_keys(Checker *checker);

#endif
