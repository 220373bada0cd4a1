#include "concrete/generate/partial_heap.h"

/* The choice at one level. Free choices take the 64 bits of `reasons` in turn, so a long search may
 * jump back too little or too far: that can lose a state, but never admits a wrong one. */
typedef struct {
    Cell *cell;
    Value value;
    Candidates candidates;
    uint64_t bit;        /* 0 if going back to it cannot help: it is forced, or nothing reads it */
    size_t free_choices; /* up to and including it */
    uint64_t conflicts;  /* the reasons for which its earlier values failed */
    size_t next_data;
    /* As they were before it. */
    size_t changes;
    size_t numbers;
    size_t roots_left;
    ObjectSet unused;
    ObjectSet allocated;
} Decision;

typedef struct {
    size_t instance;
    uint64_t waits;
} Change;

typedef struct {
    PartialHeap partial;
    Instances instances;
    Decision *decisions;
    size_t level;
    VECTOR(Change) changes;
    size_t effort;
} Filling;

static void find_backbone(Generator *generator, Table *seen, Term term, bool is_step)
{
    Arena *arena = generator->slice->arena;
    if (!is_step && table_get(seen, term))
        return;
    table_put(arena, seen, term, term);
    if (term->kind == TERM_SYMBOL && term->symbol->definition)
        find_backbone(generator, seen, term->symbol->definition, is_step);
    else if (term->kind == TERM_SYMBOL && is_step && term->symbol->kind == SYMBOL_FIELD &&
             !symbol_listed(generator->backbone, term->symbol))
        PUSH(arena, &generator->backbone, term->symbol);
    bool reaches = term->kind == TERM_REACH || term->kind == TERM_CLOSURE;
    for (size_t i = 0; term->kind == TERM_TREE && i < term->count; i++)
        term_symbols(arena, term->operands[i], &generator->forest);
    for (size_t i = 0; i < term->count; i++)
        find_backbone(generator, seen, term->operands[i],
                      is_step || term->kind == TERM_TREE || (reaches && i >= 2));
}

/* Where a class has a `tree`, its other links only run alongside, as the levels of a skip list do.
 */
static void narrow_backbone(Generator *generator)
{
    const Specifications *specifications = generator->slice->specifications;
    SymbolList *backbone = &generator->backbone;
    size_t kept = 0;
    for (size_t i = 0; i < backbone->count; i++) {
        Symbol *symbol = backbone->items[i];
        const Field *field = field_of(specifications, symbol);
        bool has_tree = false;
        for (size_t j = 0; field && j < generator->forest.count; j++) {
            const Field *other = field_of(specifications, generator->forest.items[j]);
            has_tree |= other && other->owner == field->owner;
        }
        if (!has_tree || symbol_listed(generator->forest, symbol))
            backbone->items[kept++] = symbol;
    }
    backbone->count = kept;
}

Generator *generator_new(Arena *arena, const RunSlice *slice, bool extremes, uint64_t seed)
{
    TermList claims = slice->entry;
    Generator *generator = NEW(arena, Generator);
    generator->slice = slice;
    generator->random = random_stream(seed, STREAM_STARTS);
    generator->extremes = extremes;
    generator->constraints = constraints_of(slice->logic, arena, claims);
    Table seen = {0};
    for (size_t i = 0; i < claims.count; i++) {
        term_symbols(arena, claims.items[i], &generator->constrained);
        find_backbone(generator, &seen, claims.items[i], false);
    }
    narrow_backbone(generator);
    Structure *shapes = structure_new(slice->logic, arena, 1);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Interpretation *table = interpretation_new(shapes, slice->fields.items[i]->symbol);
        generator->has_number_sets |= table->arity != objects_count(table->is_object);
        generator->has_relations |= table->arity > 2;
    }
    return generator;
}

SymbolList generator_backbone(const Generator *generator)
{
    return generator->backbone;
}

static void close_cell(Cell *cell, Value value, uint64_t reasons)
{
    cell->is_open = false;
    cell->table->values[cell->point] = value;
    if (cell->table->supports)
        cell->table->supports[cell->point] = (Support){.reasons = reasons};
}

