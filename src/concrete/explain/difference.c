#include "concrete/explain/difference.h"

#include "base/text.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

#include <inttypes.h>
#include <string.h>

enum { LINE_LIMIT = 6, NUMBERS_TRIED = 2048, LONGEST_FORMULA = 120, LONGEST_SEQUENCE = 20 };

typedef struct {
    const ObjectNaming *naming;
    Arena *arena;
    Logic *logic;
    Structure *state; /* also interprets the constants that stand for objects */
    Term constants[STRUCTURE_OBJECT_LIMIT];
    StringList lines;
} Explanation;

static void explain(Explanation *explanation, Term formula, bool truth);

#define SAY(explanation, ...) say(explanation, arena_format((explanation)->arena, __VA_ARGS__))

static void say(Explanation *explanation, const char *line)
{
    for (size_t i = 0; i < explanation->lines.count; i++)
        if (strcmp(explanation->lines.items[i], line) == 0)
            return;
    if (explanation->lines.count < LINE_LIMIT)
        PUSH(explanation->arena, &explanation->lines, line);
}

static const char *print(const Explanation *explanation, Term term)
{
    PrintScope scope = explanation->naming->print_scope;
    scope.omits_types = true;
    return term_print(explanation->logic, explanation->arena, term, &scope);
}

static bool has_truth(Explanation *explanation, Term formula, bool truth)
{
    Value value = 0;
    return structure_value(explanation->state, formula, (Bindings){0}, &value) && value == truth;
}

static Term constant_for(Explanation *explanation, Type type, Value value)
{
    if (type->kind == TYPE_INT)
        return term_number(explanation->logic, value);
    if (type->kind == TYPE_BOOL)
        return term_bool(explanation->logic, value);
    if (value == 0)
        return term_null(explanation->logic);
    if (!explanation->constants[value]) {
        Symbol *symbol = symbol_new(explanation->logic, SYMBOL_CONSTANT,
                                    explanation->naming->names[value], type);
        state_set_variable(explanation->state, symbol, value);
        explanation->constants[value] = symbol->term;
    }
    return explanation->constants[value];
}

/* The constant that a closed term equals; the term itself if there is none to be had. */
static Term evaluated(Explanation *explanation, Term term)
{
    Value value = 0;
    return structure_value(explanation->state, term, (Bindings){0}, &value)
               ? constant_for(explanation, term->type, value)
               : term;
}

/* The values in the order in which a reader would like them: named objects, small numbers. */
static bool nth_value(const Explanation *explanation, Type type, size_t index, Value *value)
{
    ValueList order = explanation->naming->order;
    if (type->kind == TYPE_OBJECT) {
        *value = index < order.count ? order.items[index] : (Value)(index - order.count);
        return index < order.count + explanation->state->objects;
    }
    *value = index % 2 && type->kind == TYPE_INT ? -(Value)(index + 1) / 2
             : type->kind == TYPE_INT            ? (Value)index / 2
                                                 : (Value)index;
    return index < (type->kind == TYPE_INT ? NUMBERS_TRIED : type->kind == TYPE_BOOL ? 2 : 0);
}

/* Explains the body at a value that gives it the truth, if one is found. */
static bool explain_instance(Explanation *explanation, Symbol *variable, Term body, bool truth)
{
    Value value = 0;
    for (size_t i = 0; nth_value(explanation, variable->type, i, &value); i++) {
        Value result = 0;
        if (!structure_value(explanation->state, body, (Bindings){&variable, &value, 1}, &result) ||
            result != truth)
            continue;
        Term constant = constant_for(explanation, variable->type, value);
        Term instance = term_substitute_one(explanation->logic, body, variable, constant);
        if (instance->count == 0 && instance->kind != TERM_SYMBOL)
            SAY(explanation, "it fails for %s = %s", variable->name, print(explanation, constant));
        explain(explanation, instance, truth);
        return true;
    }
    return false;
}

static bool select_members(Explanation *explanation, Term set, ObjectSet *members)
{
    if (set->type->kind != TYPE_SET || set->type->first->kind != TYPE_OBJECT)
        return false;
    Symbol *element = symbol_new(explanation->logic, SYMBOL_BOUND, "x", set->type->first);
    return structure_select(explanation->state, term_member(explanation->logic, element->term, set),
                            element, (Bindings){0}, members);
}

