/* The annotations among a class's members: specvars, their definitions, and invariants. */
#ifndef BOHNE_FRONT_JAHOB_DECLARATION_H
#define BOHNE_FRONT_JAHOB_DECLARATION_H

#include "front/spec/resolver.h"

/* Three passes. Each goes over all classes before the next begins, as classes name one another. */
void declare_specvars(Resolver *resolver, Class *class, ItemList items);
void declare_formulas(Resolver *resolver, Class *class, ItemList items);
void read_declarations(Resolver *resolver, Class *class, ItemList items);

/* Lets _INIT and the constructors start by giving the class's ghost state its first values. */
void add_initial_values(Resolver *resolver, Class *class);

#endif
