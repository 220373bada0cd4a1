/* What is taken on trust: the one place that decides it, and the record that a proof keeps of it.
 */
#ifndef BOHNE_IR_RULES_TRUST_H
#define BOHNE_IR_RULES_TRUST_H

#include "ir/rules/specification.h"

/* Why no proof stands behind all that a method promises. */
typedef enum {
    TRUST_NONE,       /* one can */
    TRUST_ASSUMPTION, /* its body assumes something */
    TRUST_NO_BODY,
    TRUST_LIBRARY,
    TRUST_UNSUPPORTED,
} Trust;

Trust method_trust(Specifications *specifications, const Method *method);

/* Whether it can be given a proof of its own, though that may rest on what its body assumes. */
bool method_is_provable(Specifications *specifications, const Method *method);

/* Whether it does just what its body says, so that its contract adds nothing to its effects. */
bool body_tells_all(Specifications *specifications, const Method *method);

/* Whether its contract is all that there is of it: it has no body, or one that assumes False. */
bool contract_tells_all(Specifications *specifications, const Method *method);

/* To add a kind, add its name in trust.c and in the report's schema. */
typedef enum {
    ASSUMPTION_INTEGERS,
    ASSUMPTION_WHOLE_PROGRAM,
    ASSUMPTION_TERMINATION,
    ASSUMPTION_CONTRACT,    /* of a callee, until that is verified too */
    ASSUMPTION_UNSEEN_CODE, /* a callee that has no body, or is unsupported */
    ASSUMPTION_LIBRARY,
    ASSUMPTION_ASSUME,
    ASSUMPTION_JAVA, /* a limit of the model of the language */
    ASSUMPTION_HIDDEN,
    ASSUMPTION_CLIENT, /* of a scan */
} AssumptionKind;

typedef struct {
    AssumptionKind kind;
    const char *text;     /* a statement that reads well after "assumed:" */
    const Method *method; /* that it is about, or NULL */
    Span span;            /* where it is written, if anywhere */
} Assumption;

typedef VECTOR(Assumption) AssumptionList;

/* As in the report: "whole-program". */
const char *assumption_kind_name(AssumptionKind kind);

/* Unless the list has it already. */
void assumption_add(Arena *arena, AssumptionList *list, Assumption assumption);

/* Adds what every proof of the method rests on, whatever it calls. */
void add_standing_assumptions(Specifications *specifications, Method *method,
                              const Options *options, AssumptionList *list);

/* Adds what a call by contract takes for granted of its targets. */
void add_call_assumptions(Specifications *specifications, const Expression *call,
                          AssumptionList *list);

/* Adds the program's methods that a model may run behind its contract, such as the compareTo of a
 * sort. `site` is the call by which the program has entered the library. */
void add_callback_assumptions(Specifications *specifications, const Expression *call,
                              const Expression *site, AssumptionList *list);

#endif
