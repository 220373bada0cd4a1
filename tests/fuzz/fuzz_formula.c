/* Reads any bytes as a formula and as an annotation. A formula that is accepted is printed, and
 * must then be accepted again. */
#include "base/fatal.h"
#include "front/jahob/item.h"
#include "front/load.h"
#include "front/spec/spec.h"
#include "logic/substitute.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char java[] =
    "class N { N f; N g; int k; static N r; /*: static ghost specvar S :: objset;\n"
    "  specvar C :: objset; vardefs \"C == {x. (this, x) : {(u, v). u..f = v}^*}\";\n"
    "  invariant I: \"k > 0\"; */\n"
    "  void m(N a, int i, boolean p, int[] n) { a = null; } }\n";

static Term read_formula(Program *program, const char *text, size_t length)
{
    const Source *source = source_new(program->arena, "formula", text, length);
    return spec_read_formula(program, program->classes.items[0]->methods.items[0], NULL,
                             (Span){source, 0, source->length});
}

/* What the logic cannot express has no name to print. */
static bool has_gap(Arena *arena, Term term)
{
    SymbolList symbols = {0};
    term_symbols(arena, term, &symbols);
    for (size_t index = 0; index < symbols.count; index++)
        if (symbols.items[index]->kind == SYMBOL_CONSTANT)
            return true;
    return false;
}

static void print_and_read_again(Program *program, Term term)
{
    const Method *method = program->classes.items[0]->methods.items[0];
    PrintScope scope = spec_print_scope(program->arena, program, method, NULL);
    const char *text = term_print(program->logic, program->arena, term, &scope);
    if (read_formula(program, text, strlen(text)))
        return;
    const Diagnostics *diagnostics = program->diagnostics;
    const char *message = diagnostics->list.items[diagnostics->list.count - 1].message;
    if (!strstr(message, "more than")) /* The printed form may be past a limit. */
        fatal("cannot read back \"%s\": %s", text, message);
}

/* Loading takes far longer than a formula, so one program serves many inputs. */
static Program *current_program(void)
{
    static Program *program;
    static unsigned uses;
    if (program && ++uses % 500 != 0)
        return program;
    if (program) {
        logic_free(program->logic);
        arena_free(program->arena);
    }
    Arena *arena = arena_new();
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    SourceList sources = {0};
    PUSH(arena, &sources, source_new(arena, "N.java", java, strlen(java)));
    program = program_load(arena, logic_new(), sources, NULL, diagnostics);
    REQUIRE(diagnostics->errors == 0);
    return program;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Program *program = current_program();
    Arena *arena = program->arena;
    size_t errors = program->diagnostics->errors;
    Term term = read_formula(program, (const char *)data, size);
    REQUIRE((term == NULL) == (program->diagnostics->errors > errors));
    if (term && !has_gap(arena, term))
        print_and_read_again(program, term);

    const Source *source = source_new(arena, "annotation", (const char *)data, size);
    ItemList items = {0};
    parse_items(arena, program->diagnostics, (Span){source, 0, source->length}, &items);
    return 0;
}
