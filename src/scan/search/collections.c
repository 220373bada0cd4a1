#include "scan/search/collections.h"

#include "base/text.h"
#include "concrete/run/run_type.h"
#include "front/java/load.h"
#include "scan/subject.h"

#include <string.h>

static const struct {
    const char *declared, *made;
} kinds[] = {
    {"java.lang.Iterable", "ArrayList"},    {"java.util.Collection", "ArrayList"},
    {"java.util.List", "ArrayList"},        {"java.util.ArrayList", "ArrayList"},
    {"java.util.LinkedList", "LinkedList"}, {"java.util.Set", "HashSet"},
    {"java.util.HashSet", "HashSet"},       {"java.util.Queue", "ArrayDeque"},
    {"java.util.Deque", "ArrayDeque"},      {"java.util.ArrayDeque", "ArrayDeque"},
};

static const char *class_to_make(const JavaType *type)
{
    for (size_t i = 0; type && type->kind == JAVA_CLASS && i < COUNT_OF(kinds); i++)
        if (type->class->is_library && strcmp(type->class->full_name, kinds[i].declared) == 0)
            return kinds[i].made;
    return NULL;
}

static void write_makers(Text *text, NameTable *written, const JavaType *type)
{
    while (type && type->kind == JAVA_ARRAY)
        type = type->element;
    const char *class = class_to_make(type);
    if (!class)
        return;
    if (!name_table_get(written, class, strlen(class)))
        text_format(text,
                    "private static Object make%s() { return new %s<Object>(); }\n"
                    "private static void add%s(%s<Object> c, Object e) { c.add(e); }\n",
                    class, class, class, class);
    name_table_put(text->arena, written, class, strlen(class), class);
    write_makers(text, written, java_first_type_argument(type));
}

const Source *collection_makers_source(Arena *arena, MethodList methods)
{
    Text makers = {.arena = arena};
    NameTable written = {0};
    for (size_t i = 0; i < methods.count; i++)
        for (size_t j = 0; j < methods.items[i]->parameters.count; j++)
            write_makers(&makers, &written, methods.items[i]->parameters.items[j]->type);
    if (!makers.length)
        return NULL;
    const char *text =
        arena_format(arena, "package bohne.scan; import java.util.*; final class Makers {\n%s}\n",
                     text_string(&makers));
    return source_new(arena, "scan/search/Makers.java", text, strlen(text));
}

static Method *find_maker(const Class *makers, const char *verb, const char *class)
{
    for (size_t i = 0; i < makers->methods.count; i++) {
        const char *name = member_name(makers->methods.items[i]);
        if (strncmp(name, verb, strlen(verb)) == 0 && strcmp(name + strlen(verb), class) == 0)
            return makers->methods.items[i]->body ? makers->methods.items[i] : NULL;
    }
    return NULL;
}

CollectionMaker collection_maker(const Program *program, const JavaType *type)
{
    const char *class = class_to_make(type);
    for (size_t i = 0; class && i < program->classes.count; i++) {
        const Class *makers = program->classes.items[i];
        Method *add = strcmp(makers->full_name, "bohne.scan.Makers") == 0
                          ? find_maker(makers, "add", class)
                          : NULL;
        if (!add)
            continue;
        const JavaType *element = java_first_type_argument(type);
        return (CollectionMaker){class, find_maker(makers, "make", class), add,
                                 element ? element : add->parameters.items[1]->type};
    }
    return (CollectionMaker){0};
}

bool elements_agree(const JavaType *one, const JavaType *other)
{
    if (!class_to_make(one) || !class_to_make(other))
        return true;
    one = java_first_type_argument(one);
    other = java_first_type_argument(other);
    return !one || !other || (java_same_type(one, other) && elements_agree(one, other));
}
