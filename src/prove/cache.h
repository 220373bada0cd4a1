/* The semantic cache. A query is answered by an earlier one that differs in names only, and along
 * the order of contexts: what was valid is valid with more hypotheses, and what was not is not
 * with fewer. */
#ifndef BOHNE_PROVE_CACHE_H
#define BOHNE_PROVE_CACHE_H

#include "prove/prove.h"

typedef struct Cache Cache;

/* Answers are shared, through the work's store, with caches that have the same `provers`. A final
 * cache gives only "valid", and only for a query that differs in names alone. */
Cache *cache_new(Work *work, const char *provers, bool is_final);

bool cache_find(Cache *cache, const Query *query, Reply *reply);

/* Records the reply to the query that `cache_find` has just missed. */
void cache_add(Cache *cache, const Query *query, const Reply *reply);

#endif
