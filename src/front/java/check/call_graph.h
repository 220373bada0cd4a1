/* All the code that can run from some start, even where a method is unsupported. Every initialiser
 * of a large program may reach most of it, so what matters of a body is gathered only once. */
#ifndef BOHNE_FRONT_JAVA_CHECK_CALL_GRAPH_H
#define BOHNE_FRONT_JAVA_CHECK_CALL_GRAPH_H

#include "front/java/check/checker.h"

typedef struct CallGraph CallGraph;

typedef struct {
    MethodEntryList methods;
    ClassList used;        /* the other classes whose initialisation it sets off */
    bool sees_old_objects; /* else every object of the program that it can get at is its own */
    bool writes_foreign_static;
    bool writes_heap;
} ReachedCode;

CallGraph *call_graph_new(Arena *arena);

/* The lists of each answer last until the next. */

/* What the initialiser of `class` runs, without the initialisers that it sets off. */
ReachedCode code_of_initialiser(CallGraph *graph, const ClassEntry *class);
/* What runs before an enum has all its constants, with those initialisers. */
ReachedCode code_before_constants(CallGraph *graph, const ClassEntry *class);

#endif
