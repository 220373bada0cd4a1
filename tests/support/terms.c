#include "support/terms.h"

#include <stdarg.h>

enum { SECONDS = 120 };

int terms_set_up(void **state)
{
    Logic *logic = logic_new();
    Terms *terms = NEW(logic_arena(logic), Terms);
    Type object = type_object(logic);
    Type integer = type_int(logic);
    terms->logic = logic;
    terms->work =
        (Work){logic, logic_arena(logic), &terms->options, .deadline = clock_now() + SECONDS};
    terms->null = term_null(logic);
    terms->a = symbol_new(logic, SYMBOL_LOCAL, "a", object)->term;
    terms->b = symbol_new(logic, SYMBOL_LOCAL, "b", object)->term;
    terms->c = symbol_new(logic, SYMBOL_LOCAL, "c", object)->term;
    terms->i = symbol_new(logic, SYMBOL_LOCAL, "i", integer)->term;
    terms->j = symbol_new(logic, SYMBOL_LOCAL, "j", integer)->term;
    terms->x = symbol_new(logic, SYMBOL_BOUND, "x", object)->term;
    terms->y = symbol_new(logic, SYMBOL_BOUND, "y", object)->term;
    Type field = type_function(logic, object, object);
    terms->next = symbol_new(logic, SYMBOL_FIELD, "Node.next", field)->term;
    terms->prev = symbol_new(logic, SYMBOL_FIELD, "Node.prev", field)->term;
    terms->data =
        symbol_new(logic, SYMBOL_FIELD, "Node.data", type_function(logic, object, integer))->term;
    *state = terms;
    return 0;
}

int terms_tear_down(void **state)
{
    logic_free(((Terms *)*state)->logic);
    return 0;
}

Term terms_read(const Terms *terms, Term field, Term object)
{
    return term_apply(terms->logic, field, object);
}

Term terms_reach(const Terms *terms, Term field, Term from, Term to)
{
    return term_reach(terms->logic, from, to, &field, 1);
}

Term terms_tree(const Terms *terms, Term field)
{
    return term_unary(terms->logic, TERM_TREE, field);
}

Term terms_content(const Terms *terms, Term from)
{
    Logic *logic = terms->logic;
    Term body = term_and(logic, term_differ(logic, terms->x, terms->null),
                         terms_reach(terms, terms->next, from, terms->x));
    Term definition = term_bind(logic, TERM_COMPREHENSION, terms->x->symbol, body);
    Symbol *content = symbol_new(logic, SYMBOL_STATIC, "content", definition->type);
    symbol_define(logic, content, definition);
    return content->term;
}

Query terms_query(const Terms *terms, Term goal, ...)
{
    Query query = {.goal = goal, .effort = EFFORT_FULL};
    va_list hypotheses;
    va_start(hypotheses, goal);
    for (Term next = va_arg(hypotheses, Term); next; next = va_arg(hypotheses, Term))
        PUSH(terms->work.arena, &query.hypotheses, next);
    va_end(hypotheses);
    return query;
}

void terms_use(Terms *terms, const char *first, const char *second)
{
    terms->options.provers.count = 0;
    PUSH(terms->work.arena, &terms->options.provers, first);
    if (second)
        PUSH(terms->work.arena, &terms->options.provers, second);
}

Reply terms_prove(Terms *terms, Query query)
{
    Provers *provers = provers_open(&terms->work, false);
    Reply reply = prove(provers, &query);
    provers_close(provers);
    return reply;
}
