/* What the cache keeps of a class's scan for the time after an edit: its outcome, for as long as
 * none of the files changes that the scan reads, and its last invariant. With no cache, nothing is
 * found. */
#ifndef BOHNE_SCAN_MEMORY_H
#define BOHNE_SCAN_MEMORY_H

#include "verify/cache/cache.h"

typedef struct {
    ProofCache *cache;
    double timeout;
    Digest outcome, clauses; /* what they are filed under */
} ScanMemory;

/* `sources` are those of the program that the scan reads. */
ScanMemory scan_memory(ProofCache *cache, const Options *options, const Program *program,
                       const Class *class, SourceList sources);

/* The caller owns it; or NULL. */
json_t *recall_outcome(const ScanMemory *memory);

/* One that leaves a method unknown is recalled only under the same timeout. */
void keep_outcome(const ScanMemory *memory, json_t *outcome);

/* An object whose keys are the names of the candidates that were last proved. The caller owns it;
 * or NULL. */
json_t *recall_clauses(const ScanMemory *memory);
void keep_clauses(const ScanMemory *memory, const json_t *clauses);

#endif
