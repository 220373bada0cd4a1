/* How words get into a lexicon. One that is large, or makes no sense at its location, stays out. */
#ifndef BOHNE_INFER_PREDICATES_WORDS_H
#define BOHNE_INFER_PREDICATES_WORDS_H

#include "infer/predicates/lexicon.h"

bool word_is_small(Term term);
bool lexicon_can_say(const Lexicon *lexicon, Term term);

/* The receiver, or NULL in a static method. */
Term lexicon_self(const Lexicon *lexicon);

/* `term` with the present state in place of the entry state. */
Term lexicon_present(const Lexicon *lexicon, Term term);

/* A word that is there already keeps the lower cost. */
void lexicon_add(Lexicon *lexicon, WordList *words, Term term, int cost);

/* A word as it stands, and at some more cost as it is now and as it was on entry. */
void lexicon_add_tenses(Lexicon *lexicon, WordList *words, Term term, int cost);

/* True once for each term and pass, since terms share their parts. */
bool lexicon_first_visit(Lexicon *lexicon, Term term, int pass);

#endif
