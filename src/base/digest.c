#include "base/digest.h"

#include "base/text.h"

#include <string.h>

Digest digest_of(const void *bytes, size_t length)
{
    SHA2_CTX context;
    Digest digest;
    SHA256Init(&context);
    SHA256Update(&context, bytes, length);
    SHA256Final(digest.bytes, &context);
    return digest;
}

Digester digest_start(void)
{
    Digester digester;
    SHA256Init(&digester);
    return digester;
}

/* Seven bits a byte, as most numbers are small. */
void digest_number(Digester *digester, int64_t number)
{
    uint8_t bytes[10];
    size_t length = 0;
    uint64_t bits = (uint64_t)number;
    for (; bits >= 0x80; bits >>= 7)
        bytes[length++] = (uint8_t)(bits | 0x80);
    bytes[length++] = (uint8_t)bits;
    SHA256Update(digester, bytes, length);
}

void digest_bytes(Digester *digester, const void *bytes, size_t length)
{
    digest_number(digester, (int64_t)length);
    SHA256Update(digester, bytes, length);
}

void digest_string(Digester *digester, const char *string)
{
    if (string)
        digest_bytes(digester, string, strlen(string));
    else
        digest_number(digester, -1);
}

Digest digest_end(Digester digester)
{
    Digest digest;
    SHA256Final(digest.bytes, &digester);
    return digest;
}

const char *digest_in_hex(Arena *arena, Digest digest)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < sizeof digest.bytes; i++)
        text_format(&text, "%02x", digest.bytes[i]);
    return text_string(&text);
}
