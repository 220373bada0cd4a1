/* JML's cases as the program's contracts, with what JML takes for granted written in. */
#ifndef BOHNE_FRONT_JML_CONTRACT_H
#define BOHNE_FRONT_JML_CONTRACT_H

#include "front/jml/meaning.h"

/* Whether it, or a method that it overrides, is declared pure. */
bool method_is_pure(Jml *jml, const Method *method);

/* When one of the cases that are written at the method applies; NULL if it has none. */
Term own_precondition(Jml *jml, const Method *method);

/* What the one case of a pure method says that its result is. */
Meaning stated_result(Jml *jml, const Method *method);

/* The precondition of a case, whose `old` variables are left in the reading. */
ClauseList read_entry(Reading *reading, JmlClauseList clauses);
Term clauses_conjunction(Logic *logic, ClauseList clauses);

void make_contract(Jml *jml, Method *method);

/* measure.c */
void add_measure(const Reading *reading, const JmlClause *clause, ClauseList *measure);
void make_measure(Jml *jml, Method *method);

/* frame.c. Adds the locations, and all that is in their data groups. */
void add_locations(const Reading *reading, JmlFormula locations, Contract *contract);

/* class.c */
void make_definitions(Jml *jml);
void make_invariants(Jml *jml, Class *class);

/* The constraints of a method, or what a constructor is to make true initially. */
void add_class_promises(Jml *jml, const Method *method, Contract *contract);

/* body.c. The statements are made first, so that no call in a clause comes across them. */
void make_statements(Jml *jml, MethodList methods);

#endif
