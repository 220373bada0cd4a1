#include "infer/predicates/value_classes.h"

#include "logic/unfold.h"

typedef struct ValueClass ValueClass;
struct ValueClass {
    ValueClass *parent;
    ValueClass *parts[2]; /* a function's argument and result, a set's element, a pair's sides */
    bool meets_numbers;
    bool is_computed;
    bool is_on_path;
};

struct ValueClasses {
    Work *work;
    Table of_symbol;
    Table of_term;
    ValueClass *index;
    ValueClass *receiver; /* NULL if there is none */
};

static ValueClass *new_class(ValueClasses *classes)
{
    return NEW(classes->work->arena, ValueClass);
}

static ValueClass *root_of(ValueClass *class)
{
    while (class && class->parent) {
        class->parent = class->parent->parent ? class->parent->parent : class->parent;
        class = class->parent;
    }
    return class;
}

static ValueClass *part_of(ValueClasses *classes, ValueClass *class, size_t which)
{
    class = root_of(class);
    class->parts[which] = class->parts[which] ? class->parts[which] : new_class(classes);
    return root_of(class->parts[which]);
}

static ValueClass *unify(ValueClass *first, ValueClass *second)
{
    first = root_of(first);
    second = root_of(second);
    if (!first || !second || first == second)
        return first ? first : second;
    second->parent = first;
    first->meets_numbers |= second->meets_numbers;
    first->is_computed |= second->is_computed;
    first->is_on_path |= second->is_on_path;
    for (size_t i = 0; i < 2; i++)
        first->parts[i] = unify(first->parts[i], second->parts[i]);
    return first;
}

static ValueClass *class_of_symbol(ValueClasses *classes, const Symbol *symbol)
{
    ValueClass *class = table_get(&classes->of_symbol, symbol->origin);
    if (!class) {
        class = new_class(classes);
        table_put(classes->work->arena, &classes->of_symbol, symbol->origin, class);
    }
    return class;
}

/* Class sets, the allocated objects, lengths and array contents take objects of every class. */
static bool is_generic(const Symbol *symbol)
{
    bool is_all_objects = symbol->kind == SYMBOL_STATIC && symbol->type->kind == TYPE_SET;
    return symbol->kind == SYMBOL_CLASS || symbol->kind == SYMBOL_ELEMENTS || is_all_objects ||
           (symbol->is_rigid && symbol->kind == SYMBOL_FIELD);
}

static ValueClass *instance_of(ValueClasses *classes, const Symbol *symbol)
{
    ValueClass *class = class_of_symbol(classes, symbol);
    if (!is_generic(symbol))
        return class;
    ValueClass *instance = new_class(classes);
    if (symbol->kind == SYMBOL_ELEMENTS) {
        instance->parts[1] = part_of(classes, class, 1);
        unify(part_of(classes, instance->parts[1], 0), classes->index);
    } else if (symbol->kind == SYMBOL_FIELD) {
        instance->parts[1] = unify(part_of(classes, class, 1), classes->index);
    }
    return instance;
}

static ValueClass *infer(ValueClasses *classes, Term term);

static ValueClass *infer_application(ValueClasses *classes, Term term, size_t arguments)
{
    ValueClass *function = infer(classes, term->operands[0]);
    for (size_t i = 1; i <= arguments; i++) {
        unify(part_of(classes, function, 0), infer(classes, term->operands[i]));
        function = part_of(classes, function, 1);
    }
    return function;
}

static ValueClass *infer_alike(ValueClasses *classes, Term term, size_t first)
{
    ValueClass *class = new_class(classes);
    for (size_t i = first; i < term->count; i++)
        class = unify(class, infer(classes, term->operands[i]));
    return class;
}

static ValueClass *compound(ValueClasses *classes, ValueClass *first, ValueClass *second)
{
    ValueClass *class = new_class(classes);
    *class = (ValueClass){.parts = {first, second}};
    return class;
}

