/* Loads any bytes as a Java file. If they are accepted, every method must have a body or a reason
 * why not, and no expression in a body may lack a type or an operand. */
#include "base/fatal.h"
#include "front/load.h"
#include "program/visit.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_expression(void *context, Expression *expression)
{
    Logic *logic = context;
    REQUIRE(expression->span.source && expression->span.start <= expression->span.end);
    REQUIRE(expression->span.end <= expression->span.source->length);
    Expression *const *operands = expression->operands.items;
    if (expression->kind == EXPRESSION_ASSIGN || expression->kind == EXPRESSION_BINARY)
        REQUIRE(java_logic_type(logic, operands[0]->type) ==
                java_logic_type(logic, operands[1]->type));
    if (expression->kind == EXPRESSION_CALL)
        REQUIRE(expression->operands.count ==
                expression->method->parameters.count + !expression->method->is_static);
    if (expression->kind == EXPRESSION_NEW)
        REQUIRE(expression->operands.count == expression->method->parameters.count);
    if (expression->type->kind == JAVA_CLASS)
        REQUIRE(expression->type->class->symbol);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    Logic *logic = logic_new();
    Diagnostics diagnostics = {.arena = arena};
    SourceList sources = {0};
    PUSH(arena, &sources, source_new(arena, "Fuzz.java", (const char *)data, size));
    const Program *program = program_load(arena, logic, sources, NULL, &diagnostics);
    for (size_t i = 0; diagnostics.errors == 0 && i < program->classes.count; i++) {
        MethodList methods = program->classes.items[i]->methods;
        for (size_t j = 0; j < methods.count; j++) {
            const Method *method = methods.items[j];
            REQUIRE(method->body || method->unsupported || method->kind == METHOD_PLAIN ||
                    (method->owner->is_library && method->unseen));
            if (method->body)
                body_visit(&(BodyVisitor){logic, NULL, check_expression}, method->body);
        }
    }
    logic_free(logic);
    arena_free(arena);
    return 0;
}
