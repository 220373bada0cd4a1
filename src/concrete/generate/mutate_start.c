/* An attempt that has a parent first tries the parent's value in most cells, so the new state is
 * like it, and the search mends whatever the few changes break. */
#include "concrete/generate/partial_heap.h"

/* The object that stands for the parent's `original`, or null if there is none yet. */
static Value twin_of(const PartialHeap *partial, Value original)
{
    for (ObjectSet rest = partial->allocated; rest;) {
        Value object = objects_take(&rest);
        if (partial->originals[object] == original)
            return object;
    }
    return 0;
}

static Value first_unused(const PartialHeap *partial, ObjectSet possible, const RunType *sort)
{
    for (ObjectSet rest = possible & partial->unused; rest;) {
        Value object = objects_take(&rest);
        if (!sort || partial->heap->sorts[object] == sort)
            return object;
    }
    return 0;
}

/* False if the parent has no such cell. A node that was put in takes over the link that it broke.
 */
static bool parent_value(const PartialHeap *partial, const Cell *cell, Value *value)
{
    const Interpretation *table = structure_own(partial->parent->structure, cell->table->symbol);
    Value arguments[] = {partial->originals[cell->owner], cell->slot};
    if (table->arity > 0 && !(partial->allocated & object_bit(cell->owner)))
        return false;
    if (table->arity > 0 && arguments[0] == 0) {
        *value = partial->displaced[cell->owner];
        return cell->kind == CELL_LINK && *value != 0 && !twin_of(partial, *value);
    }
    if (table->arity > (cell->slot >= 0 ? 2U : 1U))
        return false;
    *value = interpretation_get(table, arguments);
    const Symbol *length = partial->heap->slice->program->length;
    return cell->slot < 0 ||
           cell->slot < state_field(partial->parent->structure, length, arguments[0]);
}

/* Whether there are more unused nodes than those of the parent will take. */
static bool has_node_to_spare(const PartialHeap *partial, const Cell *cell)
{
    size_t to_come = 0;
    for (ObjectSet rest = heap_allocated(partial->parent, partial->parent->structure); rest;) {
        Value original = objects_take(&rest);
        to_come += partial->parent->sorts[original]->is_recursive && !twin_of(partial, original);
    }
    return (cell->preferred & partial->recursive) &&
           objects_count(partial->unused & partial->recursive) > to_come;
}

static bool inherit_object(PartialHeap *partial, const Cell *cell, ObjectSet possible,
                           Value original, Value *value)
{
    Random *random = &partial->generator->random;
    size_t nodes = objects_count(partial->recursive);
    if (cell->kind == CELL_LINK && nodes > CROWDED_PARENT &&
        partial->mood.mutation == MUTATION_ANYWHERE && random_percent(random, PRUNING_PERCENT))
        original = 0;
    Value twin = original ? twin_of(partial, original) : 0;
    if (partial->mood.mutation == MUTATION_GROW && cell->kind <= CELL_ROOT && !twin &&
        has_node_to_spare(partial, cell) && random_below(random, nodes + 1) < 2) {
        *value = first_unused(partial, possible & cell->preferred, NULL);
        partial->displaced[*value] = original;
        return *value != 0;
    }
    *value = original && !twin ? first_unused(partial, possible, partial->parent->sorts[original])
                               : twin;
    if (*value && !twin)
        partial->originals[*value] = original;
    return (*value || !original) && (possible & object_bit(*value));
}

bool mutate_start(PartialHeap *partial, const Cell *cell, ObjectSet possible, Value *value)
{
    Random *random = &partial->generator->random;
    Value inherited = 0;
    if (cell->kind == CELL_ALLOCATED) {
        *value = false;
        return true;
    }
    for (ObjectSet rest = partial->unused; rest;) {
        Value object = objects_take(&rest);
        partial->originals[object] = partial->displaced[object] = 0;
    }
    bool is_parameter = cell->table->symbol->kind == SYMBOL_LOCAL;
    Mutation mutation = partial->mood.mutation;
    size_t change_percent = mutation == MUTATION_ANYWHERE                     ? CHANGE_PERCENT
                            : mutation == MUTATION_PARAMETERS && is_parameter ? PARAMETER_PERCENT
                                                                              : 0;
    if (random_percent(random, change_percent) || !parent_value(partial, cell, &inherited))
        return false;
    if (cell->type == TYPE_OBJECT)
        return inherit_object(partial, cell, possible, inherited, value);
    *value = inherited + (cell->kind == CELL_LENGTH && mutation == MUTATION_GROW &&
                          inherited < SLOT_CELLS && random_percent(random, GROWTH_PERCENT));
    return true;
}
