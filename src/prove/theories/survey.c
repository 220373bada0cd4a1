#include "prove/theories/survey.h"

#include "logic/recursion.h"

static void note_object(Survey *survey, StopList *list, Stop stop)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].relation == stop.relation && list->items[i].object == stop.object) {
            return;
        }
    }
    PUSH(survey->arena, list, stop);
}

static void note_stop(Survey *survey, const Relation *relation, Term object)
{
    note_object(survey, &survey->stops,
                (Stop){relation, object->loose_count > 0 ? survey->encoding->w : object});
}

static void note_root(Survey *survey, const Relation *relation, Term object)
{
    if (!relation->subtree || object->loose_count > 0 || object->kind == TERM_NULL) {
        return;
    }
    /* What is said of the children alone still makes their parent the root of a tree. */
    if (object->kind == TERM_APPLY && term_listed(relation->fields, object->operands[0])) {
        note_root(survey, relation, object->operands[1]);
    }
    note_object(survey, &survey->roots, (Stop){relation, object});
}

static void note_path(Survey *survey, const Relation *relation, Term path)
{
    Term to = path->operands[2];
    if (path->loose_count > 0) {
        note_root(survey, relation, path->operands[1]);
    }
    if (to->kind == TERM_SYMBOL && to->symbol->kind == SYMBOL_CONSTANT) {
        note_object(survey, &survey->inputs, (Stop){relation, to});
    }
}

static void note_back_link(Survey *survey, Term equation)
{
    for (size_t side = 0; side < 2; side++) {
        Term back = equation->operands[side];
        Term forth = back->kind == TERM_APPLY && back->count == 2 ? back->operands[1] : NULL;
        if (forth && forth->kind == TERM_APPLY && forth->count == 2 &&
            forth->operands[1] == equation->operands[1 - side]) {
            term_list_add(survey->arena, &survey->linked_back, forth->operands[0]);
        }
    }
}

static void note_shortcut(Survey *survey, const Relation *walk, Term path)
{
    Term target = path->operands[2];
    if (path->loose_count == 1 && path->operands[1]->loose_count == 1 &&
        target->kind == TERM_APPLY && target->count == 2 &&
        target->operands[1] == path->loose[0]->term &&
        !term_listed(walk->fields, target->operands[0])) {
        PUSH(survey->arena, &survey->shortcuts, (Shortcut){walk, target->operands[0]});
    }
}

static void note_helper(Survey *survey, const Helper *helper)
{
    if (helper->subject) {
        survey_term(survey, helper->subject);
    }
    const Relation *relation = helper->relation;
    if (relation) {
        survey_term(survey, relation->reach->symbol->term);
        for (size_t i = 0; i < relation->fields.count; i++) {
            survey_term(survey, relation->fields.items[i]);
        }
    }
    if (relation && relation->subtree) {
        survey_term(survey, relation->subtree->symbol->term);
    }
    if (relation && relation->base) {
        survey_term(survey, relation->base->tree->symbol->term);
        survey_term(survey, relation->fresh);
    }
    PUSH(survey->arena, &survey->helpers, helper);
}

static bool is_read_at_child(const Survey *survey, Term term)
{
    Term child = term->kind == TERM_APPLY && term->count == 2 ? term->operands[1] : NULL;
    return child && term->type->kind == TYPE_INT && term->operands[0]->kind == TERM_SYMBOL &&
           child->loose_count && child->kind == TERM_APPLY &&
           child->operands[0]->kind == TERM_SYMBOL &&
           is_tree_fold_field(survey->encoding->logic, child->operands[0]->symbol);
}

void survey_term(Survey *survey, Term term)
{
    if (table_get(&survey->seen, term)) {
        return;
    }
    table_put(survey->arena, &survey->seen, term, term);
    Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
    const Helper *helper =
        head->kind == TERM_SYMBOL ? table_get(&survey->encoding->helpers, head->symbol) : NULL;
    if (helper && term == head) {
        note_helper(survey, helper);
    } else if (helper && helper->kind == HELPER_BEFORE) {
        note_stop(survey, helper->relation, term->operands[3]);
    } else if (helper && helper->kind == HELPER_REACH) {
        note_shortcut(survey, helper->relation, term);
        note_path(survey, helper->relation, term);
    } else if (helper && helper->kind == HELPER_SUBTREE) {
        note_root(survey, helper->relation, term->operands[1]);
    } else if (is_read_at_child(survey, term)) {
        term_list_add(survey->arena, &survey->recurrent, head);
    } else if (term->kind == TERM_FORALL && term->loose_count == 0 &&
               !term->operands[0]->has_binder) {
        PUSH(survey->arena, &survey->universals, term);
    } else if (term->kind == TERM_EQUAL && term->loose_count > 0) {
        note_back_link(survey, term);
    } else if (term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL) {
        survey->orders_pairs |= term->loose_count > 1;
    } else if (is_choice_of_numbers(term)) {
        PUSH(survey->arena, &survey->choices, term);
    } else if (term->kind == TERM_ADD || term->kind == TERM_SUBTRACT) {
        survey->adds_numbers |=
            term->operands[0]->kind != TERM_NUMBER && term->operands[1]->kind != TERM_NUMBER;
    }
    for (size_t i = 0; i < term->count; i++) {
        survey_term(survey, term->operands[i]);
    }
}
