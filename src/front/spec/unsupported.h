/* Methods whose annotations use something that the logic cannot express. */
#ifndef BOHNE_FRONT_SPEC_UNSUPPORTED_H
#define BOHNE_FRONT_SPEC_UNSUPPORTED_H

#include "front/spec/resolver.h"

/* Makes each method unsupported whose contract, body or class invariants mention a gap. */
void refuse_unsupported_methods(Resolver *resolver);

#endif