static bool mentions_old(Explanation *explanation, Term term)
{
    SymbolList symbols = {0};
    term_symbols(explanation->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->is_old)
            return true;
    return false;
}

static bool explain_sets(Explanation *explanation, Term formula, bool truth)
{
    const ObjectNaming *naming = explanation->naming;
    bool is_swapped = formula->kind == TERM_EQUAL &&
                      mentions_old(explanation, formula->operands[0]) &&
                      !mentions_old(explanation, formula->operands[1]);
    Term subject = formula->operands[is_swapped];
    Term other = formula->operands[!is_swapped];
    ObjectSet actual = 0;
    ObjectSet wanted = 0;
    if (!select_members(explanation, subject, &actual) ||
        !select_members(explanation, other, &wanted))
        return false;
    const char *name = print(explanation, subject);
    if (truth) {
        SAY(explanation, "%s is {%s}", name, naming_objects(naming, actual));
        return true;
    }
    if (formula->kind == TERM_EQUAL && (wanted & ~actual))
        SAY(explanation, "%s lacks %s", name, naming_objects(naming, wanted & ~actual));
    if (actual & ~wanted)
        SAY(explanation, "%s should not have %s", name, naming_objects(naming, actual & ~wanted));
    return true;
}

/* As in "[1, 2]"; NULL if it cannot be had. */
static const char *sequence_text(Explanation *explanation, Term sequence)
{
    Logic *logic = explanation->logic;
    Term length = evaluated(explanation, sequence_length(logic, sequence));
    Type types[] = {type_int(logic), type_object(logic), type_bool(logic)};
    Text text = {.arena = explanation->arena};
    for (int64_t i = 0; i < length->number && i < LONGEST_SEQUENCE; i++) {
        Term index = term_number(logic, i);
        for (size_t j = 0; j < COUNT_OF(types); j++)
            if (has_truth(explanation, sequence_has(logic, sequence, index, types[j]), true))
                text_format(&text, "%s%s", i ? ", " : "",
                            print(explanation,
                                  evaluated(explanation,
                                            sequence_element(logic, sequence, index, types[j]))));
    }
    return length->kind == TERM_NUMBER
               ? arena_format(explanation->arena, "[%s%s]", text_string(&text),
                              length->number > LONGEST_SEQUENCE ? ", ..." : "")
               : NULL;
}

static bool explain_sequences(Explanation *explanation, Term formula, bool truth)
{
    if (!type_is_sequence(formula->operands[0]->type))
        return false;
    bool is_swapped = mentions_old(explanation, formula->operands[0]) &&
                      !mentions_old(explanation, formula->operands[1]);
    Term subject = formula->operands[is_swapped];
    const char *actual = sequence_text(explanation, subject);
    const char *wanted = sequence_text(explanation, formula->operands[!is_swapped]);
    if (actual && wanted)
        SAY(explanation, "%s is %s%s%s", print(explanation, subject), actual,
            truth ? "" : ", expected ", truth ? "" : wanted);
    return actual && wanted;
}

/* Sets and functions differ at some argument. */
static bool explain_extension(Explanation *explanation, Term formula)
{
    Logic *logic = explanation->logic;
    Type type = formula->operands[0]->type;
    if (type->kind != TYPE_SET && type->kind != TYPE_FUNCTION)
        return false;
    Type parts = type->first;
    bool is_pair = parts->kind == TYPE_PAIR;
    Symbol *first = symbol_new(logic, SYMBOL_BOUND, "x", is_pair ? parts->first : parts);
    Symbol *second = is_pair ? symbol_new(logic, SYMBOL_BOUND, "y", parts->second) : NULL;
    Term argument = second ? term_binary(logic, TERM_PAIR, first->term, second->term) : first->term;
    Term sides[2];
    for (size_t i = 0; i < 2; i++)
        sides[i] = type->kind == TYPE_SET ? term_member(logic, argument, formula->operands[i])
                                          : term_apply(logic, formula->operands[i], argument);
    Term body =
        term_make(logic, formula->kind == TERM_SUBSET ? TERM_IMPLIES : TERM_EQUAL, sides, 2);
    return explain_instance(explanation, first, second ? term_forall(logic, second, body) : body,
                            false);
}

static Value step_of(Explanation *explanation, Term field, Value object)
{
    Logic *logic = explanation->logic;
    Value target = 0;
    Term from = constant_for(explanation, type_object(logic), object);
    return structure_value(explanation->state, term_apply(logic, field, from), (Bindings){0},
                           &target)
               ? target
               : 0;
}

