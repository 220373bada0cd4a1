/* Errors and warnings about the input, in the order in which they were found. */
#ifndef BOHNE_BASE_DIAGNOSTICS_H
#define BOHNE_BASE_DIAGNOSTICS_H

#include "base/source.h"

typedef enum { SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    Span span;
    const char *message;
} Diagnostic;

typedef struct {
    Arena *arena;
    VECTOR(Diagnostic) list;
    size_t errors;
} Diagnostics;

void diagnose(Diagnostics *diagnostics, Severity severity, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* The candidate that `name` is most likely a misspelling of, or NULL. */
const char *closest_name(const char *name, StringList candidates);

#endif
