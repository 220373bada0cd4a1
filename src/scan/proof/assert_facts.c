/* An `assert check()` at the end of a method is likely to say what the author takes the invariant
 * to be. */
#include "logic/context.h"
#include "program/functions/function.h"
#include "program/visit.h"
#include "scan/proof/templates.h"

typedef struct {
    Site *site;
    const Method *method;
} Reader;

static bool is_about_instance(const Site *site, Term formula)
{
    SymbolList symbols = {0};
    term_symbols(site->lexis->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Field *field = field_of(site->lexis->specifications, symbols.items[i]);
        if (symbols.items[i]->kind == SYMBOL_LOCAL || symbols.items[i]->kind == SYMBOL_ELEMENTS ||
            (field && !field_is_usable(site->lexis, field)))
            return false;
    }
    return term_has_loose(formula, site->self->symbol);
}

/* The cases of a long method, or its own equation, are no easier to keep than to prove. */
static bool is_plain(const Site *site, Term formula)
{
    return (formula->kind == TERM_EQUAL || formula->kind == TERM_LESS ||
            formula->kind == TERM_LESS_EQUAL || formula->kind == TERM_FORALL) &&
           !term_has_kind(site->lexis->arena, formula, TERM_RECURSION);
}

static void read_assert(void *context, Statement *statement)
{
    const Reader *reader = context;
    Site *site = reader->site;
    if (statement->kind != STATEMENT_CHECK)
        return;
    Meaning meaning = function_expression(site->lexis->program, statement->expression,
                                          (SpecialReader){.method = reader->method});
    if (meaning.unsupported || !meaning.repeats)
        return;
    TermList parts = {0};
    term_conjuncts(site->lexis->arena,
                   term_substitute_one(site->logic, meaning_holds(site->logic, meaning),
                                       reader->method->self->symbol, site->self),
                   &parts);
    for (size_t i = 0; i < parts.count; i++)
        if (is_plain(site, parts.items[i]) && is_about_instance(site, parts.items[i]))
            site_offer(site, parts.items[i]);
}

void offer_asserted_facts(Site *site)
{
    MethodList methods = site->form.is_instance ? site->form.class->methods : (MethodList){0};
    for (size_t i = 0; i < methods.count && !site->lexis->ignores_asserts; i++)
        if (methods.items[i]->self)
            body_visit(&(BodyVisitor){&(Reader){site, methods.items[i]}, read_assert, NULL},
                       methods.items[i]->body);
}
