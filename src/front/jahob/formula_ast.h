/* Formulas as they are written. The parser makes the tree, and type inference completes it. */
#ifndef BOHNE_FRONT_JAHOB_FORMULA_AST_H
#define BOHNE_FRONT_JAHOB_FORMULA_AST_H

#include "front/jahob/formula_type.h"
#include "front/jahob/operation.h"
#include "front/spec/excerpt.h"
#include "program/program.h"

typedef enum {
    NODE_NAME,      /* `name` */
    NODE_NUMBER,    /* `number` */
    NODE_OPERATION, /* `operation`, with any number of its operands */
    NODE_AND,
    NODE_OR,
    NODE_APPLY,   /* function, arguments */
    NODE_FIELD,   /* object, field */
    NODE_ELEMENT, /* array, index */
    NODE_OLD,
    NODE_LABEL,  /* one operand, called `name` */
    NODE_TYPED,  /* one operand, of the `written` type */
    NODE_LET,    /* pattern, value, body */
    NODE_BINDER, /* pattern, body; a pattern is a name, a typed pattern or a pair of them */
    NODE_SET,
    NODE_LIST,
    NODE_INVARIANTS, /* theinv and theinvs, once resolved: the conjunction of `invariants` */
} FormulaNodeKind;

typedef struct FormulaNode FormulaNode;
typedef VECTOR(FormulaNode *) FormulaNodeList;
typedef VECTOR(struct Deferred *) DeferredList;

struct FormulaNode {
    FormulaNodeKind kind;
    Span span;
    FormulaNodeList operands;
    int depth;
    bool is_parenthesised;
    bool is_escaped; /* a name after @ */
    const char *name;
    int64_t number;
    OperationKind operation;
    TermKind binder;
    FormulaType *written;

    FormulaType *sort;
    FormulaType *signature; /* of an operation, before it has any operands */
    bool is_after_defines;
    bool was_warned_of;
    const JavaType *java_type; /* if evident; of a field, that of its values */
    Symbol *symbol;            /* what a free name stands for */
    Method *method;            /* or the method that it does */
    FormulaNode *declaration;  /* of a bound name */
    DeferredList invariants;
    Term value; /* of a declaration, while its body is translated */
};

enum { NESTING_LIMIT = 400 };

/* Each gives NULL after an error. */
FormulaNode *parse_formula(Arena *arena, Diagnostics *diagnostics, Excerpt text);
FormulaType *parse_sort(Arena *arena, Diagnostics *diagnostics, Excerpt text);

FormulaNode *formula_node_new(Arena *arena, FormulaNodeKind kind, Span span);
bool formula_node_is(const FormulaNode *phrase, OperationKind operation);
bool formula_node_is_name(const FormulaNode *phrase, const char *name);

#endif
