/* A caller's claim, said of a helper. The variables and fields that it is about, its subjects, give
 * way to the helper's parameters and result, and its ranges of indices to those of the helper. */
#include "ir/effects/footprint.h"
#include "ir/formula.h"
#include "logic/context.h"
#include "logic/linear.h"
#include "logic/sequence.h"
#include "scan/proof/range_facts.h"
#include "scan/proof/templates.h"

enum { MOST_SUBJECTS = 5, MOST_INSTANCES = 400 };

typedef struct {
    Site *site;
    Logic *logic;
    const Method *caller;
    SiteWordList subjects; /* those that are news come out of the caller, and the others go in */
    bool has_two_states;   /* else what is claimed of an input may hold of the result */
    int instances_left;
} Transfer;

/* Takes it out of the formula, so that `this` is no subject for the sake of its fields. */
static void add_subject(Transfer *transfer, Term *formula, SiteWord word)
{
    Term blank = symbol_new(transfer->logic, SYMBOL_CONSTANT, "blank", word.term->type)->term;
    Term rest = term_replace(transfer->logic, *formula, word.term, blank);
    if (rest != *formula && type_is_basic(word.term->type))
        PUSH(transfer->site->lexis->arena, &transfer->subjects, word);
    *formula = rest;
}

static void find_subjects(Transfer *transfer, Term formula)
{
    const Lexis *lexis = transfer->site->lexis;
    const Method *caller = transfer->caller;
    transfer->has_two_states = caller->result && term_mentions(formula, caller->result->symbol);
    SymbolList symbols = {0};
    term_symbols(lexis->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        transfer->has_two_states |= symbols.items[i]->is_old;
    for (const Class *class = caller->owner; class; class = class->super)
        for (size_t i = 0; i < class->fields.count; i++) {
            const Field *field = class->fields.items[i];
            if (!field_is_usable(lexis, field) || (!field->is_static && !caller->self))
                continue;
            Term value = field->is_static ? field->symbol->term
                                          : term_apply(transfer->logic, field->symbol->term,
                                                       caller->self->symbol->term);
            Term was = formula_on_entry(lexis->specifications, caller, value);
            add_subject(transfer, &formula, (SiteWord){value, field->type, .is_news = true});
            add_subject(transfer, &formula, (SiteWord){was, .type = field->type});
        }
    VariableList variables = method_inputs(lexis->arena, caller);
    size_t inputs = variables.count;
    for (size_t i = 0; i < caller->locals.count; i++)
        PUSH(lexis->arena, &variables, caller->locals.items[i]);
    if (caller->result)
        PUSH(lexis->arena, &variables, caller->result);
    for (size_t i = 0; i < variables.count; i++)
        add_subject(transfer, &formula,
                    (SiteWord){variables.items[i]->symbol->term, variables.items[i]->type,
                               .is_news = i >= inputs});
}

static bool is_alike(const JavaType *one, const JavaType *other)
{
    if (one->kind == JAVA_ARRAY && other->kind == JAVA_ARRAY)
        return is_alike(one->element, other->element);
    return one->kind == other->kind && one->class == other->class;
}

/* A truth may come back as an object or an index that was found. */
static Term in_place_of(const Transfer *transfer, SiteWord subject, const Variable *variable)
{
    Term term = variable->symbol->term;
    if (subject.term->type == term->type)
        return term->type->kind != TYPE_OBJECT || is_alike(subject.type, variable->type) ? term
                                                                                         : NULL;
    if (subject.term->type->kind != TYPE_BOOL || variable != transfer->site->form.method->result)
        return NULL;
    return term->type->kind == TYPE_OBJECT
               ? formula_not_null(transfer->logic, term)
               : site_at_most(transfer->site, site_number(transfer->site, 0), term);
}

/* The parameter for which the caller passes its own variable as it is, or NULL. */
static Variable *receiver_of(const Transfer *transfer, Term subject)
{
    const Method *helper = transfer->site->form.method;
    ExpressionList calls =
        method_footprint(transfer->site->lexis->specifications, transfer->caller)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        ExpressionList operands = calls.items[i]->operands;
        for (size_t j = 1; calls.items[i]->method == helper && j <= helper->parameters.count; j++) {
            const Expression *argument = operands.items[operands.count - j];
            if (argument->kind == EXPRESSION_LOCAL && argument->variable->symbol->term == subject)
                return helper->parameters.items[helper->parameters.count - j];
        }
    }
    return NULL;
}

