/* Which comments are JML. Many that start with an at-sign are not, so a top-level class is taken to
 * have JML only if one of its comments reads as a clause or as modifiers. In such a class, all the
 * others are JML too, but for commented-out Java annotations and the tags of documentation. */
#ifndef BOHNE_FRONT_JML_COMMENT_H
#define BOHNE_FRONT_JML_COMMENT_H

#include "front/java/syntax/syntax.h"

typedef struct {
    Span text;     /* after the at-sign, and before the comment's end */
    uint32_t next; /* where the next token of Java starts */
} JmlComment;

typedef VECTOR(JmlComment) JmlCommentList;

/* In the order of the source. Warns of those that look like JML and are not taken. */
JmlCommentList jml_comments(Arena *arena, const Unit *unit, Diagnostics *diagnostics);

#endif
