/* The JVM's check that an array is given only elements of the type that it was made with. */
#ifndef BOHNE_IR_COMMANDS_ARRAY_STORE_H
#define BOHNE_IR_COMMANDS_ARRAY_STORE_H

#include "ir/commands/builder.h"

/* For an ASSIGN to an ELEMENT. */
void check_array_store(Builder *builder, const Expression *assignment, Term array, Term value);

/* For a CALL whose operands have these values, in case it is one that has the library fill an
 * array or copy into it. */
void check_library_array_stores(Builder *builder, const Expression *call, TermList values);

#endif
