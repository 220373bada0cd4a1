#include "prove/finder/congruence.h"

/* An entry stays when a merge outdates it: its hash is then that of no signature. */
typedef struct Signature {
    uint64_t hash;
    int node;
    int next; /* in its bucket */
} Signature;

typedef struct Union {
    Merge merge;
    int absorbed;      /* the root that is none any more */
    size_t parents;    /* of the other root, before */
    size_t signatures; /* likewise */
} Union;

static int *bucket_of(const Congruence *congruence, uint64_t hash)
{
    return &congruence->buckets.items[(hash >> 32) & (congruence->buckets.count - 1)];
}

static void grow_buckets(Congruence *congruence)
{
    size_t count = congruence->buckets.count ? 4 * congruence->buckets.count : 256;
    congruence->buckets = (IntList){NEW_ARRAY(congruence->sat->arena, int, count), count, count};
    for (size_t i = 0; i < count; i++)
        congruence->buckets.items[i] = -1;
    for (size_t i = 0; i < congruence->signatures.count; i++) {
        int *bucket = bucket_of(congruence, congruence->signatures.items[i].hash);
        congruence->signatures.items[i].next = *bucket;
        *bucket = (int)i;
    }
}

static uint64_t mix(uint64_t hash, int number)
{
    hash = (hash ^ (uint32_t)number) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 29;
}

static uint64_t hash_of(const Node *nodes, const Node *node)
{
    uint64_t hash = mix(1, node->function);
    if (node->function == FUNCTION_EQUAL) {
        int left = nodes[node->arguments[0]].root;
        int right = nodes[node->arguments[1]].root;
        return mix(mix(hash, left < right ? left : right), left < right ? right : left);
    }
    for (int i = 0; i < node->arity; i++)
        hash = mix(hash, nodes[node->arguments[i]].root);
    return hash;
}

static bool arguments_agree(const Node *nodes, const Node *one, const Node *other, bool crossed)
{
    for (int i = 0; i < one->arity; i++)
        if (nodes[one->arguments[i]].root != nodes[other->arguments[i ^ crossed]].root)
            return false;
    return true;
}

/* True if no application has its signature yet. Otherwise the two are to be merged. */
static bool enter(Congruence *congruence, int index)
{
    Arena *arena = congruence->sat->arena;
    const Node *nodes = congruence->nodes.items;
    const Node *node = &nodes[index];
    bool is_equation = node->function == FUNCTION_EQUAL;
    if (is_equation && nodes[node->arguments[0]].root == nodes[node->arguments[1]].root) {
        if (node->root != NODE_TRUE)
            PUSH(arena, &congruence->pending, (Merge){index, NODE_TRUE, {BY_EQUAL_SIDES, index}});
        return false;
    }
    uint64_t hash = hash_of(nodes, node);
    int *bucket = bucket_of(congruence, hash);
    for (int at = *bucket; at >= 0; at = congruence->signatures.items[at].next) {
        Signature entry = congruence->signatures.items[at];
        const Node *other = &nodes[entry.node];
        if (entry.hash != hash || other->function != node->function)
            continue;
        bool is_straight = arguments_agree(nodes, node, other, false);
        if (!is_straight && !(is_equation && arguments_agree(nodes, node, other, true)))
            continue;
        if (other->root != node->root)
            PUSH(arena, &congruence->pending,
                 (Merge){index, entry.node, {is_straight ? BY_CONGRUENCE : BY_SYMMETRY, 0}});
        return false;
    }
    PUSH(arena, &congruence->signatures, (Signature){hash, index, *bucket});
    *bucket = (int)congruence->signatures.count - 1;
    return true;
}

int congruence_add(Congruence *congruence, Node node)
{
    Arena *arena = congruence->sat->arena;
    int index = node.root = node.next = (int)congruence->nodes.count;
    node.size = 1;
    node.edge = NO_NODE;
    PUSH(arena, &congruence->nodes, node);
    if (2 * congruence->nodes.count > congruence->buckets.count)
        grow_buckets(congruence);
    Node *nodes = congruence->nodes.items;
    if (node.arity && enter(congruence, index))
        for (int i = 0; i < node.arity; i++)
            PUSH(arena, &nodes[nodes[node.arguments[i]].root].parents, index);
    return index;
}

void congruence_start(Congruence *congruence, Sat *sat)
{
    *congruence = (Congruence){.sat = sat};
    congruence_add(congruence, (Node){.literal = NO_LITERAL});
    congruence_add(congruence, (Node){.literal = NO_LITERAL});
}

/* Makes `from` the root of its proof tree, and hangs it under `to`. */
static void add_edge(Node *nodes, int from, int to, Cause cause)
{
    while (from != NO_NODE) {
        Node before = nodes[from];
        nodes[from].edge = to;
        nodes[from].cause = cause;
        to = from;
        from = before.edge;
        cause = before.cause;
    }
}

static void swap_successors(Node *nodes, int one, int other)
{
    int next = nodes[one].next;
    nodes[one].next = nodes[other].next;
    nodes[other].next = next;
}

