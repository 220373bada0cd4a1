/* Which sites get which templates. */
#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/invariant.h"
#include "ir/rules/invariant_reads.h"
#include "scan/getter.h"
#include "scan/proof/houdini.h"
#include "scan/proof/templates.h"

static const struct {
    Tier tier;
    void (*offer)(Site *site);
} templates[] = {
    {TIER_NULLS, offer_null_facts},         {TIER_SCALARS, offer_scalar_facts},
    {TIER_SCALARS, offer_collection_facts}, {TIER_ARRAYS, offer_array_facts},
    {TIER_SHAPES, offer_shape_facts},       {TIER_SHAPES, offer_asserted_facts},
    {TIER_ARRAYS, offer_range_facts},       {TIER_SHAPES, offer_heaplet_facts},
    {TIER_SHAPES, offer_claimed_facts},
};

static void offer_tier(Site *site, Tier tier)
{
    for (size_t i = 0; site->examples.count && i < COUNT_OF(templates); i++)
        if (templates[i].tier == tier)
            templates[i].offer(site);
}

static bool is_helper(const ProofTask *task)
{
    return !task->is_entry && !task->unsupported && task->method->inferred &&
           task->method->kind != METHOD_INITIALISER;
}

/* A private helper takes no part in the invariant, but may well need and keep some of it.
 * `inferred` is NULL for a written one. */
static void restate(Houdini *houdini, const Site *entry, const Site *exit, Term formula,
                    const Candidate *inferred)
{
    Specifications *specifications = houdini->context.specifications;
    Method *method = entry->form.method;
    const Effects *effects = method_effects_from_birth(specifications, method);
    const InvariantReads *reads = invariant_reads_of(specifications, formula);
    bool disturbs = is_disturbed(specifications, reads, effects);
    const bool is_of_use[] = {[CANDIDATE_REQUIRES] = effects->writes.count ||
                                                     is_observed(specifications, reads, effects),
                              [CANDIDATE_ENSURES] = disturbs,
                              [CANDIDATE_ALWAYS] = disturbs && method->throws.count};
    for (CandidateKind kind = CANDIDATE_REQUIRES; kind <= CANDIDATE_ALWAYS; kind++) {
        const Site *site = kind == CANDIDATE_REQUIRES ? entry : exit;
        if (is_of_use[kind] && (!site->examples.count || site_holds(site, formula)))
            candidate_offer(
                &houdini->candidates,
                (Candidate){kind, .method = method, .clause = {formula}, .invariant = inferred});
    }
}

static void restate_invariants(Houdini *houdini, const Site *entry, const Site *exit)
{
    const Class *nest = class_nest(entry->form.method->owner);
    for (size_t i = 0; i < houdini->candidates.list.count; i++) {
        const Candidate *invariant = houdini->candidates.list.items[i];
        if (invariant->class && candidate_stands(invariant) && class_nest(invariant->class) == nest)
            restate(houdini, entry, exit, candidate_formula(&houdini->candidates, invariant),
                    invariant);
    }
    ClassList hosts = houdini->subject->hosts;
    for (size_t i = 0; i < hosts.count; i++)
        for (size_t j = 0;
             class_nest(hosts.items[i]) == nest && j < hosts.items[i]->invariants.count; j++) {
            const Invariant *written = &hosts.items[i]->invariants.items[j];
            if (!written->is_inferred && !written->is_public)
                restate(houdini, entry, exit,
                        invariant_formula(houdini->context.specifications, written), NULL);
        }
}

/* A method that only tells something promises what that is. */
static void offer_result(const Houdini *houdini, Site *exit)
{
    Method *method = exit->form.method;
    Term value = method->self && method->result && !method->parameters.count
                     ? getter_term(houdini->lexis.program, method, method->self->symbol->term)
                     : NULL;
    if (value)
        site_offer(exit, term_equal(exit->logic, method->result->symbol->term, value));
}

/* The effects of a recursion may not tell which instance it writes to. */
static void offer_frames(const Houdini *houdini, Site *exit)
{
    Specifications *specifications = houdini->context.specifications;
    Method *method = exit->form.method;
    Logic *logic = exit->logic;
    WriteList writes = method_effects(specifications, method)->writes;
    Term other = houdini->lexis.other->term;
    for (size_t i = 0; method->self && i < writes.count; i++) {
        const Field *field = field_of(specifications, writes.items[i]->symbol);
        if (!writes.items[i]->anywhere || !field || field->is_static ||
            !class_is_subtype(method->owner, field->owner) ||
            !field_is_usable(&houdini->lexis, field))
            continue;
        Term value = term_apply(logic, field->symbol->term, other);
        Term existed = term_member(logic, other, specifications->program->alloc->term);
        Term is_other =
            term_and(logic, term_old(logic, existed), term_differ(logic, other, exit->self));
        Candidate frame = exit->form;
        frame.clause.formula = formula_for_all(logic, other->symbol, is_other,
                                               term_equal(logic, value, term_old(logic, value)));
        if (!exit->examples.count || site_holds(exit, frame.clause.formula))
            candidate_offer(houdini->lexis.candidates, frame);
    }
}

