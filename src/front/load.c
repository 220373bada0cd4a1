#include "front/load.h"

#include "front/java/library/finish.h"
#include "front/java/load.h"
#include "front/spec/spec.h"
#include "program/functions/function.h"

static Symbol *elements_new(Logic *logic, const char *name, Type element)
{
    Type row = type_function(logic, type_int(logic), element);
    return symbol_new(logic, SYMBOL_ELEMENTS, name, type_function(logic, type_object(logic), row));
}

Program *program_load(Arena *arena, Logic *logic, SourceList sources, const LoadOptions *options,
                      Diagnostics *diagnostics)
{
    Program *program = NEW(arena, Program);
    *program =
        (Program){.arena = arena, .logic = logic, .diagnostics = diagnostics, .sources = sources};
    program->functions = functions_new(arena);
    if (options)
        program->options = *options;
    Type object = type_object(logic);
    program->thrown = symbol_new(logic, SYMBOL_LOCAL, "thrown", object);
    program->alloc = symbol_new(logic, SYMBOL_STATIC, "Object.alloc", type_set(logic, object));
    program->length = symbol_new(logic, SYMBOL_FIELD, "Array.length",
                                 type_function(logic, object, type_int(logic)));
    program->length->is_rigid = true;
    program->object_elements = elements_new(logic, "Array.arrayState", object);
    program->int_elements = elements_new(logic, "Array.intState", type_int(logic));
    program->bool_elements = elements_new(logic, "Array.boolState", type_bool(logic));
    program->library = NEW(arena, Library);
    ClassPath *compiled = class_path_open(arena, program->options.class_path, diagnostics);
    bool is_parsed = java_load(program, compiled);
    class_path_close(compiled);
    program->compiled_classes = class_path_digest(compiled);
    if (is_parsed) {
        spec_resolve(program);
        library_finish(program);
    }
    return program;
}
