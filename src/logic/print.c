#include "logic/print.h"

#include "base/text.h"
#include "logic/print_form.h"
#include "logic/print_names.h"
#include "logic/recursion.h"

#include <inttypes.h>

/* How tightly a form binds. It gets parentheses where a tighter one is needed. */
typedef enum {
    LEVEL_BINDER,
    LEVEL_IFF,
    LEVEL_IF,
    LEVEL_IMPLIES,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_RELATION,
    LEVEL_UNION,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_NEGATION,
    LEVEL_OLD, /* before `..` it has parentheses, to show that the field is the present one */
    LEVEL_SELECTION,
    LEVEL_APPLICATION,
    LEVEL_ATOM,
} Level;

typedef struct {
    const char *text;
    Level level;
} Printed;

typedef struct {
    Logic *logic;
    Arena *arena;
    Naming naming;
    bool is_under_old;
} Printer;

/* The states that a term speaks of. */
enum { TENSE_OLD = 1, TENSE_PRESENT = 2 };

static Printed print(Printer *printer, Term term, bool is_forced);

#define PRINTED(printer, level, ...) ((Printed){arena_format((printer)->arena, __VA_ARGS__), level})

static const char *at(const Printer *printer, Printed printed, Level needed)
{
    return printed.level >= needed ? printed.text
                                   : arena_format(printer->arena, "(%s)", printed.text);
}

static const char *whole(Printer *printer, Term term, Level needed)
{
    return at(printer, print(printer, term, false), needed);
}

static const char *operand(Printer *printer, Term term, size_t index, Level needed)
{
    return at(printer, print(printer, term->operands[index], operand_type_is_forced(term, index)),
              needed);
}

static const char *joined(Printer *printer, Term term, size_t first, const char *separator,
                          Level needed)
{
    Text text = {.arena = printer->arena};
    for (size_t index = first; index < term->count; index++) {
        text_add(&text, index > first ? separator : "");
        text_add(&text, operand(printer, term, index, needed));
    }
    return text_string(&text);
}

static const char *type_at(Arena *arena, Type type, TypeKind loosest)
{
    static const char *const names[] = {
        [TYPE_BOOL] = "bool", [TYPE_INT] = "int", [TYPE_OBJECT] = "obj"};
    if (type->kind > loosest)
        return arena_format(arena, "(%s)", type_print(arena, type));
    if (type->kind == TYPE_SET)
        return type->first->kind == TYPE_OBJECT
                   ? "objset"
                   : arena_format(arena, "%s set", type_at(arena, type->first, TYPE_SET));
    if (type->kind < TYPE_SET)
        return names[type->kind];
    bool is_pair = type->kind == TYPE_PAIR;
    return arena_format(arena, "%s %s %s",
                        type_at(arena, type->first, is_pair ? TYPE_SET : TYPE_PAIR),
                        is_pair ? "*" : "=>", type_at(arena, type->second, type->kind));
}

const char *type_print(Arena *arena, Type type)
{
    return type_at(arena, type, TYPE_FUNCTION);
}

static Printed typed(const Printer *printer, Printed printed, Type type)
{
    if (printer->naming.scope.omits_types)
        return printed;
    return PRINTED(printer, LEVEL_ATOM, "(%s :: %s)", printed.text,
                   type_print(printer->arena, type));
}

static int tenses(const Printer *printer, Term term)
{
    if (term->kind == TERM_SYMBOL) {
        const Symbol *symbol = term->symbol;
        const PrintScope *scope = &printer->naming.scope;
        if (symbol->is_old)
            return TENSE_OLD;
        bool is_timeless = symbol->kind == SYMBOL_BOUND || symbol->is_rigid ||
                           symbol == scope->self ||
                           (scope->names && scope->names->is_steady(scope->names, symbol));
        return is_timeless ? 0 : TENSE_PRESENT;
    }
    int found = 0;
    for (size_t index = 0; index < term->count && !(found & TENSE_PRESENT); index++)
        found |= tenses(printer, term->operands[index]);
    return found;
}

/* Whether the term is a symbol that needs no `old` of its own here. */
static bool is_plain(const Printer *printer, Term term, SymbolKind kind)
{
    return term->kind == TERM_SYMBOL && term->symbol->kind == kind &&
           (printer->is_under_old || !term->symbol->is_old);
}

