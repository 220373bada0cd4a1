#include "front/jahob/translate.h"

#include "base/fatal.h"
#include "front/jahob/method_call.h"
#include "front/spec/size_limit.h"
#include "logic/substitute.h"

#include <string.h>

typedef struct {
    const Scope *scope;
    Resolver *resolver;
    Logic *logic;
    int depth; /* of binders */
    bool failed;
    MethodCalls calls;
} Translation;

/* Each of these gives NULL after an error. */
static Term translate(Translation *translation, FormulaNode *phrase);

static Type type_of(Translation *translation, FormulaType *sort, Span span, bool *is_foreign)
{
    bool ignored = false;
    Type type = sort_type(translation->logic, sort, is_foreign ? is_foreign : &ignored);
    if (!type && !translation->failed)
        resolver_error(translation->resolver, span, "the type of this has more than %d parts",
                       SORT_SIZE_LIMIT);
    translation->failed = translation->failed || !type;
    return type;
}

/* Something of this type about which nothing is known, and which marks its users unsupported. */
static Term gap(Translation *translation, const char *what, Type type, Span span)
{
    Symbol *symbol = symbol_new(translation->logic, SYMBOL_CONSTANT, "unsupported", type);
    resolver_add_unsupported(translation->resolver, symbol, what, span);
    return symbol->term;
}

static Term behind_gap(Translation *translation, const char *what, Term term, Span span)
{
    Type identity = type_function(translation->logic, term->type, term->type);
    return term_apply(translation->logic, gap(translation, what, identity, span), term);
}

/* A term at one depth has only variables of smaller depths loose, so nothing is ever captured. */
static Symbol *bound_symbol(Translation *translation, const char *name, Type type)
{
    Resolver *resolver = translation->resolver;
    const char *key =
        arena_format(resolver->scratch, "%s %d %p", name, translation->depth++, (const void *)type);
    Symbol *symbol = name_table_get(&resolver->bound, key, strlen(key));
    if (!symbol) {
        symbol = symbol_new(translation->logic, SYMBOL_BOUND,
                            arena_string(resolver->arena, name, strlen(name)), type);
        name_table_put(resolver->arena, &resolver->bound, key, strlen(key), symbol);
    }
    return symbol;
}

static FormulaNode *untyped(FormulaNode *pattern)
{
    while (pattern->kind == NODE_TYPED)
        pattern = pattern->operands.items[0];
    return pattern;
}

static void match(Logic *logic, FormulaNode *pattern, Term value)
{
    pattern = untyped(pattern);
    pattern->value = value;
    if (pattern->kind == NODE_NAME)
        return;
    match(logic, pattern->operands.items[0], pair_part(logic, value, TERM_FIRST));
    match(logic, pattern->operands.items[1], pair_part(logic, value, TERM_SECOND));
}

static Term bind(Translation *translation, TermKind kind, FormulaNode *pattern, FormulaNode *body)
{
    bool is_foreign = false;
    Type type = type_of(translation, pattern->sort, pattern->span, &is_foreign);
    if (!type)
        return NULL;
    const char *name = untyped(pattern)->name;
    Symbol *variable = bound_symbol(translation, name ? name : "p", type);
    match(translation->logic, pattern, variable->term);
    Term term = translate(translation, body);
    translation->depth--;
    if (term && is_foreign)
        term = behind_gap(translation, "a variable of a list or unit type", term, pattern->span);
    return term ? term_bind(translation->logic, kind, variable, term) : NULL;
}

