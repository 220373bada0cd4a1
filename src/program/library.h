/* The state of the library's models that the later layers know by name, and what always holds of
 * it. A field is NULL unless the program uses its class. */
#ifndef BOHNE_PROGRAM_LIBRARY_H
#define BOHNE_PROGRAM_LIBRARY_H

#include "program/body.h"

/* The items from 0 up to `length`: obj => int => T and obj => int. */
typedef struct {
    Field *items;
    Field *length;
} SequenceFields;

/* A closed formula that is true in every state. The models keep it, and nothing checks that. */
typedef struct {
    Term formula;
    Class *owner;
    SymbolList fields; /* that it reads */
    bool is_for_runs;  /* start states must meet it, and proofs do without it */
} Axiom;

typedef struct Library {
    Field *equals_key;
    Field *hash;
    Field *rank;
    Field *comparator_rank;
    SequenceFields string;
    SequenceFields builder;
    SequenceFields elements; /* of a collection; the keys of a map */
    SequenceFields values;   /* of a map */
    Field *size_walked;      /* these note when an iteration began, and are no state of the JDK's */
    Field *changes_walked;
    VECTOR(Axiom) axioms;
    /* Some unseen method of the program's takes or gives what may be or hold an array, a collection
     * or another object whose state is modelled. */
    bool is_handed_state;
    bool asks_any_object; /* the program calls equals or hashCode on what may be a collection */
    /* The program has keys of the library whose answers its writes can change: those to equals and
     * hashCode, and those to compareTo. */
    bool has_changing_keys;
    bool has_changing_ranks;
    bool knows_supertypes; /* of every class, from class files */
} Library;

bool class_is_named(const Class *class, const char *full_name);
bool class_extends_named(const Class *class, const char *full_name);
bool class_is_box(const Class *class);
bool class_has_arrays(const Class *class); /* among its instances */

/* Whether a class of the program overrides it. */
bool method_has_own_overrider(const Method *method);

bool overrides_the_library(const Method *method);

/* A final class of the library, whose instances may be shared without the program's knowing. */
bool class_is_value(const Class *class);

/* The equalsKey of a string. */
int64_t text_key(JavaText text);

#endif
