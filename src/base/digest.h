/* SHA-256 of a sequence of items. Each item carries its length, so no two sequences run together.
 */
#ifndef BOHNE_BASE_DIGEST_H
#define BOHNE_BASE_DIGEST_H

#include "base/arena.h"

#include <stdint.h>

#include <sha2.h>

typedef struct {
    uint8_t bytes[SHA256_DIGEST_LENGTH];
} Digest;

typedef SHA2_CTX Digester;

/* Of these bytes alone. */
Digest digest_of(const void *bytes, size_t length);

Digester digest_start(void);
void digest_number(Digester *digester, int64_t number);
void digest_bytes(Digester *digester, const void *bytes, size_t length);

/* NULL differs from every string. */
void digest_string(Digester *digester, const char *string);
Digest digest_end(Digester digester);

const char *digest_in_hex(Arena *arena, Digest digest);

#endif