/* The class of `merge.one` goes into that of `merge.other`. */
static void unite(Congruence *congruence, Merge merge)
{
    Sat *sat = congruence->sat;
    Node *nodes = congruence->nodes.items;
    int absorbed = nodes[merge.one].root;
    int root = nodes[merge.other].root;
    PUSH(sat->arena, &congruence->unions,
         (Union){merge, absorbed, nodes[root].parents.count, congruence->signatures.count});
    add_edge(nodes, merge.one, merge.other, merge.cause);
    int member = absorbed;
    do {
        Literal literal = nodes[member].literal;
        if (root <= NODE_FALSE && !sat->values.items[literal])
            sat_imply(sat, literal ^ (root == NODE_FALSE));
        nodes[member].root = root;
        member = nodes[member].next;
    } while (member != absorbed);
    swap_successors(nodes, absorbed, root);
    nodes[root].size += nodes[absorbed].size;
    IntList parents = nodes[absorbed].parents;
    for (size_t i = 0; i < parents.count; i++)
        if (enter(congruence, parents.items[i]))
            PUSH(sat->arena, &nodes[root].parents, parents.items[i]);
    if (nodes[root].is_number && merge.cause.kind != BY_LITERAL)
        PUSH(sat->arena, &congruence->congruent_numbers, merge);
}

static size_t weight_of(const Node *nodes, int root)
{
    return root <= NODE_FALSE ? SIZE_MAX : (size_t)nodes[root].size + nodes[root].parents.count;
}

bool congruence_close(Congruence *congruence)
{
    const Node *nodes = congruence->nodes.items;
    bool is_consistent = true;
    for (size_t i = 0; i < congruence->pending.count && is_consistent; i++) {
        Merge merge = congruence->conflict = congruence->pending.items[i];
        int one = nodes[merge.one].root;
        int other = nodes[merge.other].root;
        is_consistent = one == other || one > NODE_FALSE || other > NODE_FALSE;
        if (one == other || !is_consistent)
            continue;
        if (weight_of(nodes, one) > weight_of(nodes, other))
            merge = (Merge){merge.other, merge.one, merge.cause};
        unite(congruence, merge);
    }
    congruence->pending.count = 0;
    return is_consistent;
}

bool congruence_merge(Congruence *congruence, int one, int other, Literal literal)
{
    PUSH(congruence->sat->arena, &congruence->pending, (Merge){one, other, {BY_LITERAL, literal}});
    return congruence_close(congruence);
}

void congruence_undo(Congruence *congruence, size_t count)
{
    Node *nodes = congruence->nodes.items;
    congruence->congruent_numbers.count = 0;
    while (congruence->unions.count > count) {
        Union last = congruence->unions.items[--congruence->unions.count];
        int root = nodes[last.absorbed].root;
        while (congruence->signatures.count > last.signatures) {
            Signature entry = congruence->signatures.items[--congruence->signatures.count];
            *bucket_of(congruence, entry.hash) = entry.next;
        }
        nodes[root].parents.count = last.parents;
        nodes[root].size -= nodes[last.absorbed].size;
        swap_successors(nodes, last.absorbed, root);
        for (int member = last.absorbed; nodes[member].root == root; member = nodes[member].next)
            nodes[member].root = last.absorbed;
        bool is_reversed = nodes[last.merge.one].edge != last.merge.other;
        nodes[is_reversed ? last.merge.other : last.merge.one].edge = NO_NODE;
    }
}

static void ask_why(Congruence *congruence, int one, int other)
{
    if (one != other)
        PUSH(congruence->sat->arena, &congruence->unexplained, (Merge){one, other, {0}});
}

static void explain_merge(Congruence *congruence, Merge merge, IntList *causes)
{
    const Node *nodes = congruence->nodes.items;
    if (merge.cause.kind == BY_LITERAL) {
        PUSH(congruence->sat->arena, causes, merge.cause.subject);
    } else if (merge.cause.kind == BY_EQUAL_SIDES) {
        const int *sides = nodes[merge.cause.subject].arguments;
        ask_why(congruence, sides[0], sides[1]);
    } else {
        for (int i = 0; i < nodes[merge.one].arity; i++)
            ask_why(congruence, nodes[merge.one].arguments[i],
                    nodes[merge.other].arguments[i ^ (merge.cause.kind == BY_SYMMETRY)]);
    }
}

static int common_ancestor(Congruence *congruence, int one, int other)
{
    Node *nodes = congruence->nodes.items;
    congruence->visit++;
    for (; one != NO_NODE; one = nodes[one].edge)
        nodes[one].visit = congruence->visit;
    while (nodes[other].visit != congruence->visit)
        other = nodes[other].edge;
    return other;
}

static void explain_path(Congruence *congruence, int from, int ancestor, IntList *causes)
{
    Node *nodes = congruence->nodes.items;
    for (; from != ancestor; from = nodes[from].edge) {
        if (nodes[from].explained != congruence->explanation)
            explain_merge(congruence, (Merge){from, nodes[from].edge, nodes[from].cause}, causes);
        nodes[from].explained = congruence->explanation;
    }
}

void congruence_explain(Congruence *congruence, int one, int other, IntList *causes)
{
    congruence->explanation++;
    ask_why(congruence, one, other);
    while (congruence->unexplained.count) {
        Merge pair = congruence->unexplained.items[--congruence->unexplained.count];
        int ancestor = common_ancestor(congruence, pair.one, pair.other);
        explain_path(congruence, pair.one, ancestor, causes);
        explain_path(congruence, pair.other, ancestor, causes);
    }
}

void congruence_explain_conflict(Congruence *congruence, IntList *causes)
{
    Merge merge = congruence->conflict;
    const Node *nodes = congruence->nodes.items;
    explain_merge(congruence, merge, causes);
    ask_why(congruence, merge.one, nodes[merge.one].root);
    congruence_explain(congruence, merge.other, nodes[merge.other].root, causes);
}
