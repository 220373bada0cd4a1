#include "ir/effects/footprint.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "scan/proof/templates.h"

enum { MOST_COUNTERS = 6 };

typedef struct {
    Site *site;
    Logic *logic;
    Term index;
    SiteWordList arrays;
    TermList counters; /* the integers that are no lengths */
    TermList cursors;  /* those of them that may move, so that a range can start there */
    TermList limits;   /* the counters and the lengths, but for those that others stand for */
} Slots;

static Term slot(const Slots *slots, SiteWord array, Term index)
{
    Symbol *elements = program_elements(slots->site->lexis->program, array.type->element);
    return formula_element(slots->logic, elements->term, array.term, index);
}

static Term between(const Slots *slots, Term low, Term value, Term high)
{
    return term_and(slots->logic, site_at_most(slots->site, low, value),
                    site_less(slots->site, value, high));
}

static Term in_bounds(const Slots *slots, SiteWord array)
{
    return between(slots, site_number(slots->site, 0), slots->index,
                   site_length(slots->site, array.term));
}

static Term for_slots(const Slots *slots, Term range, Term property)
{
    return formula_for_all(slots->logic, slots->index->symbol, range, property);
}

/* From `start` on, round the end of the array: `count` slots, or up to the index `count`. */
static void add_ring_ranges(const Slots *slots, SiteWord array, Term start, Term count,
                            TermList *ranges)
{
    const Site *site = slots->site;
    Logic *logic = slots->logic;
    Term length = site_length(site, array.term);
    Term end = site_plus(site, start, count);
    Term wrapped = site_less(site, site_plus(site, slots->index, length), end);
    PUSH(site->lexis->arena, ranges,
         term_and(logic, in_bounds(slots, array),
                  term_or(logic, between(slots, start, slots->index, end), wrapped)));
    Term is_turned = term_and(logic, site_less(site, count, start),
                              term_not(logic, between(slots, count, slots->index, start)));
    PUSH(site->lexis->arena, ranges,
         term_and(logic, in_bounds(slots, array),
                  term_or(logic, between(slots, start, slots->index, count), is_turned)));
}

/* The simplest come first. */
static TermList ranges_of(const Slots *slots, SiteWord array)
{
    const Site *site = slots->site;
    Arena *arena = site->lexis->arena;
    TermList ranges = {0};
    PUSH(arena, &ranges, in_bounds(slots, array));
    TermList counters = slots->counters;
    TermList cursors = slots->cursors;
    for (size_t i = 0; i < 2 + cursors.count; i++) {
        Term low = i < 2 ? site_number(site, (Value)i) : cursors.items[i - 2];
        for (size_t j = 0; j < counters.count; j++) {
            Term from = site_at_most(site, low, slots->index);
            PUSH(arena, &ranges, between(slots, low, slots->index, counters.items[j]));
            PUSH(arena, &ranges,
                 term_and(slots->logic, from, site_at_most(site, slots->index, counters.items[j])));
        }
        PUSH(arena, &ranges, between(slots, low, slots->index, site_length(site, array.term)));
    }
    for (size_t i = 0; i < cursors.count; i++)
        for (size_t j = 0; array.field && j < cursors.count; j++)
            if (i != j)
                add_ring_ranges(slots, array, cursors.items[i], cursors.items[j], &ranges);
    return ranges;
}

static bool is_inside(const Slots *slots, Term range, Term other)
{
    return site_holds(slots->site, for_slots(slots, range, other));
}

/* Offers the property of the widest ranges that have it. Whether there is one. */
static bool offer_ranges(const Slots *slots, SiteWord array, TermList ranges, Term property)
{
    Site *site = slots->site;
    TermList widest = {0};
    for (size_t i = 0; i < ranges.count && !(widest.count && widest.items[0] == ranges.items[0]);
         i++) {
        Term range = ranges.items[i];
        if (!site_holds(site,
                        for_slots(slots, range,
                                  term_and(slots->logic, in_bounds(slots, array), property))) ||
            is_inside(slots, range, term_false(slots->logic)))
            continue;
        bool is_new = true;
        for (size_t j = 0; j < widest.count && is_new; j++)
            is_new = !is_inside(slots, range, widest.items[j]);
        for (size_t j = widest.count; is_new && j-- > 0;)
            if (is_inside(slots, widest.items[j], range))
                widest.items[j] = widest.items[--widest.count];
        if (is_new)
            PUSH(site->lexis->arena, &widest, range);
    }
    for (size_t i = 0; i < widest.count; i++)
        site_offer(site, for_slots(slots, widest.items[i], property));
    return widest.count > 0;
}

