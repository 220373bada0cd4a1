#include "program/renaming.h"

static void rename_variable(Arena *arena, Substitution *renaming, const Variable *from,
                            const Variable *to)
{
    if (from && to && from->symbol->type == to->symbol->type)
        substitution_set(arena, renaming, from->symbol, to->symbol->term);
}

Substitution method_renaming(Arena *arena, const Method *from, const Method *to)
{
    Substitution renaming = {0};
    if (from == to)
        return renaming;
    rename_variable(arena, &renaming, from->self, to->self);
    rename_variable(arena, &renaming, from->result, to->result);
    for (size_t i = 0; i < from->parameters.count && i < to->parameters.count; i++)
        rename_variable(arena, &renaming, from->parameters.items[i], to->parameters.items[i]);
    return renaming;
}
