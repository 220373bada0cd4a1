/* The abstract reachability tree and its Boolean heaps, for Graphviz. */
#ifndef BOHNE_INFER_HEAPS_TREE_DRAWING_H
#define BOHNE_INFER_HEAPS_TREE_DRAWING_H

#include "infer/heaps/reach.h"

/* A graph in the DOT language. Each heap is a table: a row for a predicate, a column for a cube. */
const char *tree_drawing(Analysis *analysis, const ReachTree *tree);

/* Writes it to a file of the folder that is named after the method; says so if it cannot. */
void write_tree_drawing(Analysis *analysis, const ReachTree *tree, const char *folder);

#endif
