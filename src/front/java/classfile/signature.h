/* Descriptors and generic signatures (JVMS 4.3, 4.7.9.1), as the syntax that a source would have.
 * A class in them is a named type whose token is JT_CLASS, and whose name is such as
 * "java/util/Map$Entry"; `left` is its enclosing type, if that has arguments. */
#ifndef BOHNE_FRONT_JAVA_CLASSFILE_SIGNATURE_H
#define BOHNE_FRONT_JAVA_CLASSFILE_SIGNATURE_H

#include "front/java/syntax/syntax.h"

typedef enum { SIGNATURE_CLASS, SIGNATURE_FIELD, SIGNATURE_METHOD } SignatureKind;

bool signature_is_valid(SignatureKind kind, const char *text);

/* Fills in the types and parameters of `declaration`, all at its span. The text must be valid. */
void signature_read(JavaWords *words, SignatureKind kind, const char *text,
                    Declaration *declaration);

#endif
