#include "prove/finder/congruence.h"

/* A signature's owner is an atom's literal, or the complement of any other node. In a list of
 * parents it has the arguments themselves, and for more than two this in the second place. An
 * entry of the table stays when a merge outdates it: it is then about a node that is no root. */
enum { MORE_ARGUMENTS = -1, NO_LINK = -1 };

/* From an atom to a twin, both without a value when it was made. */
typedef struct Link {
    Literal from;
    Implication to;
    int next;
} Link;

typedef struct Choice {
    int node;
    int branches[2]; /* by the sign of the condition's variable */
    int next;
} Choice;

typedef struct Union {
    Merge merge;
    int absorbed;   /* the root that is none any more */
    size_t parents; /* of the other root, before */
    size_t signatures;
    size_t links;
} Union;

static const Node *node_of_owner(const Congruence *congruence, int owner)
{
    int node = owner < 0 ? ~owner : congruence->variables.items[owner >> 1].node;
    return &congruence->nodes.items[node];
}

static bool imply(Congruence *congruence, Literal literal, Implication reason)
{
    signed char value = congruence->sat->values.items[literal];
    if (value == 0) {
        congruence->variables.items[literal >> 1].reason = reason;
        sat_imply(congruence->sat, literal);
    } else if (value < 0) {
        congruence->clash = literal;
        congruence->clash_reason = reason;
    }
    return value >= 0;
}

static void add_link(Congruence *congruence, Literal from, Implication to)
{
    int *latest = &congruence->variables.items[from >> 1].twins;
    PUSH(congruence->sat->arena, &congruence->links, (Link){from, to, *latest});
    *latest = (int)congruence->links.count - 1;
}

/* A value that either has already lasts as long as the two are congruent. */
static bool make_twins(Congruence *congruence, Signature parent, Literal other)
{
    const signed char *values = congruence->sat->values.items;
    const Node *nodes = congruence->nodes.items;
    Literal one = parent.owner;
    if (values[one] && values[one] == values[other])
        return true;
    bool is_crossed =
        parent.function == FUNCTION_EQUAL &&
        nodes[parent.first].root != nodes[node_of_owner(congruence, other)->arguments[0]].root;
    if (values[other] || values[one]) {
        Literal known = values[other] ? other : one;
        bool is_false = values[known] < 0;
        return imply(congruence, one ^ other ^ known ^ is_false,
                     (Implication){known ^ is_false, is_crossed});
    }
    add_link(congruence, one, (Implication){other, is_crossed});
    add_link(congruence, other, (Implication){one, is_crossed});
    return true;
}

static int hash_of_further_arguments(const Node *nodes, const Node *node)
{
    uint32_t hash = 0;
    for (int i = 1; i < node->arity; i++)
        hash = hash * 8191 + (uint32_t)nodes[node->arguments[i]].root;
    return (int)(hash & INT32_MAX);
}

static bool arguments_agree(const Congruence *congruence, int owner, int other_owner)
{
    const Node *nodes = congruence->nodes.items;
    const Node *one = node_of_owner(congruence, owner);
    const Node *other = node_of_owner(congruence, other_owner);
    for (int i = 0; i < one->arity; i++)
        if (nodes[one->arguments[i]].root != nodes[other->arguments[i]].root)
            return false;
    return true;
}

typedef enum { ENTRY_NEW, ENTRY_KNOWN, ENTRY_CLASH } Entry;

static Entry enter(Congruence *congruence, Signature parent)
{
    Arena *arena = congruence->sat->arena;
    Signatures *table = &congruence->signatures;
    const Node *nodes = congruence->nodes.items;
    bool is_long = parent.second == MORE_ARGUMENTS;
    int first = nodes[parent.first].root;
    int second = is_long ? hash_of_further_arguments(nodes, node_of_owner(congruence, parent.owner))
                         : nodes[parent.second].root;
    bool is_equation = parent.function == FUNCTION_EQUAL;
    if (is_equation && first == second)
        return imply(congruence, parent.owner, (Implication){NO_LITERAL, false}) ? ENTRY_KNOWN
                                                                                 : ENTRY_CLASH;
    bool is_swapped = is_equation && first > second;
    Signature wanted = {parent.function, is_swapped ? second : first, is_swapped ? first : second,
                        parent.owner};
    size_t slot = signatures_probe(table, signatures_start(arena, table, wanted), wanted);
    while (is_long && table->slots[slot].owner &&
           !arguments_agree(congruence, parent.owner, table->slots[slot].owner))
        slot = signatures_probe(table, slot + 1, wanted);
    int other = table->slots[slot].owner;
    if (!other) {
        signatures_fill(arena, table, slot, wanted);
        return ENTRY_NEW;
    }
    if (other < 0)
        PUSH(arena, &congruence->pending, (Merge){~parent.owner, ~other, NO_LITERAL});
    return other < 0 || other == parent.owner || make_twins(congruence, parent, other)
               ? ENTRY_KNOWN
               : ENTRY_CLASH;
}

