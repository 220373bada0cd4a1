/* A method's cases: nested ones are spelt out, and then each is typed with its own `old` variables.
 */
#include "front/jml/typing.h"

enum { NESTING_LIMIT = 400, SIZE_LIMIT = 1000000 };

typedef struct {
    Jml *jml;
    JmlItemList items;
    size_t next;
    size_t size;
    VECTOR(JmlItemList) cases;
} Cases;

static bool sees_item(const Cases *cases, JmlKind kind)
{
    return cases->next < cases->items.count && cases->items.items[cases->next]->kind == kind;
}

static bool fail(Cases *cases, const char *message)
{
    size_t at = cases->next < cases->items.count ? cases->next : cases->items.count - 1;
    jml_error(cases->jml, cases->items.items[at]->span, "%s", message);
    return false;
}

/* As in OpenJML, it starts a case though `also` is missing. */
static bool sees_behavior(const Cases *cases)
{
    return sees_item(cases, JML_BEHAVIOR) || sees_item(cases, JML_NORMAL_BEHAVIOR) ||
           sees_item(cases, JML_EXCEPTIONAL_BEHAVIOR);
}

static bool ends_case(const Cases *cases)
{
    return cases->next == cases->items.count || sees_item(cases, JML_ALSO) ||
           sees_item(cases, JML_CLOSE_CASES);
}

static bool read_cases(Cases *cases, JmlItemList shared, int depth);

/* case: [behavior] {clause} ["{|" cases "|}"] */
static bool read_case(Cases *cases, JmlItemList clauses, int depth)
{
    clauses.capacity = clauses.count;
    for (size_t first = cases->next; !ends_case(cases) && !sees_item(cases, JML_OPEN_CASES) &&
                                     (cases->next == first || !sees_behavior(cases));
         cases->next++)
        PUSH(cases->jml->arena, &clauses, cases->items.items[cases->next]);
    cases->size += clauses.count;
    if (cases->size > SIZE_LIMIT)
        return fail(cases, "with its nested cases spelt out, this has more than 1000000 clauses");
    if (!sees_item(cases, JML_OPEN_CASES)) {
        PUSH(cases->jml->arena, &cases->cases, clauses);
        return true;
    }
    if (depth == NESTING_LIMIT)
        return fail(cases, "cases are nested more than 400 levels deep");
    cases->next++;
    if (!read_cases(cases, clauses, depth + 1))
        return false;
    if (!sees_item(cases, JML_CLOSE_CASES))
        return fail(cases, "a '{|' before this has no '|}'");
    cases->next++;
    return ends_case(cases) || sees_behavior(cases) || fail(cases, "only 'also' can follow '|}'");
}

/* cases: ["also"] case {"also" case} */
static bool read_cases(Cases *cases, JmlItemList shared, int depth)
{
    do {
        cases->next += sees_item(cases, JML_ALSO);
        if (ends_case(cases))
            return fail(cases, "a case is missing here");
        if (!read_case(cases, shared, depth))
            return false;
    } while (sees_item(cases, JML_ALSO) || sees_behavior(cases));
    return depth > 0 || cases->next == cases->items.count || fail(cases, "this '|}' has no '{|'");
}

static Variable *variable_for(const Typing *typing, const char *name, Span span,
                              const JavaType *type, Symbol *symbol)
{
    Variable *variable = NEW(typing->jml->arena, Variable);
    *variable = (Variable){name, span, type, .symbol = symbol};
    return variable;
}

static const JavaType *add_exception(Typing *typing, JmlClause *clause, const Syntax *written)
{
    Checker *checker = typing->jml->checker;
    const JavaType *type = typing_resolve(typing, written);
    if (is_uncertain(type))
        typed_clause_add(typing, clause,
                         (JmlFormula){NULL, written->span, "an exception whose class is not known",
                                      .unsupported_span = written->span});
    else if (java_fits(checker, type, java_library_class(checker, "java.lang.Throwable")->raw) ==
             FIT_NO)
        jml_error(typing->jml, written->span, "%s is no exception", java_type_name(checker, type));
    else
        PUSH(checker->arena, &clause->classes, type->class);
    return type;
}

