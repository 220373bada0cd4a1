/* The one-point rule: `ALL x. x = t --> P x` is `P t`, and `EX x. x = t & P x` is too. */
#ifndef BOHNE_LOGIC_ONE_POINT_H
#define BOHNE_LOGIC_ONE_POINT_H

#include "logic/term.h"

/* Quantifies `body` with TERM_FORALL or TERM_EXISTS, or does without where an equation fixes the
 * variable, even one under further quantifiers of the same force. */
Term term_quantify(Logic *logic, TermKind kind, Symbol *variable, Term body);

#endif