static void reopen_cell(Cell *cell)
{
    cell->is_open = true;
    cell->table->values[cell->point] = 0;
    if (cell->table->supports)
        cell->table->supports[cell->point] = (Support){.waits = cell->bit};
}

static void resize_slots(PartialHeap *partial, Cell *cells, size_t count, Value array, Value length)
{
    for (Cell *cell = cells; cell < cells + count; cell++) {
        if (cell->owner != array || cell->slot < 0)
            continue;
        if (cell->slot < length && cell->point == SIZE_MAX)
            cell->point =
                interpretation_point(partial->arena, cell->table, (Value[]){array, cell->slot});
        if (cell->slot < length)
            reopen_cell(cell);
        else if (cell->point != SIZE_MAX)
            close_cell(cell, 0, 0);
    }
}

static void resize_array(PartialHeap *partial, Value array, Value length)
{
    resize_slots(partial, partial->shape.items, partial->shape.count, array, length);
    resize_slots(partial, partial->data.items, partial->data.count, array, length);
}

/* Whether a program can read it. */
static bool is_real(const PartialHeap *partial, const Cell *cell)
{
    return cell->table->arity == 0 || (partial->allocated & object_bit(cell->owner));
}

/* Returns the bits of the cells that it filled and that some claim reads. */
static uint64_t assign(Filling *filling, const Decision *decision)
{
    PartialHeap *partial = &filling->partial;
    Cell *cell = decision->cell;
    Value value = decision->value;
    uint64_t reason = decision->bit ? decision->bit : decision->conflicts;
    uint64_t filled = cell->is_constrained ? cell->bit : 0;
    close_cell(cell, value, reason);
    if (cell->kind == CELL_ALLOCATED) {
        partial->unused &= ~object_bit(cell->owner);
        partial->allocated |= value ? object_bit(cell->owner) : 0;
    } else if (cell->kind == CELL_LENGTH) {
        resize_array(partial, cell->owner, value);
        if (value > 0)
            PUSH(partial->arena, &partial->numbers, value);
    } else if (cell->type == TYPE_INT && is_real(partial, cell)) {
        PUSH(partial->arena, &partial->numbers, value);
    } else if (cell->type == TYPE_OBJECT && (partial->unused & object_bit(value))) {
        Cell *allocation = partial->allocation[value];
        close_cell(allocation, true, reason);
        filled |= allocation->is_constrained ? allocation->bit : 0;
        partial->unused &= ~object_bit(value);
        partial->allocated |= object_bit(value);
    }
    partial->roots_left -= cell->kind == CELL_ROOT && (cell->preferred & partial->recursive);
    partial->heap->structure->generation++;
    return filled;
}

static void unassign(Filling *filling, const Decision *decision)
{
    PartialHeap *partial = &filling->partial;
    reopen_cell(decision->cell);
    if (decision->cell->kind == CELL_LENGTH)
        resize_array(partial, decision->cell->owner, 0);
    for (ObjectSet taken = decision->unused & ~partial->unused; taken;)
        reopen_cell(partial->allocation[objects_take(&taken)]);
    partial->unused = decision->unused;
    partial->allocated = decision->allocated;
    partial->numbers.count = decision->numbers;
    partial->roots_left = decision->roots_left;
    while (filling->changes.count > decision->changes) {
        Change change = filling->changes.items[--filling->changes.count];
        filling->instances.waits.items[change.instance] = change.waits;
    }
}

/* Judges the instances that waited for the cells. False if one fails, with its judgement. */
static bool propagate(Filling *filling, uint64_t filled, Judgement *judgement)
{
    Instances *instances = &filling->instances;
    for (size_t i = 0; filled && i < instances->waits.count; i++) {
        uint64_t waits = instances->waits.items[i];
        if (!(waits & filled))
            continue;
        filling->effort++;
        *judgement =
            instance_judge(&instances->instances.items[i], filling->partial.heap->structure);
        filling->effort += judgement->visits / VISITS_IN_A_JUDGEMENT;
        if (judgement->truth == TRUTH_FALSE || judgement->truth == TRUTH_UNDECIDED)
            return false;
        PUSH(filling->partial.arena, &filling->changes, (Change){i, waits});
        instances->waits.items[i] = judgement->truth == TRUTH_OPEN ? judgement->support.waits : 0;
    }
    return true;
}

