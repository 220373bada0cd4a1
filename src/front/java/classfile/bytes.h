#ifndef BOHNE_FRONT_JAVA_CLASSFILE_BYTES_H
#define BOHNE_FRONT_JAVA_CLASSFILE_BYTES_H

#include <stddef.h>
#include <stdint.h>

/* With no `start`, there is no such file. */
typedef struct {
    const uint8_t *start;
    size_t length;
} Bytes;

#endif
