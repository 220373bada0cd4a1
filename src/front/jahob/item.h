/* The items of an annotation: declarations, contract clauses and commands, as they are written. */
#ifndef BOHNE_FRONT_JAHOB_ITEM_H
#define BOHNE_FRONT_JAHOB_ITEM_H

#include "front/jahob/formula_ast.h"

typedef enum {
    ITEM_CLAIMED_BY, /* `name` */
    ITEM_READONLY,
    ITEM_ENCAPSULATED,
    ITEM_HIDDEN,
    ITEM_SPECVAR,    /* `name`, `sort`, and `formula` as its initial value or NULL */
    ITEM_DEFINITION, /* `name` == `formula` */
    ITEM_INVARIANT,
    ITEM_LEMMA,
    ITEM_REQUIRES,
    ITEM_MODIFIES, /* `terms` */
    ITEM_SIGNALS,  /* `name`: the exception's class */
    ITEM_ENSURES,
    ITEM_ASSIGN, /* the one of `terms` := `formula` */
    ITEM_HAVOC,  /* `terms`, and `formula` or NULL */
    ITEM_TRACK,  /* `terms` */
    ITEM_OWNERSHIP,
    ITEM_ASSERT,
    ITEM_NOTE,
    ITEM_ASSUME,
    ITEM_MODUS_PONENS,
    ITEM_INSTANTIATE, /* `formula` with `terms` */
    ITEM_WITNESS,     /* `terms` for `formula` */
    ITEM_CASES,       /* likewise */
    ITEM_SHOWED_CASE, /* `number` of `formula` */
    ITEM_CONTRADICTION,
    /* The rest open a side branch. */
    ITEM_PICK_ANY, /* `terms` are typed names; `formula` or NULL */
    ITEM_PICK_WITNESS,
    ITEM_ASSUMING,
    ITEM_LOCALIZE,
    ITEM_BY_CONTRADICTION,
    ITEM_INDUCT,
} ItemKind;

typedef enum { ENCAPSULATION_NONE, ENCAPSULATION_REFERENCE, ENCAPSULATION_CONTENTS } Encapsulation;

typedef struct {
    ItemKind kind;
    const char *keyword;
    Span span; /* of the keyword */
    const char *name;
    Span name_span;
    const char *label;
    FormulaType *sort;
    FormulaNode *formula;
    FormulaNodeList terms;
    int64_t number;
    Encapsulation encapsulation;
    bool is_public;
    bool is_static;
    bool is_ghost;
    bool is_ensured;
    bool is_generalised; /* it has a forSuch */
} Item;

typedef VECTOR(Item *) ItemList;

/* Adds the items of one annotation, but for those that have a syntax error. */
void parse_items(Arena *arena, Diagnostics *diagnostics, Span annotation, ItemList *items);

bool item_is_clause(const Item *item);
bool item_opens_branch(const Item *item);

/* Reports that the item does not belong where it stands, and says where it does. */
void item_misplaced(Diagnostics *diagnostics, const Item *item);

#endif
