/* What it takes for a method to end. A written measure gives plain checks. With
 * --check-termination, each other loop and recursion is a Cycle, which awaits its measure. */
#ifndef BOHNE_IR_COMMANDS_TERMINATION_H
#define BOHNE_IR_COMMANDS_TERMINATION_H

#include "ir/commands/builder.h"

/* At the head of a loop: the values of its written measure, in temporaries. */
TermList begin_round(Builder *builder, const Statement *loop);

/* On the way back there. */
void end_round(Builder *builder, const Statement *loop, TermList measure);

/* Just before a call by contract. */
void note_recursion(Builder *builder, const Expression *call, const Substitution *arguments);

/* Executes another method up to its end, for the sake of its recursive calls. */
typedef Builder MemberBuilder(const Builder *builder, Method *member);

/* When the commands are complete. */
void list_cycles(Builder *builder, MemberBuilder *build_member);

#endif
