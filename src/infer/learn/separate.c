/* A part must differ from every cube of the heap in some atom: it is a hitting set of the
 * differences. The search hits a small working set of them, and adds a cube to the set whenever a
 * candidate turns out to match it. */
#include "infer/learn/separate.h"

#include <math.h>
#include <string.h>

typedef struct {
    Bits *atoms;
    size_t size;
} Difference;

typedef VECTOR(Difference) DifferenceList;

struct Separator {
    Arena *arena;
    const CubeTable *heap;
    size_t words;
    const Setting *setting;
    const Bits *const *affordable;
    /* For each length of the part, the differences that it leaves to be hit, smallest first. */
    DifferenceList unhit[LONGEST_PART + 1];
    bool is_hopeless;
    Part part;
    size_t guards;
    Bits *open; /* for each length of the part, the atoms that may come next */
    Bits *choices;
    size_t *fuel;
    PartList *parts;
    size_t last_part;
};

/* A frame speaks of the slots below 0 too, so there a clause about one index does without its
 * guard. */
static bool takes_guards(const Setting *setting, Part *part)
{
    for (size_t i = 0; i < setting->guard_count; i++) {
        size_t guard = setting->guards[i];
        if (bits_get(part->row, guard))
            part->atoms[part->count++] = guard;
        else if (setting->pool->atoms.items[guard].variables != HAS_J ||
                 (setting->variables & HAS_K))
            return false;
    }
    return true;
}

Separator *separator_new(Arena *arena, const Setting *setting, const Bits *row)
{
    Part part = {.row = row};
    if (!takes_guards(setting, &part) || cube_table_has(setting->heap, row))
        return NULL;
    Separator *separator = NEW(arena, Separator);
    size_t words = bits_words(setting->pool->atoms.count);
    *separator = (Separator){.arena = arena,
                             .heap = setting->heap,
                             .words = words,
                             .setting = setting,
                             .affordable = setting->affordable,
                             .part = part,
                             .guards = part.count};
    separator->open = NEW_ARRAY(arena, Bits, (LONGEST_PART + 1) * words);
    separator->choices = NEW_ARRAY(arena, Bits, (LONGEST_PART + 1) * words);
    return separator;
}

static size_t distance(const Separator *separator, const Bits *other)
{
    size_t size = 0;
    for (size_t i = 0; i < separator->words; i++) {
        size += (size_t)__builtin_popcountll((other[i] ^ separator->part.row[i]) &
                                             separator->affordable[DEAREST_ATOM][i]);
    }
    return size;
}

/* Among the first cubes of the heap that have the part, the one most like the row; or NULL. */
static const Bits *closest_match(const Separator *separator)
{
    const CubeTable *heap = separator->heap;
    const Part *part = &separator->part;
    const Bits *closest = NULL;
    size_t least = SIZE_MAX;
    size_t compared = 0;
    for (size_t block = 0; block < heap->blocks.count && compared < ROWS_COMPARED; block++) {
        for (Bits rest = cube_table_match(heap, block, part->row, part->atoms, part->count); rest;
             rest &= rest - 1) {
            const Bits *row = heap->rows.items[block * BITS + (size_t)__builtin_ctzll(rest)];
            size_t size = distance(separator, row);
            closest = size < least ? row : closest;
            least = size < least ? size : least;
            compared++;
        }
    }
    return closest;
}

static const Bits *add_difference(Separator *separator, const Bits *row)
{
    Difference difference = {NEW_ARRAY(separator->arena, Bits, separator->words),
                             distance(separator, row)};
    for (size_t i = 0; i < separator->words; i++)
        difference.atoms[i] = row[i] ^ separator->part.row[i];
    separator->is_hopeless |= difference.size == 0;
    for (size_t length = separator->guards; length <= separator->part.count; length++) {
        DifferenceList *list = &separator->unhit[length];
        PUSH(separator->arena, list, difference);
        for (size_t i = list->count - 1; i > 0 && list->items[i - 1].size > difference.size; i--) {
            list->items[i] = list->items[i - 1];
            list->items[i - 1] = difference;
        }
    }
    return difference.atoms;
}

static bool has_part(const CubeTable *cubes, const Part *part)
{
    return cube_table_has_part(cubes, part->row, part->atoms, part->count);
}

