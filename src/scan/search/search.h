/* The search for calls that fault. It alone says "violated" in a scan, and every state that it sees
 * was made by calls from a constructor. Its budgets count steps. */
#ifndef BOHNE_SCAN_SEARCH_SEARCH_H
#define BOHNE_SCAN_SEARCH_SEARCH_H

#include "concrete/generate/random.h"
#include "scan/search/shrink.h"

typedef struct {
    Work *work;
    Stage *stage;
    Random random;
    Table faults;    /* by method: the shortest Fault that keeps every usual precondition */
    Table reasons;   /* by adopted precondition: the Fault that called for it */
    Table sightings; /* by method: how many of its faults have been shrunk */
    Table findings;  /* by method: its fault as a result, for whoever describes it */
    Table called;    /* the methods that some call has got to the end of */
    size_t depth;    /* the most calls in a sequence that went well */
} CallSearch;

/* Makes the trial calls that settle which preconditions are admissible. */
CallSearch *call_search_new(Work *work, Specifications *specifications, const Subject *subject);

/* Looks for faults, and adopts the preconditions that some of them call for. */
void search_briefly(CallSearch *search);

/* The same at more length, with an eye on these methods. */
void search_deeply(CallSearch *search, MethodList suspects);

/* Shows the observer the states of many sequences that keep the adopted preconditions: between
 * calls with no method, and at the calls of methods that are not inlined. */
void search_show_states(CallSearch *search, const CallObserver *observer);

#endif
