/* A place that candidates are made for: a class, or the entry or exit of a helper. It has the words
 * that they are made of, and the examples that they must fit. */
#ifndef BOHNE_SCAN_PROOF_SITE_H
#define BOHNE_SCAN_PROOF_SITE_H

#include "scan/proof/caller_claims.h"
#include "scan/proof/candidate.h"
#include "scan/proof/examples.h"

/* A variable, a field of one, or the length of such an array. */
typedef struct {
    Term term;
    const JavaType *type; /* NULL for a length */
    const Field *field;   /* the last on its path, or NULL */
    bool is_news;         /* a candidate of this site needs at least one such word */
    bool is_remote;       /* it is reached through another word, or is of the entry state */
} SiteWord;

typedef VECTOR(SiteWord) SiteWordList;

typedef struct {
    Structure *state;
    Value self;
} Example;

/* What all sites of a scan share. */
typedef struct {
    Arena *arena;
    Logic *logic;
    const Program *program;
    Specifications *specifications;
    Candidates *candidates;
    const Examples *examples;
    const RunSlice *slice;
    MethodList code;      /* all that the scan can run */
    Table open_fields;    /* those that code outside the hosts writes */
    ClassList casts;      /* the classes that the code casts to */
    ClassList made;       /* the library's that it instantiates */
    bool has_index_slots; /* the code takes indices, sizes or divisors from arrays */
    bool ignores_asserts;
    CallerClaimList claims; /* none in a scan */
    Symbol *index, *second_index, *node, *other;
} Lexis;

typedef struct {
    const Lexis *lexis;
    Logic *logic;
    Candidate form; /* of its candidates, but for the clause */
    Term self;      /* or NULL */
    VECTOR(Example) examples;
    SiteWordList integers, references, truths;
    CandidateList offered;
} Site;

Site *class_site(const Lexis *lexis, Class *class, bool is_instance);

/* CANDIDATE_REQUIRES or CANDIDATE_ENSURES. */
Site *helper_site(const Lexis *lexis, Method *method, CandidateKind kind);

/* Whether candidates may speak of the field. */
bool field_is_usable(const Lexis *lexis, const Field *field);

/* Whether candidates may speak of what an array or a collection holds. Between its calls, a client
 * may change any but those that it can never get at. */
bool site_keeps(const Site *site, SiteWord container);

/* Whether the formula is true of every example, of which there is one; and of some. */
bool site_holds(const Site *site, Term formula);
bool site_meets(const Site *site, Term formula);

/* The least and the greatest value of an integer term. */
void site_range(const Site *site, Term term, Value *least, Value *most);

bool site_is_parameter(const Site *site, Term term);

/* At a helper's exit, whether the formula speaks of the result or of something that is written. */
bool site_is_news(const Site *site, Term formula);

Term site_on_entry(const Site *site, Term term);

/* Offers the formula if it holds, and says whether it does. */
bool site_offer(Site *site, Term formula);

Term site_number(const Site *site, Value value);
Term site_less(const Site *site, Term left, Term right);
Term site_at_most(const Site *site, Term left, Term right);
Term site_plus(const Site *site, Term left, Term right);
Term site_length(const Site *site, Term array);

#endif
