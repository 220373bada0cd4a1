/* Name resolution and Hindley-Milner inference on one formula. */
#ifndef BOHNE_FRONT_JAHOB_TYPING_H
#define BOHNE_FRONT_JAHOB_TYPING_H

#include "front/spec/names.h"

/* How the bare name of one of the class's own instance fields is read. */
typedef enum {
    READING_VALUE,    /* as this..f */
    READING_APPLIED,  /* as the function, unless this..f is one */
    READING_FUNCTION, /* as the function */
} Reading;

/* What must be read before the formula can be translated. */
typedef struct {
    Deferred *deferred;
    Span use;
} Dependency;

typedef enum { RESTRICTION_INT_OR_SET, RESTRICTION_ELEMENT, RESTRICTION_LIKELY } RestrictionKind;

/* What can be decided about a sort only at the end. */
typedef struct {
    RestrictionKind kind;
    FormulaType *sort;
    FormulaType *likely;
    Span span;
} Restriction;

typedef struct {
    const Scope *scope;
    Arena *arena;
    FormulaNodeList bound;     /* the declarations in scope, innermost last */
    FormulaTypeList variables; /* the written type variables */
    VECTOR(Restriction) restrictions;
    VECTOR(Dependency) dependencies;
    bool failed;
} Typing;

/* Gives every part of `phrase` its sort. The whole has `expected`, unless that is NULL. */
bool typing_check(Typing *typing, FormulaNode *phrase, Type expected, Reading reading);

void typing_fail(Typing *typing, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
