/* The limits on what a formula expands to. */
#ifndef BOHNE_FRONT_SPEC_SIZE_LIMIT_H
#define BOHNE_FRONT_SPEC_SIZE_LIMIT_H

#include "front/spec/resolver.h"

/* Whether the term, with its definitions unfolded and its functions applied, is within our limits.
 * If not, says so. */
bool term_within_limits(Resolver *resolver, Term term, Span span);

#endif
