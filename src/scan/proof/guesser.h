/* What the sources of guesses about one loop share. */
#ifndef BOHNE_SCAN_PROOF_GUESSER_H
#define BOHNE_SCAN_PROOF_GUESSER_H

#include "ir/commands/graph.h"

typedef struct {
    Arena *arena;
    Logic *logic;
    const Program *program;
    const Graph *graph;
    const Location *loop;
    TermList *lemmas;
    TermList counters; /* the integer locals that it writes */
    TermList rounds;   /* how many are left, by its test */
} Guesser;

void guess(const Guesser *guesser, Term formula);

bool is_changed_by(const Location *loop, Term term);

/* Whether all its locals are live at the loop. */
bool is_about_live(Arena *arena, const Location *loop, Term term);

void guess_of_counters(const Guesser *guesser);

#endif
