#include "scan/search/java_calls.h"

#include "base/text.h"
#include "scan/getter.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { FEWEST_IN_A_LOOP = 5 };

typedef struct {
    Arena *arena;
    const Stage *stage;
    Sequence sequence;
    const char **names; /* by place in the sequence, of what is used later */
    StringList statements;
} Writer;

static const char *type_name(const Writer *writer, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY)
        return arena_format(writer->arena, "%s[]", type_name(writer, type->element));
    if (type->kind != JAVA_CLASS)
        return java_type_text(writer->arena, type);
    const Class *class = type->class;
    bool is_near = strcmp(class->package, writer->stage->subject->class->package) == 0;
    return class->full_name + (is_near && *class->package ? strlen(class->package) + 1 : 0);
}

/* The classes of java.lang need no package, unless the program has one of the same name. */
static const char *short_type_name(const Writer *writer, const JavaType *type)
{
    static const char prefix[] = "java.lang.";
    const char *name = type_name(writer, type);
    if (strncmp(name, prefix, strlen(prefix)) != 0)
        return name;
    while (type->kind == JAVA_ARRAY)
        type = type->element;
    ClassList classes = writer->stage->slice->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        if (!classes.items[i]->is_library && strcmp(classes.items[i]->name, type->class->name) == 0)
            return name;
    return name + strlen(prefix);
}

static const char *number_text(Arena *arena, JavaKind kind, Value number)
{
    switch (kind) {
    case JAVA_BOOLEAN:
        return number ? "true" : "false";
    case JAVA_CHAR:
        return number < 128 && isalnum((int)number) ? arena_format(arena, "'%c'", (int)number)
                                                    : arena_format(arena, "(char) %d", (int)number);
    case JAVA_BYTE:
    case JAVA_SHORT:
        return arena_format(arena, "(%s) %d", kind == JAVA_BYTE ? "byte" : "short", (int)number);
    default:
        return arena_format(arena, "%" PRId64 "%s", number, kind == JAVA_LONG ? "L" : "");
    }
}

static size_t place_of(const Writer *writer, Value number)
{
    size_t place = 0;
    while (writer->sequence.items[place].number != number)
        place++;
    return place;
}

/* With `is_exact`, it has the very type, so that it picks one of several overloads. */
static const char *argument_text(const Writer *writer, Argument argument, const JavaType *type,
                                 bool is_exact)
{
    Arena *arena = writer->arena;
    const char *text = NULL;
    switch (argument.kind) {
    case ARGUMENT_NUMBER:
        return number_text(arena, type->kind, argument.number);
    case ARGUMENT_STATIC:
        return arena_format(arena, "%s.%s", short_type_name(writer, type), argument.field->name);
    case ARGUMENT_COMPARATOR:
        return "java.util.Comparator.comparingInt((Object k) -> k instanceof Integer ? (Integer) k "
               ": 0)";
    case ARGUMENT_BOX:
        text =
            number_text(arena, argument.boxing->parameters.items[0]->type->kind, argument.number);
        text = is_exact && *text == '-' ? arena_format(arena, "(%s)", text) : text;
        break;
    case ARGUMENT_STRING:
        text = arena_format(arena, "\"%s\"", string_argument(argument.number));
        is_exact &= !type->class->is_final;
        break;
    case ARGUMENT_HELD:
        text = writer->names[place_of(writer, argument.number)];
        is_exact &=
            !java_same_type(writer->sequence.items[place_of(writer, argument.number)].type, type);
        break;
    }
    return is_exact ? arena_format(arena, "(%s) %s", short_type_name(writer, type), text) : text;
}

static bool is_overloaded(const Method *method)
{
    size_t namesakes = 0;
    for (const Class *class = method->owner; class; class = class->super)
        for (size_t i = 0; i < class->methods.count; i++) {
            const Method *other = class->methods.items[i];
            namesakes += other->access != ACCESS_PRIVATE &&
                         !method_listed(method->overrides, other) &&
                         other->parameters.count == method->parameters.count &&
                         strcmp(member_name(other), member_name(method)) == 0;
        }
    return namesakes > 1;
}

static const char *call_text(const Writer *writer, const Action *action)
{
    const Method *method = action->method;
    const Argument *arguments = action->arguments.items;
    const JavaType owner = {.kind = JAVA_CLASS, .class = method->owner};
    Text text = {.arena = writer->arena};
    size_t first = 0;
    if (method->kind != METHOD_CONSTRUCTOR)
        text_format(&text, "%s.%s(",
                    method->self ? argument_text(writer, *arguments++, &owner, false)
                                 : type_name(writer, &owner),
                    member_name(method));
    else if (method->parameters.count && method->parameters.items[0]->is_synthetic)
        text_format(&text, "%s.new %s(", argument_text(writer, arguments[first++], &owner, false),
                    method->owner->name);
    else
        text_format(&text, "new %s(", type_name(writer, &owner));
    for (size_t i = first; i < method->parameters.count; i++)
        text_format(&text, "%s%s", i > first ? ", " : "",
                    argument_text(writer, arguments[i], method->parameters.items[i]->type,
                                  is_overloaded(method)));
    text_add(&text, ")");
    return text_string(&text);
}

