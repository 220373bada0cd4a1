/* The classes of an installed JDK. Since Java 9 they are in lib/modules, a "jimage": a perfect hash
 * table from names such as /java.base/java/util/List.class to bytes. It is mapped, not read, so
 * a class costs nothing until it is named. */
#ifndef BOHNE_FRONT_JAVA_CLASSFILE_JDK_IMAGE_H
#define BOHNE_FRONT_JAVA_CLASSFILE_JDK_IMAGE_H

#include "base/digest.h"
#include "front/java/classfile/bytes.h"

typedef struct JdkImage JdkImage;

/* That of JAVA_HOME, else of the javac on the PATH. NULL if neither has one that we can read. */
JdkImage *jdk_image_open(Arena *arena);
void jdk_image_close(JdkImage *image);

const char *jdk_image_home(const JdkImage *image);
void jdk_image_digest(const JdkImage *image, Digester *digester);

/* `name` is such as "java/util/Map$Entry". The bytes last until the image is closed. */
Bytes jdk_image_find(const JdkImage *image, const char *name);

#endif