/* A set of pairs as a predicate of two arguments. */
static Term step_of(Translation *translation, FormulaNode *relation)
{
    Logic *logic = translation->logic;
    FormulaNode *pattern =
        relation->kind == NODE_BINDER ? untyped(relation->operands.items[0]) : NULL;
    if (pattern && pattern->kind != NODE_NAME) {
        FormulaNode inner = {.kind = NODE_BINDER, .binder = TERM_LAMBDA};
        FormulaNode *parts[] = {pattern->operands.items[1], relation->operands.items[1]};
        inner.operands = (FormulaNodeList){parts, 2, 2};
        return bind(translation, TERM_LAMBDA, pattern->operands.items[0], &inner);
    }
    Term set = translate(translation, relation);
    if (!set)
        return NULL;
    Symbol *from = bound_symbol(translation, "x", set->type->first->first);
    Symbol *to = bound_symbol(translation, "y", from->type);
    translation->depth -= 2;
    Term member = term_member(logic, term_binary(logic, TERM_PAIR, from->term, to->term), set);
    return term_bind(logic, TERM_LAMBDA, from, term_bind(logic, TERM_LAMBDA, to, member));
}

/* `(a, b) : r^*` is the closure itself, with no set in between. */
static Term closure_member(Translation *translation, FormulaNode *phrase)
{
    Logic *logic = translation->logic;
    Term pair = translate(translation, phrase->operands.items[0]);
    Term step = step_of(translation, phrase->operands.items[1]->operands.items[0]);
    if (!pair || !step)
        return NULL;
    Term operands[] = {pair_part(logic, pair, TERM_FIRST), pair_part(logic, pair, TERM_SECOND),
                       step};
    Term closure = term_make(logic, TERM_CLOSURE, operands, COUNT_OF(operands));
    return phrase->operation == OPERATION_MEMBER ? closure : term_not(logic, closure);
}

static bool add_terms(Translation *translation, FormulaNode **phrases, size_t count,
                      TermList *terms)
{
    for (size_t index = 0; index < count; index++) {
        Term term = translate(translation, phrases[index]);
        if (!term)
            return false;
        PUSH(translation->resolver->scratch, terms, term);
    }
    return true;
}

static Term apply_all(Logic *logic, Term function, const Term *arguments, size_t count)
{
    for (size_t index = 0; index < count; index++)
        function = term_apply(logic, function, arguments[index]);
    return function;
}

static Term build(Translation *translation, const Operation *operation, TermList operands,
                  Type result)
{
    Use use = {translation->resolver->program, translation->logic, operands.items, operands.count,
               result};
    return operation->build(&use, operation->kind);
}

/* Builds an operation that has too few, enough or too many operands. */
static Term saturate(Translation *translation, const Operation *operation, TermList operands,
                     Type signature)
{
    Logic *logic = translation->logic;
    size_t given = operands.count;
    for (size_t index = 0; index < operation->arity; index++, signature = signature->second)
        if (index >= given) {
            Term variable = symbol_new(logic, SYMBOL_BOUND, "x", signature->first)->term;
            PUSH(translation->resolver->scratch, &operands, variable);
        }
    TermList own = {operands.items, operation->arity, operation->arity};
    Term term = build(translation, operation, own, signature);
    for (size_t index = operation->arity; index < given; index++)
        term = term_apply(logic, term, operands.items[index]);
    for (size_t index = operation->arity; index > given; index--)
        term = term_bind(logic, TERM_LAMBDA, operands.items[index - 1]->symbol, term);
    return term;
}

