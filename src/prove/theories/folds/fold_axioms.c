/* Chooses the lemmas on folds and calls that a set of encoded terms calls for. */
#include "logic/recursion.h"
#include "logic/substitute.h"
#include "prove/theories/folds/fold_lemmas.h"
#include "prove/theories/folds/folds.h"

/* The lemmas on pairs grow with the square of these. */
enum { MOST_ENDS = 7, MOST_SERIES = 8, MOST_POINTS = 3, MOST_BOUNDS = 4, MOST_STATES = 6 };
enum { DEEPEST_UNFOLDING = 2, DEEPEST_WALK = 5, LARGEST_BOUND = 1 << 30 };
enum { SHORTEST_TABLE = 5, LONGEST_TABLE = 100 };

typedef struct {
    const Helper *helper;
    Term applied;
    int depth; /* how many lemmas lie between it and the query */
} Use;

typedef struct {
    Series series;
    TermList places; /* the last arguments that the query gives it */
} Family;

typedef struct {
    Encoding *encoding;
    Arena *arena;
    Table seen;
    VECTOR(Use) uses;
    VECTOR(Family) families;
    TermList calls;
    TermList points; /* closed integers that a bound variable is tested for */
    TermList bounds; /* numbers that an element at a bound index is compared with */
    Term limit;      /* the greatest small number that a variable is said not to exceed */
    Use origin;      /* whose lemmas are being looked through */
    AxiomList axioms;
    Table taken;
} Census;

void state_lemma(Writer *writer, const char *name, int level, Term formula)
{
    state_axiom(writer, name, level, encode(writer->encoding, formula));
}

static void note_comparison(Census *census, Term atom)
{
    Term limit = atom->operands[1];
    if (atom->kind != TERM_EQUAL && atom->operands[0]->kind == TERM_SYMBOL && !atom->loose_count &&
        limit->kind == TERM_NUMBER && SHORTEST_TABLE <= limit->number &&
        limit->number <= LONGEST_TABLE &&
        (!census->limit || census->limit->number < limit->number)) {
        census->limit = limit;
    }
    for (size_t i = 0; i < 2 && atom->operands[0]->type->kind == TYPE_INT; i++) {
        Term open = atom->operands[i];
        Term fixed = atom->operands[1 - i];
        if (open->loose_count == 0 || fixed->loose_count > 0) {
            continue;
        }
        if (atom->kind == TERM_EQUAL && open->kind == TERM_SYMBOL &&
            census->points.count < MOST_POINTS) {
            term_list_add(census->arena, &census->points, fixed);
        } else if (atom->kind != TERM_EQUAL && open->kind == TERM_APPLY &&
                   fixed->kind == TERM_NUMBER && fixed->number != 0 &&
                   -LARGEST_BOUND < fixed->number && fixed->number < LARGEST_BOUND &&
                   census->bounds.count < MOST_BOUNDS) {
            term_list_add(census->arena, &census->bounds, fixed);
        }
    }
}

static void look_through(Census *census, Term term)
{
    if (table_get(&census->seen, term)) {
        return;
    }
    table_put(census->arena, &census->seen, term, term);
    Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
    const Helper *helper =
        head->kind == TERM_SYMBOL ? table_get(&census->encoding->helpers, head->symbol) : NULL;
    if (helper && helper->subject) {
        look_through(census, helper->subject);
    }
    /* A lemma on a sum brings its neighbours, which need none of their own. */
    if (helper && helper->pattern && term->type->kind != TYPE_FUNCTION &&
        (helper != census->origin.helper || helper->kind == HELPER_CALL)) {
        PUSH(census->arena, &census->uses, (Use){helper, term, census->origin.depth + 1});
    }
    if (!census->origin.helper &&
        (term->kind == TERM_EQUAL || term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL)) {
        note_comparison(census, term);
    }
    for (size_t i = 0; i < term->count; i++) {
        look_through(census, term->operands[i]);
    }
}

/* The term with the encoding's own variables for its loose ones, so that equal lemmas meet. */
static Term standard(const Census *census, Term term, size_t first)
{
    Encoding *encoding = census->encoding;
    Substitution renaming = {0};
    size_t taken[TYPE_OBJECT + 1] = {first, first, first};
    for (size_t i = 0; i < term->loose_count; i++) {
        Type type = term->loose[i]->type;
        SymbolList *own = &encoding->variables[type->kind];
        while (own->count <= taken[type->kind]) {
            PUSH(encoding->arena, own, symbol_new(encoding->logic, SYMBOL_BOUND, "v", type));
        }
        substitution_set(census->arena, &renaming, term->loose[i],
                         own->items[taken[type->kind]++]->term);
    }
    return term_substitute(encoding->logic, term, &renaming);
}

/* Variables from these on are those of the two ends of a stretch. */
enum { FIRST_OF_LOW = 8, FIRST_OF_HIGH = 16 };

