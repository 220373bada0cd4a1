#include "front/jahob/contract.h"

#include "front/jahob/formula.h"
#include "front/jahob/item_lexer.h"
#include "front/spec/encapsulation.h"
#include "front/spec/names.h"

#include <stdlib.h>
#include <string.h>

static void add_modifies(const Scope *scope, Modifies modifies, const FormulaNode *object)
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

static bool is_private_static(const Scope *scope, Term term)
{
    const Field *field =
        is_state(term) ? table_get(&scope->resolver->declarations, term->symbol) : NULL;
    return field && field->is_static && field->access == ACCESS_PRIVATE;
}

static void read_modifies(const Scope *scope, FormulaNode *phrase)
{
    Modifies modifies = {.span = phrase->span};
    modifies.only_new =
        phrase->kind == NODE_FIELD && formula_node_is_name(phrase->operands.items[0], "new");
    if (modifies.only_new) /* Any object will do to find the field. */
        *phrase->operands.items[0] = (FormulaNode){
            .kind = NODE_OPERATION, .operation = OPERATION_NULL, .span = phrase->span};
    Term term = formula_term(scope, phrase, NULL);
    if (!term)
        return;
    if (term->kind == TERM_APPLY && term->count == 2) {
        modifies.object = modifies.only_new ? NULL : term->operands[1];
        term = term->operands[0];
    }
    if (is_private_static(scope, term)) /* A method may change all of that in any case. */
        modifies = (Modifies){.span = modifies.span};
    bool needs_field = modifies.object || modifies.only_new;
    if (!is_state(term) || (needs_field && term->symbol->kind == SYMBOL_STATIC)) {
        resolver_error(scope->resolver, modifies.span, "%s",
                       phrase->kind == NODE_ELEMENT
                           ? "one element cannot be listed; write \"a..Array.arrayState\" for "
                             "the contents of the array 'a'"
                           : "'modifies' lists static variables, fields (\"C.f\") and locations "
                             "(\"x..f\"), and this is none of these");
        return;
    }
    modifies.symbol = term->symbol;
    add_modifies(scope, modifies, phrase->kind == NODE_FIELD ? phrase->operands.items[0] : NULL);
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

static bool is_exception(const Class *class)
{
    return class &&
           (strcmp(class->full_name, "java.lang.Throwable") == 0 || is_exception(class->super));
}

static void read_signals(Scope scope, const Item *item)
{
    Resolver *resolver = scope.resolver;
    Logic *logic = resolver->logic;
    Class *class = find_class(resolver, scope.class, item->name);
    if (!is_exception(class)) {
        resolver_error(resolver, item->name_span, "'%s' is no class of exceptions", item->name);
        return;
    }
    class_list_add(resolver->arena, &scope.method->allowed, class);
    scope.place = PLACE_SIGNALS;
    ClauseList *clauses = &scope.method->contract->signals;
    size_t first = clauses->count;
    formula_conjuncts(&scope, item, clauses);
    Term is_thrown = term_member(logic, resolver->program->thrown->term, class->symbol->term);
    for (size_t index = first; index < clauses->count; index++)
        clauses->items[index].formula =
            term_implies(logic, is_thrown, clauses->items[index].formula);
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
    if (item->kind == ITEM_SIGNALS)
        read_signals(scope, item);
    else
        formula_conjuncts(&scope, item,
                          is_requires ? &method->contract->requires : &method->contract->ensures);
}

void read_contract(Resolver *resolver, Method *method)
{
    ItemList items = resolver_items(resolver, method->annotations);
    for (size_t index = 0; index < items.count; index++) {
        const Item *item = items.items[index];
        if (item_is_clause(item))
            read_clause(resolver, method, item);
        else if (item->kind == ITEM_ENCAPSULATED)
            encapsulate_in_header(resolver, method, item);
        else
            item_misplaced(resolver->diagnostics, item);
    }
}

typedef struct {
    uint32_t start;
    Method *method; /* NULL for a field or a class */
} Member;

typedef VECTOR(Member) MemberList;

static int compare_members(const void *left, const void *right)
{
    uint32_t first = ((const Member *)left)->start;
    uint32_t second = ((const Member *)right)->start;
    return (first > second) - (first < second);
}

static MemberList members_in_order(const Resolver *resolver, const Class *class)
{
    Arena *scratch = resolver->scratch;
    ClassList classes = resolver->program->classes;
    MemberList members = {0};
    PUSH(scratch, &members, (Member){UINT32_MAX, NULL});
    for (size_t index = 0; index < class->methods.count; index++) {
        Method *method = class->methods.items[index];
        if (!method->is_implicit && method->kind != METHOD_INITIALISER)
            PUSH(scratch, &members, (Member){method->span.start, method});
    }
    for (size_t index = 0; index < class->fields.count; index++)
        PUSH(scratch, &members, (Member){class->fields.items[index]->span.start, NULL});
    for (size_t index = 0; index < classes.count; index++)
        if (classes.items[index]->outer == class)
            PUSH(scratch, &members, (Member){classes.items[index]->span.start, NULL});
    qsort(members.items, members.count, sizeof *members.items, compare_members);
    return members;
}

/* Keeps the method's annotations in the order of the source. */
static void insert_annotation(Arena *arena, Method *method, Span annotation)
{
    PUSH(arena, &method->annotations, annotation);
    Span *spans = method->annotations.items;
    for (size_t index = method->annotations.count - 1;
         index > 0 && spans[index - 1].start > annotation.start; index--) {
        spans[index] = spans[index - 1];
        spans[index - 1] = annotation;
    }
}

void move_leading_contracts(Resolver *resolver, Class *class)
{
    MemberList members = {0};
    size_t next = 0;
    size_t kept = 0;
    for (size_t index = 0; index < class->annotations.count; index++) {
        Span annotation = class->annotations.items[index];
        /* A library class lacks the methods that nobody needs, so there it could be any one's. */
        bool is_contract =
            !class->is_library &&
            word_starts_contract(annotation_first_word(resolver->scratch, annotation));
        if (is_contract && members.count == 0)
            members = members_in_order(resolver, class);
        while (is_contract && members.items[next].start < annotation.start)
            next++;
        if (is_contract && members.items[next].method)
            insert_annotation(resolver->arena, members.items[next].method, annotation);
        else
            class->annotations.items[kept++] = annotation;
    }
    class->annotations.count = kept;
}