/* With no example to go by, the best guess is that nothing is null. */
static void offer_unexampled(Houdini *houdini, Method *method)
{
    Candidates *candidates = &houdini->candidates;
    for (size_t i = 0; i <= method->parameters.count; i++) {
        const Variable *variable = i ? method->parameters.items[i - 1] : method->result;
        if (variable && java_is_reference(variable->type))
            candidate_offer(
                candidates,
                (Candidate){
                    i ? CANDIDATE_REQUIRES : CANDIDATE_ENSURES, .method = method,
                    .clause = {formula_not_null(houdini->lexis.logic, variable->symbol->term)}});
    }
}

/* So it is of a class that the search cannot make, and that no counter is negative. */
static void offer_unexampled_fields(Site *site)
{
    for (size_t i = 0; i < site->references.count + site->integers.count; i++) {
        bool is_reference = i < site->references.count;
        SiteWord word = is_reference ? site->references.items[i]
                                     : site->integers.items[i - site->references.count];
        Candidate guess = site->form;
        guess.clause.formula = is_reference ? formula_not_null(site->logic, word.term)
                                            : site_at_most(site, site_number(site, 0), word.term);
        if (word.type && !word.is_remote)
            candidate_offer(site->lexis->candidates, guess);
    }
}

static void offer_for_classes(Houdini *houdini, Tier tier)
{
    for (size_t i = 0; houdini->infers_invariants && i < 2 * houdini->subject->hosts.count; i++) {
        Class *host = houdini->subject->hosts.items[i / 2];
        const Class *scanned = houdini->subject->class;
        if (tier == TIER_SHAPES && class_nest(host) != scanned && !class_is_subtype(scanned, host))
            continue;
        Site *site = class_site(&houdini->lexis, host, i % 2 == 0);
        if (site->form.is_instance || class_initialiser(host))
            offer_tier(site, tier);
        if (tier == TIER_SCALARS && site->form.is_instance && !site->examples.count)
            offer_unexampled_fields(site);
    }
}

static void offer_for_helpers(Houdini *houdini, Tier tier)
{
    for (size_t i = 0; i < houdini->tasks.count; i++) {
        if (!is_helper(houdini->tasks.items[i]))
            continue;
        Method *method = houdini->tasks.items[i]->method;
        Site *entry = helper_site(&houdini->lexis, method, CANDIDATE_REQUIRES);
        Site *exit = helper_site(&houdini->lexis, method, CANDIDATE_ENSURES);
        offer_tier(entry, tier);
        offer_tier(exit, tier);
        if (tier != TIER_SCALARS)
            continue;
        if (!entry->examples.count)
            offer_unexampled(houdini, method);
        offer_result(houdini, exit);
        offer_frames(houdini, exit);
    }
}

static void restate_for_helpers(Houdini *houdini)
{
    for (size_t i = 0; i < houdini->tasks.count; i++) {
        Method *method = houdini->tasks.items[i]->method;
        if (is_helper(houdini->tasks.items[i]) && method_is_internal(method))
            restate_invariants(houdini, helper_site(&houdini->lexis, method, CANDIDATE_REQUIRES),
                               helper_site(&houdini->lexis, method, CANDIDATE_ENSURES));
    }
}

void houdini_offer_named(Houdini *houdini, const json_t *names)
{
    houdini->candidates.only = names;
    for (Tier tier = TIER_SCALARS; tier < TIER_COUNT; tier++) {
        offer_for_classes(houdini, tier);
        offer_for_helpers(houdini, tier);
    }
    restate_for_helpers(houdini);
    houdini->candidates.only = NULL;
}

static const Class *nest_of(const Candidate *candidate)
{
    return class_nest(candidate->class ? candidate->class : candidate->method->owner);
}

/* Those from `first` on are new, and may bear up any of the scanned class and of their own. */
static void reconsider(Houdini *houdini, size_t first)
{
    CandidateList all = houdini->candidates.list;
    ClassList nests = {0};
    for (size_t i = first; i < all.count; i++) {
        class_list_add(houdini->lexis.arena, &nests, (Class *)houdini->subject->class);
        class_list_add(houdini->lexis.arena, &nests, (Class *)nest_of(all.items[i]));
    }
    for (size_t i = 0; i < first; i++)
        all.items[i]->is_refuted &= !class_listed(nests, nest_of(all.items[i]));
}

bool houdini_offer(Houdini *houdini, Tier tier, bool insists)
{
    size_t known = houdini->candidates.list.count;
    offer_for_classes(houdini, tier);
    offer_for_helpers(houdini, tier);
    reconsider(houdini, known);
    if (tier <= TIER_SCALARS)
        restate_for_helpers(houdini);
    bool has_offered = insists || houdini->candidates.list.count > known;
    if (tier == TIER_NULLS || !has_offered)
        return has_offered;
    for (Tier lower = TIER_NULLS; lower < tier; lower++) {
        offer_for_classes(houdini, lower);
        offer_for_helpers(houdini, lower);
    }
    restate_for_helpers(houdini);
    return true;
}
