#ifndef BOHNE_BASE_CLOCK_H
#define BOHNE_BASE_CLOCK_H

/* Seconds on a monotonic clock. */
double clock_now(void);

/* Seconds for which this process has had a processor. */
double clock_busy(void);

#endif
