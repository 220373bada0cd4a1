#include "base/arena.h"

#include "base/fatal.h"
#include "base/huge_pages.h"
#include "base/sanitizer.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* AddressSanitizer is told which bytes of a block are given out, and allocations stand apart, so
 * that it sees an overrun as it would with malloc. */
#ifdef UNDER_SANITIZER
#include <sanitizer/asan_interface.h>
#define POISON(start, size) __asan_poison_memory_region(start, size)
#define UNPOISON(start, size) __asan_unpoison_memory_region(start, size)
enum { GAP = 16 };
#else
#define POISON(start, size) ((void)0)
#define UNPOISON(start, size) ((void)0)
enum { GAP = 0 };
#endif

enum { ALIGNMENT = alignof(max_align_t), FIRST_BLOCK = 2 << 10, LARGEST_BLOCK = 32 << 20 };
enum { CLEARED_AHEAD = 2 << 10 };

typedef struct Block {
    struct Block *previous;
    alignas(max_align_t) char bytes[];
} Block;

struct Arena {
    Block *blocks;
    char *next;
    size_t left;      /* cleared bytes from `next` on */
    size_t uncleared; /* after those */
    size_t block_size;
};

Arena *arena_new(void)
{
    Arena *arena = calloc(1, sizeof *arena);
    if (!arena)
        out_of_memory();
    arena->block_size = FIRST_BLOCK;
    return arena;
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    while (arena->blocks) {
        Block *block = arena->blocks;
        arena->blocks = block->previous;
        free(block);
    }
    free(arena);
}

static char *add_block(Arena *arena, size_t size, bool is_cleared)
{
    Block *block = is_cleared ? calloc(1, sizeof *block + size) : malloc(sizeof *block + size);
    if (!block)
        out_of_memory();
    prefer_huge_pages(block->bytes, size);
    block->previous = arena->blocks;
    arena->blocks = block;
    POISON(block->bytes, size);
    return block->bytes;
}

/* A block is cleared as it is used, so that what is left of it takes no memory. */
static void clear_ahead(Arena *arena, size_t size)
{
    size_t more = size - arena->left + CLEARED_AHEAD;
    more = more < arena->uncleared ? more : arena->uncleared;
    UNPOISON(arena->next + arena->left, more);
    memset(arena->next + arena->left, 0, more);
    POISON(arena->next + arena->left, more);
    arena->left += more;
    arena->uncleared -= more;
}

/* A large request gets a block of its own, which leaves the current one in use. */
static char *take(Arena *arena, size_t size)
{
    if (size > arena->left + arena->uncleared) {
        if (size > arena->block_size / 2)
            return add_block(arena, size, true);
        arena->next = add_block(arena, arena->block_size, false);
        arena->left = 0;
        arena->uncleared = arena->block_size;
        if (arena->block_size < LARGEST_BLOCK)
            arena->block_size *= 2;
    }
    if (size > arena->left)
        clear_ahead(arena, size);
    char *start = arena->next;
    arena->next += size;
    arena->left -= size;
    return start;
}

void *arena_allocate(Arena *arena, size_t size)
{
    if (size > SIZE_MAX / 2)
        out_of_memory();
    size_t padded = (size + !size + GAP + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    char *start = take(arena, padded);
    UNPOISON(start, size);
    return start;
}

void *arena_array(Arena *arena, size_t count, size_t size)
{
    size_t total = 0;
    if (__builtin_mul_overflow(count, size, &total))
        out_of_memory();
    return arena_allocate(arena, total);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size)
{
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_allocate(arena, length + 1);
    return length ? memcpy(copy, text, length) : copy;
}

char *arena_format_list(Arena *arena, const char *format, va_list arguments)
{
    char start[256];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(start, sizeof start, format, arguments);
    REQUIRE(length >= 0);
    char *result = arena_allocate(arena, (size_t)length + 1);
    if ((size_t)length < sizeof start)
        memcpy(result, start, (size_t)length);
    else
        vsnprintf(result, (size_t)length + 1, format, again);
    va_end(again);
    return result;
}

char *arena_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *result = arena_format_list(arena, format, arguments);
    va_end(arguments);
    return result;
}
