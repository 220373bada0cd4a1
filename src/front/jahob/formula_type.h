/* Types as they are written and inferred: the logic's, with variables, lists and unit. */
#ifndef BOHNE_FRONT_JAHOB_FORMULA_TYPE_H
#define BOHNE_FRONT_JAHOB_FORMULA_TYPE_H

#include "logic/term.h"

typedef enum {
    SORT_VARIABLE,
    SORT_BOOL,
    SORT_INT,
    SORT_OBJECT,
    SORT_UNIT,
    SORT_SET,
    SORT_LIST,
    SORT_PAIR,
    SORT_FUNCTION,
} FormulaTypeKind;

typedef struct FormulaType FormulaType;
struct FormulaType {
    FormulaTypeKind kind;
    FormulaType *first;
    FormulaType *second;
    FormulaType *solution; /* of a variable, once it is known */
    const char *name;      /* of a written variable, with its quote */
};

typedef VECTOR(FormulaType *) FormulaTypeList;

/* No operation here looks at more parts of a sort than this. */
enum { SORT_SIZE_LIMIT = 2000 };

FormulaType *sort_new(Arena *arena, FormulaTypeKind kind, FormulaType *first, FormulaType *second);
FormulaType *sort_unknown(Arena *arena);
FormulaType *sort_of_type(Arena *arena, Type type);

/* The sort itself, or what the variable stands for. */
FormulaType *sort_solved(FormulaType *sort);

/* A copy of a written sort, in which a name stands for the variable of that name in `variables`. */
FormulaType *sort_instance(Arena *arena, const FormulaType *written, FormulaTypeList *variables);

/* Makes the two the same, if they can be. */
bool sort_unify(FormulaType *left, FormulaType *right);

/* An open variable counts as obj. A list or unit gets a stand-in, and sets `is_foreign`.
 * NULL if the sort is too large. */
Type sort_type(Logic *logic, FormulaType *sort, bool *is_foreign);

const char *sort_print(Arena *arena, FormulaType *sort);

#endif
