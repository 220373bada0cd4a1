/* The logic does not know the element type of an array. So a store must be right for each type that
 * the array may have, unless it puts back what came out of that very array. */
#include "ir/commands/array_store.h"

#include "ir/commands/exception.h"
#include "ir/effects/covariance.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/background.h"

static size_t count_stores(const Builder *builder, const Method *method, const Variable *variable)
{
    const Footprint *footprint = method_footprint(builder->specifications, method);
    size_t count = 0;
    for (size_t i = 0; i < footprint->stores.count; i++)
        count += footprint->stores.items[i].symbol == variable->symbol;
    return count;
}

/* An inlined method's parameter that is never assigned says less than the argument does. */
static const Expression *as_passed(const Builder *builder, const Expression *value)
{
    for (const Activation *activation = builder->activation;
         activation->call && value->kind == EXPRESSION_LOCAL; activation = activation->caller) {
        VariableList parameters = activation->method->parameters;
        ExpressionList arguments = activation->call->operands;
        size_t from_end = 1;
        while (from_end <= parameters.count &&
               parameters.items[parameters.count - from_end] != value->variable)
            from_end++;
        if (from_end > parameters.count || from_end > arguments.count ||
            count_stores(builder, activation->method, value->variable))
            break;
        value = arguments.items[arguments.count - from_end];
    }
    return value;
}

/* Nothing but itself is known to be of a missing class. */
static bool surely_widens(const Program *program, const JavaType *from, const JavaType *to)
{
    if (from->kind == JAVA_ARRAY && to->kind == JAVA_ARRAY)
        return surely_widens(program, from->element, to->element);
    return type_widens(program, from, to) &&
           (!to->missing || from->missing == to->missing || from->kind == JAVA_NULL);
}

/* The types that the array can have, beside `declared`. */
static JavaTypeList possible_types(Builder *builder, const Expression *array,
                                   const JavaType *declared)
{
    array = as_passed(builder, array);
    JavaTypeList types = narrower_arrays(builder->specifications, array);
    if (array->type->kind == JAVA_ARRAY && !surely_widens(builder->program, declared, array->type))
        PUSH(builder->arena, &types, array->type);
    return types;
}

/* Whether the value can only be an element of the array in a variable that never changes. */
static bool is_own_element(const Builder *builder, const Expression *value, const Expression *array)
{
    const Method *method = builder->activation->method;
    if (array->kind != EXPRESSION_LOCAL || value->kind != EXPRESSION_LOCAL ||
        !table_get(&builder->specifications->method_of_local, value->variable) ||
        table_get(&builder->specifications->method_of_local, array->variable) ||
        count_stores(builder, method, array->variable))
        return false;
    const Footprint *footprint = method_footprint(builder->specifications, method);
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Store *store = &footprint->stores.items[i];
        const Expression *source = store->value;
        if (store->symbol == value->variable->symbol && (source || !store->is_declaration) &&
            !(source && source->kind == EXPRESSION_ELEMENT &&
              access_path(builder->logic, source->operands.items[0]) ==
                  array->variable->symbol->term))
            return false;
    }
    return true;
}

/* Implies that a value whose type is `known` is an element for an array of each of the types. */
static Term fits_all(Builder *builder, Term value, const JavaType *known, JavaTypeList types)
{
    Logic *logic = builder->logic;
    TermList facts = {0};
    for (size_t i = 0; i < types.count; i++) {
        const JavaType *element = types.items[i]->element;
        if (!surely_widens(builder->program, known, element))
            PUSH(builder->arena, &facts,
                 element->kind == JAVA_CLASS && !element->missing
                     ? term_member(logic, value, element->class->symbol->term)
                     : term_false(logic));
    }
    return term_or(logic, term_equal(logic, value, term_null(logic)), term_all(logic, facts));
}

/* The check can also pass where `sufficient` is false, which matters if its failure is caught. */
static void demand(Builder *builder, const Expression *store, Term sufficient)
{
    if (sufficient->kind == TERM_TRUE)
        return;
    Term passes = hold(builder, new_input(builder, "fits", type_bool(builder->logic)));
    run_time_check(builder, OBLIGATION_ARRAY_STORE, store->span, store,
                   term_or(builder->logic, sufficient, passes));
}

