/* A few lines that say what is wrong in a state, in terms of the objects in its drawing. */
#ifndef BOHNE_CONCRETE_EXPLAIN_EXPLANATION_H
#define BOHNE_CONCRETE_EXPLAIN_EXPLANATION_H

#include "concrete/explain/naming.h"

typedef struct {
    const ObjectNaming *naming;
    Arena *arena;
    Logic *logic;
    Structure *state; /* also interprets the constants that stand for objects */
    Term constants[STRUCTURE_OBJECT_LIMIT];
    StringList lines;
} Explanation;

#define SAY(explanation, ...)                                                                      \
    explanation_add(explanation, arena_format((explanation)->arena, __VA_ARGS__))

/* A line that is there already, or one too many, is left out. */
void explanation_add(Explanation *explanation, const char *line);

const char *explanation_print(const Explanation *explanation, Term term);
bool explanation_has_truth(Explanation *explanation, Term formula, bool truth);
Term explanation_constant(Explanation *explanation, Type type, Value value);

/* The constant that a closed term equals; the term itself if there is none to be had. */
Term explanation_evaluate(Explanation *explanation, Term term);

/* false_formula.c: why the formula has this truth. */
void explain_formula(Explanation *explanation, Term formula, bool truth);

/* broken_tree.c: why a `tree` formula is false. Returns whether it found out. */
bool explain_tree(Explanation *explanation, Term tree);

#endif
