#include "front/jml/print.h"

#include "base/text.h"
#include "front/jml/printer.h"
#include "logic/print_form.h"
#include "logic/recursion.h"
#include "logic/reduce.h"
#include "logic/sequence.h"
#include "logic/substitute.h"
#include "program/arithmetic.h"
#include "program/functions/function_names.h"

#include <inttypes.h>
#include <string.h>

/* The states that a term speaks of. A local is the same under \old, unless it is a parameter. */
enum { TENSE_OLD = 1, TENSE_PRESENT = 2 };

const char *print_at(Printer *printer, Term term, Level needed)
{
    Printed printed = print_term(printer, term);
    return printed.level >= needed ? printed.text
                                   : arena_format(printer->arena, "(%s)", printed.text);
}

Printed print_informally(const Printer *printer, Term term)
{
    PrintScope scope = printer->naming.scope;
    scope.dialect = NULL;
    return PRINTED(printer, LEVEL_ATOM, "(* %s *)",
                   term_print(printer->logic, printer->arena, term, &scope));
}

static bool is_timeless(const Printer *printer, const Symbol *symbol)
{
    const PrintNames *names = printer->naming.scope.names;
    VariableList parameters = printer->speaker->method->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        if (parameters.items[i]->symbol == symbol)
            return names->is_steady(names, symbol);
    return symbol->kind == SYMBOL_BOUND || symbol->kind == SYMBOL_LOCAL || symbol->is_rigid;
}

static int tenses(const Printer *printer, Term term)
{
    if (term->kind == TERM_SYMBOL)
        return term->symbol->is_old                 ? TENSE_OLD
               : is_timeless(printer, term->symbol) ? 0
                                                    : TENSE_PRESENT;
    int found = 0;
    for (size_t i = 0; i < term->count && found != (TENSE_OLD | TENSE_PRESENT); i++)
        found |= tenses(printer, term->operands[i]);
    return found;
}

static Printed infix(Printer *printer, Term left, const char *sign, Term right, Level level)
{
    const char *first =
        print_at(printer, left, level + (level == LEVEL_EQUALITY || level == LEVEL_RELATION));
    return PRINTED(printer, level, "%s %s %s", first, sign, print_at(printer, right, level + 1));
}

static Printed print_operation(Printer *printer, Term term, const char *sign, Level level)
{
    return infix(printer, term->operands[0], sign, term->operands[1], level);
}

static Printed print_junction(Printer *printer, Term term)
{
    bool is_and = term->kind == TERM_AND;
    size_t given = printer->given.count;
    for (size_t i = 0; is_and && i < term->count; i++)
        PUSH(printer->arena, &printer->given, term->operands[i]);
    Text text = {.arena = printer->arena};
    for (size_t i = 0; i < term->count; i++)
        text_format(&text, "%s%s",
                    !i       ? ""
                    : is_and ? " && "
                             : " || ",
                    print_at(printer, term->operands[i], LEVEL_EQUALITY));
    printer->given.count = given;
    return (Printed){text_string(&text), is_and ? LEVEL_AND : LEVEL_OR};
}

static Printed print_implication(Printer *printer, Term term)
{
    size_t given = printer->given.count;
    const char *premise = print_at(printer, term->operands[0], LEVEL_OR);
    term_conjuncts(printer->arena, term->operands[0], &printer->given);
    Printed printed = PRINTED(printer, LEVEL_IMPLICATION, "%s ==> %s", premise,
                              print_at(printer, term->operands[1], LEVEL_IMPLICATION));
    printer->given.count = given;
    return printed;
}

static bool is_not_null(const Printer *printer, Term object)
{
    return term_listed(printer->given,
                       term_differ(printer->logic, object, term_null(printer->logic)));
}

