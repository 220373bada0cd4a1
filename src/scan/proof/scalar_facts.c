#include "ir/formula.h"
#include "scan/proof/templates.h"

enum { MOST_FOR_SUMS = 10, LARGEST_OFFSET = 2 };

typedef struct {
    Term formula;
    bool is_news;
} SiteAtom;

typedef VECTOR(SiteAtom) SiteAtomList;

typedef struct {
    Site *site;
    SiteWordList varying; /* of the integers, one of each set that is always equal */
    SiteAtomList atoms;   /* that are true of some examples and false of others */
} Facts;

static bool is_in_code(const Site *site, Value number)
{
    ValueList constants = site->lexis->slice->constants;
    for (size_t i = 0; i < constants.count; i++)
        if (constants.items[i] == number)
            return true;
    return number >= -1 && number <= 1;
}

static void add_atom(Facts *facts, Term formula, SiteWord word)
{
    const Site *site = facts->site;
    if ((site->form.class || !word.field) && site_meets(site, formula) &&
        site_meets(site, term_not(site->logic, formula)))
        PUSH(site->lexis->arena, &facts->atoms, (SiteAtom){formula, word.is_news});
}

/* The examples may have missed the least value, so the weaker bounds are offered too. */
static void offer_bounds(Facts *facts, SiteWord word, Value least, Value most)
{
    Site *site = facts->site;
    Value floor = word.type ? -1 : 1;
    /* The few calls of a helper tell little of how large a field can be. */
    bool takes_constants = site->form.class || !word.field;
    if (least > 1 && takes_constants && is_in_code(site, least))
        site_offer(site, site_at_most(site, site_number(site, least), word.term));
    for (Value bound = least < 1 ? least : 1; bound >= floor && (bound >= 0 || bound == least);
         bound--)
        site_offer(site, site_at_most(site, site_number(site, bound), word.term));
    if (!takes_constants)
        return;
    /* The examples are small, so a ceiling is mostly theirs. */
    site->form.is_unlikely = least < most;
    if (is_in_code(site, most) && (least == most || most > LARGEST_OFFSET))
        site_offer(site, site_at_most(site, word.term, site_number(site, most)));
    else if (is_in_code(site, most + 1) && most > LARGEST_OFFSET && word.type)
        site_offer(site, site_less(site, word.term, site_number(site, most + 1)));
    site->form.is_unlikely = false;
}

/* Whether it equals an earlier word, give or take a little. */
static bool offer_equation(Facts *facts, SiteWord word)
{
    Site *site = facts->site;
    for (size_t i = 0; i < facts->varying.count; i++) {
        SiteWord earlier = facts->varying.items[i];
        Value least = 0;
        Value most = 0;
        site_range(site, term_binary(site->logic, TERM_SUBTRACT, word.term, earlier.term), &least,
                   &most);
        if (least != most || least > LARGEST_OFFSET || least < -LARGEST_OFFSET)
            continue;
        if (!word.is_news && !earlier.is_news)
            return true;
        Term lower = least < 0 ? word.term : earlier.term;
        Term offset = site_number(site, least < 0 ? -least : least);
        return site_offer(site, term_equal(site->logic, least < 0 ? earlier.term : word.term,
                                           site_plus(site, lower, offset)));
    }
    return false;
}

static void read_integer(Facts *facts, SiteWord word)
{
    Site *site = facts->site;
    Value least = 0;
    Value most = 0;
    site_range(site, word.term, &least, &most);
    if (word.is_news && !word.is_remote)
        offer_bounds(facts, word, least, most);
    if ((least == most && word.type) || (least < most && offer_equation(facts, word)))
        return;
    PUSH(site->lexis->arena, &facts->varying, word);
    if (word.type && !word.is_remote && (least == 0 || least == -1))
        add_atom(facts, site_at_most(site, word.term, site_number(site, least)), word);
}

/* An order that the bounds alone explain is likely an accident. */
static void offer_order(Site *site, SiteWord low, SiteWord high)
{
    Value range[4];
    if (low.term == high.term || !(low.is_news || high.is_news) ||
        (low.is_remote && high.is_remote))
        return;
    Term is_ordered = site_at_most(site, low.term, high.term);
    if (!site_holds(site, is_ordered)) {
        if (!low.field || !high.field || !site->form.class)
            site_offer(site, site_at_most(site, low.term,
                                          site_plus(site, high.term, site_number(site, 1))));
        return;
    }
    site_range(site, low.term, &range[0], &range[1]);
    site_range(site, high.term, &range[2], &range[3]);
    if (range[0] == range[1] && high.type)
        return;
    site_offer(site, site_less(site, low.term, high.term));
    site_offer(site, is_ordered);
}

