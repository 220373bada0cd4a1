/* What the program text offers to speak of at a loop head: the raw material of predicates and of
 * conjectures. */
#ifndef BOHNE_INFER_HEAPS_SITE_TERMS_H
#define BOHNE_INFER_HEAPS_SITE_TERMS_H

#include "infer/heaps/analysis.h"

typedef struct {
    Analysis *analysis;
    const Site *site;
    TermList objects;       /* the relevant object variables */
    TermList counters;      /* the relevant integer variables that have changed */
    TermList specification; /* the conjuncts of all goals and assertions, restated for the site */
    TermList promises;      /* those of them that are not class invariants or frames */
    TermList sets;          /* abstract sets of objects, now and on entry */
    TermList backbones;     /* a TERM_TREE for each list of fields that reachability follows */
} SiteTerms;

SiteTerms site_terms_of(Analysis *analysis, const Site *site);

/* Whether an invariant at the site could name every symbol of the term. */
bool is_expressible(const Site *site, Term term);

/* Whether the term can have changed since the entry, and whether the site's loop can change it. */
bool has_changed(const Site *site, Term term);
bool is_written(const Site *site, Term term);

/* The term's value on entry, as the site spells it. */
Term on_entry(Logic *logic, const Site *site, Term term);

/* Each distinct subterm, parents first. Definitions are not entered. */
TermList distinct_subterms(Arena *arena, Term term);

/* Adds the atoms that are closed, or that have one object loose, which becomes `v`. */
void add_atoms(Analysis *analysis, Term formula, TermList *atoms);

/* Adds the abstract variables in the formula that are sets of objects, with their arguments. */
void add_abstract_sets(Analysis *analysis, Term formula, TermList *sets);

/* How an index range is cut at a counter i: to below i, to i and above, or to above i. */
typedef enum { RANGE_BELOW, RANGE_FROM, RANGE_ABOVE, RANGE_CUT_COUNT } RangeCut;

/* The formula, unfolded, for a part of the range of its quantified indices; NULL if it has none. */
Term with_range_cut(Analysis *analysis, Term formula, Term counter, RangeCut cut);

#endif
