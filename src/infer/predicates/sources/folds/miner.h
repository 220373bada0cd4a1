/* What the ways of guessing a lemma share at one loop head. */
#ifndef BOHNE_INFER_PREDICATES_SOURCES_FOLDS_MINER_H
#define BOHNE_INFER_PREDICATES_SOURCES_FOLDS_MINER_H

#include "infer/examples.h"
#include "infer/predicates/words.h"

typedef struct {
    const Vocabulary *vocabulary;
    Logic *logic;
    Arena *arena;
    const Graph *graph;
    const Location *location;
    StructureList states;
    TermList goals;    /* the quantified conjuncts of all that is to be proved, in any state */
    TermList claims;   /* the conjuncts that have a fold */
    TermList products; /* those that bound something by a product */
    TermList folds;    /* in those, and in the values of variables; all can be said here */
    TermList families; /* the folds that depend on an index of a quantifier or fold around them */
    TermList polynomials; /* the conjuncts that equate products of variables */
    TermList integers;    /* the variables, and the fields of `this`, that are live */
    TermList counters;    /* those of them that have changed since entry */
    TermList cursors;     /* those of these that some round moves by one */
    TermList objects;
    TermList anchors; /* the fields of `this` that hold objects, and that the loop writes */
    Symbol *value;    /* stands in `folds` for the integer that a claim quantifies over */
    Symbol *object;
    TermList found;
} Miner;

/* segments.c */

/* A sum, a count, a product, a maximum, a sequence made from the heap, or a recursive call. */
bool is_fold(Logic *logic, Term term);
bool has_fold(Logic *logic, Arena *arena, Term term);

/* The same but for the names of their bound variables. */
bool are_alike(Logic *logic, Term first, Term second);

/* Adds the folds in `term`, as they are now and as they were on entry. */
void collect_folds(Miner *miner, Term term);

/* Adds those of a goal in the state of the loop, as they stand. */
void collect_present_folds(Miner *miner, Term term);

/* The folds with a variable in the place of one of their ends or arguments. */
TermList all_segments(const Miner *miner);

/* folds.c */

/* In the state of the loop, but for variables that are gone. */
Term miner_present(const Miner *miner, Term term);
Term miner_old(const Miner *miner, Term term);

/* Since entry; and in the rounds of this loop. */
bool miner_changes(const Miner *miner, Term term);
bool miner_writes(const Miner *miner, Term term);

/* Whether some round adds `step` to the counter. */
bool miner_steps(const Miner *miner, Term counter, int64_t step);

/* Takes the formula, for all of `value`, if it holds in all states. */
bool miner_offer(Miner *miner, Term formula);

/* The same, and that its recursive calls end. */
bool offer_with_ends(Miner *miner, Term formula);

/* holes.c. Whether a way out of the loop's head writes an array at this index. */
bool miner_writes_at(const Miner *miner, Term index);

/* bounds.c. For a goal that bounds a fold: that there is room for all that is left to do. */
void mine_margin(Miner *miner, Term goal);

/* Each is in the file of its name. */
void mine_equations(Miner *miner);
void mine_ends(Miner *miner, Term goal);
void mine_frames(Miner *miner);
void mine_descents(Miner *miner);
void mine_holes(Miner *miner);
void mine_rings(Miner *miner);
void mine_bounds(Miner *miner);
void mine_identities(Miner *miner);
void mine_relaxations(Miner *miner);

#endif
