#include "scan/surroundings.h"

#include "front/java/syntax/outline.h"
#include "front/java/syntax/syntax.h"
#include "ir/effects/footprint.h"
#include "ir/effects/mentions.h"

#include <string.h>

typedef struct {
    SourceList list;
    Table has;
} FileSet;

typedef struct {
    Arena *arena;
    Specifications *specifications;
    NameTable declarers; /* by the name of a top-level class, the files that may declare it */
    Table outlines;      /* by source; they are made on demand */
    FileSet taken;
} Gatherer;

static const Outline *outline_of(Gatherer *gatherer, const Source *source)
{
    if (!table_get(&gatherer->outlines, source))
        table_put(gatherer->arena, &gatherer->outlines, source,
                  outline_new(gatherer->arena, source));
    return table_get(&gatherer->outlines, source);
}

static void add_declarer(Gatherer *gatherer, const Class *class)
{
    const char *name = class->name;
    SourceList *declarers = name_table_get(&gatherer->declarers, name, strlen(name));
    if (!declarers) {
        declarers = NEW(gatherer->arena, SourceList);
        name_table_put(gatherer->arena, &gatherer->declarers, name, strlen(name), declarers);
    }
    PUSH(gatherer->arena, declarers, class->span.source);
}

static bool is_taken(const Gatherer *gatherer, const Class *class)
{
    return class && !class->is_library && table_get(&gatherer->taken.has, class->span.source);
}

static void add_file(Arena *arena, FileSet *files, const Source *source)
{
    if (table_get(&files->has, source))
        return;
    table_put(arena, &files->has, source, source);
    PUSH(arena, &files->list, source);
}

/* With those whose classes it names, in turn. */
static void add_with_named(Gatherer *gatherer, FileSet *files, const Source *source)
{
    size_t next = files->list.count;
    add_file(gatherer->arena, files, source);
    while (next < files->list.count) {
        const Outline *user = outline_of(gatherer, files->list.items[next++]);
        for (size_t i = 0; i < user->vocabulary.count; i++) {
            const char *word = user->vocabulary.items[i];
            const SourceList *declarers = name_table_get(&gatherer->declarers, word, strlen(word));
            for (size_t j = 0; declarers && j < declarers->count; j++)
                if (outline_can_see(user, outline_of(gatherer, declarers->items[j])))
                    add_file(gatherer->arena, files, declarers->items[j]);
        }
    }
}

static void take(Gatherer *gatherer, const Source *source)
{
    add_with_named(gatherer, &gatherer->taken, source);
}

/* Whether its code can have a value of the other's type. */
static bool can_come_by(Gatherer *gatherer, const Class *class, const Class *other)
{
    FileSet named = {0};
    add_with_named(gatherer, &named, class->span.source);
    return table_get(&named.has, other->span.source);
}

static bool extends_taken(const Gatherer *gatherer, const Class *class)
{
    for (size_t i = 0; i < class->interfaces.count; i++)
        if (is_taken(gatherer, class->interfaces.items[i]))
            return true;
    return is_taken(gatherer, class->super);
}

/* Those that code in another file can write. */
static FieldList exposed_fields(const Gatherer *gatherer)
{
    ClassList classes = gatherer->specifications->program->classes;
    FieldList exposed = {0};
    for (size_t i = 0; i < classes.count; i++) {
        FieldList fields = classes.items[i]->fields;
        for (size_t j = 0; is_taken(gatherer, classes.items[i]) && j < fields.count; j++)
            if (fields.items[j]->access != ACCESS_PRIVATE && !fields.items[j]->is_final)
                PUSH(gatherer->arena, &exposed, fields.items[j]);
    }
    return exposed;
}

static bool writes_taken(Gatherer *gatherer, const Method *method, FieldList exposed)
{
    const Footprint *footprint = method_footprint(gatherer->specifications, method);
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Field *field = field_of(gatherer->specifications, footprint->stores.items[i].symbol);
        if (field && is_taken(gatherer, field->owner))
            return true;
    }
    for (size_t i = 0; method->unsupported && i < exposed.count; i++)
        if (text_assigns(method, exposed.items[i]) &&
            can_come_by(gatherer, method->owner, exposed.items[i]->owner))
            return true;
    return false;
}

static void take_intruders(Gatherer *gatherer)
{
    ClassList classes = gatherer->specifications->program->classes;
    FieldList exposed = exposed_fields(gatherer);
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        if (class->is_library || is_taken(gatherer, class))
            continue;
        bool intrudes = extends_taken(gatherer, class);
        for (size_t j = 0; exposed.count && !intrudes && j < class->methods.count; j++)
            intrudes = writes_taken(gatherer, class->methods.items[j], exposed);
        if (intrudes)
            take(gatherer, class->span.source);
    }
}

static void take_specified(Gatherer *gatherer, const Program *program)
{
    for (size_t i = 0; i < program->classes.count; i++)
        if (!program->classes.items[i]->is_library && program->classes.items[i]->invariants.count)
            take(gatherer, program->classes.items[i]->span.source);
    for (size_t i = 0; i < program->sources.count; i++)
        if (source_is_stub(program->sources.items[i]))
            take(gatherer, program->sources.items[i]);
}

SourceList surroundings_of(Arena *arena, const Session *session, const Class *class)
{
    const Program *program = session->program;
    Gatherer gatherer = {arena_new(), .specifications = session->specifications};
    for (size_t i = 0; i < program->classes.count; i++)
        if (!program->classes.items[i]->is_library && !program->classes.items[i]->outer)
            add_declarer(&gatherer, program->classes.items[i]);
    take(&gatherer, class->span.source);
    take_specified(&gatherer, program);
    for (size_t known = 0; known < gatherer.taken.list.count;) {
        known = gatherer.taken.list.count;
        take_intruders(&gatherer);
    }
    SourceList all = program->sources;
    SourceList sources = {0};
    for (size_t i = 0; i < all.count; i++)
        if (table_get(&gatherer.taken.has, all.items[i]) || all.items[i]->is_left_out ||
            all.items[i] == session->companion)
            PUSH(arena, &sources, all.items[i]);
    arena_free(gatherer.arena);
    return sources;
}
