/* Types JML's expressions with Java's checker, which hands back what only JML has. */
#ifndef BOHNE_FRONT_JML_TYPING_H
#define BOHNE_FRONT_JML_TYPING_H

#include "front/java/lower/lowering.h"
#include "front/jml/reader.h"

/* Where an expression stands. */
typedef struct {
    Dialect dialect;
    Jml *jml;
    ClassEntry *class;
    const MethodEntry *method; /* or NULL */
    Variable *self;            /* NULL in a static context */
    VariableList scope;
    bool has_past;       /* \old has a meaning */
    bool is_code;        /* the body of a model method */
    unsigned arithmetic; /* one of the JML_SPEC flags, or 0 */
    size_t parts;
} Typing;

Typing typing_in_class(Jml *jml, ClassEntry *class, bool is_static);
Typing typing_in_method(Jml *jml, const MethodEntry *method);

/* Its own copy of the scope gains the variable. */
void typing_declare(Typing *typing, Variable *variable);

const JavaType *typing_resolve(const Typing *typing, const Syntax *type);

/* The name of a type of JML that has no meaning here, if `type` is or holds one; else NULL. */
const char *foreign_type(const Syntax *type);

/* `expected` may be NULL. */
JmlFormula type_formula(Typing *typing, const Syntax *syntax, const JavaType *expected);
JmlFormula type_predicate(Typing *typing, const Syntax *syntax);

/* An item of an assignable clause. */
JmlFormula type_location(Typing *typing, const Syntax *syntax);

JmlClause *typed_clause_new(Jml *jml, const JmlItem *item);
void typed_clause_add(const Typing *typing, JmlClause *clause, JmlFormula formula);

/* expression_typing.c and location_typing.c */
Expression *lower_specified(Lowering *lowering, const Syntax *syntax);
Expression *lower_location(Lowering *lowering, const Syntax *syntax);
Expression *lower_place(Lowering *lowering, const Syntax *syntax); /* a location that is no set */
Expression *lower_exactly(Lowering *lowering, const Syntax *syntax, const JavaType *type);

/* sequence_typing.c. NULL if the expression is not about a sequence. */
Expression *lower_sequence(Lowering *lowering, const Syntax *syntax);
bool may_be_element(const JavaType *type);

/* locset_typing.c. The first gives NULL if the expression is not about a \locset; for the second,
 * a location stands for the set of it. */
Expression *lower_locset(Lowering *lowering, const Syntax *syntax);
Expression *lower_as_locset(Lowering *lowering, const Syntax *syntax);

/* contract_typing.c */
void type_contract(Jml *jml, const MethodEntry *method);

/* body_typing.c */
void type_body(Jml *jml, MethodEntry *method);

#endif
