/* What a typed expression of JML means: its value, and what it takes for that to be defined. Java's
 * part is left to program/functions. A clause holds only where it is defined. */
#ifndef BOHNE_FRONT_JML_MEANING_H
#define BOHNE_FRONT_JML_MEANING_H

#include "front/jml/reader.h"
#include "logic/substitute.h"
#include "program/functions/function.h"

typedef enum {
    READING_INVARIANT,
    READING_ENTRY, /* a precondition, or anything else that has no past */
    READING_EXIT,  /* a parameter means its value on entry */
    READING_BODY,
    READING_CALLEE, /* the body of a method that a clause calls */
} ReadingPlace;

typedef struct {
    Symbol *symbol;
    Meaning meaning; /* on entry */
} OldVariable;

typedef struct {
    Jml *jml;
    ReadingPlace place;
    const Class *class;
    const Method *method; /* or NULL */
    Term known; /* holds wherever the next clause matters, so it need not say that again */
    VECTOR(OldVariable) olds;
    bool has_promise; /* some clause so far rests on a postcondition */
} Reading;

Reading reading_in_class(Jml *jml, const Class *class, ReadingPlace place);
Reading reading_in_method(Jml *jml, const Method *method, ReadingPlace place);

/* Those of the code in the method or, if that is NULL, in the class. */
Integers jml_integers(const Jml *jml, const Class *class, const Method *method);

/* That a parameter or the result of the method can have this value. */
Term fits_variable(const Jml *jml, const Method *method, const Variable *variable, Term value);

Meaning meaning_of_term(Logic *logic, Term value);
Meaning meaningless(const char *reason);
Term meaning_defined(Logic *logic, Meaning meaning);

/* `whole` is defined only where `part` is too, if `condition` holds. */
void meaning_require(Logic *logic, Meaning *whole, Term condition, Meaning part);
Meaning meaning_substitute(Logic *logic, Meaning meaning, const Substitution *substitution);

Meaning expression_meaning(const Reading *reading, const Expression *expression);
SpecialReader special_reader(const Reading *reading);

/* Its value on entry. Only in a body do the parameters have another. */
Term reading_old(const Reading *reading, Term term);

/* Whether an integer may be beyond the limits of its type, as a ghost or the result of arithmetic
 * may. */
bool is_unbounded(const Reading *reading, const Expression *value);

/* promise.c. A postcondition is proved from the invariants, which need not hold in a body or for a
 * helper. There, what rests on one is defined only if they all hold. */
bool is_in_change(const Reading *reading);
Meaning given_invariants(const Reading *reading, Meaning meaning);

/* The same for what the meaning owes to model fields. */
Meaning given_representations(const Reading *reading, Meaning meaning);

/* `subject` is a model field's symbol, a method for its precondition, or a class for its
 * invariants. */
void note_promise(Jml *jml, const void *subject);
bool rests_on_promise(const Jml *jml, const void *subject);

/* quantifier.c, call.c, built_in.c and sequence_meaning.c */
Meaning quantifier_meaning(const Reading *reading, const Expression *expression);
Meaning call_meaning(const Reading *reading, const Expression *call);
Meaning built_in_meaning(const Reading *reading, const Expression *call, const Term *arguments);
Meaning invariant_for(const Reading *reading, const Expression *call, const Term *arguments);
Meaning sequence_meaning(const Reading *reading, const Expression *call, const Term *arguments);

/* clause.c. What has no meaning becomes a gap, which makes all that depends on it unsupported. */
Term gap_term(Jml *jml, const char *what, Span span, Type type);
Meaning formula_meaning(const Reading *reading, JmlFormula formula, Type type);

/* Adds one for each conjunct, after one for what it takes to be defined; they are then known. */
void add_clauses(Reading *reading, JmlFormula formula, ClauseList *clauses);
void add_definedness(Reading *reading, Meaning meaning, Span span, ClauseList *clauses);
void add_clause(Reading *reading, Clause clause, ClauseList *clauses);

#endif