static bool explain_cycle(Explanation *explanation, const Value *parents, Value start)
{
    const char *const *names = explanation->naming->names;
    const char *cycle = names[start];
    Value object = parents[start];
    for (size_t steps = 0; object != 0 && steps < explanation->state->objects; steps++) {
        cycle = arena_format(explanation->arena, "%s → %s", names[object], cycle);
        if (object == start) {
            SAY(explanation, "%s is a cycle", cycle);
            return true;
        }
        object = parents[object];
    }
    return false;
}

/* What the receiver, the statics and the result lead to. */
static ObjectSet held_objects(const Explanation *explanation)
{
    const Structure *state = explanation->state;
    const Method *method = explanation->naming->vocabulary->method;
    ObjectSet held = 0;
    for (ObjectSet before = ~held; held != before;) {
        before = held;
        for (size_t i = 0; i < state->interpretations.count; i++) {
            const Interpretation *table = state->interpretations.items[i];
            const Symbol *symbol = table->symbol;
            Type type = symbol->type;
            while (type->kind == TYPE_FUNCTION)
                type = type->second;
            bool is_root = symbol->kind == SYMBOL_STATIC ||
                           (method->self && symbol == method->self->symbol) ||
                           (method->result && symbol == method->result->symbol);
            Value arguments[2] = {0};
            for (size_t j = 0; type->kind == TYPE_OBJECT && table->arity <= 2 && j < table->count;
                 j++)
                if (table->arity == 0 ? is_root
                                      : (table->is_object & 1) &&
                                            interpretation_arguments(state, table, j, arguments) &&
                                            (held & object_bit(arguments[0])))
                    held |= object_bit(table->values[j]) & ~object_bit(0);
        }
    }
    return held;
}

/* Says so if the tree would be one but for the links of nodes that have been taken out of it. */
static void blame_unlinked_node(Explanation *explanation, Term tree, Value node, Term field)
{
    Logic *logic = explanation->logic;
    ObjectSet held = held_objects(explanation);
    Term *fields = arena_copy(explanation->arena, tree->operands, tree->count * sizeof(Term));
    ValueList order = explanation->naming->order;
    for (size_t i = 0; i < order.count * tree->count; i++) {
        Value object = order.items[i / tree->count];
        if (!(held & object_bit(object)))
            fields[i % tree->count] = term_update(
                logic, fields[i % tree->count],
                constant_for(explanation, type_object(logic), object), term_null(logic));
    }
    if ((held & object_bit(node)) || !(held & object_bit(step_of(explanation, field, node))) ||
        !field->symbol || !has_truth(explanation, term_rebuild(logic, tree, fields), true))
        return;
    const char *name = strrchr(field->symbol->name, '.');
    SAY(explanation,
        "%s is unlinked but still points into the structure, and tree speaks of all objects: "
        "set its %s to null when it is taken out",
        explanation->naming->names[node], name ? name + 1 : field->symbol->name);
}

static bool explain_tree(Explanation *explanation, Term tree)
{
    const char *const *names = explanation->naming->names;
    ValueList order = explanation->naming->order;
    Value parents[STRUCTURE_OBJECT_LIMIT] = {0};
    Term links[STRUCTURE_OBJECT_LIMIT] = {0};
    for (size_t i = 0; i < order.count * tree->count; i++) {
        Value from = order.items[i / tree->count];
        Value to = step_of(explanation, tree->operands[i % tree->count], from);
        if (to != 0 && parents[to] == from)
            SAY(explanation, "%s points to %s twice", names[from], names[to]);
        else if (to != 0 && parents[to] != 0)
            SAY(explanation, "%s and %s both point to %s", names[parents[to]], names[from],
                names[to]);
        if (to != 0 && parents[to] != 0) {
            blame_unlinked_node(explanation, tree, from, tree->operands[i % tree->count]);
            blame_unlinked_node(explanation, tree, parents[to], links[to]);
            return true;
        }
        links[to] = tree->operands[i % tree->count];
        parents[to] = to != 0 ? from : 0;
    }
    for (size_t i = 0; i < order.count; i++)
        if (explain_cycle(explanation, parents, order.items[i]))
            return true;
    return false;
}

