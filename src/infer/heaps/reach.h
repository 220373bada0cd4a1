/* Reach: the fixpoint, as an abstract reachability tree. */
#ifndef BOHNE_INFER_HEAPS_REACH_H
#define BOHNE_INFER_HEAPS_REACH_H

#include "infer/heaps/analysis.h"
#include "ir/commands/graph_text.h"

typedef struct ReachNode ReachNode;
struct ReachNode {
    size_t number; /* in order of creation; the root's is 0 */
    Site *site;
    HeapSet states;    /* the heaps that were new or had grown when the node was made */
    ReachNode *parent; /* NULL for the root */
    const Command
        *command; /* from the parent; NULL for the root and for the reachable states' heaps */
    bool is_processed;
    const Obligation *unproved; /* an obligation that `states` are too weak for, or NULL */
};

typedef struct {
    VECTOR(ReachNode *) nodes;
    bool is_complete; /* each site's `reached` is a fixpoint */
} ReachTree;

/* The root, with a son for each loop head that reachable states have reached. */
ReachTree reach_start(Analysis *analysis);

/* Grows the tree until nothing new is reached, or the analysis must stop. */
void reach(Analysis *analysis, ReachTree *tree);

/* The abstract trace from the root to a node, in the user's terms. */
const char *reach_trace(Arena *arena, const ReachNode *node);

#endif
