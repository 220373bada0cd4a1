/* The objects that satisfy a formula, found a set at a time. This is a short cut for total
 * structures: where it has no answer, the caller goes through the objects one by one. A set is a
 * Scalar that holds an ObjectSet. */
#include "logic/eval/evaluation.h"

/* The variable whose values are wanted, and those of them that are still of interest. */
typedef struct {
    const Symbol *variable;
    const Scope *scope;
    ObjectSet among;
} Selection;

static Scalar select_where(Evaluation *evaluation, Term formula, Selection selection);

static Scalar scalar_set(ObjectSet objects)
{
    return scalar_known((Value)objects);
}

/* Evaluates the term with `value` set to each object in turn. */
static Scalar one_by_one(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine,
                         Operand *value, ObjectSet among)
{
    ObjectSet selected = 0;
    for (; among; among &= among - 1) {
        value->scalar.value = __builtin_ctzll(among);
        Scalar holds = evaluate(evaluation, term, scope, spine);
        if (holds.status != STATUS_KNOWN)
            return holds;
        selected |= (ObjectSet)holds.value << value->scalar.value;
    }
    return scalar_set(selected);
}

static Scalar members_after(Evaluation *evaluation, Term set, const Scope *scope,
                            const Spine *spine);

static Scalar defined_members(Evaluation *evaluation, Term term, const Scope *scope,
                              const Spine *spine)
{
    return members_after(evaluation, term->symbol->definition, scope, spine);
}

/* Of the function of `term`, applied to its first `count` arguments and then to `spine`. */
static Scalar applied_members(Evaluation *evaluation, Term term, size_t count, const Scope *scope,
                              const Spine *spine)
{
    if (count == 0)
        return members_after(evaluation, term->operands[0], scope, spine);
    Operand argument = operand_of(evaluation, term->operands[count], scope);
    Spine longer = {.argument = &argument, .type = term->operands[count]->type, .rest = spine};
    return applied_members(evaluation, term, count - 1, scope, &longer);
}

static Scalar combined_members(Evaluation *evaluation, Term set, const Scope *scope)
{
    Scalar result = members_after(evaluation, set->operands[0], scope, NULL);
    for (size_t i = 1; i < set->count && result.status == STATUS_KNOWN; i++) {
        Scalar other = members_after(evaluation, set->operands[i], scope, NULL);
        result.status = other.status;
        if (set->kind == TERM_UNION)
            result.value |= other.value;
        else
            result.value &= set->kind == TERM_DIFFERENCE ? ~other.value : other.value;
    }
    return result;
}

static Scalar members_after(Evaluation *evaluation, Term set, const Scope *scope,
                            const Spine *spine)
{
    ObjectSet all = structure_universe(evaluation->structure);
    const Fields *fields = spine ? fields_of_name(set) : NULL;
    if (fields) {
        Scalar from = operand_force(evaluation, spine->argument, NULL);
        return from.status == STATUS_KNOWN ? evaluate_targets(evaluation, fields, from.value)
                                           : from;
    }
    if (set->kind == TERM_SYMBOL && set->symbol->definition)
        return evaluate_once(evaluation, defined_members, set, spine);
    if (set->kind == TERM_APPLY)
        return applied_members(evaluation, set, set->count - 1, scope, spine);
    if (set->kind == TERM_LAMBDA && spine)
        return members_after(evaluation, set->operands[0],
                             &(Scope){set->symbol, spine->argument, scope}, spine->rest);
    if (set->kind == TERM_LAMBDA || set->kind == TERM_COMPREHENSION)
        return select_where(evaluation, set->operands[0], (Selection){set->symbol, scope, all});
    if (set->kind == TERM_UNION || set->kind == TERM_INTERSECTION || set->kind == TERM_DIFFERENCE)
        return combined_members(evaluation, set, scope);
    if (set->kind == TERM_SET && set->count == 0)
        return scalar_set(0);
    if (spine && spine->rest)
        return scalar_unknown(STATUS_UNDECIDED);
    Operand element = {OPERAND_SCALAR, .scalar = scalar_known(0)};
    Spine last = {.argument = &element, .type = type_object(evaluation->structure->logic)};
    Spine first = spine ? *spine : last;
    first.rest = spine ? &last : NULL;
    return one_by_one(evaluation, set, scope, &first, &element, all);
}

Scalar evaluate_members(Evaluation *evaluation, Term set, const Scope *scope)
{
    if (evaluation->structure->is_partial)
        return scalar_unknown(STATUS_OPEN);
    return members_after(evaluation, set, scope, NULL);
}

/* Each operand from the `first` on is asked only about the objects that those before it have left
 * undecided. */
