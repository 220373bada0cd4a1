#include "prove/mona/monadic.h"

#include "prove/approximate.h"
#include "prove/walk.h"

typedef struct {
    Logic *logic;
    Arena *arena;
    Backbone backbone;
    Symbol *hole;
    Table natives, foreigners;
    Table sets;     /* by pattern: an atom in which only the hole is loose */
    TermList links; /* between the sets that one closed atom is an instance of */
    bool has_folded;
} Folding;

static bool is_native(Folding *folding, Term term);

static bool are_native(Folding *folding, Term term, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++)
        if (!is_native(folding, term->operands[i]))
            return false;
    return true;
}

static bool is_object_set(Type type)
{
    return type->kind == TYPE_SET && type->first->kind == TYPE_OBJECT;
}

static bool is_native_application(const Folding *folding, Term term)
{
    Term function = term->operands[0];
    if (term->count != 2 || function->kind != TERM_SYMBOL ||
        function->symbol->kind == SYMBOL_BOUND || term->operands[1]->type->kind != TYPE_OBJECT)
        return false;
    return term->type->kind == TYPE_BOOL || term_listed(folding->backbone, function);
}

/* Whether MONA has the operation at the top of a bool or obj term. */
static bool has_native_top(const Folding *folding, Term term)
{
    switch (term->kind) {
    case TERM_NULL:
    case TERM_SYMBOL:
        return term->type->kind == TYPE_BOOL || term->type->kind == TYPE_OBJECT;
    case TERM_EQUAL:
        return formula_is_compound(term) || term->operands[0]->type->kind == TYPE_OBJECT;
    case TERM_APPLY:
        return is_native_application(folding, term);
    case TERM_MEMBER:
        return is_object_set(term->operands[1]->type) && term->operands[1]->kind == TERM_SYMBOL &&
               term->operands[1]->symbol->kind == SYMBOL_BOUND;
    case TERM_REACH:
        for (size_t i = 2; i < term->count; i++)
            if (!term_listed(folding->backbone, term->operands[i]))
                return false;
        return true;
    default:
        return formula_is_compound(term);
    }
}

static bool decide_native(Folding *folding, Term term)
{
    if (!has_native_top(folding, term))
        return false;
    switch (term->kind) {
    case TERM_APPLY:
        return are_native(folding, term, 1, 2);
    case TERM_MEMBER:
        return are_native(folding, term, 0, 1);
    case TERM_REACH:
        return are_native(folding, term, 0, 2);
    default:
        return are_native(folding, term, 0, term->count);
    }
}

/* A variable of another type occurs only in foreign atoms, and its quantifier goes with them. */
static bool is_native(Folding *folding, Term term)
{
    if (table_get(&folding->natives, term) || table_get(&folding->foreigners, term))
        return table_get(&folding->natives, term) != NULL;
    bool result = decide_native(folding, term);
    table_put(folding->arena, result ? &folding->natives : &folding->foreigners, term, term);
    return result;
}

static void add_objects(Folding *folding, Table *seen, Term term, TermList *objects)
{
    if (term_is_binder(term) || table_get(seen, term))
        return;
    table_put(folding->arena, seen, term, term);
    if (term->type->kind == TYPE_OBJECT && is_native(folding, term))
        PUSH(folding->arena, objects, term);
    else
        for (size_t i = 0; i < term->count; i++)
            add_objects(folding, seen, term->operands[i], objects);
}

/* The largest native terms for objects in a foreign atom. */
static TermList objects_in(Folding *folding, Term atom)
{
    Table seen = {0};
    TermList objects = {0};
    add_objects(folding, &seen, atom, &objects);
    return objects;
}

static Term pattern_at(const Folding *folding, Term atom, Term object)
{
    return replace_outside_binders(folding->logic, folding->arena, atom, object,
                                   folding->hole->term);
}

