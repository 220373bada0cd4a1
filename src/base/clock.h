#ifndef BOHNE_BASE_CLOCK_H
#define BOHNE_BASE_CLOCK_H

/* Seconds on a monotonic clock. */
double clock_now(void);

#endif