/* KeY's \reach is about objects; \reaches also leads to null, and along several fields. */
static Printed print_reach(Printer *printer, Term term)
{
    Text text = {.arena = printer->arena};
    for (size_t i = 2; i < term->count; i++) {
        Term step = term->operands[i];
        const Field *field = step->kind == TERM_SYMBOL ? field_with(printer, step->symbol) : NULL;
        if (!field || step->symbol->is_old != term->operands[2]->symbol->is_old)
            return print_informally(printer, term);
        text_format(&text, "%s, ", field->name);
    }
    const char *from = print_at(printer, term->operands[0], LEVEL_CHOICE);
    return PRINTED(printer, LEVEL_ATOM, "\\reach%s(%s%s, %s)",
                   term->count == 3 && is_not_null(printer, term->operands[1]) ? "" : "es",
                   text_string(&text), from, print_at(printer, term->operands[1], LEVEL_CHOICE));
}

static Printed print_membership(Printer *printer, Term term, bool is_denied)
{
    Term object = term->operands[0];
    Term set = term->operands[1];
    const Class *class = class_with(printer, set);
    if (set->kind == TERM_SYMBOL && set->symbol->origin == printer->speaker->program->alloc) {
        if (!set->symbol->is_old)
            return (Printed){is_denied ? "false" : "true", LEVEL_ATOM};
        return PRINTED(printer, LEVEL_PREFIX, "%s\\fresh(%s)", is_denied ? "" : "!",
                       print_at(printer, object, LEVEL_CHOICE));
    }
    if (!class)
        return print_informally(printer, is_denied ? term_not(printer->logic, term) : term);
    const char *name = print_at(printer, object, LEVEL_SHIFT);
    const char *test =
        arena_format(printer->arena, "%s instanceof %s", name, class_name(printer, class));
    if (is_not_null(printer, object) || object == printer->speaker->program->thrown->term)
        return is_denied ? PRINTED(printer, LEVEL_PREFIX, "!(%s)", test)
                         : (Printed){test, LEVEL_RELATION};
    return is_denied ? PRINTED(printer, LEVEL_AND, "%s != null && !(%s)", name, test)
                     : PRINTED(printer, LEVEL_OR, "%s == null || %s", name, test);
}

static Printed print_negation(Printer *printer, Term denied)
{
    if (denied->kind == TERM_EQUAL && denied->operands[0]->type->kind == TYPE_BOOL)
        return print_operation(printer, denied, "<=!=>", LEVEL_EQUIVALENCE);
    if (denied->kind == TERM_EQUAL && denied->operands[0]->type->kind <= TYPE_OBJECT)
        return print_operation(printer, denied, "!=", LEVEL_EQUALITY);
    if (denied->kind == TERM_LESS || denied->kind == TERM_LESS_EQUAL)
        return infix(printer, denied->operands[1], denied->kind == TERM_LESS ? "<=" : "<",
                     denied->operands[0], LEVEL_RELATION);
    if (denied->kind == TERM_MEMBER)
        return print_membership(printer, denied, true);
    return PRINTED(printer, LEVEL_PREFIX, "!%s", print_at(printer, denied, LEVEL_PREFIX));
}

static Printed print_number(const Printer *printer, int64_t number)
{
    if (number == INT32_MIN || number == INT32_MAX || number == INT64_MIN || number == INT64_MAX)
        return PRINTED(printer, LEVEL_ATOM, "%s.%s_VALUE",
                       number == (int32_t)number ? "Integer" : "Long", number < 0 ? "MIN" : "MAX");
    return PRINTED(printer, number < 0 ? LEVEL_PREFIX : LEVEL_ATOM, "%" PRId64 "%s", number,
                   number == (int32_t)number ? "" : "L");
}

static Printed print_sum(Printer *printer, Term term)
{
    Term right = term->operands[1];
    if (term == negated_integer(printer->logic, right))
        return PRINTED(printer, LEVEL_PREFIX, "-%s", print_at(printer, right, LEVEL_ATOM));
    if (term->kind == TERM_ADD && right->kind == TERM_NUMBER && right->number < 0 &&
        right->number != INT64_MIN)
        return infix(printer, term->operands[0], "-", term_number(printer->logic, -right->number),
                     LEVEL_SUM);
    return print_operation(printer, term, term->kind == TERM_ADD ? "+" : "-", LEVEL_SUM);
}