static Term translate_operation(Translation *translation, FormulaNode *phrase)
{
    const Operation *operation = operation_get(phrase->operation);
    FormulaNode **parts = phrase->operands.items;
    size_t count = phrase->operands.count;
    if ((formula_node_is(phrase, OPERATION_MEMBER) ||
         formula_node_is(phrase, OPERATION_NOT_MEMBER)) &&
        formula_node_is(parts[1], OPERATION_STAR))
        return closure_member(translation, phrase);
    Type signature = type_of(translation, phrase->signature, phrase->span, NULL);
    TermList operands = {0};
    if (!signature)
        return NULL;
    if (formula_node_is(phrase, OPERATION_STAR)) {
        Term step = step_of(translation, parts[0]);
        return step ? build(translation, operation, (TermList){&step, 1, 1}, signature->second)
                    : NULL;
    }
    bool takes_list =
        formula_node_is(phrase, OPERATION_TREE) || formula_node_is(phrase, OPERATION_PARENT_TREE);
    if (takes_list && count == operation->arity && parts[count - 1]->kind == NODE_LIST) {
        FormulaNodeList fields = parts[count - 1]->operands;
        bool is_read = add_terms(translation, parts, count - 1, &operands) &&
                       add_terms(translation, fields.items, fields.count, &operands);
        return is_read ? build(translation, operation, operands, NULL) : NULL;
    }
    if (!add_terms(translation, parts, count, &operands))
        return NULL;
    if (operation->build && !takes_list)
        return saturate(translation, operation, operands, signature);
    const char *what = arena_format(translation->resolver->scratch,
                                    takes_list ? "'%s' without a written list of fields" : "'%s'",
                                    operation->name);
    return apply_all(translation->logic, gap(translation, what, signature, phrase->span),
                     operands.items, operands.count);
}

static bool is_parameter(const Method *method, const Symbol *symbol)
{
    for (size_t index = 0; index < method->parameters.count; index++)
        if (method->parameters.items[index]->symbol == symbol)
            return true;
    return false;
}

bool scope_keeps_present(const Scope *scope, const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_LOCAL)
        return symbol->kind == SYMBOL_BOUND || symbol->is_rigid;
    return scope->place < PLACE_BODY || !is_parameter(scope->method, symbol) ||
           !table_get(&scope->resolver->assigned, symbol);
}

/* A local abstract variable is left to the substitution, which looks into its definition. */
static Term old_form(Translation *translation, Term term)
{
    Arena *scratch = translation->resolver->scratch;
    SymbolList symbols = {0};
    Substitution substitution = {0};
    term_symbols(scratch, term, &symbols);
    for (size_t index = 0; index < symbols.count; index++) {
        Symbol *symbol = symbols.items[index];
        if (!symbol->is_old && !scope_keeps_present(translation->scope, symbol))
            substitution_set(scratch, &substitution, symbol,
                             symbol_old(translation->logic, symbol)->term);
    }
    return term_substitute(translation->logic, term, &substitution);
}

Term invariant_closed(const Program *program, const Invariant *invariant)
{
    Logic *logic = program->logic;
    if (!invariant->is_instance)
        return invariant->clause.formula;
    Symbol *self = invariant->owner->self;
    Term guard = term_and(logic, term_member(logic, self->term, program->alloc->term),
                          term_member(logic, self->term, invariant->owner->symbol->term));
    if (!invariant->holds_for_null)
        guard = term_and(logic, guard, term_differ(logic, self->term, term_null(logic)));
    return term_forall(logic, self, term_implies(logic, guard, invariant->clause.formula));
}

static Term translate_invariants(Translation *translation, const FormulaNode *phrase)
{
    TermList formulas = {0};
    for (size_t index = 0; index < phrase->invariants.count; index++)
        PUSH(translation->resolver->scratch, &formulas,
             invariant_closed(translation->resolver->program,
                              &phrase->invariants.items[index]->invariant));
    return term_all(translation->logic, formulas);
}

/* The value is put in last, so that `old` in the body leaves it alone, like any bound variable. */
static Term translate_let(Translation *translation, FormulaNode *phrase)
{
    Logic *logic = translation->logic;
    FormulaNode **parts = phrase->operands.items;
    Term value = translate(translation, parts[1]);
    if (!value)
        return NULL;
    Symbol *variable = symbol_new(logic, SYMBOL_BOUND, "x", value->type);
    match(logic, parts[0], variable->term);
    Term body = translate(translation, parts[2]);
    Term term = body ? term_substitute_one(logic, body, variable, value) : NULL;
    return term && term_within_limits(translation->resolver, term, phrase->span) ? term : NULL;
}

static Term translate_collection(Translation *translation, const FormulaNode *phrase,
                                 TermList elements)
{
    Type type = type_of(translation, phrase->sort, phrase->span, NULL);
    if (!type)
        return NULL;
    Term set = term_set(translation->logic, type->first, elements.items, elements.count);
    return phrase->kind == NODE_SET ? set : behind_gap(translation, "a list", set, phrase->span);
}

