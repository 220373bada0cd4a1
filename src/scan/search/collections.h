/* The collections that a client passes. A program has only the parts of the library that it uses,
 * so the code that makes them is a file of its own, which is added if the class takes any. */
#ifndef BOHNE_SCAN_SEARCH_COLLECTIONS_H
#define BOHNE_SCAN_SEARCH_COLLECTIONS_H

#include "program/program.h"

/* The file that makes what these methods take, or NULL. */
const Source *collection_makers_source(Arena *arena, MethodList methods);

typedef struct {
    const char *class;       /* of java.util */
    Method *make;            /* gives an empty one; NULL if the type cannot be made */
    Method *add;             /* takes it and an element */
    const JavaType *element; /* as declared */
} CollectionMaker;

CollectionMaker collection_maker(const Program *program, const JavaType *type);

/* False for collections that are declared to have elements of different classes. */
bool elements_agree(const JavaType *one, const JavaType *other);

#endif
