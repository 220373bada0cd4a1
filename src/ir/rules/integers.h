/* What the integer operations of a piece of code mean. Those of a formula are always exact. */
#ifndef BOHNE_IR_RULES_INTEGERS_H
#define BOHNE_IR_RULES_INTEGERS_H

#include "ir/rules/specification.h"

/* As the command line and the report spell it. */
const char *integers_name(Integers mode);

/* The mode of the code that is written in `method`, given what the user `asked` for. Never
 * INTEGERS_UNSAID. Code of the library is not asked about: it has the mode of its caller. */
Integers method_integers(const Method *method, Integers asked);

/* Whether the method, or code that is inlined into it, has this mode. */
bool uses_integers(Specifications *specifications, Method *method, Integers asked, Integers mode);

/* Whether every int and long is known to be in its range while the method is verified. */
bool has_bounded_integers(Specifications *specifications, Method *method, Integers asked);

#endif