typedef struct {
    const char *name;
    const void *about[5];
} Topic;

/* Whether the group is still to be written; either way `writer` holds it. */
static bool open_group(Census *census, Topic topic, Writer *writer)
{
    Encoding *encoding = census->encoding;
    *writer =
        (Writer){encoding, encoding->logic, name_table_get(&encoding->axioms, &topic, sizeof topic),
                 term_false(encoding->logic)};
    if (writer->axioms) {
        return false;
    }
    writer->axioms = NEW(encoding->arena, AxiomList);
    name_table_put(encoding->arena, &encoding->axioms, &topic, sizeof topic, writer->axioms);
    return true;
}

static void take_group(Census *census, const Writer *writer)
{
    if (table_get(&census->taken, writer->axioms)) {
        return;
    }
    table_put(census->arena, &census->taken, writer->axioms, writer->axioms);
    for (size_t i = 0; i < writer->axioms->count; i++) {
        PUSH(census->arena, &census->axioms, writer->axioms->items[i]);
    }
}

static Series series_of(const Census *census, const Helper *helper, Term applied)
{
    return (Series){helper, applied->count > 2 ? term_make(census->encoding->logic, TERM_APPLY,
                                                           applied->operands, applied->count - 1)
                                               : applied->operands[0]};
}

static Series note_family(Census *census, Use use)
{
    Series series = series_of(census, use.helper, use.applied);
    series.function = standard(census, series.function, 0);
    size_t index = 0;
    while (index < census->families.count &&
           census->families.items[index].series.function != series.function) {
        index++;
    }
    if (index == census->families.count) {
        PUSH(census->arena, &census->families, (Family){.series = series});
    }
    term_list_add(census->arena, &census->families.items[index].places,
                  standard(census, use.applied->operands[use.applied->count - 1], FIRST_OF_LOW));
    return series;
}

static void state_use(const Census *census, Writer *writer, const Helper *helper, Term subject)
{
    switch (helper->kind) {
    case HELPER_PREFIX_SUM:
        state_prefix_step(writer, series_of(census, helper, subject),
                          subject->operands[subject->count - 1]);
        break;
    case HELPER_CHAIN_SUM:
        state_chain(writer, (Series){helper, subject});
        break;
    case HELPER_PRODUCT:
        state_product(writer, helper, subject);
        break;
    case HELPER_MAXIMUM:
        state_maximum(writer, helper, subject);
        break;
    case HELPER_WALK:
        state_walk(writer, helper, subject);
        break;
    default:
        state_unfolding(writer, subject);
        break;
    }
}

static void take_use(Census *census, Use use)
{
    HelperKind kind = use.helper->kind;
    Term subject = kind == HELPER_CALL ? call_behind(census->encoding, use.applied) : use.applied;
    int deepest = kind == HELPER_CALL   ? DEEPEST_UNFOLDING
                  : kind == HELPER_WALK ? DEEPEST_WALK
                                        : DEEPEST_UNFOLDING + 1;
    if (!subject || use.depth > deepest) {
        return;
    }
    subject = standard(census, subject, 0);
    if (kind == HELPER_PREFIX_SUM || kind == HELPER_CHAIN_SUM) {
        Series series = note_family(census, use);
        subject = kind == HELPER_CHAIN_SUM ? series.function : subject;
    } else if (kind == HELPER_CALL && use.depth == 1) {
        term_list_add(census->arena, &census->calls, subject);
    }
    Writer writer;
    if (open_group(census, (Topic){"use", {subject}}, &writer)) {
        state_use(census, &writer, use.helper, subject);
    }
    take_group(census, &writer);
    census->origin = use;
    for (size_t i = 0; i < writer.axioms->count; i++) {
        look_through(census, writer.axioms->items[i].formula);
    }
}

/* The ends of the stretch with this number, among all pairs of places; false if it is none. */
static bool stretch_of(const Census *census, TermList places, size_t number, Term ends[2])
{
    ends[0] = places.items[number / places.count];
    ends[1] = standard(census, places.items[number % places.count], FIRST_OF_HIGH);
    bool is_backwards = ends[1]->kind == TERM_NUMBER &&
                        (ends[1]->number <= 0 ||
                         (ends[0]->kind == TERM_NUMBER && ends[1]->number < ends[0]->number));
    return ends[0] != ends[1] && !is_backwards;
}

static TermList places_of(const Census *census, const Family *first, const Family *second)
{
    TermList places = {0};
    for (size_t i = 0; i < first->places.count + second->places.count; i++) {
        if (places.count < MOST_ENDS) {
            term_list_add(census->arena, &places,
                          i < first->places.count ? first->places.items[i]
                                                  : second->places.items[i - first->places.count]);
        }
    }
    return places;
}

