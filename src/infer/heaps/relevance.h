/* The backward analysis that says which variables x deserve a predicate v = x at a location. */
#ifndef BOHNE_INFER_HEAPS_RELEVANCE_H
#define BOHNE_INFER_HEAPS_RELEVANCE_H

#include "infer/heaps/analysis.h"

/* Sets each site's `relevant`: the symbols of its goals, checks and guards, and those that flow
 * into a relevant symbol of a later site. */
void find_relevant_symbols(Analysis *analysis);

/* Whether the term has no variable whose value is dead at the site. */
bool is_relevant(Analysis *analysis, const Site *site, Term term);

/* Whether the term can have changed since the entry. */
bool has_changed(const Site *site, Term term);

/* The term's value on entry, as the site spells it. */
Term on_entry(Logic *logic, const Site *site, Term term);

#endif
