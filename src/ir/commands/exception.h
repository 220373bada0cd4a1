/* Exceptions: run-time checks, throw, try and what may leave a method. */
#ifndef BOHNE_IR_COMMANDS_EXCEPTION_H
#define BOHNE_IR_COMMANDS_EXCEPTION_H

#include "ir/commands/builder.h"

/* An obligation about `subject`, or a branch if an enclosing try statement catches the failure. */
void run_time_check(Builder *builder, ObligationKind kind, Span span, const Expression *subject,
                    Term condition);

/* Ends the live paths by throwing some object of the class. */
void throw_instance(Builder *builder, Class *class, bool is_exact, Span span);

void execute_throw(Builder *builder, const Statement *statement);
void execute_try(Builder *builder, const Statement *statement);

/* Demands that the verified method declares the exception that the live paths have thrown. */
void check_declared(Builder *builder, const Exception *exception);

/* Marks the exceptions from that jump on as the program's own. */
void intend_throws(Builder *builder, size_t first_jump);

/* An exceptional postcondition, with what is known of the exception's class put in. */
Term about_exception(Builder *builder, const Exception *exception, Term formula);

#endif
