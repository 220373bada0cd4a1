/* The context operator, kappa. */
#ifndef BOHNE_SHAPE_KAPPA_H
#define BOHNE_SHAPE_KAPPA_H

#include "shape/analysis.h"

/* The conjuncts of a context formula: the heaps imply it, and more heaps give a weaker one. */
TermList kappa(Analysis *analysis, const Site *site, HeapSet heaps);

#endif
