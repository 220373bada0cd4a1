/* What is kept between runs. Every key covers the build of Bohne, the provers and the options.
 *
 * | kept                     | under                              | spares                      |
 * | a method's result        | the text of all the sources        | starting a worker           |
 * | a proof's findings       | the method's graph, without names  | the proof                   |
 * | its inferred invariants  | the method's signature             | inference, if they still do |
 * | the answer to a question | the question, without names        | a prover's time             |
 */
#ifndef BOHNE_VERIFY_CACHE_CACHE_H
#define BOHNE_VERIFY_CACHE_CACHE_H

#include "base/digest.h"
#include "verify/findings.h"

/* Holds no connection, so that it can cross a fork. */
typedef struct {
    const char *path;
    long megabytes;
    Digest tool;    /* the build, the provers and the options */
    Digest program; /* that, and the sources */
    const Options *options;
} CachePlace;

CachePlace cache_place(const char *path, long megabytes, const Options *options,
                       const Program *program);

/* Fills in the results that earlier runs on the same sources left; the caller owns them. Returns
 * NULL, or why the cache cannot be used. */
const char *cache_find_results(const CachePlace *place, MethodList methods, json_t **results);

/* From here on, each function takes NULL for no cache. */
typedef struct ProofCache ProofCache;

/* NULL if `place` is, or the file cannot be used. Nothing is written before it is closed. */
ProofCache *cache_open(const CachePlace *place);
void cache_close(ProofCache *cache);

/* Unless it is unknown. */
void cache_keep_result(ProofCache *cache, const Method *method, const json_t *result);

/* Whatever a caller files under a digest of all that it depends on. What is found is the caller's;
 * it is NULL also if the options ask for more than a verdict. */
json_t *cache_find_note(ProofCache *cache, Digest topic);
void cache_keep_note(ProofCache *cache, Digest topic, const json_t *note);

/* One method's view of the cache. It becomes the work's store of answers, and lives as long. */
typedef struct MethodCache MethodCache;

MethodCache *cache_for_method(ProofCache *cache, Work *work, const Graph *graph);

/* The findings of a complete proof of the same graph. */
bool cache_find_findings(MethodCache *cache, Findings *findings);
void cache_keep_findings(MethodCache *cache, const Findings *findings);

/* By location, what was inferred when the method was last verified; or NULL. `graph` is the
 * method's own or a view of it. */
const TermList *cache_old_invariants(const MethodCache *cache, const Graph *graph);

#endif
