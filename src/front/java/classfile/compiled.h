/* The members of a class, whether they come from a source, a model or a class file. Ask here, and
 * not the tables of a library class, which hold only what has been asked for. */
#ifndef BOHNE_FRONT_JAVA_CLASSFILE_COMPILED_H
#define BOHNE_FRONT_JAVA_CLASSFILE_COMPILED_H

#include "front/java/check/checker.h"

/* Without what is inherited, and NULL if there is none. Overloads are chained. One that no model
 * describes is native, and its declaration `is_binary`. */
MethodEntry *java_own_methods(Checker *checker, ClassEntry *class, const char *name);
FieldEntry *java_own_field(Checker *checker, ClassEntry *class, const char *name);
ClassEntry *java_own_class(Checker *checker, ClassEntry *class, const char *name);
MethodEntryList java_constructors(Checker *checker, ClassEntry *class);
MethodEntryList java_abstract_methods(Checker *checker, ClassEntry *class);

/* Declares the top-level class of this full name, if there is a class file for it. */
ClassEntry *java_compiled_class(Checker *checker, const char *path, size_t length);
ClassEntry *java_class_by_binary_name(Checker *checker, const char *name);

/* NULL for a class of the program, and for a model that the JDK lacks. */
const ClassFile *java_class_file(Checker *checker, ClassEntry *class);

/* For a model that has a class file: a declaration with the true supertypes. Else NULL. */
const Declaration *java_compiled_header(Checker *checker, ClassEntry *class);

/* Whether a model's member gives only a shape, for runs with no JDK. */
bool java_is_placeholder(const ClassEntry *class, const Declaration *member);

#endif