static Term fits_on_path(Builder *builder, const Path *path, Term array, Term value,
                         const JavaType *known, JavaTypeList types)
{
    Term target = path_value(builder->logic, path, array);
    Term stored = path_value(builder->logic, path, value);
    if (stored->kind == TERM_APPLY && stored->count == 3 &&
        stored->operands[0]->type == builder->program->object_elements->type) {
        Term same_array = term_equal(builder->logic, stored->operands[1], target);
        if (same_array->kind == TERM_TRUE)
            return same_array;
    }
    const JavaType *made = table_get(&builder->made_arrays, target);
    return fits_all(builder, value, known, made ? (JavaTypeList){&made, 1, 1} : types);
}

static void check_value(Builder *builder, const Expression *store, Term array, Term value,
                        const JavaType *known, JavaTypeList types)
{
    if (fits_all(builder, value, known, types)->kind == TERM_TRUE)
        return;
    PathList paths = take_paths(builder);
    PathList passed = {0};
    for (size_t i = 0; i < paths.count; i++) {
        PUSH(builder->arena, &builder->paths, paths.items[i]);
        demand(builder, store, fits_on_path(builder, paths.items[i], array, value, known, types));
        PathList left = take_paths(builder);
        for (size_t j = 0; j < left.count; j++)
            PUSH(builder->arena, &passed, left.items[j]);
    }
    builder->paths = passed;
}

void check_array_store(Builder *builder, const Expression *assignment, Term array, Term value)
{
    const Expression *target = assignment->operands.items[0]->operands.items[0];
    const Expression *source = assignment->operands.items[1];
    if (!type_is_reference(source->type) || is_own_element(builder, source, target))
        return;
    check_value(builder, assignment->operands.items[0], array, value,
                as_passed(builder, source)->type, possible_types(builder, target, target->type));
}

static Term elements_fit(Builder *builder, Term source, const JavaType *known, JavaTypeList types)
{
    Logic *logic = builder->logic;
    Symbol *index = builder->specifications->some_index;
    Term element =
        formula_element(logic, builder->program->object_elements->term, source, index->term);
    Term length = term_apply(logic, builder->program->length->term, source);
    Term exists =
        term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index->term),
                 term_binary(logic, TERM_LESS, index->term, length));
    Term fits = fits_all(builder, element, known, types);
    return fits->kind == TERM_TRUE ? fits : formula_for_all(logic, index, exists, fits);
}

/* What goes into the array is another argument of type Object, or an element of another one. */
static void check_filling(Builder *builder, const Expression *call, TermList values, size_t target)
{
    VariableList inputs = method_inputs(builder->arena, call->method);
    JavaTypeList types =
        possible_types(builder, call->operands.items[target], inputs.items[target]->type);
    for (size_t i = call->method->self ? 1 : 0; i < inputs.count && types.count; i++) {
        const JavaType *declared = inputs.items[i]->type;
        const JavaType *known = as_passed(builder, call->operands.items[i])->type;
        if (i != target && known->kind == JAVA_ARRAY && declared->kind == JAVA_ARRAY)
            demand(builder, call,
                   term_or(builder->logic,
                           term_equal(builder->logic, values.items[i], values.items[target]),
                           elements_fit(builder, values.items[i], known->element, types)));
        else if (declared->class == builder->program->object)
            check_value(builder, call, values.items[target], values.items[i], known, types);
    }
}

void check_library_array_stores(Builder *builder, const Expression *call, TermList values)
{
    Specifications *specifications = builder->specifications;
    if (!call->method->owner->is_library || call_is_inlined(specifications, call))
        return;
    const Write *write =
        effects_write(call_effects(specifications, call), builder->program->object_elements);
    VariableList inputs = method_inputs(builder->arena, call->method);
    for (size_t i = 0; write && i < inputs.count && inputs.count == values.count; i++)
        if (inputs.items[i]->type->kind == JAVA_ARRAY &&
            term_listed(write->places, inputs.items[i]->symbol->term))
            check_filling(builder, call, values, i);
}
