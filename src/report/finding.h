/* A method that is not verified, as one message at one place with notes at others. That is how
 * editors and code-review tools show a result. */
#ifndef BOHNE_REPORT_FINDING_H
#define BOHNE_REPORT_FINDING_H

#include "report/format.h"

/* Counted from 1, in code points. What the report does not say is zero, or "" for the file. */
typedef struct {
    const char *file;
    int line;
    int column;
    int end_line;
    int end_column;
} SourcePlace;

typedef struct {
    SourcePlace place;
    const char *text;
} Note;

typedef VECTOR(Note) NoteList;

typedef struct {
    Verdict verdict;
    bool is_error;       /* something is wrong, rather than undecided */
    const char *rule;    /* the kind of the violated obligation, or else the verdict */
    const char *subject; /* the clause or the expression that fails, or "" */
    SourcePlace place;
    const char *message;
    NoteList steps; /* of the failing run, from the entry to the failure */
    NoteList open;  /* the obligations of an unknown method that were not proved */
} Finding;

/* Of any object of the report that has "file" and "line". */
SourcePlace place_of(const json_t *object);

/* Of the method's name in its declaration. */
SourcePlace place_of_method(const json_t *method);

/* The source that the report calls `file`, or NULL. */
const Source *source_named(SourceList sources, const char *file);

/* What it means that a rule's obligation fails; NULL if it is no rule. */
const char *rule_meaning(const char *rule);

/* What to do about it, as a sentence. */
const char *rule_advice(const char *rule);

/* The strings of an array with `separator` between them. */
const char *join_strings(Arena *arena, const json_t *array, const char *separator);

/* An invariant's conjuncts, the written ones first, one to a line. */
const char *invariant_lines(Arena *arena, const json_t *invariant);

/* NULL for a verified method. The finding borrows from `method`. */
Finding *finding_of(Arena *arena, const json_t *method);

#endif
