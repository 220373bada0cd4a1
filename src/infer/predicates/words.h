/* How words get into a vocabulary. One that is large, or makes no sense at its location, stays out.
 */
#ifndef BOHNE_INFER_PREDICATES_WORDS_H
#define BOHNE_INFER_PREDICATES_WORDS_H

#include "infer/predicates/vocabulary.h"

/* The residue of many assignments can be far larger as a tree than it is in memory. */
bool word_fits_in(Term term, int nodes);
bool word_is_small(Term term);
bool vocabulary_can_say(const Vocabulary *vocabulary, Term term);

/* A term as a word would have it: without aliases, and with the logic's division in the
 * place of Java's. They agree where no operand is negative. */
Term vocabulary_restate(const Vocabulary *vocabulary, Term term);

/* The receiver, or NULL in a static method. */
Term vocabulary_self(const Vocabulary *vocabulary);

/* `term` with the present state in place of the entry state. */
Term vocabulary_present(const Vocabulary *vocabulary, Term term);

/* A word that is there already keeps the lower cost. */
void vocabulary_add(Vocabulary *vocabulary, WordList *words, Term term, int cost);

/* A word as it stands, and at some more cost as it is now and as it was on entry. */
void vocabulary_add_tenses(Vocabulary *vocabulary, WordList *words, Term term, int cost);

/* True once for each term and pass, since terms share their parts. */
bool vocabulary_first_visit(Vocabulary *vocabulary, Term term, int pass);

#endif
