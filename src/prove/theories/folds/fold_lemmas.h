/* What is true of folds and recursive calls. The lemmas are stated at the arguments that a query
 * gives the helpers, and may be written with terms that are not encoded. */
#ifndef BOHNE_PROVE_THEORIES_FOLDS_FOLD_LEMMAS_H
#define BOHNE_PROVE_THEORIES_FOLDS_FOLD_LEMMAS_H

#include "prove/theories/writer.h"

/* A prefix sum or a sum along lists, with its parameters given. */
typedef struct {
    const Helper *helper;
    Term function; /* of the end of the prefix, or of the first object */
} Series;

void state_lemma(Writer *writer, const char *name, int level, Term formula);

/* sum_lemmas.c */
void state_prefix_step(Writer *writer, Series series, Term end);
void state_stretch(Writer *writer, Series series, Term low, Term high);
void state_stretch_bound(Writer *writer, Series series, const Term ends[2], Term bound);

/* `points` is a TERM_SET of indices at which the summands are expected to differ. */
void state_two_stretches(Writer *writer, const Series both[2], const Term ends[2], Term points);
void state_chain(Writer *writer, Series series);
void state_two_chains(Writer *writer, Series first, Series second, Term from);
void state_product(Writer *writer, const Helper *helper, Term applied);
void state_maximum(Writer *writer, const Helper *helper, Term applied);
void state_walk(Writer *writer, const Helper *helper, Term applied);

/* calls.c */
/* The call, with the function as the query has it, that an encoded application is about. */
Term call_behind(const Encoding *encoding, Term applied);
void state_unfolding(Writer *writer, Term call);
void state_last_call(Writer *writer, Term call);
void state_endless_call(Writer *writer, Term call);

/* Unfolds a function of one number at each from 0 to `last`. */
void state_call_table(Writer *writer, Term call, Term last);

/* `other` is the call's function in another state. */
void state_same_call(Writer *writer, Term call, Term other);

#endif
