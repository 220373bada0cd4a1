/* The entailments that the final check will ask for. */
#ifndef BOHNE_INFER_HEAPS_DUTIES_H
#define BOHNE_INFER_HEAPS_DUTIES_H

#include "infer/heaps/analysis.h"

/* In the state of `source`, the invariant there and `path` must entail `goal`. */
typedef struct {
    const Site *source;
    const Command *command;       /* that leads to where the goal is owed; NULL for a check */
    const Obligation *obligation; /* NULL for the preservation of an inferred clause */
    TermList path;
    Term goal;
} Duty;

typedef VECTOR(Duty) DutyList;

/* Every check, and every goal along every command. Those from the entry come last. */
DutyList method_duties(Analysis *analysis);

/* That a command establishes a formula of its target. */
Duty arrival_duty(Analysis *analysis, const Command *command, Term formula);

/* Whether the duty may use the return point's lemmas. */
bool duty_has_lemmas(const Duty *duty);

/* Whether the duty follows from `clauses` of its source and `lemmas` of the return point. */
bool duty_is_met(Analysis *analysis, const Duty *duty, TermList clauses, TermList lemmas);

#endif
