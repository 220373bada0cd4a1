/* Field constraint analysis (Wies, Kuncak, Lam, Podelski and Rinard, VMCAI 2006).
 *
 * A universal fact that reads the field `f` at `t` says something of each pair `(u, f u)`: namely,
 * whenever `t = u`, the fact with `y` for the read. The conjunction `K(u, y)` of all of these is
 * the field's constraint, in whatever form and in however many clauses it was written. */
#ifndef BOHNE_PROVE_MONA_FIELD_CONSTRAINTS_H
#define BOHNE_PROVE_MONA_FIELD_CONSTRAINTS_H

#include "logic/term.h"

/* Facts that do not read `field`, and are satisfiable if the given ones are. A read at a closed
 * term becomes a constant that meets the constraint; any other, a quantifier over the values that
 * do. Clears `*is_exact` unless the converse holds too, as it does if each fact has at most one
 * read with variables, all bound by its leading quantifiers. */
TermList eliminate_field(Logic *logic, Arena *arena, Term field, TermList facts, bool *is_exact);

#endif
