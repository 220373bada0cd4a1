#include "base/huge_pages.h"

#include "base/sanitizer.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HUGE_PAGE = 2 << 20, LARGEST_IN_HEAP = 30 << 20, FIRST_HEAP = 128 << 20 };

void prefer_huge_pages(char *bytes, size_t size)
{
    size_t skipped = HUGE_PAGE - (uintptr_t)bytes % HUGE_PAGE;
    if (size >= (size_t)4 * HUGE_PAGE)
        madvise(bytes + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
}

/* The filler comes from the top of glibc's heap, and takes it up to the next huge page: the rest of
 * the present one is small pages, or the parent's. It is neither touched nor freed. */
void prefer_huge_heap(void)
{
#if defined(__GLIBC__) && !defined(UNDER_SANITIZER)
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, LARGEST_IN_HEAP);
    mallopt(M_TRIM_THRESHOLD, 2 * FIRST_HEAP);
    mallopt(M_TOP_PAD, FIRST_HEAP);
    char *filler = malloc(HUGE_PAGE);
    mallopt(M_TOP_PAD, HUGE_PAGE);
    char *end = sbrk(0);
    if (filler && filler < end) {
        prefer_huge_pages(filler, (size_t)(end - filler));
        filler = realloc(filler, HUGE_PAGE - (uintptr_t)filler % HUGE_PAGE);
    }
    (void)filler;
#endif
} // NOLINT(clang-analyzer-unix.Malloc): the filler stays
