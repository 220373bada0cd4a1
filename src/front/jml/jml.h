/* JML, the second dialect in front of the program's contracts and terms. It is read in three steps,
 * which take turns with those for the Java. A program has JML if `program->jml` is set. */
#ifndef BOHNE_FRONT_JML_JML_H
#define BOHNE_FRONT_JML_JML_H

#include "front/java/check/checker.h"

/* Parses the JML of a file, and notes what each clause is about. */
void jml_parse_unit(Checker *checker, Unit *unit);

typedef VECTOR(Unit *) UnitList;

/* Once all are parsed: moves the JML of each .jml file to its class, if the program has that. */
void jml_place_stubs(Checker *checker, UnitList units);

/* Whether JML gives the class fields or invariants. */
bool jml_specifies_state(const Program *program, const Class *class);

/* Once the Java is typed, which must not see them: declares the ghost and model members, and types
 * every clause. That may use more of the library. False if there is no JML. */
bool jml_type_program(Checker *checker);

/* Before the other dialect is read, which may name them. */
void jml_declare_specvars(Program *program);

/* Once the other dialect is read: makes the contracts, invariants, definitions and statements. */
void jml_resolve(Program *program);

#endif
