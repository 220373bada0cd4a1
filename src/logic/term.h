/* Typed terms. Types and terms are hash-consed in a `Logic`, so equality is `==`.
 *
 * The universe of objects is finite and includes null. Integers are mathematical. Functions are
 * total. Bound variables are symbols too; substitution renames them where it must.
 *
 * Constructors check types, and simplify locally and cheaply (constants, units, `t = t`, double
 * negation, a read of the location just written), so the result may be of another kind than the
 * one asked for. They never reorder operands, reduce a lambda or unfold a definition. */
#ifndef BOHNE_LOGIC_TERM_H
#define BOHNE_LOGIC_TERM_H

#include "base/table.h"
#include "base/vector.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Logic Logic;

Logic *logic_new(void);
void logic_free(Logic *logic);

/* Later terms go into a table of their own. A forked worker would otherwise copy a page of the
 * program's table for most terms that it makes. */
void logic_freeze(Logic *logic);
Arena *logic_arena(Logic *logic);

/* Tables in the logic's arena, for results that never change. */
typedef enum {
    MEMO_UNFOLD,
    MEMO_FIRST_ORDER,
    MEMO_STEP,
    MEMO_STAND_IN,
    MEMO_SHAPE,
    MEMO_FINGERPRINT,
    MEMO_SEQUENCE,
    MEMO_TREE_FOLD,
    MEMO_COUNT
} MemoKind;

Table *logic_memo(Logic *logic, MemoKind kind);

typedef enum { TYPE_BOOL, TYPE_INT, TYPE_OBJECT, TYPE_SET, TYPE_PAIR, TYPE_FUNCTION } TypeKind;

typedef const struct TypeNode *Type;
struct TypeNode {
    TypeKind kind;
    Type first;  /* a set's element, a pair's left, a function's argument */
    Type second; /* a pair's right, a function's result; both nest to the right */
    Logic *logic;
};

static inline bool type_is_basic(Type type)
{
    return type->kind == TYPE_BOOL || type->kind == TYPE_INT || type->kind == TYPE_OBJECT;
}

Type type_bool(Logic *logic);
Type type_int(Logic *logic);
Type type_object(Logic *logic);
Type type_set(Logic *logic, Type element);
Type type_pair(Logic *logic, Type left, Type right);
Type type_function(Logic *logic, Type argument, Type result);

typedef const struct TermNode *Term;
typedef VECTOR(Term) TermList;

typedef enum {
    SYMBOL_BOUND,    /* for binders only */
    SYMBOL_LOCAL,    /* a local, a parameter, `this` or `result` */
    SYMBOL_STATIC,   /* a static field or specvar, and Object.alloc */
    SYMBOL_FIELD,    /* an instance field or specvar: a function of the object */
    SYMBOL_ELEMENTS, /* the contents of all arrays of one element type: obj => int => T */
    SYMBOL_CLASS,    /* the constant set of a class's instances, with null */
    SYMBOL_CONSTANT, /* rigid and anonymous: a Skolem constant, an input, a helper relation */
} SymbolKind;

/* Symbols are told apart by address, never by name. */
typedef struct Symbol Symbol;
struct Symbol {
    SymbolKind kind;
    uint32_t id;      /* dense, in order of creation */
    const char *name; /* as a formula spells it: "curr", "Node.next", "List.first" */
    Type type;
    Term term;       /* the symbol as a term */
    Term definition; /* what an abstract variable always equals, or NULL; see symbol_define */
    Term meaning;    /* of a stand-in: the abstract variable, for concrete states only; or NULL */
    Symbol *origin;  /* the program's symbol of which this is a version, or itself */
    Symbol *old;     /* see symbol_old */
    struct NamedPath *path; /* the evaluator's note on the definition */
    Symbol *variant;        /* of a bound symbol: the one to try next when it must be renamed */
    bool is_old;
    bool is_allocation; /* a constant for what `new` gives; a hint, on which nothing may rest */
    bool is_comparison; /* a function whose sign is that of its first argument less its second */
    bool is_rigid;      /* the same in every state: classes, constants, Array.length */
    bool is_lowered;    /* it stands for a set or a pair in first-order forms; see unfold.h */
};

typedef VECTOR(Symbol *) SymbolList;

Symbol *symbol_new(Logic *logic, SymbolKind kind, const char *name, Type type);

/* A new symbol with the kind, name, type and origin of `symbol`, and no definition. */
Symbol *symbol_version(Logic *logic, Symbol *symbol);

/* Makes `symbol`, and its old version, an abstract variable. Definitions have no loose variables
 * and no cycles. */
void symbol_define(Logic *logic, Symbol *symbol, Term definition);

/* The version that holds the value on entry to the method: always the same one. Its definition is
 * the old form of the symbol's. A bound, rigid or old symbol is its own. */