/* ", where a is 1 and b is 2", of those operands that are not constants already. */
static const char *operand_values(Explanation *explanation, Term atom)
{
    Text text = {.arena = explanation->arena};
    for (size_t i = 0; i < atom->count; i++) {
        Term operand = atom->operands[i];
        Term value = evaluated(explanation, operand);
        bool is_self = operand->symbol && operand->symbol == explanation->naming->print_scope.self;
        if (value != operand && !(is_self && atom->kind == TERM_APPLY))
            text_format(&text, "%s %s is %s", text.length ? " and" : ":",
                        print(explanation, operand), print(explanation, value));
    }
    return text_string(&text);
}

/* Of an equation that has a constant on one side. */
static bool explain_value(Explanation *explanation, Term atom, bool truth)
{
    for (size_t side = 0; atom->kind == TERM_EQUAL && side < 2; side++) {
        Term subject = atom->operands[side];
        Term wanted = atom->operands[1 - side];
        Term actual = evaluated(explanation, subject);
        if (actual == subject || evaluated(explanation, wanted) != wanted)
            continue;
        SAY(explanation, "%s is %s%s%s", print(explanation, subject), print(explanation, actual),
            truth ? "" : ", not ", truth ? "" : print(explanation, wanted));
        return true;
    }
    return false;
}

static void explain_atom(Explanation *explanation, Term atom, bool truth)
{
    const Term *operands = atom->operands;
    if (atom->kind == TERM_REACH || atom->kind == TERM_CLOSURE) {
        SAY(explanation, "%s %s %s%s", print(explanation, operands[0]),
            truth ? "reaches" : "does not reach", print(explanation, operands[1]),
            operand_values(explanation, atom));
    } else if (atom->kind == TERM_FIRST && term_is_recursive_call(operands[0])) {
        SAY(explanation, "%s %s", print(explanation, call_value(explanation->logic, operands[0])),
            truth ? "returns" : "does not return");
    } else if (atom->kind == TERM_MEMBER && !explanation->naming->print_scope.dialect) {
        SAY(explanation, "%s is %s %s%s", print(explanation, operands[0]), truth ? "in" : "not in",
            print(explanation, operands[1]), operand_values(explanation, atom));
    } else if (atom->kind != TERM_TRUE && atom->kind != TERM_FALSE &&
               !explain_value(explanation, atom, truth)) {
        const char *text = print(explanation, atom);
        if (strlen(text) <= LONGEST_FORMULA)
            SAY(explanation, "%s is %s%s", text, truth ? "true" : "false",
                atom->symbol ? "" : operand_values(explanation, atom));
        else if (!atom->symbol && *operand_values(explanation, atom))
            SAY(explanation, "%s", operand_values(explanation, atom) + strlen(": "));
    }
}

/* One operand that decides it, or else all of them. */
static void explain_junction(Explanation *explanation, Term formula, bool truth)
{
    bool needs_one = truth == (formula->kind != TERM_AND);
    for (size_t i = 0; i < formula->count; i++) {
        bool is_premise = formula->kind == TERM_IMPLIES && i == 0;
        bool wanted = truth != is_premise;
        bool is_clear = is_premise && !truth && formula->operands[1]->kind != TERM_FALSE;
        if (is_clear || !has_truth(explanation, formula->operands[i], wanted))
            continue;
        explain(explanation, formula->operands[i], wanted);
        if (needs_one)
            return;
    }
}

static bool explain_relation(Explanation *explanation, Term formula, bool truth)
{
    if (formula->operands[0]->type->kind != TYPE_BOOL)
        return explain_sets(explanation, formula, truth) ||
               explain_sequences(explanation, formula, truth) ||
               (!truth && explain_extension(explanation, formula));
    for (size_t i = 0; i < 2; i++)
        explain(explanation, formula->operands[i],
                has_truth(explanation, formula->operands[i], true));
    return true;
}

static void explain(Explanation *explanation, Term formula, bool truth)
{
    TermKind kind = formula->kind;
    bool is_done = true;
    if (kind == TERM_NOT)
        explain(explanation, formula->operands[0], !truth);
    else if (kind == TERM_AND || kind == TERM_OR || kind == TERM_IMPLIES)
        explain_junction(explanation, formula, truth);
    else if (kind == TERM_IF)
        explain(explanation,
                formula->operands[has_truth(explanation, formula->operands[0], true) ? 1 : 2],
                truth);
    else if (kind == (truth ? TERM_EXISTS : TERM_FORALL))
        is_done = explain_instance(explanation, formula->symbol, formula->operands[0], truth);
    else if (kind == TERM_EQUAL || kind == TERM_SUBSET)
        is_done = explain_relation(explanation, formula, truth);
    else
        is_done = kind == TERM_TREE && !truth && explain_tree(explanation, formula);
    if (!is_done)
        explain_atom(explanation, formula, truth);
}