/* Numbers are alike in too many ways to try them all. */
static VariableList inputs_for(const Transfer *transfer, SiteWord subject)
{
    Arena *arena = transfer->site->lexis->arena;
    const Variable *result = transfer->caller->result;
    Variable *receiver = receiver_of(transfer, subject.term);
    VariableList inputs = {0};
    if (subject.term->type->kind == TYPE_OBJECT ||
        !(receiver || (result && subject.term == result->symbol->term)))
        return method_inputs(arena, transfer->site->form.method);
    if (receiver)
        PUSH(arena, &inputs, receiver);
    return inputs;
}

/* A field may also stay what it is. */
static TermList choices_for(const Transfer *transfer, SiteWord subject)
{
    const Site *site = transfer->site;
    Arena *arena = site->lexis->arena;
    VariableList variables = inputs_for(transfer, subject);
    if (site->form.kind == CANDIDATE_ENSURES && site->form.method->result &&
        (subject.is_news || !transfer->has_two_states))
        PUSH(arena, &variables, site->form.method->result);
    TermList choices = {0};
    for (size_t i = 0; i < variables.count; i++) {
        Term choice = in_place_of(transfer, subject, variables.items[i]);
        if (choice)
            PUSH(arena, &choices, choice);
    }
    if (subject.term->kind != TERM_SYMBOL || subject.term->symbol->kind != SYMBOL_LOCAL)
        PUSH(arena, &choices, subject.term);
    return choices;
}

typedef struct {
    Transfer *transfer;
    Table done;
    IndexRange range;
    Term subject, first, second;
} Rewriting;

typedef Term Rule(Rewriting *rewriting, Term term);

/* The rule gives NULL for a term of which only the parts may change. */
static Term rewrite(Rewriting *rewriting, Rule *rule, Term term)
{
    Arena *arena = rewriting->transfer->site->lexis->arena;
    Term result = table_get(&rewriting->done, term);
    if (result || term->count == 0 || term->kind == TERM_RECURSION)
        return result ? result : term;
    result = rule(rewriting, term);
    if (!result) {
        Term *operands = NEW_ARRAY(arena, Term, term->count);
        for (size_t i = 0; i < term->count; i++)
            operands[i] = rewrite(rewriting, rule, term->operands[i]);
        result = term_rebuild(rewriting->transfer->logic, term, operands);
    }
    table_put(arena, &rewriting->done, term, result);
    return result;
}

/* The limits of a type are none of a range. */
static bool is_bounded_by(Term index, Term limit)
{
    return index->kind == TERM_SYMBOL && index->symbol->kind == SYMBOL_BOUND &&
           limit->loose_count == 0 &&
           (limit->kind != TERM_NUMBER || limit->number == 0 || limit->number == 1);
}

static Term move_limit(Rewriting *rewriting, Term term)
{
    Logic *logic = rewriting->transfer->logic;
    IndexRange range = rewriting->range;
    if (term->kind != TERM_LESS && term->kind != TERM_LESS_EQUAL)
        return NULL;
    Term left = term->operands[0];
    Term right = term->operands[1];
    if (range.low && is_bounded_by(right, left))
        return term_at_most(
            logic, term_offset(logic, range.low, left->kind == TERM_NUMBER ? left->number : 0),
            right);
    return range.high && is_bounded_by(left, right) ? term_less(logic, left, range.high) : NULL;
}