static void read_objects(const Slots *slots, SiteWord array, TermList ranges)
{
    Site *site = slots->site;
    Logic *logic = slots->logic;
    Term element = slot(slots, array, slots->index);
    Term is_set = formula_not_null(logic, element);
    TermList whole = {ranges.items, 1, 1};
    offer_ranges(slots, array, ranges, is_set);
    ClassList casts = site->lexis->casts;
    const JavaType *type = array.type->element;
    for (size_t i = 0; type->kind == JAVA_CLASS && i < casts.count; i++)
        if (!class_is_subtype(type->class, casts.items[i]))
            offer_ranges(slots, array, whole,
                         term_member(logic, element, casts.items[i]->symbol->term));
    for (size_t i = 0; type->kind == JAVA_ARRAY && i < slots->limits.count; i++)
        offer_ranges(slots, array, whole,
                     term_equal(logic, site_length(site, element), slots->limits.items[i]));
    if (type->kind == JAVA_ARRAY)
        offer_ranges(slots, array, whole,
                     term_equal(logic, site_length(site, element),
                                site_length(site, slot(slots, array, site_number(site, 0)))));
    for (size_t i = 0; i < slots->arrays.count; i++) {
        SiteWord other = slots->arrays.items[i];
        if (other.term != array.term && java_is_reference(other.type->element) && array.field &&
            other.field)
            offer_ranges(slots, array, whole,
                         term_implies(logic, is_set,
                                      formula_not_null(logic, slot(slots, other, slots->index))));
    }
}

/* What a slot that holds an index may say of other arrays and of the counters. */
static void offer_as_index(const Slots *slots, SiteWord array, TermList ranges)
{
    const Site *site = slots->site;
    Logic *logic = slots->logic;
    Term element = slot(slots, array, slots->index);
    if (!offer_ranges(slots, array, ranges, site_at_most(site, site_number(site, 0), element)))
        return;
    offer_ranges(slots, array, (TermList){ranges.items, 1, 1},
                 site_less(site, site_number(site, 0), element));
    for (size_t i = 0; i < slots->limits.count; i++) {
        Term limit = slots->limits.items[i];
        if (!offer_ranges(slots, array, ranges, site_less(site, element, limit)))
            offer_ranges(slots, array, ranges, site_at_most(site, element, limit));
    }
    for (size_t i = 0; i < slots->arrays.count; i++) {
        SiteWord other = slots->arrays.items[i];
        Term there = slot(slots, other, element);
        if (other.term != array.term && there->type->kind != TYPE_BOOL)
            offer_ranges(slots, array, ranges,
                         there->type->kind == TYPE_INT ? term_equal(logic, there, slots->index)
                                                       : formula_not_null(logic, there));
    }
}

static void read_numbers(const Slots *slots, SiteWord array, TermList ranges)
{
    const Site *site = slots->site;
    Term element = slot(slots, array, slots->index);
    offer_as_index(slots, array, ranges);
    Term is_used = term_differ(slots->logic, element, site_number(site, -1));
    Term used = term_and(slots->logic, ranges.items[0], is_used);
    if (!is_inside(slots, ranges.items[0], is_used))
        offer_as_index(slots, array, (TermList){&used, 1, 1});
}

Term of_other_instance(const Site *site, Term term)
{
    return term_substitute_one(site->logic, term, site->self->symbol, site->lexis->other->term);
}

Term for_other_instances(const Site *site, Term formula)
{
    Logic *logic = site->logic;
    Term other = site->lexis->other->term;
    Term exists = term_and(logic, term_member(logic, other, site->lexis->program->alloc->term),
                           term_member(logic, other, site->form.class->symbol->term));
    exists = term_and(logic, exists, formula_not_null(logic, other));
    return formula_for_all(logic, other->symbol,
                           term_and(logic, exists, term_differ(logic, other, site->self)), formula);
}

