#include "ir/effects/effects.h"

/* More places than this count as anywhere, which also ends the analysis of recursion. */
enum { MOST_PLACES = 4 };

const Write *effects_write(const Effects *effects, const Symbol *symbol)
{
    const Write *write = table_get(&effects->write_of, symbol);
    return write || !effects->unlisted ? write : effects_write(effects->unlisted, symbol);
}

bool effects_read(const Effects *effects, const Symbol *symbol)
{
    return table_get(&effects->members, symbol);
}

bool effects_run(const Effects *effects, const Class *class)
{
    return effects->is_everything || table_get(&effects->members, class);
}

bool effects_run_user_code(const Effects *effects)
{
    for (size_t i = 0; i < effects->classes.count; i++)
        if (!effects->classes.items[i]->is_library)
            return true;
    return false;
}

bool effects_run_nest(const Effects *effects, const Class *class)
{
    if (effects->is_everything)
        return true;
    for (size_t i = 0; i < effects->classes.count; i++)
        if (class_nest(effects->classes.items[i]) == class_nest(class))
            return true;
    return false;
}

bool effects_create(const Effects *effects, const Class *supertype)
{
    if (table_get(&effects->made, supertype))
        return true;
    for (size_t i = 0; i < effects->created.count; i++)
        if (class_is_subtype(effects->created.items[i], supertype))
            return true;
    return false;
}

static void raise_flag(Effects *effects, bool *flag, bool value)
{
    if (value && !*flag) {
        *flag = true;
        effects->growth++;
    }
}

static bool is_unlisted(const Effects *effects, const Write *write)
{
    const Write *wider = effects->unlisted ? effects_write(effects->unlisted, write->symbol) : NULL;
    return wider && (wider->anywhere || (!write->anywhere && !write->places.count));
}

void effects_add_write(Arena *arena, Effects *effects, Write write)
{
    if (is_unlisted(effects, &write))
        return;
    Write *own = table_get(&effects->write_of, write.symbol);
    if (!own) {
        own = NEW(arena, Write);
        own->symbol = write.symbol;
        table_put(arena, &effects->write_of, write.symbol, own);
        PUSH(arena, &effects->writes, own);
        effects->growth++;
    }
    for (size_t i = 0; i < write.places.count && !own->anywhere; i++) {
        if (term_listed(own->places, write.places.items[i]))
            continue;
        PUSH(arena, &own->places, write.places.items[i]);
        effects->growth++;
    }
    raise_flag(effects, &own->anywhere, write.anywhere || own->places.count > MOST_PLACES);
    raise_flag(effects, &own->at_new, write.at_new);
    raise_flag(effects, &own->stores_old, write.stores_old);
    if (own->anywhere)
        own->places.count = 0;
}

void effects_add_anywhere(Arena *arena, Effects *effects, Symbol *symbol)
{
    effects_add_write(arena, effects,
                      (Write){.symbol = symbol, .anywhere = true, .stores_old = true});
}

void effects_add_read(Arena *arena, Effects *effects, Symbol *symbol)
{
    if (effects_read(effects, symbol))
        return;
    table_put(arena, &effects->members, symbol, symbol);
    PUSH(arena, &effects->reads, symbol);
    effects->growth++;
}

void effects_add_class(Arena *arena, Effects *effects, Class *class)
{
    if (effects->unlisted || table_get(&effects->members, class))
        return;
    table_put(arena, &effects->members, class, class);
    PUSH(arena, &effects->classes, class);
    effects->growth++;
}

void effects_add_created(const Specifications *specifications, Effects *effects, Class *class)
{
    if (effects->unlisted || table_get(&effects->made, class))
        return;
    table_put(specifications->arena, &effects->made, class, class);
    PUSH(specifications->arena, &effects->created, class);
    effects->growth++;
    effects_add_write(specifications->arena, effects,
                      (Write){.symbol = specifications->program->alloc, .anywhere = true});
}

void effects_add_birth(const Specifications *specifications, Effects *effects, Class *class)
{
    effects_add_created(specifications, effects, class);
    FieldList fields = fields_set_at_birth(specifications, class);
    for (size_t i = 0; i < fields.count; i++)
        effects_add_write(specifications->arena, effects,
                          (Write){.symbol = fields.items[i]->symbol, .at_new = true});
}

void effects_add_uses(const Specifications *specifications, Effects *effects, const Effects *added)
{
    if (added->unlisted && !effects->unlisted) {
        effects->unlisted = added->unlisted;
        effects->growth++;
    }
    for (size_t i = 0; i < added->reads.count; i++)
        effects_add_read(specifications->arena, effects, added->reads.items[i]);
    for (size_t i = 0; i < added->classes.count; i++)
        effects_add_class(specifications->arena, effects, added->classes.items[i]);
    for (size_t i = 0; i < added->created.count; i++)
        effects_add_created(specifications, effects, added->created.items[i]);
    raise_flag(effects, &effects->has_opaque_object, added->has_opaque_object);
    raise_flag(effects, &effects->is_everything, added->is_everything);
}

void effects_add(const Specifications *specifications, Effects *effects, const Effects *added,
                 const Substitution *renaming)
{
    effects_add_uses(specifications, effects, added);
    for (size_t i = 0; i < added->writes.count; i++) {
        Write write = *added->writes.items[i];
        TermList places = {0};
        for (size_t j = 0; j < write.places.count; j++)
            PUSH(specifications->arena, &places,
                 term_substitute(specifications->logic, write.places.items[j], renaming));
        write.places = places;
        effects_add_write(specifications->arena, effects, write);
    }
}

const Effects *effects_in_full(const Specifications *specifications, const Effects *effects)
{
    if (!effects->unlisted)
        return effects;
    Arena *arena = specifications->arena;
    Effects *full = arena_copy(arena, effects->unlisted, sizeof *full);
    full->reads = effects->reads;
    full->members = effects->members;
    bool has_more_writes = false;
    for (size_t i = 0; i < effects->writes.count; i++)
        has_more_writes |= !is_unlisted(effects, effects->writes.items[i]);
    if (!has_more_writes)
        return full;
    full->writes = (WriteList){0};
    full->write_of = (Table){0};
    const Effects *parts[] = {effects->unlisted, effects};
    for (size_t part = 0; part < COUNT_OF(parts); part++)
        for (size_t i = 0; i < parts[part]->writes.count; i++)
            effects_add_write(arena, full, *parts[part]->writes.items[i]);
    return full;
}
