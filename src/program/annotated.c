#include "program/annotated.h"

#include "program/visit.h"

static void note_formula(void *has_formula, Statement *statement)
{
    *(bool *)has_formula |= statement->invariants.count || statement->kind == STATEMENT_ASSERT;
}

bool nest_has_annotation(const Program *program, const Class *nest)
{
    bool has_one = false;
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        const Class *outermost = class;
        while (outermost->outer)
            outermost = outermost->outer;
        if (class->is_library || (nest && outermost != nest))
            continue;
        has_one |= class->speaks_jml;
        for (size_t j = 0; j < class->invariants.count; j++)
            has_one |= !class->invariants.items[j].is_inferred;
        for (size_t j = 0; j < class->methods.count; j++) {
            has_one |= class->methods.items[j]->contract != NULL;
            body_visit(&(BodyVisitor){&has_one, note_formula, NULL}, class->methods.items[j]->body);
        }
    }
    return has_one;
}

bool program_has_annotation(const Program *program)
{
    return nest_has_annotation(program, NULL);
}
