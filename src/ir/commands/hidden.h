/* Jahob's discipline for hidden objects, on request: they stay inside their class, and so what
 * comes from outside is not hidden. */
#ifndef BOHNE_IR_COMMANDS_HIDDEN_H
#define BOHNE_IR_COMMANDS_HIDDEN_H

#include "ir/commands/builder.h"

/* What the running method knows of its parameters, if it is called from outside its class. */
TermList parameters_not_hidden(const Builder *builder);
void assume_result_not_hidden(Builder *builder, const Expression *call,
                              const Substitution *arguments, Term result);

/* `values` are those of the operands of `access`. */
void check_hidden_store(Builder *builder, const Expression *access, TermList values, Term value);
void check_hidden_element(Builder *builder, Span span, Term array, Term value);
void check_hidden_thrown(Builder *builder, Span span, Term exception);
void check_hidden_arguments(Builder *builder, const Expression *call,
                            const Substitution *arguments);

/* At the end of the running method. */
void check_hidden_result(Builder *builder);

#endif
