#include "prove/smtlib/smtlib_text.h"

#include "base/fatal.h"
#include "base/text.h"
#include "prove/naming.h"

#include <inttypes.h>

typedef struct {
    Naming naming;
    Text text;
} Writer;

/* SMT-LIB's own division keeps the remainder positive, and leaves division by zero open. */
static const char division[] =
    "(define-fun quotient ((x Int) (y Int)) Int\n"
    "  (ite (= y 0) 0 (ite (> y 0) (div x y) (div (- x) (- y)))))\n"
    "(define-fun remainder ((x Int) (y Int)) Int (- x (* y (quotient x y))))\n";

static void write_term(Writer *writer, Term term);

static const char *sort_of(Type type)
{
    static const char *const sorts[] = {
        [TYPE_BOOL] = "Bool", [TYPE_INT] = "Int", [TYPE_OBJECT] = "Obj"};
    REQUIRE(type_is_basic(type));
    return sorts[type->kind];
}

static bool is_hard_division(Term term)
{
    return (term->kind == TERM_DIV || term->kind == TERM_MOD) &&
           (term->operands[1]->kind != TERM_NUMBER || term->operands[1]->number <= 0);
}

static bool is_nonlinear(Term term)
{
    if (term->kind == TERM_MULTIPLY)
        return term->operands[0]->kind != TERM_NUMBER && term->operands[1]->kind != TERM_NUMBER;
    return term->kind == TERM_DIV || term->kind == TERM_MOD;
}

static const char *operator_of(Term term)
{
    static const char *const operators[] = {
        [TERM_TRUE] = "true",  [TERM_FALSE] = "false", [TERM_NULL] = "null",     [TERM_NOT] = "not",
        [TERM_AND] = "and",    [TERM_OR] = "or",       [TERM_IMPLIES] = "=>",    [TERM_EQUAL] = "=",
        [TERM_IF] = "ite",     [TERM_LESS] = "<",      [TERM_LESS_EQUAL] = "<=", [TERM_ADD] = "+",
        [TERM_SUBTRACT] = "-", [TERM_MULTIPLY] = "*",  [TERM_DIV] = "div",       [TERM_MOD] = "mod",
    };
    if (is_hard_division(term))
        return term->kind == TERM_DIV ? "quotient" : "remainder";
    REQUIRE(term->kind < COUNT_OF(operators) && operators[term->kind]);
    return operators[term->kind];
}

static void write_declaration(Writer *writer, const Symbol *variable)
{
    text_format(&writer->text, "(%s %s)", name_of(&writer->naming, variable->term),
                sort_of(variable->type));
}

/* Solvers choose triggers for all the variables of a quantifier together. */
static void write_quantifier(Writer *writer, Term formula)
{
    TermKind kind = formula->kind;
    text_add(&writer->text, kind == TERM_FORALL ? "(forall (" : "(exists (");
    do {
        write_declaration(writer, formula->symbol);
        formula = formula->operands[0];
    } while (formula->kind == kind && !naming_is_shared(&writer->naming, formula));
    text_add(&writer->text, ") ");
    write_term(writer, formula);
    text_add(&writer->text, ")");
}

static void write_operation(Writer *writer, Term term)
{
    bool is_application = term->kind == TERM_APPLY;
    text_format(&writer->text, "(%s",
                is_application ? name_of(&writer->naming, term->operands[0]) : operator_of(term));
    for (size_t i = is_application ? 1 : 0; i < term->count; i++) {
        text_add(&writer->text, " ");
        write_term(writer, term->operands[i]);
    }
    text_add(&writer->text, ")");
}

static void spell(Writer *writer, Term term)
{
    if (term->kind == TERM_NUMBER && term->number < 0)
        text_format(&writer->text, "(- %" PRIu64 ")", 0 - (uint64_t)term->number);
    else if (term->kind == TERM_NUMBER)
        text_format(&writer->text, "%" PRId64, term->number);
    else if (term->kind == TERM_SYMBOL)
        text_add(&writer->text, name_of(&writer->naming, term));
    else if (term->kind == TERM_FORALL || term->kind == TERM_EXISTS)
        write_quantifier(writer, term);
    else if (term->count == 0)
        text_add(&writer->text, operator_of(term));
    else
        write_operation(writer, term);
}

static void write_term(Writer *writer, Term term)
{
    if (!naming_is_shared(&writer->naming, term)) {
        spell(writer, term);
        return;
    }
    text_format(&writer->text, "%s%s", term->loose_count ? "(" : "",
                name_of(&writer->naming, term));
    for (size_t i = 0; i < term->loose_count; i++)
        text_format(&writer->text, " %s", name_of(&writer->naming, term->loose[i]->term));
    text_add(&writer->text, term->loose_count ? ")" : "");
}

static void declare_symbol(Writer *writer, Term symbol)
{
    text_format(&writer->text, "(declare-fun %s (", name_of(&writer->naming, symbol));
    Type type = symbol->type;
    for (; type->kind == TYPE_FUNCTION; type = type->second)
        text_format(&writer->text, "%s%s", type == symbol->type ? "" : " ", sort_of(type->first));
    text_format(&writer->text, ") %s)\n", sort_of(type));
}

static void define_shared(Writer *writer, Term term)
{
    text_format(&writer->text, "(define-fun %s (", name_of(&writer->naming, term));
    for (size_t i = 0; i < term->loose_count; i++)
        write_declaration(writer, term->loose[i]);
    text_format(&writer->text, ") %s ", sort_of(term->type));
    spell(writer, term);
    text_add(&writer->text, ")\n");
}

static bool any(TermList terms, bool (*holds)(Term))
{
    for (size_t i = 0; i < terms.count; i++)
        if (holds(terms.items[i]))
            return true;
    return false;
}

const char *smtlib_text(Arena *arena, TermList facts)
{
    Writer writer = {naming_new(arena, facts), {.arena = arena}};
    TermList subterms = writer.naming.subterms;
    text_format(&writer.text, "(set-logic %sUF%cIA)\n", any(subterms, term_is_binder) ? "" : "QF_",
                any(subterms, is_nonlinear) ? 'N' : 'L');
    text_add(&writer.text, "(declare-sort Obj 0)\n(declare-fun null () Obj)\n");
    if (any(subterms, is_hard_division))
        text_add(&writer.text, division);
    for (size_t i = 0; i < subterms.count; i++) {
        Term term = subterms.items[i];
        if (term->kind == TERM_SYMBOL && term->symbol->kind != SYMBOL_BOUND)
            declare_symbol(&writer, term);
        else if (naming_is_shared(&writer.naming, term))
            define_shared(&writer, term);
    }
    for (size_t i = 0; i < facts.count; i++) {
        text_add(&writer.text, "(assert ");
        write_term(&writer, facts.items[i]);
        text_add(&writer.text, ")\n");
    }
    text_add(&writer.text, "(check-sat)\n");
    return text_string(&writer.text);
}