static void infer_path(ValueClasses *classes, Term term)
{
    ValueClass *node = unify(infer(classes, term->operands[0]), infer(classes, term->operands[1]));
    node->is_on_path = true;
    for (size_t i = 2; i < term->count; i++) {
        ValueClass *image = term->kind == TERM_REACH ? node : compound(classes, node, NULL);
        unify(infer(classes, term->operands[i]), compound(classes, node, image));
    }
}

/* A new object's field is 0 whatever its class. */
static bool is_default_value(Term term)
{
    return term->kind == TERM_NUMBER && term->number == 0;
}

static ValueClass *infer_once(ValueClasses *classes, Term term)
{
    switch (term->kind) {
    case TERM_APPLY:
        return infer_application(classes, term, term->count - 1);
    case TERM_UPDATE:
        unify(infer_application(classes, term, term->count - 2),
              is_default_value(term->operands[term->count - 1])
                  ? NULL
                  : infer(classes, term->operands[term->count - 1]));
        return infer(classes, term->operands[0]);
    case TERM_IF:
        infer(classes, term->operands[0]);
        return infer_alike(classes, term, 1);
    case TERM_LAMBDA:
    case TERM_COMPREHENSION:
        return compound(classes, class_of_symbol(classes, term->symbol),
                        infer(classes, term->operands[0]));
    case TERM_SET:
        return compound(classes, infer_alike(classes, term, 0), NULL);
    case TERM_PAIR:
        return compound(classes, infer(classes, term->operands[0]),
                        infer(classes, term->operands[1]));
    case TERM_FIRST:
    case TERM_SECOND:
        return part_of(classes, infer(classes, term->operands[0]), term->kind == TERM_SECOND);
    case TERM_MEMBER:
        unify(infer(classes, term->operands[0]),
              part_of(classes, infer(classes, term->operands[1]), 0));
        return new_class(classes);
    case TERM_REACH:
    case TERM_CLOSURE:
        infer_path(classes, term);
        return new_class(classes);
    case TERM_CARDINALITY:
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
    case TERM_ITERATE:
    case TERM_RECURSION:
    case TERM_TREE:
        return new_class(classes);
    default: {
        ValueClass *class = infer_alike(classes, term, 0);
        class->is_computed |= term->type->kind == TYPE_INT;
        return term->type->kind == TYPE_BOOL ? new_class(classes) : class;
    }
    }
}

static ValueClass *infer(ValueClasses *classes, Term term)
{
    if (term->kind == TERM_SYMBOL)
        return instance_of(classes, term->symbol);
    ValueClass *class = term->count > 0 ? table_get(&classes->of_term, term) : new_class(classes);
    if (!class || term->loose_count > 0) {
        if (term_is_binder(term)) {
            table_put(classes->work->arena, &classes->of_symbol, term->symbol->origin,
                      new_class(classes));
        }
        class = infer_once(classes, term);
        table_put(classes->work->arena, &classes->of_term, term, class);
    }
    class->meets_numbers |= term->kind == TERM_NUMBER;
    return class;
}

static ValueClass *read_term(ValueClasses *classes, Term term)
{
    return infer(classes, term_unfold(classes->work->logic, term));
}

/* A new object is said to differ from objects of every class. */
static bool tells_input_apart(Term fact)
{
    Term equation = fact->kind == TERM_NOT ? fact->operands[0] : NULL;
    for (size_t i = 0; equation && equation->kind == TERM_EQUAL && i < 2; i++)
        if (equation->operands[i]->kind == TERM_SYMBOL &&
            equation->operands[i]->symbol->kind == SYMBOL_CONSTANT)
            return true;
    return false;
}

static void read_command(ValueClasses *classes, const Command *command)
{
    for (size_t i = 0; i < command->guard.count; i++)
        if (!command->guard.items[i]->has_binder && !tells_input_apart(command->guard.items[i]))
            read_term(classes, command->guard.items[i]);
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        unify(instance_of(classes, command->update.symbols.items[i]),
              read_term(classes, command->update.values.items[i]));
    }
}