static const char *operand_text(const Explanation *explanation, const Expression *expression,
                                size_t index)
{
    if (index < expression->operands.count)
        expression = expression->operands.items[index];
    return expression->span.source ? span_text(explanation->arena, expression->span) : "it";
}

static void explain_check(Explanation *explanation, const Failure *failure)
{
    const ObjectNaming *naming = explanation->naming;
    const Expression *expression = failure->expression;
    switch (failure->obligation->kind) {
    case OBLIGATION_NULL_DEREFERENCE:
        SAY(explanation, "%s is null",
            operand_text(explanation, expression, failure->number ? SIZE_MAX : 0));
        return;
    case OBLIGATION_ARRAY_BOUNDS:
        SAY(explanation, "the index is %" PRId64 ", and %s has length %" PRId64, failure->number,
            naming->names[failure->object],
            naming_length(naming, explanation->state, failure->object));
        return;
    case OBLIGATION_ARRAY_SIZE:
        SAY(explanation, "the size is %" PRId64, failure->number);
        return;
    case OBLIGATION_DIVISION_BY_ZERO:
        SAY(explanation, "%s is 0", operand_text(explanation, expression, 1));
        return;
    case OBLIGATION_CAST:
        SAY(explanation, "%s is of class %s, not %s", naming->names[failure->object],
            sort_text(naming->arena, naming->heap->sorts[failure->object]),
            java_type_text(naming->arena, expression->type));
        return;
    case OBLIGATION_ARRAY_STORE:
        SAY(explanation, "%s was made as a %s, and %s is of class %s",
            naming->names[failure->object],
            sort_text(naming->arena, naming->heap->sorts[failure->object]),
            naming->names[failure->number],
            sort_text(naming->arena, naming->heap->sorts[failure->number]));
        return;
    case OBLIGATION_TERMINATION:
        SAY(explanation, "%s", failure->finding);
        return;
    case OBLIGATION_OVERFLOW:
        SAY(explanation, "with the operands %" PRId64 " and %" PRId64 ", the result is no %s",
            failure->object, failure->number,
            expression->computed_in == JAVA_LONG ? "long" : "int");
        return;
    case OBLIGATION_EXCEPTION:
        SAY(explanation, "%s is thrown, which %s does not declare",
            naming->heap->sorts[failure->object]->class->name, naming->vocabulary->method->name);
        return;
    default:
        if (expression->kind != EXPRESSION_CONSTANT)
            SAY(explanation, "%s is false", operand_text(explanation, expression, SIZE_MAX));
        return;
    }
}

static void add_argument(Explanation *explanation, Text *text, const Variable *variable)
{
    if (variable && !variable->is_synthetic)
        text_format(text, "%s%s = %s", text->length ? ", " : "", variable->name,
                    naming_variable(explanation->naming, explanation->state,
                                    (Visible){variable->name, variable->symbol, variable->type}));
}

/* A precondition is in the callee's names. */
static void explain_arguments(Explanation *explanation, const Method *callee)
{
    Text text = {.arena = explanation->arena};
    add_argument(explanation, &text, callee->self);
    for (size_t i = 0; i < callee->parameters.count; i++)
        add_argument(explanation, &text, callee->parameters.items[i]);
    if (text.length > 0)
        SAY(explanation, "%s is called with %s", callee->name, text_string(&text));
}

StringList explain_failure(const ObjectNaming *naming, const Failure *failure)
{
    Explanation explanation = {naming, naming->arena, naming->vocabulary->logic,
                               .state = structure_copy(naming->arena, failure->step.state)};
    if (!failure->formula) {
        explain_check(&explanation, failure);
        return explanation.lines;
    }
    if (failure->is_at_exit && failure->object)
        SAY(&explanation, "the method ends by throwing %s",
            naming->heap->sorts[failure->object]->class->name);
    if (failure->obligation->kind == OBLIGATION_PRECONDITION)
        explain_arguments(&explanation, failure->expression->method);
    explain(&explanation, failure->formula, false);
    return explanation.lines;
}