static Term translate_element(Translation *translation, const FormulaNode *phrase,
                              TermList operands)
{
    Type element = type_of(translation, phrase->sort, phrase->span, NULL);
    Symbol *state = elements_of_type(translation->resolver->program, element);
    return apply_all(translation->logic, state->term, operands.items, operands.count);
}

static Term translate_from_operands(Translation *translation, const FormulaNode *phrase,
                                    TermList terms)
{
    Logic *logic = translation->logic;
    REQUIRE(terms.count > 0 || phrase->kind == NODE_AND || phrase->kind == NODE_SET ||
            phrase->kind == NODE_LIST);
    switch (phrase->kind) {
    case NODE_AND:
        return term_all(logic, terms);
    case NODE_OR:
        return term_any(logic, terms);
    case NODE_APPLY:
        return term_make(logic, TERM_APPLY, terms.items, terms.count);
    case NODE_FIELD:
        return term_apply(logic, terms.items[1], terms.items[0]);
    case NODE_ELEMENT:
        return translate_element(translation, phrase, terms);
    case NODE_OLD:
        return old_form(translation, terms.items[0]);
    case NODE_SET:
    case NODE_LIST:
        return translate_collection(translation, phrase, terms);
    default:
        return terms.items[0];
    }
}

static Term translate_method(Translation *translation, const FormulaNode *phrase)
{
    const char *reason = NULL;
    Term function = method_as_function(&translation->calls, phrase->method, &reason);
    Type type = function ? NULL : type_of(translation, phrase->sort, phrase->span, NULL);
    if (!type)
        return function;
    return gap(translation,
               arena_format(translation->resolver->scratch, "a call of %s in a formula (%s)",
                            phrase->method->name, reason),
               type, phrase->span);
}

static Term translate_name(Translation *translation, const FormulaNode *phrase)
{
    if (phrase->method)
        return translate_method(translation, phrase);
    if (phrase->declaration)
        return phrase->declaration->value;
    return phrase->symbol->term;
}

static Term translate_by_kind(Translation *translation, FormulaNode *phrase)
{
    FormulaNode **parts = phrase->operands.items;
    TermList terms = {0};
    switch (phrase->kind) {
    case NODE_NAME:
        return translate_name(translation, phrase);
    case NODE_NUMBER:
        return term_number(translation->logic, phrase->number);
    case NODE_OPERATION:
        return translate_operation(translation, phrase);
    case NODE_LET:
        return translate_let(translation, phrase);
    case NODE_BINDER:
        return bind(translation, phrase->binder, parts[0], parts[1]);
    case NODE_INVARIANTS:
        return translate_invariants(translation, phrase);
    default:
        return add_terms(translation, parts, phrase->operands.count, &terms)
                   ? translate_from_operands(translation, phrase, terms)
                   : NULL;
    }
}

/* Only the library's formulas know that a floating-point value is held as an integer. */
static Term translate(Translation *translation, FormulaNode *phrase)
{
    Term term = translate_by_kind(translation, phrase);
    bool is_floating = phrase->java_type && phrase->java_type->kind == JAVA_FLOATING;
    return term && is_floating && translation->scope->place != PLACE_MODIFIES &&
                   !translation->scope->class->is_library
               ? behind_gap(translation, "a floating-point value", term, phrase->span)
               : term;
}

Term formula_node_translate(const Scope *scope, FormulaNode *phrase)
{
    Translation translation = {scope, scope->resolver, scope->resolver->logic,
                               .calls = {scope->resolver->program, scope->resolver->scratch, {0}}};
    Term term = translate(&translation, phrase);
    term = term ? with_calls_spelt_out(&translation.calls, term) : NULL;
    return term && term_within_limits(scope->resolver, term, phrase->span) ? term : NULL;
}