/* A helper may take a list in two parts: what is left to do, and what is done. The latter may be
 * done by being turned round. */
static Term split_fold(Rewriting *rewriting, Term term)
{
    Logic *logic = rewriting->transfer->logic;
    SequenceOperation operation = sequence_operation(term);
    if (term->kind != TERM_SUM && term->kind != TERM_CARDINALITY && operation != SEQUENCE_OF &&
        operation != SEQUENCE_REVERSE)
        return NULL;
    Term done = operation == SEQUENCE_REVERSE ? term->operands[1] : term;
    Term first = term_replace(logic, term, rewriting->subject, rewriting->first);
    Term second = term_replace(logic, done, rewriting->subject, rewriting->second);
    if (first == term)
        return term;
    return type_is_sequence(term->type) ? sequence_concat(logic, first, second)
                                        : term_binary(logic, TERM_ADD, first, second);
}

static bool is_in_scope(const Site *site, Term formula)
{
    const Method *helper = site->form.method;
    bool is_exit = site->form.kind == CANDIDATE_ENSURES;
    VariableList variables = method_inputs(site->lexis->arena, helper);
    SymbolList symbols = {0};
    term_symbols(site->lexis->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        bool is_known = symbol->kind != SYMBOL_LOCAL ||
                        (is_exit && helper->result && symbol == helper->result->symbol);
        for (size_t j = 0; j < variables.count; j++)
            is_known |= symbol == variables.items[j]->symbol;
        if (!is_known || (symbol->is_old && !is_exit))
            return false;
    }
    return true;
}

/* The result may add to what a parameter has gathered so far. */
static void offer_accumulated(Site *site, Term formula)
{
    const Method *helper = site->form.method;
    Term result = helper->result ? helper->result->symbol->term : NULL;
    Term value = result && formula->kind == TERM_EQUAL && result->type->kind == TYPE_INT &&
                         formula->operands[0]->type == result->type
                     ? linear_solution(site->logic, formula, result->symbol)
                     : NULL;
    for (size_t i = 0; value && i < helper->parameters.count; i++) {
        Term gathered = helper->parameters.items[i]->symbol->term;
        if (gathered->type == result->type && !term_mentions(value, gathered->symbol) &&
            !site_offer(site, term_equal(site->logic, result, site_plus(site, gathered, value))))
            site_offer(site, term_equal(site->logic, result,
                                        term_binary(site->logic, TERM_MULTIPLY, gathered, value)));
    }
}

/* A helper that gives a node back is asked about that one. */
static bool is_of_interest(const Site *site, Term formula)
{
    const Variable *result = site->form.method->result;
    if (site->form.kind == CANDIDATE_ENSURES && result && result->type->kind == JAVA_CLASS &&
        term_has_kind(site->lexis->arena, formula, TERM_REACH) &&
        !term_mentions(formula, result->symbol))
        return false;
    return is_in_scope(site, formula) && site_is_news(site, formula);
}

static void offer_instance(Transfer *transfer, Term formula)
{
    Site *site = transfer->site;
    transfer->instances_left--;
    if (transfer->caller->self && site->self)
        formula =
            term_substitute_one(site->logic, formula, transfer->caller->self->symbol, site->self);
    /* So that what another template offers too is one candidate. */
    Symbol *node = site->lexis->node;
    if (formula->kind == TERM_FORALL && formula->symbol->type == node->type)
        formula = term_forall(
            site->logic, node,
            term_substitute_one(site->logic, formula->operands[0], formula->symbol, node->term));
    if (is_of_interest(site, formula) && !site_offer(site, formula))
        offer_accumulated(site, formula);
}