static Printed print_symbol(const Printer *printer, const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_ELEMENTS)
        return (Printed){naming_spell(&printer->naming, symbol, MENTION_WHOLE, NULL), LEVEL_ATOM};
    Printed state = {"Array.arrayState", LEVEL_ATOM};
    return typed(printer, state, symbol->type);
}

static Printed print_number(const Printer *printer, int64_t number)
{
    if (number == INT64_MIN)
        return PRINTED(printer, LEVEL_SUM, "%" PRId64 " - 1", number + 1);
    return PRINTED(printer, number < 0 ? LEVEL_NEGATION : LEVEL_ATOM, "%" PRId64, number);
}

static const char *variable(Printer *printer, const Symbol *symbol, Term body)
{
    const char *name = naming_bind(&printer->naming, symbol);
    if (!body || variable_type_is_inferred(symbol, body))
        return name;
    return arena_format(printer->arena, "(%s::%s)", name, type_print(printer->arena, symbol->type));
}

static Printed print_binder(Printer *printer, Term term)
{
    size_t outer = printer->naming.bound.count;
    TermKind kind = term->kind;
    Text text = {.arena = printer->arena};
    text_add(&text, kind == TERM_FORALL ? "ALL" : "");
    text_add(&text, kind == TERM_EXISTS ? "EX" : "");
    text_add(&text, kind == TERM_LAMBDA ? "%" : "");
    for (; term->kind == kind; term = term->operands[0])
        text_format(&text, " %s", variable(printer, term->symbol, term->operands[0]));
    text_format(&text, ". %s", print(printer, term, kind != TERM_LAMBDA).text);
    printer->naming.bound.count = outer;
    return (Printed){text_string(&text), LEVEL_BINDER};
}

/* With `needs_types`, nothing outside the set says what its variables are. */
static const char *comprehension(Printer *printer, SymbolList variables, Term body,
                                 bool needs_types)
{
    size_t outer = printer->naming.bound.count;
    Text text = {.arena = printer->arena};
    text_add(&text, variables.count > 1 ? "{(" : "{");
    for (size_t index = 0; index < variables.count; index++)
        text_format(&text, "%s%s", index > 0 ? ", " : "",
                    variable(printer, variables.items[index], needs_types ? body : NULL));
    text_format(&text, "%s. %s}", variables.count > 1 ? ")" : "", print(printer, body, true).text);
    printer->naming.bound.count = outer;
    return text_string(&text);
}

static Printed print_comprehension(Printer *printer, Term term)
{
    SymbolList parts = {0};
    Term body =
        split_variable(printer->logic, printer->arena, term->symbol, term->operands[0], &parts);
    return (Printed){comprehension(printer, parts, body, true), LEVEL_ATOM};
}

static Printed print_closure(Printer *printer, Term term, bool is_negated)
{
    Term step = term->kind == TERM_REACH ? reach_step(printer->logic, term) : term->operands[2];
    if (step->kind != TERM_LAMBDA || step->operands[0]->kind != TERM_LAMBDA) {
        const char *name = whole(printer, step, LEVEL_ATOM);
        const char *from = operand(printer, term, 0, LEVEL_ATOM);
        return PRINTED(printer, is_negated ? LEVEL_NOT : LEVEL_APPLICATION, "%srtrancl_pt %s %s %s",
                       is_negated ? "~" : "", name, from, operand(printer, term, 1, LEVEL_ATOM));
    }
    Symbol *ends[] = {step->symbol, step->operands[0]->symbol};
    const char *from = operand(printer, term, 0, LEVEL_IFF);
    const char *to = operand(printer, term, 1, LEVEL_IFF);
    return PRINTED(
        printer, LEVEL_RELATION, "(%s, %s) %s %s^*", from, to, is_negated ? "~:" : ":",
        comprehension(printer, (SymbolList){ends, 2, 2}, step->operands[0]->operands[0], false));
}

static Printed infix(Printer *printer, Term term, const char *sign, Level level, Level left,
                     Level right)
{
    const char *first = operand(printer, term, 0, left);
    return PRINTED(printer, level, "%s %s %s", first, sign, operand(printer, term, 1, right));
}