/* One of the open cells of the earliest kind, at random; but the slots of an array in order. */
static Cell *next_shape_cell(PartialHeap *partial)
{
    Cell *best = NULL;
    size_t rivals = 0;
    for (size_t i = 0; i < partial->shape.count; i++) {
        Cell *cell = &partial->shape.items[i];
        bool is_reached = !(partial->unused & object_bit(cell->owner));
        if (!cell->is_open || (!is_reached && cell->kind != CELL_ALLOCATED) ||
            (best && cell->kind > best->kind))
            continue;
        rivals = best && cell->kind == best->kind ? rivals + 1 : 1;
        bool is_in_order = cell->slot >= 0 || cell->kind >= CELL_CROSS_LINK;
        if (rivals == 1 || (!is_in_order && random_below(&partial->generator->random, rivals) == 0))
            best = cell;
    }
    return best;
}

/* False if every cell is filled. */
static bool begin_decision(Filling *filling)
{
    PartialHeap *partial = &filling->partial;
    size_t next_data = filling->level > 0 ? filling->decisions[filling->level - 1].next_data : 0;
    Cell *cell = next_data == 0 ? next_shape_cell(partial) : NULL;
    while (!cell && next_data < partial->data.count)
        if (partial->data.items[next_data++].is_open)
            cell = &partial->data.items[next_data - 1];
    if (!cell)
        return false;
    Decision *decision = &filling->decisions[filling->level];
    ValueList values = decision->candidates.values;
    values.count = 0;
    *decision = (Decision){.cell = cell,
                           .candidates = {.values = values},
                           .next_data = next_data,
                           .changes = filling->changes.count,
                           .numbers = partial->numbers.count,
                           .roots_left = partial->roots_left,
                           .unused = partial->unused,
                           .allocated = partial->allocated};
    decision->free_choices = filling->level > 0 ? decision[-1].free_choices : 0;
    return true;
}

static bool try_value(Filling *filling, Decision *decision, Judgement *failure)
{
    filling->effort++;
    if (propagate(filling, assign(filling, decision), failure))
        return true;
    unassign(filling, decision);
    decision->conflicts |= failure->support.reasons;
    return false;
}

/* Ghost sets are mostly fixed by the heap. A point that is takes the reasons that fix it, so that
 * a later failure leads straight back to the heap. Leaves the one value that may still pass. */
static bool is_forced(Filling *filling, Decision *decision)
{
    const Cell *cell = decision->cell;
    Judgement failure;
    if (cell->range != JAVA_GHOST || cell->type != TYPE_BOOL || cell->table->arity == 0)
        return false;
    for (Value value = 1; value >= 0; value--) {
        decision->value = value;
        if (!try_value(filling, decision, &failure)) {
            decision->value = !value;
            return true;
        }
        unassign(filling, decision);
    }
    return false;
}

/* An object takes the exact hints of one of the model's objects. */
static bool has_exact_hint(const PartialHeap *partial, const Cell *cell, Value *value)
{
    ValueList values = {0};
    for (size_t i = 0; i < partial->hints.count && is_real(partial, cell); i++) {
        Hint hint = partial->hints.items[i];
        if (hint.is_exact && hint.symbol == cell->table->symbol && hint.slot == cell->slot)
            PUSH(partial->arena, &values, hint.value);
    }
    if (values.count == 0)
        return false;
    Random choice = {partial->heap->seed + (uint64_t)cell->owner};
    *value = values.items[random_below(&choice, values.count)];
    return cell->kind == CELL_LENGTH ? *value >= 0 && *value <= SLOT_CELLS
                                     : java_can_hold(cell->range, *value);
}

