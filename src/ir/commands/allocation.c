#include "ir/commands/allocation.h"

#include "ir/commands/exception.h"
#include "ir/commands/hidden.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/background.h"

static void add_to_set(Builder *builder, Symbol *set, Term object)
{
    Logic *logic = builder->logic;
    assign(builder, set,
           term_binary(logic, TERM_UNION, set->term, formula_singleton(logic, object)));
}

/* The length of an array is rigid, and its references are null until it is allocated. */
static Term is_blank_array(const Builder *builder, const Expression *creation, Term array,
                           Term length)
{
    Logic *logic = builder->logic;
    Term fits = term_equal(logic, term_apply(logic, builder->program->length->term, array), length);
    Symbol *elements = program_elements(builder->program, creation->type->element);
    if (elements != builder->program->object_elements)
        return fits;
    Symbol *index = builder->specifications->some_index;
    Term element = formula_element(logic, elements->term, array, index->term);
    return term_and(logic, fits,
                    term_forall(logic, index, term_equal(logic, element, term_null(logic))));
}

/* The place is empty, as the creation's own belongs to the constructor's contract. */
static void choose(Builder *builder, const Expression *creation, TermList facts)
{
    Graph *graph = builder->graph;
    size_t first = graph->narrowings.count;
    narrow(builder, (Span){creation->span.source, creation->span.start, creation->span.start}, NULL,
           facts);
    for (size_t i = first; i < graph->narrowings.count; i++)
        graph->narrowings.items[i].is_allocation = true;
}

/* `length` is NULL but for an array. */
static Term allocate(Builder *builder, const Expression *creation, const Class *class, Term length)
{
    Logic *logic = builder->logic;
    Symbol *alloc = builder->program->alloc;
    Term input = new_input(builder, "new", type_object(logic));
    input->symbol->is_allocation = true;
    if (length)
        table_put(builder->arena, &builder->made_arrays, input, creation->type);
    Term object = hold(builder, input);
    Term facts[] = {formula_not_null(logic, object),
                    term_not(logic, term_member(logic, object, alloc->term)),
                    exact_typing(&builder->slice, object, class),
                    length ? is_blank_array(builder, creation, object, length) : term_true(logic)};
    choose(builder, creation, (TermList){facts, COUNT_OF(facts), COUNT_OF(facts)});
    add_to_set(builder, alloc, object);
    const Field *hidden = builder->activation->method->owner->hidden;
    if (creation->is_hidden && hidden)
        add_to_set(builder, hidden->symbol, object);
    return object;
}

Term allocate_object(Builder *builder, const Expression *creation)
{
    const Class *class = creation->method->owner;
    Term object = allocate(builder, creation, class, NULL);
    FieldList fields = fields_set_at_birth(builder->specifications, class);
    const Effects *all = method_effects(builder->specifications, builder->method);
    const Effects *seen = fields.count ? seen_effects(builder, all) : all;
    for (size_t i = 0; i < fields.count; i++) {
        Symbol *field = fields.items[i]->symbol;
        /* The slice of a method with many writes leaves out those that nothing reads. */
        if (effects_write(all, field) && !effects_write(seen, field))
            continue;
        assign(builder, field,
               term_update(builder->logic, field->term, object,
                           field_default(builder->specifications, fields.items[i], object)));
    }
    return object;
}

static void free_object(Builder *builder, const Effects *effects, Term object)
{
    Logic *logic = builder->logic;
    for (size_t i = 0; i < effects->writes.count; i++) {
        Symbol *symbol = effects->writes.items[i]->symbol;
        const Field *field = field_of(builder->specifications, symbol);
        if (field && !field->is_static && type_is_reference(field->type))
            assign(builder, symbol, term_update(logic, symbol->term, object, term_null(logic)));
    }
    Symbol *alloc = builder->program->alloc;
    assign(builder, alloc,
           term_binary(logic, TERM_DIFFERENCE, alloc->term, formula_singleton(logic, object)));
}

void free_abandoned(Builder *builder, const Expression *creation, Term object, size_t first_jump)
{
    const Effects *effects = seen_effects(builder, call_effects(builder->specifications, creation));
    PathList returning = take_paths(builder);
    for (size_t i = first_jump; i < builder->jumps.count; i++) {
        builder->paths = builder->jumps.items[i].paths;
        free_object(builder, effects, object);
    }
    builder->paths = returning;
}

static void clear_elements(Builder *builder, Symbol *elements, Term array)
{
    Logic *logic = builder->logic;
    Symbol *other = builder->specifications->some_object;
    Symbol *index = builder->specifications->some_index;
    Term nothing = formula_default(logic, elements->type->second->second);
    Term element = term_if(logic, term_equal(logic, other->term, array), nothing,
                           formula_element(logic, elements->term, other->term, index->term));
    assign(builder, elements,
           term_bind(logic, TERM_LAMBDA, other, term_bind(logic, TERM_LAMBDA, index, element)));
}

Term allocate_array(Builder *builder, const Expression *creation, TermList values)
{
    Logic *logic = builder->logic;
    for (size_t i = 0; i < values.count; i++)
        values.items[i] = hold(builder, values.items[i]);
    bool is_listed = creation->kind == EXPRESSION_ARRAY_OF;
    Term length = is_listed ? term_number(logic, (int64_t)values.count) : values.items[0];
    if (!is_listed)
        run_time_check(builder, OBLIGATION_ARRAY_SIZE, creation->span, creation->operands.items[0],
                       term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), length));
    Term array = allocate(builder, creation, builder->program->array, length);
    Symbol *elements = program_elements(builder->program, creation->type->element);
    if (!elements)
        return array;
    if (elements != builder->program->object_elements)
        clear_elements(builder, elements, array);
    for (size_t i = 0; is_listed && i < values.count; i++) {
        check_hidden_element(builder, creation->span, array, values.items[i]);
        Term operands[] = {elements->term, array, term_number(logic, (int64_t)i), values.items[i]};
        assign(builder, elements, term_make(logic, TERM_UPDATE, operands, COUNT_OF(operands)));
    }
    return array;
}
