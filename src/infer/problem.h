/* Inference as constrained Horn clauses. An unknown is a place with a vocabulary: a loop head, or
 * anything else that a location can describe, such as a class invariant. A rule says that some
 * unknowns and a command imply an unknown, or obligations. A solution gives each unknown a
 * conjunction of lemmas. Every strategy reads the same problem, and adds to the same lemmas. */
#ifndef BOHNE_INFER_PROBLEM_H
#define BOHNE_INFER_PROBLEM_H

#include "infer/examples.h"
#include "infer/predicates/pool.h"
#include "prove/prove.h"

typedef struct Rule Rule;
typedef struct Task Task;
typedef struct Lemma Lemma;
typedef struct Cti Cti;
typedef VECTOR(Rule *) RuleList;
typedef VECTOR(Task *) TaskList;
typedef VECTOR(Lemma *) LemmaList;

typedef struct {
    size_t index;
    const Graph *graph;
    const Location *location;
    TermList facts;         /* that hold with no lemma */
    Vocabulary *vocabulary; /* NULL if it is closed: it gets no predicates */
    Pool *pool;             /* NULL until a strategy fills it */
    Examples examples;
    LemmaList lemmas;
    RuleList incoming;
    RuleList outgoing; /* those of which it is a premise */
} Unknown;

/* Where the view's guard holds, the unknown holds of the values that the view's update gives its
 * symbols. So a call is a premise about the callee's exit. */
typedef struct {
    Unknown *unknown;
    const Command *view; /* NULL for the rule's source */
} Premise;

struct Rule {
    VECTOR(Premise) premises; /* the source first */
    Unknown *source;
    const Command *command; /* NULL if the rule has only checks */
    Unknown *target;        /* likewise */
    TaskList tasks;
    bool is_split; /* the provers could not take its tasks together */
};

/* A counterexample to induction, and the candidate that was learnt from it. */
typedef struct {
    const Unknown *unknown;
    Cti *cti;
    Lemma *lemma;
} Lesson;

/* One conclusion of a rule, in the state of its source. */
struct Task {
    Rule *rule;
    Lemma *owner;                 /* the target's lemma that it establishes; or NULL, and then */
    const Obligation *obligation; /* is set */
    TermList path;                /* a check's */
    Term goal;
    bool is_proved;
    bool is_abandoned;
    bool was_inherited; /* its goal has been offered to the source as a candidate */
    LemmaList uses;     /* if it is proved */
    VECTOR(Lesson) lessons;
    TermList cases;    /* the atoms of its goal, once other predicates have not helped */
    size_t failures;   /* lessons since it was last proved */
    size_t effort;     /* of an obligation: the lessons that it has caused, directly or not */
    bool is_postponed; /* it waits until all else is proved */
};

/* The runs of one method, which give examples to the unknowns of its graph. */
typedef struct {
    Explorer *explorer;
    size_t first; /* the unknown of its entry; the other locations follow */
} Sampler;

typedef struct {
    Work *work;
    Provers *provers;
    VECTOR(Unknown *) unknowns;
    RuleList rules;
    VECTOR(Sampler) samplers;
    size_t runs; /* that were asked of each */
    BoundVariables variables;
    Random random; /* for the padding of arrays */
} Problem;

Problem *problem_new(Work *work, Provers *provers);
void problem_free(Problem *problem);

/* Adds an unknown for each location, of which the loop heads are open, a rule for each command and
 * one for each location's checks. Returns the index of the entry's. `explorer` may be NULL. */
size_t problem_add_graph(Problem *problem, const Graph *graph, Explorer *explorer);

/* A closed unknown, with the symbols and facts of `location`. */
Unknown *problem_add_unknown(Problem *problem, const Graph *graph, const Location *location);

/* Gives the unknown a vocabulary, read off its graph, so that lemmas are sought for it. */
void unknown_open(Problem *problem, Unknown *unknown);

/* Along `command`, the source implies the target and the goals of its location. */
Rule *problem_add_rule(Problem *problem, Unknown *source, const Command *command, Unknown *target);
void rule_add_premise(Problem *problem, Rule *rule, Premise premise);
Task *rule_add_task(Problem *problem, Task task);

/* A formula of the premise's unknown, in the state of the rule's source. */
Term premise_formula(Logic *logic, Premise premise, Term formula);

/* The stored symbols of its goal and of the way there. */
SymbolList task_symbols(Work *work, const Task *task);

/* Fills the pool of an open unknown anew, with the predicates that cost at most `dearest`. */
void unknown_fill_pool(Problem *problem, Unknown *unknown, int dearest);

/* Makes about `runs` more runs of each method, and drops the candidates that their states refute.
 * Returns how many it dropped. */
size_t problem_draw_examples(Problem *problem, size_t runs);

/* Looks for a failing run as hard as it is ever done. That is done once. */
void problem_search_deeply(Problem *problem);

/* Whether some run has failed, so that there is no solution. */
bool problem_has_failure(const Problem *problem);

#endif
