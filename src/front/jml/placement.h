/* To Java's parser JML is a comment, so each run of it is matched with its declaration or statement
 * afterwards, by the token that follows it. A run that fits nowhere is an error. */
#ifndef BOHNE_FRONT_JML_PLACEMENT_H
#define BOHNE_FRONT_JML_PLACEMENT_H

#include "front/jml/reader.h"

/* The comments between two tokens of Java. */
typedef struct {
    JmlItemList items;
    Span span;
    uint32_t next;
    bool is_placed;
} JmlRun;

typedef struct {
    Jml *jml;
    Arena *arena;
    VECTOR(JmlRun) runs; /* in the order of the source */
    const Source *text;
} Placement;

/* The first run not yet placed that comes before a token from `from` to `to`; it is then placed. */
JmlRun *take_run(Placement *placement, uint32_t from, uint32_t to);
bool has_runs(const Placement *placement, Span span);

/* False for an item that asks for nothing, or of which the user has now been warned. */
bool item_matters(const Placement *placement, const JmlItem *item);

void place_in_class(Placement *placement, Declaration *class);

/* In a statement or an expression, which may be NULL. */
void place_in_code(Placement *placement, Syntax *syntax);

/* A statement that stands for these items. */
Syntax *annotation_of(Placement *placement, JmlItemList items, Span span);

/* `set name = value;` */
JmlItem *assignment_item(Arena *arena, const Declaration *variable, Syntax *value);

#endif