/* An array among the elements is cast, or it might be taken for all of them. */
static const char *collection_text(const Writer *writer, const Action *action)
{
    CollectionMaker maker = collection_maker(writer->stage->slice->program, action->type);
    Text text = {.arena = writer->arena};
    text_format(&text, "new java.util.%s<>(", maker.class);
    for (size_t i = 0; i < action->arguments.count; i++)
        text_format(&text, "%s%s%s", i ? ", " : "java.util.Arrays.asList(",
                    maker.element->kind == JAVA_ARRAY ? "(Object) " : "",
                    argument_text(writer, action->arguments.items[i], maker.element, false));
    text_add(&text, action->arguments.count ? "))" : ")");
    return text_string(&text);
}

static const char *action_text(const Writer *writer, const Action *action)
{
    const Argument *arguments = action->arguments.items;
    if (action->kind == ACTION_CALL)
        return call_text(writer, action);
    if (action->kind == ACTION_COLLECTION)
        return collection_text(writer, action);
    if (action->kind == ACTION_WRITE) {
        size_t array = place_of(writer, arguments[0].number);
        return arena_format(writer->arena, "%s[%" PRId64 "] = %s", writer->names[array],
                            arguments[1].number,
                            argument_text(writer, arguments[2],
                                          writer->sequence.items[array].type->element, false));
    }
    Text text = {.arena = writer->arena};
    for (size_t i = 0; i < action->arguments.count; i++)
        text_format(&text, "%s%s", i ? ", " : "",
                    argument_text(writer, arguments[i], action->type->element, false));
    return arena_format(writer->arena, "new %s {%s}", short_type_name(writer, action->type),
                        text_string(&text));
}

static bool is_used(const Writer *writer, const Action *action)
{
    for (size_t i = 0; i < writer->sequence.count; i++)
        for (size_t j = 0; j < writer->sequence.items[i].arguments.count; j++) {
            Argument argument = writer->sequence.items[i].arguments.items[j];
            if (argument.kind == ARGUMENT_HELD && argument.number == action->number)
                return true;
        }
    return action->kind != ACTION_CALL;
}

/* The first letter of its type, and a number if that is taken. */
static void give_name(Writer *writer, size_t place)
{
    const JavaType *type = writer->sequence.items[place].type;
    int letter = type->kind == JAVA_ARRAY ? 'a' : (unsigned char)type->class->name[0];
    letter = isascii(letter) && isalpha(letter) ? tolower(letter) : 'o';
    size_t earlier = 0;
    for (size_t i = 0; i < place; i++)
        earlier += writer->names[i] && writer->names[i][0] == letter;
    writer->names[place] = earlier ? arena_format(writer->arena, "%c%zu", letter, earlier + 1)
                                   : arena_format(writer->arena, "%c", letter);
}

/* The player runs such a getter before the call, and it may change the state. */
static void write_questions(Writer *writer, const Action *action)
{
    PreconditionList list = stage_preconditions(writer->stage, action->method);
    const Method *asked = NULL;
    for (size_t i = 0; i < list.count; i++) {
        Method *getter = list.items[i]->getter;
        if (!getter || getter == asked)
            continue;
        asked = getter;
        if (method_changes_state(writer->stage->specifications, getter))
            PUSH(writer->arena, &writer->statements,
                 arena_format(writer->arena, "%s.%s();",
                              writer->names[place_of(writer, action->arguments.items[0].number)],
                              member_name(getter)));
    }
}

static void write_action(Writer *writer, size_t place)
{
    Arena *arena = writer->arena;
    const Action *action = &writer->sequence.items[place];
    if (action->kind == ACTION_CALL)
        write_questions(writer, action);
    const char *text = action_text(writer, action);
    if (action->type && is_used(writer, action)) {
        give_name(writer, place);
        text = arena_format(arena, "%s %s = %s", short_type_name(writer, action->type),
                            writer->names[place], text);
    }
    bool is_caught = action->throws && place + 1 < writer->sequence.count;
    PUSH(arena, &writer->statements,
         arena_format(arena, is_caught ? "try { %s; } catch (Throwable intended) { }" : "%s;",
                      text));
}

static StringList with_loops(Arena *arena, StringList statements)
{
    StringList folded = {0};
    for (size_t i = 0; i < statements.count;) {
        size_t run = 1;
        while (i + run + 1 < statements.count &&
               strcmp(statements.items[i], statements.items[i + run]) == 0)
            run++;
        run = run < FEWEST_IN_A_LOOP ? 1 : run;
        PUSH(arena, &folded,
             run == 1 ? statements.items[i]
                      : arena_format(arena, "for (int round = 0; round < %zu; round++) %s", run,
                                     statements.items[i]));
        i += run;
    }
    return folded;
}

StringList java_statements(Arena *arena, const Stage *stage, Sequence sequence)
{
    Writer writer = {arena, stage, sequence, NEW_ARRAY(arena, const char *, sequence.count), {0}};
    for (size_t i = 0; i < sequence.count; i++)
        write_action(&writer, i);
    return with_loops(arena, writer.statements);
}
