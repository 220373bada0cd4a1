/* Small formulas that this layer builds again and again. */
#ifndef BOHNE_IR_FORMULA_H
#define BOHNE_IR_FORMULA_H

#include "ir/index.h"
#include "logic/reduce.h"

Term formula_not_null(Logic *logic, Term object);
Term formula_between(Logic *logic, int64_t least, Term value, int64_t most);
Term formula_element(Logic *logic, Term elements, Term array, Term index);
Term formula_singleton(Logic *logic, Term element);

/* `ALL variable. premise --> conclusion` */
Term formula_for_all(Logic *logic, Symbol *variable, Term premise, Term conclusion);

/* What a field or specvar holds before anything is assigned to it. `object` is NULL if static. */
Term field_default(const Specifications *specifications, const Field *field, Term object);

/* The value that `term` had on entry to `method`, whose parameters have no old versions. */
Term formula_on_entry(const Specifications *specifications, const Method *method, Term term);

/* Whether it reads an array at a variable that the user has bound and that is compared with
 * nothing. */
bool has_unbounded_index(const Specifications *specifications, Term formula);

/* `this`, unless the method is static, and then the parameters. */
VariableList method_inputs(Arena *arena, const Method *method);

#endif