/* `missed`, and the other counterexamples that lack the part. */
static unsigned missed_ctis(const Setting *setting, const Part *part, unsigned missed)
{
    for (size_t i = 0; i < setting->cti_count; i++)
        if (!(missed >> i & 1) && !has_part(setting->ctis[i], part))
            missed |= 1U << i;
    return missed;
}

static Part without(Part part, size_t index)
{
    part.count--;
    memmove(part.atoms + index, part.atoms + index + 1, (part.count - index) * sizeof *part.atoms);
    return part;
}

static double share_of(const CubeTable *heap, const Bits *row, size_t atom)
{
    size_t alike = bits_get(row, atom) ? heap->ones[atom] : heap->rows.count - heap->ones[atom];
    return ((double)alike + 1) / ((double)heap->rows.count + 1);
}

/* How many states would have the part if one of its literals were independent of the others. If
 * that is hardly one, then it means little that none has it. */
static int doubt_of(const Separator *separator, const Part *part)
{
    const CubeTable *heap = separator->heap;
    double least = CONVINCING_EVIDENCE;
    size_t literals = 0;
    for (size_t i = 0; i < part->count; i++)
        literals += separator->setting->costs[part->atoms[i]] > 0;
    for (size_t i = 0; i < part->count && literals > 1; i++) {
        if (separator->setting->costs[part->atoms[i]] == 0)
            continue;
        Part others = without(*part, i);
        Matches matches = cube_table_count(heap, others.row, others.atoms, others.count);
        least = fmin(least, fmin((double)matches.states,
                                 (double)matches.rows * share_of(heap, part->row, part->atoms[i])));
    }
    return (int)fmin(MOST_DOUBT, log2(CONVINCING_EVIDENCE / least));
}

static int clutter_of(const Setting *setting, const Part *part)
{
    int reads = 0;
    int closed = 0;
    int tests = 0;
    for (size_t i = 0; i < part->count && setting->variables; i++)
        tests += bits_get(setting->tests, part->atoms[i]);
    for (size_t i = 0; i < part->count && (setting->variables & HAS_J); i++) {
        const Atom *atom = &setting->pool->atoms.items[part->atoms[i]];
        reads += atom->cost > 0 && atom->variables && !atom->is_range;
        closed += !atom->variables;
    }
    return tests * PRICE_OF_A_TEST + (reads > 1 ? (reads - 1) * PRICE_OF_ANOTHER_READ : 0) +
           closed * PRICE_OF_A_SIDE_CONDITION;
}

static bool is_of_cases(const Setting *setting, const Part *part)
{
    bool is_found = setting->has_cases;
    for (size_t i = 0; i < part->count; i++)
        is_found &= setting->costs[part->atoms[i]] <= CHEAPEST_ATOM;
    return is_found;
}

/* With fewer it is found in a smaller view, and bounds alone only spell out a constant. */
static bool has_all_variables(const Setting *setting, const Part *part)
{
    VariableSet variables = 0;
    for (size_t i = 0; i < part->count; i++) {
        const Atom *atom = &setting->pool->atoms.items[part->atoms[i]];
        variables |= atom->is_range || atom->cost == 0 ? 0 : atom->variables;
    }
    return variables == setting->variables;
}

/* Drops the atoms that the part can do without. */
static void record_part(Separator *separator)
{
    const CubeTable *heap = separator->heap;
    Part part = separator->part;
    if (!has_all_variables(separator->setting, &part))
        return;
    for (size_t i = part.count; i > 0; i--) {
        Part shorter = without(part, i - 1);
        if (has_part(heap, &shorter))
            continue;
        part = shorter;
        if (!has_all_variables(separator->setting, &part))
            return;
    }
    part.missed = missed_ctis(separator->setting, &part, 0);
    for (size_t i = 0; i < part.count; i++) {
        part.cost += separator->setting->costs[part.atoms[i]];
        part.rarity -= part.count > 1 ? log(share_of(heap, part.row, part.atoms[i])) : 0;
    }
    part.doubt = doubt_of(separator, &part) + clutter_of(separator->setting, &part);
    /* A part of the weakest precondition needs no evidence, and the closer it keeps to it the
     * better. */
    if (is_of_cases(separator->setting, &part)) {
        part.doubt = 0;
        part.rarity = -part.rarity;
    }
    PUSH(separator->arena, separator->parts, part);
}

static const Bits *affordable_with(const Separator *separator, int budget)
{
    return separator->affordable[budget < 0 ? 0 : budget < DEAREST_ATOM ? budget : DEAREST_ATOM];
}

