#include "concrete/explain/explanation.h"

#include <string.h>

enum { LINE_LIMIT = 6 };

void explanation_add(Explanation *explanation, const char *line)
{
    for (size_t i = 0; i < explanation->lines.count; i++)
        if (strcmp(explanation->lines.items[i], line) == 0)
            return;
    if (explanation->lines.count < LINE_LIMIT)
        PUSH(explanation->arena, &explanation->lines, line);
}

const char *explanation_print(const Explanation *explanation, Term term)
{
    PrintScope scope = explanation->naming->print_scope;
    scope.omits_types = true;
    return term_print(explanation->logic, explanation->arena, term, &scope);
}

bool explanation_has_truth(Explanation *explanation, Term formula, bool truth)
{
    Value value = 0;
    return structure_value(explanation->state, formula, (Bindings){0}, &value) && value == truth;
}

Term explanation_constant(Explanation *explanation, Type type, Value value)
{
    if (type->kind == TYPE_INT)
        return term_number(explanation->logic, value);
    if (type->kind == TYPE_BOOL)
        return term_bool(explanation->logic, value);
    if (value == 0)
        return term_null(explanation->logic);
    if (!explanation->constants[value]) {
        Symbol *symbol = symbol_new(explanation->logic, SYMBOL_CONSTANT,
                                    explanation->naming->names[value], type);
        state_set_variable(explanation->state, symbol, value);
        explanation->constants[value] = symbol->term;
    }
    return explanation->constants[value];
}

Term explanation_evaluate(Explanation *explanation, Term term)
{
    Value value = 0;
    return structure_value(explanation->state, term, (Bindings){0}, &value)
               ? explanation_constant(explanation, term->type, value)
               : term;
}
