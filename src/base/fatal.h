#ifndef BOHNE_BASE_FATAL_H
#define BOHNE_BASE_FATAL_H

/* Reports an internal error on standard error and ends the process with exit code 4. */
_Noreturn void fatal(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Like `fatal`. A worker that ends with this message has reached its memory limit. */
_Noreturn void out_of_memory(void);

/* An assertion that stays in optimised builds. */
#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : fatal("%s:%d: %s", __func__, __LINE__, #condition))

#endif
