/* What the code uses its integers for, by following assignments, calls and returns backwards. */
#ifndef BOHNE_SCAN_INTEGER_USE_H
#define BOHNE_SCAN_INTEGER_USE_H

#include "scan/subject.h"

typedef enum {
    USE_INDEX = 1, /* of an array, or a position that a counter is run up to */
    USE_SIZE = 2,
    USE_DIVISOR = 4,
    USE_STORED = 8, /* it is kept in a field or a slot */
} IntegerUse;

typedef struct IntegerUses IntegerUses;

IntegerUses *integer_uses(Arena *arena, Specifications *specifications, const Subject *subject);

/* A set of IntegerUse. */
unsigned uses_of(const IntegerUses *uses, const Symbol *symbol);

bool java_is_integer(const JavaType *type);

#endif
