/* A quantifier as a person writes it: the bounds of its variables come first, as its range, and
 * what JML takes for granted of them is left out. */
#include "base/text.h"
#include "front/jml/printer.h"
#include "logic/fold.h"
#include "program/functions/function_names.h"

#include <string.h>

typedef struct {
    Printer *printer;
    SymbolList variables;
    TermList conditions; /* a value counts only if all of these hold */
    TermList rest;       /* the alternatives of a universal formula's conclusion */
} Parts;

static bool is_variable(const Parts *parts, Term term)
{
    for (size_t i = 0; i < parts->variables.count; i++)
        if (parts->variables.items[i]->term == term)
            return true;
    return false;
}

static bool has_variable(const Parts *parts, Term term)
{
    for (size_t i = 0; i < parts->variables.count; i++)
        if (term_has_loose(term, parts->variables.items[i]))
            return true;
    return false;
}

/* Whether no variable is used to read anything. */
static bool is_arithmetic(const Parts *parts, Term term)
{
    if (term->kind != TERM_ADD && term->kind != TERM_SUBTRACT && term->kind != TERM_MULTIPLY)
        return term->count == 0 || !has_variable(parts, term);
    return is_arithmetic(parts, term->operands[0]) && is_arithmetic(parts, term->operands[1]);
}

static Term atom_of(Term literal)
{
    return literal->kind == TERM_NOT ? literal->operands[0] : literal;
}

static bool is_limit(const Parts *parts, Term literal)
{
    Term atom = atom_of(literal);
    if (atom->kind == TERM_REACH || atom->kind == TERM_MEMBER)
        return atom == literal &&
               (is_variable(parts, atom->operands[0]) || is_variable(parts, atom->operands[1]));
    bool compares = atom->kind == TERM_LESS || atom->kind == TERM_LESS_EQUAL ||
                    (atom->kind == TERM_EQUAL && atom != literal);
    return compares && has_variable(parts, atom) && is_arithmetic(parts, atom->operands[0]) &&
           is_arithmetic(parts, atom->operands[1]);
}

static void add_conclusion(Parts *parts, Term formula)
{
    Arena *arena = parts->printer->arena;
    Term denial = term_not(parts->printer->logic, formula);
    if (formula->kind == TERM_IMPLIES) {
        term_conjuncts(arena, formula->operands[0], &parts->conditions);
        add_conclusion(parts, formula->operands[1]);
    } else if (formula->kind == TERM_OR) {
        for (size_t i = 0; i < formula->count; i++)
            add_conclusion(parts, formula->operands[i]);
    } else if (is_limit(parts, denial)) {
        PUSH(arena, &parts->conditions, denial);
    } else {
        PUSH(arena, &parts->rest, formula);
    }
}

/* The class of the parameter that the variable is passed for, if the term is such a call. */
static const Class *class_by_call(const Printer *printer, const Symbol *variable, Term term)
{
    Term head = term->kind == TERM_APPLY ? term->operands[0] : NULL;
    const Method *method = head && head->kind == TERM_SYMBOL
                               ? function_named(printer->speaker->program, head->symbol)
                               : NULL;
    size_t first = method && method->self ? 2 : 1;
    for (size_t i = 0; method && i < method->parameters.count && first + i < term->count; i++)
        if (term->operands[first + i] == variable->term)
            return method->parameters.items[i]->type->class;
    return NULL;
}

/* That, or the owner of the first field that is read at the variable, or followed to it. */
static const Class *class_by_use(const Printer *printer, const Symbol *variable, Term term)
{
    bool reads = term->kind == TERM_APPLY && term->operands[1] == variable->term;
    bool follows = term->kind == TERM_REACH &&
                   (term->operands[0] == variable->term || term->operands[1] == variable->term);
    Term head = reads ? term->operands[0] : follows ? term->operands[2] : NULL;
    const Field *field =
        head && head->kind == TERM_SYMBOL ? field_with(printer, head->symbol) : NULL;
    const Class *found =
        field && !field->owner->is_library ? field->owner : class_by_call(printer, variable, term);
    for (size_t i = 0; !found && i < term->count; i++)
        if (term_has_loose(term->operands[i], variable))
            found = class_by_use(printer, variable, term->operands[i]);
    return found;
}

static bool is_limit_of_int(Term bound)
{
    return bound->kind == TERM_NUMBER && (bound->number == INT32_MIN || bound->number == INT32_MAX);
}

