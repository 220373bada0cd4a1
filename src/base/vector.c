#include "base/vector.h"

#include <string.h>

void *vector_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size)
{
    *capacity = count < 2 ? 4 : 2 * count;
    void *larger = arena_array(arena, *capacity, size);
    return count ? memcpy(larger, items, count * size) : larger;
}
