/* Going through terms as graphs. */
#ifndef BOHNE_PROVE_WALK_H
#define BOHNE_PROVE_WALK_H

#include "logic/term.h"

/* The distinct subterms of `terms`, each after its operands. Definitions are not looked at. */
TermList subterms_of(Arena *arena, TermList terms);
TermList subterms_of_one(Arena *arena, Term term);

/* A rewriting that remembers its results. `step` may call `walk` and `walk_operands`. */
typedef struct Walk Walk;
struct Walk {
    Logic *logic;
    Arena *arena;
    Term (*step)(Walk *walk, Term term);
    void *context;
    Table results;
};

Term walk(Walk *rewriting, Term term);
Term walk_operands(Walk *rewriting, Term term);
TermList walk_all(Walk *rewriting, TermList terms);

/* Replaces `from`, which may have loose variables, wherever it stands outside binders. */
Term replace_outside_binders(Logic *logic, Arena *arena, Term term, Term from, Term to);

#endif
