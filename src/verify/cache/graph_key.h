/* What a method's proof depends on, whatever its names and its place in the file. */
#ifndef BOHNE_VERIFY_CACHE_GRAPH_KEY_H
#define BOHNE_VERIFY_CACHE_GRAPH_KEY_H

#include "base/digest.h"
#include "ir/commands/graph.h"

/* Graphs with equal digests have the same conditions, up to a renaming that takes each symbol of
 * one vocabulary to the symbol at the same place in the other. */
typedef struct {
    Digest digest;
    SymbolList vocabulary;
} GraphKey;

GraphKey graph_key(Work *work, const Graph *graph, const Digest *salt);

#endif
