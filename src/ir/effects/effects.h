/* What a piece of code can read, write and allocate, with all that it calls. Calls forget, loops
 * keep and frames are taken for granted on the strength of this, so it errs towards too much. */
#ifndef BOHNE_IR_EFFECTS_EFFECTS_H
#define BOHNE_IR_EFFECTS_EFFECTS_H

#include "ir/effects/footprint.h"

/* "New" is what the code itself allocates. */
typedef struct {
    Symbol *symbol;
    bool anywhere;   /* else only at new objects and at `places` */
    bool at_new;     /* for the set `hidden`: it gains new objects */
    TermList places; /* objects or arrays, as terms whose value the code does not change */
    bool stores_old; /* a value that is stored may be neither new nor null */
} Write;

typedef VECTOR(Write *) WriteList;

typedef struct Effects Effects;
struct Effects {
    WriteList writes; /* Object.alloc is among them if it allocates */
    SymbolList reads;
    ClassList classes; /* whose code can run */
    ClassList created; /* of which it can make instances */
    bool has_opaque_object;
    bool is_everything; /* some code that it runs is not known */
    Table write_of;
    Table members; /* of `reads` and `classes` */
    Table made;    /* the members of `created` */
    size_t growth; /* counts the changes */
    /* Only while summaries are collected: the effects of unknown code, which these include without
     * listing them. Listing them for each caller would take the square of the program's size. */
    const Effects *unlisted;
};

const Write *effects_write(const Effects *effects, const Symbol *symbol);
bool effects_read(const Effects *effects, const Symbol *symbol);
bool effects_run(const Effects *effects, const Class *class);
bool effects_run_user_code(const Effects *effects);
bool effects_run_nest(const Effects *effects, const Class *class);
bool effects_create(const Effects *effects, const Class *supertype);

void effects_add_write(Arena *arena, Effects *effects, Write write);
/* A write of any value at any object. */
void effects_add_anywhere(Arena *arena, Effects *effects, Symbol *symbol);
void effects_add_read(Arena *arena, Effects *effects, Symbol *symbol);
void effects_add_class(Arena *arena, Effects *effects, Class *class);
void effects_add_created(const Specifications *specifications, Effects *effects, Class *class);

/* The allocation of an instance and its default values. */
void effects_add_birth(const Specifications *specifications, Effects *effects, Class *class);

/* Adds all of `added` but its writes. */
void effects_add_uses(const Specifications *specifications, Effects *effects, const Effects *added);

/* Adds all of `added`, with `renaming` applied to its places. */
void effects_add(const Specifications *specifications, Effects *effects, const Effects *added,
                 const Substitution *renaming);

/* The same effects with all of them listed. They may share their lists with others. */
const Effects *effects_in_full(const Specifications *specifications, const Effects *effects);

#endif
