/* The program as this layer looks things up in it, and what has been worked out about it. */
#ifndef BOHNE_IR_INDEX_H
#define BOHNE_IR_INDEX_H

#include "ir/rules/specification.h"
#include "logic/substitute.h"

typedef VECTOR(const JavaType *) JavaTypeList;

/* A public specvar that has a definition. */
typedef struct {
    Field *field;
    SymbolList symbols; /* of the definition */
} Abstract;

struct Specifications {
    Arena *arena;
    const Program *program;
    Logic *logic;
    Table field_of_symbol;
    Table class_of_symbol;
    Table method_of_local; /* by variable, for those that are no parameters */
    Table subtypes;        /* by class */
    FieldList fields;      /* of all classes, in source order, with the sets `hidden` */
    VECTOR(Abstract) public_abstracts;
    /* Generated formulas share their bound variables, so that equal ones are the same term. */
    Symbol *some_object;
    Symbol *some_holder;
    Symbol *some_index;
    /* By method. */
    Table footprints, contracts, recursion, summaries, extents, assumed, specifications;
    /* By call. */
    Table targets, cases;
    Expression *callbacks; /* see effects/unseen.h */
    /* By the method that calls name, and by what else settles their targets. */
    NameTable dispatches;
    /* By method or dispatch. */
    Table components, full_effects, recursion_by_contract;
    const struct Effects *everything;
    const struct Covariance *covariance;
    /* By top-level class. */
    Table flows;
    /* By invariant. */
    Table sensitivities;
};

/* The field or class of which `symbol` is a version, or NULL. */
Field *field_of(const Specifications *specifications, const Symbol *symbol);
Class *class_of(const Specifications *specifications, const Symbol *symbol);

/* Whether it has a value of its own that can change: no definition, and not rigid. */
bool symbol_is_stored(const Symbol *symbol);
void symbol_list_add(Arena *arena, SymbolList *list, Symbol *symbol);

/* Whether only its nest can name it, or use its members. */
bool class_is_private(const Class *class);

/* Whether it has subtypes that the program does not list. The library's markers have none. */
bool class_is_open(const Program *program, const Class *class);

/* One model of a list, a view or an iterator stands for several of the JDK's classes. Whether one
 * of those may be below `class`, though the model is not. */
bool model_may_stand_for(const Class *model, const Class *class);

/* Whether an object of exactly one class may be an instance of the other. */
bool may_be_instance(const Program *program, const Class *exact, const Class *class);

/* Whether it belongs to a representation, which no modifies clause has to name. */
bool field_is_private_state(const Field *field);

/* Whether it is a static of the library, such as System.out, whose object no code in sight makes.
 */
bool holds_library_object(const Field *field);

/* The fields that `new` must set. The references of an unallocated object are null already, and
 * its constructor sets the specvars. */
FieldList fields_set_at_birth(const Specifications *specifications, const Class *class);

/* The class's _INIT, or NULL. */
Method *class_initialiser(const Class *class);

#endif
