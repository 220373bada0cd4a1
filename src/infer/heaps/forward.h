/* The forward strategy: the paper's analysis, with ever finer abstractions until one suffices. */
#ifndef BOHNE_INFER_HEAPS_FORWARD_H
#define BOHNE_INFER_HEAPS_FORWARD_H

#include "infer/infer.h"
#include "infer/problem.h"

/* The problem is that of one graph. If it `is_brief`, only the cheap abstractions are tried. */
Inference infer_by_reach(Problem *problem, bool is_brief);

#endif
