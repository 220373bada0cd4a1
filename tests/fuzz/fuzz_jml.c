/* Reads any bytes as JML: among members, before a method, among statements and before a loop. The
 * clauses of what is accepted are formulas, which can be printed. */
#include "base/fatal.h"
#include "front/load.h"
#include "front/spec/spec.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define JAVA                                                                                       \
    "class N { N f; int k; int[] b; static N r; //@ ghost int g; model int d; represents d = k;\n" \
    "  /*@ pure @*/ int size() { return k; }\n"                                                    \
    "  /*@ %s @*/ int m(N a, int i, boolean p, int[] n, N[][] o) {\n"                              \
    "    /*@ %s @*/ for (int e : n) i += e; return i; } }\n"

static void print_clauses(const Program *program, const Method *method, ClauseList clauses)
{
    PrintScope scope = spec_print_scope(program->arena, program, method, NULL);
    for (size_t i = 0; i < clauses.count; i++) {
        Term formula = clauses.items[i].formula;
        REQUIRE(formula->type->kind == TYPE_BOOL && formula->loose_count == 0);
        REQUIRE(*term_print(program->logic, program->arena, formula, &scope));
    }
}

static void load(Arena *arena, const char *of_method, const char *in_body)
{
    Logic *logic = logic_new();
    Diagnostics diagnostics = {.arena = arena};
    const char *text = arena_format(arena, JAVA, of_method, in_body);
    SourceList sources = {0};
    PUSH(arena, &sources, source_new(arena, "N.java", text, strlen(text)));
    const Program *program = program_load(arena, logic, sources, NULL, &diagnostics);
    MethodList methods = diagnostics.errors ? (MethodList){0} : program->classes.items[0]->methods;
    for (size_t i = 0; i < methods.count; i++)
        for (const Contract *own = methods.items[i]->contract; own; own = own->also) {
            print_clauses(program, methods.items[i], own->requires);
            print_clauses(program, methods.items[i], own->ensures);
            print_clauses(program, methods.items[i], own->signals);
        }
    logic_free(logic);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    const char *text = arena_string(arena, (const char *)data, size);
    load(arena, text, "");
    load(arena, arena_format(arena, "ensures %s;", text), "");
    load(arena, "", text);
    arena_free(arena);
    return 0;
}
