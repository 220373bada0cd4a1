#include "prove/theories/folds/template.h"

#include "base/text.h"
#include "logic/reduce.h"
#include "logic/substitute.h"
#include "prove/fingerprint.h"

typedef struct {
    Encoding *encoding;
    Term whole;
    Template *template;
    Table done;
} Abstraction;

static bool is_fixed(const Abstraction *abstraction, Term term)
{
    for (size_t i = 0; i < term->loose_count; i++) {
        if (!term_has_loose(abstraction->whole, term->loose[i])) {
            return false;
        }
    }
    return type_is_basic(term->type);
}

static Term parameter_for(Abstraction *abstraction, Term value)
{
    Encoding *encoding = abstraction->encoding;
    Symbol *parameter = symbol_new(encoding->logic, SYMBOL_BOUND, "p", value->type);
    PUSH(encoding->arena, &abstraction->template->parameters, parameter);
    PUSH(encoding->arena, &abstraction->template->arguments, value);
    return parameter->term;
}

static Term abstract(Abstraction *abstraction, Term term);

/* A value that is looked for is a parameter even if it is a number, and stands on the right. */
static Term abstract_equation(Abstraction *abstraction, Term equation)
{
    size_t fixed = is_fixed(abstraction, equation->operands[0]) ? 0 : 1;
    Term value = equation->operands[fixed];
    Term other = abstract(abstraction, equation->operands[1 - fixed]);
    return term_equal(abstraction->encoding->logic, other,
                      value->kind == TERM_NUMBER ? parameter_for(abstraction, value)
                                                 : abstract(abstraction, value));
}

static Term abstract_once(Abstraction *abstraction, Term term)
{
    Encoding *encoding = abstraction->encoding;
    if (is_fixed(abstraction, term)) {
        return term->count || term->kind == TERM_SYMBOL ? parameter_for(abstraction, term) : term;
    }
    if (term->kind == TERM_EQUAL) {
        return abstract_equation(abstraction, term);
    }
    if (term_is_binder(term) && term_has_loose(abstraction->whole, term->symbol)) {
        Symbol *renamed = symbol_version(encoding->logic, term->symbol);
        Term body =
            term_substitute_one(encoding->logic, term->operands[0], term->symbol, renamed->term);
        return term_bind(encoding->logic, term->kind, renamed, abstract(abstraction, body));
    }
    Term *operands = NEW_ARRAY(encoding->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = abstract(abstraction, term->operands[i]);
    }
    return term_rebuild(encoding->logic, term, operands);
}

static Term abstract(Abstraction *abstraction, Term term)
{
    Term result = table_get(&abstraction->done, term);
    if (!result) {
        result = abstract_once(abstraction, term);
        table_put(abstraction->encoding->arena, &abstraction->done, term, result);
    }
    return result;
}

bool template_of(Encoding *encoding, Term term, Template *template)
{
    for (size_t i = 0; i < term->loose_count; i++) {
        if (!type_is_basic(term->loose[i]->type)) {
            return false;
        }
    }
    *template = (Template){0};
    template->body = abstract(&(Abstraction){encoding, term, template, {0}}, term);
    return true;
}

static Term over_parameters(Logic *logic, const Template *template, Term term)
{
    for (size_t i = template->parameters.count; i > 0; i--) {
        term = term_bind(logic, TERM_LAMBDA, template->parameters.items[i - 1], term);
    }
    return term;
}

Helper *template_helper(Encoding *encoding, HelperKind kind, const char *name,
                        const Template *template, Term meaning)
{
    Logic *logic = encoding->logic;
    meaning = over_parameters(logic, template, meaning);
    /* The names of bound variables do not count. */
    const Fingerprint *print = fingerprint_of(logic, meaning);
    Text key = {.arena = encoding->arena};
    text_format(&key, "%d ", (int)kind);
    text_add_bytes(&key, (const char *)print->shape.bytes, sizeof print->shape.bytes);
    for (size_t i = 0; i < print->symbols.count; i++) {
        text_format(&key, " %u", (unsigned)print->symbols.items[i]->id);
    }
    Helper *helper = name_table_get(&encoding->templates, key.bytes, key.length);
    if (!helper) {
        helper = helper_new(encoding, kind, name, meaning);
        helper->pattern = over_parameters(logic, template, template->body);
        helper->parameters = template->parameters.count;
        name_table_put(encoding->arena, &encoding->templates, key.bytes, key.length, helper);
    }
    return helper;
}

Term template_applied(Encoding *encoding, const Helper *helper, const Template *template,
                      TermList more)
{
    Term applied = helper->symbol->term;
    for (size_t i = 0; i < template->arguments.count; i++) {
        applied = term_apply(encoding->logic, applied, template->arguments.items[i]);
    }
    for (size_t i = 0; i < more.count; i++) {
        applied = term_apply(encoding->logic, applied, more.items[i]);
    }
    return applied;
}

Term template_instance(Encoding *encoding, const Helper *helper, Term applied)
{
    Substitution arguments = {0};
    Term body = helper->pattern;
    for (size_t i = 0; i < helper->parameters; i++, body = body->operands[0]) {
        substitution_set(encoding->arena, &arguments, body->symbol, applied->operands[i + 1]);
    }
    return term_substitute(encoding->logic, body, &arguments);
}
