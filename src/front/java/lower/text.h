/* Values that are turned into text: by `+`, and by a format. */
#ifndef BOHNE_FRONT_JAVA_LOWER_TEXT_H
#define BOHNE_FRONT_JAVA_LOWER_TEXT_H

#include "front/java/lower/lowering.h"

Expression *java_concatenate(Lowering *lowering, Span span, Expression *left, Expression *right);

/* A call of String.format or of printf whose format is a constant that plainly fits the arguments.
 * It cannot fail, and asks just the arguments of %s for their text. NULL for any other call. */
Expression *java_lower_format(Lowering *lowering, Span span, const Invocation *invocation,
                              Expression *object);

#endif
