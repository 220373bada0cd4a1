#include "prove/z3/selection.h"

/* What a term is at the `known` elements of a window, until another of its variables is bound. */
struct Row {
    uint64_t stamp;
    Window window;
    ElementSet known;
    ElementSet members; /* of a formula */
    Value values[];     /* of any other term */
};

typedef struct {
    Model *model;
    Window window;
    const Value *elements;
} Selection;

/* The values of a term; NULL if it has just one. */
typedef struct {
    const Value *values;
    Value constant;
} Column;

static ElementSet select_where(const Selection *selection, Term formula, ElementSet among);
static Column column_of(const Selection *selection, Term term, ElementSet among);

static Value value_at(Column column, int place)
{
    return column.values ? column.values[place] : column.constant;
}

/* NULL if the term does not depend on the variable. */
static Row *row_of(const Selection *selection, Term term)
{
    Model *model = selection->model;
    Window window = selection->window;
    uint64_t changed = model->since;
    bool depends = false;
    for (size_t i = 0; i < term->loose_count; i++) {
        if (term->loose[i] == window.variable) {
            depends = true;
        } else {
            uint64_t bound = model->slots[term->loose[i]->term->id].stamp;
            changed = bound > changed ? bound : changed;
        }
    }
    if (!depends)
        return NULL;
    Row **row = &model->slots[term->id].row;
    if (!*row) {
        size_t values = term->type->kind == TYPE_BOOL ? 0 : WINDOW_SIZE;
        model->rows = model->rows ? model->rows : arena_new();
        *row = arena_allocate(model->rows, sizeof **row + values * sizeof(Value));
    }
    if ((*row)->stamp < changed || (*row)->window.variable != window.variable ||
        (*row)->window.first != window.first)
        **row = (Row){model->clock, window, 0, 0};
    return *row;
}

/* Sets `values` at each of these places. */
static void compute_values(const Selection *selection, Term term, ElementSet places, Value *values)
{
    Model *model = selection->model;
    const Slot *table =
        term->kind == TERM_APPLY && term->count == 2 ? model_table(model, term) : NULL;
    if (table) {
        Column objects = column_of(selection, term->operands[1], places);
        for (; places; places &= places - 1) {
            int place = __builtin_ctzll(places);
            values[place] = table->dense[value_at(objects, place)];
        }
    } else if (term->kind == TERM_IF) {
        ElementSet taken = select_where(selection, term->operands[0], places);
        for (size_t branch = 1; branch <= 2; branch++, taken = places & ~taken) {
            Column column = column_of(selection, term->operands[branch], taken);
            for (ElementSet rest = taken; rest; rest &= rest - 1)
                values[__builtin_ctzll(rest)] = value_at(column, __builtin_ctzll(rest));
        }
    } else {
        for (; places; places &= places - 1) {
            int place = __builtin_ctzll(places);
            model_bind(model, selection->window.variable, selection->elements[place]);
            values[place] = model_evaluate(model, term);
        }
    }
}

/* Of a term that is no formula. */
static Column column_of(const Selection *selection, Term term, ElementSet among)
{
    if (term == selection->window.variable->term || !among)
        return (Column){selection->elements, 0};
    Row *row = row_of(selection, term);
    if (!row)
        return (Column){NULL, model_evaluate(selection->model, term)};
    if (among & ~row->known)
        compute_values(selection, term, among & ~row->known, row->values);
    row->known |= among;
    return (Column){row->values, 0};
}

/* Each operand is asked only about the elements that those before it have left undecided. */
static ElementSet select_connective(const Selection *selection, Term formula, ElementSet among)
{
    ElementSet open = among;
    for (size_t i = 0; i < formula->count && open; i++) {
        ElementSet members = select_where(selection, formula->operands[i], open);
        bool goes_on_if = formula->kind == TERM_AND || (formula->kind == TERM_IMPLIES && i == 0);
        open &= goes_on_if ? members : ~members;
    }
    return formula->kind == TERM_AND ? open : among & ~open;
}

