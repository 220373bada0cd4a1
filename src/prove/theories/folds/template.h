/* A function of the query, such as the summand of a sum, with its fixed values taken out. All that
 * differ only in those share one helper symbol, which takes them as its first arguments. */
#ifndef BOHNE_PROVE_THEORIES_FOLDS_TEMPLATE_H
#define BOHNE_PROVE_THEORIES_FOLDS_TEMPLATE_H

#include "prove/theories/helper.h"

typedef struct {
    SymbolList parameters;
    TermList arguments; /* not encoded */
    Term body;          /* its loose variables are the parameters */
} Template;

/* Takes out the largest bool, int and obj parts that depend on no variable bound within `term`.
 * False if one of its loose variables is of another type. */
bool template_of(Encoding *encoding, Term term, Template *template);

/* The one helper of this kind for `meaning`, a term in the template's parameters. The `subject` of
 * a new one is NULL, and its `pattern` is the template's body as a function of them. */
Helper *template_helper(Encoding *encoding, HelperKind kind, const char *name,
                        const Template *template, Term meaning);

/* The helper applied to the template's arguments, and then to these; none of it is encoded. */
Term template_applied(Encoding *encoding, const Helper *helper, const Template *template,
                      TermList more);

/* The helper's pattern, for the arguments that `applied` gives it. */
Term template_instance(Encoding *encoding, const Helper *helper, Term applied);

#endif
