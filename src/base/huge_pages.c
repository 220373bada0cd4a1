#include "base/huge_pages.h"

#include "base/sanitizer.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

void prefer_huge_pages(char *bytes, size_t size)
{
    size_t skipped = HUGE_PAGE - (uintptr_t)bytes % HUGE_PAGE;
    if (size >= (size_t)4 * HUGE_PAGE)
        madvise(bytes + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
}

/* The block is made to come from the top of glibc's heap, and to stay there when it is freed. */
void prefer_huge_heap(size_t size)
{
#if defined(__GLIBC__) && !defined(UNDER_SANITIZER)
    mallopt(M_MMAP_THRESHOLD, (int)size + HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, 2 * (int)size);
    char *block = malloc(size);
    if (block)
        prefer_huge_pages(block, size);
    free(block);
#else
    (void)size;
#endif
}
