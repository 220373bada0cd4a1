#include "prove/walk.h"

static void add_subterms(Arena *arena, Table *seen, Term term, TermList *subterms)
{
    if (table_get(seen, term))
        return;
    table_put(arena, seen, term, term);
    for (size_t i = 0; i < term->count; i++)
        add_subterms(arena, seen, term->operands[i], subterms);
    PUSH(arena, subterms, term);
}

TermList subterms_of(Arena *arena, TermList terms)
{
    Table seen = {0};
    TermList subterms = {0};
    for (size_t i = 0; i < terms.count; i++)
        add_subterms(arena, &seen, terms.items[i], &subterms);
    return subterms;
}

TermList subterms_of_one(Arena *arena, Term term)
{
    return subterms_of(arena, (TermList){&term, 1, 1});
}

Term walk(Walk *rewriting, Term term)
{
    Term result = table_get(&rewriting->results, term);
    if (!result) {
        result = rewriting->step(rewriting, term);
        table_put(rewriting->arena, &rewriting->results, term, result);
    }
    return result;
}

Term walk_operands(Walk *rewriting, Term term)
{
    if (term->count == 0)
        return term;
    Term *operands = NEW_ARRAY(rewriting->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = walk(rewriting, term->operands[i]);
    return term_rebuild(rewriting->logic, term, operands);
}

TermList walk_all(Walk *rewriting, TermList terms)
{
    TermList results = {0};
    for (size_t i = 0; i < terms.count; i++)
        PUSH(rewriting->arena, &results, walk(rewriting, terms.items[i]));
    return results;
}

static Term keep_binders(Walk *rewriting, Term term)
{
    return term_is_binder(term) ? term : walk_operands(rewriting, term);
}

Term replace_outside_binders(Logic *logic, Arena *arena, Term term, Term from, Term to)
{
    Walk rewriting = {logic, arena, .step = keep_binders};
    table_put(arena, &rewriting.results, from, to);
    return walk(&rewriting, term);
}
