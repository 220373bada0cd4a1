#include "infer/heaps/reach.h"

#include "infer/heaps/abstract_post.h"
#include "infer/heaps/implicates.h"
#include "infer/heaps/samples.h"
#include "infer/heaps/split.h"

static void add_node(Analysis *analysis, ReachTree *tree, ReachNode node)
{
    node.number = tree->nodes.count;
    ReachNode *added = arena_copy(analysis->arena, &node, sizeof node);
    PUSH(analysis->arena, &tree->nodes, added);
    analysis->work->statistics.tree_nodes++;
    analysis->work->statistics.boolean_heaps += (long)node.states.count;
}

/* Joins the heaps, by key, with those at the site, and returns the ones that have grown. The
 * Cartesian post proves short clauses only, so it gains nothing from heaps that say more. */
static HeapSet arrive(Analysis *analysis, Site *site, HeapSet heaps)
{
    HeapSet grown = {0};
    BooleanHeap old = site->reached;
    site->reached = heap_join(old, heap_set_join(heaps));
    if (site->reached == old)
        return grown;
    if (analysis->post == POST_CARTESIAN)
        site->reached = heap_widen(site->reached, site->predicates.count, analysis->cube_bound);
    for (BooleanHeap fresh = heap_minus(site->reached, old); fresh != HEAP_EMPTY;) {
        BooleanHeap key = heap_of_cube(heap_pick(fresh, site->key & site->state_predicates));
        PUSH(analysis->arena, &grown, heap_meet(site->reached, key));
        fresh = heap_minus(fresh, key);
    }
    return grown;
}

static void add_son(Analysis *analysis, ReachTree *tree, ReachNode son, HeapSet heaps)
{
    son.states = arrive(analysis, son.site, heaps);
    if (son.states.count > 0)
        add_node(analysis, tree, son);
}

ReachTree reach_start(Analysis *analysis)
{
    ReachTree tree = {0};
    Site *entry = &analysis->sites[0];
    entry->reached = HEAP_FULL;
    add_node(analysis, &tree,
             (ReachNode){.site = entry, .states = heap_set_of(analysis->arena, HEAP_FULL)});
    for (size_t i = 1; i < analysis->site_count; i++) {
        Site *site = &analysis->sites[i];
        BooleanHeap seen = sampled_heap(site, samples_under(analysis, site, (TermList){0}));
        add_son(analysis, &tree, (ReachNode){.site = site, .parent = tree.nodes.items[0]},
                heap_set_of(analysis->arena, seen));
    }
    return tree;
}

/* The newest unprocessed node of the earliest site, so that a loop settles before the next. */
static ReachNode *choose(const ReachTree *tree)
{
    ReachNode *chosen = NULL;
    for (size_t i = 0; i < tree->nodes.count; i++) {
        ReachNode *node = tree->nodes.items[i];
        if (!node->is_processed && (!chosen || node->site <= chosen->site))
            chosen = node;
    }
    return chosen;
}

/* The older nodes of a site are processed along with the chosen one, in the same queries. */
static HeapSet take_unprocessed(Analysis *analysis, const ReachTree *tree, const Site *site)
{
    HeapSet heaps = {0};
    for (size_t i = 0; i < tree->nodes.count; i++) {
        ReachNode *node = tree->nodes.items[i];
        if (node->site == site && !node->is_processed) {
            node->is_processed = true;
            heaps = heap_set_union(analysis->arena, heaps, node->states);
        }
    }
    return heaps;
}

void reach(Analysis *analysis, ReachTree *tree)
{
    for (ReachNode *node = choose(tree); node; node = choose(tree)) {
        const Site *site = node->site;
        HeapSet heaps = take_unprocessed(analysis, tree, site);
        HeapSet context = heap_set_of(analysis->arena, site->reached);
        for (size_t i = 0; i < site->edges.count; i++) {
            Edge *edge = site->edges.items[i];
            HeapSet successors = abstract_post(analysis, edge, context, heaps);
            if (analysis_must_stop(analysis))
                return;
            ReachNode son = {.site = edge->target, .parent = node, .command = edge->command};
            add_son(analysis, tree, son, successors);
        }
    }
    tree->is_complete = true;
}

const char *reach_trace(Arena *arena, const ReachNode *node)
{
    const Location *location = node->site->location;
    int rounds = 0;
    for (; node->parent && node->parent->site == node->site; node = node->parent)
        rounds++;
    const char *here = location_description(arena, location);
    if (rounds > 0)
        here = arena_format(arena, "%s and %d round%s of it", here, rounds, rounds == 1 ? "" : "s");
    return node->parent ? arena_format(arena, "%s, then %s", reach_trace(arena, node->parent), here)
                        : here;
}