static void offer_instances(Transfer *transfer, Term formula, size_t next)
{
    Logic *logic = transfer->logic;
    if (next == transfer->subjects.count) {
        offer_instance(transfer, formula);
        return;
    }
    Term subject = transfer->subjects.items[next].term;
    TermList choices = choices_for(transfer, transfer->subjects.items[next]);
    for (size_t i = 0; i < choices.count && transfer->instances_left > 0; i++) {
        offer_instances(transfer, term_replace(logic, formula, subject, choices.items[i]),
                        next + 1);
        for (size_t j = 0; j < i && site_is_parameter(transfer->site, choices.items[i]); j++) {
            Rewriting parts = {transfer, .subject = subject, choices.items[j], choices.items[i]};
            Term split = rewrite(&parts, split_fold, formula);
            if (split != formula && subject->type->kind == TYPE_OBJECT)
                offer_instances(transfer, split, next + 1);
        }
    }
}

/* By a constant, or by as much as a counter that the helper keeps. */
static void offer_growth(Site *site, Term before, Term after)
{
    Logic *logic = site->logic;
    Value least = 0;
    Value most = 0;
    site_range(site, term_minus(logic, after, before), &least, &most);
    if (least == most) {
        site_offer(site, term_equal(logic, after, term_offset(logic, before, least)));
        return;
    }
    for (size_t i = 0; i < site->integers.count; i++) {
        SiteWord counter = site->integers.items[i];
        Term was = site_on_entry(site, counter.term);
        if (counter.field && counter.is_news)
            site_offer(site, term_equal(logic, term_minus(logic, after, before),
                                        term_minus(logic, counter.term, was)));
    }
}

/* A sum over a list or a tree that is claimed of one state says nothing of how it changes. */
static void offer_sum(const Transfer *claim, Term sum)
{
    Site *site = claim->site;
    Transfer transfer = {site, claim->logic, .caller = claim->caller};
    find_subjects(&transfer, sum);
    if (transfer.subjects.count != 1 || transfer.subjects.items[0].type->kind != JAVA_CLASS)
        return;
    const Method *helper = site->form.method;
    Term subject = transfer.subjects.items[0].term;
    TermList choices = choices_for(&transfer, transfer.subjects.items[0]);
    for (size_t i = 0; i < choices.count; i++) {
        Term given = term_replace(claim->logic, sum, subject, choices.items[i]);
        if (!site_is_parameter(site, choices.items[i]))
            continue;
        Term before = site_on_entry(site, given);
        if (helper->result && helper->result->symbol->type == sum->type)
            offer_instance(&transfer,
                           term_equal(claim->logic, helper->result->symbol->term, given));
        for (size_t j = 0; j < choices.count; j++) {
            Term after = term_replace(claim->logic, sum, subject, choices.items[j]);
            if (is_of_interest(site, after))
                offer_growth(site, before, after);
        }
    }
}

static Term find_sum(Rewriting *rewriting, Term term)
{
    if ((term->kind == TERM_SUM || term->kind == TERM_CARDINALITY) && term->loose_count == 0)
        offer_sum(rewriting->transfer, term);
    return NULL;
}

void offer_claimed_facts(Site *site)
{
    CallerClaimList claims = site->form.method ? site->lexis->claims : (CallerClaimList){0};
    IndexRangeList ranges = claims.count ? site_ranges(site) : (IndexRangeList){0};
    for (size_t i = 0; i < claims.count; i++) {
        Term formula = claims.items[i].formula;
        Transfer transfer = {site, site->logic, claims.items[i].caller,
                             .instances_left = MOST_INSTANCES};
        find_subjects(&transfer, formula);
        if (transfer.subjects.count > MOST_SUBJECTS)
            continue;
        offer_instances(&transfer, formula, 0);
        if (site->form.kind == CANDIDATE_ENSURES)
            rewrite(&(Rewriting){.transfer = &transfer}, find_sum, formula);
        for (size_t j = 0; j < ranges.count; j++) {
            Term moved =
                rewrite(&(Rewriting){&transfer, .range = ranges.items[j]}, move_limit, formula);
            if (moved != formula)
                offer_instances(&transfer, moved, 0);
        }
    }
}