static void type_signals(Typing typing, JmlClause *clause)
{
    const JmlItem *item = clause->item;
    const Declaration *exception = item->declarations.items[0];
    const JavaType *type = add_exception(&typing, clause, exception->type);
    if (exception->name)
        typing_declare(&typing, variable_for(&typing, exception->name, exception->name_span, type,
                                             typing.jml->program->thrown));
    typing.has_past = true;
    if (item->expressions.count)
        typed_clause_add(&typing, clause, type_predicate(&typing, item->expressions.items[0]));
}

static void type_ensures(Typing typing, JmlClause *clause)
{
    const Variable *result = typing.method->method.result;
    if (result)
        typing_declare(&typing,
                       variable_for(&typing, java_intern(&typing.jml->checker->words, "\\result"),
                                    result->span, result->type, result->symbol));
    typing.has_past = true;
    typed_clause_add(&typing, clause, type_predicate(&typing, clause->item->expressions.items[0]));
}

static void type_old(Typing *typing, JmlClause *clause)
{
    for (size_t i = 0; i < clause->item->declarations.count; i++) {
        const Declaration *declaration = clause->item->declarations.items[i];
        const JavaType *type = typing_resolve(typing, declaration->type);
        const char *foreign = foreign_type(declaration->type);
        typed_clause_add(typing, clause,
                         foreign ? (JmlFormula){NULL, declaration->span, foreign,
                                                .unsupported_span = declaration->type->span}
                                 : type_formula(typing, declaration->value, type));
        Variable *variable = java_variable_new(typing->jml->checker, declaration->name,
                                               declaration->name_span, type);
        PUSH(typing->jml->arena, &clause->variables, variable);
        typing_declare(typing, variable);
    }
}

static JmlClause *type_clause(Typing *typing, const JmlItem *item)
{
    Checker *checker = typing->jml->checker;
    JmlClause *clause = typed_clause_new(typing->jml, item);
    if (item->kind == JML_ENSURES)
        type_ensures(*typing, clause);
    else if (item->kind == JML_SIGNALS)
        type_signals(*typing, clause);
    else if (item->kind == JML_OLD)
        type_old(typing, clause);
    else if (item->kind == JML_EXCEPTIONAL_BEHAVIOR) {
        ClassEntry *unchecked = java_library_class(checker, "java.lang.RuntimeException");
        java_use_class(checker, unchecked);
        PUSH(checker->arena, &clause->classes, &unchecked->class);
    }
    for (size_t i = 0; i < item->expressions.count; i++) {
        const Syntax *syntax = item->expressions.items[i];
        if (item->kind == JML_REQUIRES)
            typed_clause_add(typing, clause, type_predicate(typing, syntax));
        else if (item->kind == JML_ASSIGNABLE)
            typed_clause_add(typing, clause, type_location(typing, syntax));
        else if (item->kind == JML_DECREASES)
            typed_clause_add(typing, clause, type_formula(typing, syntax, typing->jml->bigint));
        else if (item->kind == JML_SIGNALS_ONLY)
            add_exception(typing, clause, syntax);
    }
    return clause;
}

static JmlClauseList type_case(Jml *jml, const MethodEntry *method, JmlItemList items)
{
    Typing typing = typing_in_method(jml, method);
    JmlClauseList clauses = {0};
    for (size_t i = 0; i < items.count; i++) {
        JmlClause *clause = type_clause(&typing, items.items[i]);
        PUSH(jml->arena, &clauses, clause);
    }
    return clauses;
}

/* Beside a clause that has no meaning the others are not typed: it may declare what they use. */
void type_contract(Jml *jml, const MethodEntry *method)
{
    JmlNotes *notes = jml_method_notes(jml, &method->method);
    Cases cases = {jml, notes->items, .next = 0};
    for (size_t i = 0; i < notes->items.count && !cases.cases.count; i++)
        if (notes->items.items[i]->kind == JML_FOREIGN)
            PUSH(jml->arena, &cases.cases, (JmlItemList){&notes->items.items[i], 1, 1});
    if (!notes->items.count || (!cases.cases.count && !read_cases(&cases, (JmlItemList){0}, 0)))
        return;
    for (size_t i = 0; i < cases.cases.count; i++) {
        JmlClauseList clauses = type_case(jml, method, cases.cases.items[i]);
        PUSH(jml->arena, &notes->cases, clauses);
    }
}
