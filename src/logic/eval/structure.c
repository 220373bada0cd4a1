#include "logic/eval/structure.h"

#include "logic/eval/evaluation.h"

/* Leaves the cells alone, which each sweep sets for itself. */
static void start(Evaluation *evaluation, Structure *structure, Bindings bindings)
{
    evaluation->structure = structure;
    evaluation->bindings = bindings;
    evaluation->support = (Support){0, 0};
    evaluation->gap = 0;
    evaluation->cells_swept = 0;
    evaluation->objects_visited = 0;
    evaluation->sweep.depth = 0;
}

bool structure_value(Structure *structure, Term term, Bindings bindings, Value *value)
{
    if (!type_is_basic(term->type))
        return false;
    Evaluation evaluation;
    start(&evaluation, structure, bindings);
    Scalar result = evaluate(&evaluation, term, NULL, NULL);
    *value = result.value;
    return result.status == STATUS_KNOWN;
}

Judgement structure_judge(Structure *structure, Term formula, Bindings bindings)
{
    Evaluation evaluation;
    start(&evaluation, structure, bindings);
    Scalar result = evaluate(&evaluation, formula, NULL, NULL);
    Truth truth = result.value ? TRUTH_TRUE : TRUTH_FALSE;
    if (result.status != STATUS_KNOWN)
        truth = evaluation.support.waits ? TRUTH_OPEN : TRUTH_UNDECIDED;
    return (Judgement){truth, evaluation.support, evaluation.gap,
                       evaluation.cells_swept + evaluation.objects_visited};
}

bool structure_select(Structure *structure, Term formula, Symbol *variable, Bindings bindings,
                      ObjectSet *objects)
{
    Evaluation evaluation;
    start(&evaluation, structure, bindings);
    Scalar selected = evaluate_selection(&evaluation, formula, variable, NULL);
    if (selected.status == STATUS_KNOWN) {
        *objects = (ObjectSet)selected.value;
        return true;
    }
    Operand value = {OPERAND_SCALAR, .scalar = scalar_known(0)};
    Scope scope = {variable, &value, NULL};
    *objects = 0;
    for (; value.scalar.value < (Value)structure->objects; value.scalar.value++) {
        Scalar holds = evaluate(&evaluation, formula, &scope, NULL);
        if (holds.status != STATUS_KNOWN)
            return false;
        *objects |= (ObjectSet)holds.value << value.scalar.value;
    }
    return true;
}

/* A value on its way into a table, with some of its arguments given. */
typedef struct {
    Interpretation *table;
    const Operand *value;
    Type type;
} Tabulation;

static Scalar tabulate(Evaluation *evaluation, Tabulation tabulation);

static Scalar tabulate_after(Evaluation *evaluation, const Tabulation *outer, Spine step, Type type)
{
    Operand reduced = {OPERAND_REDUCED, .first = outer->value, .step = &step};
    return tabulate(evaluation, (Tabulation){outer->table, &reduced, type});
}

static Scalar visit_argument(Evaluation *evaluation, const Operand *argument, void *context)
{
    const Tabulation *outer = context;
    Type type = outer->type;
    return tabulate_after(evaluation, outer, (Spine){.argument = argument, .type = type->first},
                          type->kind == TYPE_SET ? type_bool(evaluation->structure->logic)
                                                 : type->second);
}

static void add_steps(Evaluation *evaluation, Arguments *arguments, const Operand *value)
{
    if (value->kind == OPERAND_REDUCED) {
        add_steps(evaluation, arguments, value->first);
        arguments_add(evaluation, arguments, value->step);
    }
}

static Scalar tabulate_point(Evaluation *evaluation, Tabulation tabulation)
{
    Sweep *sweep = &evaluation->sweep;
    Scalar value = operand_force(evaluation, tabulation.value, NULL);
    if (value.status != STATUS_KNOWN)
        return value;
    if (sweep_equal(sweep, value, scalar_known(0)))
        return scalar_known(true);
    for (size_t level = 0; level < sweep->depth; level++)
        if (!sweep->cells[level].is_bounded)
            return scalar_known(false);
    Arguments arguments = {.count = 0};
    add_steps(evaluation, &arguments, tabulation.value);
    if (arguments.status != STATUS_KNOWN || tabulation.table->arity > ARGUMENT_LIMIT)
        return scalar_known(false);
    Value point[ARGUMENT_LIMIT] = {0};
    for (size_t i = 0; i < arguments.count; i++)
        point[i] = sweep_pin(sweep, arguments.items[i]).value;
    size_t index = interpretation_point(evaluation->structure->arena, tabulation.table, point);
    tabulation.table->values[index] = value.value;
    return scalar_known(true);
}

/* Whether all points could be written down. */
static Scalar tabulate(Evaluation *evaluation, Tabulation tabulation)
{
    Type type = tabulation.type;
    if (type_is_basic(type))
        return tabulate_point(evaluation, tabulation);
    if (type->kind != TYPE_PAIR)
        return evaluate_every(evaluation, type->first, visit_argument, &tabulation);
    Scalar first =
        tabulate_after(evaluation, &tabulation, (Spine){.is_second = false}, type->first);
    if (first.status != STATUS_KNOWN || !first.value)
        return first;
    return tabulate_after(evaluation, &tabulation, (Spine){.is_second = true}, type->second);
}

bool structure_assign(Structure *structure, Symbol *symbol, Term value)
{
    Evaluation evaluation;
    start(&evaluation, structure, (Bindings){0});
    Interpretation *table = interpretation_new(structure, symbol);
    Operand whole = {OPERAND_TERM, .term = value};
    Scalar done = tabulate(&evaluation, (Tabulation){table, &whole, symbol->type});
    if (done.status != STATUS_KNOWN || !done.value)
        return false;
    structure_install(structure, table);
    return true;
}