/* Java's / and % round towards zero, which the logic spells as a choice. */
static Printed print_choice(Printer *printer, Term term)
{
    Logic *logic = printer->logic;
    Term then = term->operands[1];
    if (then->kind == TERM_DIV || then->kind == TERM_MOD) {
        Term zero = term_number(logic, 0);
        Term left = then->operands[0];
        Term right = then->operands[1];
        Term rounds_down = term_if(logic, term_binary(logic, TERM_LESS, zero, right),
                                   term_binary(logic, TERM_LESS_EQUAL, zero, left),
                                   term_binary(logic, TERM_LESS, left, zero));
        if (term->operands[0] == rounds_down &&
            term->operands[2] ==
                negated_integer(
                    logic, term_binary(logic, then->kind, negated_integer(logic, left), right)))
            return print_operation(printer, then, then->kind == TERM_DIV ? "/" : "%",
                                   LEVEL_PRODUCT);
    }
    const char *condition = print_at(printer, term->operands[0], LEVEL_OR);
    const char *first = print_at(printer, then, LEVEL_OR);
    return PRINTED(printer, LEVEL_CHOICE, "%s ? %s : %s", condition, first,
                   print_at(printer, term->operands[2], LEVEL_CHOICE));
}

static Printed print_rounding_down(Printer *printer, Term term)
{
    const char *left = print_at(printer, term->operands[0], LEVEL_CHOICE);
    return PRINTED(printer, LEVEL_ATOM, "Math.floor%s(%s, %s)",
                   term->kind == TERM_DIV ? "Div" : "Mod", left,
                   print_at(printer, term->operands[1], LEVEL_CHOICE));
}

static const Method *method_called(const Printer *printer, Term call)
{
    const Program *program = printer->speaker->program;
    Term head = call->operands[0];
    const Method *method = head->kind == TERM_SYMBOL ? function_named(program, head->symbol) : NULL;
    SymbolList names = head->kind == TERM_RECURSION ? function_names(program) : (SymbolList){0};
    for (size_t i = 0; !method && i < names.count; i++)
        if (strcmp(function_named(program, names.items[i])->name, recursion_name(head)) == 0)
            method = function_named(program, names.items[i]);
    return method && call->count == 1 + (method->self != NULL) + method->parameters.count ? method
                                                                                          : NULL;
}

static Printed print_sequence(Printer *printer, Term term)
{
    static const char *const names[] = {
        [SEQUENCE_EMPTY] = "empty",   [SEQUENCE_SINGLETON] = "singleton",
        [SEQUENCE_CONCAT] = "concat", [SEQUENCE_REVERSE] = "reverse",
        [SEQUENCE_SUB] = "sub",       [SEQUENCE_OF] = "def"};
    SequenceOperation operation = sequence_operation(term);
    Text text = {.arena = printer->arena};
    if (operation == SEQUENCE_OF) {
        Symbol *index = symbol_new(printer->logic, SYMBOL_BOUND, "k", type_int(printer->logic));
        const char *low = print_at(printer, term->operands[1], LEVEL_CHOICE);
        const char *high = print_at(printer, term->operands[2], LEVEL_CHOICE);
        const char *name = naming_bind(&printer->naming, index);
        Term element =
            term_reduce(printer->logic, term_apply(printer->logic, term->operands[3], index->term));
        text_format(&text, "(\\seq_def int %s; %s; %s; %s)", name, low, high,
                    print_at(printer, element, LEVEL_CHOICE));
        printer->naming.bound.count--;
        return (Printed){text_string(&text), LEVEL_ATOM};
    }
    text_format(&text, "\\seq_%s", names[operation]);
    for (size_t i = 1; i < term->count; i++)
        text_format(&text, "%s%s%s", i == 1 ? "(" : ", ",
                    print_at(printer, term->operands[i], LEVEL_CHOICE),
                    i + 1 == term->count ? ")" : "");
    return (Printed){text_string(&text), LEVEL_ATOM};
}

