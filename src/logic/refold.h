/* Finding the user's abstract variables again in a term where they have been unfolded. */
#ifndef BOHNE_LOGIC_REFOLD_H
#define BOHNE_LOGIC_REFOLD_H

#include "logic/term.h"

/* An equivalent term in which each of `definitions`, or its old version, stands for what it
 * defines. Only definitions with reachability or a binder are folded: others read better as they
 * are. */
Term term_fold(Logic *logic, Arena *arena, Term term, SymbolList definitions);

#endif