static void offer_separation(const Slots *slots)
{
    Site *site = slots->site;
    const Program *program = site->lexis->program;
    for (size_t i = 0; i < slots->arrays.count; i++)
        for (size_t j = 0; j <= i; j++) {
            SiteWord one = slots->arrays.items[i];
            SiteWord other = slots->arrays.items[j];
            Term differ = term_differ(slots->logic, one.term, of_other_instance(site, other.term));
            if (one.is_remote || other.is_remote ||
                program_elements(program, one.type->element) !=
                    program_elements(program, other.type->element))
                continue;
            Term is_set = formula_not_null(slots->logic, one.term);
            site_offer(site,
                       for_other_instances(site, site_holds(site, is_set)
                                                     ? differ
                                                     : term_implies(slots->logic, is_set, differ)));
            if (i != j)
                site_offer(site, term_differ(slots->logic, one.term, other.term));
        }
}

static bool is_kept(const Site *site, SiteWord array)
{
    if (array.type->kind != JAVA_ARRAY || array.type->element->kind == JAVA_FLOATING ||
        array.type->element->kind == JAVA_BOOLEAN)
        return false;
    if (!java_is_reference(array.type->element) && !site->lexis->has_index_slots)
        return false;
    return site_keeps(site, array) && (site->form.class || !array.field);
}

static bool is_news(const Site *site, SiteWord array)
{
    const Lexis *lexis = site->lexis;
    return array.is_news || (site->form.kind == CANDIDATE_ENSURES &&
                             effects_write(method_effects(lexis->specifications, site->form.method),
                                           program_elements(lexis->program, array.type->element)));
}

static bool may_move(const Site *site, SiteWord counter)
{
    MethodList methods = counter.field ? site->lexis->code : (MethodList){0};
    for (size_t i = 0; i < methods.count; i++) {
        const Footprint *footprint =
            method_footprint(site->lexis->specifications, methods.items[i]);
        for (size_t j = 0; methods.items[i]->kind == METHOD_PLAIN && j < footprint->stores.count;
             j++)
            if (footprint->stores.items[j].symbol == counter.field->symbol)
                return true;
    }
    return !counter.field;
}

/* Whether it is a length that equals an earlier limit in all examples. */
static bool is_another_name(const Slots *slots, SiteWord word)
{
    for (size_t i = 0; !word.type && i < slots->limits.count; i++)
        if (site_holds(slots->site, term_equal(slots->logic, word.term, slots->limits.items[i])))
            return true;
    return false;
}

void offer_array_facts(Site *site)
{
    Arena *arena = site->lexis->arena;
    Slots slots = {site, site->logic, .index = site->lexis->index->term};
    for (size_t i = 0; i < site->references.count; i++)
        if (is_kept(site, site->references.items[i]))
            PUSH(arena, &slots.arrays, site->references.items[i]);
    for (size_t i = 0; i < site->integers.count; i++) {
        SiteWord word = site->integers.items[i];
        if (word.type && !word.is_remote && slots.counters.count < MOST_COUNTERS) {
            PUSH(arena, &slots.counters, word.term);
            if (may_move(site, word))
                PUSH(arena, &slots.cursors, word.term);
        }
        if (!word.is_remote && !is_another_name(&slots, word))
            PUSH(arena, &slots.limits, word.term);
    }
    for (size_t i = 0; i < site->integers.count; i++) {
        Value least = 0;
        Value most = 0;
        site_range(site, site->integers.items[i].term, &least, &most);
        if (site->integers.items[i].is_remote && !site->integers.items[i].type && least == most)
            term_list_add(arena, &slots.limits, site_number(site, least));
    }
    size_t before = site->offered.count;
    for (size_t i = 0; i < slots.arrays.count; i++) {
        SiteWord array = slots.arrays.items[i];
        if (is_news(site, array))
            (java_is_reference(array.type->element) ? read_objects : read_numbers)(
                &slots, array, ranges_of(&slots, array));
    }
    if (site->offered.count > before && site->form.is_instance)
        offer_separation(&slots);
}
