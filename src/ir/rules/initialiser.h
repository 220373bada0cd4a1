/* Static initialisation. An initialiser that keeps to its own class's statics may as well have
 * run at the start, so those are taken in source order from the empty heap. One that uses another
 * class's statics is late: it can run in any state. */
#ifndef BOHNE_IR_RULES_INITIALISER_H
#define BOHNE_IR_RULES_INITIALISER_H

#include "ir/effects/effects.h"

/* Whether the invariant is established by the time that the initialiser runs. */
bool holds_before_initialiser(Specifications *specifications, const Invariant *invariant,
                              Method *initialiser);

/* What is known of the given symbols and classes when it starts. */
TermList initialiser_start(Specifications *specifications, Method *initialiser, SymbolList symbols,
                           ClassList classes);

/* Whether its annotations say something of the state that its initialiser leaves. */
bool owes_start_state(const Class *class);

/* Whether anything depends on the state that it leaves. */
bool initialiser_matters(Specifications *specifications, Method *initialiser);

/* A class whose initialisation can start in the middle of `method` and then matter to it, which
 * is not modelled; or NULL. */
const Class *interfering_initialiser(Specifications *specifications, Method *method);

#endif
