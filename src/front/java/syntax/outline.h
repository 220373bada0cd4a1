/* What can be told of a file from its words alone, so also of one that does not parse. Each answer
 * errs towards too much. */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_OUTLINE_H
#define BOHNE_FRONT_JAVA_SYNTAX_OUTLINE_H

#include "base/source.h"
#include "base/table.h"

typedef struct {
    const Source *source;
    NameTable words;       /* of its code and its annotations */
    NameTable supertypes;  /* the names of the classes that it may extend or implement */
    StringList vocabulary; /* the words again, each once */
    StringList methods;    /* the names of those that it may declare */
    StringList package;    /* the parts of its name */
    StringList classes;    /* at the top level */
    bool has_lambda;
    bool has_index; /* in an annotation */
} Outline;

typedef VECTOR(const Outline *) OutlineList;

Outline *outline_new(Arena *arena, const Source *source);

bool outline_has_word(const Outline *outline, const char *word);
bool outline_extends(const Outline *outline, const char *class);

/* Whether the one file may name the classes of the other. */
bool outline_can_see(const Outline *user, const Outline *declarer);

#endif