/* Whether the declaration of a variable says so already. */
static bool is_declared(const Parts *parts, Term condition)
{
    Printer *printer = parts->printer;
    Term atom = atom_of(condition);
    if (atom->count != 2)
        return false;
    Term left = atom->operands[0];
    Term right = atom->operands[1];
    if (atom->kind == TERM_EQUAL)
        return atom != condition && is_variable(parts, left) && right->kind == TERM_NULL;
    if (condition->kind == TERM_LESS_EQUAL)
        return (is_variable(parts, left) && is_limit_of_int(right) && right->number > 0) ||
               (is_variable(parts, right) && is_limit_of_int(left) && left->number < 0);
    if (condition->kind != TERM_MEMBER || !is_variable(parts, left))
        return false;
    const Class *class = class_with(printer, right);
    if (class && !table_get(&printer->classes, left->symbol))
        table_put(printer->arena, &printer->classes, left->symbol, class);
    return right == printer->speaker->program->alloc->term ||
           (class && class == table_get(&printer->classes, left->symbol));
}

/* Lower bounds come before upper ones, and those of a variable before the next one's. */
static size_t rank(const Parts *parts, Term limit)
{
    Term atom = atom_of(limit);
    size_t count = parts->variables.count;
    if (atom->kind != TERM_LESS && atom->kind != TERM_LESS_EQUAL)
        return atom->kind == TERM_EQUAL ? 2 * count : 0;
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        if (term_has_loose(atom, parts->variables.items[i]))
            found =
                2 * i + term_has_loose(atom->operands[atom != limit], parts->variables.items[i]);
    return found;
}

/* The first array that is read at the variable itself, or NULL. */
static Term array_at(Term index, Term term)
{
    if (term->kind == TERM_APPLY && term->count == 3 && term->operands[2] == index &&
        term->operands[0]->symbol && term->operands[0]->symbol->kind == SYMBOL_ELEMENTS &&
        term->operands[1]->loose_count == 0)
        return term->operands[1];
    Term found = NULL;
    for (size_t i = 0; !found && i < term->count; i++)
        if (term_has_loose(term->operands[i], index->symbol))
            found = array_at(index, term->operands[i]);
    return found;
}

/* JML cannot speak of what lies outside an array, so an index that has no bound gets the array's.
 */
static void bound_indices(Parts *parts, Term body)
{
    Printer *printer = parts->printer;
    Logic *logic = printer->logic;
    for (size_t i = 0; i < parts->variables.count; i++) {
        Term index = parts->variables.items[i]->term;
        Term array = array_at(index, body);
        bool has_bound[2] = {false, false};
        for (size_t j = 0; array && j < parts->conditions.count; j++) {
            Term limit = parts->conditions.items[j];
            Term atom = atom_of(limit);
            if (is_limit(parts, limit) &&
                (atom->kind == TERM_LESS || atom->kind == TERM_LESS_EQUAL) &&
                term_has_loose(atom, index->symbol))
                has_bound[term_has_loose(atom->operands[atom != limit], index->symbol)] = true;
        }
        if (array && !has_bound[0])
            PUSH(printer->arena, &parts->conditions,
                 term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index));
        if (array && !has_bound[1])
            PUSH(printer->arena, &parts->conditions,
                 term_binary(logic, TERM_LESS, index,
                             term_apply(logic, printer->speaker->program->length->term, array)));
    }
}

/* Moves the limits out of the conditions, and drops what goes without saying. */
static TermList take_range(Parts *parts)
{
    Arena *arena = parts->printer->arena;
    TermList limits = {0};
    TermList others = {0};
    for (size_t i = 0; i < parts->conditions.count; i++) {
        Term condition = parts->conditions.items[i];
        PUSH(arena, &parts->printer->given, condition);
        TermList *list = is_limit(parts, condition) ? &limits : &others;
        if (!is_declared(parts, condition))
            PUSH(arena, list, condition);
    }
    parts->conditions = others;
    TermList range = {0};
    for (size_t place = 0; place <= 2 * parts->variables.count; place++)
        for (size_t i = 0; i < limits.count; i++)
            if (rank(parts, limits.items[i]) == place)
                PUSH(arena, &range, limits.items[i]);
    return range;
}