static Printed print_observer(Printer *printer, const Field *observer, Term call)
{
    size_t first = observer->is_static ? 1 : 2;
    Text text = {.arena = printer->arena};
    text_add(&text,
             print_field(printer, observer, observer->is_static ? NULL : call->operands[1]).text);
    for (size_t i = first; i < call->count; i++)
        text_format(&text, "%s%s", i > first ? ", " : "(",
                    print_at(printer, call->operands[i], LEVEL_CHOICE));
    return PRINTED(printer, LEVEL_ATOM, "%s)", text_string(&text));
}

static Printed print_application(Printer *printer, Term term)
{
    Term head = term->operands[0];
    const Method *method = method_called(printer, term);
    const Field *field = head->kind == TERM_SYMBOL ? field_with(printer, head->symbol) : NULL;
    if (method)
        return print_call(printer, method, term->operands + 1);
    if (field && field->is_jml && term->count > 2 - (size_t)field->is_static)
        return print_observer(printer, field, term);
    if (field && !field->is_static && term->count == 2)
        return print_field(printer, field, term->operands[1]);
    if (head->kind != TERM_SYMBOL || head->symbol->kind != SYMBOL_ELEMENTS || term->count != 3)
        return print_informally(printer, term);
    const char *array = print_at(printer, term->operands[1], LEVEL_ATOM);
    return PRINTED(printer, LEVEL_ATOM, "%s[%s]", array,
                   print_at(printer, term->operands[2], LEVEL_CHOICE));
}

/* A clause holds only if its calls return, so `f(x) == f(x)` says just that. */
static Printed print_projection(Printer *printer, Term term)
{
    Term call = term->operands[0];
    Term sequence = NULL;
    Term index = NULL;
    if (sequence_element_parts(term, &sequence, &index)) {
        const char *whole = print_at(printer, sequence, LEVEL_ATOM);
        return PRINTED(printer, LEVEL_ATOM, "%s[%s]", whole,
                       print_at(printer, index, LEVEL_CHOICE));
    }
    if (term->kind == TERM_FIRST && type_is_sequence(call->type))
        return PRINTED(printer, LEVEL_ATOM, "%s.length", print_at(printer, call, LEVEL_ATOM));
    if (!term_is_recursive_call(call))
        return print_informally(printer, term);
    return term->kind == TERM_SECOND ? print_term(printer, call)
                                     : infix(printer, call, "==", call, LEVEL_EQUALITY);
}

static Printed print_symbol(Printer *printer, Term term)
{
    const Field *field = field_with(printer, term->symbol);
    if (field && field->is_static)
        return print_field(printer, field, NULL);
    if (term->type->kind > TYPE_OBJECT && !type_is_sequence(term->type))
        return print_informally(printer, term);
    return (Printed){variable_name(printer, term->symbol), LEVEL_ATOM};
}

static Printed print_value(Printer *printer, Term term)
{
    if (sequence_operation(term) != SEQUENCE_OTHER)
        return print_sequence(printer, term);
    switch (term->kind) {
    case TERM_NUMBER:
        return print_number(printer, term->number);
    case TERM_NULL:
        return (Printed){"null", LEVEL_ATOM};
    case TERM_SYMBOL:
        return print_symbol(printer, term);
    case TERM_IF:
        return print_choice(printer, term);
    case TERM_ADD:
    case TERM_SUBTRACT:
        return print_sum(printer, term);
    case TERM_MULTIPLY:
        return print_operation(printer, term, "*", LEVEL_PRODUCT);
    case TERM_DIV:
    case TERM_MOD:
        return print_rounding_down(printer, term);
    case TERM_APPLY:
        return print_application(printer, term);
    case TERM_CARDINALITY:
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
        return print_fold(printer, term);
    case TERM_FIRST:
    case TERM_SECOND:
        return print_projection(printer, term);
    default:
        return print_informally(printer, term);
    }
}

