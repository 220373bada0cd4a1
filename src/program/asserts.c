#include "program/asserts.h"

#include "program/visit.h"

static void drop_assert(void *context, Statement *statement)
{
    (void)context;
    if (statement->kind == STATEMENT_CHECK)
        *statement = (Statement){STATEMENT_BLOCK, statement->span, .scope = statement->scope};
}

void program_drop_asserts(Program *program)
{
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        for (size_t j = 0; !class->is_library && j < class->methods.count; j++)
            body_visit(&(BodyVisitor){.statement = drop_assert}, class->methods.items[j]->body);
    }
}
