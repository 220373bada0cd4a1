#include "base/components.h"

typedef struct {
    void *node;
    NodeList successors;
    size_t next;     /* of its successors */
    size_t number;   /* in order of discovery */
    size_t lowest;   /* number among the open nodes that it is known to reach */
    size_t finished; /* how many nodes were waiting when it was discovered */
    bool has_back_edge;
} Visit;

typedef struct {
    Arena *arena;
    Arena *scratch;
    Table *known;
    ComponentSearch search;
    Table visits;
    VECTOR(Visit *) path;
    NodeList waiting; /* explored, but in no component yet */
} Walk;

static void discover(Walk *walk, void *node)
{
    Visit *visit = NEW(walk->scratch, Visit);
    *visit = (Visit){node, .number = walk->visits.count, .lowest = walk->visits.count,
                     .finished = walk->waiting.count};
    table_put(walk->scratch, &walk->visits, node, visit);
    walk->search.add_successors(walk->search.context, node, walk->scratch, &visit->successors);
    PUSH(walk->scratch, &walk->path, visit);
}

static void close_component(Walk *walk, const Visit *root)
{
    Component *component = NEW(walk->arena, Component);
    for (size_t i = root->finished; i < walk->waiting.count; i++) {
        PUSH(walk->arena, &component->members, walk->waiting.items[i]);
        table_put(walk->arena, walk->known, walk->waiting.items[i], component);
    }
    walk->waiting.count = root->finished;
    component->is_cyclic = root->has_back_edge;
    if (walk->search.finish)
        walk->search.finish(walk->search.context, component);
}

static void follow(Walk *walk, Visit *visit)
{
    void *successor = visit->successors.items[visit->next];
    const Visit *other = table_get(&walk->visits, successor);
    bool is_closed = table_get(walk->known, successor);
    if (!is_closed && !other) {
        discover(walk, successor); /* the edge is looked at again afterwards */
        return;
    }
    visit->next++;
    visit->has_back_edge |= !is_closed;
    if (!is_closed && other->lowest < visit->lowest)
        visit->lowest = other->lowest;
}

const Component *component_of(Arena *arena, Table *known, ComponentSearch search, void *node)
{
    if (table_get(known, node))
        return table_get(known, node);
    Walk walk = {arena, arena_new(), known, .search = search};
    discover(&walk, node);
    while (walk.path.count) {
        Visit *visit = walk.path.items[walk.path.count - 1];
        if (visit->next < visit->successors.count) {
            follow(&walk, visit);
            continue;
        }
        walk.path.count--;
        PUSH(walk.scratch, &walk.waiting, visit->node);
        if (visit->lowest == visit->number)
            close_component(&walk, visit);
    }
    arena_free(walk.scratch);
    return table_get(known, node);
}
