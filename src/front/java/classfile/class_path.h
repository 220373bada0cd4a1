/* Where compiled classes are found: in the JDK, then in the folders and jars of --class-path. */
#ifndef BOHNE_FRONT_JAVA_CLASSFILE_CLASS_PATH_H
#define BOHNE_FRONT_JAVA_CLASSFILE_CLASS_PATH_H

#include "base/diagnostics.h"
#include "base/digest.h"
#include "front/java/classfile/class_file.h"

typedef struct ClassPath ClassPath;

/* `entries` is NULL, or as for javac: separated by colons, and a last name `*` stands for the jars
 * of its folder. What is damaged is an error among the diagnostics, here or when it is read. */
ClassPath *class_path_open(Arena *arena, const char *entries, Diagnostics *diagnostics);

/* Ends the life of every class file. */
void class_path_close(ClassPath *path);

/* `name` is such as "java/util/Map$Entry". NULL if there is none. */
const ClassFile *class_path_find(ClassPath *path, const char *name);

/* Whether the folder or jar of this class file also has one of the classes `own`, which must be the
 * same at each call. */
bool class_path_is_beside(ClassPath *path, const ClassFile *file, StringList own);
bool class_path_has_jdk(const ClassPath *path);

/* Of all that was read; also after closing. */
Digest class_path_digest(const ClassPath *path);

#endif
