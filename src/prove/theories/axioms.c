/* Chooses the axioms that a set of encoded terms calls for. */
#include "prove/theories/folds/folds.h"
#include "prove/theories/survey.h"

enum { MOST_ROOTS = 6 };

void state_axiom(Writer *writer, const char *name, int level, Term formula)
{
    bool is_inside = writer->unless->loose_count > 0;
    formula = is_inside ? OR(writer->unless, formula) : formula;
    while (formula->loose_count > 0) {
        formula = term_forall(writer->logic, formula->loose[formula->loose_count - 1], formula);
    }
    Axiom axiom = {is_inside ? formula : OR(writer->unless, formula), level, name};
    if (axiom.formula->kind != TERM_TRUE) {
        PUSH(writer->encoding->arena, writer->axioms, axiom);
    }
}

/* The group of axioms about up to three things. */
typedef struct {
    const void *about[3];
} Topic;

/* Whether the group is still to be written; either way `writer` holds it. */
static bool open_group(Survey *survey, Topic topic, Writer *writer)
{
    Encoding *encoding = survey->encoding;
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

static void take_group(Survey *survey, const Writer *writer)
{
    for (size_t i = 0; i < writer->axioms->count; i++) {
        PUSH(survey->arena, &survey->axioms, writer->axioms->items[i]);
    }
}

static void state_helper(Writer *writer, const Helper *helper)
{
    switch (helper->kind) {
    case HELPER_REACH:
        state_reach(writer, helper->relation);
        break;
    case HELPER_TREE:
        state_forest(writer, helper->relation);
        break;
    case HELPER_SUBTREE:
        state_subtrees(writer, helper->relation);
        break;
    case HELPER_FRESH:
        state_fresh(writer, helper);
        break;
    case HELPER_CHOICE:
        state_named_choice(writer, helper);
        break;
    case HELPER_CLOSURE:
        state_closure(writer, helper);
        break;
    case HELPER_CARDINALITY:
        state_cardinality(writer, helper);
        break;
    default:
        break;
    }
}

static bool has_pair_axioms(const Helper *helper)
{
    return helper->kind == HELPER_REACH || helper->kind == HELPER_TREE ||
           helper->kind == HELPER_CARDINALITY;
}

static void state_pair(Writer *writer, const Helper *first, const Helper *second)
{
    if (first->kind == HELPER_REACH) {
        state_two_relations(writer, first->relation, second->relation);
    } else if (first->kind == HELPER_TREE) {
        state_subforest(writer, first->relation, second->relation);
    } else if (first->kind == HELPER_CARDINALITY) {
        state_two_cardinalities(writer, first, second);
    }
}

/* It is enough to relate each version of a field to the next. */
static bool has_version_between(const Survey *survey, const Helper *first, const Helper *second)
{
    for (size_t i = 0; first->kind == HELPER_REACH && i < survey->helpers.count; i++) {
        const Helper *third = survey->helpers.items[i];
        if (third->kind == HELPER_REACH && relation_precedes(first->relation, third->relation) &&
            relation_precedes(third->relation, second->relation)) {
            return true;
        }
    }
    return false;
}

static void take_helper(Survey *survey, const Helper *helper)
{
    Writer writer;
    if (open_group(survey, (Topic){{helper}}, &writer)) {
        state_helper(&writer, helper);
    }
    size_t first = survey->axioms.count;
    take_group(survey, &writer);
    /* What back links say follows from the lemmas on predecessors, so those are needed at once. */
    if (helper->kind == HELPER_REACH &&
        term_listed(survey->linked_back, helper->relation->fields.items[0])) {
        for (size_t i = first; i < survey->axioms.count; i++) {
            survey->axioms.items[i].level =
                survey->axioms.items[i].level == 2 ? 0 : survey->axioms.items[i].level;
        }
    }
    for (size_t i = 0; has_pair_axioms(helper) && i < survey->helpers.count; i++) {
        const Helper *other = survey->helpers.items[i];
        if (other != helper && other->kind == helper->kind &&
            !has_version_between(survey, helper, other)) {
            if (open_group(survey, (Topic){{helper, other}}, &writer)) {
                state_pair(&writer, helper, other);
            }
            take_group(survey, &writer);
        }
    }
    if (helper->kind == HELPER_REACH && helper->relation->fields.count > 1 &&
        survey->orders_pairs) {
        if (open_group(survey, (Topic){{helper, helper}}, &writer)) {
            state_fork(&writer, helper->relation);
        }
        take_group(survey, &writer);
    }
    for (size_t i = 0; helper->kind == HELPER_REACH && i < survey->universals.count; i++) {
        if (open_group(survey, (Topic){{helper, survey->universals.items[i]}}, &writer)) {
            state_induction(&writer, helper->relation, survey->universals.items[i]);
        }
        take_group(survey, &writer);
    }
}

static void take_stop(Survey *survey, Stop stop)
{
    for (size_t i = 0; i < survey->stops.count; i++) {
        Stop other = survey->stops.items[i];
        if (other.relation != stop.relation) {
            continue;
        }
        Writer writer;
        if (open_group(survey, (Topic){{stop.relation, stop.object, other.object}}, &writer)) {
            if (other.object == stop.object) {
                state_before(&writer, stop.relation, stop.object);
            } else {
                state_two_stops(&writer, stop.relation, stop.object, other.object);
            }
        }
        take_group(survey, &writer);
    }
}

static void take_shortcut(Survey *survey, Shortcut shortcut)
{
    for (size_t i = 0; i < survey->helpers.count; i++) {
        const Helper *helper = survey->helpers.items[i];
        if (helper->kind == HELPER_REACH && helper->relation->fields.count == 1 &&
            helper->relation->fields.items[0] == shortcut.field) {
            Writer writer;
            if (open_group(survey, (Topic){{helper, shortcut.walk}}, &writer)) {
                state_shortcuts(&writer, helper->relation, shortcut.walk);
            }
            take_group(survey, &writer);
        }
    }
}

static void take_input(Survey *survey, Stop input)
{
    Writer writer;
    if (open_group(survey, (Topic){{input.object, input.relation}}, &writer)) {
        state_no_parent(&writer, input.relation, input.object);
    }
    take_group(survey, &writer);
}

static void take_subtree_frames(Survey *survey, Stop root)
{
    const Helper *own = root.relation->reach;
    for (size_t i = 0; i < survey->helpers.count; i++) {
        const Helper *later = survey->helpers.items[i];
        if (later->kind == HELPER_REACH && relation_precedes(root.relation, later->relation) &&
            !has_version_between(survey, own, later)) {
            Writer writer;
            if (open_group(survey, (Topic){{own, later, root.object}}, &writer)) {
                state_subtree_frame(&writer, root.relation, later->relation, root.object);
            }
            take_group(survey, &writer);
        }
    }
}

static void take_tree_inductions(Survey *survey, Stop root)
{
    for (size_t i = 0; i < survey->recurrent.count; i++) {
        Term field = survey->recurrent.items[i];
        Writer writer;
        if (open_group(survey, (Topic){{field, root.relation, root.object}}, &writer)) {
            state_tree_induction(&writer, root.relation, root.object, field);
        }
        take_group(survey, &writer);
    }
}

static void take_roots(Survey *survey, const Helper *subtree)
{
    const Relation *relation = subtree->relation;
    Writer writer;
    size_t taken = 0;
    for (size_t i = 0; i < survey->roots.count && taken < MOST_ROOTS; i++) {
        Stop root = survey->roots.items[i];
        if (root.relation == relation) {
            if (open_group(survey, (Topic){{subtree, root.object}}, &writer)) {
                state_subtree_at(&writer, relation, root.object);
            }
            take_group(survey, &writer);
            take_subtree_frames(survey, root);
            take_tree_inductions(survey, root);
            taken++;
        }
    }
    if (table_get(&survey->seen, relation->tree->symbol->term)) {
        if (open_group(survey, (Topic){{subtree, relation->tree}}, &writer)) {
            state_subtrees_of_forest(&writer, relation);
        }
        take_group(survey, &writer);
    }
}

/* Their number grows with the cube of that of the sets. */
enum { MOST_SETS_ADDED = 6 };

static void take_sums(Survey *survey)
{
    VECTOR(const Helper *) sizes = {0};
    for (size_t i = 0; i < survey->helpers.count; i++) {
        if (survey->helpers.items[i]->kind == HELPER_CARDINALITY) {
            PUSH(survey->arena, &sizes, survey->helpers.items[i]);
        }
    }
    size_t count = survey->adds_numbers && sizes.count <= MOST_SETS_ADDED ? sizes.count : 0;
    for (size_t i = 0; i < count * count * count; i++) {
        const Helper *whole = sizes.items[i % count];
        const Helper *left = sizes.items[i / count % count];
        const Helper *right = sizes.items[i / count / count];
        if (whole != left && whole != right && left->applied->id <= right->applied->id) {
            Writer writer;
            if (open_group(survey, (Topic){{whole, left, right}}, &writer)) {
                state_sum_of_sizes(&writer, whole, left, right);
            }
            take_group(survey, &writer);
        }
    }
}

static void take_choices(Survey *survey)
{
    for (size_t i = 0; i < survey->choices.count; i++) {
        Writer writer;
        if (open_group(survey, (Topic){{survey->choices.items[i]}}, &writer)) {
            state_choice(&writer, survey->choices.items[i]);
        }
        take_group(survey, &writer);
    }
}

/* A part of a forest is one too, even if nothing says so. */
static void note_subforests(Survey *survey)
{
    for (size_t i = 0; i < survey->helpers.count; i++) {
        const Helper *whole = survey->helpers.items[i];
        for (size_t j = 0; whole->kind == HELPER_TREE && j < survey->helpers.count; j++) {
            const Helper *part = survey->helpers.items[j];
            if (part->kind == HELPER_REACH && relation_is_part(part->relation, whole->relation)) {
                survey_term(survey, part->relation->tree->symbol->term);
            }
        }
    }
}

AxiomList encoding_axioms(Encoding *encoding, Arena *arena, TermList encoded)
{
    Survey survey = {.encoding = encoding, .arena = arena};
    for (size_t i = 0; i < encoded.count; i++) {
        survey_term(&survey, encoded.items[i]);
    }
    survey.axioms = fold_axioms(encoding, arena, encoded);
    size_t universals = survey.universals.count;
    for (size_t i = 0; i < survey.axioms.count; i++) {
        survey_term(&survey, survey.axioms.items[i].formula);
    }
    survey.universals.count = universals;
    note_subforests(&survey);
    for (size_t i = 0; i < survey.helpers.count; i++) {
        take_helper(&survey, survey.helpers.items[i]);
        if (survey.helpers.items[i]->kind == HELPER_SUBTREE) {
            take_roots(&survey, survey.helpers.items[i]);
        }
    }
    for (size_t i = 0; i < survey.stops.count; i++) {
        take_stop(&survey, survey.stops.items[i]);
    }
    for (size_t i = 0; i < survey.shortcuts.count; i++) {
        take_shortcut(&survey, survey.shortcuts.items[i]);
    }
    for (size_t i = 0; i < survey.inputs.count; i++) {
        take_input(&survey, survey.inputs.items[i]);
    }
    take_sums(&survey);
    take_choices(&survey);
    return survey.axioms;
}
