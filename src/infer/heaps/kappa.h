/* The context operator, kappa. */
#ifndef BOHNE_INFER_HEAPS_KAPPA_H
#define BOHNE_INFER_HEAPS_KAPPA_H

#include "infer/heaps/analysis.h"

/* The conjuncts of a context formula: the heaps imply it, and more heaps give a weaker one. */
TermList kappa(Analysis *analysis, const Site *site, HeapSet heaps);

#endif
