/* Questions to the provers, many at a time. */
#ifndef BOHNE_INFER_HEAPS_ENTAILMENT_H
#define BOHNE_INFER_HEAPS_ENTAILMENT_H

#include "infer/heaps/analysis.h"

/* What may be assumed in the state of a site, besides its facts. */
typedef struct {
    const Site *site;
    TermList hypotheses;
} Premises;

bool entails(Analysis *analysis, Premises premises, Term goal);

/* As `entails`; a failure has a model that covers `interest`, if a prover gives one. */
Reply entails_or_model(Analysis *analysis, Premises premises, Term goal, TermList interest);

/* For each goal, whether it was proved. All are asked at once; after a failure, those that the
 * model refutes are dropped, or with no model the goals are halved. */
bool *entailed_goals(Analysis *analysis, Premises premises, TermList goals);

#endif
