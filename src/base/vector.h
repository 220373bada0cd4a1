/* Growable arrays in an arena. A zeroed vector is empty. */
#ifndef BOHNE_BASE_VECTOR_H
#define BOHNE_BASE_VECTOR_H

#include "base/arena.h"

#define VECTOR(Item)                                                                               \
    struct {                                                                                       \
        Item *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* A larger copy of `items`. */
void *vector_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size);

/* Returns `items`, or a larger copy, with room for one more. */
static inline void *vector_with_room(Arena *arena, void *items, size_t count, size_t *capacity,
                                     size_t size)
{
    return count < *capacity ? items : vector_grow(arena, items, count, capacity, size);
}

/* `item` must neither read nor change the vector. */
#define PUSH(arena, vector, ...)                                                                   \
    ((vector)->items = vector_with_room(arena, (void *)(vector)->items, (vector)->count,           \
                                        &(vector)->capacity, sizeof *(vector)->items),             \
     (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

typedef VECTOR(const char *) StringList;

#endif
