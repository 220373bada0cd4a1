/* A loop-free path from a location: the facts met on it and the state at its end, both over the
 * state at its source. */
#ifndef BOHNE_IR_COMMANDS_PATH_H
#define BOHNE_IR_COMMANDS_PATH_H

#include "ir/commands/graph.h"

/* A location while the graph is built. */
typedef struct {
    Location location;
    Table facts; /* those of location_facts */
    size_t first_condition;
} Site;

/* Paths that have forked share their earlier facts. */
typedef struct Fact Fact;
struct Fact {
    Term formula;
    const Fact *earlier;
    size_t count; /* of this and the earlier ones */
};

typedef struct {
    Site *source;
    const Fact *latest;
    Substitution state;
    bool is_joined;
} Path;

typedef VECTOR(Path *) PathList;

/* The empty path. The site's facts must be complete. */
Path *path_start(Arena *arena, Site *source);
Path *path_copy(Arena *arena, const Path *path);

Term path_value(Logic *logic, const Path *path, Term state_term);
TermList path_facts(Arena *arena, const Path *path);

/* Whether each conjunct is literally among the facts of the path or its source. */
bool path_knows(const Path *path, Term formula);

/* False if the path plainly cannot go on. */
bool path_assume(Work *work, Path *path, Term formula);

/* Removes from the state the symbols that are keys of `dead`. */
void path_forget(Path *path, const Table *dead);

/* Adds the path to the graph as a command. */
Command *path_arrive(Arena *arena, Graph *graph, const Path *path, Location *target);

/* Adds what can have been written between the entry and the end of the path. */
void path_changes(Arena *arena, const Path *path, SymbolList *changed);

#endif