static Printed relation(Printer *printer, Term term, const char *sign)
{
    return infix(printer, term, sign, LEVEL_RELATION, LEVEL_UNION, LEVEL_UNION);
}

static bool is_closure(Term term)
{
    return term->kind == TERM_REACH || term->kind == TERM_CLOSURE;
}

static Printed print_negation(Printer *printer, Term term)
{
    Term denied = term->operands[0];
    if (denied->kind == TERM_EQUAL && denied->operands[0]->type->kind != TYPE_BOOL)
        return relation(printer, denied, "~=");
    if (denied->kind == TERM_MEMBER)
        return relation(printer, denied, "~:");
    if (denied->kind == TERM_LESS || denied->kind == TERM_LESS_EQUAL) {
        const char *right = operand(printer, denied, 1, LEVEL_UNION);
        return PRINTED(printer, LEVEL_RELATION, "%s %s %s", right,
                       denied->kind == TERM_LESS ? "<=" : "<",
                       operand(printer, denied, 0, LEVEL_UNION));
    }
    if (is_closure(denied) && (printer->is_under_old || tenses(printer, denied) != TENSE_OLD))
        return print_closure(printer, denied, true);
    return PRINTED(printer, LEVEL_NOT, "~%s", operand(printer, term, 0, LEVEL_OLD));
}

static Printed print_element(Printer *printer, Term term, bool is_forced)
{
    const PrintNames *names = printer->naming.scope.names;
    Type declared = names ? names->element_type(names, term->operands[1]) : NULL;
    Term state = term->operands[0];
    bool is_usual = term->type->kind == TYPE_OBJECT && !(names && names->needs_element_types);
    if (is_plain(printer, state, SYMBOL_ELEMENTS) && (!declared || declared == term->type)) {
        const char *array = operand(printer, term, 1, LEVEL_SELECTION);
        Printed element = PRINTED(printer, LEVEL_SELECTION, "%s.[%s]", array,
                                  operand(printer, term, 2, LEVEL_IFF));
        bool is_inferred = declared || is_forced || is_usual;
        return is_inferred ? element : typed(printer, element, term->type);
    }
    bool is_inferred = declared ? declared == term->type : is_usual;
    const char *name = is_inferred ? "(old Array.arrayState)" : whole(printer, state, LEVEL_ATOM);
    return PRINTED(printer, LEVEL_APPLICATION, "arrayRead %s %s", name,
                   joined(printer, term, 1, " ", LEVEL_ATOM));
}

static Printed print_selection(Printer *printer, Term field, Term object)
{
    const Naming *naming = &printer->naming;
    bool is_named = is_plain(printer, field, SYMBOL_FIELD);
    const char *own = is_named && naming_is_self(naming, object)
                          ? naming_spell(naming, field->symbol, MENTION_OF_THIS, NULL)
                          : NULL;
    if (own)
        return (Printed){own, LEVEL_ATOM};
    Printed before = print(printer, object, true);
    if (before.level == LEVEL_APPLICATION)
        before.level = LEVEL_OLD;
    return PRINTED(printer, LEVEL_SELECTION, "%s..%s", at(printer, before, LEVEL_SELECTION),
                   is_named ? naming_spell(naming, field->symbol, MENTION_SELECTED, object)
                            : at(printer, (Printed){whole(printer, field, LEVEL_BINDER), LEVEL_OLD},
                                 LEVEL_ATOM));
}

static bool is_field(Term function)
{
    while (function->kind == TERM_UPDATE)
        function = function->operands[0];
    return function->kind == TERM_SYMBOL && function->symbol->kind == SYMBOL_FIELD;
}

static Printed print_application(Printer *printer, Term term, bool is_forced)
{
    Term function = term->operands[0];
    if (function->kind == TERM_SYMBOL && function->symbol->kind == SYMBOL_ELEMENTS &&
        term->count == 3)
        return print_element(printer, term, is_forced);
    size_t used = is_field(function) ? 2 : 1;
    Printed head = used == 2 ? print_selection(printer, function, term->operands[1])
                             : print(printer, function, false);
    if (used == term->count)
        return head;
    return PRINTED(printer, LEVEL_APPLICATION, "%s %s", at(printer, head, LEVEL_ATOM),
                   joined(printer, term, used, " ", LEVEL_ATOM));
}

