#include "prove/finder/simplex.h"

/* Short columns make cheap pivots, but only Bland's rule is sure to end. */
enum { PIVOTS_BEFORE_BLAND = 50 };

int simplex_variable(Simplex *simplex)
{
    PUSH(simplex->arena, &simplex->variables, (SimplexVariable){.value = {0, 1}});
    return (int)simplex->variables.count - 1;
}

static RowEntry *entry_in(const SimplexVariable *basic, int variable)
{
    RowEntry *entry = basic->row.items;
    while (entry->variable != variable)
        entry++;
    return entry;
}

/* Columns are long and rows short. */
static void leave_column(Simplex *simplex, RowEntry entry)
{
    IntList *column = &simplex->variables.items[entry.variable].column;
    int last = column->items[--column->count];
    if ((size_t)entry.place == column->count)
        return;
    column->items[entry.place] = last;
    entry_in(&simplex->variables.items[last], entry.variable)->place = entry.place;
}

/* Adds a multiple of some entries to the row of `basic`. */
static void add_to_row(Simplex *simplex, int basic, Rational multiple, const RowEntry *entries,
                       size_t count)
{
    SimplexVariable *variables = simplex->variables.items;
    SimplexVariable *target = &variables[basic];
    bool *overflows = &simplex->has_failed;
    simplex->work += (long)(count + target->row.count);
    for (size_t i = 0; i < target->row.count; i++)
        variables[target->row.items[i].variable].position = (int)i + 1;
    for (size_t i = 0; i < count; i++) {
        SimplexVariable *variable = &variables[entries[i].variable];
        Rational factor = rational_product(multiple, entries[i].factor, overflows);
        if (variable->position) {
            Rational *sum = &target->row.items[variable->position - 1].factor;
            *sum = rational_sum(*sum, factor, overflows);
        } else {
            PUSH(simplex->arena, &target->row,
                 (RowEntry){entries[i].variable, (int)variable->column.count, factor});
            PUSH(simplex->arena, &variable->column, basic);
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < target->row.count; i++) {
        RowEntry entry = target->row.items[i];
        variables[entry.variable].position = 0;
        if (entry.factor.numerator)
            target->row.items[kept++] = entry;
        else
            leave_column(simplex, entry);
    }
    target->row.count = kept;
}

int simplex_sum(Simplex *simplex, MonomialList sum)
{
    size_t size = sum.count * sizeof *sum.items;
    const int *known = name_table_get(&simplex->sums, sum.items, size);
    if (known)
        return *known;
    int slack = simplex_variable(simplex);
    name_table_put(simplex->arena, &simplex->sums, sum.items, size,
                   arena_copy(simplex->arena, &slack, sizeof slack));
    SimplexVariable *variables = simplex->variables.items;
    bool *overflows = &simplex->has_failed;
    variables[slack].is_basic = true;
    VECTOR(RowEntry) direct = {0};
    for (size_t i = 0; i < sum.count; i++) {
        const SimplexVariable *part = &variables[sum.items[i].variable];
        RowEntry entry = {(int)sum.items[i].variable, .factor = {sum.items[i].factor, 1}};
        if (part->is_basic)
            add_to_row(simplex, slack, entry.factor, part->row.items, part->row.count);
        else
            PUSH(simplex->arena, &direct, entry);
        variables[slack].value =
            rational_sum(variables[slack].value,
                         rational_product(entry.factor, part->value, overflows), overflows);
    }
    add_to_row(simplex, slack, (Rational){1, 1}, direct.items, direct.count);
    return slack;
}

static bool breaks(const SimplexVariable *variable, Side side)
{
    Bound bound = variable->bounds[side];
    return bound.exists && rational_compare(variable->value, bound.value) == (side ? 1 : -1);
}

static void suspect(Simplex *simplex, int index)
{
    SimplexVariable *variable = &simplex->variables.items[index];
    if (variable->is_suspect || !(breaks(variable, SIDE_LOWER) || breaks(variable, SIDE_UPPER)))
        return;
    variable->is_suspect = true;
    PUSH(simplex->arena, &simplex->suspects, index);
}

/* Of a variable that is not basic. */
static void shift(Simplex *simplex, int index, Rational change)
{
    SimplexVariable *variables = simplex->variables.items;
    bool *overflows = &simplex->has_failed;
    variables[index].value = rational_sum(variables[index].value, change, overflows);
    IntList column = variables[index].column;
    for (size_t i = 0; i < column.count; i++) {
        SimplexVariable *basic = &variables[column.items[i]];
        Rational effect = rational_product(entry_in(basic, index)->factor, change, overflows);
        basic->value = rational_sum(basic->value, effect, overflows);
        suspect(simplex, column.items[i]);
    }
}

static Rational distance_to(Simplex *simplex, const SimplexVariable *variable, Side side)
{
    return rational_sum((Rational){variable->bounds[side].value, 1},
                        rational_negation(variable->value), &simplex->has_failed);
}

bool simplex_bound(Simplex *simplex, int index, Side side, int64_t value, int reason)
{
    SimplexVariable *variable = &simplex->variables.items[index];
    Bound own = variable->bounds[side];
    Bound opposite = variable->bounds[!side];
    if (own.exists && (side ? own.value <= value : own.value >= value))
        return true;
    if (opposite.exists && (side ? opposite.value > value : opposite.value < value)) {
        simplex->conflict.count = 0;
        PUSH(simplex->arena, &simplex->conflict, opposite.reason);
        PUSH(simplex->arena, &simplex->conflict, reason);
        return false;
    }
    PUSH(simplex->arena, &simplex->trail, (OldBound){index, side, own});
    variable->bounds[side] = (Bound){true, reason, value};
    if (variable->is_basic)
        suspect(simplex, index);
    else if (breaks(variable, side))
        shift(simplex, index, distance_to(simplex, variable, side));
    return true;
}

void simplex_undo(Simplex *simplex, size_t count)
{
    while (simplex->trail.count > count) {
        OldBound old = simplex->trail.items[--simplex->trail.count];
        simplex->variables.items[old.variable].bounds[old.side] = old.bound;
    }
}

static Rational take_entry(SimplexVariable *basic, int variable)
{
    RowEntry *entry = entry_in(basic, variable);
    Rational factor = entry->factor;
    *entry = basic->row.items[--basic->row.count];
    return factor;
}

static void pivot(Simplex *simplex, int leaving, int entering)
{
    SimplexVariable *variables = simplex->variables.items;
    SimplexVariable *old = &variables[leaving];
    SimplexVariable *new = &variables[entering];
    Rational factor = take_entry(old, entering);
    for (size_t i = 0; i < old->row.count; i++)
        leave_column(simplex, old->row.items[i]);
    PUSH(simplex->arena, &old->row, (RowEntry){leaving, .factor = {-1, 1}});
    add_to_row(simplex, entering, fraction(-factor.denominator, factor.numerator), old->row.items,
               old->row.count);
    old->row.count = 0;
    old->is_basic = false;
    new->is_basic = true;
    for (size_t i = 0; i < new->column.count; i++) {
        int basic = new->column.items[i];
        if (basic != leaving)
            add_to_row(simplex, basic, take_entry(&variables[basic], entering), new->row.items,
                       new->row.count);
    }
    new->column.count = 0;
    suspect(simplex, entering);
}

/* The bound that keeps an entry from mending its row's broken one. */
static Side side_in_the_way(RowEntry entry, Side broken)
{
    return entry.factor.numerator > 0 ? !broken : broken;
}

static const RowEntry *choose_entering(const Simplex *simplex, const SimplexVariable *basic,
                                       Side broken, bool by_bland)
{
    const RowEntry *best = NULL;
    size_t least = SIZE_MAX;
    for (size_t i = 0; i < basic->row.count; i++) {
        const RowEntry *entry = &basic->row.items[i];
        const SimplexVariable *variable = &simplex->variables.items[entry->variable];
        Bound bound = variable->bounds[side_in_the_way(*entry, broken)];
        size_t cost = by_bland ? (size_t)entry->variable : variable->column.count;
        if (cost < least && (!bound.exists || rational_compare(variable->value, bound.value))) {
            least = cost;
            best = entry;
        }
    }
    return best;
}

static void blame_row(Simplex *simplex, const SimplexVariable *basic, Side broken)
{
    simplex->conflict.count = 0;
    PUSH(simplex->arena, &simplex->conflict, basic->bounds[broken].reason);
    for (size_t i = 0; i < basic->row.count; i++) {
        RowEntry entry = basic->row.items[i];
        const SimplexVariable *variable = &simplex->variables.items[entry.variable];
        PUSH(simplex->arena, &simplex->conflict,
             variable->bounds[side_in_the_way(entry, broken)].reason);
    }
}

/* The first variable that is out of its bounds, or NO_VARIABLE. */
static int first_broken(Simplex *simplex)
{
    int first = NO_VARIABLE;
    size_t kept = 0;
    for (size_t i = 0; i < simplex->suspects.count; i++) {
        int index = simplex->suspects.items[i];
        SimplexVariable *variable = &simplex->variables.items[index];
        variable->is_suspect = breaks(variable, SIDE_LOWER) || breaks(variable, SIDE_UPPER);
        if (!variable->is_suspect)
            continue;
        simplex->suspects.items[kept++] = index;
        if (first == NO_VARIABLE || index < first)
            first = index;
    }
    simplex->suspects.count = kept;
    return first;
}

bool simplex_check(Simplex *simplex)
{
    for (int pivots = 0; !simplex->has_failed; pivots++) {
        int index = first_broken(simplex);
        if (index == NO_VARIABLE)
            break;
        const SimplexVariable *basic = &simplex->variables.items[index];
        Side broken = breaks(basic, SIDE_UPPER) ? SIDE_UPPER : SIDE_LOWER;
        const RowEntry *entry =
            choose_entering(simplex, basic, broken, pivots > PIVOTS_BEFORE_BLAND);
        if (!entry) {
            blame_row(simplex, basic, broken);
            return false;
        }
        Rational inverse = fraction(entry->factor.denominator, entry->factor.numerator);
        shift(simplex, entry->variable,
              rational_product(distance_to(simplex, basic, broken), inverse, &simplex->has_failed));
        pivot(simplex, index, entry->variable);
        simplex->has_failed |= simplex->work > simplex->work_limit;
    }
    return true;
}
