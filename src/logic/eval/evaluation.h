/* What the parts of the evaluator share. Sets, functions and pairs are never built: a term of such
 * a type is evaluated together with the arguments and projections that reduce it to a scalar. All
 * of that lives on the call stack. */
#ifndef BOHNE_LOGIC_EVAL_EVALUATION_H
#define BOHNE_LOGIC_EVAL_EVALUATION_H

#include "logic/eval/store.h"
#include "logic/eval/sweep.h"

typedef struct Scope Scope;
typedef struct Operand Operand;

/* An argument of a function or a set; with none, a side of a pair. */
typedef struct Spine Spine;
struct Spine {
    const Operand *argument;
    Type type; /* of the argument */
    bool is_second;
    const Spine *rest;
};

typedef enum {
    OPERAND_SCALAR,    /* or, with an argument, the ObjectSet in its value */
    OPERAND_TERM,      /* `term` in `scope` */
    OPERAND_PAIR,      /* `first`, `second` */
    OPERAND_REDUCED,   /* `first` with the one `step` taken */
    OPERAND_RECURSIVE, /* a recursive function, within its own `call` */
} OperandKind;

/* A value of any type. */
struct Operand {
    OperandKind kind;
    union {
        Scalar scalar;
        const struct RecursiveCall *call;
        struct {
            Term term;
            const Scope *scope;
        };
        struct {
            const Operand *first;
            const Operand *second;
            const Spine *step;
        };
    };
};

struct Scope {
    const Symbol *symbol;
    const Operand *value;
    const Scope *outer;
};

typedef struct {
    Structure *structure;
    Bindings bindings;
    Support support; /* of everything read since it was last cleared */
    Value gap;
    size_t cells_swept;
    size_t objects_visited;
    Sweep sweep;
} Evaluation;

static inline Scalar scalar_not(Scalar truth)
{
    truth.value = !truth.value;
    return truth;
}

static inline void support_add(Support *support, Support more)
{
    support->reasons |= more.reasons;
    support->waits |= more.waits;
}

static inline Scalar read_point(Evaluation *evaluation, const Interpretation *table, size_t index)
{
    if (table->supports) {
        support_add(&evaluation->support, table->supports[index]);
        if (table->supports[index].waits)
            return scalar_unknown(STATUS_OPEN);
    }
    return scalar_known(table->values[index]);
}

/* The table of a function of one object, or NULL. */
static inline const Interpretation *stored_field(const Evaluation *evaluation, Term function)
{
    if (function->kind != TERM_SYMBOL || function->symbol->definition || function->loose_count)
        return NULL;
    const Interpretation *table = structure_find(evaluation->structure, function->symbol);
    return table && table->stride && table->arity == 1 ? table : NULL;
}

/* A conjunction or disjunction in the making. One operand that decides it is all its support. */
typedef struct {
    bool decisive;
    bool is_decided;
    Status status;
    Support before;
    Support undecisive;
} Junction;

static inline void junction_start(Evaluation *evaluation, Junction *junction, bool decisive)
{
    junction->decisive = decisive;
    junction->status = STATUS_KNOWN;
    junction->is_decided = false;
    junction->before = evaluation->support;
    junction->undecisive = (Support){0, 0};
    evaluation->support = (Support){0, 0};
}

/* Whether `operand` decides the junction. */
static inline bool junction_add(Evaluation *evaluation, Junction *junction, Scalar operand)
{
    bool decides = operand.status == STATUS_KNOWN && operand.value == junction->decisive;
    if (decides) {
        junction->is_decided = true;
        junction->status = STATUS_KNOWN;
        junction->undecisive = (Support){0, 0};
    } else {
        junction->status = status_worse(junction->status, operand.status);
        support_add(&junction->undecisive, evaluation->support);
        evaluation->support = (Support){0, 0};
    }
    return decides;
}

static inline Scalar junction_end(Evaluation *evaluation, const Junction *junction)
{
    support_add(&evaluation->support, junction->before);
    support_add(&evaluation->support, junction->undecisive);
    return (Scalar){.value = junction->is_decided == junction->decisive,
                    .status = junction->status};
}

/* term_value.c */
Scalar evaluate(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine);
Scalar operand_force(Evaluation *evaluation, const Operand *operand, const Spine *spine);
Operand operand_of(Evaluation *evaluation, Term term, const Scope *scope);
const Operand *scope_find(const Scope *scope, const Symbol *symbol);

/* symbol_value.c */
Scalar evaluate_symbol(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine);
typedef Scalar Computation(Evaluation *evaluation, Term term, const Scope *scope,
                           const Spine *spine);

/* Calls `compute`, unless it has been called on this closed term and these objects before. */
Scalar evaluate_once(Evaluation *evaluation, Computation *compute, Term term, const Spine *spine);

enum { ARGUMENT_LIMIT = 16 };

/* The scalars of a spine, in the order of structure_set. */
typedef struct {
    Scalar items[ARGUMENT_LIMIT];
    size_t count;
    Status status;
} Arguments;

void arguments_add(Evaluation *evaluation, Arguments *arguments, const Spine *spine);

/* quantifier.c */
typedef Scalar Visitor(Evaluation *evaluation, const Operand *value, void *context);

/* Whether `visit` is true of every value of `type`. */
Scalar evaluate_every(Evaluation *evaluation, Type type, Visitor *visit, void *context);
Scalar evaluate_quantifier(Evaluation *evaluation, Term term, const Scope *scope,
                           const Spine *spine);
Scalar evaluate_equal(Evaluation *evaluation, Type type, const Operand *left, const Operand *right);
Scalar evaluate_subset(Evaluation *evaluation, Term term, const Scope *scope);

/* fold_value.c */
/* Of a cardinality too. */
Scalar evaluate_fold(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine);
Scalar evaluate_iterate(Evaluation *evaluation, Term term, const Scope *scope);

/* recursion_value.c */
Scalar evaluate_recursion(Evaluation *evaluation, Term term, const Scope *scope,
                          const Spine *spine);
Scalar evaluate_inner_call(Evaluation *evaluation, const struct RecursiveCall *caller,
                           const Spine *spine);

/* select.c: ObjectSets, which may be unknown though each membership can be had. */
Scalar evaluate_selection(Evaluation *evaluation, Term formula, const Symbol *variable,
                          const Scope *scope);
Scalar evaluate_members(Evaluation *evaluation, Term set, const Scope *scope);

/* reachability.c */
enum { FIELD_LIMIT = 8 };

/* None if a relation is not spelt as the union of a few fields. */
typedef struct {
    Term items[FIELD_LIMIT];
    size_t count;
} Fields;

/* Sets those of a REACH or a CLOSURE, and tells whether there are any. */
bool fields_of_path(Term path, Fields *fields);

/* Those of a symbol that is defined as a path from its first argument to its second, or NULL. To
 * follow the fields is quicker than to fetch a remembered value, which is seldom in the cache. */
const Fields *fields_of_name(Term function);

Scalar evaluate_path(Evaluation *evaluation, const Fields *fields, Scalar from, Scalar to);
Scalar evaluate_reach(Evaluation *evaluation, Term term, const Scope *scope);
/* The ObjectSet of those that the first operand reaches. */
Scalar evaluate_reachable(Evaluation *evaluation, Term term, const Scope *scope);
/* The ObjectSets of those that are reached from an object, and of those that reach one. */
Scalar evaluate_targets(Evaluation *evaluation, const Fields *fields, Value from);
Scalar evaluate_sources(Evaluation *evaluation, const Fields *fields, const Scope *scope, Value to);
Scalar evaluate_tree(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine);

#endif
