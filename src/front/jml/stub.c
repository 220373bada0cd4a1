/* A .jml file has a class's declarations without bodies. If the program has that class, it gains
 * the file's JML. Otherwise the file stands for the class, whose methods are then taken on trust.
 */
#include "front/jml/jml.h"
#include "front/jml/reader.h"

#include <string.h>

static bool is_same_type(const Syntax *first, const Syntax *second)
{
    if (first->kind != second->kind)
        return false;
    if (first->kind == SYNTAX_ARRAY_TYPE)
        return is_same_type(first->type, second->type);
    return first->kind == SYNTAX_PRIMITIVE_TYPE ? first->token == second->token
                                                : first->name == second->name;
}

static bool is_same_member(const Declaration *first, const Declaration *second)
{
    bool is_same = first->kind == second->kind && first->name == second->name &&
                   first->parameters.count == second->parameters.count;
    for (size_t i = 0; is_same && i < first->parameters.count; i++)
        is_same = is_same_type(first->parameters.items[i]->type, second->parameters.items[i]->type);
    return is_same;
}

static void move_notes(Jml *jml, const Declaration *stub, const Declaration *real)
{
    const JmlNotes *from = jml_notes(jml, stub);
    JmlNotes *to = jml_notes(jml, real);
    to->flags |= from->flags;
    to->has_defaults |= from->has_defaults;
    bool is_method = real->kind == DECLARATION_METHOD || real->kind == DECLARATION_CONSTRUCTOR;
    if (is_method && to->items.count && from->items.count &&
        from->items.items[0]->kind != JML_ALSO) {
        JmlItem also = {JML_ALSO, "also", .span = from->items.items[0]->span};
        PUSH(jml->arena, &to->items, arena_copy(jml->arena, &also, sizeof also));
    }
    for (size_t i = 0; i < from->items.count; i++)
        PUSH(jml->arena, &to->items, from->items.items[i]);
}

static void merge(Jml *jml, const Declaration *stub, Declaration *real)
{
    move_notes(jml, stub, real);
    for (size_t i = 0; i < stub->parameters.count; i++) {
        const Declaration *parameter = stub->parameters.items[i];
        if (parameter->name != real->parameters.items[i]->name)
            jml_error(jml, parameter->name_span, "in %s, this parameter is called '%s'",
                      real->span.source->path, real->parameters.items[i]->name);
        move_notes(jml, parameter, real->parameters.items[i]);
    }
    for (size_t i = 0; i < stub->members.count; i++) {
        Declaration *member = stub->members.items[i];
        size_t at = 0;
        while (at < real->members.count && !is_same_member(member, real->members.items[at]))
            at++;
        if (member->kind == DECLARATION_INITIALISER) /* of a ghost field */
            PUSH(jml->arena, &real->members, member);
        else if (at < real->members.count)
            merge(jml, member, real->members.items[at]);
        else
            jml_error(jml, member->name_span, "%s has no member that is declared like this one",
                      real->span.source->path);
    }
}

static void refuse_bodies(Jml *jml, const Declaration *class)
{
    for (size_t i = 0; i < class->members.count; i++) {
        Declaration *member = class->members.items[i];
        bool is_method =
            member->kind == DECLARATION_METHOD || member->kind == DECLARATION_CONSTRUCTOR;
        bool is_code = member->kind == DECLARATION_INITIALISER &&
                       member->span.source->text[member->value->span.start] == '{';
        if ((is_method && member->value) || is_code)
            jml_error(jml, member->value->span, "a .jml file has no bodies; write ';'");
        if (is_method && class->kind != DECLARATION_INTERFACE &&
            !(member->modifiers & MODIFIER_ABSTRACT))
            member->modifiers |= MODIFIER_NATIVE;
        refuse_bodies(jml, member);
    }
}

static const char *full_name(Arena *arena, const Unit *unit, const Declaration *class)
{
    return arena_format(arena, "%s%s%s", unit->package, *unit->package ? "." : "", class->name);
}

static void place_stubs(Jml *jml, Unit *unit, const NameTable *written)
{
    size_t kept = 0;
    for (size_t i = 0; i < unit->classes.count; i++) {
        Declaration *stub = unit->classes.items[i];
        const char *name = full_name(jml->arena, unit, stub);
        Declaration *real = name_table_get(written, name, strlen(name));
        const ClassEntry *known =
            real ? NULL : java_top_level_class(jml->checker, name, strlen(name));
        refuse_bodies(jml, stub);
        if (real)
            merge(jml, stub, real);
        else if (known && !known->class.is_compiled)
            diagnose(jml->program->diagnostics, SEVERITY_WARNING, stub->name_span,
                     "Bohne has its own model of %s, so this specification is not used", name);
        else
            unit->classes.items[kept++] = stub;
    }
    unit->classes.count = kept;
}

void jml_place_stubs(Checker *checker, UnitList units)
{
    Jml *jml = checker->program->jml;
    NameTable written = {0};
    for (size_t i = 0; jml && i < units.count; i++)
        for (size_t j = 0;
             !source_is_stub(units.items[i]->source) && j < units.items[i]->classes.count; j++) {
            Declaration *class = units.items[i]->classes.items[j];
            const char *name = full_name(jml->arena, units.items[i], class);
            name_table_put(jml->arena, &written, name, strlen(name), class);
        }
    for (size_t i = 0; jml && i < units.count; i++)
        if (source_is_stub(units.items[i]->source))
            place_stubs(jml, units.items[i], &written);
}