static Printed print_form(Printer *printer, Term term)
{
    switch (term->kind) {
    case TERM_TRUE:
    case TERM_FALSE:
        return (Printed){term->kind == TERM_TRUE ? "true" : "false", LEVEL_ATOM};
    case TERM_NOT:
        return print_negation(printer, term->operands[0]);
    case TERM_AND:
    case TERM_OR:
        return print_junction(printer, term);
    case TERM_IMPLIES:
        return print_implication(printer, term);
    case TERM_EQUAL:
        if (term->operands[0]->type->kind == TYPE_BOOL)
            return print_operation(printer, term, "<==>", LEVEL_EQUIVALENCE);
        return print_operation(printer, term, "==", LEVEL_EQUALITY);
    case TERM_LESS:
    case TERM_LESS_EQUAL:
        return print_operation(printer, term, term->kind == TERM_LESS ? "<" : "<=", LEVEL_RELATION);
    case TERM_MEMBER:
        return print_membership(printer, term, false);
    case TERM_REACH:
        return print_reach(printer, term);
    case TERM_FORALL:
    case TERM_EXISTS:
        return print_quantifier(printer, term);
    default:
        return print_value(printer, term);
    }
}

/* An operand that is of the present state gets a name, under which \old leaves it alone. */
static Printed print_old(Printer *printer, Term term, size_t first, size_t end)
{
    size_t outer = printer->naming.bound.count;
    Text text = {.arena = printer->arena};
    Term *operands = arena_copy(printer->arena, term->operands, term->count * sizeof(Term));
    for (size_t i = first; i < end; i++) {
        if (!(tenses(printer, operands[i]) & TENSE_PRESENT))
            continue;
        Symbol *variable = symbol_new(printer->logic, SYMBOL_BOUND, "", operands[i]->type);
        const char *value = print_at(printer, operands[i], LEVEL_CHOICE);
        text_format(&text, "(\\let %s %s = %s; ", type_name_of(printer, operands[i]),
                    naming_bind(&printer->naming, variable), value);
        operands[i] = variable->term;
    }
    printer->is_under_old = true;
    text_format(
        &text, "\\old(%s)",
        print_form(printer, term->count ? term_rebuild(printer->logic, term, operands) : term)
            .text);
    printer->is_under_old = false;
    for (; printer->naming.bound.count > outer; printer->naming.bound.count--)
        text_add(&text, ")");
    return (Printed){text_string(&text), LEVEL_ATOM};
}

Printed print_term(Printer *printer, Term term)
{
    if (printer->is_under_old)
        return print_form(printer, term);
    if (term->kind == TERM_SYMBOL && term->symbol->is_old &&
        term->symbol->origin != printer->naming.scope.self)
        return print_old(printer, term, 0, 0);
    if (term->kind == TERM_APPLY && tenses(printer, term->operands[0]) == TENSE_OLD)
        return print_old(printer, term, 1, term->count);
    if (term->kind == TERM_REACH && tenses(printer, term->operands[2]) == TENSE_OLD)
        return print_old(printer, term, 0, 2);
    return print_form(printer, term);
}

static const char *print_in_jml(Logic *logic, Arena *arena, Term term, const PrintScope *scope)
{
    Arena *scratch = arena_new();
    Printer printer = {(const Speaker *)scope->dialect, logic, scratch,
                       .naming = {.arena = scratch, .scope = *scope}};
    term = term_in_own_words(logic, scratch, term, scope);
    naming_start(&printer.naming, term);
    const char *text = arena_format(arena, "%s", print_term(&printer, term).text);
    arena_free(scratch);
    return text;
}

void jml_speak(Arena *arena, const Program *program, const Method *method,
               const Variable *innermost, PrintScope *scope)
{
    Speaker *speaker = NEW(arena, Speaker);
    *speaker = (Speaker){{print_in_jml}, program, method, innermost};
    scope->dialect = &speaker->dialect;
}
