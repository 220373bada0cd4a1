/* The inside of a `Logic`, for the files that implement term.h and substitute.h. */
#ifndef BOHNE_LOGIC_LOGIC_H
#define BOHNE_LOGIC_LOGIC_H

#include "logic/term.h"

/* A value for each term, all of which are forgotten at once by taking a new stamp. A traversal
 * inside another one overwrites some of the outer one's notes, which costs time only. */
typedef struct {
    struct Note {
        uint64_t stamp;
        Term value;
    } * slots;
    size_t capacity;
} Notes;

struct Logic {
    Arena *arena;
    struct TypeNode bool_type, int_type, object_type;
    NameTable types;
    Term true_term, false_term, null_term;
    struct Bucket *buckets;
    size_t bucket_count;
    const struct Bucket *frozen; /* of the first terms, or NULL; see logic_freeze */
    size_t frozen_count;
    size_t frozen_terms;
    uint32_t term_count;
    uint32_t symbol_count;
    NameTable versions; /* an origin and a definition, to the version that has it */
    Table memos[MEMO_COUNT];
    uint64_t stamp;
    Notes rewritten, visited, operands;
    TermList junction; /* the operands of the conjunction or disjunction being built */
};

/* What tells one term from another. */
typedef struct {
    TermKind kind;
    Type type;
    Symbol *symbol;
    int64_t number;
    const Term *operands;
    size_t count;
} TermKey;

/* The one term with this key, neither checked nor simplified. */
Term logic_intern(Logic *logic, TermKey key);

/* The type of a term of a kind that `term_make` takes. Ill-typed operands are fatal. */
Type type_of_operation(Logic *logic, TermKind kind, const Term *operands, size_t count);

/* A simpler term that equals the operation, or NULL. */
Term simplify_operation(Logic *logic, TermKind kind, const Term *operands, size_t count);

/* The version of `origin` that has this definition. */
Symbol *symbol_with_definition(Logic *logic, Symbol *origin, Term definition);

void notes_grow(Logic *logic, Notes *notes);

static inline Term notes_get(const Notes *notes, uint64_t stamp, Term term)
{
    if (term->id >= notes->capacity || notes->slots[term->id].stamp != stamp)
        return NULL;
    return notes->slots[term->id].value;
}

static inline void notes_put(Logic *logic, Notes *notes, uint64_t stamp, Term term, Term value)
{
    if (term->id >= notes->capacity)
        notes_grow(logic, notes);
    notes->slots[term->id] = (struct Note){stamp, value};
}

#endif