/* Those of one type share a declaration. */
static Printed print_parts(Parts *parts, const char *word, Term whole, TermList range, Term body)
{
    Printer *printer = parts->printer;
    Logic *logic = printer->logic;
    size_t outer = printer->naming.bound.count;
    Text text = {.arena = printer->arena};
    const char *declared = NULL;
    size_t open = 0;
    for (size_t i = 0; i < parts->variables.count; i++) {
        Symbol *variable = parts->variables.items[i];
        if (variable->type->kind == TYPE_OBJECT && !table_get(&printer->classes, variable))
            table_put(printer->arena, &printer->classes, variable,
                      class_by_use(printer, variable, whole));
        const char *type = type_name_of(printer, variable->term);
        bool is_shared = declared && strcmp(declared, type) == 0;
        if (!is_shared)
            text_format(&text, "%s(%s %s", open++ ? "; " : "", word, type);
        text_format(&text, "%s %s", is_shared ? "," : "", naming_bind(&printer->naming, variable));
        PUSH(printer->arena, &printer->given,
             variable->type->kind == TYPE_OBJECT
                 ? term_differ(logic, variable->term, term_null(logic))
                 : term_true(logic));
        declared = type;
    }
    if (range.count)
        text_format(&text, "; %s", print_at(printer, term_all(logic, range), LEVEL_CHOICE));
    text_format(&text, "; %s", print_at(printer, body, LEVEL_CHOICE));
    for (; open > 0; open--)
        text_add(&text, ")");
    printer->naming.bound.count = outer;
    for (size_t i = 0; i < parts->variables.count; i++)
        table_put(printer->arena, &printer->classes, parts->variables.items[i], NULL);
    return (Printed){text_string(&text), LEVEL_ATOM};
}

/* Of `a || !b || c`, a reader sooner understands `b ==> a || c`. */
static Term conclusion_of(Parts *parts, TermList *range)
{
    Logic *logic = parts->printer->logic;
    if (parts->rest.count == 0 && parts->conditions.count + range->count > 0) {
        TermList *list = parts->conditions.count ? &parts->conditions : range;
        PUSH(parts->printer->arena, &parts->rest, term_not(logic, list->items[--list->count]));
    }
    return term_implies(logic, term_all(logic, parts->conditions), term_any(logic, parts->rest));
}

Printed print_quantifier(Printer *printer, Term term)
{
    Parts parts = {printer, .variables = {0}};
    Term body = term;
    for (; body->kind == term->kind; body = body->operands[0]) {
        if (body->symbol->type->kind > TYPE_OBJECT)
            return print_informally(printer, term);
        PUSH(printer->arena, &parts.variables, body->symbol);
    }
    size_t given = printer->given.count;
    if (term->kind == TERM_FORALL)
        add_conclusion(&parts, body);
    else
        term_conjuncts(printer->arena, body, &parts.conditions);
    if (term->kind == TERM_FORALL)
        bound_indices(&parts, body);
    TermList range = take_range(&parts);
    Term last = term->kind == TERM_FORALL ? conclusion_of(&parts, &range)
                                          : term_all(printer->logic, parts.conditions);
    Printed printed =
        print_parts(&parts, term->kind == TERM_FORALL ? "\\forall" : "\\exists", body, range, last);
    printer->given.count = given;
    return printed;
}

Printed print_fold(Printer *printer, Term term)
{
    Logic *logic = printer->logic;
    Fold fold;
    if (!fold_parts(logic, term, &fold) || fold.variable->type->kind > TYPE_OBJECT)
        return print_informally(printer, term);
    Parts parts = {printer, .variables = {0}};
    PUSH(printer->arena, &parts.variables, fold.variable);
    term_conjuncts(printer->arena, fold.range, &parts.conditions);
    size_t given = printer->given.count;
    TermList range = take_range(&parts);
    bool counts = fold.kind == TERM_SUM && fold.value == term_number(logic, 1);
    for (size_t i = 0; !counts && i < parts.conditions.count; i++)
        PUSH(printer->arena, &range, parts.conditions.items[i]);
    const char *word = fold.kind == TERM_SUM       ? "\\sum"
                       : fold.kind == TERM_PRODUCT ? "\\product"
                                                   : "\\max";
    Printed printed = print_parts(&parts, counts ? "\\num_of" : word, fold.range, range,
                                  counts ? term_all(logic, parts.conditions) : fold.value);
    printer->given.count = given;
    return printed;
}
