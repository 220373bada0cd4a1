/* The operators and predeclared functions of formulas: their types and what they mean. */
#ifndef BOHNE_FRONT_JAHOB_OPERATION_H
#define BOHNE_FRONT_JAHOB_OPERATION_H

#include "program/program.h"

typedef enum {
    OPERATION_NONE,
    OPERATION_TRUE,
    OPERATION_FALSE,
    OPERATION_NULL,
    OPERATION_UNIVERSE,
    OPERATION_NOT,
    OPERATION_IMPLIES,
    OPERATION_IFF,
    OPERATION_IF,
    OPERATION_DEFINES,
    OPERATION_EQUAL,
    OPERATION_NOT_EQUAL,
    OPERATION_MEMBER,
    OPERATION_NOT_MEMBER,
    OPERATION_LESS,
    OPERATION_LESS_EQUAL,
    OPERATION_GREATER,
    OPERATION_GREATER_EQUAL,
    OPERATION_SUBSET,
    OPERATION_STRICT_SUBSET,
    OPERATION_SET_EQUAL,
    OPERATION_UNION,
    OPERATION_INTERSECTION,
    OPERATION_SET_MINUS,
    OPERATION_CARDINALITY,
    OPERATION_SUM,
    OPERATION_PRODUCT,
    OPERATION_MAXIMUM,
    OPERATION_ITERATE,
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_MULTIPLY,
    OPERATION_DIV,
    OPERATION_MOD,
    OPERATION_NEGATE,
    OPERATION_PAIR,
    OPERATION_FIRST,
    OPERATION_SECOND,
    OPERATION_IMAGE,
    OPERATION_ELEMENT_IMAGE,
    OPERATION_STAR,
    OPERATION_CLOSURE,
    OPERATION_FIELD_READ,
    OPERATION_FIELD_WRITE,
    OPERATION_ARRAY_STATE,
    OPERATION_ARRAY_READ,
    OPERATION_ARRAY_WRITE,
    OPERATION_ARRAY_LENGTH,
    OPERATION_TREE,
    OPERATION_PARENT_TREE,
    OPERATION_ACYCLIC_LIST,
    OPERATION_POINTS_TO,
    OPERATION_DOMAIN,
    OPERATION_RANGE,
    OPERATION_SINGLE_VALUED,
    OPERATION_GRAPH,
    OPERATION_PROPER_GRAPH,
    OPERATION_INT_LESS,
    OPERATION_INT_MINUS,
    OPERATION_INT_CARD,
    OPERATION_INT_GRAPH,
    OPERATION_REPRESENTATION,
    OPERATION_COUNT
} OperationKind;

/* One use of an operation. */
typedef struct {
    const Program *program;
    Logic *logic;
    const Term *operands; /* for tree and ptree, with the list spelt out */
    size_t count;
    Type result;
} Use;

typedef struct {
    const char *name; /* if it is written as a function */
    /* Its type. 'n is int or a set; 'e is obj, int or bool. */
    const char *signature;
    size_t arity;
    Term (*build)(const Use *use, TermKind kind); /* NULL if the logic has nothing like it */
    TermKind kind;
} Operation;

const Operation *operation_get(OperationKind kind);
OperationKind operation_named(const char *name);

/* The array contents that hold values of this type. */
Symbol *elements_of_type(const Program *program, Type element);

/* The two halves of a pair, without a detour if it is written out. */
Term pair_part(Logic *logic, Term pair, TermKind which);

#endif
