/* The state in which a static initialiser starts, and what it owes at its end. */
#ifndef BOHNE_IR_RULES_INITIALISERS_START_H
#define BOHNE_IR_RULES_INITIALISERS_START_H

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

#endif
