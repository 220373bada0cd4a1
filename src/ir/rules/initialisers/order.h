/* When static initialisers run. One that keeps to its own class's statics may as well have
 * run at the start, so those are taken in source order from the empty heap. One that uses another
 * class's statics is late: it can run in any state. */
#ifndef BOHNE_IR_RULES_INITIALISERS_ORDER_H
#define BOHNE_IR_RULES_INITIALISERS_ORDER_H

#include "ir/effects/effects.h"

/* Whether it is about more than the instances, so that an initialiser has to establish it. */
bool invariant_needs_start(const Invariant *invariant);
bool has_static_invariant(const Class *class);

/* The class whose static variable it is, or NULL. */
Class *static_owner(const Specifications *specifications, const Symbol *symbol);
bool writes_foreign_static(const Specifications *specifications, const Effects *effects,
                           const Class *class);

bool initialiser_is_late(Specifications *specifications, Method *initialiser);

/* Whether it runs code that is unsupported or unseen. That part is taken to change no other class,
 * so the front end's summary of the rest stands for its effects. */
bool initialiser_is_partly_known(Specifications *specifications, Method *initialiser);

/* Whether the initialiser, which may be NULL, can set off that of the class. */
bool initialiser_triggers(Specifications *specifications, Method *initialiser, const Class *class);

/* Whether the initialisation of `class` has begun before any code of `user` runs. */
bool class_is_ready(const Class *class, const Class *user);

/* The classes whose statics or code the effects use, which makes the JVM initialise them. */
ClassList classes_used_by(const Specifications *specifications, const Effects *effects);

/* With those that their initialisers use in turn. `user`, unless NULL, is a class whose code is
 * running already. */
ClassList initialised_classes(Specifications *specifications, ClassList classes, const Class *user);

typedef struct {
    MethodList list;
    Table seen;
} CalleeSet;

void callee_set_add(Specifications *specifications, CalleeSet *callees, ExpressionList calls);

#endif