static Printed print_update(Printer *printer, Term term)
{
    const char *function = operand(printer, term, 0, LEVEL_ATOM);
    const char *argument = operand(printer, term, 1, LEVEL_IFF);
    return PRINTED(printer, LEVEL_ATOM, "%s[%s := %s]", function, argument,
                   whole(printer, update_value(printer->logic, term), LEVEL_IFF));
}

static Printed print_tuple(Printer *printer, Term term)
{
    Text text = {.arena = printer->arena};
    for (; term->kind == TERM_PAIR; term = term->operands[1])
        text_format(&text, "%s, ", operand(printer, term, 0, LEVEL_IFF));
    return PRINTED(printer, LEVEL_ATOM, "(%s%s)", text_string(&text),
                   whole(printer, term, LEVEL_IFF));
}

static Printed print_conditional(Printer *printer, Term term)
{
    const char *condition = operand(printer, term, 0, LEVEL_IMPLIES);
    const char *then = operand(printer, term, 1, LEVEL_IMPLIES);
    return PRINTED(printer, LEVEL_IF, "if %s then %s else %s", condition, then,
                   operand(printer, term, 2, LEVEL_IF));
}

static Printed print_sum(Printer *printer, Term term)
{
    Term left = term->operands[0];
    Term right = term->operands[1];
    if (term->kind == TERM_SUBTRACT && left->kind == TERM_NUMBER && left->number == 0)
        return PRINTED(printer, LEVEL_NEGATION, "-%s", operand(printer, term, 1, LEVEL_OLD));
    if (term->kind == TERM_ADD && right->kind == TERM_NUMBER && right->number < 0 &&
        right->number != INT64_MIN)
        return PRINTED(printer, LEVEL_SUM, "%s - %" PRId64, operand(printer, term, 0, LEVEL_SUM),
                       -right->number);
    return infix(printer, term, term->kind == TERM_ADD ? "+" : "-", LEVEL_SUM, LEVEL_SUM,
                 LEVEL_PRODUCT);
}

/* Few readers know how mixed set operators or products group, so those get parentheses. */
static Printed print_chain(Printer *printer, Term term, const char *sign, Level level, Level mixed)
{
    return infix(printer, term, sign, level, term->operands[0]->kind == term->kind ? level : mixed,
                 mixed);
}

static Printed print_prefixed(Printer *printer, Term term, const char *word)
{
    return PRINTED(printer, LEVEL_APPLICATION, "%s %s", word,
                   operand(printer, term, 0, LEVEL_ATOM));
}

/* A formula holds only if its calls return, so `f x = f x` says just that. */
static Printed print_projection(Printer *printer, Term term)
{
    if (!term_is_recursive_call(term->operands[0]))
        return print_prefixed(printer, term, term->kind == TERM_FIRST ? "fst" : "snd");
    Printed call = print(printer, term->operands[0], true);
    const char *text = at(printer, call, LEVEL_UNION);
    return term->kind == TERM_SECOND ? call
                                     : PRINTED(printer, LEVEL_RELATION, "%s = %s", text, text);
}

static Printed print_fold(Printer *printer, Term term)
{
    static const char *const words[] = {[TERM_SUM] = "setsum",
                                        [TERM_PRODUCT] = "setprod",
                                        [TERM_MAXIMUM] = "setmax",
                                        [TERM_ITERATE] = "iterateField"};
    return PRINTED(printer, LEVEL_APPLICATION, "%s %s", words[term->kind],
                   joined(printer, term, 0, " ", LEVEL_ATOM));
}

