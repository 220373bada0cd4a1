/* A node with two parents, or a cycle. */
#include "concrete/explain/explanation.h"

#include <string.h>

static Value step_of(Explanation *explanation, Term field, Value object)
{
    Logic *logic = explanation->logic;
    Value target = 0;
    Term from = explanation_constant(explanation, type_object(logic), object);
    return structure_value(explanation->state, term_apply(logic, field, from), (Bindings){0},
                           &target)
               ? target
               : 0;
}

static bool explain_cycle(Explanation *explanation, const Value *parents, Value start)
{
    const char *const *names = explanation->naming->names;
    const char *cycle = names[start];
    Value object = parents[start];
    for (size_t steps = 0; object != 0 && steps < explanation->state->objects; steps++) {
        cycle = arena_format(explanation->arena, "%s → %s", names[object], cycle);
        if (object == start) {
            SAY(explanation, "%s is a cycle", cycle);
            return true;
        }
        object = parents[object];
    }
    return false;
}

/* What the receiver, the statics and the result lead to. */
static ObjectSet held_objects(const Explanation *explanation)
{
    const Structure *state = explanation->state;
    const Method *method = explanation->naming->slice->method;
    ObjectSet held = 0;
    for (ObjectSet before = ~held; held != before;) {
        before = held;
        for (size_t i = 0; i < state->interpretations.count; i++) {
            const Interpretation *table = state->interpretations.items[i];
            const Symbol *symbol = table->symbol;
            Type type = symbol->type;
            while (type->kind == TYPE_FUNCTION)
                type = type->second;
            bool is_root = symbol->kind == SYMBOL_STATIC ||
                           (method->self && symbol == method->self->symbol) ||
                           (method->result && symbol == method->result->symbol);
            Value arguments[2] = {0};
            for (size_t j = 0; type->kind == TYPE_OBJECT && table->arity <= 2 && j < table->count;
                 j++)
                if (table->arity == 0 ? is_root
                                      : (table->is_object & 1) &&
                                            interpretation_arguments(state, table, j, arguments) &&
                                            (held & object_bit(arguments[0])))
                    held |= object_bit(table->values[j]) & ~object_bit(0);
        }
    }
    return held;
}

/* Says so if the tree would be one but for the links of nodes that have been taken out of it. */
static void blame_unlinked_node(Explanation *explanation, Term tree, Value node, Term field)
{
    Logic *logic = explanation->logic;
    ObjectSet held = held_objects(explanation);
    Term *fields = arena_copy(explanation->arena, tree->operands, tree->count * sizeof(Term));
    ValueList order = explanation->naming->order;
    for (size_t i = 0; i < order.count * tree->count; i++) {
        Value object = order.items[i / tree->count];
        if (!(held & object_bit(object)))
            fields[i % tree->count] = term_update(
                logic, fields[i % tree->count],
                explanation_constant(explanation, type_object(logic), object), term_null(logic));
    }
    if ((held & object_bit(node)) || !(held & object_bit(step_of(explanation, field, node))) ||
        !field->symbol ||
        !explanation_has_truth(explanation, term_rebuild(logic, tree, fields), true))
        return;
    const char *name = strrchr(field->symbol->name, '.');
    SAY(explanation,
        "%s is unlinked but still points into the structure, and tree speaks of all objects: "
        "set its %s to null when it is taken out",
        explanation->naming->names[node], name ? name + 1 : field->symbol->name);
}

bool explain_tree(Explanation *explanation, Term tree)
{
    const char *const *names = explanation->naming->names;
    ValueList order = explanation->naming->order;
    Value parents[STRUCTURE_OBJECT_LIMIT] = {0};
    Term links[STRUCTURE_OBJECT_LIMIT] = {0};
    for (size_t i = 0; i < order.count * tree->count; i++) {
        Value from = order.items[i / tree->count];
        Value to = step_of(explanation, tree->operands[i % tree->count], from);
        if (to != 0 && parents[to] == from)
            SAY(explanation, "%s points to %s twice", names[from], names[to]);
        else if (to != 0 && parents[to] != 0)
            SAY(explanation, "%s and %s both point to %s", names[parents[to]], names[from],
                names[to]);
        if (to != 0 && parents[to] != 0) {
            blame_unlinked_node(explanation, tree, from, tree->operands[i % tree->count]);
            blame_unlinked_node(explanation, tree, parents[to], links[to]);
            return true;
        }
        links[to] = tree->operands[i % tree->count];
        parents[to] = to != 0 ? from : 0;
    }
    for (size_t i = 0; i < order.count; i++)
        if (explain_cycle(explanation, parents, order.items[i]))
            return true;
    return false;
}
