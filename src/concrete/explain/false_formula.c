/* Follows a formula down to the atoms and the objects that decide it. */
#include "concrete/explain/explanation.h"

#include "base/text.h"
#include "logic/recursion.h"
#include "logic/sequence.h"

#include <string.h>

enum { NUMBERS_TRIED = 2048, LONGEST_FORMULA = 120, LONGEST_SEQUENCE = 20 };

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
        Term constant = explanation_constant(explanation, variable->type, value);
        Term instance = term_substitute_one(explanation->logic, body, variable, constant);
        if (instance->count == 0 && instance->kind != TERM_SYMBOL)
            SAY(explanation, "it fails for %s = %s", variable->name,
                explanation_print(explanation, constant));
        explain_formula(explanation, instance, truth);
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
    const char *name = explanation_print(explanation, subject);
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
    Term length = explanation_evaluate(explanation, sequence_length(logic, sequence));
    Type types[] = {type_int(logic), type_object(logic), type_bool(logic)};
    Text text = {.arena = explanation->arena};
    for (int64_t i = 0; i < length->number && i < LONGEST_SEQUENCE; i++) {
        Term index = term_number(logic, i);
        for (size_t j = 0; j < COUNT_OF(types); j++)
            if (explanation_has_truth(explanation, sequence_has(logic, sequence, index, types[j]),
                                      true))
                text_format(&text, "%s%s", i ? ", " : "",
                            explanation_print(explanation,
                                              explanation_evaluate(
                                                  explanation, sequence_element(logic, sequence,
                                                                                index, types[j]))));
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
        SAY(explanation, "%s is %s%s%s", explanation_print(explanation, subject), actual,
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

/* ", where a is 1 and b is 2", of those operands that are not constants already. */
static const char *operand_values(Explanation *explanation, Term atom)
{
    Text text = {.arena = explanation->arena};
    for (size_t i = 0; i < atom->count; i++) {
        Term operand = atom->operands[i];
        Term value = explanation_evaluate(explanation, operand);
        bool is_self = operand->symbol && operand->symbol == explanation->naming->print_scope.self;
        if (value != operand && !(is_self && atom->kind == TERM_APPLY))
            text_format(&text, "%s %s is %s", text.length ? " and" : ":",
                        explanation_print(explanation, operand),
                        explanation_print(explanation, value));
    }
    return text_string(&text);
}

/* Of an equation that has a constant on one side. */
static bool explain_value(Explanation *explanation, Term atom, bool truth)
{
    for (size_t side = 0; atom->kind == TERM_EQUAL && side < 2; side++) {
        Term subject = atom->operands[side];
        Term wanted = atom->operands[1 - side];
        Term actual = explanation_evaluate(explanation, subject);
        if (actual == subject || explanation_evaluate(explanation, wanted) != wanted)
            continue;
        SAY(explanation, "%s is %s%s%s", explanation_print(explanation, subject),
            explanation_print(explanation, actual), truth ? "" : ", not ",
            truth ? "" : explanation_print(explanation, wanted));
        return true;
    }
    return false;
}

static void explain_atom(Explanation *explanation, Term atom, bool truth)
{
    const Term *operands = atom->operands;
    if (atom->kind == TERM_REACH || atom->kind == TERM_CLOSURE) {
        SAY(explanation, "%s %s %s%s", explanation_print(explanation, operands[0]),
            truth ? "reaches" : "does not reach", explanation_print(explanation, operands[1]),
            operand_values(explanation, atom));
    } else if (atom->kind == TERM_FIRST && term_is_recursive_call(operands[0])) {
        SAY(explanation, "%s %s",
            explanation_print(explanation, call_value(explanation->logic, operands[0])),
            truth ? "returns" : "does not return");
    } else if (atom->kind == TERM_MEMBER && !explanation->naming->print_scope.dialect) {
        SAY(explanation, "%s is %s %s%s", explanation_print(explanation, operands[0]),
            truth ? "in" : "not in", explanation_print(explanation, operands[1]),
            operand_values(explanation, atom));
    } else if (atom->kind != TERM_TRUE && atom->kind != TERM_FALSE &&
               !explain_value(explanation, atom, truth)) {
        const char *text = explanation_print(explanation, atom);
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
        if (is_clear || !explanation_has_truth(explanation, formula->operands[i], wanted))
            continue;
        explain_formula(explanation, formula->operands[i], wanted);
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
        explain_formula(explanation, formula->operands[i],
                        explanation_has_truth(explanation, formula->operands[i], true));
    return true;
}

void explain_formula(Explanation *explanation, Term formula, bool truth)
{
    TermKind kind = formula->kind;
    bool is_done = true;
    if (kind == TERM_NOT)
        explain_formula(explanation, formula->operands[0], !truth);
    else if (kind == TERM_AND || kind == TERM_OR || kind == TERM_IMPLIES)
        explain_junction(explanation, formula, truth);
    else if (kind == TERM_IF)
        explain_formula(
            explanation,
            formula
                ->operands[explanation_has_truth(explanation, formula->operands[0], true) ? 1 : 2],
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
