/* The tables of a ground model, and the value of encoded terms in it. A point that no table has
 * is 0, false or null; quantifiers range over the domains. */
#ifndef BOHNE_PROVE_Z3_VALUATION_H
#define BOHNE_PROVE_Z3_VALUATION_H

#include "prove/model.h"
#include "prove/theories/encoding.h"

typedef struct Row Row; /* see selection.c */

/* What is remembered of a term, or for a bound variable its value, and since when. */
typedef struct {
    uint64_t stamp;
    Value value;
    union {
        Value *dense; /* of a function of one object */
        bool *pairs;  /* of a relation on objects, by rows */
        Row *row;     /* of a term that has variables and is none */
    };
} Slot;

struct Model {
    Encoding *encoding;
    Arena *arena; /* of the current tables */
    Arena *rows;  /* NULL until there is one */
    Slot *slots;  /* by term id */
    size_t slot_count;
    uint64_t clock;
    uint64_t since;  /* when the tables or the domains last changed */
    uint64_t loaded; /* when the tables did */
    size_t objects;
    NameTable points;
    NameTable sizes_read;
    ValueList domains[3]; /* of bool, int and obj */
    size_t settled[3];    /* how many of each, from the front, have their existential witnesses */
};

/* Forgets all tables. Objects are numbered from 0, which is null. */
void model_reset(Model *model, size_t objects);
void model_free(Model *model);
void model_set(Model *model, const Symbol *symbol, const Value *arguments, size_t count,
               Value value);

/* To be called when the domains have changed. */
void model_touch(Model *model);

void model_bind(Model *model, const Symbol *variable, Value value);
Value model_evaluate(Model *model, Term encoded);

/* Makes sure that the term and its operands have slots. */
void model_make_room(Model *model, Term encoded);

/* The slot that has `dense` or `pairs` for an application, if there is one. */
const Slot *model_table(const Model *model, Term application);

/* Whether an encoded term is the size of a set that depends on one object or number. */
bool is_size_in_family(Term term);

/* Whether such a size has been evaluated, at the value that its argument now has. */
bool model_has_read(Model *model, Term size);

#endif