static ElementSet select_quantifier(const Selection *selection, Term formula, ElementSet among)
{
    Model *model = selection->model;
    Value outer = model->slots[formula->symbol->term->id].value;
    ValueList domain = model->domains[formula->symbol->type->kind];
    ElementSet open = among;
    for (size_t i = 0; i < domain.count && open; i++) {
        model_bind(model, formula->symbol, domain.items[i]);
        ElementSet members = select_where(selection, formula->operands[0], open);
        open &= formula->kind == TERM_FORALL ? members : ~members;
    }
    model_bind(model, formula->symbol, outer);
    return formula->kind == TERM_FORALL ? open : among & ~open;
}

static ElementSet select_comparison(const Selection *selection, Term formula, ElementSet among)
{
    if (formula->operands[0]->type->kind == TYPE_BOOL) {
        ElementSet left = select_where(selection, formula->operands[0], among);
        return among & ~(left ^ select_where(selection, formula->operands[1], among));
    }
    Column left = column_of(selection, formula->operands[0], among);
    Column right = column_of(selection, formula->operands[1], among);
    bool if_equal = formula->kind != TERM_LESS;
    bool if_less = formula->kind != TERM_EQUAL;
    ElementSet members = 0;
    for (; among; among &= among - 1) {
        int place = __builtin_ctzll(among);
        Value one = value_at(left, place);
        Value other = value_at(right, place);
        members |= (ElementSet)((if_equal & (one == other)) | (if_less & (one < other))) << place;
    }
    return members;
}

static ElementSet select_pairs(const Selection *selection, Term formula, const bool *pairs,
                               ElementSet among)
{
    Column first = column_of(selection, formula->operands[1], among);
    Column second = column_of(selection, formula->operands[2], among);
    Value width = (Value)selection->model->objects;
    ElementSet members = 0;
    for (; among; among &= among - 1) {
        int place = __builtin_ctzll(among);
        members |= (ElementSet)pairs[value_at(first, place) * width + value_at(second, place)]
                   << place;
    }
    return members;
}

static ElementSet compute_members(const Selection *selection, Term formula, ElementSet among)
{
    switch (formula->kind) {
    case TERM_AND:
    case TERM_OR:
    case TERM_IMPLIES:
        return select_connective(selection, formula, among);
    case TERM_FORALL:
    case TERM_EXISTS:
        return select_quantifier(selection, formula, among);
    case TERM_EQUAL:
    case TERM_LESS:
    case TERM_LESS_EQUAL:
        return select_comparison(selection, formula, among);
    case TERM_IF: {
        ElementSet taken = select_where(selection, formula->operands[0], among);
        ElementSet members = select_where(selection, formula->operands[1], taken);
        return members | select_where(selection, formula->operands[2], among & ~taken);
    }
    default:
        break;
    }
    bool is_binary = formula->kind == TERM_APPLY && formula->count == 3;
    const Slot *table = is_binary ? model_table(selection->model, formula) : NULL;
    if (table)
        return select_pairs(selection, formula, table->pairs, among);
    Value values[WINDOW_SIZE];
    compute_values(selection, formula, among, values);
    ElementSet members = 0;
    for (; among; among &= among - 1)
        members |= (ElementSet)(values[__builtin_ctzll(among)] != 0) << __builtin_ctzll(among);
    return members;
}

static ElementSet select_where(const Selection *selection, Term formula, ElementSet among)
{
    if (!among)
        return 0;
    if (formula->kind == TERM_NOT)
        return among & ~select_where(selection, formula->operands[0], among);
    if (formula == selection->window.variable->term)
        return compute_members(selection, formula, among);
    Row *row = row_of(selection, formula);
    if (!row)
        return model_evaluate(selection->model, formula) ? among : 0;
    if (among & ~row->known)
        row->members |= compute_members(selection, formula, among & ~row->known);
    row->known |= among;
    return row->members & among;
}

ElementSet model_select(Model *model, Term formula, Window window, ElementSet among)
{
    model_make_room(model, formula);
    const Value *domain = model->domains[window.variable->type->kind].items;
    return select_where(&(Selection){model, window, domain + window.first}, formula, among);
}
