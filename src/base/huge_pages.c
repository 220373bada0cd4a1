#include "base/huge_pages.h"

#include "base/sanitizer.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, FIRST_HEAP = 28 << 20 };

void prefer_huge_pages(char *bytes, size_t size)
{
    size_t skipped = HUGE_PAGE - (uintptr_t)bytes % HUGE_PAGE;
    if (size >= (size_t)4 * HUGE_PAGE)
        madvise(bytes + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
}

/* The block is made to come from the top of glibc's heap, and to stay there when it is freed. */
void prefer_huge_heap(void)
{
#if defined(__GLIBC__) && !defined(UNDER_SANITIZER)
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, FIRST_HEAP + HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, 2 * FIRST_HEAP);
    char *block = malloc(FIRST_HEAP);
    if (block)
        prefer_huge_pages(block, FIRST_HEAP);
    free(block);
#endif
}