static Scalar select_connective(Evaluation *evaluation, Term formula, size_t first,
                                Selection selection)
{
    ObjectSet among = selection.among;
    for (size_t i = first; i < formula->count && selection.among; i++) {
        Scalar operand = select_where(evaluation, formula->operands[i], selection);
        if (operand.status != STATUS_KNOWN)
            return operand;
        bool goes_on_if = formula->kind == TERM_AND || (formula->kind == TERM_IMPLIES && i == 0);
        selection.among &= goes_on_if ? (ObjectSet)operand.value : ~(ObjectSet)operand.value;
    }
    return scalar_set(formula->kind == TERM_AND ? selection.among : among & ~selection.among);
}

/* Which operand is the variable itself, if no other depends on it; else their number. */
static size_t sole_occurrence(Term atom, const Symbol *variable)
{
    size_t position = atom->count;
    for (size_t i = 0; i < atom->count; i++) {
        if (atom->operands[i] == variable->term && position == atom->count)
            position = i;
        else if (term_has_loose(atom->operands[i], variable))
            return atom->count;
    }
    return position;
}

typedef struct {
    Term formula;
    Selection rest; /* among those that have no witness yet */
    size_t met;     /* how many conjuncts of the body each witness is known to meet */
} Existential;

static Scalar visit_witness(Evaluation *evaluation, const Operand *value, void *context)
{
    Existential *some = context;
    Selection selection = some->rest;
    selection.scope = &(Scope){some->formula->symbol, value, selection.scope};
    Term formula = some->formula->operands[0];
    Scalar body = some->met ? select_connective(evaluation, formula, some->met, selection)
                            : select_where(evaluation, formula, selection);
    if (body.status != STATUS_KNOWN)
        return body;
    some->rest.among &= ~(ObjectSet)body.value;
    return scalar_known(some->rest.among != 0);
}

/* Visits only the objects that meet the first conjuncts, as far as those are about nothing but the
 * witness. */
static Scalar visit_objects(Evaluation *evaluation, Existential *some)
{
    Term body = some->formula->operands[0];
    Selection witnesses = {some->formula->symbol, some->rest.scope,
                           structure_universe(evaluation->structure)};
    for (size_t i = 0; body->kind == TERM_AND && i < body->count && witnesses.among &&
                       !term_has_loose(body->operands[i], some->rest.variable);
         i++) {
        Scalar fitting = select_where(evaluation, body->operands[i], witnesses);
        if (fitting.status != STATUS_KNOWN)
            return fitting;
        witnesses.among = (ObjectSet)fitting.value;
        some->met++;
    }
    Scalar goes_on = scalar_known(true);
    while (witnesses.among && goes_on.status == STATUS_KNOWN && goes_on.value) {
        Operand witness = {OPERAND_SCALAR, .scalar = scalar_known(objects_take(&witnesses.among))};
        goes_on = visit_witness(evaluation, &witness, some);
    }
    return goes_on;
}

/* `EX y. f(x, y)` selects the union over `y`, so that what depends on `y` alone is found once. */
static Scalar select_existential(Evaluation *evaluation, Term formula, Selection selection)
{
    Existential some = {formula, selection, 0};
    Type type = formula->symbol->type;
    Scalar done = type->kind == TYPE_OBJECT
                      ? visit_objects(evaluation, &some)
                      : evaluate_every(evaluation, type, visit_witness, &some);
    return done.status == STATUS_KNOWN ? scalar_set(selection.among & ~some.rest.among) : done;
}

/* Sets `values` at the objects of interest. False unless the term reads stored fields of the
 * variable, or has one value that no sweep moves. */
static bool read_column(Evaluation *evaluation, Term term, Selection selection, Value *values)
{
    bool is_variable = term == selection.variable->term;
    if (is_variable || !term_has_loose(term, selection.variable)) {
        Scalar constant =
            is_variable ? scalar_known(0) : evaluate(evaluation, term, selection.scope, NULL);
        for (ObjectSet rest = selection.among; rest;) {
            Value object = objects_take(&rest);
            values[object] = is_variable ? object : constant.value;
        }
        return constant.status == STATUS_KNOWN && !constant.is_moving;
    }
    const Interpretation *table =
        term->kind == TERM_APPLY ? stored_field(evaluation, term->operands[0]) : NULL;
    if (!table || table->supports || !read_column(evaluation, term->operands[1], selection, values))
        return false;
    for (ObjectSet rest = selection.among; rest;) {
        Value object = objects_take(&rest);
        values[object] = table->values[values[object]];
    }
    return true;
}

static Scalar select_comparison(Evaluation *evaluation, Term atom, Selection selection)
{
    if (atom->operands[0]->type->kind == TYPE_BOOL) {
        Scalar one = select_where(evaluation, atom->operands[0], selection);
        Scalar other = select_where(evaluation, atom->operands[1], selection);
        return (Scalar){.value = ~(one.value ^ other.value),
                        .status = status_worse(one.status, other.status)};
    }
    Value left[STRUCTURE_OBJECT_LIMIT];
    Value right[STRUCTURE_OBJECT_LIMIT];
    if (!type_is_basic(atom->operands[0]->type) ||
        !read_column(evaluation, atom->operands[0], selection, left) ||
        !read_column(evaluation, atom->operands[1], selection, right))
        return scalar_unknown(STATUS_UNDECIDED);
    ObjectSet selected = 0;
    for (ObjectSet rest = selection.among; rest;) {
        Value object = objects_take(&rest);
        bool holds = (atom->kind != TERM_LESS && left[object] == right[object]) ||
                     (atom->kind != TERM_EQUAL && left[object] < right[object]);
        selected |= (ObjectSet)holds << object;
    }
    return scalar_set(selected);
}

