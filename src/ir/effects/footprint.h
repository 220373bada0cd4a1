/* What the text of a statement reads, writes and calls, without looking into the callees. */
#ifndef BOHNE_IR_EFFECTS_FOOTPRINT_H
#define BOHNE_IR_EFFECTS_FOOTPRINT_H

#include "ir/index.h"

typedef struct {
    Symbol *symbol;
    Term place;              /* the access path of the object or array, if there is one */
    const Expression *value; /* of a plain assignment or a declaration; else NULL */
    bool is_declaration;
    bool is_allocation; /* the default elements of a new array, or a new member of `hidden` */
} Store;

typedef struct {
    VECTOR(Store) stores;
    SymbolList accessed; /* by the code: fields, statics, elements, classes */
    TermList formulas;
    ExpressionList calls; /* CALL and NEW; of a call that is split, its cases */
    ExpressionList returned;
    ExpressionList filled; /* the arrays that it stores into */
    bool creates_array;
    bool has_opaque_object; /* a string or an exception, which counts as allocated already */
    bool has_assumption;
    bool assumes_false;
} Footprint;

/* Of the part of a loop of `method` that can lead back to its head. */
const Footprint *loop_footprint(Specifications *specifications, const Method *method,
                                const Statement *loop);
const Footprint *method_footprint(Specifications *specifications, const Method *method);

/* Those of its formulas. */
SymbolList formula_symbols(Arena *arena, const Footprint *footprint);

/* Whether some method of its class's nest assigns to the static specvar with `:=` or `havoc`, or it
 * is declared with a value. */
bool is_assigned_by_hand(Specifications *specifications, const Field *specvar);

/* A variable followed by fields, as a term; NULL for any other expression. */
Term access_path(Logic *logic, const Expression *expression);

/* Whether it creates an exception of the library only to throw it. Nothing that a formula can say
 * tells such an object from one that was there before, so it is not allocated. */
bool throws_library_exception(const Statement *statement);

#endif