/* A count is the distance between two indices, in a line or round a ring. */
static void offer_sums(Facts *facts, SiteWord left, SiteWord right)
{
    Site *site = facts->site;
    Term sum = site_plus(site, left.term, right.term);
    for (size_t i = 0; i < facts->varying.count; i++) {
        SiteWord total = facts->varying.items[i];
        if (total.term == left.term || total.term == right.term ||
            !(left.is_news || right.is_news || total.is_news) ||
            site_offer(site, term_equal(site->logic, sum, total.term)))
            continue;
        if (!total.type && site_meets(site, term_equal(site->logic, sum, total.term)))
            site_offer(site, site_at_most(site, sum, total.term));
        for (size_t j = 0; total.type && j < facts->varying.count; j++) {
            Term round = site_plus(site, total.term, facts->varying.items[j].term);
            if (j != i && facts->varying.items[j].term != left.term &&
                facts->varying.items[j].term != right.term)
                site_offer(site, term_or(site->logic, term_equal(site->logic, sum, total.term),
                                         term_equal(site->logic, sum, round)));
        }
    }
}

static void read_integers(Facts *facts)
{
    Site *site = facts->site;
    for (size_t i = 0; i < site->integers.count; i++)
        read_integer(facts, site->integers.items[i]);
    SiteWordList words = facts->varying;
    for (size_t i = 0; i < words.count; i++)
        for (size_t j = 0; j < words.count; j++) {
            offer_order(site, words.items[i], words.items[j]);
            if (i < j && words.count <= MOST_FOR_SUMS && words.items[i].type &&
                words.items[j].type && !words.items[i].is_remote && !words.items[j].is_remote)
                offer_sums(facts, words.items[i], words.items[j]);
        }
}

static void offer_classes(Site *site, SiteWord word)
{
    ClassList casts = site->lexis->casts;
    for (size_t i = 0; word.type->kind == JAVA_CLASS && i < casts.count; i++)
        if (!class_is_subtype(word.type->class, casts.items[i]) &&
            site_meets(site, formula_not_null(site->logic, word.term)))
            site_offer(site, term_member(site->logic, word.term, casts.items[i]->symbol->term));
}

static void compare_references(Facts *facts, SiteWord one, SiteWord other)
{
    Site *site = facts->site;
    if (!java_same_type(one.type, other.type) ||
        (site->form.method && (one.is_remote || other.is_remote) && one.field != other.field) ||
        !(one.is_news || other.is_news) ||
        (one.type->kind == JAVA_CLASS && one.type->class->is_library) ||
        !site_meets(site, formula_not_null(site->logic, one.term)))
        return;
    Term same = term_equal(site->logic, one.term, other.term);
    bool is_direct = !one.is_remote && !other.is_remote;
    if (!site_offer(site, same) && is_direct && (one.type->kind == JAVA_ARRAY || site->form.class))
        site_offer(site, term_not(site->logic, same));
}

static bool is_own(const Site *site, SiteWord word)
{
    return word.is_news && (!word.is_remote || !site->form.class);
}

void offer_null_facts(Site *site)
{
    for (size_t i = 0; i < site->references.count; i++)
        if (is_own(site, site->references.items[i]))
            site_offer(site, formula_not_null(site->logic, site->references.items[i].term));
}

static void read_references(Facts *facts)
{
    Site *site = facts->site;
    for (size_t i = 0; i < site->references.count; i++) {
        SiteWord word = site->references.items[i];
        Term is_null = term_equal(site->logic, word.term, term_null(site->logic));
        if (is_own(site, word) && !site_offer(site, term_not(site->logic, is_null)) &&
            site->form.class)
            site_offer(site, is_null);
        if (!word.is_remote)
            add_atom(facts, is_null, word);
        if (word.is_news && !word.is_remote)
            offer_classes(site, word);
        for (size_t j = 0; j < i; j++)
            compare_references(facts, site->references.items[j], word);
    }
}

static void offer_implications(Facts *facts, SiteAtom one, SiteAtom other)
{
    Logic *logic = facts->site->logic;
    for (int signs = 0; (one.is_news || other.is_news) && signs < 4; signs++)
        site_offer(facts->site,
                   term_implies(logic, signs & 1 ? term_not(logic, one.formula) : one.formula,
                                signs & 2 ? term_not(logic, other.formula) : other.formula));
}

void offer_scalar_facts(Site *site)
{
    Facts facts = {site, {0}, {0}};
    read_references(&facts);
    read_integers(&facts);
    for (size_t i = 0; i < site->truths.count; i++) {
        SiteWord word = site->truths.items[i];
        if (word.is_news && !word.is_remote && !site_offer(site, word.term))
            site_offer(site, term_not(site->logic, word.term));
        if (!word.is_remote)
            add_atom(&facts, word.term, word);
    }
    for (size_t i = 0; i < facts.atoms.count; i++)
        for (size_t j = 0; j < i; j++)
            offer_implications(&facts, facts.atoms.items[j], facts.atoms.items[i]);
}
