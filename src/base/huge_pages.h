/* A short run spends a fifth of its time in page faults unless it asks for huge pages. Asking
 * changes no behaviour, and the kernel is free to refuse. */
#ifndef BOHNE_BASE_HUGE_PAGES_H
#define BOHNE_BASE_HUGE_PAGES_H

#include <stddef.h>

/* For a block that is about to be filled; a small one is left alone. */
void prefer_huge_pages(char *bytes, size_t size);

/* For as much from malloc as most proofs take, in any thread. Once in each process. */
void prefer_huge_heap(void);

#endif