static void take_stretches(Census *census, const Family *family)
{
    Series series = family->series;
    TermList places = places_of(census, family, family);
    Term ends[2];
    Writer writer;
    for (size_t i = 0; i < places.count * places.count; i++) {
        if (!stretch_of(census, places, i, ends)) {
            continue;
        }
        if (open_group(census, (Topic){"stretch", {series.function, ends[0], ends[1]}}, &writer)) {
            state_stretch(&writer, series, ends[0], ends[1]);
        }
        take_group(census, &writer);
        for (size_t j = 0; j < census->bounds.count; j++) {
            Term bound = census->bounds.items[j];
            if (open_group(census, (Topic){"bound", {series.function, ends[0], ends[1], bound}},
                           &writer)) {
                state_stretch_bound(&writer, series, ends, bound);
            }
            take_group(census, &writer);
        }
    }
}

/* Two sums are compared if they differ in a state or in an array, not in a value looked for. */
static bool are_comparable(Series first, Series second)
{
    Term left = first.function;
    Term right = second.function;
    if (first.helper->kind != second.helper->kind || left->type != right->type ||
        left->count != right->count) {
        return false;
    }
    for (size_t i = 1; i < left->count; i++) {
        if (left->operands[i] != right->operands[i] && left->operands[i]->loose_count == 0 &&
            right->operands[i]->loose_count == 0 && left->operands[i]->type->kind != TYPE_OBJECT) {
            return false;
        }
    }
    return true;
}

static void take_comparison(Census *census, const Family *first, const Family *second)
{
    Logic *logic = census->encoding->logic;
    Series both[] = {first->series, second->series};
    TermList places = places_of(census, first, second);
    Writer writer;
    for (size_t i = 0; both[0].helper->kind == HELPER_CHAIN_SUM && i < places.count; i++) {
        if (open_group(census,
                       (Topic){"lists", {both[0].function, both[1].function, places.items[i]}},
                       &writer)) {
            state_two_chains(&writer, both[0], both[1], places.items[i]);
        }
        take_group(census, &writer);
    }
    Term points = term_set(logic, type_int(logic), census->points.items, census->points.count);
    Term ends[2];
    for (size_t i = 0; both[0].helper->kind == HELPER_PREFIX_SUM && i < places.count * places.count;
         i++) {
        if (!stretch_of(census, places, i, ends)) {
            continue;
        }
        Topic topic = {"sums", {both[0].function, both[1].function, ends[0], ends[1], points}};
        if (open_group(census, topic, &writer)) {
            state_two_stretches(&writer, both, ends, points);
        }
        take_group(census, &writer);
    }
}

static void take_families(Census *census)
{
    for (size_t i = 0; i < census->families.count && i < MOST_SERIES; i++) {
        const Family *family = &census->families.items[i];
        if (family->series.helper->kind == HELPER_PREFIX_SUM) {
            take_stretches(census, family);
        }
        for (size_t j = 0; j < i; j++) {
            if (are_comparable(census->families.items[j].series, family->series)) {
                take_comparison(census, &census->families.items[j], family);
            }
        }
    }
}

static bool is_same_method(Term first, Term second)
{
    return first->operands[0]->symbol->origin == second->operands[0]->symbol->origin;
}

static void take_frames(Census *census)
{
    for (size_t i = 0; i < census->calls.count; i++) {
        Writer writer;
        if (open_group(census, (Topic){"last", {census->calls.items[i]}}, &writer)) {
            state_last_call(&writer, census->calls.items[i]);
            state_endless_call(&writer, census->calls.items[i]);
        }
        take_group(census, &writer);
        if (!census->limit) {
            continue;
        }
        if (open_group(census, (Topic){"table", {census->calls.items[i], census->limit}},
                       &writer)) {
            state_call_table(&writer, census->calls.items[i], census->limit);
        }
        take_group(census, &writer);
    }
    TermList functions = {0};
    for (size_t i = 0; i < census->calls.count && functions.count < MOST_STATES; i++) {
        if (census->calls.items[i]->operands[0]->loose_count == 0) {
            term_list_add(census->arena, &functions, census->calls.items[i]->operands[0]);
        }
    }
    for (size_t i = 0; i < census->calls.count * functions.count; i++) {
        Term call = census->calls.items[i / functions.count];
        Term other = functions.items[i % functions.count];
        Writer writer;
        if (other != call->operands[0] && is_same_method(other, call->operands[0])) {
            if (open_group(census, (Topic){"frame", {call, other}}, &writer)) {
                state_same_call(&writer, call, other);
            }
            take_group(census, &writer);
        }
    }
}

AxiomList fold_axioms(Encoding *encoding, Arena *arena, TermList encoded)
{
    Census census = {.encoding = encoding, .arena = arena};
    for (size_t i = 0; encoding->templates.count > 0 && i < encoded.count; i++) {
        look_through(&census, encoded.items[i]);
    }
    for (size_t i = 0; i < census.uses.count; i++) {
        take_use(&census, census.uses.items[i]);
    }
    take_families(&census);
    take_frames(&census);
    return census.axioms;
}
