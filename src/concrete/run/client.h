/* One run in which a client calls method after method, from the empty heap. */
#ifndef BOHNE_CONCRETE_RUN_CLIENT_H
#define BOHNE_CONCRETE_RUN_CLIENT_H

#include "concrete/run/run.h"

typedef struct Client Client;

/* Runs the static initialisers of the slice, which is one of `run_slice_of_client`. NULL if one of
 * them cannot be run. The fuel is that of one call. */
Client *client_new(Arena *arena, const RunSlice *slice, RunSettings settings);

/* What each object is, and the present state. */
const Heap *client_heap(const Client *client);
Structure *client_state(const Client *client);

/* A new instance or array, with default values; 0 if there is no room. */
Value client_allocate(Client *client, const JavaType *type, Value length);

void client_free(Client *client, Value object);

/* The object of a string literal, in ASCII. */
Value client_string(Client *client, const JavaType *type, const char *text);

typedef struct {
    Run run;          /* its `has_guessed` covers the earlier calls too */
    Value result;     /* if it has returned */
    Structure *entry; /* the state in which it began, if steps are recorded */
} CallOutcome;

/* `arguments` start with the receiver or, for a constructor, with a new instance. The client can go
 * on only if the outcome is OUTCOME_PASSED. */
CallOutcome client_call(Client *client, Method *method, const Value *arguments, bool records_steps);

/* Gives the symbols of the method's `this` and parameters these values. */
void client_bind(Client *client, const Method *method, const Value *arguments);

/* If room is short, frees what neither the objects nor the statics lead to. */
void client_collect(Client *client, ObjectSet held);

#endif