typedef enum { CHOICES_SOME, CHOICES_NONE, CHOICES_FREE } Choices;

/* Sets `choices` to the allowed atoms of the smallest difference that the part does not hit; they
 * are free if there is none. An atom that leaves no room for another must hit all the rest too. */
static Choices find_choices(const Separator *separator, const Bits *allowed, int budget,
                            Bits *choices)
{
    const Part *part = &separator->part;
    size_t words = separator->words;
    bool is_root = part->count == separator->guards;
    DifferenceList list = separator->unhit[part->count - !is_root];
    const Bits *affordable = affordable_with(separator, budget);
    const Bits *roomy = affordable_with(separator, budget - CHEAPEST_ATOM);
    for (size_t word = 0; word < words; word++)
        choices[word] = allowed[word] & affordable[word];
    Bits spared = 0;
    Bits any = 1;
    Bits last_ones = 1;
    for (size_t i = 0; i < list.count && last_ones; i++) {
        const Bits *difference = list.items[i].atoms;
        if (!is_root && bits_get(difference, part->atoms[part->count - 1]))
            continue;
        any = last_ones = 0;
        for (size_t word = 0; word < words; word++) {
            Bits left = choices[word] & (difference[word] | (roomy[word] & spared));
            choices[word] = left;
            any |= left;
            last_ones |= left & ~roomy[word];
        }
        spared = ~(Bits)0;
    }
    return !spared ? CHOICES_FREE : any ? CHOICES_SOME : CHOICES_NONE;
}

static void list_unhit(Separator *separator)
{
    const Part *part = &separator->part;
    DifferenceList *list = &separator->unhit[part->count];
    DifferenceList before = list[-1];
    list->count = 0;
    for (size_t i = 0; i < before.count; i++)
        if (!bits_get(before.items[i].atoms, part->atoms[part->count - 1]))
            PUSH(separator->arena, list, before.items[i]);
}

static bool is_stopped(const Separator *separator)
{
    return separator->is_hopeless || *separator->fuel == 0 ||
           separator->parts->count >= separator->last_part;
}

static int budget_left(int allowance, int total, unsigned missed)
{
    int budget = total - STEP * __builtin_popcount(missed);
    return allowance < budget ? allowance : budget;
}

/* `allowed` are the atoms that no earlier branch has dealt with. */
static void extend(Separator *separator, const Bits *allowed, int allowance, int total,
                   unsigned missed)
{
    --*separator->fuel;
    Part *part = &separator->part;
    size_t words = separator->words;
    Bits *open = separator->open + part->count * words;
    Bits *choices = separator->choices + part->count * words;
    int hoped = budget_left(allowance, total, missed);
    Choices found = find_choices(separator, allowed, hoped, choices);
    if (found == CHOICES_NONE)
        return;
    missed = missed_ctis(separator->setting, part, missed);
    int budget = budget_left(allowance, total, missed);
    if (budget < 0 ||
        (budget < hoped && find_choices(separator, allowed, budget, choices) == CHOICES_NONE))
        return;
    if (part->count > separator->guards)
        list_unhit(separator);
    memcpy(open, allowed, words * sizeof *open);
    if (found == CHOICES_FREE) {
        const Bits *match = closest_match(separator);
        if (!match) {
            record_part(separator);
            return;
        }
        const Bits *difference = add_difference(separator, match);
        for (size_t word = 0; word < words; word++)
            choices[word] &= difference[word];
    }
    for (size_t word = 0; word < words && part->count < LONGEST_PART; word++) {
        for (Bits rest = choices[word]; rest && !is_stopped(separator); rest &= rest - 1) {
            size_t atom = word * BITS + (size_t)__builtin_ctzll(rest);
            open[word] &= ~(rest & -rest);
            part->atoms[part->count++] = atom;
            int cost = separator->setting->costs[atom];
            extend(separator, open, allowance - cost, total - cost, missed);
            part->count--;
        }
    }
}

void separator_search(Separator *separator, int budget, int total, size_t *fuel, PartList *parts)
{
    separator->fuel = fuel;
    separator->parts = parts;
    separator->last_part = parts->count + PARTS_AT_ONCE;
    if (!is_stopped(separator))
        extend(separator, separator->affordable[DEAREST_ATOM], budget, total, 0);
}