/* Makes `from` the root of its proof tree, and hangs it under `to`. */
static void add_edge(Node *nodes, int from, int to, Literal cause)
{
    while (from != NO_NODE) {
        Merge before = {from, nodes[from].edge, nodes[from].cause};
        nodes[from].edge = to;
        nodes[from].cause = cause;
        to = from;
        from = before.other;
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
static bool unite(Congruence *congruence, Merge merge)
{
    Arena *arena = congruence->sat->arena;
    Node *nodes = congruence->nodes.items;
    int absorbed = nodes[merge.one].root;
    int root = nodes[merge.other].root;
    PUSH(arena, &congruence->unions,
         (Union){merge, absorbed, nodes[root].parents.count, congruence->signatures.filled.count,
                 congruence->links.count});
    add_edge(nodes, merge.one, merge.other, merge.cause);
    for (int member = absorbed; nodes[member].root != root; member = nodes[member].next)
        nodes[member].root = root;
    swap_successors(nodes, absorbed, root);
    nodes[root].size += nodes[absorbed].size;
    if (nodes[root].is_number && merge.cause == NO_LITERAL)
        PUSH(arena, &congruence->congruent_numbers, merge);
    SignatureList parents = nodes[absorbed].parents;
    for (size_t i = 0; i < parents.count; i++) {
        Entry entry = enter(congruence, parents.items[i]);
        if (entry == ENTRY_CLASH)
            return false;
        if (entry == ENTRY_NEW)
            PUSH(arena, &nodes[root].parents, parents.items[i]);
    }
    return true;
}

static size_t weight_of(const Node *root)
{
    return (size_t)root->size + root->parents.count;
}

static bool merge_pending(Congruence *congruence)
{
    const Node *nodes = congruence->nodes.items;
    bool is_consistent = true;
    for (size_t i = 0; i < congruence->pending.count && is_consistent; i++) {
        Merge merge = congruence->pending.items[i];
        const Node *one = &nodes[nodes[merge.one].root];
        const Node *other = &nodes[nodes[merge.other].root];
        if (weight_of(one) > weight_of(other))
            merge = (Merge){merge.other, merge.one, merge.cause};
        is_consistent = one == other || unite(congruence, merge);
    }
    congruence->pending.count = 0;
    return is_consistent;
}

static NodeOfVariable *variable_of(Congruence *congruence, Literal literal)
{
    while (congruence->variables.count <= (size_t)literal >> 1)
        PUSH(congruence->sat->arena, &congruence->variables,
             (NodeOfVariable){NO_NODE, NO_LINK, .choices = NO_LINK});
    return &congruence->variables.items[literal >> 1];
}

/* Being new, the node has neither a value nor parents to be in conflict with. */
int congruence_add(Congruence *congruence, Node node)
{
    Arena *arena = congruence->sat->arena;
    int index = node.root = node.next = (int)congruence->nodes.count;
    node.size = 1;
    node.edge = NO_NODE;
    PUSH(arena, &congruence->nodes, node);
    if (node.literal != NO_LITERAL) {
        NodeOfVariable *variable = variable_of(congruence, node.literal);
        variable->node = index;
        variable->is_equation = node.function == FUNCTION_EQUAL;
    }
    if (node.arity == 0)
        return index;
    Node *nodes = congruence->nodes.items;
    Signature parent = {node.function, node.arguments[0],
                        node.arity > 2 ? MORE_ARGUMENTS : node.arguments[node.arity - 1],
                        node.literal != NO_LITERAL ? node.literal : ~index};
    if (enter(congruence, parent) == ENTRY_NEW)
        for (int i = 0; i < node.arity; i++)
            PUSH(arena, &nodes[nodes[node.arguments[i]].root].parents, parent);
    merge_pending(congruence);
    return index;
}

void congruence_choose(Congruence *congruence, int node, Literal condition, int then, int otherwise)
{
    Arena *arena = congruence->sat->arena;
    signed char value = congruence->sat->values.items[condition];
    if (value) {
        PUSH(arena, &congruence->pending,
             (Merge){node, value > 0 ? then : otherwise, condition ^ (value < 0)});
        merge_pending(congruence);
        return;
    }
    NodeOfVariable *variable = variable_of(congruence, condition);
    Choice choice = {node, .next = variable->choices};
    choice.branches[condition & 1] = then;
    choice.branches[~condition & 1] = otherwise;
    variable->choices = (int)congruence->choices.count;
    PUSH(arena, &congruence->choices, choice);
}

bool congruence_take(Congruence *congruence, Literal literal)
{
    if ((size_t)literal >> 1 >= congruence->variables.count)
        return true;
    const NodeOfVariable *variable = &congruence->variables.items[literal >> 1];
    for (int at = variable->twins; at != NO_LINK; at = congruence->links.items[at].next) {
        Implication to = congruence->links.items[at].to;
        if (!imply(congruence, to.twin ^ (literal & 1), (Implication){literal, to.is_crossed}))
            return false;
    }
    Arena *arena = congruence->sat->arena;
    if (variable->is_equation && !(literal & 1)) {
        const int *sides = congruence->nodes.items[variable->node].arguments;
        PUSH(arena, &congruence->pending, (Merge){sides[0], sides[1], literal});
    }
    for (int at = variable->choices; at != NO_LINK; at = congruence->choices.items[at].next) {
        const Choice *choice = &congruence->choices.items[at];
        PUSH(arena, &congruence->pending,
             (Merge){choice->node, choice->branches[literal & 1], literal});
    }
    return congruence->pending.count == 0 || merge_pending(congruence);
}

void congruence_undo(Congruence *congruence, size_t count)
{
    Node *nodes = congruence->nodes.items;
    congruence->congruent_numbers.count = 0;
    while (congruence->unions.count > count) {
        Union last = congruence->unions.items[--congruence->unions.count];
        int root = nodes[last.absorbed].root;
        signatures_keep(&congruence->signatures, last.signatures);
        while (congruence->links.count > last.links) {
            Link link = congruence->links.items[--congruence->links.count];
            congruence->variables.items[link.from >> 1].twins = link.next;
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
        PUSH(congruence->sat->arena, &congruence->unexplained, (Merge){one, other, NO_LITERAL});
}

static void ask_why_congruent(Congruence *congruence, const Node *one, const Node *other,
                              bool is_crossed)
{
    for (int i = 0; i < one->arity; i++)
        ask_why(congruence, one->arguments[i], other->arguments[i ^ is_crossed]);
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
        Node *node = &nodes[from];
        if (node->explained == congruence->explanation)
            continue;
        node->explained = congruence->explanation;
        if (node->cause == NO_LITERAL)
            ask_why_congruent(congruence, node, &nodes[node->edge], false);
        else
            PUSH(congruence->sat->arena, causes, node->cause);
    }
}

static void answer_all(Congruence *congruence, IntList *causes)
{
    congruence->explanation++;
    while (congruence->unexplained.count) {
        Merge pair = congruence->unexplained.items[--congruence->unexplained.count];
        int ancestor = common_ancestor(congruence, pair.one, pair.other);
        explain_path(congruence, pair.one, ancestor, causes);
        explain_path(congruence, pair.other, ancestor, causes);
    }
}

void congruence_explain(Congruence *congruence, int one, int other, IntList *causes)
{
    ask_why(congruence, one, other);
    answer_all(congruence, causes);
}

void congruence_explain_literal(Congruence *congruence, Literal literal, IntList *causes)
{
    Implication reason = congruence->clash_reason;
    if (literal == NO_LITERAL) {
        literal = congruence->clash;
        PUSH(congruence->sat->arena, causes, literal ^ 1);
    } else {
        reason = congruence->variables.items[literal >> 1].reason;
    }
    const Node *atom = node_of_owner(congruence, literal);
    if (reason.twin == NO_LITERAL) {
        ask_why(congruence, atom->arguments[0], atom->arguments[1]);
    } else {
        PUSH(congruence->sat->arena, causes, reason.twin);
        ask_why_congruent(congruence, atom, node_of_owner(congruence, reason.twin),
                          reason.is_crossed);
    }
    answer_all(congruence, causes);
}