/* Gives the cell of the present level its next value that no claim refutes. */
static bool decide(Filling *filling)
{
    Decision *decision = &filling->decisions[filling->level];
    PartialHeap *partial = &filling->partial;
    const Cell *cell = decision->cell;
    Judgement failure;
    if (!decision->bit && cell->is_constrained && is_forced(filling, decision))
        return try_value(filling, decision, &failure);
    if (!decision->bit && (cell->is_constrained || cell->kind != CELL_DATA))
        decision->bit = (uint64_t)1 << decision->free_choices++ % 64;
    if (decision->candidates.tries == 0 && has_exact_hint(partial, cell, &decision->value)) {
        decision->candidates.tries++;
        if (try_value(filling, decision, &failure))
            return true;
    }
    while (candidates_next(partial, cell, &decision->candidates, &decision->value)) {
        if (try_value(filling, decision, &failure))
            return true;
        candidates_repair(partial, cell, &decision->candidates, decision->value, failure.gap);
    }
    return false;
}

/* Why the cell is there to be filled at all. */
static uint64_t reasons_of_existence(const PartialHeap *partial, const Cell *cell)
{
    const Cell *allocation = partial->allocation[cell->owner];
    uint64_t reasons = allocation ? allocation->table->supports[allocation->point].reasons : 0;
    return cell->slot < 0 ? reasons : reasons | cell->table->lengths->supports[cell->owner].reasons;
}

static bool jump_back(Filling *filling)
{
    const Decision *failed = &filling->decisions[filling->level];
    uint64_t conflicts = failed->conflicts | reasons_of_existence(&filling->partial, failed->cell);
    conflicts &= ~failed->bit;
    while (conflicts && filling->level > 0) {
        Decision *decision = &filling->decisions[--filling->level];
        unassign(filling, decision);
        if (conflicts & decision->bit) {
            decision->conflicts |= conflicts;
            return true;
        }
    }
    return false;
}

static bool fill(Filling *filling)
{
    PartialHeap *partial = &filling->partial;
    size_t cells = partial->shape.count + partial->data.count;
    size_t budget = EFFORT_AT_LEAST + EFFORT_FOR_A_CELL * cells +
                    EFFORT_FOR_AN_INSTANCE * filling->instances.waits.count;
    budget = budget < EFFORT_AT_MOST ? budget : EFFORT_AT_MOST;
    filling->decisions = NEW_ARRAY(partial->arena, Decision, cells + 1);
    for (; begin_decision(filling); filling->level++)
        while (!decide(filling))
            if (filling->effort > budget || !jump_back(filling))
                return false;
    return true;
}

static void make_total(Structure *structure)
{
    for (size_t i = 0; i < structure->interpretations.count; i++) {
        structure->interpretations.items[i]->supports = NULL;
        structure->interpretations.items[i]->lengths = NULL;
    }
    structure->is_partial = false;
    structure->generation++;
}

Heap *generator_attempt(Generator *generator, Arena *arena, Wish wish, size_t *effort)
{
    size_t size = wish.size;
    size =
        generator->has_relations && size > SIZE_WITH_RELATIONS ? size - SIZE_WITH_RELATIONS : size;
    Heap *heap = NEW(arena, Heap);
    heap->slice = generator->slice;
    heap->seed = random_next(&generator->random);
    Filling filling = {.partial = {.generator = generator,
                                   .arena = arena,
                                   .heap = heap,
                                   .size = size,
                                   .hints = wish.hints,
                                   .parent = wish.parent,
                                   .mood = mood_draw(generator, size)}};
    bool is_filled =
        partial_heap_lay_out(&filling.partial) &&
        constraints_instantiate(generator->constraints, heap->structure, &filling.instances) &&
        fill(&filling);
    *effort += filling.effort + filling.instances.waits.count + filling.partial.data.count +
               filling.partial.shape.count + EFFORT_FOR_A_CELL;
    if (!is_filled)
        return NULL;
    make_total(heap->structure);
    return heap_can_start(heap) ? heap : NULL;
}