static Printed print_value(Printer *printer, Term term, bool is_forced)
{
    switch (term->kind) {
    case TERM_NUMBER:
        return print_number(printer, term->number);
    case TERM_NULL:
        return (Printed){"null", LEVEL_ATOM};
    case TERM_SYMBOL:
        return print_symbol(printer, term->symbol);
    case TERM_IF:
        return print_conditional(printer, term);
    case TERM_ADD:
    case TERM_SUBTRACT:
        return print_sum(printer, term);
    case TERM_MULTIPLY:
        return print_chain(printer, term, "*", LEVEL_PRODUCT, LEVEL_NEGATION);
    case TERM_DIV:
    case TERM_MOD:
        return infix(printer, term, term->kind == TERM_DIV ? "div" : "mod", LEVEL_PRODUCT,
                     LEVEL_NEGATION, LEVEL_NEGATION);
    case TERM_APPLY:
        return print_application(printer, term, is_forced);
    case TERM_UPDATE:
        return print_update(printer, term);
    case TERM_COMPREHENSION:
        return print_comprehension(printer, term);
    case TERM_SET:
        return PRINTED(printer, LEVEL_ATOM, "{%s}", joined(printer, term, 0, ", ", LEVEL_IFF));
    case TERM_UNION:
    case TERM_INTERSECTION:
        return print_chain(printer, term, term->kind == TERM_UNION ? "Un" : "Int", LEVEL_UNION,
                           LEVEL_PRODUCT);
    case TERM_DIFFERENCE:
        return print_chain(printer, term, "-", LEVEL_SUM, LEVEL_PRODUCT);
    case TERM_CARDINALITY:
        return print_prefixed(printer, term, "card");
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
    case TERM_ITERATE:
        return print_fold(printer, term);
    case TERM_RECURSION:
        return (Printed){recursion_name(term), LEVEL_ATOM};
    case TERM_PAIR:
        return print_tuple(printer, term);
    case TERM_FIRST:
    case TERM_SECOND:
        return print_projection(printer, term);
    default:
        return print_binder(printer, term);
    }
}

static Printed print_form(Printer *printer, Term term, bool is_forced)
{
    switch (term->kind) {
    case TERM_TRUE:
    case TERM_FALSE:
        return (Printed){term->kind == TERM_TRUE ? "True" : "False", LEVEL_ATOM};
    case TERM_NOT:
        return print_negation(printer, term);
    case TERM_AND:
        return (Printed){joined(printer, term, 0, " & ", LEVEL_NOT), LEVEL_AND};
    case TERM_OR:
        return (Printed){joined(printer, term, 0, " | ", LEVEL_NOT), LEVEL_OR};
    case TERM_IMPLIES:
        return infix(printer, term, "-->", LEVEL_IMPLIES, LEVEL_OR, LEVEL_IMPLIES);
    case TERM_EQUAL:
        return term->operands[0]->type->kind == TYPE_BOOL
                   ? infix(printer, term, "<->", LEVEL_IFF, LEVEL_OR, LEVEL_OR)
                   : relation(printer, term, "=");
    case TERM_LESS:
        return relation(printer, term, "<");
    case TERM_LESS_EQUAL:
        return relation(printer, term, "<=");
    case TERM_MEMBER:
        return relation(printer, term, ":");
    case TERM_SUBSET:
        return relation(printer, term, "\\<subseteq>");
    case TERM_REACH:
    case TERM_CLOSURE:
        return print_closure(printer, term, false);
    case TERM_TREE:
        return PRINTED(printer, LEVEL_APPLICATION, "tree [%s]",
                       joined(printer, term, 0, ", ", LEVEL_IFF));
    default:
        return print_value(printer, term, is_forced);
    }
}

/* `is_forced`: the context fixes the term's type. */
static Printed print(Printer *printer, Term term, bool is_forced)
{
    bool takes_old = term->kind == TERM_SYMBOL || term->kind == TERM_APPLY ||
                     term->kind == TERM_TREE || term->kind == TERM_RECURSION || is_closure(term);
    if (printer->is_under_old || !takes_old || tenses(printer, term) != TENSE_OLD)
        return print_form(printer, term, is_forced);
    printer->is_under_old = true;
    Printed present = print_form(printer, term, is_forced);
    printer->is_under_old = false;
    return PRINTED(printer, LEVEL_OLD, "old %s", at(printer, present, LEVEL_ATOM));
}

const char *term_print(Logic *logic, Arena *arena, Term term, const PrintScope *scope)
{
    if (scope && scope->dialect)
        return scope->dialect->print(logic, arena, term, scope);
    Arena *scratch = arena_new();
    Printer printer = {.logic = logic, .arena = scratch, .naming = {.arena = scratch}};
    if (scope)
        printer.naming.scope = *scope;
    term = term_in_own_words(logic, scratch, term, &printer.naming.scope);
    naming_start(&printer.naming, term);
    const char *text = arena_format(arena, "%s", print(&printer, term, false).text);
    arena_free(scratch);
    return text;
}
