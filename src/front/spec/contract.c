#include "front/spec/contract.h"

#include "front/spec/encapsulation.h"
#include "front/spec/formula.h"
#include "front/spec/translate.h"

static void add_modifies(const Scope *scope, Modifies modifies, const Phrase *object)
{
    Program *program = scope->resolver->program;
    Contract *contract = scope->method->contract;
    Symbol *const states[] = {program->object_elements, program->int_elements,
                              program->bool_elements};
    bool is_evident = object && object->java_type && object->java_type->kind == JAVA_ARRAY;
    if (modifies.symbol->kind != SYMBOL_ELEMENTS || is_evident) {
        PUSH(program->arena, &contract->modifies, modifies);
        return;
    }
    for (size_t index = 0; index < COUNT_OF(states); index++) {
        modifies.symbol = states[index];
        PUSH(program->arena, &contract->modifies, modifies);
    }
}

static bool is_state(Term term)
{
    return term->kind == TERM_SYMBOL &&
           (term->symbol->kind == SYMBOL_STATIC || term->symbol->kind == SYMBOL_FIELD ||
            term->symbol->kind == SYMBOL_ELEMENTS);
}

static void read_modifies(const Scope *scope, Phrase *phrase)
{
    Modifies modifies = {.span = phrase->span};
    modifies.only_new =
        phrase->kind == PHRASE_FIELD && phrase_is_name(phrase->operands.items[0], "new");
    if (modifies.only_new) /* Any object will do to find the field. */
        *phrase->operands.items[0] =
            (Phrase){.kind = PHRASE_OPERATION, .operation = OPERATION_NULL, .span = phrase->span};
    Term term = formula_term(scope, phrase, NULL);
    if (!term)
        return;
    if (term->kind == TERM_APPLY && term->count == 2) {
        modifies.object = modifies.only_new ? NULL : term->operands[1];
        term = term->operands[0];
    }
    bool needs_field = modifies.object || modifies.only_new;
    if (!is_state(term) || (needs_field && term->symbol->kind == SYMBOL_STATIC)) {
        resolver_error(scope->resolver, modifies.span, "%s",
                       phrase->kind == PHRASE_ELEMENT
                           ? "one element cannot be listed; write \"a..Array.arrayState\" for "
                             "the contents of the array 'a'"
                           : "'modifies' lists static variables, fields (\"C.f\") and locations "
                             "(\"x..f\"), and this is none of these");
        return;
    }
    modifies.symbol = term->symbol;
    add_modifies(scope, modifies, phrase->kind == PHRASE_FIELD ? phrase->operands.items[0] : NULL);
}

static bool is_exported(const Method *method)
{
    if (method->access != ACCESS_PUBLIC || method->owner->is_library)
        return false;
    for (const Class *class = method->owner; class; class = class->outer)
        if (class->access == ACCESS_PRIVATE)
            return false;
    return true;
}

static void read_clause(Resolver *resolver, Method *method, const Item *item)
{
    if (!method->contract)
        method->contract = NEW(resolver->arena, Contract);
    Scope scope = scope_of_method(resolver, method, PLACE_MODIFIES);
    for (size_t index = 0; index < item->terms.count; index++)
        read_modifies(&scope, item->terms.items[index]);
    if (item->kind == ITEM_MODIFIES)
        return;
    bool is_requires = item->kind == ITEM_REQUIRES;
    scope.place = is_requires ? PLACE_REQUIRES : PLACE_ENSURES;
    scope.public_subject = is_exported(method) ? "the contract of a public method" : NULL;
    formula_conjuncts(&scope, item,
                      is_requires ? &method->contract->requires : &method->contract->ensures);
}

static bool lies_between(Span span, const Item *item, const Method *method)
{
    return span.start > item->span.start && span.start < method->span.start;
}

/* The method whose declaration is the next one after the item, or NULL. */
static Method *method_after(const Program *program, const Class *class, const Item *item)
{
    Method *next = NULL;
    for (size_t index = 0; index < class->methods.count; index++) {
        Method *method = class->methods.items[index];
        if (!method->is_implicit && method->kind != METHOD_INITIALISER &&
            method->span.start > item->span.start &&
            (!next || method->span.start < next->span.start))
            next = method;
    }
    for (size_t index = 0; next && index < class->fields.count; index++)
        if (lies_between(class->fields.items[index]->span, item, next))
            return NULL;
    for (size_t index = 0; next && index < program->classes.count; index++) {
        const Class *inner = program->classes.items[index];
        if (inner->outer == class && lies_between(inner->span, item, next))
            return NULL;
    }
    return next;
}

void read_contracts(Resolver *resolver, Class *class, ItemList items)
{
    for (size_t index = 0; index < items.count; index++) {
        const Item *item = items.items[index];
        if (!item_is_clause(item))
            continue;
        Method *method = method_after(resolver->program, class, item);
        if (method)
            read_clause(resolver, method, item);
        else if (!class->is_library) /* A library class lacks the methods that nobody needs. */
            item_misplaced(resolver->diagnostics, item);
    }
    for (size_t index = 0; index < class->methods.count; index++) {
        Method *method = class->methods.items[index];
        ItemList own = resolver_items(resolver, method->annotations);
        for (size_t clause = 0; clause < own.count; clause++)
            if (item_is_clause(own.items[clause]))
                read_clause(resolver, method, own.items[clause]);
            else if (own.items[clause]->kind == ITEM_ENCAPSULATED)
                encapsulate_in_header(resolver, method, own.items[clause]);
            else
                item_misplaced(resolver->diagnostics, own.items[clause]);
    }
}
