/* Ties the library's models to the methods that they describe, and to the program's classes. */
#ifndef BOHNE_FRONT_JAVA_LIBRARY_MODELS_H
#define BOHNE_FRONT_JAVA_LIBRARY_MODELS_H

#include "front/java/check/checker.h"

/* Declares the top-level class from its model, if it has one. It must not be declared yet. */
ClassEntry *java_load_model(Checker *checker, const char *path, size_t length);

/* Loads the classes whose specvars the program's annotations name. */
void java_use_named_models(Checker *checker);

/* `$get` says what `get` does in the classes of the library that inherit both. This uses the models
 * of the methods that are used so far. */
void java_link_models(Checker *checker, ClassEntry *class);

/* Once all is lowered. */
void java_complete_models(Checker *checker);

#endif
