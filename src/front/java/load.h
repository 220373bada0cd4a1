#ifndef BOHNE_FRONT_JAVA_LOAD_H
#define BOHNE_FRONT_JAVA_LOAD_H

#include "front/java/check/observer.h"
#include "front/java/classfile/class_path.h"
#include "program/program.h"

/* Fills in all that the Java in `program->sources` says, and the spans of the annotations. Returns
 * false after a syntax error, when the program has only the library's classes. */
bool java_load(Program *program, ClassPath *class_path);
bool java_load_observed(Program *program, ClassPath *class_path, JavaObserver *observer);

/* Of a type that a variable is declared with: `T` of `List<T>` or `List<? extends T>`; or NULL. */
const JavaType *java_first_type_argument(const JavaType *type);

#endif
