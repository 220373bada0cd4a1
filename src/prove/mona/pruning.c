#include "prove/mona/pruning.h"

#include "prove/approximate.h"
#include "prove/refutation.h"
#include "prove/walk.h"

/* The Booleans and sets that occur in each direction. */
typedef struct {
    Table occurs[2];
} Polarities;

static Term head_of(Term atom)
{
    Term head = atom->kind == TERM_APPLY ? atom->operands[0] : atom;
    bool is_free = head->kind == TERM_SYMBOL && head->symbol->kind != SYMBOL_BOUND;
    return is_free && atom->type->kind == TYPE_BOOL ? head : NULL;
}

static Term record_polarity(Approximation *approximation, Term atom, Direction direction)
{
    Polarities *polarities = approximation->context;
    Arena *arena = approximation->arena;
    TermList subterms = subterms_of_one(arena, atom);
    for (size_t i = 0; i < subterms.count; i++) {
        Term head = head_of(subterms.items[i]);
        for (size_t side = 0; head && side < COUNT_OF(polarities->occurs); side++)
            if (side == direction || subterms.items[i] != atom)
                table_put(arena, &polarities->occurs[side], head, head);
    }
    return atom;
}

/* What only ever has to be true may as well be true everywhere, and likewise for false. */
static Term drop_pure(Approximation *approximation, Term atom, Direction direction)
{
    const Polarities *polarities = approximation->context;
    Term head = head_of(atom);
    return head && !table_get(&polarities->occurs[1 - direction], head) ? NULL : atom;
}

TermList prune_facts(Logic *logic, Arena *arena, TermList facts)
{
    for (bool has_changed = true; has_changed;) {
        facts = refutation_simplify(logic, arena, (Refutation){.hypotheses = facts}).hypotheses;
        Polarities polarities = {0};
        weaken_all(&(Approximation){logic, arena, record_polarity, .context = &polarities}, facts);
        Approximation dropping = {logic, arena, drop_pure, .context = &polarities};
        facts = weaken_all(&dropping, facts);
        has_changed = dropping.has_changed;
    }
    return facts;
}