static Term fold_open_atom(Folding *folding, Term atom)
{
    Logic *logic = folding->logic;
    TermList objects = objects_in(folding, atom);
    for (size_t i = 0; i < objects.count; i++) {
        Term object = objects.items[i];
        Term pattern = object->loose_count ? pattern_at(folding, atom, object) : atom;
        if (pattern->loose_count != 1 || pattern->loose[0] != folding->hole)
            continue;
        Term set = table_get(&folding->sets, pattern);
        if (!set) {
            Type type = type_function(logic, type_object(logic), type_bool(logic));
            set = symbol_new(logic, SYMBOL_CONSTANT, "folded", type)->term;
            table_put(folding->arena, &folding->sets, pattern, set);
        }
        folding->has_folded = true;
        return term_apply(logic, set, object);
    }
    return atom;
}

static Term fold_closed_atom(Folding *folding, Term atom)
{
    Logic *logic = folding->logic;
    TermList objects = objects_in(folding, atom);
    Term folded = NULL;
    for (size_t i = 0; i < objects.count; i++) {
        Term set = table_get(&folding->sets, pattern_at(folding, atom, objects.items[i]));
        Term instance = set ? term_apply(logic, set, objects.items[i]) : NULL;
        if (instance && folded)
            PUSH(folding->arena, &folding->links, term_equal(logic, folded, instance));
        else if (instance)
            folded = instance;
    }
    folding->has_folded = true;
    return folded ? folded : symbol_new(logic, SYMBOL_CONSTANT, "folded", atom->type)->term;
}

static bool is_foreign_atom(Folding *folding, Term term)
{
    return term->type->kind == TYPE_BOOL && !formula_is_compound(term) && !is_native(folding, term);
}

/* Closed objects of foreign make get names, and `<` becomes `<=`, so that equal atoms meet. */
static Term prepare(Walk *rewriting, Term term)
{
    Folding *folding = rewriting->context;
    Logic *logic = folding->logic;
    if (term->type->kind == TYPE_OBJECT && !term->loose_count && !has_native_top(folding, term)) {
        folding->has_folded = true;
        return symbol_new(logic, SYMBOL_CONSTANT, "object", term->type)->term;
    }
    term = walk_operands(rewriting, term);
    if (term->kind != TERM_LESS)
        return term;
    return term_not(logic,
                    term_binary(logic, TERM_LESS_EQUAL, term->operands[1], term->operands[0]));
}

static Term fold_open_atoms(Walk *rewriting, Term term)
{
    Folding *folding = rewriting->context;
    if (has_native_top(folding, term))
        return walk_operands(rewriting, term);
    return term->loose_count && term->type->kind == TYPE_BOOL ? fold_open_atom(folding, term)
                                                              : term;
}

static Term fold_closed_atoms(Walk *rewriting, Term term)
{
    Folding *folding = rewriting->context;
    if (has_native_top(folding, term))
        term = walk_operands(rewriting, term);
    return !term->loose_count && is_foreign_atom(folding, term) ? fold_closed_atom(folding, term)
                                                                : term;
}

static Term keep_native(Approximation *approximation, Term atom, Direction direction)
{
    (void)direction;
    return is_native(approximation->context, atom) ? atom : NULL;
}

TermList make_monadic(Logic *logic, Arena *arena, Backbone backbone, TermList facts, bool *is_exact)
{
    Symbol *hole = symbol_new(logic, SYMBOL_BOUND, "hole", type_object(logic));
    Folding folding = {logic, arena, backbone, .hole = hole};
    Term (*const stages[])(Walk *, Term) = {prepare, fold_open_atoms, fold_closed_atoms};
    for (size_t i = 0; i < COUNT_OF(stages); i++)
        facts = walk_all(&(Walk){logic, arena, stages[i], .context = &folding}, facts);
    for (size_t i = 0; i < folding.links.count; i++)
        PUSH(arena, &facts, folding.links.items[i]);
    Approximation approximation = {logic, arena, keep_native, .context = &folding};
    facts = weaken_all(&approximation, facts);
    *is_exact &= !folding.has_folded && !approximation.has_changed;
    return facts;
}
