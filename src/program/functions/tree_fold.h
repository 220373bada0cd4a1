/* A Boolean method that asks the same of every object below its argument, or of some, and may hand
 * bounds down as a check of a search tree does; or one that counts those objects. */
#ifndef BOHNE_PROGRAM_FUNCTIONS_TREE_FOLD_H
#define BOHNE_PROGRAM_FUNCTIONS_TREE_FOLD_H

#include "program/functions/recursive.h"

/* Given the equation's calls and its meaning as a recursion, gives that a closed form if it can. */
void close_tree_fold(const Equation *equation, TermList calls, Meaning *meaning);

#endif
