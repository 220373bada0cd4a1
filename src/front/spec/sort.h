/* Types as they are written and inferred: the logic's, with variables, lists and unit. */
#ifndef BOHNE_FRONT_SPEC_SORT_H
#define BOHNE_FRONT_SPEC_SORT_H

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
} SortKind;

typedef struct Sort Sort;
struct Sort {
    SortKind kind;
    Sort *first;
    Sort *second;
    Sort *solution;   /* of a variable, once it is known */
    const char *name; /* of a written variable, with its quote */
};

typedef VECTOR(Sort *) SortList;

/* No operation here looks at more parts of a sort than this. */
enum { SORT_SIZE_LIMIT = 2000 };

Sort *sort_new(Arena *arena, SortKind kind, Sort *first, Sort *second);
Sort *sort_unknown(Arena *arena);
Sort *sort_of_type(Arena *arena, Type type);

/* The sort itself, or what the variable stands for. */
Sort *sort_solved(Sort *sort);

/* A copy of a written sort, in which a name stands for the variable of that name in `variables`. */
Sort *sort_instance(Arena *arena, const Sort *written, SortList *variables);

/* Makes the two the same, if they can be. */
bool sort_unify(Sort *left, Sort *right);

/* An open variable counts as obj. A list or unit gets a stand-in, and sets `is_foreign`.
 * NULL if the sort is too large. */
Type sort_type(Logic *logic, Sort *sort, bool *is_foreign);

const char *sort_print(Arena *arena, Sort *sort);

#endif
