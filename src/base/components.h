/* The strongly connected components of a graph that is explored on demand (Tarjan, 1972). */
#ifndef BOHNE_BASE_COMPONENTS_H
#define BOHNE_BASE_COMPONENTS_H

#include "base/table.h"
#include "base/vector.h"

#include <stdbool.h>

typedef VECTOR(void *) NodeList;

typedef struct {
    NodeList members; /* as far as cycles allow, each after its successors */
    bool is_cyclic;
} Component;

typedef struct {
    void *context;
    void (*add_successors)(void *context, void *node, Arena *arena, NodeList *successors);
    /* Unless NULL, it is told of each new component, after those that it leads to. */
    void (*finish)(void *context, const Component *component);
} ComponentSearch;

/* `known` takes each node that has been explored to its component, and grows in `arena`. */
const Component *component_of(Arena *arena, Table *known, ComponentSearch search, void *node);

#endif