ValueClasses *value_classes_of(Work *work, const Graph *graph)
{
    ValueClasses *classes = NEW(work->arena, ValueClasses);
    classes->work = work;
    classes->index = new_class(classes);
    *classes->index = (ValueClass){.meets_numbers = true, .is_computed = true};
    TermList entry = graph->locations.items[0]->known;
    for (size_t i = 0; i < entry.count; i++)
        read_term(classes, entry.items[i]);
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        for (size_t j = 0; j < location->goals.count; j++)
            read_term(classes, location->goals.items[j].formula);
        for (size_t j = 0; j < location->checks.count; j++)
            read_term(classes, location->checks.items[j].claim.formula);
    }
    for (size_t i = 0; i < graph->commands.count; i++)
        read_command(classes, graph->commands.items[i]);
    if (graph->method->self)
        classes->receiver = root_of(class_of_symbol(classes, graph->method->self->symbol));
    return classes;
}

void value_classes_add_index(ValueClasses *classes, Symbol *variable)
{
    unify(class_of_symbol(classes, variable), classes->index);
}

/* Looks a term's class up without changing any. NULL fits every class. */
static ValueClass *look_up(ValueClasses *classes, Term term, bool *fits);

static ValueClass *agree(ValueClass *first, ValueClass *second, bool *fits)
{
    *fits &= !first || !second || first == second;
    return first ? first : second;
}

static ValueClass *look_up_application(ValueClasses *classes, Term term, bool *fits)
{
    Term head = term->operands[0];
    ValueClass *function = look_up(classes, head, fits);
    for (size_t i = 1; i < term->count; i++) {
        ValueClass *expected = function ? root_of(function->parts[0]) : NULL;
        ValueClass *given = look_up(classes, term->operands[i], fits);
        agree(expected, given, fits);
        /* A loop seldom has anything to say of the other instances of its class. */
        *fits &= given || !expected || expected != classes->receiver ||
                 term->operands[i]->kind != TERM_SYMBOL || expected->is_on_path ||
                 root_of(function->parts[1]) == expected;
        function = function ? root_of(function->parts[1]) : NULL;
    }
    return function;
}

static ValueClass *look_up(ValueClasses *classes, Term term, bool *fits)
{
    if (term->kind == TERM_SYMBOL) {
        ValueClass *class = root_of(table_get(&classes->of_symbol, term->symbol->origin));
        return term->symbol->kind != SYMBOL_BOUND || class == root_of(classes->index) ? class
                                                                                      : NULL;
    }
    if (term->kind == TERM_APPLY)
        return look_up_application(classes, term, fits);
    if (term->kind == TERM_UPDATE) {
        ValueClass *function = look_up(classes, term->operands[0], fits);
        agree(function ? root_of(function->parts[0]) : NULL,
              look_up(classes, term->operands[1], fits), fits);
        return function;
    }
    ValueClass *class = NULL;
    bool has_number = false;
    for (size_t i = 0; i < term->count; i++) {
        Term operand = term->operands[i];
        ValueClass *other = look_up(classes, operand, fits);
        bool is_field = term->kind == TERM_REACH && i >= 2;
        other = is_field && other ? root_of(other->parts[0]) : other;
        if (operand->type->kind == TYPE_INT || operand->type->kind == TYPE_OBJECT || is_field)
            class = agree(class, other, fits);
        has_number |= operand->kind == TERM_NUMBER;
    }
    *fits &= !class || ((!has_number || class->meets_numbers) &&
                        (term->type->kind != TYPE_INT || class->is_computed));
    return term->type->kind == TYPE_INT ? class : NULL;
}

bool value_classes_admit(ValueClasses *classes, Term atom)
{
    bool fits = true;
    look_up(classes, term_unfold(classes->work->logic, atom), &fits);
    return fits;
}
