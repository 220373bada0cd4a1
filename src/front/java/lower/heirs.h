/* Some code is lowered on the ground that the program has no class of some kind. But a local class
 * or a lambda is declared only with the body around it, so each such question is asked again at the
 * end, and the method is unsupported if the answer has changed. */
#ifndef BOHNE_FRONT_JAVA_LOWER_HEIRS_H
#define BOHNE_FRONT_JAVA_LOWER_HEIRS_H

#include "front/java/lower/lowering.h"

/* Whether the program has such an heir of `class` so far. */
bool java_has_heir(Lowering *lowering, Span span, HeirKind kind, const Class *class);

#endif
