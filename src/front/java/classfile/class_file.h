/* What a class file declares (JVMS 4), without its code. Every signature in it is well formed. */
#ifndef BOHNE_FRONT_JAVA_CLASSFILE_CLASS_FILE_H
#define BOHNE_FRONT_JAVA_CLASSFILE_CLASS_FILE_H

#include "base/vector.h"
#include "front/java/classfile/bytes.h"

#include <stdbool.h>

enum {
    FLAG_PUBLIC = 0x1,
    FLAG_PRIVATE = 0x2,
    FLAG_PROTECTED = 0x4,
    FLAG_STATIC = 0x8,
    FLAG_FINAL = 0x10,
    FLAG_VARARGS = 0x80,
    FLAG_INTERFACE = 0x200,
    FLAG_ABSTRACT = 0x400,
    FLAG_SYNTHETIC = 0x1000,
    FLAG_ENUM = 0x4000,
};

typedef struct {
    unsigned flags;
    const char *name;
    const char *signature; /* the generic one, else the descriptor */
    bool is_generic;
    StringList exceptions;
    bool has_number;  /* a constant of a primitive type */
    int64_t number;   /* or the bits of a float or a double */
    const char *text; /* a string constant, in the JVM's variant of UTF-8; or NULL */
} CompiledMember;

typedef VECTOR(CompiledMember) CompiledMemberList;

typedef struct {
    unsigned flags; /* of a member class, as in its source */
    const char *name;
    const char *signature; /* the generic one, or one that is made of the supertypes' names */
    bool is_nested;
    CompiledMemberList fields; /* neither list has what is private or synthetic */
    CompiledMemberList methods;
    StringList private_fields; /* their names, which hide those of supertypes */
    StringList member_classes; /* their simple names */
} ClassFile;

/* NULL if it is damaged. */
const ClassFile *class_file_read(Arena *arena, Bytes bytes);

#endif
