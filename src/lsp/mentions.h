/* Which classes a Java file declares and may refer to, by a glance at its words. It has to work on
 * a file that is being typed, so it asks for no grammar. */
#ifndef BOHNE_LSP_MENTIONS_H
#define BOHNE_LSP_MENTIONS_H

#include "base/source.h"

typedef struct {
    const char *package;  /* "" for none */
    StringList declared;  /* the classes at any depth */
    StringList top_level; /* those of them that no other class encloses */
    StringList imported;  /* the packages that are imported with a star */
    StringList names;     /* of the code and the annotations, with their dots, once each */
} Mentions;

Mentions mentions_of(Arena *arena, const Source *source);

#endif