/* Of a path, spelt out or by its name, of which only the start depends on the variable. */
static Scalar select_sources(Evaluation *evaluation, Term atom, Selection selection)
{
    Fields spelt;
    size_t start = atom->kind == TERM_APPLY;
    const Fields *fields = start ? fields_of_name(atom->operands[0]) : &spelt;
    bool is_path = start ? atom->count == 3 && fields : fields_of_path(atom, &spelt);
    for (size_t i = start + 1; is_path && i < atom->count; i++)
        is_path = !term_has_loose(atom->operands[i], selection.variable);
    Value starts[STRUCTURE_OBJECT_LIMIT];
    if (!is_path || !read_column(evaluation, atom->operands[start], selection, starts))
        return scalar_unknown(STATUS_UNDECIDED);
    Scalar to = evaluate(evaluation, atom->operands[start + 1], selection.scope, NULL);
    Scalar sources = to.status == STATUS_KNOWN
                         ? evaluate_sources(evaluation, fields, selection.scope, to.value)
                         : to;
    ObjectSet selected = 0;
    for (ObjectSet rest = selection.among; rest && sources.status == STATUS_KNOWN;) {
        Value object = objects_take(&rest);
        selected |= ((ObjectSet)sources.value >> starts[object] & 1) << object;
    }
    return (Scalar){.value = (Value)selected, .status = sources.status};
}

static Scalar select_atom(Evaluation *evaluation, Term atom, Selection selection)
{
    size_t position = atom->symbol ? atom->count : sole_occurrence(atom, selection.variable);
    const Scope *scope = selection.scope;
    if (atom->kind == TERM_EQUAL && position < 2) {
        Scalar other = evaluate(evaluation, atom->operands[1 - position], scope, NULL);
        return other.status == STATUS_KNOWN ? scalar_set(object_bit(other.value)) : other;
    }
    if (atom->kind == TERM_MEMBER && position == 0 && (selection.among & (selection.among - 1)))
        return members_after(evaluation, atom->operands[1], scope, NULL);
    if (atom->kind == TERM_APPLY && position + 1 == atom->count && atom->operands[0]->symbol &&
        atom->operands[0]->symbol->definition)
        return applied_members(evaluation, atom, atom->count - 2, scope, NULL);
    if ((atom->kind == TERM_REACH || atom->kind == TERM_CLOSURE) && position == 1)
        return evaluate_reachable(evaluation, atom, scope);
    if (selection.among & (selection.among - 1)) {
        bool compares =
            atom->kind == TERM_EQUAL || atom->kind == TERM_LESS || atom->kind == TERM_LESS_EQUAL;
        Scalar selected = compares ? select_comparison(evaluation, atom, selection)
                                   : select_sources(evaluation, atom, selection);
        if (selected.status == STATUS_KNOWN)
            return selected;
    }
    Operand value = {OPERAND_SCALAR, .scalar = scalar_known(0)};
    return one_by_one(evaluation, atom, &(Scope){selection.variable, &value, scope}, NULL, &value,
                      selection.among);
}

/* A subset of `selection.among`. */
static Scalar select_where(Evaluation *evaluation, Term formula, Selection selection)
{
    if (!term_has_loose(formula, selection.variable)) {
        Scalar truth = evaluate(evaluation, formula, selection.scope, NULL);
        truth.value = truth.value ? (Value)selection.among : 0;
        return truth;
    }
    if (formula->kind == TERM_AND || formula->kind == TERM_OR || formula->kind == TERM_IMPLIES)
        return select_connective(evaluation, formula, 0, selection);
    if (formula->kind == TERM_EXISTS)
        return select_existential(evaluation, formula, selection);
    Scalar result = formula->kind == TERM_NOT
                        ? select_where(evaluation, formula->operands[0], selection)
                        : select_atom(evaluation, formula, selection);
    result.value =
        (formula->kind == TERM_NOT ? ~result.value : result.value) & (Value)selection.among;
    return result;
}

Scalar evaluate_selection(Evaluation *evaluation, Term formula, const Symbol *variable,
                          const Scope *scope)
{
    const Structure *structure = evaluation->structure;
    if (structure->is_partial || variable->type->kind != TYPE_OBJECT)
        return scalar_unknown(STATUS_OPEN);
    return select_where(evaluation, formula,
                        (Selection){variable, scope, structure_universe(structure)});
}
