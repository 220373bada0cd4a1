/* A short notation for stating axioms. */
#ifndef BOHNE_PROVE_THEORIES_WRITER_H
#define BOHNE_PROVE_THEORIES_WRITER_H

#include "prove/theories/reachability.h"

typedef struct {
    Encoding *encoding;
    Logic *logic;
    AxiomList *axioms;
    Term unless; /* the axioms that follow are stated only for when this is false */
} Writer;

/* Adds the universal closure of `formula`. */
void state_axiom(Writer *writer, const char *name, int level, Term formula);

/* These expect a `Writer *writer` in scope. */
#define JUNCTION(kind, ...)                                                                        \
    term_make(writer->logic, kind, (Term[]){__VA_ARGS__}, COUNT_OF(((Term[]){__VA_ARGS__})))
#define AND(...) JUNCTION(TERM_AND, __VA_ARGS__)
#define OR(...) JUNCTION(TERM_OR, __VA_ARGS__)
#define NOT(formula) term_not(writer->logic, formula)
#define IMPLIES(premise, conclusion) term_implies(writer->logic, premise, conclusion)
#define EQUAL(left, right) term_equal(writer->logic, left, right)
#define DIFFER(left, right) term_differ(writer->logic, left, right)
#define ALL(variable, body) term_forall(writer->logic, (variable)->symbol, body)
#define EX(variable, body) term_exists(writer->logic, (variable)->symbol, body)
#define NIL term_null(writer->logic)
#define READ(field, object) field_read(writer->encoding, field, object)
#define REACH(relation, from, to) relation_reach(writer->encoding, relation, from, to)

/* shape_axioms.c */
void state_reach(Writer *writer, const Relation *relation);
void state_no_parent(Writer *writer, const Relation *r, Term object);
void state_forest(Writer *writer, const Relation *relation);
void state_before(Writer *writer, const Relation *r, Term a);
void state_two_stops(Writer *writer, const Relation *r, Term a, Term b);
void state_closure(Writer *writer, const Helper *closure);

/* path_lemmas.c */
bool relation_is_part(const Relation *part, const Relation *whole);
bool relation_precedes(const Relation *earlier, const Relation *later);
void state_subtree_frame(Writer *writer, const Relation *first, const Relation *second, Term root);
void state_two_relations(Writer *writer, const Relation *first, const Relation *second);
void state_fork(Writer *writer, const Relation *r);
void state_shortcuts(Writer *writer, const Relation *shortcut, const Relation *walk);
void state_subforest(Writer *writer, const Relation *whole, const Relation *part);
void state_induction(Writer *writer, const Relation *relation, Term universal);

/* subtrees.c */
void state_subtrees(Writer *writer, const Relation *r);
void state_tree_induction(Writer *writer, const Relation *r, Term root, Term field);
void state_subtree_at(Writer *writer, const Relation *r, Term root);
void state_subtrees_of_forest(Writer *writer, const Relation *r);

/* fresh.c */
void state_fresh(Writer *writer, const Helper *guard);

/* choices.c */
Term choice_as_sum(Logic *logic, Term term); /* NULL for any other term */
bool is_choice_of_numbers(Term term);
bool adds_choice_to_long_sum(Term term);
void state_choice(Writer *writer, Term choice);
void state_named_choice(Writer *writer, const Helper *name);

/* cardinality.c */
void state_cardinality(Writer *writer, const Helper *count);
void state_sum_of_sizes(Writer *writer, const Helper *all, const Helper *some,
                        const Helper *others);
void state_two_cardinalities(Writer *writer, const Helper *smaller, const Helper *larger);

#endif
