/* Clauses that hold in all the states that were seen, and may be part of a class invariant or of a
 * helper's contract. While one stands, it is installed in the program as a specification. */
#ifndef BOHNE_SCAN_PROOF_CANDIDATE_H
#define BOHNE_SCAN_PROOF_CANDIDATE_H

#include "ir/index.h"

#include <jansson.h>

typedef enum {
    CANDIDATE_INVARIANT,
    CANDIDATE_REQUIRES,
    CANDIDATE_ENSURES,
    CANDIDATE_ALWAYS, /* at every exit */
} CandidateKind;

typedef enum {
    STANDING_OFFERED,
    STANDING_PROVED, /* from proved ones alone */
    STANDING_DROPPED,
    STANDING_IMPLIED, /* proved, but the others say as much */
} Standing;

typedef struct Candidate Candidate;
struct Candidate {
    CandidateKind kind;
    Class *class;     /* of an invariant */
    bool is_instance; /* it has the class's `self` loose */
    Method *method;   /* of any other */
    Clause clause;
    const Candidate *invariant; /* that it only restates for a helper, or NULL */
    Standing standing;
    bool is_unlikely; /* no loop invariant is inferred for its sake */
    bool is_refuted;  /* while no other was lost for lack of a lemma: only new ones can help it */
};

typedef VECTOR(Candidate *) CandidateList;

typedef struct {
    Arena *arena;
    Specifications *specifications;
    CandidateList list;
    NameTable by_content;
    Table by_source;
    ClassList classes; /* that have had an invariant installed */
    MethodList methods;
    const json_t *only; /* if set, no new one is taken unless its name is a key of this */
} Candidates;

/* Unless it is proved. One that was dropped, but is not refuted, is offered again.
 * NULL if it is not taken. */
Candidate *candidate_offer(Candidates *candidates, Candidate candidate);

bool candidate_stands(const Candidate *candidate);
CandidateList candidates_offered(const Candidates *candidates);

/* An object with their names as keys, which outlast an edit of the program. */
json_t *candidates_proved(const Candidates *candidates);

/* With those that restate it. */
void candidate_drop(Candidates *candidates, Candidate *candidate);

/* The one that the obligation is about, or NULL. */
Candidate *candidate_of(const Candidates *candidates, const Obligation *obligation);

/* An instance invariant is about all instances. */
Term candidate_formula(const Candidates *candidates, const Candidate *candidate);

/* Makes the program's inferred specifications those that stand. */
void candidates_install(Candidates *candidates);

/* A clause whose text is that of the formula, as it reads in the method. */
Clause printed_clause(Arena *arena, const Program *program, const Method *method, Term formula);

#endif
