#include "scan/proof/range_facts.h"

#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "logic/linear.h"
#include "scan/proof/templates.h"

static bool is_within_an_array(const Site *site, Term limit)
{
    for (size_t i = 0; i < site->references.count; i++) {
        SiteWord word = site->references.items[i];
        if (word.type->kind == JAVA_ARRAY &&
            site_holds(site, term_and(site->logic, site_at_most(site, site_number(site, 0), limit),
                                      site_at_most(site, limit, site_length(site, word.term)))))
            return true;
    }
    return false;
}

IndexRangeList site_ranges(const Site *site)
{
    Arena *arena = site->lexis->arena;
    TermList lows = {0};
    TermList highs = {0};
    PUSH(arena, &lows, NULL);
    PUSH(arena, &highs, NULL);
    for (size_t i = 0; i < site->integers.count; i++) {
        Term limit = site->integers.items[i].term;
        if (!site_is_parameter(site, limit))
            continue;
        Term next = site_plus(site, limit, site_number(site, 1));
        if (is_within_an_array(site, limit)) {
            PUSH(arena, &lows, limit);
            PUSH(arena, &highs, limit);
        }
        if (is_within_an_array(site, next))
            PUSH(arena, &highs, next);
    }
    IndexRangeList closed = {0};
    IndexRangeList open = {0};
    for (size_t i = 1; i < lows.count * highs.count; i++) {
        IndexRange range = {lows.items[i / highs.count], highs.items[i % highs.count]};
        if (!range.low || !range.high)
            PUSH(arena, &open, range);
        else if (!term_mentions(range.high, range.low->symbol) &&
                 site_holds(site, site_at_most(site, range.low, range.high)))
            PUSH(arena, &closed, range);
    }
    return closed.count ? closed : open;
}

/* A range may shrink at both ends alike. */
static void offer_middle(Site *site, SiteWord array, IndexRange range)
{
    if (range.low && range.high)
        site_offer(site, term_equal(site->logic, term_plus(site->logic, range.low, range.high),
                                    site_length(site, array.term)));
}

/* The slots outside the range stay, and those within it get their values from within it. */
static void offer_slots(Site *site, SiteWord array, IndexRange range)
{
    Logic *logic = site->logic;
    Symbol *elements = program_elements(site->lexis->program, array.type->element);
    if (!effects_write(method_effects(site->lexis->specifications, site->form.method), elements))
        return;
    Term low = range.low ? range.low : site_number(site, 0);
    Term high = range.high ? range.high : site_length(site, array.term);
    Symbol *indices[] = {site->lexis->index, site->lexis->second_index};
    Term is_within[COUNT_OF(indices)];
    Term was[COUNT_OF(indices)];
    for (size_t i = 0; i < COUNT_OF(indices); i++) {
        Term index = indices[i]->term;
        is_within[i] =
            term_and(logic, term_at_most(logic, low, index), term_less(logic, index, high));
        was[i] = site_on_entry(site, formula_element(logic, elements->term, array.term, index));
    }
    Term index = indices[0]->term;
    Term value = formula_element(logic, elements->term, array.term, index);
    Term is_slot = term_and(logic, site_at_most(site, site_number(site, 0), index),
                            site_less(site, index, site_length(site, array.term)));
    if (site_offer(site, formula_for_all(logic, indices[0],
                                         term_and(logic, is_slot, term_not(logic, is_within[0])),
                                         term_equal(logic, value, was[0]))))
        site_offer(site, formula_for_all(logic, indices[0], is_within[0],
                                         term_exists(logic, indices[1],
                                                     term_and(logic, is_within[1],
                                                              term_equal(logic, value, was[1])))));
}

void offer_range_facts(Site *site)
{
    if (!site->form.method || !site->lexis->claims.count)
        return;
    IndexRangeList ranges = site_ranges(site);
    for (size_t i = 0; i < site->references.count * ranges.count; i++) {
        SiteWord word = site->references.items[i / ranges.count];
        if (word.type->kind != JAVA_ARRAY || word.is_remote)
            continue;
        if (site->form.kind == CANDIDATE_REQUIRES)
            offer_middle(site, word, ranges.items[i % ranges.count]);
        else
            offer_slots(site, word, ranges.items[i % ranges.count]);
    }
}
