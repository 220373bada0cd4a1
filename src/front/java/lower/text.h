/* Values that are turned into text: by `+`, and by a format. */
#ifndef BOHNE_FRONT_JAVA_LOWER_TEXT_H
#define BOHNE_FRONT_JAVA_LOWER_TEXT_H

#include "front/java/lower/lowering.h"

Expression *java_concatenate(Lowering *lowering, Span span, Expression *left, Expression *right);

/* A call of String.format or of printf whose format is a constant that plainly fits the arguments.
 * It cannot fail, and asks just the arguments of %s for their text. NULL for any other call. */
Expression *java_lower_format(Lowering *lowering, Span span, const Invocation *invocation,
                              Expression *object);

/* strings.c. A final local may be a constant string (JLS 4.12.4), which a read of it then gives. */
void java_note_string_local(Lowering *lowering, const Variable *variable, const Syntax *value);
Expression *java_local_string(const Lowering *lowering, const Expression *read);

/* constants.c. Whether the local is a constant whose value is not modelled. */
bool java_is_open_constant(const Lowering *lowering, const Variable *local);

/* The lowered `value` of a constant string, with its text if that is known. */
Expression *java_constant_string(Lowering *lowering, const Syntax *syntax, Expression *value);

#endif