Symbol *symbol_old(Logic *logic, Symbol *symbol);

typedef enum {
    TERM_TRUE,
    TERM_FALSE,
    TERM_NUMBER,
    TERM_NULL,
    TERM_SYMBOL,
    TERM_NOT,
    TERM_AND, /* two or more operands, none of them a conjunction */
    TERM_OR,  /* likewise */
    TERM_IMPLIES,
    TERM_EQUAL, /* at any type, by extension */
    TERM_IF,    /* at any type */
    TERM_LESS,
    TERM_LESS_EQUAL,
    TERM_ADD,
    TERM_SUBTRACT,
    TERM_MULTIPLY,
    TERM_DIV,    /* rounds down; x div 0 = 0 */
    TERM_MOD,    /* x - y * (x div y) */
    TERM_APPLY,  /* function, one or more arguments; the function is no application */
    TERM_UPDATE, /* function, one or more arguments, its new value there */
    TERM_LAMBDA, /* the four binders have one `symbol` and one operand */
    TERM_FORALL,
    TERM_EXISTS,
    TERM_COMPREHENSION,
    TERM_SET, /* zero or more elements */
    TERM_MEMBER,
    TERM_UNION,
    TERM_INTERSECTION,
    TERM_DIFFERENCE,
    TERM_SUBSET,
    TERM_CARDINALITY, /* of an infinite set: 0 */
    TERM_PAIR,
    TERM_FIRST,
    TERM_SECOND,
    TERM_REACH,   /* from, to, one or more obj => obj fields: zero or more steps along them */
    TERM_CLOSURE, /* from, to, any other step relation T => T => bool */
    TERM_TREE,    /* fields: no cycle but null's own loops, no two edges into one non-null object */
    TERM_SUM,     /* a set, a function: of its values there; 0 if the set is empty or infinite */
    TERM_PRODUCT, /* likewise; 1 */
    TERM_MAXIMUM, /* likewise; 0 */
    TERM_ITERATE, /* an obj => obj field, an object, how many steps to take: none if negative */
    TERM_RECURSION, /* the function that its operand, a lambda, maps to itself; see recursion.h */
} TermKind;

/* Terms are walked by recursion, so a deeper one ends the process as lack of memory does. */
enum { TERM_DEPTH_LIMIT = 100000 };

struct TermNode {
    TermKind kind;
    uint32_t id; /* dense, in order of creation */
    Type type;
    Symbol *symbol;
    int64_t number;
    bool has_binder;    /* here or below, not counting definitions */
    uint32_t depth;     /* likewise; 0 without operands */
    size_t loose_count; /* the SYMBOL_BOUND symbols that occur free */
    Symbol *const *loose;
    size_t count;
    Term operands[];
};

Term term_true(Logic *logic);
Term term_false(Logic *logic);
Term term_bool(Logic *logic, bool value);
Term term_number(Logic *logic, int64_t value);
Term term_null(Logic *logic);

/* Any kind that has operands, but for binders and TERM_SET. */
Term term_make(Logic *logic, TermKind kind, const Term *operands, size_t count);
Term term_unary(Logic *logic, TermKind kind, Term operand);
Term term_binary(Logic *logic, TermKind kind, Term left, Term right);
Term term_bind(Logic *logic, TermKind kind, Symbol *variable, Term body);
Term term_set(Logic *logic, Type element, const Term *elements, size_t count);

/* `term` with other operands, of which it keeps the number. */
Term term_rebuild(Logic *logic, Term term, const Term *operands);

Term term_not(Logic *logic, Term formula);
Term term_and(Logic *logic, Term left, Term right);
Term term_or(Logic *logic, Term left, Term right);
Term term_all(Logic *logic, TermList formulas);
Term term_any(Logic *logic, TermList formulas);
Term term_implies(Logic *logic, Term premise, Term conclusion);
Term term_equal(Logic *logic, Term left, Term right);
Term term_differ(Logic *logic, Term left, Term right);
Term term_if(Logic *logic, Term condition, Term then, Term otherwise);
Term term_member(Logic *logic, Term element, Term set);
Term term_apply(Logic *logic, Term function, Term argument);
Term term_update(Logic *logic, Term function, Term argument, Term value);
Term term_forall(Logic *logic, Symbol *variable, Term body);
Term term_exists(Logic *logic, Symbol *variable, Term body);
Term term_reach(Logic *logic, Term from, Term to, const Term *fields, size_t count);

bool term_is_binder(Term term);
bool term_has_loose(Term term, const Symbol *variable);

/* Whether `list` has `term`, and adding it if not. */
bool term_listed(TermList list, Term term);
void term_list_add(Arena *arena, TermList *list, Term term);

/* Adds the top-level conjuncts of `formula` that are not there yet. */
void term_conjuncts(Arena *arena, Term formula, TermList *conjuncts);

#endif
