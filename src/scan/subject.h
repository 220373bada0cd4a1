/* What one scan is about: a top-level class, and the code that its clients can call. */
#ifndef BOHNE_SCAN_SUBJECT_H
#define BOHNE_SCAN_SUBJECT_H

#include "ir/index.h"

typedef struct {
    const Class *class;
    /* The classes whose state its invariant may speak of: those nested with it and with the classes
     * that it uses, and all their supertypes and subtypes in the files. */
    ClassList hosts;
    MethodList own;     /* its entry points, which get the verdicts */
    MethodList entries; /* those, and then the other hosts' */
    MethodList code;    /* all that they can run, the hosts' static initialisers too */
} Subject;

/* The constructors and methods of a top-level class, and of those in it, that a client can call. A
 * `main` is itself a client, and counts only if there is nothing else. */
MethodList entry_points(Specifications *specifications, const Class *class);

Subject *subject_new(Arena *arena, Specifications *specifications, const Class *class);

/* By its full name; NULL if the program has no use for it. */
Class *library_class(const Program *program, const char *name);

bool method_is_main(const Method *method);

/* The name without its class. */
const char *member_name(const Method *method);

/* Whether the call is of `equals`, `hashCode`, `compareTo` or the like on a client's key. */
bool call_is_on_key(const Expression *call);

/* Whether it is what the library asks of an overrider, such as that `equals` is reflexive. No JVM
 * checks that, so to break it is no fault. */
bool is_owed_to_library(const Method *method, const Obligation *obligation);

/* Adds the method and all that it can run, but for the program's methods that keys answer with. */
void add_reachable_code(Arena *arena, Specifications *specifications, Method *method,
                        MethodList *code);

#endif
