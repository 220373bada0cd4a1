/* The annotations that act as statements, spelt out in the statements of body.h. */
#ifndef BOHNE_FRONT_SPEC_COMMAND_H
#define BOHNE_FRONT_SPEC_COMMAND_H

#include "front/spec/resolver.h"

/* What a command has established, which a side branch can pass on. */
typedef struct {
    Clause clause;
    bool is_generalised;
} Conclusion;

/* The statements of one block, as they are made. */
typedef struct {
    Scope scope;
    StatementList statements;
    VECTOR(Conclusion) conclusions;
} Sequence;

Statement *sequence_add(Sequence *sequence, StatementKind kind, Span span);
void sequence_assert(Sequence *sequence, Clause clause);
void sequence_suppose(Sequence *sequence, Clause clause); /* needs no trust */
void sequence_conclude(Sequence *sequence, Clause clause, bool is_generalised);
void sequence_havoc(Sequence *sequence, Symbol *symbol, Span span);

/* Asserts that some values of `symbols` satisfy the clause, and gives them such values. */
void sequence_choose(Sequence *sequence, SymbolList symbols, Clause clause);

/* `formula` under a quantifier for each of `symbols`. */
Term quantify(Logic *logic, TermKind kind, SymbolList symbols, Term formula);

/* Any item that opens no side branch and is no loop invariant. */
void sequence_command(Sequence *sequence, const Item *item);

#endif
